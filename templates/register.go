package templates

import (
	"slices"

	"sponsorbook/valuation"
)

// Register returns a workbook with a row for each of the funds, which may be none. Its
// columns are the usual inputs, and any other that a fund has. Cash flows and other sponsors are left out.
func Register(funds []valuation.Case) ([]byte, error) {
	blank := Inputs(new(valuation.NewCase()))
	wanted := func(k int) bool {
		key := blank[k].Key
		return key.Required || key.Usual || key.Group == "Scheme" || key == valuation.InDeficitContributions ||
			slices.ContainsFunc(funds, func(c valuation.Case) bool {
				v, given := key.Get(c.Holder())
				usual, has := blank[k].Get()
				return given && (!has || Value(v) != usual)
			})
	}
	var keys []*valuation.Input
	widths := []float64{40}
	for k := range blank {
		if wanted(k) {
			keys, widths = append(keys, blank[k].Key), append(widths, 13.5)
		}
	}
	f := newForm()
	f.addSheet(RegisterSheet, "landscape", widths[:len(keys)]...)
	f.write(1, 1, title, RegisterSheet)
	f.note(2, 8, 3, "A row for each fund. Any label from the ordinary template may head a further column. What all "+
		"funds share may go on a sheet named Inputs instead. For benefits by year, add a sheet named Cash flows, "+
		"with a column headed Year and one for each Identifier.")
	f.freeze(1)
	f.fit(headerRow, 3)
	for k, in := range bind(keys, valuation.Holder{}, false) {
		f.write(headerRow, k+1, header, in.Label)
		f.entryCells(headerRow+1, headerRow+max(50, len(funds)), k+1, &in)
	}
	for row := range funds {
		for k, in := range bind(keys, funds[row].Holder(), false) {
			f.enter(headerRow+1+row, k+1, &in)
		}
	}
	return f.bytes()
}
