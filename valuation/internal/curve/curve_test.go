package curve

import (
	"math"
	"testing"
)

var spots = []Point{{1, -0.004}, {5, 0.006}, {10, 0.013}, {20, 0.018}}

func forward(c Curve, t int) float64 { return c[t-1]/c[t] - 1 }

func TestLogLinearKeepsForwardRatesLevel(t *testing.T) {
	c := LogLinear(spots, 40)
	for _, pair := range [][2]int{{2, 5}, {11, 20}, {20, 40}} {
		if a, b := forward(c, pair[0]), forward(c, pair[1]); math.Abs(a-b) > 1e-14 {
			t.Errorf("forward rates for years %v are %g and %g", pair, a, b)
		}
	}
}

func TestBothMethodsPassThroughTheSpotRates(t *testing.T) {
	smooth, err := SmithWilson(spots, 0.033, 0.1, 150)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []Curve{LogLinear(spots, 150), smooth} {
		for _, s := range spots {
			if got := c.Spot(s.Year); math.Abs(got-s.Value) > 1e-12 {
				t.Errorf("year %d: %g, want %g", s.Year, got, s.Value)
			}
		}
	}
	if got := forward(smooth, 150); math.Abs(got-0.033) > 1e-6 {
		t.Errorf("the last forward rate is %g, not the ultimate one", got)
	}
}

func TestSmithWilsonTakesEveryYearAtTheSlowestSpeed(t *testing.T) {
	var all []Point
	for year := 1; year <= 150; year++ {
		all = append(all, Point{year, 0.02 + 0.0001*float64(year)})
	}
	c, err := SmithWilson(all, 0.05, 0.01, 150)
	if err != nil || math.Abs(c.Spot(150)-0.035) > 1e-9 {
		t.Fatal(c, err)
	}
}

func TestABondAtItsCouponRateIsAtPar(t *testing.T) {
	if got := Flat(0.05, 10).Bond(10, 0.05); math.Abs(got-1) > 1e-14 {
		t.Errorf("price = %g", got)
	}
}
