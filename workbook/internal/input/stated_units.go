package input

import (
	"cmp"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
)

// statedByAll is the scale and the currency that every amount is stated in: by its own text, its label, the cell
// beside it or its sheet's title. Either is empty if some amount does not say, or two disagree.
func (r *reader) statedByAll(found []scan.Labelled) (agreed meaning.Unit, at finding.Location) {
	for k := range found {
		e := &found[k]
		if schema.Inputs[e.Position].Kind != valuation.AmountKind || meaning.IsBlank(&e.Cell) {
			continue
		}
		title, titleAt := r.TitleUnit(e.Sheet)
		if titleAt.Row == 0 { // Options goes by the title of Inputs
			title, titleAt = r.TitleUnit(found[0].Sheet)
		}
		stated := e.StatedUnit().Or(e.Beside).Or(title)
		if x, _ := meaning.FigureIn(&e.Cell, meaning.Point); x == 0 && stated == (meaning.Unit{}) {
			continue
		}
		if at.Row == 0 {
			agreed, at = stated, cmp.Or(titleAt, finding.At(e.Sheet, e.LabelAt))
		}
		if stated.Scale != agreed.Scale || r.Locale.IsOtherScale(stated) {
			agreed.Scale = ""
		}
		if stated.Currency != agreed.Currency || !meaning.IsCurrencyCode(stated.Currency) {
			agreed.Currency = ""
		}
		if agreed.Scale == "" && agreed.Currency == "" {
			break
		}
	}
	return agreed, at
}

// adoptStated fills a blank Units or Currency with what the amounts themselves are stated in.
func (r *reader) adoptStated(in *valuation.Input, found []scan.Labelled) {
	stated, at := r.statedByAll(found)
	choice := stated.Currency
	if in == valuation.InUnits {
		choice = string(stated.Scale)
	}
	if usual, _ := schema.Default(in); choice != "" && choice != usual.Text {
		in.Set(r.Case.Holder(), valuation.Entry{Text: choice})
		r.Add(statedUnitTaken, at, say.Label("label", in.Label), say.Choice("choice", choice))
	}
}
