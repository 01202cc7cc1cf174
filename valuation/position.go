package valuation

import (
	"math"

	"sponsorbook/valuation/internal/curve"
)

// RateSource is where the discount factors come from.
type RateSource string

// The sources.
const (
	PublishedRates    RateSource = "published curve"
	SmithWilsonRates  RateSource = "spot rates, by Smith-Wilson"
	InterpolatedRates RateSource = "spot rates, interpolated"
	SmoothedRates     RateSource = "spot rates, from the first smoothing point"
	RiskFreeRate      RateSource = "flat risk-free rate"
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

	// Annuity is the value of 1 a year over the years that the maximum support counts.
	Annuity float64

	// The rest need cash flows, or model benefits.

	// Modelled is true if the benefits are made from a duration.
	Modelled bool
	// ValueAtOwnRate is that of the benefits at Discount rate, if the provisions are revalued from it.
	ValueAtOwnRate float64

	// WholeDuration is the mid-year duration rounded up (Nematrian 3).
	WholeDuration int
	// PresentValue is that of the benefits as given. Scale brings it to the
	// technical provisions.
	PresentValue, Scale float64
	// Years runs from year 0 to the last year with a benefit.
	Years []LiabilityYear

	curve curve.Curve
	// spots are the curve's annual rates, by year from 1.
	spots []float64
}

// LiabilityYear is one year of the benefits, in present values.
type LiabilityYear struct {
	// Benefits are as given or modelled, and not discounted.
	Benefits, SpotRate, DiscountFactor float64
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

// yearsWithoutCashFlows stands in for the whole duration in the maximum support (ours).
const yearsWithoutCashFlows = 15

// supportYears are those over which the sponsor's cash flow counts.
func (p *Position) supportYears() int {
	if p.Years == nil {
		return yearsWithoutCashFlows
	}
	return p.WholeDuration
}

func (c *Case) position() (p Position, err error) {
	given := &c.Liabilities
	if c.term() == 0 {
		p = Position{
			TechnicalProvisions: *given.TechnicalProvisions, DiscountRate: *given.DiscountRate, Rates: FlatRate,
			Duration: orZero(given.Duration), curve: curve.Flat(*given.DiscountRate, yearsWithoutCashFlows),
		}
	} else if p, err = c.valueBenefits(); err != nil {
		return p, err
	}
	for _, factor := range p.curve[1 : p.supportYears()+1] {
		p.Annuity += factor
	}
	return p.withAssets(c.Assets.total()), nil
}

func (c *Case) valueBenefits() (Position, error) {
	discount, err := c.discountCurve()
	if err != nil {
		return Position{}, err
	}
	given, benefits := &c.Liabilities, c.benefits()
	p := discountBenefits(benefits, discount, given.Timing)
	switch {
	case given.Revalue:
		p.ValueAtOwnRate = c.valueAtRate(*given.DiscountRate)
		p.TechnicalProvisions = *given.TechnicalProvisions*p.PresentValue/p.ValueAtOwnRate + given.RiskMargin
	case given.TechnicalProvisions != nil:
		p.TechnicalProvisions = *given.TechnicalProvisions
	default:
		p.TechnicalProvisions = p.PresentValue + given.RiskMargin
	}
	p.scaleToProvisions(given.Timing)
	p.Rates, p.Modelled, p.spots = c.rateSource(), c.modelled, make([]float64, len(discount))
	switch p.Rates {
	case FlatRate:
		p.DiscountRate = *given.DiscountRate
	case RiskFreeRate:
		p.DiscountRate = *given.RiskFreeRate
	default:
		p.DiscountRate = p.equivalentRate(given.Timing)
	}
	for t := 1; t < len(discount); t++ {
		p.spots[t] = p.DiscountRate
		if p.Rates != FlatRate && p.Rates != RiskFreeRate {
			p.spots[t] = discount.Spot(t)
		}
		if t < len(p.Years) {
			p.Years[t].SpotRate = p.spots[t]
		}
	}
	if given.ExpectedReturn != nil {
		p.LevelB = new(c.valueAtRate(*given.ExpectedReturn))
	}
	return p, nil
}

// benefits are indexed by year from 1.
func (c *Case) benefits() []float64 {
	all := make([]float64, c.term()+1)
	for t := 1; t < len(all); t++ {
		all[t] = c.CashFlows[t-1].Benefits
	}
	return all
}

func (p Position) withAssets(assets float64) Position {
	p.Assets = assets
	p.Shortfall = max(0, p.TechnicalProvisions-assets)
	p.FundingRatio = assets / p.TechnicalProvisions
	return p
}

func discountBenefits(benefits []float64, discount curve.Curve, timing Timing) Position {
	p := Position{Years: make([]LiabilityYear, len(benefits)), curve: discount}
	p.Years[0].DiscountFactor = 1
	for t := 1; t < len(p.Years); t++ {
		factor := discount[t]
		if timing == MidYear {
			factor = math.Sqrt(discount[t-1] * discount[t])
		}
		p.Years[t] = LiabilityYear{Benefits: benefits[t], DiscountFactor: discount[t],
			PresentValue: benefits[t] * factor}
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

// equivalentRate is the flat rate that gives the benefits their present value. The
// logarithm of that value is convex in the force of interest, so Newton's method converges.
func (p *Position) equivalentRate(timing Timing) float64 {
	early := 0.0
	if timing == MidYear {
		early = 0.5
	}
	force := -math.Log(p.curve[p.term()]) / float64(p.term())
	for range 50 {
		v, value, weighted := math.Exp(-force), 0.0, 0.0
		for t := p.term(); t >= 1; t-- {
			value, weighted = v*(value+p.Years[t].Benefits), v*(weighted+float64(t)*p.Years[t].Benefits)
		}
		step := (math.Log(value/p.PresentValue) + early*force) / (weighted/value - early)
		force += step
		if math.Abs(step) < 1e-14 {
			break
		}
	}
	if math.Abs(force) < 1e-12 {
		return 0
	}
	return math.Expm1(force)
}

// round9 keeps binary fractions from dropping a figure below a band's edge.
func round9(x float64) float64 { return math.Round(x*1e9) / 1e9 }
