package templates

import (
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
)

// Register returns a workbook with a row for each of the funds, which may be none. Its
// columns are the usual inputs, and any other that a fund has. Cash flows and other sponsors are left out.
func Register(funds []valuation.Case) ([]byte, error) { return RegisterIn("", funds) }

// RegisterIn is [Register] in a language such as "de", which is then the Language of its funds.
func RegisterIn(language string, funds []valuation.Case) ([]byte, error) {
	p := say.In(language)
	if p != say.English {
		funds = slices.Clone(funds)
		for k := range funds {
			funds[k].Scheme.Language = language
		}
	}
	var keys []*valuation.Input
	for _, in := range schema.Inputs {
		given := func(c valuation.Case) bool { return schema.DiffersFromDefault(in, c.Holder()) }
		// A supervisor tells funds apart by their identifiers, and groups them by country.
		if meta.Get(in).Prominence == meta.Basic || in == valuation.InIdentifier || in == valuation.InCountry ||
			slices.ContainsFunc(funds, given) {
			keys = append(keys, in)
		}
	}
	f := newForm(p)
	f.addSheet(RegisterSheet, "landscape", f.columnWidths(40, keys)...)
	f.write(1, 1, title, f.sheet)
	f.note(2, 8, f.Words(registerAdvice))
	f.freeze(1)
	f.fit(headerRow, 3)
	for k, in := range keys {
		f.write(headerRow, k+1, header, f.label(in))
		f.entryCells(headerRow+1, headerRow+max(50, len(funds)), k+1, in)
	}
	for row := range funds {
		for k, in := range keys {
			f.enter(headerRow+1+row, k+1, in, funds[row].Holder())
		}
	}
	if p != say.English && len(funds) == 0 { // what all rows share
		f.addSheet(InputsSheet, "portrait", labelWidth, 30)
		f.write(1, 1, label, f.label(valuation.InLanguage))
		f.write(1, 2, entry, language)
	}
	return f.bytes()
}
