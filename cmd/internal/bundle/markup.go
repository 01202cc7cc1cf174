package bundle

import (
	"bytes"
	"encoding/json"
	"html/template"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/internal/form"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// words are those of the markup. An element has only a place in this list, and the script fills in its text,
// so that the language can change without a new page.
type words struct{ all []*say.Wording }

// Words lists the wordings of the page's markup, for its catalogues.
func Words(root string) ([]*say.Wording, error) {
	w := &words{}
	_, err := markup(root, &page{}, w)
	return w.all, err
}

// place is the attribute that gives an element a wording.
func (w *words) place(wording *say.Wording) template.HTMLAttr {
	k := slices.IndexFunc(w.all, func(other *say.Wording) bool { return *other == *wording })
	if k < 0 {
		k, w.all = len(w.all), append(w.all, wording)
	}
	return template.HTMLAttr(`data-say="` + strconv.Itoa(k) + `"`)
}

// inEachLanguage is for a text that must be read without the script.
func (w *words) inEachLanguage(english string) (all []translated) {
	wording := &say.Wording{Text: english}
	w.place(wording)
	for _, code := range say.Languages() {
		all = append(all, translated{code, say.In(code).Words(wording)})
	}
	return all
}

type translated struct{ Code, Text string }

// table has every wording so far, in every language.
func (w *words) table() (template.JS, error) {
	type catalogue struct {
		Code  string   `json:"code"`
		Words []string `json:"words"`
	}
	var all []catalogue
	for _, code := range say.Languages() {
		c := catalogue{Code: code}
		for _, wording := range w.all {
			c.Words = append(c.Words, say.In(code).Words(wording))
		}
		all = append(all, c)
	}
	text, err := json.Marshal(all)
	return template.JS(text), err
}

// option is one line of a list. Its wording is nil if its value speaks for itself.
type option struct {
	Value   string
	Wording *say.Wording
}

func optionsOf(f form.Field) (all []option) {
	if f.Input.Kind != valuation.ChoiceKind && f.Input.Kind != valuation.CurrencyKind {
		return nil
	}
	if !f.Input.Usual {
		all = append(all, option{Wording: form.NotKnown})
	}
	for k, choice := range f.Input.Choices {
		all = append(all, option{choice, f.Option(k)})
	}
	return all
}

// known tells the script which box this was in release 1.2.0, and names the three that it has to find.
func known(f form.Field) template.HTMLAttr {
	attributes := `data-was="` + strconv.Itoa(f.StoredAt()) + `"`
	if slices.Contains([]*valuation.Input{valuation.InCountry, valuation.InCurrency, valuation.InUnits}, f.Input) {
		attributes += ` data-gives="` + strings.ToLower(f.Input.Label) + `"`
	}
	return template.HTMLAttr(attributes)
}

func markup(root string, p *page, w *words) ([]byte, error) {
	t, err := template.New("index.html").Funcs(template.FuncMap{
		"say":        func(english string) template.HTMLAttr { return w.place(&say.Wording{Text: english}) },
		"wording":    w.place,
		"everywhere": w.inEachLanguage,
		"table":      w.table,
		"languages": func() (all []translated) {
			for _, code := range say.Languages() {
				all = append(all, translated{code, say.In(code).Name()})
			}
			return all
		},
		"steps":   func() []form.Step { return form.Steps },
		"box":     func(f form.Field) int { return form.Position(f.Input.Label) },
		"options": optionsOf,
		"known":   known,
		// A workbook's other sheets are in its currency and units too, so the form may not change those.
		"locked": func(f form.Field) bool {
			return f.Input == valuation.InCurrency ||
				f.Input == valuation.InUnits
		},
		"pasteFollows": func(f form.Field) bool { return f.Input == valuation.InDuration },
	}).ParseFiles(filepath.Join(root, "cmd", "page", "index.html"))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = t.Execute(&out, p)
	return out.Bytes(), err
}
