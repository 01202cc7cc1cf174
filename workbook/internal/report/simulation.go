package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

type simulationCells struct {
	// These are the first lines of their tables.
	rules, bridge, fan, bands sheet.Ref
	value, unpaid             sheet.Ref
	capital                   capitalCells
}

var estimateHeader = []string{"", "Value", "Std. error", "95% from", "95% to"}

func estimateLine(p *layout.Page, name string, e valuation.Estimate, f, errorFormat sheet.Format) sheet.Ref {
	low, high := e.Interval()
	return p.Line(label(name), computed(e.Value, f), computed(e.StandardError, errorFormat), computed(low, f),
		computed(high, f))
}

func (b *builder) simulationSheet() {
	a := b.newAudit(auditSimulation, "Simulation", "Turnbull (2013), section 2.6 and Appendix B. The rate model's "+
		"parameters are illustrative: the paper prints none.")
	r, cells, settings := b.Result.Simulation, &b.simulation, &b.c.Simulation
	a.Write(valuation.Grouped(float64(settings.Paths), 0)+" risk-neutral paths in annual steps. "+b.Brief.Basis,
		layout.Prose)
	fine := layout.AmountFormat(b.Result.Position.TechnicalProvisions / 20)
	estimate := func(name string, e valuation.Estimate) sheet.Ref {
		return estimateLine(a.Page, name, e, b.amount, fine)
	}

	a.Heading("Value under each contribution rule, before the maximum, in " + b.unit)
	a.Header(estimateHeader...)
	cells.rules = estimate("Pays a share of the deficit each year", r.ShareOfDeficit)
	estimate("Pays when the assets are exhausted", r.WhenExhausted)

	a.Heading("From the deterministic value to the simulated one: " + string(settings.Rule))
	a.Header(estimateHeader...)
	cells.bridge = a.Line(label("Deterministic value on this rule"), computed(r.Bridge.Deterministic, b.amount))
	estimate("Option value", r.Bridge.OptionValue)
	estimate("Wrong-way risk", r.Bridge.WrongWay)
	simulated := estimate("Simulated value", r.Bridge.Simulated).Move(0, 1)
	cells.value = a.key(b.Brief.SupportLabel, r.Capital.BalanceSheets[valuation.Unstressed].SponsorSupport,
		b.money(), "At most the maximum, if that is applied.",
		`IF({applyMaximumSupport}="yes",MIN({simulated},{maximum}),{simulated})`,
		b.in(valuation.InApplyMaximumSupport), simulated, b.cashFlow.maximum)
	b.name(simulatedName, cells.value)

	a.Heading("Behind the value")
	a.Header(estimateHeader...)
	left, meaning := "Trapped surplus", "It stays in the fund, so refunding it would lower an unlimited value by "+
		"that much."
	if settings.SurplusRefunded {
		left, meaning = "Surplus refunded", "The value is already net of it."
	}
	estimate(left, r.TrappedSurplus)
	cells.unpaid = estimateLine(a.Page, "Benefits not paid in full (risk-neutral)", r.Unpaid, sheet.Percent1,
		sheet.Percent2).Move(0, 1)
	a.value("Mean term of the sponsor's payments", r.MeanTerm, term, "Weighted by present value.")
	a.value("Rate shift used", r.RateShift, chance, "The largest that the curve or its stresses needed.")

	a.Write(left+" is what is left after the last benefit with the sponsor still there, including any of today's "+
		"surplus. "+meaning, layout.Aside)

	cells.capital = b.capitalLines(a, r.Capital)

	a.Heading("Funding ratio by year: risk-neutral percentiles")
	cells.fan = a.Header("Year", "5th", "25th", "Median", "75th", "95th").Move(1, 0)
	for t, percentiles := range r.Fan {
		line := []sheet.Cell{sheet.Number(float64(t), layout.Figure.Aligned(sheet.Left))}
		for _, x := range percentiles {
			line = append(line, computed(x, sheet.Percent0))
		}
		a.Line(line...)
	}
	a.Heading("The same as bands, for the chart")
	a.Header("Year", "5th to 25th", "25th to 75th", "75th to 95th")
	for t, p := range r.Fan {
		band := func(from, to int) sheet.Cell {
			return a.Calc(p[to]-p[from], layout.Figure.As(sheet.Percent0), "{0}-{1}",
				cells.fan.Move(t, 1+to).Relative(), cells.fan.Move(t, 1+from).Relative())
		}
		line := a.Line(sheet.Number(float64(t), layout.Figure.Aligned(sheet.Left)), band(0, 1), band(1, 3), band(3, 4))
		if t == 0 {
			cells.bands = line
		}
	}
}
