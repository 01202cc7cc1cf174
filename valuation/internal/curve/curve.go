// Package curve builds and stresses annual discount curves. Rates compound
// annually and may be negative.
package curve

import "math"

// Curve holds the discount factors DF(0) = 1, DF(1), DF(2) and so on.
type Curve []float64

// Point is a figure quoted at a whole year.
type Point struct {
	Year  int
	Value float64
}

// Flat discounts every year up to the horizon at one rate.
func Flat(rate float64, horizon int) Curve {
	c := make(Curve, horizon+1)
	c[0] = 1
	for t := 1; t <= horizon; t++ {
		c[t] = c[t-1] / (1 + rate)
	}
	return c
}

// LogLinear makes ln DF linear between the spot rates, which ascend by year,
// and continues the last forward rate beyond them.
func LogLinear(spots []Point, horizon int) Curve {
	logs := make([]Point, len(spots))
	for k, s := range spots {
		logs[k] = Point{s.Year, -float64(s.Year) * math.Log1p(s.Value)}
	}
	c := Interpolate(logs, horizon)
	for t := range c {
		c[t] = math.Exp(c[t])
	}
	return c
}

// Interpolate gives a figure for each year from 0 to the horizon: linear from
// zero through the points, and at the last slope beyond them.
func Interpolate(points []Point, horizon int) []float64 {
	values := make([]float64, horizon+1)
	from, next := Point{}, 0
	for t := 1; t <= horizon; t++ {
		if t > points[next].Year && next+1 < len(points) {
			from, next = points[next], next+1
		}
		to := points[next]
		values[t] = from.Value + (to.Value-from.Value)*float64(t-from.Year)/float64(to.Year-from.Year)
	}
	return values
}

// Spot is the annual spot rate for year t >= 1.
func (c Curve) Spot(t int) float64 {
	return math.Expm1(-math.Log(c[t]) / float64(t))
}

// FromSpots is the curve of annual spot rates, indexed by year from 1.
func FromSpots(spots []float64) Curve {
	c := make(Curve, len(spots))
	c[0] = 1
	for t := 1; t < len(c); t++ {
		// A power by squaring is several times faster than math.Pow, and as exact here.
		factor := 1.0
		for square, n := 1+spots[t], t; n > 0; square, n = square*square, n/2 {
			if n%2 == 1 {
				factor *= square
			}
		}
		c[t] = 1 / factor
	}
	return c
}

// FirstSmoothingPoint is log-linear up to the last given year F. With f the forward
// rate on the last piece and ω = ln(1 + UFR), it goes on as EIOPA's curves do from 2027:
//
//	ln DF(F+h) = ln DF(F) - ω h - (f - ω) (1 - exp(-α h)) / α
func FirstSmoothingPoint(spots []Point, ultimate, alpha float64, horizon int) Curve {
	last := spots[len(spots)-1].Year
	c := LogLinear(spots, max(horizon, last))
	omega, forward := math.Log1p(ultimate), math.Log(c[last-1]/c[last])
	for t := last + 1; t <= horizon; t++ {
		h := float64(t - last)
		c[t] = c[last] * math.Exp(-omega*h+(forward-omega)*math.Expm1(-alpha*h)/alpha)
	}
	return c[:horizon+1]
}

// Bond prices a bond of face value 1 with annual coupons.
func (c Curve) Bond(term int, coupon float64) float64 {
	price := c[term]
	for t := 1; t <= term; t++ {
		price += coupon * c[t]
	}
	return price
}
