package result

import (
	"math"

	"sponsorbook/valuation"
)

// The judgements here are about the chance that the employer fails.

// Evidence is what that chance rests on.
type Evidence int

// The kinds of evidence.
const (
	Accounts Evidence = iota
	AccountsAndRating
	// DefaultHistory is how often companies of the employer's standing have failed.
	DefaultHistory
	// OwnView is a strength override or the fund's own probability.
	OwnView
)

// Evidence says what the chance of failure was judged from.
func (f Fund) Evidence() Evidence {
	switch basis := f.Case.Credit.Basis; {
	case basis == valuation.OwnBasis:
		return OwnView
	case basis != valuation.StrengthBasis && basis != valuation.CalibratedBasis && basis != valuation.AdjustedBasis:
		return DefaultHistory
	case f.Case.Support.StrengthOverride != 0:
		return OwnView
	case f.Case.Sponsor.Rating != valuation.Unrated && basis != valuation.AdjustedBasis:
		return AccountsAndRating
	}
	return Accounts
}

// InCrisis reports whether a very weak employer is judged on its accounts alone. Accounts cannot see a crisis, so
// its chance of failure may be much higher than they give.
func (f Fund) InCrisis() bool {
	return f.Evidence() == Accounts && f.Case.Sponsor.Rating == valuation.Unrated &&
		f.Result.Members.Adjusted.Strength == valuation.VeryWeak
}

// AgainstTypical says whether the ten-year chance is Higher or Lower than that of a company which fails at the
// base rate, or Neither.
func (f Fund) AgainstTypical() Direction {
	// The margins are where the rounded odds change.
	const decade, higher, lower = 10, 1.4, 0.835
	typical := 1 - math.Pow(1-f.Case.Parameters.BaseRate, decade)
	switch chance := f.Result.Members.TenYearFailureProbability; {
	case chance > higher*typical:
		return Higher
	case chance < lower*typical:
		return Lower
	}
	return Neither
}
