package solve

import (
	"math"
	"testing"
)

func TestRisingFindsTheLeastRootInFewTrials(t *testing.T) {
	for name, test := range map[string]struct {
		f      func(float64) float64
		root   float64
		trials int
	}{
		"straight":        {func(x float64) float64 { return x - 3 }, 3, 5},
		"curved":          {func(x float64) float64 { return math.Sqrt(x) - 2 }, 4, 14},
		"level after it":  {func(x float64) float64 { return min(0, x-7) }, 7, 10},
		"level before it": {func(x float64) float64 { return max(-1, x-60) }, 60, 45},
		"a jump":          {func(x float64) float64 { return math.Floor(x) - 9.5 }, 10, 160},
	} {
		trials := 0
		got, found := Rising(0, 100, 1, 1e-9, func(x float64) float64 { trials++; return test.f(x) })
		if !found || got < test.root-1e-12 || got > test.root+1e-9 || trials > test.trials {
			t.Errorf("%s: %g, %v after %d trials", name, got, found, trials)
		}
	}
	if _, found := Rising(0, 100, 1, 1e-9, func(x float64) float64 { return x - 101 }); found {
		t.Error("a root beyond the bracket")
	}
}
