package simulation

import (
	"math"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
)

// controls is the number of control variates on each value.
const controls = 11

// hedges are sums of yearly surprises, each weighted by what was known a year earlier, so their
// mean is exactly zero. The weights were picked for the variance that they remove, and cannot move the mean.
type hedges [controls]float64

// add takes the assets before and after the year's return, and the share of the liabilities that is left.
func (h *hedges) add(before, after float64, m *marketPath, c *creditPath, refunded, left float64) {
	// r falls from 1 to 0 as funding rises, roughly as a put's delta does.
	owed := m.opening * m.opening
	r := owed / (owed + before*before + math.SmallestNonzeroFloat64)
	r2 := r * r
	r4, bend := r2*r2, r2*(1-r)
	exposed, liabilities := c.alive+c.fails, m.closing+m.benefit-m.opening
	gap := liabilities - (after - before)

	// The gap between liabilities and assets. Only with a refund does the sponsor gain from a large surplus.
	felt := gap * exposed
	h[0] += felt * r
	h[1] += felt * (refunded + (1-refunded)*r2)
	h[2] += felt * bend
	h[3] += felt * r4
	h[4] += gap * c.prospects * r
	// The liabilities alone, which scale the value of later deficits.
	h[5] += liabilities * c.prospects * (r - r2)
	h[6] += liabilities * exposed * left * r4
	// A large return of either sign.
	h[7] += m.swing * before * c.prospects * bend
	// The sponsor's prospects, alone and together with the return.
	h[8] += c.news * positive(m.opening-before)
	h[9] += c.news * m.opening * r
	h[10] += c.joint * m.opening * r4
}

// pilotBlocks are run only to choose the weights. Weights fitted on the paths
// that they correct would bias the mean.
const pilotBlocks = 4

// weights multiply one fund's hedges.
type weights [controls]float64

func (w *weights) apply(p *fundPath) float64 {
	value := p.value
	for k, hedge := range p.hedges {
		value -= w[k] * hedge
	}
	return value
}

// pilot regresses each fund's value on its hedges.
func (e *engine) pilot(seed uint64) []weights {
	samples := make([]*mat.Dense, len(e.Funds))
	for f := range samples {
		samples[f] = mat.NewDense(pilotBlocks*blockSize, controls+1, nil)
	}
	b := e.newBlock()
	for n := range pilotBlocks {
		b.run(seed, ^uint64(n), blockSize)
		for f, sample := range samples {
			for i := range b.fundPaths[f] {
				row, p := sample.RawRowView(n*blockSize+i), &b.fundPaths[f][i]
				copy(row, p.hedges[:])
				row[controls] = p.value
			}
		}
	}
	all := make([]weights, len(e.Funds))
	size := e.markets[0].quotes[0][e.lattice.root()].owed
	for f, sample := range samples {
		all[f] = regress(sample, size)
	}
	return all
}

// regress fits the last column on the others. Any weights leave the mean
// unbiased, so a fit that fails or runs wild is simply dropped.
func regress(sample *mat.Dense, size float64) (w weights) {
	var covariance mat.SymDense
	stat.CovarianceMatrix(&covariance, sample, nil)
	hedges, target := mat.NewSymDense(controls, nil), mat.NewVecDense(controls, nil)
	for i := range controls {
		target.SetVec(i, covariance.At(i, controls))
		for j := range i {
			hedges.SetSym(i, j, covariance.At(i, j))
		}
		// The ridge silences hedges that never move or that repeat one another.
		hedges.SetSym(i, i, covariance.At(i, i)*(1+1e-6)+1e-12*size*size)
	}
	var factors mat.Cholesky
	fitted := mat.NewVecDense(controls, w[:])
	if !factors.Factorize(hedges) || factors.SolveVecTo(fitted, target) != nil || !(mat.Norm(fitted, 2) < 100) {
		return weights{}
	}
	return w
}
