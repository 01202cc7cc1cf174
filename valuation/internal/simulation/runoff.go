package simulation

// runOff follows the first fund as members would see it: default is sampled,
// payments stop at the limit, and the fund carries on alone afterwards.
type runOff struct {
	paths [blockSize]runOffPath
	fan   fan
}

type runOffPath struct {
	assets float64
	// fate is uniform. The sponsor is there while its chance of survival, times
	// the recognised share, exceeds it.
	fate           float64
	paid, weighted float64
	// unpaid is 1 once a benefit has been missed.
	unpaid float64
}

func (b *block) moveRunOff(t int) {
	f := &b.Funds[0]
	for i := range b.draws {
		p, m, c := &b.runOff.paths[i], &b.marketPaths[0][i], &b.creditPaths[0][i]
		assets := p.assets * m.growth
		deficit, pay := positive(m.closing+m.benefit-assets), 0.0
		switch {
		case f.Factor*c.alive > p.fate:
			pay = contribution(assets, m.benefit, deficit, f.DeficitShare)
		case f.Factor*(c.alive+c.fails) > p.fate:
			pay = b.Recovery * deficit
		}
		if room := b.Limit - p.paid; pay > room {
			pay = room
		}
		p.paid += pay
		p.weighted += float64(t) * pay
		p.assets = assets + pay - m.benefit
		if p.assets < -1e-9*m.benefit {
			p.unpaid = 1
		}
		p.assets = positive(p.assets)
		if t < len(b.runOff.fan) {
			b.runOff.fan.count(t, p.assets, m.closing)
		}
	}
}

// trapped is what a path leaves over with the sponsor still there.
func (b *block) trapped(i int) float64 {
	if p := &b.runOff.paths[i]; b.Funds[0].Factor*b.creditPaths[0][i].alive > p.fate {
		return p.assets
	}
	return 0
}

// fan counts funding ratios r by year, in bins of r / (1 + r). Counts need no
// memory for each path, and add up the same in any order.
type fan [][fanBins]uint32

const fanBins = 2000

// newFan stops once under a quarter of the liabilities is left, or at 25 years:
// later ratios are those of a small remainder, and swamp the chart.
func newFan(m *pricedMarket) fan {
	left := make([]float64, len(m.Benefits))
	for t := len(left) - 1; t > 0; t-- {
		left[t-1] = left[t] + m.Benefits[t]*m.Discount[t]
	}
	years := 1
	for years <= 25 && left[years] >= left[0]/4 {
		years++
	}
	return make(fan, years)
}

func (f fan) count(t int, assets, owed float64) {
	bin := fanBins - 1
	if share := assets / (assets + owed); share < 1 {
		bin = int(share * fanBins)
	}
	f[t][bin]++
}

func (f fan) add(other fan) {
	for t := range f {
		for bin, n := range &other[t] {
			f[t][bin] += n
		}
	}
}

func (f fan) percentiles(opening float64, paths int) [][5]float64 {
	all := make([][5]float64, len(f))
	for k, level := range []float64{0.05, 0.25, 0.5, 0.75, 0.95} {
		all[0][k] = opening
		for t := 1; t < len(f); t++ {
			bin, seen := 0, f[t][0]
			for float64(seen) < level*float64(paths) {
				bin++
				seen += f[t][bin]
			}
			if bin > 0 {
				share := (float64(bin) + 0.5) / fanBins
				all[t][k] = share / (1 - share)
			}
		}
	}
	return all
}
