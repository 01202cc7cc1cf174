package result

import (
	"slices"

	"sponsorbook/valuation"
)

// The judgements here need the covenant tests to have run.

// HeadroomDoubts are reasons not to take comfort from a positive headroom. The tests themselves ignore the chance
// of failure, and the order in which cash comes.
type HeadroomDoubts struct {
	// BuffersAlone is true if none of the employer's cash counts.
	BuffersAlone bool
	// CashRunsOut is the first year in which the employer is overdrawn, or 0.
	CashRunsOut int
	// MayNotLast is true if it is likely to fail, and not already overdrawn.
	MayNotLast bool
}

// HeadroomDoubts has none for a negative headroom.
func (f Fund) HeadroomDoubts() (doubts HeadroomDoubts) {
	const likelyToFail = 1.0 / 3
	tests := f.Result.Covenant
	if tests.Headroom < 0 {
		return doubts
	}
	overdrawn := func(y valuation.CovenantYear) bool { return f.Case.Covenant.LiquidAssets+y.SpareCash < 0 }
	doubts.BuffersAlone = tests.MaximumAffordable == 0 && tests.Deficit == 0
	doubts.CashRunsOut = max(0, slices.IndexFunc(tests.Years, overdrawn))
	doubts.MayNotLast = doubts.CashRunsOut == 0 && f.Result.Members.TenYearFailureProbability > likelyToFail
	return doubts
}

// ReachesLowDependency reports whether the employer's cash could meet that deficit in the years allowed.
func (f Fund) ReachesLowDependency() bool {
	tests := f.Result.Covenant
	return !longerThan(tests.YearsToLowDependency, int(tests.TargetYears))
}
