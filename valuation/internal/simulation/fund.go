package simulation

import "math"

// controls is the number of control variates on each value.
const controls = 5

// fundPath is one fund on one path, run as if the sponsor survives.
type fundPath struct {
	assets, paid, regular float64
	// closed is true once the fund has been bought out.
	closed bool
	// value is the payments so far, weighted over the year of default.
	value float64
	// hedges are sums of yearly surprises, each weighted by what was known a
	// year earlier, so their mean is exactly zero.
	hedges [controls]float64
}

func (b *block) moveFund(f *Fund, r *rules, paths *[blockSize]fundPath) {
	markets, credits := &b.marketPaths[f.Market], &b.creditPaths[f.Credit]
	recovery, limit, share := b.Recovery, b.Limit, f.DeficitShare
	// Only a refund lets the sponsor gain from a large surplus, so only then does a hedge reach there.
	refunded := 0.0
	if b.Refund {
		refunded = 1
	}
	for i := range paths[:len(b.draws)] {
		p, m, c := &paths[i], &markets[i], &credits[i]
		if p.closed {
			continue
		}
		assets := p.assets*m.growth + m.hedge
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

		p.value += c.fails * lesser(p.paid+recovery*deficit, limit)
		p.regular = r.regular(p.regular, share*deficit, m)
		pay := contribution(assets, m.benefit, deficit, p.regular)
		p.paid += pay
		p.assets = assets + pay - m.benefit
		if r.buysOut(p.assets, m) {
			p.value += c.alive * lesser(p.paid-refunded*(p.assets-r.buyOut*m.closing), limit)
			p.closed = true
		}
	}
}

// closeFund adds the payments of a sponsor that outlives the benefits.
func (b *block) closeFund(f *Fund, paths *[blockSize]fundPath) {
	for i := range b.draws {
		p := &paths[i]
		if b.Refund {
			p.paid -= p.assets
		}
		if !p.closed {
			p.value += b.creditPaths[f.Credit][i].alive * min(b.Limit, p.paid)
		}
		p.value *= f.Factor
	}
}
