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
	fate                    float64
	paid, weighted, regular float64
	// closed is true once the fund has been bought out. Its assets are then what was left over.
	closed bool
	// bin is that of the latest funding ratio.
	bin int
	// unpaid is 1 once a benefit has been missed.
	unpaid float64
}

func (b *block) moveRunOff(t int, r *rules) {
	f, counted := &b.Funds[0], t < len(b.runOff.fan)
	for i := range b.draws {
		p, m, c := &b.runOff.paths[i], &b.marketPaths[0][i], &b.creditPaths[0][i]
		if !p.closed {
			assets, there := p.assets*m.growth+m.hedge, f.Factor*c.alive > p.fate
			deficit, pay := positive(m.closing+m.benefit-assets), 0.0
			if there {
				p.regular = r.regular(p.regular, f.DeficitShare*deficit, m)
				pay = contribution(assets, m.benefit, deficit, p.regular)
			} else if f.Factor*(c.alive+c.fails) > p.fate {
				pay = b.Recovery * deficit
			}
			pay = lesser(pay, b.Limit-p.paid)
			p.paid += pay
			p.weighted += float64(t) * pay
			p.assets = assets + pay - m.benefit
			if p.assets < -1e-9*m.closing-1e-9*m.benefit {
				p.unpaid = 1
			}
			p.assets = positive(p.assets)
			if counted {
				p.bin = fanBin(p.assets, m.closing)
			}
			if there && r.buysOut(p.assets, m) {
				p.closed, p.assets = true, p.assets-r.buyOut*m.closing
			}
		}
		if counted {
			b.runOff.fan[t][p.bin]++
		}
	}
}

// trapped is what a path leaves over with the sponsor still there.
func (b *block) trapped(i int) float64 {
	if p := &b.runOff.paths[i]; p.closed || b.Funds[0].Factor*b.creditPaths[0][i].alive > p.fate {
		return p.assets
	}
	return 0
}
