package option

import (
	"math"
	"testing"
)

// At correlation 0 and 1 the integral has a closed form.
func TestTheIntegralAtItsLimits(t *testing.T) {
	for _, volatility := range []float64{0.01, 0.15, 0.9, 4} {
		for _, p := range []float64{1e-6, 0.04, 0.7, 0.999} {
			check := func(correlation, want, tolerance float64) {
				if got := (DefaultedPut{90, 100, volatility, p, correlation}).Value(); math.Abs(got-want) > tolerance {
					t.Errorf("volatility %g, default %g, correlation %g: %.12g, want %.12g", volatility, p,
						correlation, got, want)
				}
			}
			check(0, p*Put(90, 100, volatility), 1e-10)
			edge := min(normal.Quantile(p), math.Log(100.0/90)/volatility+volatility/2)
			full := 100*normal.CDF(edge) - 90*normal.CDF(edge-volatility)
			check(1, full, 1e-10)
			check(1-1e-12, full, 1e-8)
			// Default and survival together are the whole put.
			check(0.8, Put(90, 100, volatility)-DefaultedPut{90, 100, volatility, 1 - p, -0.8}.Value(), 1e-9)
		}
	}
}

func TestTheLinearApproximationIsCloseForRareDefault(t *testing.T) {
	d := DefaultedPut{90, 100 / 1.02, 0.15, 0.03 / 0.7, 0.5}
	if got, want := d.Linear(), d.Value(); got == want || math.Abs(got/want-1) > 0.005 {
		t.Errorf("%g against %g", got, want)
	}
}

func TestEquivalentFundingAtItsEnds(t *testing.T) {
	for _, test := range []struct {
		promise          Promise
		standalone, want float64
	}{{Promise{0.4, 0.01, 0}, 1.3, 0}, {Promise{0.4, 1, 0.5}, 1.3, 1.3}, {Promise{0, 0.2, 0}, 1, 1},
		{Promise{0, 0, 0}, 1, 0}} {
		if got := test.promise.EquivalentFunding(test.standalone); math.Abs(got-test.want) > 1e-12 {
			t.Errorf("%+v: %g, want %g", test.promise, got, test.want)
		}
	}
}
