package simulation

import (
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
)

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
