package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// simulationCells are those that Results repeats or draws.
type simulationCells struct {
	// These are the first lines of their tables.
	rules, bridge, outcomes, fates, fan, bands, falls sheet.Ref
	value, valueAtRisk                                sheet.Ref
	capital                                           capitalCells
}

var estimateHeader = []string{"", "Value", "Std. error", "95% from", "95% to"}

// estimateLine writes a simulated figure with its standard error and its 95% interval.
func estimateLine(p *layout.Page, name string, e valuation.Estimate, f, errorFormat sheet.Format) sheet.Ref {
	low, high := e.Interval()
	return p.Line(label(name), computed(e.Value, f), computed(e.StandardError, errorFormat), computed(low, f),
		computed(high, f))
}

// errorFormat has a decimal more than the amounts, as a standard error is small.
func (b *builder) errorFormat() sheet.Format {
	return layout.AmountFormat(b.Result.Position.TechnicalProvisions / 20)
}

func (b *builder) simulationSheet() {
	a := b.newAudit(auditSimulation, "Simulation", "Turnbull (2013), section 2.6 and Appendix B. The rate model's "+
		"parameters are illustrative: the paper prints none.")
	r, cells, settings := b.Result.Simulation, &b.simulation, &b.c.Simulation
	a.Write(valuation.Grouped(float64(settings.Paths), 0)+" risk-neutral paths in annual steps. "+b.Brief.Basis,
		layout.Prose)

	estimate := func(name string, e valuation.Estimate) sheet.Ref {
		return estimateLine(a.Page, name, e, b.amount, b.errorFormat())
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
		"IF("+b.capped(a.Page)+",MIN({simulated},{maximum}),{simulated})", simulated, b.cashFlow.maximum)
	b.name(simulatedName, cells.value)

	a.Heading("Behind the value")
	a.Header(estimateHeader...)
	left, meaning := "Trapped surplus", "It stays in the fund, so refunding it would lower an unlimited value by "+
		"that much."
	if settings.SurplusRefunded {
		left, meaning = "Surplus refunded", "The value is already net of it."
	}
	estimate(left, r.TrappedSurplus)
	estimateLine(a.Page, "Benefits not paid in full (risk-neutral)", r.Unpaid, sheet.Percent1,
		sheet.Percent2)
	a.value("Mean term of the sponsor's payments", r.MeanTerm, term, "Weighted by present value.")
	a.value("Rate shift used", r.RateShift, chance, "The largest that the curve or its stresses needed.")

	a.Write("The risk-neutral chance is a price of risk and not a forecast: assets earn no premium in it.",
		layout.Aside)
	a.Write(left+" is what is left after the last benefit or a buy-out, with the sponsor still there, including any "+
		"of today's surplus. "+meaning, layout.Aside)

	cells.capital = b.capitalLines(a, r.Capital)

	a.Heading("One-year value at risk, from " + valuation.Grouped(float64(r.ValueAtRisk.Draws), 0) + " years drawn")
	a.Header(estimateHeader...)
	cells.valueAtRisk = estimate("Fall at the confidence level", r.ValueAtRisk.Estimate).Move(0, 1)
	cells.falls = chartTable(a.Page, "Percentile", &b.Brief.Outlook.Falls, b.amount)
	b.outcomeLines(a)

	a.Heading("Funding ratio by year: risk-neutral percentiles")
	a.Header("Year", "5th", "25th", "Median", "75th", "95th")
	for t, percentiles := range r.Fan {
		line := []sheet.Cell{sheet.Number(float64(t), layout.Figure.Aligned(sheet.Left))}
		for _, x := range percentiles {
			line = append(line, computed(x, sheet.Percent0))
		}
		a.Line(line...)
	}
}
