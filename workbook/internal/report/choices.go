package report

import (
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// comparedChoices are those that a formula tests an input for. Each stands in a cell, so that no formula has a
// word in it.
var comparedChoices = []string{
	valuation.InApplyMaximumSupport.Choices[0], string(valuation.MidYear), string(valuation.NoSupport),
	string(valuation.Limited), string(valuation.Conditional), string(valuation.Employer),
}

// choiceLines lists them on the parameters' sheet.
func (b *builder) choiceLines(p *layout.Page) {
	p.Heading("Choices that the formulas test for")
	line := []sheet.Cell{label("As the inputs spell them")}
	for _, choice := range comparedChoices {
		line = append(line, sheet.Text(choice, layout.Input))
	}
	b.tables.choices = p.Line(line...).Move(0, 1)
}

// choice is the cell that holds one of the compared choices.
func choice[T ~string](b *builder, c T) sheet.Ref {
	return b.tables.choices.Move(0, slices.Index(comparedChoices, string(c)))
}

// capped is a condition that holds if the maximum support is applied.
func (b *builder) capped(p *layout.Page) string {
	return p.Formula("{0}={1}", b.in(valuation.InApplyMaximumSupport), b.tables.choices)
}

// midYear is a condition that holds if the benefits are paid in the middle of each year.
func (b *builder) midYear(p *layout.Page) string {
	return p.Formula("{0}={1}", b.in(valuation.InCashFlowTiming), choice(b, valuation.MidYear))
}
