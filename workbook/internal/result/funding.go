package result

import (
	"sponsorbook/internal/country"
	"sponsorbook/valuation"
)

// The judgements here are about what the fund holds, and what its employer's support adds.

// WindUpKnown is false where the provisions only stand in for an insurer's price.
func (f Fund) WindUpKnown() bool { return f.Result.Members.Insolvency.CostKnown }

// WindUpDoubted is true of a cost that was typed and is not believed. No share of it says anything.
func (f Fund) WindUpDoubted() bool { return !f.WindUpKnown() && f.Case.Liabilities.WindUpCost != nil }

// IsWhole reports whether a share is 100%, but for the noise of binary fractions.
func IsWhole(share float64) bool { return share >= 1-1e-9 }

// visibleShare is the least difference between two shares that shows in whole percentages.
const visibleShare = 0.01

// FloorKind is what the floor rests on, and so how it may be put.
type FloorKind int

// The kinds.
const (
	// FundPaysAll and FundPaysPart are the fund's own assets against a known cost.
	FundPaysAll FloorKind = iota
	FundPaysPart
	// BeforeSafetyNet is the same, where a safety net exists and is not valued.
	BeforeSafetyNet
	// FundAtMost is against the provisions, since the cost is not known. With CostUnknown the assets cover those,
	// or the cost that was typed is in doubt.
	FundAtMost
	CostUnknown
	FromSafetyNet
	// IfCovered is from a safety net that pays in full, but may not cover the fund.
	IfCovered
)

// FloorKind judges the floor.
func (f Fund) FloorKind() FloorKind {
	floor := &f.Result.Members.Floor
	fromNet := floor.SafetyNet != nil && *floor.SafetyNet > 0 && *floor.SafetyNet >= floor.FundAlone
	switch {
	case !floor.Exposed:
		return FundPaysAll
	case fromNet && floor.FromRules && f.Rules().IfCovered != nil:
		return IfCovered
	case fromNet:
		return FromSafetyNet
	case f.WindUpKnown() && floor.SafetyNet == nil && f.Rules().NotValued != nil:
		return BeforeSafetyNet
	case f.WindUpKnown():
		return FundPaysPart
	case IsWhole(floor.FundAlone) || f.WindUpDoubted():
		return CostUnknown
	}
	return FundAtMost
}

// MightGetMore reports whether money from the employer, its guarantors and pledged assets might visibly beat the floor.
func (f Fund) MightGetMore() bool {
	return !f.WindUpDoubted() && f.Result.Members.Insolvency.Today-f.Result.Members.Floor.Share >= visibleShare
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

// Funding judges the fund's own assets against the provisions and the wind-up cost.
func (f Fund) Funding() Funding {
	// A fund with this much hardly rests on its employer.
	const ample = 1.5
	floor := &f.Result.Members.Floor
	switch support := f.Case.Support.Type; {
	case f.Result.Plan.Deficit > 0:
		return Short
	case !floor.Exposed:
		return EnoughToWindUp
	case support == valuation.NoSupport || support == valuation.Conditional || f.InCrisis() || f.ObligationUnknown(),
		floor.OwnAssets >= ample*f.Result.Position.TechnicalProvisions:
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
	return f.Result.Members.Insolvency.Coverage > 0 || len(f.Result.Members.Insolvency.Offers) > 0
}

// Rules are those of the fund's country.
func (f Fund) Rules() *country.Rules { return country.RulesOf(f.Result.Members.Floor.Rules) }

// ObligationUnknown holds where the law does not bind the employer, and the fund has not said what does.
func (f Fund) ObligationUnknown() bool {
	return f.Rules().ByContractOnly && f.Case.Support.Type == valuation.Unlimited && !f.Case.Support.TypeTyped
}
