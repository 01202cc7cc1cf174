package valuation

import (
	"math"

	"sponsorbook/valuation/internal/curve"
	"sponsorbook/valuation/internal/solve"
)

// RateSource is where the discount factors come from.
type RateSource string

// The sources, in order of precedence.
const (
	PublishedRates    RateSource = "published curve"
	SmithWilsonRates  RateSource = "spot rates, by Smith-Wilson"
	InterpolatedRates RateSource = "spot rates, interpolated"
	FlatRate          RateSource = "flat discount rate"
)

// Position is the IORP's funding before any support.
type Position struct {
	Assets, TechnicalProvisions, Shortfall, FundingRatio float64
	// DiscountRate is the flat rate that gives the benefits their present value.
	DiscountRate float64
	Rates        RateSource
	// Duration is 0 when there are no cash flows and none was given.
	Duration float64
	// LevelB is the benefits discounted at the expected return.
	LevelB *float64

	// The rest need cash flows.

	// WholeDuration is the mid-year duration rounded up (Nematrian 3).
	WholeDuration int
	// PresentValue is that of the benefits as given. Scale brings it to the
	// technical provisions.
	PresentValue, Scale float64
	// Years runs from year 0 to the last year with a benefit.
	Years []LiabilityYear

	curve curve.Curve
}

// LiabilityYear is one year of the benefits, in present values.
type LiabilityYear struct {
	SpotRate, DiscountFactor float64
	// PresentValue is the year's benefits as given; Scaled is V(t).
	PresentValue, Scaled float64
	// Outstanding is L(t), the value of all later years.
	Outstanding float64
}

func (a Assets) total() float64 {
	total := a.Financial + a.Contingent + a.Other - a.OtherLiabilities
	if total < 0 && total > -1e-14*a.OtherLiabilities { // only the rounding of binary fractions
		return 0
	}
	return total
}

func (p *Position) term() int { return len(p.Years) - 1 }

func (c *Case) position() (Position, error) {
	given := &c.Liabilities
	if c.term() == 0 {
		p := Position{TechnicalProvisions: *given.TechnicalProvisions, DiscountRate: *given.DiscountRate,
			Rates: FlatRate, Duration: orZero(given.Duration)}
		return p.withAssets(c.Assets.total()), nil
	}
	discount, err := c.discountCurve()
	if err != nil {
		return Position{}, err
	}
	p := c.discountBenefits(discount)
	p.TechnicalProvisions = p.PresentValue + given.RiskMargin
	if given.TechnicalProvisions != nil {
		p.TechnicalProvisions = *given.TechnicalProvisions
	}
	p.scaleToProvisions(given.Timing)
	p.Rates = c.rateSource()
	if p.Rates == FlatRate {
		p.DiscountRate = *given.DiscountRate
	} else {
		p.DiscountRate = c.equivalentRate(p.PresentValue)
	}
	for t := 1; t < len(p.Years); t++ {
		p.Years[t].SpotRate = discount.Spot(t)
	}
	if given.ExpectedReturn != nil {
		p.LevelB = new(c.valueAtRate(*given.ExpectedReturn))
	}
	return p.withAssets(c.Assets.total()), nil
}

// afterRateMove revalues the benefits, with the scale held, and the assets that
// are not risky, which move as a bond.
func (c *Case) afterRateMove(base *Position, move func(year int, spot float64) float64) Position {
	moved := base.curve.Stressed(move)
	p := c.discountBenefits(moved)
	p.TechnicalProvisions = base.Scale * p.PresentValue
	p.scaleToProvisions(c.Liabilities.Timing)
	p.DiscountRate = c.equivalentRate(p.PresentValue)
	risk := &c.Risk
	bonds := moved.Bond(risk.BondTerm, risk.BondCoupon) / base.curve.Bond(risk.BondTerm, risk.BondCoupon)
	return p.withAssets(base.Assets * (risk.RiskyShare + (1-risk.RiskyShare)*bonds))
}

func (p Position) withAssets(assets float64) Position {
	p.Assets = assets
	p.Shortfall = max(0, p.TechnicalProvisions-assets)
	p.FundingRatio = assets / p.TechnicalProvisions
	return p
}

func (c *Case) discountBenefits(discount curve.Curve) Position {
	p := Position{Years: make([]LiabilityYear, c.term()+1), curve: discount}
	p.Years[0].DiscountFactor = 1
	for t := 1; t < len(p.Years); t++ {
		factor := discount[t]
		if c.Liabilities.Timing == MidYear {
			factor = math.Sqrt(discount[t-1] * discount[t])
		}
		p.Years[t] = LiabilityYear{DiscountFactor: discount[t], PresentValue: c.CashFlows[t-1].Benefits * factor}
		p.PresentValue += p.Years[t].PresentValue
	}
	return p
}

// scaleToProvisions makes the V(t) sum to the technical provisions (ours).
func (p *Position) scaleToProvisions(timing Timing) {
	p.Scale = p.TechnicalProvisions / p.PresentValue
	weighted := 0.0
	for t := p.term(); t >= 1; t-- {
		year := &p.Years[t]
		year.Scaled = p.Scale * year.PresentValue
		p.Years[t-1].Outstanding = year.Outstanding + year.Scaled
		weighted += float64(t) * year.Scaled
	}
	p.Duration = weighted / p.TechnicalProvisions
	p.WholeDuration = int(math.Ceil(round9(p.Duration - 0.5)))
	if timing == MidYear {
		p.Duration -= 0.5
	}
}

// valueAtRate discounts the benefits as given at a flat rate.
func (c *Case) valueAtRate(rate float64) float64 {
	v, value := 1/(1+rate), 0.0
	for t := c.term(); t >= 1; t-- {
		value = v * (value + c.CashFlows[t-1].Benefits)
	}
	if c.Liabilities.Timing == MidYear {
		value *= math.Sqrt(1 + rate)
	}
	return value
}

func (c *Case) equivalentRate(presentValue float64) float64 {
	// Solving for 1 + i stops the search at the precision that the rate can have.
	rate := solve.Least(0.1, 10, func(growth float64) bool { return c.valueAtRate(growth-1) <= presentValue }) - 1
	if math.Abs(rate) < 1e-12 {
		return 0
	}
	return rate
}

// round9 keeps binary fractions from dropping a figure below a band's edge.
func round9(x float64) float64 { return math.Round(x*1e9) / 1e9 }
