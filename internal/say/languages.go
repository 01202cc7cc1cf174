package say

import (
	"embed"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// A language is a gettext catalogue in this folder, named by its code.
//
//go:embed catalogues/*.po
var catalogues embed.FS

// printers has English first.
var printers = func() []*Printer {
	all := []*Printer{English}
	files, _ := catalogues.ReadDir("catalogues") // they are built in, and a test reads each
	for _, f := range files {
		text, _ := catalogues.ReadFile(path.Join("catalogues", f.Name()))
		entries, _ := ParseCatalogue(string(text))
		all = append(all, newPrinter(language.Make(strings.TrimSuffix(f.Name(), ".po")), entries))
	}
	return all
}()

// Languages are the codes of those that there is a printer for, English first.
func Languages() (codes []string) {
	for _, p := range printers {
		codes = append(codes, p.code)
	}
	return codes
}

// In is the printer of a language, or English if there is none.
func In(code string) *Printer {
	if k := slices.IndexFunc(printers, func(p *Printer) bool { return p.code == code }); k >= 0 {
		return printers[k]
	} else if code == PseudoLanguage {
		return pseudo()
	}
	return English
}

// Match finds the language of a code, a locale such as "de-AT", or the name that it calls itself.
func Match(typed string) (code string, found bool) {
	typed = strings.TrimSpace(typed)
	code, _, _ = strings.Cut(strings.ToLower(strings.ReplaceAll(typed, "_", "-")), "-")
	for _, p := range printers {
		if p.code == code || strings.EqualFold(p.Name(), typed) {
			return p.code, true
		}
	}
	return "", false
}

// Spellings are a term in English, and then in each language that translates it otherwise.
func Spellings(context Context, english string) []string {
	all := []string{english}
	for _, p := range printers[1:] {
		if term := p.Term(context, english); !slices.Contains(all, term) {
			all = append(all, term)
		}
	}
	return all
}

// Translations goes through every term of a kind in every catalogue, each with its English.
func Translations(context Context, each func(english, translated string)) {
	for _, p := range printers {
		for key, forms := range p.catalogue {
			if key.context == context {
				each(key.english, forms[0])
			}
		}
	}
}
