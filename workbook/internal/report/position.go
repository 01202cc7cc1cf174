package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// positionCells are those that nearly every later sheet reads.
type positionCells struct {
	assets, provisions, shortfall, funding, rate sheet.Ref
	// These need cash flows, but for a duration that is given.
	scale, duration, wholeDuration, lastYear, levelB sheet.Ref
	// annuity is the value of 1 a year over the years that the maximum support counts.
	annuity sheet.Ref
	// own leaves out the contingent assets. coverage is the protection scheme's, as the fund gives it.
	own, windUp, coverage sheet.Ref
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
	} else if b.c.Liabilities.Revalue {
		own := a.calc("Benefits at the fund's own rate", p.ValueAtOwnRate, b.money(), "At Discount rate.",
			b.atFlatRate(a), b.in(valuation.InDiscountRate), b.years.all(benefits))
		cells.provisions = a.key("Technical provisions", p.TechnicalProvisions, b.money(),
			"Revalued to a risk-free basis, with the risk margin added (our method).",
			"{given}*SUM({values})/{own}+{margin}", b.in(valuation.InTechnicalProvisions),
			b.years.all(presentValue), own, b.in(valuation.InRiskMargin))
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
	switch p.Rates {
	case valuation.FlatRate:
		cells.rate = a.calc("Discount rate", p.DiscountRate, rate, "As given.", "{0}", b.in(valuation.InDiscountRate))
	case valuation.RiskFreeRate:
		cells.rate = a.calc("Discount rate", p.DiscountRate, rate, "The risk-free rate.", "{0}",
			b.in(valuation.InRiskFreeRate))
	default:
		cells.rate = a.value("Discount rate", p.DiscountRate, rate, "The flat rate that gives the benefits the same "+
			"present value as the curve.")
	}
	if p.Years != nil {
		b.benefitLines(a)
	} else {
		cells.annuity = a.calc("Value of 1 a year", p.Annuity, factor,
			"Over the years that the maximum support counts.", "-PV({0},{1},1)", cells.rate, b.tables.supportYears)
		if p.Duration > 0 {
			cells.duration = a.calc("Duration", p.Duration, term, "As given.", "{0}", b.in(valuation.InDuration))
		}
	}
	b.windUpCostLines(a)
}

func (b *builder) windUpCostLines(a audit) {
	m, cells := &b.Result.Members, &b.position
	a.Heading("On a wind-up (ours)")
	cells.own = a.calc("The fund's own assets", m.Floor.OwnAssets, b.money(), "Without contingent assets.", "{0}-{1}",
		cells.assets, b.in(valuation.InContingentAssets))
	cells.windUp = a.calc("Wind-up cost", m.Insolvency.WindUpCost, b.money(),
		"As given, or else the provisions at any buy-out level. A wind-up usually costs more than the provisions.",
		"IF(ISNUMBER({given}),{given},IF(ISNUMBER({level}),{level},1)*{provisions})", b.in(valuation.InWindUpCost),
		b.in(valuation.InBuyOutLevel), cells.provisions)
	cells.coverage = a.calc("Protection scheme's coverage", m.Insolvency.Coverage, share,
		"Protected liabilities over the wind-up cost, or else as given.",
		"IF(ISNUMBER({protected}),MIN(1,{protected}/{cost}),{given})", b.in(valuation.InProtectedLiabilities),
		cells.windUp, b.in(valuation.InCoverage))
}

// planAnnuity is the formula for the value of 1 a year while the maximum support counts the deficit contributions.
// MIN skips a blank Recovery plan years.
func (b *builder) planAnnuity(a audit) string {
	end := b.in(valuation.InRecoveryPlanYears)
	if b.Result.Position.Years == nil {
		return a.Formula("-PV({rate},MIN({years},{end}),1)", b.position.rate, b.tables.supportYears, end)
	}
	return a.Formula(`SUMIF({years},"<="&MIN({duration},{end}),{discount})`, b.years.all(year),
		b.position.wholeDuration, end, b.years.all(discount))
}

// benefitLines need the table of years to have been started.
func (b *builder) benefitLines(a audit) {
	p, cells, y := &b.Result.Position, &b.position, &b.years
	a.Heading("Benefits")
	value := a.calc("Present value of the benefits", p.PresentValue, b.money(), "Discounted on the "+
		string(p.Rates)+"; see "+y.Name+".", "SUM({0})", y.all(presentValue))
	cells.scale = a.calc("Scale", p.Scale, factor, "Each year is scaled by this, so that the years add up to the "+
		"provisions (our choice).", "{0}/{1}", cells.provisions, value)
	cells.lastYear = a.calc("Last year with a benefit", float64(len(p.Years)-1), count, "", "MAX({0})", y.all(year))
	cells.duration = a.calc("Duration", p.Duration, term, "The mean term, weighted by present value.",
		`SUMPRODUCT({year},{scaled})/{provisions}-IF(`+b.midYear(a.Page)+`,{half},0)`,
		y.all(year), y.all(scaled), cells.provisions, b.tables.half)
	cells.wholeDuration = a.calc("Whole duration", float64(p.WholeDuration), wholeTerm,
		"The duration at mid-year timing, rounded up.",
		"ROUNDUP(ROUND(SUMPRODUCT({year},{scaled})/{provisions}-{half},{decimals}),0)",
		y.all(year), y.all(scaled), cells.provisions, b.tables.half, b.tables.decimals)
	cells.annuity = a.calc("Value of 1 a year", p.Annuity, factor, "Over the whole duration, for the maximum "+
		"support.", `SUMIF({years},"<="&{duration},{discount})`, y.all(year), cells.wholeDuration, y.all(discount))
	if p.Modelled {
		a.Write("The benefits are modelled: a bell, exp(-((t - μ) / 16)² / 2), with the given duration and "+
			"provisions at Discount rate (our method).", layout.Aside)
	}
	if p.LevelB != nil {
		cells.levelB = a.calc("Level B provisions", *p.LevelB, b.money(),
			"The benefits discounted at the expected return. A memorandum item.",
			b.atFlatRate(a), b.in(valuation.InExpectedReturn), y.all(benefits))
	}
}

// atFlatRate is the formula that discounts benefits at one rate, at the chosen timing.
func (b *builder) atFlatRate(a audit) string {
	return "NPV({rate},{benefits})*IF(" + b.midYear(a.Page) + ",SQRT(1+{rate}),1)"
}
