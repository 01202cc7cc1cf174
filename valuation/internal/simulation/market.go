package simulation

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// quote is what a path needs at one node in one year.
type quote struct {
	// discount and perForward apply to the year ahead: its discount factor, and
	// 1 over the expected year-end value of a new bond.
	discount, perForward float64
	// owed and bond are the values now of the later benefits and of last year's
	// bond with its coupon.
	owed, bond float64
}

// pricedMarket is a market fitted to the lattice.
type pricedMarket struct {
	Market
	shift float64
	// left is the share of today's liabilities that falls due after each year.
	left []float64

	// quotes is indexed by year from 0, then node.
	quotes [][]quote
}

func (l *lattice) price(market Market, m *Model) *pricedMarket {
	years, nodes := m.years(), l.nodes()
	curve := market.Discount[:years+m.BondTerm]
	p := &pricedMarket{Market: market, shift: shiftFor(curve, m.Rates.Shift), quotes: make([][]quote, years+1)}
	for t := range p.quotes {
		p.quotes[t] = make([]quote, nodes)
	}
	p.left = market.sharesLeft()
	discount := l.fit(curve, p.shift)
	owed, bond, mean, half := make([]float64, nodes), make([]float64, nodes), make([]float64, nodes),
		make([]float64, nodes)
	// back turns values at the end of year t+1 into values a year earlier, and adds a payment then.
	back := func(values []float64, t int, payment float64) {
		l.expect(mean, values, half)
		for i, factor := range discount[t] {
			for n := i * l.width; n < (i+1)*l.width; n++ {
				values[n] = factor*mean[n] + payment
			}
		}
	}
	for t := years - 1; t >= 0; t-- {
		for n := range nodes {
			owed[n] += market.Benefits[t+1]
			bond[n] = 1 + m.BondCoupon
		}
		back(owed, t, 0)
		for k := t + m.BondTerm - 1; k > t; k-- {
			back(bond, k, m.BondCoupon)
		}
		l.expect(mean, bond, half)
		for n := range nodes {
			q := &p.quotes[t][n]
			q.discount, q.owed = discount[t][n/l.width], owed[n]
			// At the lattice's far edge rates can be so high that a bond is worth nothing.
			q.perForward = 1 / max(mean[n], 1e-300)
			p.quotes[t+1][n].bond = bond[n]
		}
	}
	return p
}

func (m *Market) sharesLeft() []float64 {
	left := make([]float64, len(m.Benefits))
	for t := len(left) - 1; t > 0; t-- {
		left[t-1] = left[t] + m.Benefits[t]*m.Discount[t]
	}
	floats.Scale(1/left[0], left)
	return left
}

// shiftFor raises the shift if a forward rate lies at or below the model's floor,
// to one point more than that rate needs (ours).
func shiftFor(curve []float64, shift float64) float64 {
	lowest := math.Inf(1)
	for t := 1; t < len(curve); t++ {
		lowest = min(lowest, math.Log(curve[t-1]/curve[t]))
	}
	if lowest+shift < 0 {
		return 0.01 - lowest
	}
	return shift
}

// fit finds k(t) by forward induction, so that the lattice prices the curve
// exactly. It returns each year's discount factor by short-factor state.
func (l *lattice) fit(curve []float64, shift float64) [][]float64 {
	discount := make([][]float64, len(curve)-1)
	prices, byLevel := make([]float64, l.nodes()), make([]float64, len(l.level))
	prices[l.root()] = 1
	for t := range discount {
		clear(byLevel)
		for n, price := range prices {
			byLevel[n/l.width] += price
		}
		discount[t] = make([]float64, len(l.level))
		// The price is convex and falling in k, so Newton's method climbs from 0 to the root.
		for k, step := 0.0, 0; step < 500; step++ {
			price, slope := 0.0, 0.0
			for i, level := range l.level {
				discount[t][i] = math.Exp(shift - k*level)
				price += byLevel[i] * discount[t][i]
				slope += byLevel[i] * discount[t][i] * level
			}
			if price-curve[t+1] <= 1e-14*price {
				break
			}
			k += (price - curve[t+1]) / slope
		}
		for n := range prices {
			prices[n] *= discount[t][n/l.width]
		}
		prices = l.spread(prices)
	}
	return discount
}
