package simulation

import "math"

// moments are a count, a mean and a sum of squared deviations.
type moments struct {
	count, mean, squares float64
}

// merge is the pairwise update of Chan, Golub and LeVeque.
func (m *moments) merge(other moments) {
	total, gap := m.count+other.count, other.mean-m.mean
	m.squares += other.squares + gap*gap*m.count*other.count/total
	m.mean += gap * other.count / total
	m.count = total
}

func (m *moments) estimate() Estimate {
	return Estimate{m.mean, math.Sqrt(m.squares / (m.count - 1) / m.count)}
}

// tally sums up some paths.
type tally struct {
	// values has each fund's. gaps are those of the last fund less the first, by the first's control set.
	values                          []rivals[moments]
	gaps                            [len(controlSets)]rivals[moments]
	trapped, unpaid, paid, weighted moments
	tests                           [testCount]moments
	loss, lost, boughtOut           moments
	fates                           []Fate
}

func newTally(m *Model) tally {
	return tally{values: make([]rivals[moments], len(m.Funds)), fates: make([]Fate, m.years()+1)}
}

// record replaces the tally with the block's paths.
func (t *tally) record(b *block, w []rivals[weights]) {
	measure := func(observe func(i int) float64) moments {
		var sample [blockSize]float64
		m := moments{count: float64(len(b.draws))}
		for i := range b.draws {
			sample[i] = observe(i)
			m.mean += sample[i]
		}
		m.mean /= m.count
		for _, x := range sample[:len(b.draws)] {
			m.squares += (x - m.mean) * (x - m.mean)
		}
		return m
	}
	value := func(f, set, i int) float64 { return w[f][set].apply(&b.fundPaths[f][i]) }
	last := len(t.values) - 1
	for set := range controlSets {
		for f := range t.values {
			t.values[f][set] = measure(func(i int) float64 { return value(f, set, i) })
		}
		for first := range controlSets {
			t.gaps[first][set] = measure(func(i int) float64 { return value(last, set, i) - value(0, first, i) })
		}
	}
	t.trapped = measure(b.trapped)
	t.unpaid = measure(func(i int) float64 { return b.runOff.paths[i].unpaid })
	t.paid = measure(func(i int) float64 { return b.runOff.paths[i].paid })
	t.weighted = measure(func(i int) float64 { return b.runOff.paths[i].weighted })
	t.loss = measure(func(i int) float64 { return b.forecast.paths[i].loss })
	t.lost = measure(func(i int) float64 { return b.forecast.paths[i].lost })
	t.boughtOut = measure(func(i int) float64 { return b.forecast.paths[i].boughtOut })
	copy(t.fates, b.forecast.fates)
	for k := range t.tests {
		t.tests[k] = measure(func(i int) float64 { return b.tests[i].observed[k] })
	}
}

func (t *tally) merge(other *tally) {
	for set := range controlSets {
		for f := range t.values {
			t.values[f][set].merge(other.values[f][set])
		}
		for first := range controlSets {
			t.gaps[first][set].merge(other.gaps[first][set])
		}
	}
	t.trapped.merge(other.trapped)
	t.unpaid.merge(other.unpaid)
	t.loss.merge(other.loss)
	t.lost.merge(other.lost)
	t.boughtOut.merge(other.boughtOut)
	for year, f := range other.fates {
		t.fates[year].BoughtOut += f.BoughtOut
		t.fates[year].Failed += f.Failed
	}
	t.paid.merge(other.paid)
	t.weighted.merge(other.weighted)
	for k := range t.tests {
		t.tests[k].merge(other.tests[k])
	}
}
