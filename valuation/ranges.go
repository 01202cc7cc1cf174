package valuation

import (
	"fmt"
	"math"
)

// The largest case that is valued.
const (
	MaxYears    = 150
	MaxSponsors = 10_000
)

// Range is the set of values that a numeric input may take.
type Range struct {
	Min, Max float64
	// OpenMin and OpenMax exclude the bound itself.
	OpenMin, OpenMax bool
	Whole            bool
	// Percent is true of a fraction that people write as a percentage.
	Percent bool
}

// largestAmount is beyond any currency, and keeps sums of squares finite.
const largestAmount = 1e18

var (
	signedAmount   = Range{Min: -largestAmount, Max: largestAmount}
	unsignedAmount = Range{Max: largestAmount}
	positiveAmount = Range{Max: largestAmount, OpenMin: true}
	interestRate   = Range{Min: -0.05, Max: 0.25, Percent: true}
	creditSpread   = Range{Max: 0.5, Percent: true}
	fraction       = Range{Max: 1, Percent: true}
	positiveShare  = Range{Max: 1, OpenMin: true, Percent: true}
	probability    = Range{Max: 1, OpenMax: true, Percent: true}
	correlation    = Range{Min: -1, Max: 1}
	speed          = Range{Min: 0.01, Max: 2}
	wholeYears     = Range{Min: 1, Max: 50, Whole: true}
)

// Contains reports whether x is allowed.
func (r Range) Contains(x float64) bool {
	return x >= r.Min && x <= r.Max && (!r.OpenMin || x != r.Min) && (!r.OpenMax || x != r.Max) &&
		(!r.Whole || x == math.Trunc(x))
}

// String gives the range in words, such as "from 0% to under 100%".
func (r Range) String() string {
	switch r {
	case signedAmount:
		return "any amount"
	case unsignedAmount:
		return "0 or more"
	case positiveAmount:
		return "above 0"
	}
	low, high := plain(r.Min), plain(r.Max)
	if r.Percent {
		low, high = percent(r.Min), percent(r.Max)
	}
	switch {
	case r.Whole:
		return "a whole number from " + low + " to " + high
	case r.OpenMin:
		return "above " + low + " and at most " + high
	case r.OpenMax:
		return "from " + low + " to under " + high
	}
	return "from " + low + " to " + high
}

// Explain says why the named input cannot be x, and what was probably meant.
func (r Range) Explain(input string, x float64) string {
	switch {
	case !(math.Abs(x) <= largestAmount):
		return fmt.Sprintf("%s is %g, which is not a usable figure. Correct it.", input, x)
	case r.Percent && r.Contains(x/100):
		return fmt.Sprintf("%s is %s, that is %s, but must be %s. If you mean %s%%, type it with the %% sign.",
			input, plain(x), percent(x), r, plain(x))
	case r.Max == largestAmount && x < 0:
		return fmt.Sprintf("%s is %s, but must be %s. Type a cost or a liability without its minus sign.", input, plain(x), r)
	case r.Percent:
		return fmt.Sprintf("%s is %s, but must be %s. Correct it.", input, percent(x), r)
	}
	return fmt.Sprintf("%s is %s, but must be %s. Correct it.", input, plain(x), r)
}

// RangeOf gives the range of the numeric input with this template label.
func RangeOf(input string) (Range, bool) {
	for _, n := range everyNumber {
		if n.input == input {
			return n.allowed, true
		}
	}
	return Range{}, false
}

var everyNumber = append(append(new(Case).numbers(), new(Sponsor).numbers()...), new(CashFlow).numbers()...)

// number is a numeric input, its value if it was given, and its range.
type number struct {
	input   string
	value   *float64
	allowed Range
}

func (f *findings) checkRanges(at Place, numbers []number) {
	for _, n := range numbers {
		if n.value != nil && !n.allowed.Contains(*n.value) {
			at.Input = n.input
			f.refuseAt(at, n.allowed.Explain(n.input, *n.value))
		}
	}
}

func (c *Case) numbers() []number {
	whole := func(n int) *float64 { return new(float64(n)) }
	return []number{
		{"Financial assets", &c.Assets.Financial, unsignedAmount},
		{"Contingent assets", &c.Assets.Contingent, unsignedAmount},
		{"Other assets", &c.Assets.Other, unsignedAmount},
		{"Other liabilities", &c.Assets.OtherLiabilities, unsignedAmount},
		{"Technical provisions", c.Liabilities.TechnicalProvisions, positiveAmount},
		{"Risk margin", &c.Liabilities.RiskMargin, unsignedAmount},
		{"Discount rate", c.Liabilities.DiscountRate, interestRate},
		{"Duration", c.Liabilities.Duration, Range{Max: 100, OpenMin: true}},
		{"Ultimate forward rate", c.Liabilities.UltimateForwardRate, interestRate},
		{"Convergence speed", &c.Liabilities.ConvergenceSpeed, speed},
		{"Expected return", c.Liabilities.ExpectedReturn, interestRate},
		{"Support limit", c.Support.Limit, unsignedAmount},
		{"Discretion factor", c.Support.DiscretionFactor, fraction},
		{"Minimum annual contribution", &c.Support.MinimumContribution, unsignedAmount},
		{"Maximum annual contribution", c.Support.MaximumContribution, positiveAmount},
		{"Maximum sponsor support", c.Support.Maximum, unsignedAmount},
		{"Expected sponsor cash flow", c.Support.ExpectedCashFlow, signedAmount},
		{"Gross SCR", c.Support.GrossSCR, unsignedAmount},
		{"Benefit adjustment capacity", &c.Support.BenefitAdjustment, unsignedAmount},
		{"Own default probability", c.Credit.OwnProbability, probability},
		{"Credit spread", c.Credit.Spread, creditSpread},
		{"Credit spread after downgrade", c.Credit.SpreadAfterDowngrade, creditSpread},
		{"Recovery rate", &c.Credit.Recovery, probability},
		{"Bond recovery rate", &c.Credit.BondRecovery, probability},
		{"Deficit spreading years", whole(c.Recovery.SpreadingYears), wholeYears},
		{"Certain contribution years", whole(c.Recovery.CertainYears), Range{Max: maxCertainYears, Whole: true}},
		{"Protection scheme coverage", &c.Protection.Coverage, fraction},
		{"Protection scheme default probability", &c.Protection.DefaultProbability, probability},
		{"Target default probability", &c.Protection.TargetDefaultProbability, probability},
		{"Target recovery rate", &c.Protection.TargetRecovery, probability},
		{"Risky asset share", &c.Risk.RiskyShare, fraction},
		{"Risky asset volatility", &c.Risk.RiskyVolatility, fraction},
		{"Liability volatility", &c.Risk.LiabilityVolatility, fraction},
		{"Asset-liability correlation", &c.Risk.AssetLiabilityCorrelation, correlation},
		{"Default correlation", &c.Risk.DefaultCorrelation, correlation},
		{"Surplus share", &c.Risk.SurplusShare, fraction},
		{"Confidence level", &c.Risk.Confidence, Range{Min: 0.9, Max: 0.9999, Percent: true}},
		{"Capital horizon", &c.Risk.Horizon, Range{Max: 10, OpenMin: true}},
		{"Risk premium", &c.Risk.Premium, interestRate},
		{"Bond term", whole(c.Risk.BondTerm), wholeYears},
		{"Bond coupon", &c.Risk.BondCoupon, Range{Max: interestRate.Max, Percent: true}},
		{"Simulation paths", whole(c.Simulation.Paths), Range{Min: 100, Max: 10_000_000, Whole: true}},
		{"Simulation seed", whole(c.Simulation.Seed), Range{Max: 999_999_999_999, Whole: true}},
		{"Short-rate volatility", &c.Simulation.ShortVolatility, fraction},
		{"Long-rate volatility", &c.Simulation.LongVolatility, fraction},
		{"Short-rate reversion", &c.Simulation.ShortReversion, speed},
		{"Long-rate reversion", &c.Simulation.LongReversion, speed},
		{"Rate shift", &c.Simulation.RateShift, interestRate},
	}
}

// maxCertainYears is our reading of Nematrian's "short-term".
const maxCertainYears = 3

func (s *Sponsor) numbers() []number {
	return []number{
		{"Share", s.Share, positiveShare},
		{"Willingness", s.Willingness, fraction},
		{"EBITDA latest year", &s.EBITDA, signedAmount},
		{"EBITDA previous year", s.EBITDAPrevious, signedAmount},
		{"EBITDA two years before", s.EBITDATwoYears, signedAmount},
		{"Net assets", &s.NetAssets, signedAmount},
		{"IORP provision in sponsor accounts", &s.Provision, signedAmount},
		{"Net debt", s.NetDebt, signedAmount},
		{"Interest rate on debt", s.InterestRate, interestRate},
		{"Interest paid", s.Interest, unsignedAmount},
		{"Lease rentals", s.Leases, unsignedAmount},
		{"Deficit contributions", s.DeficitContributions, unsignedAmount},
		{"Other IORP shortfalls", &s.OtherShortfalls, unsignedAmount},
		{"Other IORP contributions", &s.OtherContributions, unsignedAmount},
		{"Wages", &s.Wages, unsignedAmount},
	}
}

func (flow *CashFlow) numbers() []number {
	return []number{
		{"Benefits", &flow.Benefits, unsignedAmount},
		{"Agreed contributions", &flow.AgreedContributions, unsignedAmount},
		{"Spot rate", flow.SpotRate, interestRate},
		{"Credit spread", flow.CreditSpread, creditSpread},
	}
}
