package simulation

import "math"

// Rates is the shifted two-factor Black-Karasinski model. The continuous
// one-year rate is k(t) exp(x) - Shift, and with a = 1 - exp(-reversion):
//
//	x' = x + a1 (m - x) + σ1 z1
//	m' = (1 - a2) m + σ2 z2
type Rates struct {
	ShortVolatility, LongVolatility float64
	ShortReversion, LongReversion   float64
	Shift                           float64
}

// MaxNodes keeps the lattice's tables quick to build and within memory.
const MaxNodes = 10_000

// reach is the number of steps on each side that covers five stationary deviations.
func (r Rates) reach() (short, long float64) {
	longVariance := r.LongVolatility * r.LongVolatility / -math.Expm1(-2*r.LongReversion)
	shortVariance := longVariance + r.ShortVolatility*r.ShortVolatility/-math.Expm1(-2*r.ShortReversion)
	steps := func(variance, volatility float64) float64 {
		if volatility == 0 {
			return 0
		}
		return math.Ceil(5 * math.Sqrt(variance) / (volatility * math.Sqrt(3)))
	}
	return steps(shortVariance, r.ShortVolatility), steps(longVariance, r.LongVolatility)
}

// Nodes is the size of the lattice that the settings need.
func (r Rates) Nodes() float64 {
	short, long := r.reach()
	return (2*short + 1) * (2*long + 1)
}

// branch is one factor's trinomial move. The offsets of the two factors add up
// to the next node.
type branch struct {
	offset [3]int32
	chance [3]float64
	// cut splits 32 random bits between the three.
	cut [2]uint32
}

// newBranch matches the mean, given in steps, and the variance of the factor.
func newBranch(mean float64, reach, stride int) branch {
	centre := math.Floor(mean + 0.5)
	e := mean - centre
	b := branch{chance: [3]float64{1.0/6 + (e*e-e)/2, 2.0/3 - e*e, 1.0/6 + (e*e+e)/2}}
	for k := range b.offset {
		b.offset[k] = int32((min(reach, max(-reach, int(centre)+k-1)) + reach) * stride)
	}
	b.cut = [2]uint32{uint32(b.chance[0] * (1 << 32)), uint32((b.chance[0] + b.chance[1]) * (1 << 32))}
	return b
}

func (b *branch) pick(bits uint32) int32 {
	// Sign bits instead of comparisons: the outcome cannot be predicted.
	below := (uint64(bits)-uint64(b.cut[0]))>>63 + (uint64(bits)-uint64(b.cut[1]))>>63
	return b.offset[2-below]
}

// lattice numbers its nodes by short factor, then long factor.
type lattice struct {
	// width is the number of long-factor states.
	width       int
	short, long []branch
	// level is exp(x) for each short-factor state.
	level []float64
}

func newLattice(r Rates) *lattice {
	shortReach, longReach := r.reach()
	hx, hm := int(shortReach), int(longReach)
	dx, dm := r.ShortVolatility*math.Sqrt(3), r.LongVolatility*math.Sqrt(3)
	a1, a2 := -math.Expm1(-r.ShortReversion), -math.Expm1(-r.LongReversion)
	l := &lattice{width: 2*hm + 1}
	for i := -hx; i <= hx; i++ {
		l.level = append(l.level, math.Exp(float64(i)*dx))
		for j := -hm; j <= hm; j++ {
			x, mean := float64(i)*dx, 0.0
			if dx > 0 {
				mean = (x + a1*(float64(j)*dm-x)) / dx
			}
			l.short = append(l.short, newBranch(mean, hx, l.width))
			l.long = append(l.long, newBranch(float64(j)*(1-a2), hm, 1))
		}
	}
	return l
}

func (l *lattice) nodes() int { return len(l.short) }

func (l *lattice) root() int { return l.nodes() / 2 }

// expect sets mean to the expectation of next year's values. The factors are
// independent, so it takes one at a time; half is working space.
func (l *lattice) expect(mean, values, half []float64) {
	for row := 0; row < len(values); row += l.width {
		from, to := values[row:row+l.width], half[row:row+l.width]
		for j := range to {
			b := &l.long[j]
			to[j] = b.chance[0]*from[b.offset[0]] + b.chance[1]*from[b.offset[1]] + b.chance[2]*from[b.offset[2]]
		}
	}
	for row := 0; row < len(values); row += l.width {
		for j := range l.width {
			b, from := &l.short[row+j], half[j:]
			mean[row+j] = b.chance[0]*from[b.offset[0]] + b.chance[1]*from[b.offset[1]] + b.chance[2]*from[b.offset[2]]
		}
	}
}

// spread carries state prices one year forward.
func (l *lattice) spread(prices []float64) []float64 {
	next := make([]float64, len(prices))
	for n, price := range prices {
		short, long := &l.short[n], &l.long[n]
		for i, x := range short.offset {
			for j, m := range long.offset {
				next[x+m] += price * short.chance[i] * long.chance[j]
			}
		}
	}
	return next
}
