package simulation

import "math"

// rules are the fund's management in one year, in the form that the inner loops need.
type rules struct {
	// review is true if the regular contribution is set afresh, at most at affordable.
	review     bool
	affordable float64
	// buyOut is the funding ratio that ends a path, or 0.
	buyOut float64
	// left is the share of the liabilities not paid before this year.
	left float64
}

func (e *engine) rules(t int) rules {
	r := rules{review: (t-1)%max(1, e.Cycle) == 0, affordable: math.MaxFloat64, left: e.markets[0].left[t-1]}
	if e.Affordable != nil {
		r.affordable = *e.Affordable
	}
	if t < e.years() {
		r.buyOut = e.BuyOut
	}
	return r
}

// positive is max(0, x) without a branch.
func positive(x float64) float64 { return (x + math.Abs(x)) / 2 }

// lesser is min(a, b) for numbers. The built-in is slower, as it must pass on a NaN.
func lesser(a, b float64) float64 {
	if b < a {
		return b
	}
	return a
}

// regular is the year's regular contribution. Between reviews it is level in money, so discounted it shrinks.
func (r *rules) regular(before, planned float64, m *marketPath) float64 {
	if r.review {
		return lesser(planned, r.affordable*m.deflator)
	}
	return before * m.discount
}

// contribution is what a surviving sponsor pays: what the benefit needs, or the
// regular contribution, up to the deficit, if that is more.
func contribution(assets, benefit, deficit, regular float64) float64 {
	planned := deficit - positive(deficit-regular)
	return planned + positive(benefit-assets-planned)
}

func (r *rules) buysOut(assets float64, m *marketPath) bool {
	return r.buyOut > 0 && assets >= r.buyOut*m.closing
}
