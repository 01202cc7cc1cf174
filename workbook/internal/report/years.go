package report

import (
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/page"
	"sponsorbook/workbook/internal/sheet"
	"sponsorbook/workbook/internal/xlsx"
)

// The columns of the table of years.
const (
	year = 1 + iota
	source
	benefits
	agreed
	spread
	spot
	discount
	presentValue
	scaled
	outstanding
	probability
	survival
	defaults
	deficit
	loss
	unsecured
	protection
	adequacy
)

// yearColumns is the table of years. It is started before the sheets that sum
// its columns, and filled in after them, since it reads their figures too.
type yearColumns struct {
	*page.Page
	// zero is the row of year 0, and last the last year.
	zero, last int
}

// all is a column from year 1.
func (y *yearColumns) all(column int) sheet.Ref { return down(y.Ref(y.zero+1, column), y.last) }

func (y *yearColumns) at(t, column int) sheet.Ref { return y.Ref(y.zero+t, column).Relative() }

func (b *builder) startYears() {
	p := b.newPage(auditYears, "Year by year", "Amounts are in "+b.unit+", and from Present value onwards are discounted to today. "+b.basisWords()+" "+legend,
		b.widths(6, 12.5, adequacy-year)...)
	p.Landscape = true
	p.Header("Year", "Source", "Benefits", "Agreed contributions", "Credit spread", "Spot rate", "Discount factor", "Present value", "Scaled to provisions",
		"Provisions left", "Default if still there", "Survival", "Default in the year", "Deficit left", "Expected loss", "Loss with no collateral", "Protection scheme", "Adequacy adjustment")
	p.Widths[source-1] = 16
	p.Freeze(1)
	b.years = yearColumns{p, p.Row, len(b.Result.Position.Years) - 1}
}

func (b *builder) yearsSheet() {
	y, position := &b.years, &b.position
	// Yearly amounts are a small part of the totals, so they get a decimal more.
	money := page.Figure.As(page.AmountFormat(b.Result.Position.TechnicalProvisions / 20))
	for t := 0; t <= y.last; t++ {
		liability, flow := &b.Result.Position.Years[t], &b.Result.CashFlow.Years[t]
		put := func(column int, c sheet.Cell) { y.Put(y.zero+t, column, c) }
		calc := func(column int, value float64, style sheet.Style, pattern string, refs ...sheet.Ref) {
			put(column, y.Calc(value, style, pattern, refs...))
		}
		now := func(column int) sheet.Ref { return y.at(t, column) }
		before := func(column int) sheet.Ref { return y.at(t-1, column) }
		y.Row++
		put(year, sheet.Number(float64(t), page.Figure.Aligned(sheet.Left)))
		calc(outstanding, liability.Outstanding, money, "{0}+{1}", y.at(t+1, outstanding), y.at(t+1, scaled))
		if t == 0 {
			put(discount, computed(1, sheet.Decimal6))
			put(survival, computed(1, sheet.Percent3))
			calc(deficit, flow.Deficit, money, "{0}", b.cashFlow.opening)
			continue
		}
		b.yearInputs(t, money.Format)
		calc(discount, liability.DiscountFactor, page.Figure.As(sheet.Decimal6), "(1+{0})^(-{1})", now(spot), now(year))
		if b.c.Liabilities.Timing == valuation.MidYear {
			calc(presentValue, liability.PresentValue, money, "{0}*SQRT({1}*{2})", now(benefits), before(discount), now(discount))
		} else {
			calc(presentValue, liability.PresentValue, money, "{0}*{1}", now(benefits), now(discount))
		}
		calc(scaled, liability.Scaled, money, "{0}*{1}", now(presentValue), position.scale)

		percent, recovery := page.Figure.As(sheet.Percent3), b.in("Recovery rate")
		put(probability, b.probabilityCell(flow.Probability))
		calc(survival, flow.Survival, percent, "{0}*(1-{1})", before(survival), now(probability))
		calc(defaults, flow.Default, percent, "{0}*{1}", before(survival), now(probability))
		put(deficit, b.deficitCell(t, flow.Deficit, money))
		calc(loss, flow.Loss, money, "(1-{0})*{1}*{2}", recovery, now(defaults), before(deficit))
		calc(unsecured, flow.UnsecuredLoss, money, "(1-{0})*{1}*{2}", recovery, now(defaults), before(outstanding))
		calc(protection, flow.Protection, money, "{0}*(1-{1})^{2}*MAX(0,{3}*{4}-MAX(0,{4}-(1-{5})*{6}))", now(defaults),
			b.in("Protection scheme default probability"), now(year), b.in("Protection scheme coverage"), before(outstanding), recovery, before(deficit))
		calc(adequacy, flow.Adequacy, money, "(1-{0})*{1}*(1-(1-{2})^{3})", b.in("Target recovery rate"), now(scaled), b.in("Target default probability"), now(year))
	}
}

func (b *builder) yearInputs(t int, money sheet.Format) {
	y, given, row := &b.years, &b.c.CashFlows[t-1], b.years.zero+t
	y.Put(row, source, sheet.Text(b.Return.Where(valuation.Place{Input: "Benefits", Year: t}).String(), page.Remark.Aligned(sheet.Right)))
	y.Put(row, benefits, sheet.Number(given.Benefits, page.Input.As(money)))
	y.Put(row, agreed, sheet.Number(given.AgreedContributions, page.Input.As(money)))
	if y.Put(row, spread, sheet.Cell{Kind: xlsx.Blank, Style: page.Input}); given.CreditSpread != nil {
		y.Put(row, spread, sheet.Number(*given.CreditSpread, page.Input.As(sheet.Percent3)))
	}
	rate := computed(b.Result.Position.Years[t].SpotRate, sheet.Percent3)
	switch rates := b.Result.Position.Rates; {
	case rates == valuation.FlatRate:
		rate = y.Echo(b.position.rate, page.Figure)
	case rates == valuation.PublishedRates || given.SpotRate != nil:
		rate.Style = page.Input.As(sheet.Percent3)
	}
	y.Put(row, spot, rate)
}

// probabilityCell is live where one figure holds for every year and employer.
func (b *builder) probabilityCell(p float64) sheet.Cell {
	y, style, blended := &b.years, page.Figure.As(sheet.Percent3), b.Result.Simplified.Separate
	switch basis := b.c.Credit.Basis; {
	case basis == valuation.OwnBasis && !blended:
		return y.Calc(p, style, "{0}", b.in("Own default probability"))
	case basis == valuation.StrengthBasis && !blended:
		return y.Calc(p, style, "{0}", b.simplified.pool.probability)
	case basis == valuation.RatingBasis && !blended:
		t := b.tables.get("Default probability by rating")
		return y.Calc(p, style, `INDEX({0},MATCH(IF({1}="","unrated",{1}),{2},0))`, t.cells, b.in("Credit rating"), t.labels)
	case basis == valuation.SpreadBasis && !blended && !slices.ContainsFunc(b.c.CashFlows, func(f valuation.CashFlow) bool { return f.CreditSpread != nil }):
		return y.Calc(p, style, "MIN(1,{0}/(1-{1}))", b.in("Credit spread"), b.in("Bond recovery rate"))
	}
	return computed(p, sheet.Percent3)
}

// deficitCell is E(t) on the chosen path. Nothing is left after the last benefit.
func (b *builder) deficitCell(t int, value float64, style sheet.Style) sheet.Cell {
	y, position := &b.years, &b.position
	// In every pattern {0} is the year, {2} today's deficit, {3} last year's and {4} the provisions left.
	refs := []sheet.Ref{y.at(t, year), position.lastYear, b.cashFlow.opening, y.at(t-1, deficit), y.at(t, outstanding)}
	var pattern string
	switch b.c.Recovery.Path {
	case valuation.ConstantFunding:
		pattern, refs = "{2}*{4}/{5}", append(refs, position.provisions)
	case valuation.SpreadToPayment:
		pattern, refs = "{2}*SUMPRODUCT(({6}>{0})*{7}*(1-{0}/{6}))/{5}", append(refs, position.provisions, y.all(year), y.all(scaled))
	case valuation.LevelOverDuration:
		pattern = "IF({0}<{5},{2}*PV({6},{5}-{0},1)/PV({6},{5},1)/(1+{6})^{0},0)"
		refs = append(refs, position.wholeDuration, position.rate)
	case valuation.StraightLine:
		pattern, refs = "{2}*MAX(0,1-{0}/{5})", append(refs, position.wholeDuration)
	case valuation.NoRepair:
		pattern = "{2}"
	case valuation.WhenExhausted:
		pattern = "MIN({3},{4})"
	case valuation.ShareOfDeficit:
		pattern, refs = "MIN({3}*(1-1/{5}),{4})", append(refs, b.in("Deficit spreading years"))
	case valuation.AgreedSchedule:
		pattern, refs = "MIN(MAX(0,{3}-IF({0}>{5},{6}*{7},0)),{4})", append(refs, b.in("Certain contribution years"), y.at(t, agreed), y.at(t, discount))
	}
	return y.Calc(value, style, "IF({0}<{1},"+pattern+",0)", refs...)
}
