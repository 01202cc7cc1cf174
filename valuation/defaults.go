package valuation

import (
	"math"

	"sponsorbook/valuation/internal/curve"
)

// debtor is one or more employers that share a default curve.
type debtor struct {
	strength Strength
	rating   Rating
	share    float64
	// adjusted is the yearly default probability on the adjusted or the calibrated basis, if either is the basis.
	adjusted float64
}

// workingRating is the credit rating, else the strength's equivalent.
func (d debtor) workingRating() Rating {
	if d.rating != Unrated {
		return d.rating
	}
	return d.strength.rating()
}

// debtors groups like employers, so that thousands cost no more than a few.
// The principal sponsor, or the pool, is in the first group.
func (c *Case) debtors(basis Basis, who *sponsors, r *Stages, fund *Position) []debtor {
	var groups []debtor
	if basis == AdjustedBasis || basis == CalibratedBasis { // on which no two are alike
		for k := range r.liable {
			liable := &who.pool
			if who.separate {
				liable = &who.employers[k]
			}
			groups = append(groups, debtor{r.liable[k].Strength, liable.rating, liable.share,
				c.yearlyChance(basis, liable, fund)})
		}
		return groups
	}
	var seen [strengthCount + 1][ratingCount + 1]int
	for k := range r.liable {
		a, rating := &r.liable[k], who.employers[k].rating
		at := &seen[a.Strength][rating]
		if *at == 0 {
			groups = append(groups, debtor{strength: a.Strength, rating: rating})
			*at = len(groups)
		}
		groups[*at-1].share += a.Share
	}
	return groups
}

// defaultCurve holds each year's chance of default for a sponsor that has
// survived so far. Element 0 is unused.
type defaultCurve []float64

func constantDefaults(p float64, years int) defaultCurve {
	d := make(defaultCurve, years+1)
	p = min(1, max(0, p))
	for t := 1; t <= years; t++ {
		d[t] = p
	}
	return d
}

// raised adds to each year's probability, and holds it within 0 and 1.
func (d defaultCurve) raised(by float64) defaultCurve {
	raised := make(defaultCurve, len(d))
	for t := 1; t < len(d); t++ {
		raised[t] = min(1, max(0, d[t]+by))
	}
	return raised
}

// survival is Q(t), the product of the years' chances of not defaulting.
func (d defaultCurve) survival() []float64 {
	q := make([]float64, len(d))
	q[0] = 1
	for t := 1; t < len(d); t++ {
		q[t] = q[t-1] * (1 - d[t])
	}
	return q
}

func fromSurvival(q []float64) defaultCurve {
	d := make(defaultCurve, len(q))
	for t := 1; t < len(q); t++ {
		d[t] = 1
		if q[t-1] > 0 {
			d[t] = 1 - q[t]/q[t-1]
		}
	}
	return d.raised(0)
}

// blend is the curve whose survival is the debtors', weighted by share.
func blend(all []debtor, curveOf func(debtor) defaultCurve) defaultCurve {
	if len(all) == 1 {
		return curveOf(all[0])
	}
	var mean []float64
	for _, d := range all {
		q := curveOf(d).survival()
		if mean == nil {
			mean = make([]float64, len(q))
		}
		for t := range q {
			mean[t] += d.share * q[t]
		}
	}
	return fromSurvival(mean)
}

func (c *Case) allows(basis Basis) bool {
	switch basis {
	case SpreadBasis:
		return c.Credit.Spread != nil || len(c.quotedSpreads()) > 0
	case OwnBasis:
		return c.Credit.OwnProbability != nil
	default:
		return true
	}
}

func (c *Case) blendedDefaults(basis Basis, all []debtor, years int) defaultCurve {
	return blend(all, func(d debtor) defaultCurve { return c.defaults(basis, d, years) })
}

func (c *Case) defaults(basis Basis, d debtor, years int) defaultCurve {
	tables := &c.Parameters
	switch basis {
	case RatingBasis:
		return constantDefaults(tables.ratingProbability(d.rating), years)
	case HistoryBasis:
		return tables.historicalDefaults(d.workingRating(), years)
	case TransitionBasis:
		return tables.migratingDefaults(d.workingRating(), years)
	case SpreadBasis:
		if spreads := c.quotedSpreads(); len(spreads) > 0 {
			return impliedDefaults(spreads, c.Credit.BondRecovery, years)
		}
		return constantDefaults(*c.Credit.Spread/(1-c.Credit.BondRecovery), years)
	case AdjustedBasis, CalibratedBasis:
		return constantDefaults(d.adjusted, years)
	case OwnBasis:
		return constantDefaults(*c.Credit.OwnProbability, years)
	default:
		return constantDefaults(tables.StrengthProbability[d.strength-1], years)
	}
}

func (p *Parameters) ratingProbability(r Rating) float64 {
	if r == Unrated {
		return p.UnratedProbability
	}
	return p.RatingProbability[r-1]
}

// historicalDefaults continues Chart 5 at the pace of its last five years.
func (p *Parameters) historicalDefaults(r Rating, years int) defaultCurve {
	cumulative := &p.CumulativeDefaults[r-1]
	pace := math.Pow((1-cumulative[14])/(1-cumulative[9]), 0.2)
	q := make([]float64, years+1)
	q[0] = 1
	for t := 1; t <= years; t++ {
		if t <= len(cumulative) {
			q[t] = 1 - cumulative[t-1]
		} else {
			q[t] = q[t-1] * pace
		}
	}
	return fromSurvival(q)
}

func (p *Parameters) migratingDefaults(r Rating, years int) defaultCurve {
	rows := p.migration()
	q := make([]float64, years+1)
	var held [ratingCount]float64
	q[0], held[r-1] = 1, 1
	for t := 1; t <= years; t++ {
		var next [ratingCount]float64
		for to := range next {
			for from, weight := range held {
				next[to] += weight * rows[from][to]
			}
			q[t] += next[to]
		}
		held = next
	}
	return fromSurvival(q)
}

// impliedDefaults is (t s(t) - (t-1) s(t-1)) / (1 - recovery), as in Turnbull
// 2.6.4. The rule in his footnote 4 passes 100% at long terms.
func impliedDefaults(spreads []curve.Point, recovery float64, years int) defaultCurve {
	losses := make([]curve.Point, len(spreads))
	for k, s := range spreads {
		losses[k] = curve.Point{Year: s.Year, Value: float64(s.Year) * s.Value}
	}
	loss := curve.Interpolate(losses, years)
	d := make(defaultCurve, years+1)
	for t := 1; t <= years; t++ {
		d[t] = (loss[t] - loss[t-1]) / (1 - recovery)
	}
	return d.raised(0)
}
