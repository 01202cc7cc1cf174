package result

import (
	"cmp"
	"math"
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/valuation"
)

// The judgements here are about the recovery plan.

// The shortest and longest terms that are asked for, in years.
const (
	ShortestAsk = 3
	LongestAsk  = 10
)

// IsMaterial holds for an amount above 2% of the provisions.
func (f Fund) IsMaterial(amount float64) bool {
	return meta.IsMaterial(amount, f.Result.Position.TechnicalProvisions)
}

// DeficitIsMaterial goes by the fund's own assets.
func (f Fund) DeficitIsMaterial() bool { return f.IsMaterial(f.Result.Plan.Deficit) }

// PlanKnown is false if nothing says what the employer pays. That is never taken for nothing.
func (f Fund) PlanKnown() bool { return f.Result.Plan.Payments != nil }

// PaysBeyondItsMeans reports whether the next payment towards a deficit is more than the employer can afford.
func (f Fund) PaysBeyondItsMeans() bool {
	plan := &f.Result.Plan
	return plan.Deficit > 0 && f.PlanKnown() && plan.Payments[1] > f.Result.Members.AffordableContribution*(1+1e-9)
}

// PlanNearlyClears reports whether a plan that never clears the deficit leaves little of it.
func (f Fund) PlanNearlyClears() bool {
	plan := &f.Result.Plan
	return plan.Years == nil && !f.IsMaterial(plan.Unfunded) && plan.Unfunded < plan.Deficit/2
}

// CashComesLate reports whether the covenant tests rule out a term whose payment is otherwise affordable.
func (f Fund) CashComesLate() bool {
	return f.Result.Plan.Deficit > 0 && slices.ContainsFunc(f.Result.Plan.Terms[:], func(t valuation.Term) bool {
		return !f.CanAfford(t.Years) && t.Contribution <= f.Result.Members.AffordableContribution
	})
}

// AffordsItsDividends reports whether the dividends, and not the earnings, set what the employer could afford.
func (f Fund) AffordsItsDividends() bool {
	dividends := f.Case.Recovery.Dividends
	return dividends != nil && *dividends > 0 && *dividends == f.Result.Members.AffordableContribution &&
		f.Case.Support.AffordableContribution == nil
}

// AskTopsUp reports whether the ask only fills the years in which the plan pays less. That is so where the ask has
// no term, and the plan starts at or above it: nobody would ask for those payments to be cut.
func (f Fund) AskTopsUp() bool {
	plan := &f.Result.Plan
	return plan.AskYears == nil && f.PlanKnown() && plan.AskContribution <= plan.Payments[1]
}

// FirstYearBelowAsk is 0 if the plan never pays less than the ask. It needs a known plan.
func (f Fund) FirstYearBelowAsk() int {
	plan := &f.Result.Plan
	return 1 + slices.IndexFunc(plan.Payments[1:], func(x float64) bool { return x < plan.AskContribution })
}

// PlanShape is how the payments run.
type PlanShape struct {
	// LastYear is that of the last payment, or 0. Endless is true if they go on for as long as is valued.
	LastYear int
	Endless  bool
	// Level is true if every payment is the first. Total is that of them all, not discounted.
	Level bool
	Total float64
}

// PlanShape needs a known plan.
func (f Fund) PlanShape() (s PlanShape) {
	payments := f.Result.Plan.Payments
	for t, x := range payments {
		if x > 0 {
			s.LastYear, s.Total = t, s.Total+x
		}
	}
	s.Endless = s.LastYear == len(payments)-1
	s.Level = !slices.ContainsFunc(payments[1:s.LastYear+1], func(x float64) bool { return x != payments[1] })
	return s
}

// PlanLength is a band of the years that a plan takes.
type PlanLength uint8

// The bands.
const (
	NoDeficit PlanLength = iota
	UpToFiveYears
	UpToTenYears
	UpToTwentyYears
	OverTwentyYears
	NeverClears
	PlanNotKnown
	PlanLengths
)

// PlanLength is the fund's band.
func (f Fund) PlanLength() PlanLength {
	switch plan := &f.Result.Plan; {
	case plan.Deficit == 0:
		return NoDeficit
	case !f.PlanKnown():
		return PlanNotKnown
	case plan.Years == nil:
		return NeverClears
	case *plan.Years <= 5:
		return UpToFiveYears
	case *plan.Years <= 10:
		return UpToTenYears
	case *plan.Years <= 20:
		return UpToTwentyYears
	}
	return OverTwentyYears
}

// CanAfford holds for a term no shorter than the ask's.
func (f Fund) CanAfford(years int) bool { return !longerThan(f.Result.Plan.AskYears, years) }

// YearsCharted are enough to show where the plan and the ask end, or that they do not.
func (f Fund) YearsCharted() int {
	const endless = 30
	switch plan := &f.Result.Plan; {
	case plan.Years != nil:
		return max(LongestAsk, *plan.Years)
	case f.PlanKnown() && f.PlanShape().Endless:
		return endless
	case f.PlanKnown():
		return max(LongestAsk, f.PlanShape().LastYear)
	}
	return LongestAsk
}

// LeftByPlan is the deficit after each year from 0, in today's money. It needs a known plan.
func (f Fund) LeftByPlan(years int) []float64 {
	return f.left(years, func(t int) float64 { return f.Result.Plan.Payments[t] })
}

// LeftByAsk is the same if the ask were paid.
func (f Fund) LeftByAsk(years int) []float64 {
	plan := &f.Result.Plan
	if f.AskTopsUp() {
		return f.left(years, func(t int) float64 { return max(plan.Payments[t], plan.AskContribution) })
	}
	return f.left(years, func(int) float64 { return plan.AskContribution })
}

func (f Fund) left(years int, payment func(year int) float64) []float64 {
	plan := &f.Result.Plan
	left := []float64{plan.Deficit}
	for t := 1; t <= years; t++ {
		left = append(left, max(0, left[t-1]-payment(t)*plan.DiscountFactors[t]))
	}
	return left
}

// PlanMoved reports whether a plan takes other years, or leaves visibly another amount. Both must be in the same units.
func PlanMoved(was, now Fund) bool {
	before, after := &was.Result.Plan, &now.Result.Plan
	return was.PlanKnown() != now.PlanKnown() || *cmp.Or(before.Years, new(-1)) != *cmp.Or(after.Years, new(-1)) ||
		math.Abs(after.Unfunded-before.Unfunded) > 0.01*before.Unfunded
}

// PlanWorsened reports whether it takes longer, or leaves more.
func PlanWorsened(was, now Fund) bool {
	before, after := &was.Result.Plan, &now.Result.Plan
	return PlanMoved(was, now) && was.PlanKnown() && now.PlanKnown() &&
		(after.Unfunded > before.Unfunded || (before.Years != nil && longerThan(after.Years, *before.Years)))
}

// longerThan takes nil for never.
func longerThan(years *int, limit int) bool { return years == nil || *years > limit }

func atLeast(x, threshold float64) bool { return meta.Round9(x) >= meta.Round9(threshold) }
