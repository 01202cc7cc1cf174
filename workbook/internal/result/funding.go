package result

import "sponsorbook/valuation"

// The judgements here are about what the fund holds, and what its employer's support adds.

// WindUpKnown is false where the provisions only stand in for an insurer's price.
func (f Fund) WindUpKnown() bool { return f.Result.Members.Insolvency.CostKnown }

// IsWhole reports whether a share is 100%, but for the noise of binary fractions.
func IsWhole(share float64) bool { return share >= 1-1e-9 }

// visibleShare is the least difference between two shares that shows in whole percentages.
const visibleShare = 0.005

// ProtectionHelps reports whether the protection scheme would give members visibly more than they get without it.
func (f Fund) ProtectionHelps() bool {
	failed := &f.Result.Members.Insolvency
	return failed.WithProtection > failed.Today+visibleShare
}

// OwnShare is the share of the wind-up cost that the assets would pay.
func (f Fund) OwnShare() float64 {
	failed := &f.Result.Members.Insolvency
	return min(1, failed.Assets/failed.WindUpCost)
}

// EmployerAdds reports whether money from a failed employer and its guarantors would make a visible difference.
func (f Fund) EmployerAdds() bool {
	return f.Result.Members.Insolvency.Today-f.OwnShare() >= visibleShare
}

// Funding answers "is there enough in the fund?".
type Funding int

// The answers, from the worst.
const (
	// Short is below the provisions.
	Short Funding = iota
	// EnoughToday covers the provisions, with no employer that can be relied on behind it.
	EnoughToday
	// EnoughWithEmployer covers the provisions, but would need the employer on a wind-up.
	EnoughWithEmployer
	// EnoughToWindUp covers an insurer's price too.
	EnoughToWindUp
)

// Funding judges the assets against the provisions and the wind-up cost.
func (f Fund) Funding() Funding {
	switch support := f.Case.Support.Type; {
	case f.Result.Position.Shortfall > 0:
		return Short
	case f.WindUpKnown() && f.Result.Members.Insolvency.Shortfall == 0:
		return EnoughToWindUp
	case support == valuation.NoSupport || support == valuation.Conditional || f.InCrisis():
		return EnoughToday
	}
	return EnoughWithEmployer
}

// SupportCountsForNothing reports whether the employer is bound to nothing, and none of its support is recognised.
func (f Fund) SupportCountsForNothing() bool {
	support := f.Case.Support.Type
	return support == valuation.NoSupport ||
		(support == valuation.Conditional && f.Result.Simplified.RecognisedShare == 0)
}

// SupportUnaffordable reports whether the headline support is more than the employer could give.
func (f Fund) SupportUnaffordable() bool {
	return hasCode(f.Result.Findings, "support-exceeds-maximum")
}

// SupportIgnoresFailure reports whether the support is valued near the whole shortfall, though the employer is
// more likely than not to fail. The simplified method takes no account of a rating or an own probability.
func (f Fund) SupportIgnoresFailure() bool {
	r := f.Result
	return r.Members.TenYearFailureProbability > 0.5 && r.Headline.SponsorSupport > 0.75*r.Position.Shortfall &&
		r.Headline.Method == valuation.SimplifiedMethod
}

// HasOtherProtection reports whether a guarantor or a protection scheme stands behind the employer. The
// simulation's forecast counts neither.
func (f Fund) HasOtherProtection() bool {
	return f.Case.Protection.Coverage > 0 || len(f.Result.Members.Insolvency.Offers) > 0
}
