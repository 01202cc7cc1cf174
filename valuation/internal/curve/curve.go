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

// Stressed replaces every annual spot rate with move(year, rate).
func (c Curve) Stressed(move func(year int, spot float64) float64) Curve {
	moved := make(Curve, len(c))
	moved[0] = 1
	for t := 1; t < len(c); t++ {
		moved[t] = math.Exp(-float64(t) * math.Log1p(move(t, c.Spot(t))))
	}
	return moved
}

// Bond prices a bond of face value 1 with annual coupons.
func (c Curve) Bond(term int, coupon float64) float64 {
	price := c[term]
	for t := 1; t <= term; t++ {
		price += coupon * c[t]
	}
	return price
}
