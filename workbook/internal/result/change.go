package result

import (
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
		// The headroom says more exactly what the employer could afford.
		replaced := spot.Figure == Affordable && now.Covenant != nil
		if had && has && !replaced && float64(spot.Good)*(to-from) < 0 {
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
	// LikelierToFail is for one that needs no cash, though it raises the chance of failure.
	LikelierToFail
	NoCashNeeded
)

// RepairOf judges a scenario that was valued.
func RepairOf(base *valuation.Result, o *whatif.Outcome) Repair {
	switch {
	case o.Mitigation == nil:
		return BeyondRepair
	case *o.Mitigation > 0:
		return NeedsCash
	case slices.ContainsFunc(o.Findings, func(f whatif.Finding) bool { return f.Code == "not-measured" }):
		return HarmUnseen
	case o.Result.Members.TenYearFailureProbability > base.Members.TenYearFailureProbability+1e-9:
		return LikelierToFail
	}
	return NoCashNeeded
}
