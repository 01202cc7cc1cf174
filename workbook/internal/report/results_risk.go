package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

func (b *builder) capitalSection(p *layout.Page) {
	r := b.Result.Capital
	if r == nil {
		return
	}
	p.Heading("Capital needed against a bad year")
	columns, header := []*capitalCells{&b.capital}, []string{"Fall in the fund's net assets", "Cash flow"}
	if b.Result.Simulation != nil {
		columns, header = append(columns, &b.simulation.capital), append(header, "Simulation")
	}
	first := p.Header(header...).Move(1, 0)
	line := func(name string, style sheet.Style, of func(*capitalCells) sheet.Ref) {
		cells := []sheet.Cell{label(name)}
		cells[0].Style.Bold = style.Bold
		for _, column := range columns {
			cells = append(cells, p.Echo(of(column), style))
		}
		p.Line(cells...)
	}
	for k, name := range chargeNames {
		line(name, layout.Figure, func(c *capitalCells) sheet.Ref { return c.charges.Move(k, 0) })
	}
	line("Diversification", layout.Figure, func(c *capitalCells) sheet.Ref { return c.diversification })
	line("Capital required (SCR)", layout.Key, func(c *capitalCells) sheet.Ref { return c.scr })
	line("Fund's net assets less the SCR", layout.Figure, func(c *capitalCells) sheet.Ref { return c.headroom })
	line("Inflation", layout.Figure, func(c *capitalCells) sheet.Ref { return c.inflation })
	line("Longevity", layout.Figure, func(c *capitalCells) sheet.Ref { return c.longevity })
	line("Full SCR, with those two", layout.Key, func(c *capitalCells) sheet.Ref { return c.full })
	p.Write("The solvency capital requirement (SCR) covers a year's losses with "+
		valuation.Grouped(100*b.c.Risk.Confidence, 2)+"% confidence. "+b.Brief.Basis+" "+capitalCaveat, layout.Aside)
	if r.SCR == 0 {
		return
	}
	rows := len(chargeNames) + 2
	chart := sheet.Chart{Kind: sheet.Columns, Title: "Capital by risk, " + b.unit, Labelled: true,
		ValueFormat: b.amount, Categories: down(first, rows)}
	for k := range columns {
		chart.Series = append(chart.Series, sheet.Series{Name: header[k+1], Values: down(first.Move(0, k+1), rows),
			Colour: []sheet.Colour{layout.Navy, layout.Blue}[k]})
	}
	p.Draw(chart, 14)
}

func (b *builder) simulationSection(p *layout.Page) {
	cells := &b.simulation
	if b.Result.Simulation == nil {
		return
	}
	p.Heading("Simulation: is the simple method adequate here?")
	p.Write(b.Brief.Outlook.Adequacy, layout.Prose)
	copyLines := func(first sheet.Ref, lines int) {
		for k := range lines {
			line := []sheet.Cell{first.Move(k, 0).Cell()}
			for column := 1; column < len(estimateHeader) && first.Move(k, column).Cell() != (sheet.Cell{}); column++ {
				line = append(line, p.Echo(first.Move(k, column), layout.Figure))
			}
			p.Line(line...)
		}
	}
	p.Header(append([]string{"Bridge: " + string(b.c.Simulation.Rule)}, estimateHeader[1:]...)...)
	copyLines(cells.bridge, 4)
	p.Header(append([]string{"By contribution rule"}, estimateHeader[1:]...)...)
	copyLines(cells.rules, 2)
	p.Write("Option value arises because the sponsor covers future deficits as well as today's. Wrong-way risk "+
		"arises because it is likelier to fail when the fund's assets have fallen. Values are before the maximum "+
		"support. "+b.Brief.Basis,
		layout.Aside)
	if s := &b.c.Simulation; s.BuyOutLevel != nil || b.c.Support.AffordableContribution != nil ||
		(s.ValuationCycle != nil && *s.ValuationCycle > 1) {
		p.Write("The deterministic value has no valuation cycle, cap on contributions or buy-out, so the option value "+
			"includes their effect.", layout.Aside)
	}
}

func (b *builder) valueAtRiskSection(p *layout.Page) {
	o := b.Brief.Outlook
	if o == nil {
		return
	}
	p.Heading("One-year value at risk")
	p.Write(o.AtRisk, layout.Prose)
	show(p, "Value at risk", b.simulation.valueAtRisk, "The fall in the fund's net assets at the confidence level.")
	chart := chartOver(sheet.Lines, &o.Falls, b.simulation.falls)
	chart.Title, chart.ValueFormat = chart.Title+", "+b.unit, b.amount
	p.Draw(chart, 14)
}
