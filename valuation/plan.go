package valuation

import (
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// Plan says whether the employers pay enough (ours). Payments fall at the end of each year, and are discounted on
// the fund's curve. They allow for no further return, no new benefits and no expenses.
type Plan struct {
	// Deficit is against the fund's own assets.
	Deficit float64
	// Payments is the plan in force, by year from 1 to 100. It is nil if the plan is unknown. FromSchedule is true
	// if it is the agreed contributions.
	Payments     []float64
	FromSchedule bool
	// DiscountFactors are by year from 0 to 100.
	DiscountFactors []float64
	// Years is how long the plan takes. It is nil beyond 100, and Unfunded is then what those years leave.
	Years    *int
	Unfunded float64
	// AskYears is the shortest affordable term, and AskContribution the yearly payment. If ten years will not do,
	// the first is nil and the second is all that is affordable.
	AskYears        *int
	AskContribution float64
	// Terms are for 3, 5, 7 and 10 years.
	Terms [4]Term
	// Bound is the most that the employers must pay, or nil for no limit.
	Bound *float64
}

// Term is a level payment that clears the deficit, and the chance that the employer fails first.
type Term struct {
	Years                            int
	Contribution, FailureProbability float64
}

// within lets a sum that is short only by rounding count as enough.
const within = 1e-9

// discountFactors run to the longest recovery. Beyond the rates that are given, the last forward rate continues.
func (c *Case) discountFactors(p *Position) []float64 {
	discount := p.curve
	if len(discount) <= longestRecovery && p.Rates != FlatRate && p.Rates != RiskFreeRate {
		if longer, err := c.curveTo(longestRecovery); err == nil {
			discount = longer
		}
	}
	factors := make([]float64, longestRecovery+1)
	factors[0] = 1
	for t, last := 1, len(discount)-1; t < len(factors); t++ {
		factors[t] = factors[t-1] * discount[min(t, last)] / discount[min(t, last)-1]
	}
	return factors
}

// yearlyPayment is the employers' deficit contributions in a year, which stop when their plan ends.
func (c *Case) yearlyPayment(pool *Accounts, year int) float64 {
	if end := c.Recovery.Years; end != nil && float64(year) > *end {
		return 0
	}
	return pool.DeficitContributions
}

func (c *Case) givesContributions() bool {
	for k := range c.OtherSponsors {
		if s := &c.OtherSponsors[k]; s.Role == Employer && s.DeficitContributions != nil {
			return true
		}
	}
	return c.Sponsor.DeficitContributions != nil
}

// planInForce fills in the payments, and how far they go.
func (c *Case) planInForce(p *Position, pool *Accounts, factors []float64) Plan {
	r := Plan{Deficit: max(0, p.TechnicalProvisions-c.ownAssets(p)), DiscountFactors: factors, Bound: c.bound(),
		FromSchedule: c.hasAgreedContributions() && !c.Recovery.ScheduleSetAside}
	if !r.FromSchedule && !c.givesContributions() {
		return r
	}
	r.Payments = make([]float64, len(factors))
	paid := 0.0
	for t := range r.Payments {
		switch {
		case t == 0:
		case r.FromSchedule:
			r.Payments[t] = c.agreed(t)
		default:
			r.Payments[t] = c.yearlyPayment(pool, t)
		}
		paid += r.Payments[t] * factors[t]
		if r.Years == nil && paid >= r.Deficit*(1-within) {
			r.Years = new(t)
		}
	}
	if r.Years == nil {
		r.Unfunded = r.Deficit - paid
	}
	return r
}

// Level is the yearly payment that clears the deficit in so many years, from 1 to 100.
func (r *Plan) Level(years int) float64 { return r.Deficit / floats.Sum(r.DiscountFactors[1:years+1]) }

// ask finds the shortest term whose level payment is affordable, and by which the covenant tests have the cash.
func (r *Plan) ask(m *Members, covenant *Covenant) {
	const shortest, longest = 3, 10
	for k, years := range [...]int{shortest, 5, 7, longest} {
		r.Terms[k] = Term{years, r.Level(years), 1 - m.survival[years]}
	}
	if r.Deficit == 0 {
		r.AskYears = new(0)
		return
	}
	r.AskContribution = m.AffordableContribution
	for years := shortest; years <= longest; years++ {
		hasCash := covenant == nil || (covenant.YearsToRecover != nil && years >= *covenant.YearsToRecover)
		if hasCash && r.Level(years) <= m.AffordableContribution*(1+within) {
			r.AskYears, r.AskContribution = new(years), r.Level(years)
			return
		}
	}
}

// affordable must not depend on what the employers now pay. What they pay their owners out of earnings shows
// cash that could go to the fund.
func (c *Case) affordable(pool *Accounts, cashFlow float64) float64 {
	if given := c.Support.AffordableContribution; given != nil {
		return *given
	}
	spare := c.Parameters.CashFlowWeight * (cashFlow + pool.DeficitContributions)
	if n := c.Covenant.ReliabilityPeriod; n != nil {
		spare = stat.Mean(c.freeCashFlows(int(*n))[1:], nil) - c.Covenant.OtherUses
	}
	earned := pool.PrudentIncome - (pool.Service - pool.DeficitContributions)
	return max(0, spare, min(orZero(c.Recovery.Dividends), earned))
}
