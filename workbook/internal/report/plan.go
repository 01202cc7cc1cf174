package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// planSheet is one printed page, in the reader's language, for the trustees to take to the employer.
func (b *builder) planSheet() {
	told := b.Plan
	p := b.plainPage(recoveryPlan, told.Title, told.Dated)
	p.Write(told.Conclusion, leadStyle)
	if len(told.Left.Series) > 0 {
		b.deficitChart(p)
	}
	if len(told.Terms) > 0 {
		b.termsTable(p)
	}
	nextSteps(p, told.Next, told.Steps)
	ask(p, brief.Answer{Question: told.LeavesOut.Question})
	p.Write(told.LeavesOut.Text, plainAside)
	b.finishPlain(p)
}

// deficitChart draws the audit's table of years. It gives up height to a long list of steps.
func (b *builder) deficitChart(p *layout.Page) {
	told, cells := &b.Plan.Left, &b.plan
	years := len(told.Categories)
	step := roundStep(b.Result.Plan.Deficit / 4)
	chart := sheet.Chart{Kind: sheet.ScatterLines, Title: told.Title, TextSize: 10, ValueStep: step,
		ValueFormat: layout.AmountFormat(2000 * step), Categories: down(cells.at(0, planYear), years), Keyed: true,
		CategoryMost: float64(years - 1), CategoryStep: max(1, roundStep(float64(years-1)/10))}
	for _, s := range told.Series {
		column := leftByAsk
		if s.Part == brief.Uncovered {
			column = leftByPlan
		}
		chart.Series = append(chart.Series, sheet.Series{Name: s.Name, Values: down(cells.at(0, column), years),
			Colour: parts[s.Part].colour})
	}
	gap(p)
	p.Draw(chart, min(14, max(9, 17-len(b.Plan.Steps))))
}

// termsTable sets each term's payment above what the employer could afford, pays and hands to its owners.
func (b *builder) termsTable(p *layout.Page) {
	told := b.Plan
	ask(p, brief.Answer{Question: told.TermsHeading})
	p.Header(told.TermColumns[:]...)
	for k, t := range told.Terms {
		p.Line(label(t.Years), p.Echo(b.plan.level(b.Result.Plan.Terms[k].Years), layout.Key),
			sheet.Text(t.Affordable, layout.Figure), sheet.Text(t.Chance, layout.Figure))
	}
	gap(p)
	for _, f := range told.Beside {
		figure := b.members.affordable
		switch f.ID {
		case brief.PaidNextYear:
			figure = b.plan.at(1, planPayment)
		case brief.Dividends:
			figure = b.in(valuation.InDividendsPaid)
		default:
		}
		p.Line(label(f.Label), p.Echo(figure, layout.Key))
	}
}
