package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sponsorbook/cmd/internal/bundle"
	"sponsorbook/internal/say"
	_ "sponsorbook/workbook/page" // for its wordings
)

var update = flag.Bool("update", false, "give each catalogue an empty entry for a new wording, and drop the unused")

// wordings are those of the program and of the page, each once.
func wordings(t *testing.T) (all []*say.Wording) {
	ofMarkup, err := bundle.Words("../..")
	if err != nil {
		t.Fatal(err)
	}
	for _, w := range append(say.All(), ofMarkup...) {
		k := slices.IndexFunc(all, func(other *say.Wording) bool {
			return other.Context == w.Context && other.Text == w.Text
		})
		if k < 0 {
			all = append(all, w)
		} else if all[k].Plural != w.Plural {
			t.Errorf("%q is declared with two plurals", w.Text)
		}
	}
	return all
}

var hole = regexp.MustCompile(`\{[^}]*\}?`)

// holesOf leaves out the count in a singular, which may be a word instead.
func holesOf(text string, singular bool) []string {
	holes := slices.DeleteFunc(hole.FindAllString(text, -1), func(h string) bool { return singular && h == "{count}" })
	slices.Sort(holes)
	return slices.Compact(holes)
}

func TestEachCatalogueHasEveryWordingAndNoOther(t *testing.T) {
	all := wordings(t)
	for _, code := range say.Languages()[1:] {
		path := "../../internal/say/catalogues/" + code + ".po"
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		entries, err := say.ParseCatalogue(string(text))
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		header, _, _ := strings.Cut(strings.TrimSpace(string(text)), "\n\n")
		updated := header + "\n"
		for _, w := range all {
			var forms []string
			translates := func(e say.Translation) bool { return e.Context == w.Context && e.English == w.Text }
			if k := slices.IndexFunc(entries, translates); k >= 0 {
				forms = entries[k].Forms
				entries = slices.Delete(entries, k, k+1)
			}
			updated += entryFor(w, forms)
			if fault := faultIn(w, forms); fault != "" && !*update {
				t.Errorf("%s: %q %s", code, w.Text, fault)
			}
		}
		if *update {
			if err := os.WriteFile(path, []byte(updated), 0o666); err != nil {
				t.Fatal(err)
			}
			continue
		}
		for _, e := range entries {
			t.Errorf("%s: %q is not used; run make catalogues", code, e.English)
		}
	}
}

func faultIn(w *say.Wording, forms []string) string {
	english := slices.DeleteFunc([]string{w.Text, w.Plural}, func(text string) bool { return text == "" })
	if len(forms) != len(english) || slices.Contains(forms, "") {
		return "is not translated; make catalogues adds an entry to fill in"
	}
	for k := range forms {
		singular := k == 0 && len(forms) > 1
		if !slices.Equal(holesOf(forms[k], singular), holesOf(english[k], singular)) {
			return "has other holes: " + forms[k]
		}
	}
	return ""
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

func entryFor(w *say.Wording, forms []string) string {
	line := func(keyword, text string) string { return keyword + ` "` + escapes.Replace(text) + "\"\n" }
	text := "\n"
	if w.Code != "" {
		text += fmt.Sprintf("#. %s %s\n", w.Severity, w.Code)
	}
	if w.Context == say.OfTyped {
		text += strings.TrimSpace("#. List what people type, with commas between, or a dash. In English: "+
			cmp.Or(w.EnglishWords, "-")) + "\n"
	}
	if w.Context != "" {
		text += line("msgctxt", string(w.Context))
	}
	forms = append(forms, "", "")
	if text += line("msgid", w.Text); w.Plural == "" {
		return text + line("msgstr", forms[0])
	}
	return text + line("msgid_plural", w.Plural) + line("msgstr[0]", forms[0]) + line("msgstr[1]", forms[1])
}

func TestTheWordsOfOtherLanguagesAreAllUsed(t *testing.T) {
	if len(say.OtherLanguages()) == 0 {
		t.Error("there are none")
	}
	for _, e := range say.OtherLanguages() {
		if !slices.ContainsFunc(say.All(), func(w *say.Wording) bool {
			return w.Context == e.Context && w.Text == e.English
		}) {
			t.Errorf("%q is no meaning", e.English)
		}
	}
}
