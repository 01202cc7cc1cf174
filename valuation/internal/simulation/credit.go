package simulation

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"sponsorbook/valuation/internal/solve"
)

var normal = distuv.UnitNormal

// ladder is where a credit shock leaves a sponsor of one rating. States count
// from the worst. A shock below limits[0] is default; else the new state is the
// last whose limit it reaches.
type ladder struct {
	limits [ratings]float64
	// chance is that of default, before the shock is known.
	chance float64
	// expected and outlook measure the sponsor's prospects before the year's shock,
	// and after it if the sponsor ends the year in this state.
	expected, outlook float64
	// covariance is that of the outlook with the market's shock.
	covariance float64
}

// moves gives the chances of ending the year in each state.
func (l *ladder) moves() (chances [ratings]float64) {
	above := 0.0
	for to := ratings - 1; to >= 0; to-- {
		reached := normal.CDF(-l.limits[to])
		chances[to], above = reached-above, reached
	}
	return chances
}

func (l *ladder) state(shock float64, from uint8) uint8 {
	for from > 0 && shock < l.limits[from] {
		from--
	}
	for from < ratings-1 && shock >= l.limits[from+1] {
		from++
	}
	return from
}

// fittedCredit is a credit model whose survival matches its default curve.
type fittedCredit struct {
	Credit
	start uint8
	// ladders is indexed by year from 1, then state.
	ladders [][ratings]ladder
}

func fitCredit(c Credit) *fittedCredit {
	f := &fittedCredit{Credit: c, ladders: make([][ratings]ladder, len(c.Defaults))}
	if c.Migration == nil {
		for t, p := range c.Defaults {
			never := math.Inf(1)
			f.ladders[t][0] = ladder{limits: [ratings]float64{normal.Quantile(p), never, never, never, never,
				never, never}, chance: p}
		}
		f.setProspects()
		return f
	}
	f.start = uint8(ratings - 1 - c.Rating)
	base := thresholds(c.Migration)
	var held [ratings]float64
	held[f.start] = 1
	for t := 1; t < len(c.Defaults); t++ {
		f.ladders[t] = shifted(&base, &held, c.Defaults[t])
		held = survivors(&f.ladders[t], &held)
	}
	f.setProspects()
	return f
}

// setProspects scores each state by its chance of surviving the years ahead, the
// nearer ones counting more. The score only shapes a control variate, so its
// weights affect the variance and not the mean.
func (f *fittedCredit) setProspects() {
	const carried = 0.96
	ahead := [ratings]float64{1, 1, 1, 1, 1, 1, 1}
	for t := len(f.ladders) - 1; t >= 1; t-- {
		ladders := &f.ladders[t]
		for state := range ladders {
			ladders[state].outlook = 1 - carried + carried*ahead[state]
		}
		for state := range ladders {
			for to, chance := range ladders[state].moves() {
				ladders[state].expected += chance * ladders[to].outlook
			}
			below := 0.0 // default scores nothing
			for to, limit := range ladders[state].limits {
				ladders[state].covariance += f.Correlation * normal.Prob(limit) * (ladders[to].outlook - below)
				below = ladders[to].outlook
			}
			ahead[state] = ladders[state].expected
		}
	}
}

// thresholds turns each row of transitions into normal quantiles, from default up.
func thresholds(rows *[ratings][ratings + 1]float64) (base [ratings][ratings]float64) {
	for state := range base {
		total := 0.0
		for k := range base[state] {
			total += rows[ratings-1-state][ratings-k]
			if total > 1-1e-14 {
				total = 1
			}
			base[state][k] = normal.Quantile(total)
		}
	}
	return base
}

// shifted moves every threshold by the one amount that makes default as likely
// as p. That stands in for the paper's proprietary Jarrow-Lando-Turnbull calibration.
func shifted(base *[ratings][ratings]float64, held *[ratings]float64, p float64) (ladders [ratings]ladder) {
	// Beyond 50 deviations a normal probability is exactly 0 or 1, which covers p = 0 and p = 1.
	shift := 50.0
	if p < 1 {
		shift = solve.Least(-50, 50, func(shift float64) bool {
			chance := 0.0
			for state, weight := range held {
				chance += weight * normal.CDF(base[state][0]+shift)
			}
			return chance >= p
		})
	}
	for state := range ladders {
		for k, limit := range base[state] {
			ladders[state].limits[k] = limit + shift
		}
		ladders[state].chance = normal.CDF(ladders[state].limits[0])
	}
	return ladders
}

// survivors is the spread of ratings after a year, among sponsors still there.
func survivors(ladders *[ratings]ladder, held *[ratings]float64) (next [ratings]float64) {
	total := 0.0
	for from, weight := range held {
		for to, chance := range ladders[from].moves() {
			next[to] += weight * chance
			total += weight * chance
		}
	}
	if total == 0 {
		return *held
	}
	for to := range next {
		next[to] /= total
	}
	return next
}

// The normal distribution function is wanted for every path, year and credit
// model. Cubic pieces give it to 1e-10, several times faster than math.Erfc.
const (
	tableEdge  = 8
	tableSteps = 64
)

var normalPieces = func() (pieces [2 * tableEdge * tableSteps][4]float64) {
	const h = 1.0 / tableSteps
	for k := range pieces {
		x := float64(k)*h - tableEdge
		y0, y1, d0, d1 := normal.CDF(x), normal.CDF(x+h), h*normal.Prob(x), h*normal.Prob(x+h)
		pieces[k] = [4]float64{y0, d0, 3*(y1-y0) - 2*d0 - d1, 2*(y0-y1) + d0 + d1}
	}
	return pieces
}()

func quickCDF(x float64) float64 {
	at := (x + tableEdge) * tableSteps
	if at <= 0 {
		return 0
	}
	if at >= float64(len(normalPieces)) {
		return 1
	}
	k := int(at)
	p, u := &normalPieces[k], at-float64(k)
	return p[0] + u*(p[1]+u*(p[2]+u*p[3]))
}

// residual is the weight of the sponsor's own shock in its credit shock.
func (c *Credit) residual() float64 { return math.Sqrt(1 - c.Correlation*c.Correlation) }
