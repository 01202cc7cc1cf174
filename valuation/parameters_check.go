package valuation

import (
	"math"
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"

	"gonum.org/v1/gonum/mat"
)

var builtIn = BuiltInParameters()

// Check lists every unusable figure, by the table, row and column that hold it
// in the parameters workbook.
func (p *Parameters) Check() Refusal {
	var f findings
	cover := Range{Max: 1000, OpenMin: true}
	f.checkRising(CoverEdgesTable, 1, cover, p.IncomeEdges[:])
	f.checkRising(CoverEdgesTable, 2, cover, p.AssetEdges[:])
	f.checkRising(FundingEdgesTable, 1, Range{Max: 5, OpenMin: true, Percent: true}, p.FundingEdges[:])
	for band, row := range p.Matrix {
		for column, s := range row {
			if !s.valid() {
				f.add(matrixEntry, cellOf(StrengthMatrixTable, band+1, column+1))
			}
		}
	}
	for s := range strengthCount {
		f.checkRow(PaymentPeriodsTable, s+1, Range{Max: longestPeriod, OpenMin: true}, p.Periods[s][:]...)
		f.checkRow(DefaultProbabilityByStrengthTable, s+1, probability, p.StrengthProbability[s])
		f.checkRow(DiscretionFactorsTable, s+1, fraction, p.DiscretionFactors[s][:]...)
	}
	for r := range ratingCount {
		f.checkRow(DefaultProbabilityByRatingTable, r+1, probability, p.RatingProbability[r])
		f.checkRow(SpreadShocksTable, r+1, creditSpread, p.SpreadShocks[r])
		// The large tables are seldom changed, and a register has them checked for every row and scenario.
		if p.CumulativeDefaults[r] != builtIn.CumulativeDefaults[r] {
			p.checkHistory(&f, r)
		}
		if p.Transitions[r] != builtIn.Transitions[r] {
			p.checkTransitions(&f, r)
		}
	}
	f.checkRow(DefaultProbabilityByRatingTable, ratingCount+1, probability, p.UnratedProbability)
	for k, weight := range []float64{p.NetAssetsWeight, p.ProvisionWeight, p.CashFlowWeight} {
		f.checkRow(MaximumSupportWeightsTable, k+1, fraction, weight)
	}
	f.checkCell(cellOf(AdjustedBasisTable, 1, 1), positiveShare, p.LeastExposure)
	f.checkCell(cellOf(AdjustedBasisTable, 1, 2), Range{Min: 1, Max: longestPeriod}, p.RepaymentYears)
	f.checkRow(FullSCRCorrelationsTable, 1, correlation, p.InflationCorrelation, p.LongevityCorrelation)
	f.checkRow(meta.CalibratedBasisTable, 1, fraction, p.Credibility, p.BaseRate)
	f.checkRow(meta.LeastExposuresTable, 1, fraction, p.ExposureInSurplus, p.LeastClaim)
	f.checkRow(meta.MaturityTable, 1, Range{Max: 50}, p.MatureDuration)
	if w := &p.Watch; *w != builtIn.Watch && *w != (WatchThresholds{}) {
		for k, x := range []float64{w.NetAssetsFall, w.EarningsFall, w.FundingFall, w.FundingJump, w.SecuredDebtRise,
			w.WeakEmployer} {
			f.checkRow(meta.WatchSharesTable, k+1, positiveShare, x)
		}
		for k, x := range []float64{w.FailureMultiple, w.SizeMultiple, w.YearApart, w.YearlyWithin} {
			f.checkRow(meta.WatchMultiplesTable, k+1, Range{Min: 1, Max: 10_000, OpenMin: true}, x)
		}
	}
	if !slices.Equal(p.RateShocks, builtIn.RateShocks) {
		p.checkRateShocks(&f)
	}
	if p.Correlations != builtIn.Correlations {
		p.checkCorrelations(&f)
	}
	return Refusal(f)
}

func cellOf(table string, row, column int) Place {
	return Place{Input: table, Row: row, Column: column}
}

func (f *findings) checkCell(at Place, allowed Range, x float64) bool {
	sound := allowed.Contains(x)
	if !sound {
		f.addMessage(at, meta.Range(allowed).Explain(figureInTable.With(say.Text("table", at.Input)), x))
	}
	return sound
}

func (f *findings) checkRow(table string, row int, allowed Range, figures ...float64) bool {
	sound, within := true, meta.Range(allowed)
	for k, x := range figures {
		if !within.Contains(x) {
			sound = f.checkCell(cellOf(table, row, k+1), allowed, x)
		}
	}
	return sound
}

func (f *findings) checkRising(table string, row int, allowed Range, edges []float64) {
	if !f.checkRow(table, row, allowed, edges...) {
		return
	}
	for k := 1; k < len(edges); k++ {
		if edges[k] <= edges[k-1] {
			f.add(edgesFall, cellOf(table, row, k+1), say.Text("table", table))
		}
	}
}

// checkHistory follows the table's layout: a row for each year, a column for each rating.
func (p *Parameters) checkHistory(f *findings, r int) {
	before := 0.0
	for t, x := range p.CumulativeDefaults[r] {
		at := cellOf(CumulativeDefaultRatesTable, t+1, r+1)
		if !f.checkCell(at, probability, x) {
			return
		}
		if x < before {
			f.add(historyFalls, at)
		}
		before = x
	}
}

func (p *Parameters) checkTransitions(f *findings, r int) {
	if !f.checkRow(RatingTransitionsTable, r+1, fraction, p.Transitions[r][:]...) {
		return
	}
	total := 0.0
	for _, chance := range p.Transitions[r] {
		total += chance
	}
	// Wide enough for a published row whose withdrawn ratings were left out.
	if total < 0.8 || total > 1.02 {
		f.add(transitionsTotal, cellOf(RatingTransitionsTable, r+1, 1), say.Rate("total", total))
	}
}

func (p *Parameters) checkRateShocks(f *findings) {
	if len(p.RateShocks) == 0 {
		f.add(noRateShocks, Place{Input: RateShocksTable})
	}
	before := 0.0
	for k, shock := range p.RateShocks {
		if f.checkCell(cellOf(RateShocksTable, k+1, 1), Range{Max: MaxYears, OpenMin: true}, shock.Maturity) &&
			shock.Maturity <= before {
			f.add(maturitiesFall, cellOf(RateShocksTable, k+1, 1))
		}
		f.checkCell(cellOf(RateShocksTable, k+1, 2), Range{Max: 2, Percent: true}, shock.Up)
		f.checkCell(cellOf(RateShocksTable, k+1, 3), fraction, shock.Down)
		before = shock.Maturity
	}
}

func (p *Parameters) checkCorrelations(f *findings) {
	const table = CapitalCorrelationsTable
	found := len(*f)
	for i, row := range p.Correlations {
		for j, x := range row {
			switch at := cellOf(table, i+1, j+1); {
			case !f.checkCell(at, correlation, x):
			case i == j && x != 1:
				f.add(ownCorrelation, at)
			case i > j && math.Abs(x-p.Correlations[j][i]) > 1e-12 && correlation.Contains(p.Correlations[j][i]):
				f.add(lopsidedCorrelation, at)
			}
		}
	}
	if len(*f) == found && !new(mat.Cholesky).Factorize(p.correlationMatrix()) {
		f.add(impossibleCorrelations, cellOf(table, 1, 1))
	}
}

func (p *Parameters) correlationMatrix() *mat.SymDense {
	matrix := mat.NewSymDense(len(p.Correlations), nil)
	for i, row := range p.Correlations {
		for j, x := range row[:i] {
			matrix.SetSym(i, j, x)
		}
		matrix.SetSym(i, i, 1+1e-9) // lets perfect correlation through
	}
	return matrix
}
