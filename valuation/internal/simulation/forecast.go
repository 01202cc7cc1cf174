package simulation

import "math"

// forecast follows the first fund under real-world returns, until a buy-out or its sponsor's default.
type forecast struct {
	paths [blockSize]forecastPath
	// fates sums the chances over the block's paths, by year.
	fates []Fate
	fan   fan
}

// forecastPath is run as if the sponsor survives. Its results are weighted over the year of default.
type forecastPath struct {
	assets, regular               float64
	loss, lost, failed, boughtOut float64
	closed                        bool
	// bin is that of the funding ratio in the fan, where default is sampled.
	bin int
}

func (b *block) moveForecast(t int, r *rules) {
	f, credits, share := &b.Forecast, &b.creditPaths[b.Forecast.Credit], b.Funds[0].DeficitShare
	premium, counted := b.RiskyShares[t]*math.Expm1(f.Premium), t < len(b.forecast.fan)
	var sum Fate
	for i := range b.draws {
		p, m, c := &b.forecast.paths[i], &b.marketPaths[0][i], &credits[i]
		if !p.closed {
			assets := p.assets*(m.growth+premium*b.draws[i].risky) + m.hedge
			deficit := positive(m.closing + m.benefit - assets)
			loss := (1 - f.Recovery) * positive(m.closing+m.benefit-assets*f.Buys)
			p.failed += c.fails
			p.loss += c.fails * loss
			if loss > f.Material {
				p.lost += c.fails
			}
			p.regular = r.regular(p.regular, share*deficit, m)
			p.assets = assets + contribution(assets, m.benefit, deficit, p.regular) - m.benefit
			if r.buysOut(p.assets, m) {
				p.closed, p.boughtOut = true, c.alive
			}
			if fate := b.runOff.paths[i].fate; counted && c.alive > fate {
				p.bin = fanBin(p.assets, m.closing)
			} else if counted && c.alive+c.fails > fate {
				p.bin = fanBin(assets+f.Recovery*deficit, m.closing+m.benefit)
			}
		}
		sum.BoughtOut, sum.Failed = sum.BoughtOut+p.boughtOut, sum.Failed+p.failed
		if counted {
			b.forecast.fan[t][p.bin]++
		}
	}
	b.forecast.fates[t] = sum
}
