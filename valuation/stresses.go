package valuation

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Stress is one of the states of the world in which capital is measured.
type Stress int

// The stresses (Turnbull 4.2).
const (
	Unstressed Stress = iota
	RatesUp
	RatesDown
	RiskyAssetsFall
	SponsorDowngraded
	SpreadsWiden
	stressCount
)

// String describes the stress.
func (s Stress) String() string {
	if s < 0 || s >= stressCount {
		return ""
	}
	return [...]string{"No stress", "Interest rates rise", "Interest rates fall", "Risky assets fall",
		"Sponsor is downgraded", "Credit spreads widen"}[s]
}

// world is what a stress leaves.
type world struct {
	position *Position
	defaults defaultCurve
	// rating is the principal sponsor's working rating.
	rating     Rating
	recognised float64
}

type worlds [stressCount]world

// stressed holds the strength, and under the market stresses the default curve too.
func (c *Case) stressed(p *Position, all []debtor, strength Strength) *worlds {
	var w worlds
	base := world{position: p, defaults: c.blendedDefaults(c.Credit.Basis, all, p.term()),
		rating: all[0].workingRating()}
	for s := range w {
		w[s] = base
	}
	tables := &c.Parameters
	w[RatesUp].position, w[RatesDown].position = new(c.afterRateMove(p, tables.ratesUp)),
		new(c.afterRateMove(p, tables.ratesDown))
	w[RiskyAssetsFall].position = new(p.withAssets(p.Assets * (1 - c.Risk.RiskyShare*c.riskyFall(p))))
	w[SponsorDowngraded].rating = c.stressedRating(base.rating)
	if riskFree := c.Credit.Basis == OwnBasis && *c.Credit.OwnProbability == 0; !riskFree {
		w[SponsorDowngraded].defaults = blend(all, func(d debtor) defaultCurve { return c.downgraded(d, p.term()) })
		w[SpreadsWiden].defaults = blend(all, func(d debtor) defaultCurve {
			rise := tables.SpreadShocks[d.workingRating()-1] / (1 - c.Credit.BondRecovery)
			return c.defaults(c.Credit.Basis, d, p.term()).raised(rise)
		})
	}
	for s := range w {
		w[s].recognised = c.recognisedShare(w[s].position.Shortfall, w[s].position.FundingRatio, strength)
	}
	return &w
}

func (p *Parameters) ratesUp(year int, spot float64) float64 {
	return spot + max(0.01, p.rateShock(year).Up*math.Abs(spot))
}

func (p *Parameters) ratesDown(year int, spot float64) float64 {
	return min(spot, spot*(1-p.rateShock(year).Down))
}

// grossSCR is the root sum of squares of the two market charges with no support (ours).
// Of the moved positions it needs only the liabilities.
func (c *Case) grossSCR(p, up, down *Position) float64 {
	rates := 0.0
	for _, moved := range []*Position{up, down} {
		rates = max(rates, moved.TechnicalProvisions-p.TechnicalProvisions-c.matchingGain(p, moved))
	}
	return math.Hypot(rates, p.Assets*c.Risk.RiskyShare*c.riskyFall(p))
}

// riskyFall is the one-year lognormal loss at the confidence level (Turnbull 4.2.2).
func (c *Case) riskyFall(p *Position) float64 {
	shock := distuv.UnitNormal.Quantile(1-c.Risk.Confidence) * c.Risk.RiskyVolatility
	return max(0, -math.Expm1(-math.Log(p.curve[1])+c.Risk.Premium+shock))
}

// stressedRating counts up the transition row from default until the total
// reaches 1 - confidence (Turnbull 4.2.3).
func (c *Case) stressedRating(from Rating) Rating {
	row, total := c.Parameters.migration()[from-1], 0.0
	for to := Defaulted; to > AAA; to-- {
		total += row[to-1]
		if total >= 1-c.Risk.Confidence {
			return to
		}
	}
	return AAA
}

func (c *Case) downgraded(d debtor, years int) defaultCurve {
	basis, from := c.Credit.Basis, d.workingRating()
	to := c.stressedRating(from)
	switch {
	case to == Defaulted:
		return constantDefaults(1, years)
	case basis == StrengthBasis:
		d.strength = d.strength.weakened(int(to.strength() - from.strength()))
	case basis == SpreadBasis && c.Credit.SpreadAfterDowngrade != nil:
		return constantDefaults(*c.Credit.SpreadAfterDowngrade/(1-c.Credit.BondRecovery), years)
	case basis == SpreadBasis || basis == OwnBasis || basis == AdjustedBasis:
		p := &c.Parameters.StrengthProbability
		return c.defaults(basis, d, years).raised(p[to.strength()-1] - p[from.strength()-1])
	case basis != RatingBasis || d.rating != Unrated:
		d.rating = to
	}
	return c.defaults(basis, d, years)
}
