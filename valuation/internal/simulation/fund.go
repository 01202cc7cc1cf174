package simulation

import "math"

// controls is the number of control variates on each value.
const controls = 5

// fundPath is one fund on one path, run as if the sponsor survives.
type fundPath struct {
	assets, paid float64
	// value is the payments so far, weighted over the year of default.
	value float64
	// hedges are sums of yearly surprises, each weighted by what was known a
	// year earlier, so their mean is exactly zero.
	hedges [controls]float64
}

// positive is max(0, x) without a branch.
func positive(x float64) float64 { return (x + math.Abs(x)) / 2 }

// contribution is what a surviving sponsor pays: what the benefit needs, or its
// share of the deficit if that is more.
func contribution(assets, benefit, deficit, share float64) float64 {
	planned := share * deficit
	return planned + positive(benefit-assets-planned)
}

func (b *block) moveFund(f *Fund, paths *[blockSize]fundPath) {
	markets, credits := &b.marketPaths[f.Market], &b.creditPaths[f.Credit]
	recovery, limit, share := b.Recovery, b.Limit, f.DeficitShare
	// Only a refund lets the sponsor gain from a large surplus, so only then does a hedge reach there.
	refunded := 0.0
	if b.Refund {
		refunded = 1
	}
	for i := range paths[:len(b.draws)] {
		p, m, c := &paths[i], &markets[i], &credits[i]
		assets := p.assets * m.growth
		gap, gapBefore := m.closing+m.benefit-assets, m.opening-p.assets
		deficit := positive(gap)

		// reliance falls from 1 to 0 as funding rises, roughly as a put's delta does.
		owed := m.opening * m.opening
		reliance := owed / (owed + p.assets*p.assets + math.SmallestNonzeroFloat64)
		surprise, exposed := gap-gapBefore, c.alive+c.fails
		p.hedges[0] += surprise * exposed * reliance
		p.hedges[1] += surprise * exposed * (refunded + (1-refunded)*reliance*reliance)
		p.hedges[2] += surprise * c.prospects * reliance
		p.hedges[3] += c.news * positive(gapBefore)
		p.hedges[4] += c.news * m.opening * reliance

		onDefault := p.paid + recovery*deficit
		if onDefault > limit {
			onDefault = limit
		}
		p.value += c.fails * onDefault
		pay := contribution(assets, m.benefit, deficit, share)
		p.paid += pay
		p.assets = assets + pay - m.benefit
	}
}

// closeFund adds the payments of a sponsor that outlives the benefits.
func (b *block) closeFund(f *Fund, paths *[blockSize]fundPath) {
	for i := range b.draws {
		p := &paths[i]
		if b.Refund {
			p.paid -= p.assets
		}
		p.value = f.Factor * (p.value + b.creditPaths[f.Credit][i].alive*min(b.Limit, p.paid))
	}
}
