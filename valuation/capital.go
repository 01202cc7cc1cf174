package valuation

import "math"

// Capital is the solvency capital requirement (Turnbull 4, Nematrian 6).
type Capital struct {
	// BalanceSheets is indexed by Stress. They count no guarantee or protection scheme.
	BalanceSheets []BalanceSheet
	// The charges are the falls in net assets.
	YieldCurve, RiskyAssets, SponsorRating, CreditSpread float64
	// RiskyFall is the stress on the risky assets, as a fraction.
	RiskyFall float64
	// WorkingRating and StressedRating are the principal sponsor's.
	WorkingRating, StressedRating Rating
	// SCR is the sum of the charges less Diversification.
	Diversification, SCR float64
	// WithInflation adds the Inflation charge to the SCR, and FullSCR the Longevity charge to that (ours).
	Inflation, Longevity, WithInflation, FullSCR float64
	// Headroom is net assets less the SCR.
	Headroom float64
	// GrossSCR is that of the two market stresses with no support (ours).
	GrossSCR float64
	// Concentration is the draft QIS charge, which is not part of the SCR.
	ConcentrationFactor, Concentration float64

	markets marketRisk
}

// deterministicSupport is the cash flow method's value under each stress, before the maximum.
func (c *Case) deterministicSupport(w *stressedStates) (support [stressCount]float64) {
	for s := range w {
		support[s] = c.supportIn(&w[s])
	}
	return support
}

func (c *Case) supportIn(w *stressedState) float64 {
	p := w.position
	deficits := c.chosenDeficits(p)
	return supportValue(w.recognised, p, exposure(w.defaults, deficits), c.Credit.Recovery)
}

// capital holds the maximum support at its unstressed amount.
func (c *Case) capital(method Method, w *stressedStates, support [stressCount]float64, maximum float64,
	all []debtor) *Capital {
	r := &Capital{
		BalanceSheets: make([]BalanceSheet, stressCount), RiskyFall: c.riskyFall(w[Unstressed].position),
		WorkingRating: w[Unstressed].rating, StressedRating: w[SponsorDowngraded].rating,
	}
	var net [stressCount]float64
	for s := range w {
		p := w[s].position
		r.BalanceSheets[s] = newBalanceSheet(method, p, c.capped(support[s], maximum), 0, 0)
		net[s] = max(0, r.BalanceSheets[Unstressed].NetAssets-r.BalanceSheets[s].NetAssets)
	}
	r.YieldCurve, r.RiskyAssets = max(net[RatesUp], net[RatesDown]), net[RiskyAssetsFall]
	r.SponsorRating, r.CreditSpread = net[SponsorDowngraded], net[SpreadsWiden]
	r.SCR = c.Parameters.aggregate([4]float64{r.YieldCurve, r.RiskyAssets, r.SponsorRating, r.CreditSpread})
	r.Diversification = r.YieldCurve + r.RiskyAssets + r.SponsorRating + r.CreditSpread - r.SCR
	r.Inflation, r.Longevity = net[InflationRises], net[LivesLengthen]
	r.WithInflation = combined(r.SCR, r.Inflation, c.Parameters.InflationCorrelation)
	r.FullSCR = combined(r.WithInflation, r.Longevity, c.Parameters.LongevityCorrelation)
	r.Headroom = r.BalanceSheets[Unstressed].NetAssets - r.SCR
	r.markets = c.marketRisk(w)
	r.GrossSCR = r.markets.grossSCR(w[Unstressed].position.Assets, c.Risk.RiskyShare, c.Risk.HedgeRatio)
	for _, d := range all {
		r.ConcentrationFactor += d.share * concentrationFactor(c.Parameters.ratingProbability(d.rating))
	}
	r.Concentration = r.ConcentrationFactor * (1 - c.Credit.Recovery) * r.BalanceSheets[Unstressed].SponsorSupport
	return r
}

func (p *Parameters) aggregate(charges [4]float64) float64 {
	variance := 0.0
	for i, a := range charges {
		for j, b := range charges {
			variance += p.Correlations[i][j] * a * b
		}
	}
	return math.Sqrt(max(0, variance))
}

// combined is sqrt(a² + b² + 2 ρ a b).
func combined(a, b, correlation float64) float64 { return math.Sqrt(max(0, a*a+b*b+2*correlation*a*b)) }

// concentrationFactor is the draft QIS charge for a single counterparty (Nematrian 6).
func concentrationFactor(p float64) float64 {
	deviation := math.Sqrt(p * (1 - p))
	if deviation <= 0.05 {
		return 3 * deviation
	}
	return min(1, 5*deviation)
}
