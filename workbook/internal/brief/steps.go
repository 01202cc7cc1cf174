package brief

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/result"
)

// steps words every next step, each with its reason and its figures.
func (d *describer) steps() (all []string) {
	var earlier []say.Message
	for _, a := range d.fund.Actions() {
		why, what := d.step(a)
		if d.detail >= withoutReasons && a != result.QuestionDividends || slices.Contains(earlier, why) {
			why = say.Message{}
		}
		earlier = append(earlier, why)
		all = append(all, d.paragraph(why, what))
	}
	return all
}

func (d *describer) step(a result.Action) (why, what say.Message) {
	switch a {
	case result.TakeAdvice:
		return atRisk.With(), takeAdvice.With()
	case result.CheckObligation:
		return lawDoesNotBind.With(), checkObligation.With()
	case result.AskForMore:
		return d.whyAsk(), d.whatToAsk()
	case result.SeekSecurity:
		return d.whySecurity(), seekSecurity.With()
	case result.QuestionDividends:
		wording := ownersGetMore
		if d.r.Plan.Payments[1] == 0 {
			wording = onlyOwnersGet
		}
		return wording.With(d.toThreeFigures("dividends", *d.c.Recovery.Dividends),
			d.toThreeFigures("paid", d.r.Plan.Payments[1])), askWhy.With()
	case result.ReduceRisk:
		return d.downsideUncovered(), reduceRisk.With(say.Rate("today", d.c.Risk.RiskyShare),
			say.Percent("share", *d.r.Covenant.SupportableRiskyShare, 0))
	case result.CheckSafetyNet:
		return why, d.fund.Rules().Check.With()
	case result.GetPlan:
		return why, getPlan.With(d.deficit())
	default:
		return why, getWindUpCost.With()
	}
}

func (d *describer) whyAsk() say.Message {
	plan, shape := &d.r.Plan, d.fund.PlanShape()
	switch {
	case shape.LastYear == 0:
		return nothingIsPaid.With()
	case plan.Years == nil && shape.Endless && !d.fund.IsMaterial(plan.Unfunded):
		return planTakesACentury.With()
	case plan.Years == nil:
		return planLeaves.With(d.leftUnpaid(plan))
	case shape.Level:
		return paymentWouldTake.With(d.toThreeFigures("paid", plan.Payments[1]), say.Count("years", *plan.Years))
	}
	return planWouldTake.With(say.Count("years", *plan.Years))
}

// whatToAsk gives no term where the employer's cash cannot clear the deficit in ten years.
func (d *describer) whatToAsk() say.Message {
	plan := &d.r.Plan
	amount, extends := d.asked("amount"), plan.AskContribution <= plan.Payments[1]
	switch {
	case d.fund.AskTopsUp() && d.fund.FirstYearBelowAsk() == 0:
		return say.Join(keepPaying.With(), tenYearsWillNotDo.With())
	case d.fund.AskTopsUp():
		return say.Join(extendWithoutTerm.With(amount, say.Count("year", d.fund.FirstYearBelowAsk())),
			tenYearsWillNotDo.With())
	case plan.AskYears == nil:
		return say.Join(askWithoutTerm.With(amount), tenYearsWillNotDo.With())
	case extends:
		return extendPlan.With(amount, say.Count("years", *plan.AskYears))
	}
	return askForMore.With(amount, say.Count("years", *plan.AskYears))
}

func (d *describer) whySecurity() say.Message {
	switch bound := d.r.Plan.Bound; d.fund.WhySecurity() {
	case result.BeyondBound:
		if *bound == 0 {
			return deficitNotOwed.With(d.deficit())
		}
		return deficitPartlyOwed.With(d.deficit(), d.toThreeFigures("limit", *bound))
	case result.BeyondCash:
		return deficitBeyondCash.With(d.deficit())
	case result.LikelyToFail:
		return mayFailFirst.With()
	case result.NoHeadroom:
		return d.downsideUncovered()
	default:
		return slowToLowDependency.With(say.Number("years", d.r.Covenant.TargetYears))
	}
}

func (d *describer) downsideUncovered() say.Message {
	return downsideLeaves.With(d.toPlanningFigures("gap", -d.r.Covenant.Headroom))
}

// stepNames are for a list or a table.
var stepNames = map[result.Action]*say.Wording{
	result.TakeAdvice: takeAdviceName, result.CheckObligation: checkObligationName, result.AskForMore: askForMoreName,
	result.SeekSecurity: seekSecurityName, result.QuestionDividends: questionDividendsName,
	result.ReduceRisk: reduceRiskName, result.CheckSafetyNet: checkSafetyNetName, result.GetPlan: getPlanName,
	result.GetWindUpCost: getWindUpCostName,
}

// StepNames lists some steps in a few words each.
func StepNames(p *say.Printer, steps ...result.Action) string {
	names := make([]string, len(steps))
	for k, a := range steps {
		names[k] = p.Words(stepNames[a])
	}
	return strings.Join(names, "; ")
}

// stepsChange names the steps that appear or go.
func (d *describer) stepsChange(now result.Fund) say.Message {
	appeared, gone := result.ActionsChanged(d.fund, now)
	var all []say.Message
	if len(appeared) > 0 {
		all = append(all, stepsAppear.With(say.Text("steps", StepNames(d.Printer, appeared...))))
	}
	if len(gone) > 0 {
		all = append(all, stepsGo.With(say.Text("steps", StepNames(d.Printer, gone...))))
	}
	return say.Join(all...)
}

// planChange says how long the plan takes, if that changes. Both funds must be in the same units.
func (d *describer) planChange(now result.Fund) say.Message {
	was, plan := &d.r.Plan, &now.Result.Plan
	left := d.leftUnpaid(plan)
	switch {
	case !now.PlanKnown() || !result.PlanMoved(d.fund, now):
		return say.Message{}
	case plan.Deficit == 0:
		return deficitGone.With()
	case now.PlanNearlyClears():
		return planThenNearly.With(left)
	case plan.Years == nil:
		return planThenLeaves.With(left)
	case was.Years == nil || *was.Years == 0:
		return planThenTakes.With(say.Count("count", *plan.Years))
	}
	return planTakesInstead.With(say.Count("count", *plan.Years), say.Count("was", *was.Years))
}
