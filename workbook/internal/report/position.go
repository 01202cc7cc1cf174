package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/sheet"
)

type positionCells struct {
	assets, provisions, shortfall, funding, rate sheet.Ref
	// These need cash flows, but for a duration that is given.
	scale, duration, wholeDuration, lastYear, levelB sheet.Ref
}

func (b *builder) positionSheet() {
	a := b.newAudit(auditPosition, "Position before support", "EIOPA (2013), paragraph 61; Nematrian (2012), sections 2 and 3.")
	p, cells := &b.Result.Position, &b.position

	a.Heading("Funding")
	cells.assets = a.key("Assets", p.Assets, b.money(), "Financial, contingent and other assets, less other liabilities.", "{0}+{1}+{2}-{3}",
		b.in("Financial assets"), b.in("Contingent assets"), b.in("Other assets"), b.in("Other liabilities"))
	if p.Years == nil {
		cells.provisions = a.key("Technical provisions", p.TechnicalProvisions, b.money(), "As given.", "{0}", b.in("Technical provisions"))
	} else {
		cells.provisions = a.key("Technical provisions", p.TechnicalProvisions, b.money(), "As given, or else the benefits' present value plus the risk margin.",
			"IF(ISNUMBER({0}),{0},SUM({1})+{2})", b.in("Technical provisions"), b.years.all(presentValue), b.in("Risk margin"))
	}
	cells.shortfall = a.key("Shortfall", p.Shortfall, b.money(), "Provisions less assets, at least zero.", "MAX(0,{0}-{1})", cells.provisions, cells.assets)
	cells.funding = a.calc("Funding ratio", p.FundingRatio, share, "Assets over provisions.", "{0}/{1}", cells.assets, cells.provisions)
	if p.Rates == valuation.FlatRate {
		cells.rate = a.calc("Discount rate", p.DiscountRate, rate, "As given.", "{0}", b.in("Discount rate"))
	} else {
		cells.rate = a.value("Discount rate", p.DiscountRate, rate, "The flat rate that gives the benefits the same present value as the curve.")
	}
	if p.Years != nil {
		b.benefitLines(a)
	} else if p.Duration > 0 {
		cells.duration = a.calc("Duration", p.Duration, term, "As given.", "{0}", b.in("Duration"))
	}
}

func (b *builder) benefitLines(a audit) {
	p, cells, y := &b.Result.Position, &b.position, &b.years
	a.Heading("Benefits")
	value := a.calc("Present value of the benefits", p.PresentValue, b.money(), "Discounted on the "+string(p.Rates)+"; see "+y.Name+".", "SUM({0})", y.all(presentValue))
	cells.scale = a.calc("Scale", p.Scale, factor, "Each year is scaled by this, so that the years add up to the provisions (our choice).", "{0}/{1}", cells.provisions, value)
	cells.lastYear = a.calc("Last year with a benefit", float64(len(p.Years)-1), count, "", "MAX({0})", y.all(year))
	cells.duration = a.calc("Duration", p.Duration, term, "The mean term, weighted by present value.", `SUMPRODUCT({0},{1})/{2}-IF({3}="mid-year",{4},0)`,
		y.all(year), y.all(scaled), cells.provisions, b.in("Cash flow timing"), b.tables.half)
	cells.wholeDuration = a.calc("Whole duration", float64(p.WholeDuration), wholeTerm, "The duration at mid-year timing, rounded up.",
		"ROUNDUP(ROUND(SUMPRODUCT({0},{1})/{2}-{3},{4}),0)", y.all(year), y.all(scaled), cells.provisions, b.tables.half, b.tables.decimals)
	if p.LevelB != nil {
		cells.levelB = a.calc("Level B provisions", *p.LevelB, b.money(), "The benefits discounted at the expected return. A memorandum item.",
			`NPV({0},{1})*IF({2}="mid-year",SQRT(1+{0}),1)`, b.in("Expected return"), y.all(benefits), b.in("Cash flow timing"))
	}
}
