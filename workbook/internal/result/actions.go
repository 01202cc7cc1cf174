package result

import (
	"cmp"

	"gonum.org/v1/gonum/floats"

	"sponsorbook/valuation"
)

// Action is a next step for the trustees to consider. It is a conclusion, and no doubt about the inputs.
type Action string

// The actions, from the most pressing.
const (
	TakeAdvice        Action = "take-advice"
	CheckObligation   Action = "check-obligation"
	AskForMore        Action = "ask-for-more"
	SeekSecurity      Action = "seek-security"
	QuestionDividends Action = "question-dividends"
	ReduceRisk        Action = "reduce-risk"
	CheckSafetyNet    Action = "check-safety-net"
	GetPlan           Action = "get-plan"
	GetWindUpCost     Action = "get-wind-up-cost"
)

// AllActions is in that order.
var AllActions = [...]Action{TakeAdvice, CheckObligation, AskForMore, SeekSecurity, QuestionDividends, ReduceRisk,
	CheckSafetyNet, GetPlan, GetWindUpCost}

// ActionSet holds a fund's actions in little room.
type ActionSet uint16

// ActionSet has those that apply.
func (f Fund) ActionSet() (set ActionSet) {
	for k, a := range AllActions {
		if f.calls(a) {
			set |= 1 << k
		}
	}
	return set
}

// List is in the order of [AllActions].
func (s ActionSet) List() (all []Action) {
	for k, a := range AllActions {
		if s&(1<<k) != 0 {
			all = append(all, a)
		}
	}
	return all
}

// Actions lists those that apply.
func (f Fund) Actions() []Action { return f.ActionSet().List() }

func (f Fund) calls(a Action) bool {
	const alarming = 0.04
	r, plan, floor := f.Result, &f.Result.Plan, &f.Result.Members.Floor
	switch a {
	case TakeAdvice:
		return floor.Exposed &&
			(atLeast(r.Members.FailureProbability, alarming) || f.Case.Sponsor.Rating == valuation.CCC)
	case CheckObligation:
		return floor.Exposed && f.ObligationUnknown()
	case AskForMore:
		return f.DeficitIsMaterial() && f.PlanKnown() && f.couldPayMore()
	case SeekSecurity:
		return f.WhySecurity() != NoSecurityNeeded
	case QuestionDividends:
		dividends := f.Case.Recovery.Dividends
		return f.DeficitIsMaterial() && f.PlanKnown() && longerThan(plan.Years, ShortestAsk) && dividends != nil &&
			*dividends > plan.Payments[1]
	case ReduceRisk:
		return r.Covenant != nil && r.Covenant.Headroom < 0 && r.Covenant.SupportableRiskyShare != nil
	case CheckSafetyNet:
		return floor.Exposed && f.Rules().NeedsChecking && (floor.SafetyNet == nil || floor.FromRules)
	case GetPlan:
		return f.DeficitIsMaterial() && !f.PlanKnown()
	case GetWindUpCost:
		return !f.WindUpKnown() && !f.Rules().NoBuyOut
	}
	return false
}

// couldPayMore holds if the plan never gets there, or if the ask is both quicker and clearly more.
func (f Fund) couldPayMore() bool {
	const clearlyMore = 1.1
	plan := &f.Result.Plan
	term := *cmp.Or(plan.AskYears, new(LongestAsk))
	factors := plan.DiscountFactors[1 : term+1]
	mean := floats.Dot(plan.Payments[1:term+1], factors) / floats.Sum(factors)
	return (f.IsMaterial(plan.Unfunded) && plan.AskContribution > 0) ||
		(longerThan(plan.Years, term) && plan.AskContribution > clearlyMore*mean)
}

// SecurityReason is why security or a guarantee is worth seeking.
type SecurityReason int

// The reasons. The first that holds is given.
const (
	NoSecurityNeeded SecurityReason = iota
	// BeyondBound is for a deficit that the employer is not bound to meet in full, and BeyondCash for one that
	// its cash cannot clear in ten years.
	BeyondBound
	BeyondCash
	LikelyToFail
	// NoHeadroom is for a shortage that less risk would not cure.
	NoHeadroom
	SlowToLowDependency
)

// WhySecurity finds no need where members would already get everything on a failure.
func (f Fund) WhySecurity() SecurityReason {
	const likely = 0.02
	m, plan, tests := &f.Result.Members, &f.Result.Plan, f.Result.Covenant
	switch {
	case f.WindUpKnown() && IsWhole(m.Insolvency.Today):
		return NoSecurityNeeded
	case f.DeficitIsMaterial() && plan.Bound != nil && plan.Deficit > *plan.Bound:
		return BeyondBound
	case f.DeficitIsMaterial() && plan.AskYears == nil:
		return BeyondCash
	case m.Floor.Exposed && atLeast(m.FailureProbability, likely):
		return LikelyToFail
	case tests != nil && tests.Headroom < 0 && tests.SupportableRiskyShare == nil:
		return NoHeadroom
	case tests != nil && !f.ReachesLowDependency():
		return SlowToLowDependency
	}
	return NoSecurityNeeded
}

// ActionsChanged are the steps that one valuation has and the other lacks.
func ActionsChanged(was, now Fund) (appeared, gone []Action) {
	for _, a := range AllActions {
		if before, after := was.calls(a), now.calls(a); after && !before {
			appeared = append(appeared, a)
		} else if before && !after {
			gone = append(gone, a)
		}
	}
	return appeared, gone
}
