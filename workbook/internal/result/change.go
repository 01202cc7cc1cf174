package result

import (
	"cmp"
	"math"
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// The judgements here are about what a scenario or a year has changed. Both results must be in the same units.

// Move is a figure before and after.
type Move struct {
	*Figure
	From, To float64
}

// Worsened lists the figures of [Advice] that moved the wrong way.
func Worsened(was, now *valuation.Result) (all []Move) {
	for _, spot := range Advice.Figures() {
		from, had := spot.In(was)
		to, has := spot.In(now)
		if had && has && float64(spot.Good)*(to-from) < 0 {
			all = append(all, Move{spot.Figure, from, to})
		}
	}
	return all
}

// Repair is what it would take to put a scenario right.
type Repair int

// The kinds of repair.
const (
	// BeyondRepair is for a scenario that no payment would put right.
	BeyondRepair Repair = iota
	NeedsCash
	// HarmUnseen is for a scenario that needs no cash only because the figures do not see all of it.
	HarmUnseen
	// NeedsDuration is for one that raises the chance of failure, in a fund with no security to measure that by.
	NeedsDuration
	// OtherwiseWorse is for one that needs no cash, though it raises the chance of failure or lengthens the plan.
	OtherwiseWorse
	NoCashNeeded
)

// RepairOf judges a scenario that was valued.
func RepairOf(base Fund, o *whatif.Outcome) Repair {
	likelier := o.Result.Members.TenYearFailureProbability > base.Result.Members.TenYearFailureProbability+1e-9
	appeared, _ := ActionsChanged(base, Under(o))
	switch {
	case o.Mitigation == nil:
		return BeyondRepair
	case *o.Mitigation > 0:
		return NeedsCash
	case likelier && o.Result.Members.Security == nil:
		return NeedsDuration
	case slices.ContainsFunc(o.Findings, func(f whatif.Finding) bool { return f.Code == "not-measured" }),
		dividendsOf(o.Case) > dividendsOf(base.Case):
		return HarmUnseen
	case likelier || len(appeared) > 0 || PlanWorsened(base, Under(o)):
		return OtherwiseWorse
	}
	return NoCashNeeded
}

// dividendsOf are a yearly figure, which a scenario can raise without taking anything from the net assets.
func dividendsOf(c *valuation.Case) float64 { return *cmp.Or(c.Recovery.Dividends, new(0.0)) }

// Unmeasured reports whether a mitigation of 0 says only that the figures cannot see the harm.
func (r Repair) Unmeasured() bool { return r == HarmUnseen || r == NeedsDuration }

// Moves reports whether a figure differs between any of some funds.
func (f *Figure) Moves(funds []Fund) bool {
	return slices.ContainsFunc(funds, func(other Fund) bool {
		return math.Abs(f.Of(other).Number-f.Of(funds[0]).Number) > 1e-9
	})
}
