package report

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/result"
)

// planCells are those that the Recovery plan sheet repeats.
type planCells struct {
	deficit, ask sheet.Ref
	// years and terms are the first lines of their tables. last is the last year in the first.
	years, terms sheet.Ref
	last         int
}

// The columns of the plan's table of years.
const (
	planYear = iota
	planDiscount
	planPayment
	leftByPlan
	leftByAsk
)

func (c *planCells) at(t, column int) sheet.Ref { return c.years.Move(t, column) }

// level is the yearly payment over a term that may be asked for.
func (c *planCells) level(years int) sheet.Ref { return c.terms.Move(years-result.ShortestAsk, 1) }

func (b *builder) fund() result.Fund { return result.Fund{Case: b.c, Result: b.Result} }

// planAudit is for a fund with a deficit. The answers stand above the table of years that they sum.
func (b *builder) planAudit() {
	a := b.newAudit(auditPlan, "Is the employer paying enough?", "Our own method. Payments fall at the end of each "+
		"year, and allow for no return above the discount rate, no new benefits and no expenses.")
	r, cells := &b.Result.Plan, &b.plan
	// linesAbove are those of the sections before the table's first year.
	const linesAbove = 23
	cells.years, cells.last = a.Ref(a.Row+linesAbove, 1), b.fund().YearsCharted()
	if b.fund().PlanKnown() && r.Years == nil {
		cells.last = max(cells.last, b.fund().PlanShape().LastYear)
	}
	a.Heading("The plan in force")
	cells.deficit = a.key("Deficit", r.Deficit, b.money(), "The provisions less the fund's own assets.",
		"MAX(0,{0}-{1})", b.position.provisions, b.position.own)
	b.planYearsLines(a)
	b.termLines(a)
	a.Heading("Year by year, in " + b.unit + ". What is left is in today's money")
	a.Header("Year", "Discount factor", "The plan pays", "Left by the plan", "Left by the ask")
	b.planYears(a)
}

func (b *builder) planYearsLines(a audit) {
	const years, left = "Years that the plan takes", "Left by the plan"
	r, cells := &b.Result.Plan, &b.plan
	switch {
	case !b.fund().PlanKnown():
		unknown := sheet.Text("not known", layout.Computed)
		a.put(years, unknown, "", "No contributions are given.")
		a.put(left, unknown, "", "")
		return
	case r.Years == nil:
		a.put(years, overAHundred, "years", "")
	default:
		a.key(years, float64(*r.Years), wholeTerm, "Those that start with a deficit.",
			"SUMPRODUCT(--({left}>{tolerance}*{deficit}))", down(cells.at(0, leftByPlan), cells.last+1),
			b.tables.tolerance, cells.deficit)
	}
	a.calc(left, r.Unfunded, b.money(), "After 100 years at most.", "IF({left}>{tolerance}*{deficit},{left},0)",
		cells.at(cells.last, leftByPlan), b.tables.tolerance, cells.deficit)
}

// termLines find the shortest affordable term.
func (b *builder) termLines(a audit) {
	r, cells := &b.Result.Plan, &b.plan
	a.Heading("The terms, in " + b.unit + " a year")
	cells.terms = a.Header("Years", "Level payment", "Affordable (1)", "Fails first").Move(1, 0)
	condition := a.Formula("<={0}*(1+{1})", b.members.affordable, b.tables.tolerance)
	for n := result.ShortestAsk; n <= result.LongestAsk; n++ {
		years, level, affordable := a.Ref(a.Row, 1).Relative(), a.Ref(a.Row, 2).Relative(), 0.0
		if b.fund().CanAfford(n) {
			affordable = 1
		}
		test := a.Formula("{0}", level) + condition
		if b.Result.Covenant != nil {
			test = "AND(" + test + a.Formula(",ISNUMBER({0}),{1}>={0})", b.covenant.yearsToRecover, years)
		}
		a.Line(sheet.Number(float64(n), layout.Input.Aligned(sheet.Left)),
			a.Calc(r.Level(n), layout.Figure.As(b.amount), `{deficit}/SUMIF({years},"<="&{term},{discount})`,
				cells.deficit, down(cells.at(1, planYear), cells.last), years,
				down(cells.at(1, planDiscount), cells.last)),
			a.Calc(affordable, layout.Figure, "IF("+test+",1,0)"), b.failsFirst(a, n, years))
	}
	column := func(k int) sheet.Ref { return down(cells.terms.Move(0, k), result.LongestAsk-result.ShortestAsk+1) }
	const name, why = "Years to ask for", "The shortest affordable term. With the covenant tests, no less than their " +
		"years to recover."
	a.Heading("What to ask for")
	if r.AskYears == nil {
		a.put(name, sheet.Text("over 10", layout.Computed), "years", why)
	} else {
		a.key(name, float64(*r.AskYears), wholeTerm, why, "INDEX({0},MATCH(1,{1},0))", column(0), column(2))
	}
	cells.ask = a.key("Contribution to ask for", r.AskContribution, b.yearly(),
		"That term's, or all that is affordable.", "IF(SUM({1})=0,{2},INDEX({0},MATCH(1,{1},0)))", column(1),
		column(2), b.members.affordable)
}

// failsFirst is blank but for the terms that readers are shown.
func (b *builder) failsFirst(a audit, n int, years sheet.Ref) sheet.Cell {
	for _, t := range b.Result.Plan.Terms {
		if p := b.membersChance(); t.Years == n && !p.IsZero() {
			return a.Calc(t.FailureProbability, layout.Figure.As(chance.format), "1-(1-{0})^{1}", p, years)
		} else if t.Years == n {
			return computed(t.FailureProbability, chance.format)
		}
	}
	return noFigureCell
}

func (b *builder) planYears(a audit) {
	cells, fund, money := &b.plan, b.fund(), layout.Figure.As(b.amount)
	byPlan, byAsk := []float64(nil), fund.LeftByAsk(cells.last)
	if fund.PlanKnown() {
		byPlan = fund.LeftByPlan(cells.last)
	}
	for t := 0; t <= cells.last; t++ {
		left := func(values []float64, column int, payment sheet.Ref) sheet.Cell {
			switch {
			case values == nil:
				return noFigureCell
			case t == 0:
				return a.Echo(cells.deficit, money)
			}
			return a.Calc(values[t], money, "MAX(0,{before}-{payment}*{discount})", cells.at(t-1, column).Relative(),
				payment, cells.at(t, planDiscount).Relative())
		}
		paid := cells.at(t, planPayment).Relative()
		asked := left(byAsk, leftByAsk, cells.ask)
		if t > 0 && fund.AskTopsUp() { // the plan's larger payments stay
			asked = a.Calc(byAsk[t], money, "MAX(0,{before}-MAX({paid},{ask})*{discount})",
				cells.at(t-1, leftByAsk).Relative(), paid, cells.ask, cells.at(t, planDiscount).Relative())
		}
		a.Line(sheet.Number(float64(t), layout.Figure.Aligned(sheet.Left)), b.planDiscountCell(a, t),
			b.planPaymentCell(a, t), left(byPlan, leftByPlan, paid), asked)
	}
}

// planDiscountCell is a value where the curve has been continued beyond the last benefit.
func (b *builder) planDiscountCell(a audit, t int) sheet.Cell {
	value, style := b.Result.Plan.DiscountFactors[t], layout.Figure.As(sheet.Decimal6)
	switch rates := b.Result.Position.Rates; {
	case rates == valuation.FlatRate || rates == valuation.RiskFreeRate:
		return a.Calc(value, style, "(1+{0})^(-{1})", b.position.rate, b.plan.at(t, planYear).Relative())
	case t > 0 && t <= b.years.last:
		return a.Calc(value, style, "{0}", b.years.at(t, discount))
	}
	return computed(value, sheet.Decimal6)
}

func (b *builder) planPaymentCell(a audit, t int) sheet.Cell {
	r := &b.Result.Plan
	switch {
	case t == 0 || r.Payments == nil:
		return noFigureCell
	case !r.FromSchedule:
		return a.Calc(r.Payments[t], layout.Figure.As(b.amount), "IF({year}>MIN({year},{end}),0,{paid})",
			b.plan.at(t, planYear).Relative(), b.in(valuation.InRecoveryPlanYears), b.simplified.accounts.contributions)
	case t <= b.years.last:
		return a.Calc(r.Payments[t], layout.Figure.As(b.amount), "{0}", b.years.at(t, agreed))
	}
	return sheet.Number(r.Payments[t], layout.Input.As(b.amount))
}
