package brief

import (
	"strconv"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/result"
)

// Plan is what trustees take to the employer.
type Plan struct {
	Title, Dated string
	// Conclusion says how far today's payments go, and what the employer could afford.
	Conclusion string
	// Left is the deficit by year, under today's plan and under the ask. It and the Terms are empty with no deficit.
	Left Chart
	// TermsHeading stands over a table with the TermColumns. Beside are the amounts to set the terms against.
	TermsHeading string
	TermColumns  [4]string
	Terms        []Term
	Beside       []Figure
	// Next has every step, and then its own text.
	Next      Answer
	Steps     []string
	LeavesOut Answer
}

// Term is one row of the table of terms.
type Term struct{ Years, Contribution, Affordable, Chance string }

// Plans tells of the recovery plan. It is nil if there is no deficit, and the summary has room for every step.
func Plans(p *say.Printer, valued *result.Record) *Plan {
	d := newDescriber(p, valued.Fund())
	steps := d.steps()
	if d.r.Plan.Deficit == 0 && len(steps) <= StepsInSummary {
		return nil
	}
	told := &Plan{Title: d.Words(isItPayingEnough), Conclusion: d.paragraph(d.payments(), d.means()),
		Dated: d.paragraph(planAt.With(say.Text("name", d.c.Scheme.Name), say.Date("date", d.c.Scheme.ValuationDate)),
			d.amountsAreIn()),
		Steps: steps, Next: d.ask(whatNext, lookAgain.With()),
		LeavesOut: d.ask(whatIsLeftOut, d.affordableRestsOn(), estimatesOnly.With()),
	}
	if d.r.Plan.Deficit == 0 {
		return told
	}
	told.Left, told.Beside = d.deficitLeft(), d.besideTerms()
	told.LeavesOut = d.ask(whatIsLeftOut, planLeavesOut.With(say.Percent("rate", d.r.Position.DiscountRate, 1)),
		d.pledgesLeftOut(), d.askRounding(), d.affordableRestsOn(), estimatesOnly.With())
	told.TermsHeading = d.Words(whatWouldClearIt)
	told.TermColumns = [4]string{d.Words(termLabel), d.Words(eachYearLabel), d.Words(withinMeansLabel),
		d.Words(failsFirstLabel)}
	for _, t := range d.r.Plan.Terms {
		within := "no"
		if d.fund.CanAfford(t.Years) {
			within = "yes"
		}
		told.Terms = append(told.Terms, Term{d.Words(someYears, say.Count("count", t.Years)), d.shown(t.Contribution),
			d.Term(say.OfChoice, within), d.Value(odds("", t.FailureProbability))})
	}
	return told
}

// payments says what the employer pays, and how far that goes. An unknown plan is never taken for nothing.
func (d *describer) payments() say.Message {
	plan := &d.r.Plan
	switch {
	case plan.Deficit == 0:
		return nothingToPayOff.With()
	case !d.fund.PlanKnown():
		return planUnknown.With(d.deficit())
	}
	shape, paid := d.fund.PlanShape(), d.toThreeFigures("paid", plan.Payments[1])
	var pays say.Message
	switch {
	case shape.LastYear == 0:
		return paysNothing.With(d.deficit())
	case !shape.Level:
		pays = paysBySchedule.With(d.toThreeFigures("total", shape.Total), say.Count("count", shape.LastYear))
	case shape.Endless:
		pays = paysAYear.With(paid)
	default:
		pays = paysForYears.With(paid, say.Count("count", shape.LastYear))
	}
	switch left, nearly := d.leftUnpaid(plan), d.fund.PlanNearlyClears(); {
	case plan.Years != nil:
		return say.Join(pays, clearsIn.With(d.deficit(), say.Count("count", *plan.Years)))
	case nearly && shape.Endless:
		return say.Join(pays, nearlyClearsAtLast.With(d.deficit(), left))
	case nearly:
		return say.Join(pays, nearlyClears.With(d.deficit(), left))
	default:
		return say.Join(pays, neverClears.With(d.deficit(), left))
	}
}

// leftUnpaid is in the deficit's precision where that shows it, so that it never prints as more than the deficit.
func (d *describer) leftUnpaid(plan *valuation.Plan) say.Arg {
	if p := d.fundsPrecision(); p.Round(plan.Unfunded) > 0 && plan.Unfunded > plan.Deficit/2 {
		return say.Named("left", p.Say(plan.Unfunded))
	}
	return d.toPlanningFigures("left", plan.Unfunded)
}

// means says what the employer could afford, and what it is bound to.
func (d *describer) means() say.Message {
	affordable := d.r.Members.AffordableContribution
	wording := couldAfford
	switch {
	case affordable == 0:
		wording = affordsNothing
	case d.fund.PaysBeyondItsMeans():
		wording = affordsOnly
	case d.fund.AffordsItsDividends():
		wording = affordsDividends
	}
	means := wording.With(d.toPlanningFigures("amount", affordable))
	if d.fund.CashComesLate() {
		means = say.Join(means, d.aside(cashComesLate.With()))
	}
	switch bound := d.r.Plan.Bound; {
	case bound == nil:
		return means
	case *bound == 0:
		return say.Join(means, notBoundToPay.With())
	default:
		return say.Join(means, paysUpTo.With(d.toThreeFigures("limit", *bound)))
	}
}

// askRounding explains why the ask may stand above its term's payment in the table.
func (d *describer) askRounding() say.Message {
	if d.r.Plan.AskYears == nil {
		return say.Message{}
	}
	return askRoundedUp.With()
}

func (d *describer) pledgesLeftOut() say.Message {
	if d.c.Assets.Contingent == 0 {
		return say.Message{}
	}
	return pledgesNotCounted.With(d.toThreeFigures("amount", d.c.Assets.Contingent))
}

func (d *describer) affordableRestsOn() say.Message {
	wording, share := meansFromEarnings, say.Rate("share", d.c.Parameters.CashFlowWeight)
	switch {
	case d.c.Support.AffordableContribution != nil:
		return meansAsGiven.With()
	case d.r.Covenant != nil:
		wording = meansFromForecast
	case d.c.Support.ExpectedCashFlow != nil:
		wording = meansFromCashFlow
	}
	var dividends say.Message
	if d.c.Recovery.Dividends != nil {
		dividends = meansFromDividends.With()
	}
	return say.Join(wording.With(share), dividends, meansUnseen.With())
}

func (d *describer) besideTerms() []Figure {
	all := []Figure{d.figure(Affordable, couldAffordLabel, d.shown(d.r.Members.AffordableContribution), say.Message{})}
	if d.fund.PlanKnown() {
		all = append(all, d.figure(PaidNextYear, paysNextYearLabel, d.shown(d.r.Plan.Payments[1]), say.Message{}))
	}
	if dividends := d.c.Recovery.Dividends; dividends != nil {
		all = append(all, d.figure(Dividends, dividendsLabel, d.shown(*dividends), say.Message{}))
	}
	return all
}

// deficitLeft has a series for the plan in force if it is known, and one for the ask if anything is affordable.
func (d *describer) deficitLeft() Chart {
	plan, years := &d.r.Plan, d.fund.YearsCharted()
	chart := Chart{Title: d.Words(deficitLeftTitle), Categories: yearsFromZero(years)}
	if d.fund.PlanKnown() {
		chart.Series = append(chart.Series, Series{d.Words(todaysPlanLabel), Uncovered, d.fund.LeftByPlan(years)})
	}
	amount := d.asked("amount")
	name := askWithoutTermLabel.With(amount)
	if plan.AskYears != nil {
		name = askLabel.With(amount, say.Count("years", *plan.AskYears))
	} else if d.fund.AskTopsUp() {
		name = askAtLeastLabel.With(amount)
	}
	if plan.AskContribution > 0 {
		chart.Series = append(chart.Series, Series{d.Say(name), SponsorSupport, d.fund.LeftByAsk(years)})
	}
	return chart
}

// PlanChange draws the deficit that is left under a fund's plan and under a scenario's. It has no series if neither
// has a deficit and a known plan.
func PlanChange(p *say.Printer, base, changed result.Fund) Chart {
	years := max(base.YearsCharted(), changed.YearsCharted())
	chart := Chart{Title: p.Words(deficitLeftTitle), Categories: yearsFromZero(years)}
	if base.PlanKnown() && base.Result.Plan.Deficit > 0 {
		chart.Series = append(chart.Series, Series{p.Words(todaysPlanLabel), Uncovered, base.LeftByPlan(years)})
	}
	if changed.PlanKnown() && changed.Result.Plan.Deficit > 0 {
		chart.Series = append(chart.Series, Series{changed.Scenario.Name, SponsorSupport, changed.LeftByPlan(years)})
	}
	return chart
}

func yearsFromZero(last int) (years []string) {
	for t := range last + 1 {
		years = append(years, strconv.Itoa(t))
	}
	return years
}
