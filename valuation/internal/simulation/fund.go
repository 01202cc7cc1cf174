package simulation

// fundPath is one fund on one path, run as if the sponsor survives.
type fundPath struct {
	assets, paid, regular float64
	// closed is true once the fund has been bought out.
	closed bool
	// value is the payments so far, weighted over the year of default.
	value  float64
	hedges hedges
}

func (b *block) moveFund(f *Fund, r *rules, paths *[blockSize]fundPath) {
	markets, credits := &b.marketPaths[f.Market], &b.creditPaths[f.Credit]
	recovery, limit, share := b.Recovery, b.Limit, f.DeficitShare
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
		deficit := positive(m.closing + m.benefit - assets)
		p.hedges.add(p.assets, assets, m, c, refunded, r.left)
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
