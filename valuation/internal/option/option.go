// Package option holds the option formulas behind the closed forms. Spot and
// strike are present values, and volatility is the total over the term.
package option

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"sponsorbook/valuation/internal/solve"
)

var normal = distuv.UnitNormal

// Put is the Black-Scholes value of max(0, strike - spot).
func Put(spot, strike, volatility float64) float64 {
	if volatility == 0 || spot == 0 {
		return max(0, strike-spot)
	}
	d := d1(spot, strike, volatility)
	return strike*normal.CDF(volatility-d) - spot*normal.CDF(-d)
}

// Call is the Black-Scholes value of max(0, spot - strike).
func Call(spot, strike, volatility float64) float64 {
	if volatility == 0 || spot == 0 {
		return max(0, spot-strike)
	}
	d := d1(spot, strike, volatility)
	return spot*normal.CDF(d) - strike*normal.CDF(d-volatility)
}

func putDelta(spot, strike, volatility float64) float64 {
	switch {
	case volatility > 0 && spot > 0:
		return -normal.CDF(-d1(spot, strike, volatility))
	case spot < strike:
		return -1
	}
	return 0
}

func d1(spot, strike, volatility float64) float64 {
	return math.Log(spot/strike)/volatility + volatility/2
}

// Promise is Kemp's single benefit of present value 1, backed by a fund and by
// a sponsor that fails before it is due with probability Default.
type Promise struct {
	Volatility, Default, SurplusShare float64
}

// Value is what the members hold: 1 - F put(B, 1) + φ call(B, 1).
func (p Promise) Value(funding float64) float64 { return 1 + p.options(funding) }

func (p Promise) options(funding float64) float64 {
	return p.SurplusShare*Call(funding, 1, p.Volatility) - p.Default*Put(funding, 1, p.Volatility)
}

// EquivalentFunding is the least funding that serves members as well as the
// standalone funding does with no sponsor.
func (p Promise) EquivalentFunding(standalone float64) float64 {
	alone := p
	alone.Default = 1
	target := alone.options(standalone)
	return solve.Least(0, standalone, func(funding float64) bool { return p.options(funding) >= target })
}
