package option

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/integrate/quad"
)

// DefaultedPut is the part of a put that falls due when its writer has
// defaulted, the credit shock being correlated with the assets (Turnbull,
// Appendix A).
type DefaultedPut struct {
	Spot, Strike, Volatility float64
	Default, Correlation     float64
}

// tail is where the normal density stops mattering: under 1e-15 lies beyond it.
const tail = 8.0

func (d DefaultedPut) spotGiven(shock float64) float64 {
	shared := d.Volatility * d.Correlation
	return d.Spot * math.Exp(shared*shock-shared*shared/2)
}

func (d DefaultedPut) residualVolatility() float64 {
	return d.Volatility * math.Sqrt(1-d.Correlation*d.Correlation)
}

// Value integrates the conditional put over the credit shocks that mean default.
func (d DefaultedPut) Value() float64 {
	threshold := min(tail, normal.Quantile(d.Default))
	if threshold <= -tail {
		return 0
	}
	residual := d.residualVolatility()
	density := func(shock float64) float64 {
		return normal.Prob(shock) * Put(d.spotGiven(shock), d.Strike, residual)
	}
	// Near full correlation the put bends sharply at the money, so cut there.
	cuts := []float64{-tail, threshold}
	if shared := d.Volatility * d.Correlation; shared != 0 && d.Spot > 0 {
		money, width := math.Log(d.Strike/d.Spot)/shared+shared/2, 8*residual/shared
		for _, cut := range []float64{money - width, money, money + width} {
			if cut > -tail && cut < threshold {
				cuts = append(cuts, cut)
			}
		}
	}
	slices.Sort(cuts)
	total := 0.0
	for k := 1; k < len(cuts); k++ {
		total += refine(density, cuts[k-1], cuts[k], gauss(density, cuts[k-1], cuts[k]), 1e-10*d.Strike, 12)
	}
	return total
}

// legendre is the rule on [-1, 1]. It is worked out once, since that costs as much as using it.
var legendre = func() (rule struct{ nodes, weights [20]float64 }) {
	quad.Legendre{}.FixedLocations(rule.nodes[:], rule.weights[:], -1, 1)
	return rule
}()

func gauss(f func(float64) float64, from, to float64) (sum float64) {
	middle, half := (from+to)/2, (to-from)/2
	for k, node := range legendre.nodes {
		sum += legendre.weights[k] * f(middle+half*node)
	}
	return half * sum
}

// refine halves the interval until halving no longer moves the estimate.
func refine(f func(float64) float64, from, to, whole, tolerance float64, depth int) float64 {
	middle := (from + to) / 2
	left, right := gauss(f, from, middle), gauss(f, middle, to)
	if depth == 0 || math.Abs(left+right-whole) <= tolerance {
		return left + right
	}
	return refine(f, from, middle, left, tolerance, depth-1) + refine(f, middle, to, right, tolerance, depth-1)
}

// Linear is the appendix's approximation, which expands the conditional put
// about the default threshold. Certain default and certain survival have no
// threshold, and take the exact value.
func (d DefaultedPut) Linear() float64 {
	if d.Default <= 0 || d.Default >= 1 {
		return d.Default * Put(d.Spot, d.Strike, d.Volatility)
	}
	threshold := normal.Quantile(d.Default)
	spot, residual := d.spotGiven(threshold), d.residualVolatility()
	slope := d.Volatility * d.Correlation * spot * putDelta(spot, d.Strike, residual)
	intercept := Put(spot, d.Strike, residual) - slope*threshold
	return intercept*d.Default - slope*normal.Prob(threshold)
}
