package result

import (
	"slices"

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
	case f.employerIsRated() && basis != valuation.AdjustedBasis:
		return AccountsAndRating
	}
	return Accounts
}

// employerIsRated follows the method: employers that are jointly liable have the principal's rating alone.
func (f Fund) employerIsRated() bool {
	isRated := func(s valuation.Sponsor) bool { return s.Role != valuation.Guarantor && s.Rating != valuation.Unrated }
	return f.Case.Sponsor.Rating != valuation.Unrated ||
		(f.Case.Support.Liability != valuation.Joint && slices.ContainsFunc(f.Case.OtherSponsors, isRated))
}

// InCrisis reports whether a very weak employer is judged on its accounts alone. Accounts cannot see a crisis, so
// its chance of failure may be much higher than they give.
func (f Fund) InCrisis() bool {
	evidence := f.Evidence()
	return (evidence == Accounts || evidence == AccountsAndRating) && f.Case.Sponsor.Rating == valuation.Unrated &&
		f.Result.Members.Adjusted.Strength == valuation.VeryWeak
}

// AssumesADeficit reports whether the chance of failure is much higher for a deficit that the fund does not have.
func (f Fund) AssumesADeficit() bool {
	adjusted, evidence := &f.Result.Members.Adjusted, f.Evidence()
	return (evidence == Accounts || evidence == AccountsAndRating) && adjusted.Exposure > f.Result.Position.Shortfall &&
		adjusted.Strength >= f.Result.Simplified.Pool.MatrixStrength+2
}
