package valuation

import (
	"math"

	"sponsorbook/valuation/internal/curve"
)

// afterRateMove revalues the benefits, and the assets that are not risky.
func (c *Case) afterRateMove(base *Position, move func(year int, spot float64) float64) Position {
	p := c.revalued(base, base.movedSpots(move), c.benefits())
	return p.withAssets(base.Assets + c.matchingGain(base, &p))
}

func (p *Position) movedSpots(move func(year int, spot float64) float64) []float64 {
	spots := make([]float64, len(p.spots))
	for t := 1; t < len(spots); t++ {
		spots[t] = move(t, p.spots[t])
	}
	return spots
}

// revalued is the liabilities on other rates or benefits, with the scale held.
// Nil spot rates are those of the base.
func (c *Case) revalued(base *Position, spots, benefits []float64) Position {
	discount := base.curve
	if spots == nil {
		spots = base.spots
	} else {
		discount = curve.FromSpots(spots)
	}
	p := discountBenefits(benefits, discount, c.Liabilities.Timing)
	p.spots, p.TechnicalProvisions = spots, base.Scale*p.PresentValue
	p.scaleToProvisions(c.Liabilities.Timing)
	p.DiscountRate = p.equivalentRate(c.Liabilities.Timing)
	return p
}

// matchingGain is what the assets gain when rates or inflation move the liabilities.
func (c *Case) matchingGain(base, moved *Position) float64 {
	return c.rateMove(base, moved).gain(base.Assets, c.Risk.RiskyShare, c.Risk.HedgeRatio)
}

// rateMove is what a move in rates or inflation does to the provisions and to the fund's bond.
func (c *Case) rateMove(base, moved *Position) rateMove {
	term, coupon := c.Risk.BondTerm, c.Risk.BondCoupon
	return rateMove{
		rise:       moved.TechnicalProvisions - base.TechnicalProvisions,
		bondReturn: moved.curve.Bond(term, coupon)/base.curve.Bond(term, coupon) - 1,
	}
}

// gain is what the assets earn: the hedged share of the rise in the provisions (ours), or with no hedge ratio, the
// return on the part that is in bonds.
func (m rateMove) gain(assets, riskyShare float64, hedgeRatio *float64) float64 {
	if hedgeRatio != nil {
		return *hedgeRatio * m.rise
	}
	return assets * (1 - riskyShare) * m.bondReturn
}

// shockedBenefits allows for higher inflation and longer lives (ours). With x the time of payment:
//
//	inflation: 1 - s + s (1 + rise)^x        longevity: 1 + rise x / D
func (c *Case) shockedBenefits(base *Position, inflation, longevity float64) []float64 {
	benefits, linked, prices, early := c.benefits(), c.Risk.InflationLinked, 1.0, 0.0
	if c.Liabilities.Timing == MidYear {
		prices, early = 1/math.Sqrt(1+inflation), 0.5
	}
	for t := 1; t < len(benefits); t++ {
		prices *= 1 + inflation
		benefits[t] *= (1 + linked*(prices-1)) * max(0, 1+longevity*(float64(t)-early)/base.Duration)
	}
	return benefits
}
