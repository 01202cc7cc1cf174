package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// covenantSheet is one printed page, in the reader's language.
func (b *builder) covenantSheet() {
	told, cells := b.Covenant, &b.covenant
	p := b.plainPage(covenantTests, told.Title, told.Dated)
	p.Write(told.Conclusion, leadStyle)
	if told.Remedy != "" {
		p.Write(told.Remedy, plainText)
	}
	ask(p, brief.Answer{Question: told.DeficitsHeading})
	for k, figure := range []sheet.Ref{cells.deficit, cells.lowDependencyDeficit, cells.windUpDeficit} {
		p.Wide(label(told.Deficits[k].Label), p.Echo(figure, layout.Key),
			sheet.Text(told.Deficits[k].Explanation, plainRemark))
	}
	ask(p, told.Recovery)
	ask(p, brief.Answer{Question: told.CashHeading})
	b.headroomTable(p)
	ask(p, told.Target)
	gap(p)
	p.Write(told.Limits, plainAside)
	b.finishPlain(p)
}

// headroomTable has a column for what is available and one for what is needed, and a bar for each below it.
func (b *builder) headroomTable(p *layout.Page) {
	told, cells := b.Covenant, &b.covenant
	header := p.Header("", told.Against.Categories[0], told.Against.Categories[1], "")
	chart := sheet.Chart{Kind: sheet.StackedBars, Title: told.Against.Title, Untitled: true, TextSize: 10,
		Categories: header.Move(0, 1).To(header.Move(0, 2))}
	const firstNeeded = 3
	var totals [2]float64
	for k, figure := range []sheet.Ref{cells.affordable, b.in(valuation.InContingentAssets), cells.surplus,
		cells.unmet, cells.downside} {
		line := []sheet.Cell{label(told.Cash[k].Label), noFigureCell, noFigureCell,
			sheet.Text(told.Cash[k].Explanation, plainRemark)}
		line[1+k/firstNeeded] = p.Echo(figure, layout.Figure)
		totals[k/firstNeeded] += figure.Cell().Number
		row, series := p.Line(line...), &told.Against.Series[k]
		if figure.Cell().Number > 0 || k == len(told.Against.Series)-1 {
			chart.Series = append(chart.Series, sheet.Series{Name: series.Name,
				Values: row.Move(0, 1).To(row.Move(0, 2)), Colour: parts[series.Part].colour})
		}
	}
	headroom := &told.Cash[len(told.Cash)-1]
	p.Line(sheet.Text(headroom.Label, layout.Total), p.Echo(cells.headroom, layout.Key), noFigureCell,
		sheet.Text(headroom.Explanation, plainRemark))
	chart.ValueStep = roundStep(max(totals[0], totals[1], 1e-6*b.Result.Position.TechnicalProvisions) / 5)
	chart.ValueFormat = layout.AmountFormat(2000 * chart.ValueStep)
	p.Draw(chart, 6)
}
