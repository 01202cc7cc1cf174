package simulation

// fan counts funding ratios r by year, in bins of r / (1 + r). Counts need no
// memory for each path, and add up the same in any order.
type fan [][fanBins]uint32

const fanBins = 2000

// newFan stops once under a quarter of the liabilities is left, or at 25 years:
// later ratios are those of a small remainder, and swamp the chart.
func newFan(m *pricedMarket) fan {
	years := 1
	for years <= 25 && m.left[years] >= 0.25 {
		years++
	}
	return make(fan, years)
}

func fanBin(assets, owed float64) int {
	if share := positive(assets) / (positive(assets) + owed); share < 1 {
		return int(share * fanBins)
	}
	return fanBins - 1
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
