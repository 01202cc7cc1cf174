package curve

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/mat"
)

// SmithWilson passes through the spot rates and converges on the ultimate
// forward rate at speed alpha. With ω = ln(1 + UFR):
//
//	DF(t) = exp(-ωt) (1 + Σ b(u) H(t, u))
//	H(t, u) = α min(t, u) - exp(-α max(t, u)) sinh(α min(t, u))
//
// The method does not keep discount factors positive, so that is an error.
func SmithWilson(spots []Point, ultimate, alpha float64, horizon int) (Curve, error) {
	omega := math.Log1p(ultimate)
	kernel := mat.NewSymDense(len(spots), nil)
	excess := mat.NewVecDense(len(spots), nil)
	for i, s := range spots {
		excess.SetVec(i, math.Expm1(float64(s.Year)*(omega-math.Log1p(s.Value))))
		for j := i; j < len(spots); j++ {
			kernel.SetSym(i, j, wilson(s.Year, spots[j].Year, alpha))
		}
	}
	var factors mat.Cholesky
	var weights mat.VecDense
	if !factors.Factorize(kernel) || factors.SolveVecTo(&weights, excess) != nil {
		return nil, errors.New("its equations have no stable solution")
	}
	c := make(Curve, horizon+1)
	for t := range c {
		sum := 1.0
		for j, s := range spots {
			sum += weights.AtVec(j) * wilson(t, s.Year, alpha)
		}
		if !(sum > 0) {
			return nil, fmt.Errorf("the discount factor for year %d is not positive", t)
		}
		c[t] = math.Exp(-omega*float64(t)) * sum
	}
	return c, nil
}

func wilson(t, u int, alpha float64) float64 {
	low, high := alpha*float64(min(t, u)), alpha*float64(max(t, u))
	return low + math.Exp(low-high)*math.Expm1(-2*low)/2
}
