package valuation

import (
	"slices"

	"sponsorbook/valuation/internal/curve"
)

func (c *Case) rateSource() RateSource {
	l := &c.Liabilities
	switch {
	case (c.modelled || c.term() == 0) && !l.Revalue:
		return FlatRate
	case len(c.Curve) > 0:
		return PublishedRates
	case !c.hasSpotRates() && l.Revalue:
		return RiskFreeRate
	case !c.hasSpotRates():
		return FlatRate
	case l.UltimateForwardRate == nil:
		return InterpolatedRates
	case l.SmoothingPoint:
		return SmoothedRates
	}
	return SmithWilsonRates
}

func (c *Case) hasSpotRates() bool {
	return slices.ContainsFunc(c.CashFlows, func(flow CashFlow) bool { return flow.SpotRate != nil })
}

// spotRates are those in force: the published curve, else the typed ones.
func (c *Case) spotRates() []curve.Point {
	if len(c.Curve) == 0 {
		return c.quoted(func(flow *CashFlow) *float64 { return flow.SpotRate })
	}
	points := make([]curve.Point, len(c.Curve))
	for t, rate := range c.Curve {
		points[t] = curve.Point{Year: t + 1, Value: rate}
	}
	return points
}

func (c *Case) quotedSpreads() []curve.Point {
	return c.quoted(func(flow *CashFlow) *float64 { return flow.CreditSpread })
}

// quoted lists the years for which a column of rates was filled in.
func (c *Case) quoted(column func(*CashFlow) *float64) []curve.Point {
	var points []curve.Point
	for t := range c.CashFlows {
		if rate := column(&c.CashFlows[t]); rate != nil {
			points = append(points, curve.Point{Year: t + 1, Value: *rate})
		}
	}
	return points
}

// discountCurve reaches the maturity of a bond bought in the last year.
func (c *Case) discountCurve() (curve.Curve, error) {
	return c.curveTo(max(max(c.term(), c.modelTerm())+c.Risk.BondTerm, maxCertainYears))
}

func (c *Case) curveTo(horizon int) (curve.Curve, error) {
	switch c.rateSource() {
	case FlatRate:
		return curve.Flat(*c.Liabilities.DiscountRate, horizon), nil
	case RiskFreeRate:
		return curve.Flat(*c.Liabilities.RiskFreeRate, horizon), nil
	case SmoothedRates:
		return curve.FirstSmoothingPoint(c.spotRates(), *c.Liabilities.UltimateForwardRate, c.Liabilities.speed(),
			horizon), nil
	case SmithWilsonRates:
		return curve.SmithWilson(c.spotRates(), *c.Liabilities.UltimateForwardRate, c.Liabilities.ConvergenceSpeed,
			horizon)
	default:
		return curve.LogLinear(c.spotRates(), horizon), nil
	}
}
