package valuation

import "math"

// Adjusted reads EIOPA's Table 4 without its cliffs (ours, under its 58 and 62). It
// charges the sponsor for repaying the fund whether it does so or not, and counts
// an exposure even to a fund in surplus.
type Adjusted struct {
	Exposure, Repayment     float64
	IncomeCover, AssetCover float64
	// IncomeBand and AssetBand say where each cover stands, from 0 at the middle of the lowest band.
	IncomeBand, AssetBand float64
	DefaultProbability    float64
	Strength              Strength
}

// adjust ignores any override. A deficit can always open, but less readily from a surplus. The total assets, which
// are 0 if they are not known, keep a small fund from making any sliver of net assets look like strength.
func (p *Parameters) adjust(a *Accounts, share float64, fund *Position, totalAssets float64) Adjusted {
	inSurplus, claim := p.ExposureInSurplus, p.LeastClaim
	if inSurplus == 0 {
		inSurplus, claim = exposureInSurplus, leastClaim
	}
	provisions := fund.TechnicalProvisions
	r := Adjusted{Exposure: share * max(fund.Shortfall, p.LeastExposure*provisions-max(0, fund.surplus()),
		inSurplus*provisions)}
	r.Repayment = r.Exposure / annuity(p.RepaymentYears, fund.DiscountRate)
	// A negative rate on the debt must not turn the cover's sign.
	r.IncomeCover = a.PrudentIncome / (max(0, a.Service-a.DeficitContributions) + r.Repayment)
	r.AssetCover = (a.NetAssets + a.Provision) / max(r.Exposure+a.OtherShortfalls, share*claim*totalAssets)
	r.IncomeBand, r.AssetBand = amongBands(r.IncomeCover, &p.IncomeEdges), amongBands(r.AssetCover, &p.AssetEdges)

	logs := p.LogProbabilities()
	row, column := min(4, int(r.AssetBand)), min(4, int(r.IncomeBand))
	up, right := r.AssetBand-float64(row), r.IncomeBand-float64(column)
	along := func(row int) float64 {
		return (1-right)*logs[p.Matrix[row][column]-1] + right*logs[p.Matrix[row][column+1]-1]
	}
	logP := (1-up)*along(row) + up*along(row+1)
	r.DefaultProbability, r.Strength = math.Exp(logP), VeryStrong
	for s := Strong; s <= VeryWeak; s++ {
		if round9(math.Abs(logs[s-1]-logP)) < round9(math.Abs(logs[r.Strength-1]-logP)) {
			r.Strength = s
		}
	}
	return r
}

// LogProbabilities are ln p by strength. A probability of 0 counts as 1e-300.
func (p *Parameters) LogProbabilities() (logs [6]float64) {
	for s, chance := range p.StrengthProbability {
		logs[s] = math.Log(max(chance, 1e-300))
	}
	return logs
}

// Middles are the middles of the bands that these edges start. The outer two lie
// half a neighbouring band beyond the outer edges.
func Middles(edges *[5]float64) (middles [6]float64) {
	middles[0], middles[5] = edges[0]-(edges[1]-edges[0])/2, edges[4]+(edges[4]-edges[3])/2
	for k := 1; k < len(edges); k++ {
		middles[k] = (edges[k-1] + edges[k]) / 2
	}
	return middles
}

// amongBands is linear between the bands' middles, and flat outside them.
func amongBands(cover float64, edges *[5]float64) (position float64) {
	middles := Middles(edges)
	for k := 1; k < len(middles) && cover > middles[k-1]; k++ {
		position += min(1, (cover-middles[k-1])/(middles[k]-middles[k-1]))
	}
	return position
}

// adjustEmployer allows for an override.
func (c *Case) adjustEmployer(who *party, fund *Position) Adjusted {
	r := c.Parameters.adjust(&who.accounts, who.share, fund, orZero(c.Support.TotalAssets))
	if s := c.Support.StrengthOverride; s != 0 {
		r.Strength, r.DefaultProbability = s, c.Parameters.StrengthProbability[s-1]
	}
	return r
}

// calibrate gives the accounts only part of the say (ours). Against real failures, Table 4 ranks companies
// well, but its probabilities spread about twice too widely in logs:
//
//	p = adjusted p ^ z x prior ^ (1 - z)
func (p *Parameters) calibrate(adjusted float64, rating Rating) float64 {
	z, prior := p.Credibility, p.BaseRate
	if prior == 0 {
		z, prior = credibility, baseRate
	}
	if rating != Unrated {
		prior = p.StrengthProbability[rating.strength()-1]
	}
	return math.Pow(adjusted, z) * math.Pow(prior, 1-z)
}

// yearlyChance is an employer's on the adjusted or the calibrated basis. An override is taken as it is.
func (c *Case) yearlyChance(basis Basis, who *party, fund *Position) float64 {
	chance := c.adjustEmployer(who, fund).DefaultProbability
	if basis == CalibratedBasis && c.Support.StrengthOverride == 0 {
		return c.Parameters.calibrate(chance, who.rating)
	}
	return chance
}
