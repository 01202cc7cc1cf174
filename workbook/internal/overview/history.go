package overview

import (
	"math"
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// historySheet has the trends, the moves between strengths, and a row for each fund and date.
func historySheet(x *collection.Collection, at *place) *sheet.Sheet {
	p := layout.New(at.name(historyTitle), "History", "Every return is valued afresh, on the same method. Amounts are "+
		"in millions.", slices.Concat([]float64{30, 14}, slices.Repeat([]float64{13}, len(historyColumns)-2),
		[]float64{30})...)
	p.Landscape, p.Tab, p.Leads = true, layout.Navy, true
	trends := x.Trends
	for k := range trends {
		trendSection(p, &trends[k])
	}
	if len(trends) == 0 {
		p.Write("No fund has returns at two dates in one currency, so there is no trend to follow.", layout.Prose)
	}
	if x.HasHistory() {
		movesSection(p, x)
	}
	historyTable(p, x)
	return p.Finish()
}

func trendSection(p *layout.Page, t *collection.Trend) {
	format := layout.AmountFormat(t.Points[0].Provisions / 5)
	amount := func(x float64) sheet.Cell { return sheet.Number(x, layout.Computed.As(format)) }
	p.Heading("By date, in " + t.Currency + " millions")
	p.Write(t.Sentence(), sheet.Style{Bold: true, Wrap: true})
	first := p.Header("Date", "Assets", "Provisions", "Funding ratio", "Shortfall", "Expected loss").Move(1, 0)
	for _, point := range t.Points {
		loss := notKnown
		if t.WithLoss > 0 {
			loss = amount(point.ExpectedLoss)
		}
		p.Line(label(point.Label), amount(point.Assets), amount(point.Provisions),
			p.Calc(point.Assets/point.Provisions, layout.Figure.As(sheet.Percent1), "{0}/{1}",
				p.Ref(p.Row, 2).Relative(), p.Ref(p.Row, 3).Relative()), amount(point.Shortfall), loss)
	}
	p.Write(t.Basis(), layout.Aside)
	column := func(k int) sheet.Ref { return first.Move(0, k).To(first.Move(len(t.Points)-1, k)) }
	const rows = 12
	amounts := []sheet.Series{{Name: "Shortfall", Values: column(4), Colour: layout.Blue},
		{Name: "Expected loss", Values: column(5), Colour: layout.Amber}}
	p.Charts = append(p.Charts,
		sheet.Chart{Kind: sheet.Columns, Title: "Funding ratio", Labelled: true, ValueFormat: sheet.Percent1,
			Categories: column(0),
			Series:     []sheet.Series{{Name: "Funding ratio", Values: column(3), Colour: layout.Navy}},
			Over:       p.Ref(p.Row, 1).To(p.Ref(p.Row+rows-1, 4))},
		sheet.Chart{Kind: sheet.Columns, Title: t.Currency + " millions", Labelled: true, Keyed: true,
			ValueFormat: format,
			Categories:  column(0), Series: amounts[:1+min(1, t.WithLoss)],
			Over: p.Ref(p.Row, 5).To(p.Ref(p.Row+rows-1, 10))})
	p.Row += rows
}

func movesSection(p *layout.Page, x *collection.Collection) {
	p.Heading("Moves between strengths: the previous return's down the side, and the latest's across")
	header := []string{"Strength"}
	for s := valuation.VeryStrong; s <= valuation.VeryWeak; s++ {
		header = append(header, s.String())
	}
	p.Header(header...)
	for from, counts := range x.Moves() {
		line := []sheet.Cell{label(header[1+from])}
		for to, count := range counts {
			cell := sheet.Number(float64(count), layout.Computed.As(sheet.Decimal0))
			if to > from && count > 0 {
				cell.Style.Fill = layout.Cream
			}
			line = append(line, cell)
		}
		p.Line(line...)
	}
	p.Write("Shaded funds have a weaker sponsor than before. These strengths are EIOPA's. The chance of failure also "+
		"allows for making good the deficit, so it can be high for a strong sponsor.", layout.Aside)
}

// historyColumn is one of the tidy table's. It has one of the three functions.
type historyColumn struct {
	heading       string
	text          func(*collection.Fund, *collection.Filing) string
	amount, share func(*collection.Filing) float64
}

type (
	fund   = *collection.Fund
	filing = *collection.Filing
)

// historyColumns are followed by the file. A renamed fund goes by its latest name throughout.
var historyColumns = []historyColumn{
	{heading: "IORP", text: func(f fund, _ filing) string { return f.Name }},
	{heading: "Identifier", text: func(f fund, _ filing) string { return f.Identifier }},
	{heading: "Date", text: func(_ fund, e filing) string { return collection.ISODate(e.Day) }},
	{heading: "Currency", text: func(_ fund, e filing) string { return e.Currency }},
	{heading: "Strength", text: func(_ fund, e filing) string { return e.Strength().String() }},
	{heading: "Assets", amount: func(e filing) float64 { return e.Assets }},
	{heading: "Provisions", amount: func(e filing) float64 { return e.Provisions }},
	{heading: "Funding ratio", share: func(e filing) float64 { return e.Funding() }},
	{heading: "Shortfall", amount: func(e filing) float64 { return e.Shortfall() }},
	{heading: "Expected loss", amount: func(e filing) float64 { return e.ExpectedLoss }},
	{heading: "Can count on", share: func(e filing) float64 { return e.Floor }},
	{heading: "Chance of failure in ten years", share: func(e filing) float64 { return e.TenYearFailure }},
	{heading: "Employer's net assets", amount: func(e filing) float64 { return e.NetAssets }},
	{heading: "EBITDA", amount: func(e filing) float64 { return e.EBITDA }},
}

// historyLine has the positions of a fund and of one of its returns.
type historyLine struct {
	fund, filing int32
}

// historyTable has an empty row above it, so that a pivot finds its edges.
func historyTable(p *layout.Page, x *collection.Collection) {
	var lines []historyLine
	for k := range x.Funds {
		for _, position := range x.Funds[k].History {
			lines = append(lines, historyLine{int32(k), position})
		}
	}
	p.Heading("Each fund at each date, in the order of the watch list")
	p.Row++
	var titles []sheet.Cell
	for _, c := range historyColumns {
		if titles = append(titles, headings(c.heading)...); c.text == nil {
			titles[len(titles)-1].Style.Align = sheet.Right
		}
	}
	header := p.Line(append(titles, headings("File")...)...)
	p.TitleRow = header.First.Row
	p.SetHeight(header.First.Row, 58) // keeps the filter buttons clear of the headings
	listed, style := min(len(lines), xlsx.MaxRow-p.Row-1), layout.Figure.As(amountFormat(x))
	p.Lines(listed, func(line, column int) sheet.Cell {
		e := x.Filings[lines[line].filing]
		if column == len(historyColumns) {
			return sheet.Text(e.NameFrom(x.Root), layout.Remark)
		}
		return historyColumns[column].cell(&x.Funds[lines[line].fund], e, style)
	})
	p.Filter = header.To(p.Ref(p.Row-1, len(p.Widths)))
	if listed < len(lines) {
		p.Write("The list stops here. Collect to a CSV for every return.", layout.Aside)
	}
}

func (c *historyColumn) cell(f fund, e filing, amounts sheet.Style) sheet.Cell {
	switch {
	case c.text != nil:
		return label(c.text(f, e))
	case c.share != nil:
		return share(c.share(e))
	case math.IsNaN(c.amount(e)):
		return sheet.Cell{Style: amounts}
	}
	return sheet.Number(collection.InMillions(c.amount(e)), amounts)
}
