package valuation

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// ValueAtRisk is the fall in the fund's net assets over a year, when rates, risky assets, the rating and
// spreads all move together (Turnbull 4.1). Each year drawn is revalued by the cash flow method.
type ValueAtRisk struct {
	// Estimate is the fall at the confidence level.
	Estimate
	Draws int
	// Distribution runs from the best years to the worst.
	Distribution []Percentile
}

// Percentile is the fall in net assets that a share of the years stays within. A gain is a negative fall.
type Percentile struct {
	Level, Fall float64
}

// rateSteps divides the rate shock. A move is rounded to a step, so that each curve is revalued only once.
const rateSteps = 256

// yearAhead revalues the fund after a year's four shocks.
type yearAhead struct {
	*Case
	base     *stressedState
	debtors  []debtor
	strength Strength
	maximum  float64
	// z is the shock at the confidence level, which equals each charge's stress.
	z float64
	// adverse and benign are the rate shocks, the first being the one that sets the charge.
	adverse, benign func(year int, spot float64) float64
	transitions     [ratingCount][ratingCount + 1]float64
	moved           map[int]*Position
	curves          map[downgrade]defaultCurve
}

type downgrade struct {
	debtor debtor
	to     Rating
}

func (c *Case) newYearAhead(r *Result, w *stressedStates, all []debtor) *yearAhead {
	y := &yearAhead{
		Case: c, base: &w[Unstressed], debtors: all, strength: r.Simplified.Pool.Strength,
		maximum: r.CashFlow.Maximum.Total,
		z:       distuv.UnitNormal.Quantile(c.Risk.Confidence), transitions: c.Parameters.migration(),
		adverse: c.Parameters.ratesDown, benign: c.Parameters.ratesUp,
		moved: map[int]*Position{0: w[Unstressed].position}, curves: map[downgrade]defaultCurve{},
	}
	if sheets := r.Capital.BalanceSheets; sheets[RatesUp].NetAssets < sheets[RatesDown].NetAssets {
		y.adverse, y.benign = y.benign, y.adverse
	}
	return y
}

// netAssets takes the shocks in the order of the charges. A positive one is bad news.
func (y *yearAhead) netAssets(x [4]float64) float64 {
	before, moved := y.base.position, y.afterRates(x[0])
	growth := math.Expm1(-math.Log(before.curve[1]) + y.Risk.Premium - x[1]*y.Risk.RiskyVolatility)
	p := moved.withAssets(moved.Assets + before.Assets*y.Risk.RiskyShare*growth)
	after := stressedState{position: &p, defaults: y.base.defaults, recognised: y.recognisedShare(p.Shortfall,
		p.FundingRatio, y.strength)}
	if !y.riskFreeSponsor() {
		chance := distuv.UnitNormal.CDF(-x[2])
		after.defaults = blend(y.debtors, func(d debtor) defaultCurve { return y.afterCredit(d, chance, x[3]) })
	}
	return p.Assets + y.capped(y.supportIn(&after), y.maximum) - p.TechnicalProvisions
}

func (y *yearAhead) afterRates(x float64) *Position {
	step := int(math.Round(x / y.z * rateSteps))
	if y.moved[step] == nil {
		shock, part := y.adverse, math.Abs(float64(step))/rateSteps
		if step < 0 {
			shock = y.benign
		}
		y.moved[step] = new(y.afterRateMove(y.base.position, func(year int, spot float64) float64 {
			return spot + part*(shock(year, spot)-spot)
		}))
	}
	return y.moved[step]
}

// afterCredit ignores upgrades. Narrower spreads do not revive a sponsor that has failed.
func (y *yearAhead) afterCredit(d debtor, chance, spreads float64) defaultCurve {
	from := d.workingRating()
	row := &y.transitions[from-1]
	key := downgrade{d, ratingAt(row, chance)}
	if y.curves[key] == nil {
		severe := key.to >= ratingAt(row, 1-y.Risk.Confidence)
		y.curves[key] = y.downgraded(d, max(from, key.to), severe, y.base.position.term())
	}
	if key.to == Defaulted {
		return y.curves[key]
	}
	return y.curves[key].raised(spreads / y.z * y.spreadRise(d))
}

// draws puts at least 100 years beyond the confidence level, within bounds on memory and on time with many employers.
func (y *yearAhead) draws() int {
	wanted := max(min(y.Simulation.Paths/2, 50_000), int(math.Round(100/(1-y.Risk.Confidence))))
	return min(wanted, 250_000, max(2000, 2_000_000/len(y.debtors)))
}

func (y *yearAhead) valueAtRisk(ctx context.Context) (ValueAtRisk, error) {
	mix, random := y.Parameters.correlationFactor(), rand.New(rand.NewPCG(uint64(y.Simulation.Seed), rateSteps))
	p := y.base.position
	today := p.Assets + y.capped(y.supportIn(y.base), y.maximum) - p.TechnicalProvisions
	falls := make([]float64, y.draws())
	for k := range falls {
		if k%100 == 0 && ctx.Err() != nil {
			return ValueAtRisk{}, ctx.Err()
		}
		var x [4]float64
		for j := range x {
			independent := random.NormFloat64()
			for i := j; i < len(x); i++ {
				x[i] += mix.At(i, j) * independent
			}
		}
		falls[k] = today - y.netAssets(x)
	}
	slices.Sort(falls)
	at := func(level float64) float64 { return stat.Quantile(min(1, level), stat.Empirical, falls, nil) }
	// The share of draws within the true quantile is binomial. Its deviation, read off the falls, is the error.
	level := y.Risk.Confidence
	reach := 2 * math.Sqrt(level*(1-level)/float64(len(falls)))
	r := ValueAtRisk{Estimate: Estimate{at(level), (at(level+reach) - at(level-reach)) / 4}, Draws: len(falls)}
	for _, level := range []float64{0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.98, 0.99, 0.995, 0.999} {
		r.Distribution = append(r.Distribution, Percentile{level, at(level)})
	}
	return r, nil
}

// correlationFactor is the Cholesky factor of the charges' correlations, which Check has found to exist.
func (p *Parameters) correlationFactor() *mat.TriDense {
	var factors mat.Cholesky
	var lower mat.TriDense
	factors.Factorize(p.correlationMatrix())
	factors.LTo(&lower)
	return &lower
}
