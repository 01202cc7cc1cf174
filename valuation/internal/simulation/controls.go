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

// controlSets are the rival choices of controls: none, the five plainest, and all.
//
// Weights that suit the pilot need not suit rarer paths. Each set is therefore carried through the whole
// run, and the one with the least variance there is reported.
var controlSets = [...][]int{{}, {0, 1, 4, 8, 9}, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10}}

// rivals has one thing for each of the control sets.
type rivals[T weights | moments] [len(controlSets)]T

// best is the position of the set with the least variance.
func best(r *rivals[moments]) (set int) {
	for k := range r {
		if r[k].squares < r[set].squares {
			set = k
		}
	}
	return set
}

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
func (e *engine) pilot(seed uint64) []rivals[weights] {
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
	all := make([]rivals[weights], len(e.Funds))
	size := e.markets[0].quotes[0][e.lattice.root()].owed
	for f, sample := range samples {
		var covariance mat.SymDense
		stat.CovarianceMatrix(&covariance, sample, nil)
		for k, set := range controlSets {
			all[f][k] = regress(&covariance, set, size)
		}
	}
	return all
}

// regress fits the value, which is the last variable, on a set of the controls.
//
// In a fund that is hedged or soon bought out, the controls nearly repeat one another, and a plain fit gives
// them huge weights that cancel. The ridge is then raised until the weights are tame. Any weights leave the
// mean unbiased.
func regress(covariance *mat.SymDense, set []int, size float64) (w weights) {
	const wild = 100
	for ridge := 1e-6; ridge < 1 && len(set) > 0; ridge *= 10 {
		hedges, target := mat.NewSymDense(len(set), nil), mat.NewVecDense(len(set), nil)
		for i, control := range set {
			target.SetVec(i, covariance.At(control, controls))
			for j, other := range set[:i] {
				hedges.SetSym(i, j, covariance.At(control, other))
			}
			// The last term silences a hedge that never moves.
			hedges.SetSym(i, i, covariance.At(control, control)*(1+ridge)+1e-12*size*size)
		}
		var factors mat.Cholesky
		var fitted mat.VecDense
		if factors.Factorize(hedges) && factors.SolveVecTo(&fitted, target) == nil && mat.Norm(&fitted, 2) < wild {
			for i, control := range set {
				w[control] = fitted.AtVec(i)
			}
			break
		}
	}
	return w
}
