package report

import (
	"sponsorbook/internal/meta"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// covenantCells are those that the Covenant tests sheet repeats.
type covenantCells struct {
	// cash is the header of the table of years, and freeCashFlows its column of them.
	cash, freeCashFlows                            sheet.Ref
	deficit, lowDependencyDeficit, windUpDeficit   sheet.Ref
	affordable, unmet, surplus, downside, headroom sheet.Ref
	yearsToRecover                                 sheet.Ref
}

// cashLines start the covenant's audit. They come before the members' sheet, which reads the free cash flows.
func (b *builder) cashLines() audit {
	a := b.newAudit(auditCovenant, "Covenant tests", "Our own arithmetic, for the measures that the UK's code of "+
		"practice names.")
	a.Heading("The employers' cash over the reliability period, in " + b.unit)
	cells, y, money := &b.covenant, &b.years, layout.Figure.As(b.amount)
	cells.cash = a.Header("Year", "Given for it", "Free cash flow", "Discount factor", "Spare cash to date",
		"With liquid assets")
	years := b.Result.Covenant.Years
	for t := 1; t < len(years); t++ {
		at := func(up, column int) sheet.Ref { return a.Ref(a.Row-up, column).Relative() }
		given, before := sheet.Cell{Style: layout.Input}, at(1, 3)
		if t <= len(b.c.CashFlows) && b.c.CashFlows[t-1].FreeCashFlow != nil {
			given = sheet.Number(years[t].FreeCashFlow, layout.Input.As(b.amount))
		}
		if t == 1 {
			before = b.in(valuation.InFreeCashFlow)
		}
		factor := computed(years[t].DiscountFactor, sheet.Decimal6)
		if t <= y.last {
			factor = y.At(y.at(t, discount).First)
			factor.Formula = a.Formula("{0}", y.at(t, discount))
		}
		a.Line(sheet.Number(float64(t), layout.Figure.Aligned(sheet.Left)), given,
			a.Calc(years[t].FreeCashFlow, money, "IF(ISNUMBER({0}),{0},{1})", at(0, 2), before), factor,
			a.Calc(years[t].SpareCash, money, "N({before})+{discount}*({free}-{other})", at(1, 5), at(0, 4), at(0, 3),
				b.in(valuation.InOtherUsesOfCash)),
			a.Calc(years[t].SpareCash+b.c.Covenant.LiquidAssets, money, "{0}+{1}", at(0, 5),
				b.in(valuation.InLiquidAssets)))
	}
	cells.freeCashFlows = down(cells.cash.Move(1, 2), len(years)-1)
	return a
}

// covenantLines finish that sheet.
func (b *builder) covenantLines(a audit) {
	r, cells, provisions := b.Result.Covenant, &b.covenant, b.position.provisions
	liquid, contingent := b.in(valuation.InLiquidAssets), b.in(valuation.InContingentAssets)
	a.Heading("The three deficits")
	own := b.position.own
	lowDependency := a.calc("Low dependency liabilities", r.LowDependencyLiabilities, b.money(),
		"As given, or else the provisions.",
		"IF(ISNUMBER({0}),{0},{1})", b.in(valuation.InLowDependency), provisions)
	const lacking = "MAX(0,{0}-{1})"
	cells.deficit = a.key("Deficit", r.Deficit, b.money(), "On the technical provisions.", lacking, provisions,
		own)
	cells.lowDependencyDeficit = a.key("Low dependency deficit", r.LowDependencyDeficit, b.money(), "", lacking,
		lowDependency, own)
	cells.windUpDeficit = a.key("Wind-up deficit", r.WindUpDeficit, b.money(), "", lacking, b.position.windUp, own)
	a.calc("Low dependency funding ratio", r.LowDependencyFunding, share, "On the fund's own assets.", "{0}/{1}", own,
		lowDependency)
	cells.yearsToRecover = b.yearsToMeetLine(a, "Years to recover", r.YearsToRecover, cells.deficit)
	b.yearsToMeetLine(a, "Years to low dependency", r.YearsToLowDependency, cells.lowDependencyDeficit)

	a.Heading("What is there for a downside")
	// Unlimited support has no bound, so MIN is given a blank, which it skips.
	bound := a.put("Most that the employers must pay", sheet.Cell{Style: layout.Figure}, b.unit,
		"No limit for unlimited support, and 0 for conditional or none.")
	afterDeficit := ""
	if r.Bound != nil {
		a.Put(bound.First.Row, 2, a.Calc(*r.Bound, layout.Figure.As(b.amount), "IF({type}={limited},{limit},0)",
			b.in(valuation.InSupportType), choice(b, valuation.Limited), b.in(valuation.InSupportLimit)))
		afterDeficit = a.Formula(",{0}-{1}", bound, cells.deficit)
	}
	spare := cells.cash.Move(len(r.Years)-1, 4)
	cells.affordable = a.key("Maximum affordable contributions", r.MaximumAffordable, b.money(),
		"The spare cash left once today's deficit is met.",
		"MAX(0,MIN({spare}-MAX(0,{deficit}-{liquid})"+afterDeficit+"))", spare, cells.deficit, liquid)
	cells.unmet = a.calc("Deficit not met", r.UnmetDeficit, b.money(), "",
		"MAX(0,{deficit}-MIN({bound},{liquid}+MAX(0,{spare})))", cells.deficit, bound, liquid, spare)
	cells.surplus = a.calc("Surplus", r.Surplus, b.money(), "The own assets over the provisions.", lacking, own,
		provisions)

	a.Heading("The downside")
	odds := a.put("Its chance", sheet.Number(r.DownsideChance, layout.Input.As(sheet.Percent2)), "",
		"1 in 6, unless it is given.")
	gross := a.value("Gross SCR once the deficit is met", r.OneYearLoss, b.money(),
		"So paying towards the deficit cannot lower the headroom.")
	cells.downside = a.key("Downside", r.Downside, b.money(), "That, scaled to the period and the chance. "+
		"It leaves out longevity, inflation and a hedge's collateral.",
		"{gross}*SQRT({years})*NORMSINV(1-{chance})/NORMSINV({confidence})", gross,
		b.in(valuation.InReliabilityPeriod), odds, b.in(valuation.InConfidenceLevel))
	cells.headroom = a.key("Headroom", r.Headroom, b.money(), "",
		"{affordable}+{contingent}+{surplus}-{unmet}-{downside}",
		cells.affordable, contingent, cells.surplus, cells.unmet, cells.downside)
	b.name(headroomName, cells.headroom)
	if r.SupportableRiskyShare != nil {
		a.value("Supportable risky share", *r.SupportableRiskyShare, share,
			"Today's, or the highest lower one that leaves headroom.")
	}
	b.maturityLines(a)
}

// yearsToMeetLine is live if the deficit is met within the table of years.
func (b *builder) yearsToMeetLine(a audit, name string, years *int, deficit sheet.Ref) sheet.Ref {
	const why = "At the fastest: until liquid assets and spare cash reach that deficit, bound or not."
	switch listed := len(b.Result.Covenant.Years) - 1; {
	case years == nil:
		return a.put(name, overAHundred, "years", why)
	case *years > listed:
		return a.value(name, float64(*years), wholeTerm, why)
	default:
		return a.calc(name, float64(*years), wholeTerm, why,
			"IF({liquid}>={deficit},0,MATCH(1,INDEX(--({cash}>={deficit}),0),0))",
			b.in(valuation.InLiquidAssets), deficit, down(b.covenant.cash.Move(1, 5), listed))
	}
}

func (b *builder) maturityLines(a audit) {
	r, cells := b.Result.Covenant, &b.covenant
	durations := b.durationTable(a)
	a.Heading("Reaching low dependency")
	maturity := a.calc("Years to maturity", float64(r.YearsToMaturity), wholeTerm,
		"Until the duration falls to that of a mature fund. The statutory duration is on other assumptions.",
		"SUMPRODUCT(--(ROUND({durations},{decimals})>{mature}))", durations, b.tables.decimals,
		b.tables.get(meta.MaturityTable).cells.Move(0, 0))
	years := a.calc("Years to the target", r.TargetYears, wholeTerm, "No more than the covenant's longevity.",
		"MAX({fewest},MIN({maturity},{longevity}))", b.tables.fewestYears, maturity,
		b.in(valuation.InCovenantLongevity))
	a.key("Target contribution", r.TargetContribution, b.yearly(),
		"It pays off the low dependency deficit by then.",
		"{deficit}/"+annuity, cells.lowDependencyDeficit, b.position.rate, years)
}

// durationTable runs to the year of maturity, and returns its column of durations.
func (b *builder) durationTable(a audit) sheet.Ref {
	durations, y := b.Result.Covenant.Durations, &b.years
	a.Heading("The duration of the benefits that are left, year by year")
	first := a.Header("After year", "Which is", "Duration").Move(1, 2)
	for t, duration := range durations {
		a.Line(sheet.Number(float64(t), layout.Figure.Aligned(sheet.Left)),
			sheet.Number(float64(b.c.Scheme.ValuationDate.Year()+t), layout.Computed),
			a.Calc(duration, layout.Figure.As(sheet.Decimal2), "IF({left}=0,0,SUMPRODUCT(({years}>{t})*({years}-{t})*"+
				"{scaled})/{left}-IF("+b.midYear(a.Page)+",{half},0))", y.at(t, outstanding), y.all(year),
				a.Ref(a.Row, 1).Relative(), y.all(scaled), b.tables.half))
	}
	return down(first, len(durations))
}
