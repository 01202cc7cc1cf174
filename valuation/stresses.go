package valuation

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Stress is one of the states of the world in which capital is measured.
type Stress int

// The stresses (Turnbull 4.2). The shocks of the last two are ours.
const (
	Unstressed Stress = iota
	RatesUp
	RatesDown
	RiskyAssetsFall
	SponsorDowngraded
	SpreadsWiden
	InflationRises
	LivesLengthen

	stressCount
)

// String describes the stress.
func (s Stress) String() string {
	if s < 0 || s >= stressCount {
		return ""
	}
	return [...]string{"No stress", "Interest rates rise", "Interest rates fall", "Risky assets fall",
		"Sponsor is downgraded", "Credit spreads widen", "Inflation rises", "Members live longer"}[s]
}

// stressedState is what a stress leaves.
type stressedState struct {
	position *Position
	defaults defaultCurve
	// rating is the principal sponsor's working rating.
	rating     Rating
	recognised float64
}

type stressedStates [stressCount]stressedState

// stressed holds the strength, and under the market stresses the default curve too. Only the full SCR
// needs inflation and longevity.
func (c *Case) stressed(p *Position, all []debtor, strength Strength, full bool) *stressedStates {
	var w stressedStates
	base := stressedState{position: p, defaults: c.blendedDefaults(c.Credit.Basis, all, p.term()),
		rating: all[0].workingRating()}
	for s := range w {
		w[s] = base
	}
	tables := &c.Parameters
	w[RatesUp].position, w[RatesDown].position = new(c.afterRateMove(p, tables.ratesUp)),
		new(c.afterRateMove(p, tables.ratesDown))
	w[RiskyAssetsFall].position = new(p.withAssets(p.Assets * (1 - c.Risk.RiskyShare*c.riskyFall(p))))
	if full {
		c.stressBenefits(&w, p)
	}
	w[SponsorDowngraded].rating = c.stressedRating(base.rating)
	if !c.riskFreeSponsor() {
		w[SponsorDowngraded].defaults = blend(all, func(d debtor) defaultCurve {
			return c.downgraded(d, c.stressedRating(d.workingRating()), true, p.term())
		})
		w[SpreadsWiden].defaults = blend(all, func(d debtor) defaultCurve {
			return c.defaults(c.Credit.Basis, d, p.term()).raised(c.spreadRise(d))
		})
	}
	for s := range w {
		w[s].recognised = c.recognisedShare(w[s].position.Shortfall, w[s].position.FundingRatio, strength)
	}
	return &w
}

func (c *Case) stressBenefits(w *stressedStates, p *Position) {
	if risk := &c.Risk; risk.InflationShock*risk.InflationLinked > 0 {
		inflated := c.revalued(p, nil, c.shockedBenefits(p, risk.InflationShock, 0))
		w[InflationRises].position = new(inflated.withAssets(p.Assets + c.matchingGain(p, &inflated)))
	}
	if c.Risk.LongevityShock > 0 {
		longer := c.revalued(p, nil, c.shockedBenefits(p, 0, c.Risk.LongevityShock))
		w[LivesLengthen].position = new(longer.withAssets(p.Assets))
	}
}

func (c *Case) riskFreeSponsor() bool {
	return c.Credit.Basis == OwnBasis && *c.Credit.OwnProbability == 0
}

// spreadRise is what wider spreads add to each year's default probability.
func (c *Case) spreadRise(d debtor) float64 {
	return c.Parameters.SpreadShocks[d.workingRating()-1] / (1 - c.Credit.BondRecovery)
}

func (p *Parameters) ratesUp(year int, spot float64) float64 {
	return spot + max(0.01, p.rateShock(year).Up*math.Abs(spot))
}

func (p *Parameters) ratesDown(year int, spot float64) float64 {
	return min(spot, spot*(1-p.rateShock(year).Down))
}

// rateMove is what one of the two rate shocks does, whatever the assets.
type rateMove struct {
	// rise is that of the provisions, and bondReturn is earned on the part of the assets that is not risky.
	rise, bondReturn float64
}

// marketRisk gives the gross SCR for any assets, risky share and hedge.
type marketRisk struct {
	rates     [2]rateMove
	riskyFall float64
}

func (c *Case) marketRisk(w *stressedStates) marketRisk {
	base := w[Unstressed].position
	risk := marketRisk{riskyFall: c.riskyFall(base)}
	for k, moved := range []*Position{w[RatesUp].position, w[RatesDown].position} {
		risk.rates[k] = c.rateMove(base, moved)
	}
	return risk
}

// grossSCR is the root sum of squares of the two market charges with no support (ours).
func (m *marketRisk) grossSCR(assets, riskyShare float64, hedgeRatio *float64) float64 {
	rates := 0.0
	for _, move := range m.rates {
		rates = max(rates, move.rise-move.gain(assets, riskyShare, hedgeRatio))
	}
	return math.Hypot(rates, assets*riskyShare*m.riskyFall)
}

// riskyFall is the one-year lognormal loss at the confidence level (Turnbull 4.2.2).
func (c *Case) riskyFall(p *Position) float64 {
	shock := distuv.UnitNormal.Quantile(1-c.Risk.Confidence) * c.Risk.RiskyVolatility
	return max(0, -math.Expm1(-math.Log(p.curve[1])+c.Risk.Premium+shock))
}

// stressedRating counts up the transition row from default until the total
// reaches 1 - confidence (Turnbull 4.2.3).
func (c *Case) stressedRating(from Rating) Rating {
	rows := c.Parameters.migration()
	return ratingAt(&rows[from-1], 1-c.Risk.Confidence)
}

func ratingAt(row *[ratingCount + 1]float64, chance float64) Rating {
	total := 0.0
	for to := Defaulted; to > AAA; to-- {
		total += row[to-1]
		if total >= chance {
			return to
		}
	}
	return AAA
}

// downgraded is the default curve at a lower rating. Only a severe fall takes the typed spread after downgrade.
func (c *Case) downgraded(d debtor, to Rating, severe bool, years int) defaultCurve {
	basis, from := c.Credit.Basis, d.workingRating()

	switch {
	case to == Defaulted:
		return constantDefaults(1, years)
	case basis == StrengthBasis:
		d.strength = d.strength.weakened(int(to.strength() - from.strength()))
	case basis == SpreadBasis && severe && c.Credit.SpreadAfterDowngrade != nil:
		return constantDefaults(*c.Credit.SpreadAfterDowngrade/(1-c.Credit.BondRecovery), years)
	case basis == SpreadBasis || basis == OwnBasis || basis == AdjustedBasis || basis == CalibratedBasis:
		p := &c.Parameters.StrengthProbability
		return c.defaults(basis, d, years).raised(p[to.strength()-1] - p[from.strength()-1])
	case basis != RatingBasis || d.rating != Unrated:
		d.rating = to
	}
	return c.defaults(basis, d, years)
}
