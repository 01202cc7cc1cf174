package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

type positionCells struct {
	assets, provisions, shortfall, funding, rate sheet.Ref
	// These need cash flows, but for a duration that is given.
	scale, duration, wholeDuration, lastYear, levelB sheet.Ref
}

func (b *builder) positionSheet() {
	a := b.newAudit(auditPosition, "Position before support", "EIOPA (2013), paragraph 61; Nematrian (2012), "+
		"sections 2 and 3.")
	p, cells := &b.Result.Position, &b.position

	a.Heading("Funding")
	cells.assets = a.key("Assets", p.Assets, b.money(), "Financial, contingent and other assets, less other "+
		"liabilities.", "{financialAssets}+{contingentAssets}+{otherAssets}-{otherLiabilities}",
		b.in(valuation.InFinancialAssets), b.in(valuation.InContingentAssets), b.in(valuation.InOtherAssets),
		b.in(valuation.InOtherLiabilities))
	if p.Years == nil {
		cells.provisions = a.key("Technical provisions", p.TechnicalProvisions, b.money(), "As given.", "{0}",
			b.in(valuation.InTechnicalProvisions))
	} else {
		cells.provisions = a.key("Technical provisions", p.TechnicalProvisions, b.money(),
			"As given, or else the benefits' present value plus the risk margin.",
			"IF(ISNUMBER({technicalProvisions}),{technicalProvisions},SUM({presentValue})+{riskMargin})",
			b.in(valuation.InTechnicalProvisions), b.years.all(presentValue), b.in(valuation.InRiskMargin))
	}
	cells.shortfall = a.key("Shortfall", p.Shortfall, b.money(), "Provisions less assets, at least zero.",
		"MAX(0,{0}-{1})", cells.provisions, cells.assets)
	cells.funding = a.calc("Funding ratio", p.FundingRatio, share, "Assets over provisions.", "{0}/{1}",
		cells.assets, cells.provisions)
	if p.Rates == valuation.FlatRate {
		cells.rate = a.calc("Discount rate", p.DiscountRate, rate, "As given.", "{0}", b.in(valuation.InDiscountRate))
	} else {
		cells.rate = a.value("Discount rate", p.DiscountRate, rate, "The flat rate that gives the benefits the same "+
			"present value as the curve.")
	}
	if p.Years != nil {
		b.benefitLines(a)
	} else if p.Duration > 0 {
		cells.duration = a.calc("Duration", p.Duration, term, "As given.", "{0}", b.in(valuation.InDuration))
	}
}

func (b *builder) benefitLines(a audit) {
	p, cells, y := &b.Result.Position, &b.position, &b.years
	a.Heading("Benefits")
	value := a.calc("Present value of the benefits", p.PresentValue, b.money(), "Discounted on the "+
		string(p.Rates)+"; see "+y.Name+".", "SUM({0})", y.all(presentValue))
	cells.scale = a.calc("Scale", p.Scale, factor, "Each year is scaled by this, so that the years add up to the "+
		"provisions (our choice).", "{0}/{1}", cells.provisions, value)
	cells.lastYear = a.calc("Last year with a benefit", float64(len(p.Years)-1), count, "", "MAX({0})", y.all(year))
	cells.duration = a.calc("Duration", p.Duration, term, "The mean term, weighted by present value.",
		`SUMPRODUCT({year},{scaled})/{provisions}-IF({cashFlowTiming}="mid-year",{half},0)`,
		y.all(year), y.all(scaled), cells.provisions, b.in(valuation.InCashFlowTiming), b.tables.half)
	cells.wholeDuration = a.calc("Whole duration", float64(p.WholeDuration), wholeTerm,
		"The duration at mid-year timing, rounded up.",
		"ROUNDUP(ROUND(SUMPRODUCT({year},{scaled})/{provisions}-{half},{decimals}),0)",
		y.all(year), y.all(scaled), cells.provisions, b.tables.half, b.tables.decimals)
	if p.LevelB != nil {
		cells.levelB = a.calc("Level B provisions", *p.LevelB, b.money(),
			"The benefits discounted at the expected return. A memorandum item.",
			`NPV({expectedReturn},{benefits})*IF({cashFlowTiming}="mid-year",SQRT(1+{expectedReturn}),1)`,
			b.in(valuation.InExpectedReturn), y.all(benefits), b.in(valuation.InCashFlowTiming))
	}
}
