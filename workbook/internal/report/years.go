package report

import (
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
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
	*layout.Page
	// zero is the row of year 0, and last the last year.
	zero, last int
}

// all is a column from year 1.
func (y *yearColumns) all(column int) sheet.Ref { return down(y.Ref(y.zero+1, column), y.last) }

func (y *yearColumns) at(t, column int) sheet.Ref { return y.Ref(y.zero+t, column).Relative() }

func (b *builder) startYears() {
	p := b.newPage(auditYears, "Year by year", "Amounts are in "+b.unit+", and from Present value onwards are "+
		"discounted to today. "+b.Brief.Basis+" "+legend,
		b.widths(6, 12.5, adequacy-year)...)
	p.Landscape = true
	p.Header("Year", "Source", "Benefits", "Agreed contributions", "Credit spread", "Spot rate", "Discount factor",
		"Present value", "Scaled to provisions",
		"Provisions left", "Default if still there", "Survival", "Default in the year", "Deficit left",
		"Expected loss", "Loss with no collateral", "Protection scheme", "Adequacy adjustment")
	p.Widths[source-1] = 16
	p.Freeze(1)
	b.years = yearColumns{p, p.Row, len(b.Result.Position.Years) - 1}
}

// yearsSheet fills in the table, with one formula down each column.
func (b *builder) yearsSheet() {
	y, position := &b.years, &b.position
	// Yearly amounts are a small part of the totals, so they get a decimal more.
	money := layout.Figure.As(layout.AmountFormat(b.Result.Position.TechnicalProvisions / 20))
	for t := 0; t <= y.last; t++ {
		liability, flow := &b.Result.Position.Years[t], &b.Result.CashFlow.Years[t]
		put := func(column int, c sheet.Cell) { y.Put(y.zero+t, column, c) }
		calc := func(column int, value float64, style sheet.Style, pattern string, refs ...sheet.Ref) {
			put(column, y.Calc(value, style, pattern, refs...))
		}
		now := func(column int) sheet.Ref { return y.at(t, column) }
		before := func(column int) sheet.Ref { return y.at(t-1, column) }
		y.Row++
		put(year, sheet.Number(float64(t), layout.Figure.Aligned(sheet.Left)))
		calc(outstanding, liability.Outstanding, money, "{0}+{1}", y.at(t+1, outstanding), y.at(t+1, scaled))
		if t == 0 {
			put(discount, computed(1, sheet.Decimal6))
			put(survival, computed(1, sheet.Percent3))
			calc(deficit, flow.Deficit, money, "{0}", b.cashFlow.opening)
			continue
		}
		b.yearInputs(t, money.Format)
		calc(discount, liability.DiscountFactor, layout.Figure.As(sheet.Decimal6), "(1+{0})^(-{1})", now(spot),
			now(year))
		if b.c.Liabilities.Timing == valuation.MidYear {
			calc(presentValue, liability.PresentValue, money, "{benefits}*SQRT({discountBefore}*{discount})",
				now(benefits), before(discount), now(discount))
		} else {
			calc(presentValue, liability.PresentValue, money, "{0}*{1}", now(benefits), now(discount))
		}
		calc(scaled, liability.Scaled, money, "{0}*{1}", now(presentValue), position.scale)

		percent, recovery := layout.Figure.As(sheet.Percent3), b.in(valuation.InRecoveryRate)
		put(probability, b.probabilityCell(flow.Probability))
		calc(survival, flow.Survival, percent, "{0}*(1-{1})", before(survival), now(probability))
		calc(defaults, flow.Default, percent, "{0}*{1}", before(survival), now(probability))
		put(deficit, b.deficitCell(t, flow.Deficit, money))
		calc(loss, flow.Loss, money, "(1-{recovery})*{defaults}*{deficitBefore}",
			recovery, now(defaults), before(deficit))
		calc(unsecured, flow.UnsecuredLoss, money, "(1-{recovery})*{defaults}*{outstandingBefore}",
			recovery, now(defaults), before(outstanding))
		calc(protection, flow.Protection, money, "{defaults}*(1-{protectionDefault})^{year}*MAX(0,"+
			"{coverage}*{outstandingBefore}-MAX(0,{outstandingBefore}-(1-{recovery})*{deficitBefore}))",
			now(defaults), b.in(valuation.InProtectionDefault), now(year), b.position.coverage,
			before(outstanding), recovery, before(deficit))
		calc(adequacy, flow.Adequacy, money,
			"(1-{targetRecoveryRate})*{scaled}*(1-(1-{targetDefaultProbability})^{year})",
			b.in(valuation.InTargetRecoveryRate), now(scaled), b.in(valuation.InTargetDefaultProbability), now(year))
	}
}

// yearInputs writes a year's benefits and rates, and says where they came from.
func (b *builder) yearInputs(t int, money sheet.Format) {
	y, given, row := &b.years, valuation.CashFlow{}, b.years.zero+t
	if t <= len(b.c.CashFlows) {
		given = b.c.CashFlows[t-1]
	}
	y.Put(row, source, sheet.Text(b.Return.Where(valuation.InBenefits.ForYear(t)).String(),
		layout.Remark.Aligned(sheet.Right)))
	y.Put(row, benefits, sheet.Number(given.Benefits, layout.Input.As(money)))
	if b.Result.Position.Modelled {
		y.Put(row, source, sheet.Text("modelled", layout.Remark.Aligned(sheet.Right)))
		y.Put(row, benefits, computed(b.Result.Position.Years[t].Benefits, money))
	}
	y.Put(row, agreed, sheet.Number(given.AgreedContributions, layout.Input.As(money)))
	y.Put(row, spread, sheet.Cell{Kind: xlsx.Blank, Style: layout.Input})
	if given.CreditSpread != nil {
		y.Put(row, spread, sheet.Number(*given.CreditSpread, layout.Input.As(sheet.Percent3)))
	}
	rate := computed(b.Result.Position.Years[t].SpotRate, sheet.Percent3)
	switch rates := b.Result.Position.Rates; {
	case rates == valuation.FlatRate || rates == valuation.RiskFreeRate:
		rate = y.Echo(b.position.rate, layout.Figure)
	case rates == valuation.PublishedRates || given.SpotRate != nil:
		rate.Style = layout.Input.As(sheet.Percent3)
	}
	y.Put(row, spot, rate)
}

// probabilityCell is live where one figure holds for every year and employer.
func (b *builder) probabilityCell(p float64) sheet.Cell {
	y, style, blended := &b.years, layout.Figure.As(sheet.Percent3), b.Result.Simplified.Separate
	switch basis := b.c.Credit.Basis; {
	case basis == valuation.OwnBasis && !blended:
		return y.Calc(p, style, "{0}", b.in(valuation.InOwnDefaultProbability))
	case basis == valuation.StrengthBasis && !blended:
		return y.Calc(p, style, "{0}", b.simplified.pool.probability)
	case basis == valuation.RatingBasis && !blended:
		t := b.tables.get(valuation.DefaultProbabilityByRatingTable)
		return y.Calc(p, style, `INDEX({value},IF({creditRating}="",ROWS({value}),MATCH({creditRating},{labels},0)))`,
			t.cells, b.in(valuation.InCreditRating), t.labels) // the last row is for a sponsor with no rating
	case basis == valuation.SpreadBasis && !blended && !slices.ContainsFunc(b.c.CashFlows,
		func(f valuation.CashFlow) bool { return f.CreditSpread != nil }):
		return y.Calc(p, style, "MIN(1,{0}/(1-{1}))", b.in(valuation.InCreditSpread),
			b.in(valuation.InBondRecoveryRate))
	}
	return computed(p, sheet.Percent3)
}

// deficitCell is E(t) on the chosen path. Nothing is left after the last benefit.
func (b *builder) deficitCell(t int, value float64, style sheet.Style) sheet.Cell {
	y, position := &b.years, &b.position
	opening, before, left := b.cashFlow.opening, y.at(t-1, deficit), y.at(t, outstanding)
	cell := func(pattern string, refs ...sheet.Ref) sheet.Cell {
		return y.Calc(value, style, "IF({year}<{lastYear},"+pattern+",0)",
			append([]sheet.Ref{y.at(t, year), position.lastYear}, refs...)...)
	}
	switch b.c.Recovery.Path {
	case valuation.ConstantFunding:
		return cell("{opening}*{left}/{provisions}", opening, left, position.provisions)
	case valuation.SpreadToPayment:
		return cell("{opening}*SUMPRODUCT(({years}>{year})*{scaled}*(1-{year}/{years}))/{provisions}", opening,
			y.all(year), y.all(scaled), position.provisions)
	case valuation.LevelOverDuration:
		return cell("IF({year}<{duration},{opening}*PV({rate},{duration}-{year},1)/PV({rate},{duration},"+
			"1)/(1+{rate})^{year},0)", position.wholeDuration, opening, position.rate)
	case valuation.StraightLine:
		return cell("{opening}*MAX(0,1-{year}/{duration})", opening, position.wholeDuration)
	case valuation.WhenExhausted:
		return cell("MIN({before},{left})", before, left)
	case valuation.ShareOfDeficit:
		return cell("MIN({before}*(1-1/{spreading}),{left})", before, b.in(valuation.InDeficitSpreadingYears), left)
	case valuation.AgreedSchedule:
		return cell("MIN(MAX(0,{before}-IF({year}>{certain},{agreed}*{discount},0)),{left})", before,
			b.in(valuation.InCertainContributionYears), y.at(t, agreed), y.at(t, discount), left)
	default:
		return cell("{opening}", opening)
	}
}
