package report

import (
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// chartTable writes a chart's figures, a line for each category, and returns the first line.
func chartTable(p *layout.Page, corner string, c *brief.Chart, f sheet.Format) sheet.Ref {
	header := []string{corner}
	for _, s := range c.Series {
		header = append(header, s.Name)
	}
	first := p.Header(header...).Move(1, 0)
	for k, category := range c.Categories {
		line := []sheet.Cell{label(category)}
		for _, s := range c.Series {
			line = append(line, computed(s.Values[k], f))
		}
		p.Line(line...)
	}
	return first
}

// chartOver draws what chartTable wrote.
func chartOver(kind sheet.ChartKind, c *brief.Chart, first sheet.Ref) sheet.Chart {
	rows := len(c.Categories)
	chart := sheet.Chart{Kind: kind, Title: c.Title, Categories: down(first, rows)}
	for k, s := range c.Series {
		chart.Series = append(chart.Series, sheet.Series{Name: s.Name, Values: down(first.Move(0, k+1), rows),
			Colour: parts[s.Part].colour})
	}
	return chart
}

// outcomeLines is the audit of the forecast.
func (b *builder) outcomeLines(a audit) {
	r, o, cells := &b.Result.Simulation.Outcomes, b.Brief.Outlook, &b.simulation
	a.Heading("Outcomes for members, with real-world returns")
	a.Write(o.Assumed, layout.Prose)
	a.Header(estimateHeader...)
	cells.outcomes = estimateLine(a.Page, o.Figures[0].Label, r.LossProbability, sheet.Percent1,
		sheet.Percent2).Move(0, 1)
	estimateLine(a.Page, o.Figures[1].Label, r.ExpectedLoss, b.amount, b.errorFormat())
	if r.BuyOutProbability != nil {
		estimateLine(a.Page, o.Figures[2].Label, *r.BuyOutProbability, sheet.Percent1, sheet.Percent2)
	}
	a.Heading(o.Fates.Title)
	cells.fates = chartTable(a.Page, "Year", &o.Fates, sheet.Percent1)
	a.Heading(o.Fan.Title)
	a.Write(o.FanNote, layout.Aside)
	cells.fan = chartTable(a.Page, "Year", &o.Fan, sheet.Percent0)

	a.Heading("The same as bands, for the chart")
	cells.bands = a.Header("Year", "5th to 25th", "25th to 75th", "75th to 95th").Move(1, 0)
	for t, year := range o.Fan.Categories {
		band := func(from, to int) sheet.Cell {
			return a.Calc(o.Fan.Series[to].Values[t]-o.Fan.Series[from].Values[t],
				layout.Figure.As(sheet.Percent0), "{0}-{1}",
				cells.fan.Move(t, 1+to).Relative(), cells.fan.Move(t, 1+from).Relative())
		}
		a.Line(label(year), band(0, 1), band(1, 3), band(3, 4))
	}
}

func (b *builder) outlookSection(p *layout.Page) {
	o, cells := b.Brief.Outlook, &b.simulation
	if o == nil {
		return
	}
	p.Heading("Simulation: the outlook for members")
	p.Write(o.Summary, layout.Prose)
	b.figures(p, o.Figures)
	p.Write(o.Assumed, layout.Aside)
	fates := chartOver(sheet.StackedColumns, &o.Fates, cells.fates)
	fates.CategoryTitle, fates.ValueFormat, fates.ValueMost = "Year", sheet.Percent0, 1
	p.Draw(fates, 14)

	years := len(o.Fan.Categories)
	if years <= 2 {
		return
	}
	band := func(name string, first sheet.Ref, colour sheet.Colour) sheet.Series {
		return sheet.Series{Name: name, Values: down(first, years), Colour: colour}
	}
	p.Draw(sheet.Chart{
		Kind: sheet.Fan, Title: o.Fan.Title, CategoryTitle: "Year", ValueFormat: sheet.Percent0,
		Categories: down(cells.fan, years),
		Series: []sheet.Series{
			band("5th percentile", cells.fan.Move(0, 1), 0),
			band("9 paths in 10", cells.bands.Move(0, 1), layout.Mist),
			band("Half of the paths", cells.bands.Move(0, 2), layout.PaleBlue),
			band("9 paths in 10", cells.bands.Move(0, 3), layout.Mist),
			band("Median", cells.fan.Move(0, 3), layout.Navy),
		},
	}, 15)
	p.Write(o.FanNote, layout.Aside)
}
