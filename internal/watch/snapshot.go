// Package watch sets a fund's latest return against an earlier one, and says what a supervisor should look at and ask
// (ours). It knows nothing of files, nor of how two returns are found to be one fund's.
package watch

import (
	"math"
	"time"

	"sponsorbook/valuation"
)

// Day counts from 1 January 1970.
type Day int32

const secondsInADay = 24 * 60 * 60

// DayOf takes a date at midnight UTC.
func DayOf(date time.Time) Day { return Day(date.Unix() / secondsInADay) }

// Date is at midnight UTC.
func (d Day) Date() time.Time { return time.Unix(int64(d)*secondsInADay, 0).UTC() }

// Snapshot is the little that is kept of a return, so that hundreds of thousands fit in memory. Amounts are in whole
// units of the currency. A figure that the return does not have is NaN. The sponsor's are those of the Inputs sheet.
type Snapshot struct {
	Currency string

	Assets, Provisions, Unfunded, Headroom, ExpectedLoss                   float64
	NetAssets, EBITDA, SecuredDebt, TotalAssets, Contributions, WindUpCost float64
	// Failure is the chance of it within a year. Unmet is the share of a wind-up that the fund's own assets lack.
	Failure, TenYearFailure, Floor, Unmet float64

	Day              Day
	rating, strength int8
	// Override and OwnBasis are true where the fund chose its own chance of failure.
	Exposed, Override, OwnBasis bool
}

// Of takes a snapshot of a valued return.
func Of(c *valuation.Case, r *valuation.Result) Snapshot {
	// usualWindUp stands for a cost that is not known, as a multiple of the provisions.
	const usualWindUp = 1.25
	size, m := c.Scheme.Units.Size(), &r.Members
	given := func(x *float64) float64 {
		if x == nil {
			return math.NaN()
		}
		return *x * size
	}
	cost := m.Insolvency.WindUpCost
	if !m.Insolvency.CostKnown {
		cost = usualWindUp * r.Position.TechnicalProvisions
	}
	s := Snapshot{
		Currency: c.Scheme.Currency, Day: DayOf(c.Scheme.ValuationDate),
		Assets: r.Position.Assets * size, Provisions: r.Position.TechnicalProvisions * size,
		Unfunded: r.Plan.Unfunded * size, Headroom: math.NaN(), ExpectedLoss: math.NaN(),
		NetAssets: c.Sponsor.NetAssets * size, EBITDA: c.Sponsor.EBITDA * size,
		SecuredDebt: given(c.Support.SecuredDebt), TotalAssets: given(c.Support.TotalAssets),
		Contributions: given(c.Sponsor.DeficitContributions), WindUpCost: given(c.Liabilities.WindUpCost),
		Failure: m.FailureProbability, TenYearFailure: m.TenYearFailureProbability, Floor: m.Floor.Share,
		Unmet:  1 - max(0, m.Floor.OwnAssets)/cost,
		rating: int8(c.Sponsor.Rating), strength: int8(r.Simplified.Pool.Strength),
		Exposed: m.Floor.Exposed, Override: c.Support.StrengthOverride != 0,
		OwnBasis: c.Credit.Basis == valuation.OwnBasis,
	}
	if r.Covenant != nil {
		s.Headroom = r.Covenant.Headroom * size
	}
	if m.Security != nil {
		s.ExpectedLoss = m.Security.ExpectedLoss * size
	}
	return s
}

// Funding is the funding ratio.
func (s *Snapshot) Funding() float64 { return s.Assets / s.Provisions }

// Shortfall is at least 0.
func (s *Snapshot) Shortfall() float64 { return max(0, s.Provisions-s.Assets) }

// Rating has no modifier.
func (s *Snapshot) Rating() valuation.Rating { return valuation.Rating(s.rating) }

// Strength is the simplified method's.
func (s *Snapshot) Strength() valuation.Strength { return valuation.Strength(s.strength) }
