package report

import (
	"math"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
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
	r, cells := b.Result.Simulation, &b.simulation
	if r == nil {
		return
	}
	p.Heading("Simulation: is the simple method adequate here?")
	p.Write(b.adequacy(), layout.Prose)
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
		"arises because it is likelier "+
		"to fail when the fund's assets have fallen. Values are before the maximum support. "+b.Brief.Basis,
		layout.Aside)
	show(p, "Chance that benefits are not paid in full", cells.unpaid,
		"Risk-neutral: assets earn no risk premium, so this is a price of risk and not a forecast.")

	if years := len(r.Fan); years > 2 {
		band := func(name string, first sheet.Ref, colour sheet.Colour) sheet.Series {
			return sheet.Series{Name: name, Values: down(first, years), Colour: colour}
		}
		p.Draw(sheet.Chart{
			Kind: sheet.Fan, Title: "Funding ratio, risk-neutral", CategoryTitle: "Year",
			ValueFormat: sheet.Percent0, Categories: down(cells.fan, years),
			Series: []sheet.Series{
				band("5th percentile", cells.fan.Move(0, 1), 0), band("9 paths in 10", cells.bands.Move(0, 1),
					layout.Mist),
				band("Half of the paths", cells.bands.Move(0, 2), layout.PaleBlue),
				band("9 paths in 10", cells.bands.Move(0, 3), layout.Mist),
				band("Median", cells.fan.Move(0, 3), layout.Navy),
			},
		}, 16)
	}
}

func (b *builder) adequacy() string {
	bridge := &b.Result.Simulation.Bridge
	said := b.c.Scheme.Say(bridge.Simulated.Value, bridge.Deterministic)
	text := "The simulation gives " + said[0] + " and the deterministic cash flow method, on " +
		"the same contribution rule, " +
		said[1] + ". The gap is " + brief.Percentage(math.Abs(bridge.Gap)) + " of the provisions"
	switch {
	case bridge.Adequate:
		return text + ". That is within our test of 2%, so the simple method is adequate for this scheme."
	case bridge.Gap > 0:
		return text + ", beyond our test of 2%. The simple method is not adequate for this scheme: it understates " +
			"the support, and so errs on the safe side."
	}
	return text + ", beyond our test of 2%. The simple method is not adequate for this scheme: it overstates the " +
		"support."
}
