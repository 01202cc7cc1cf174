package simulation

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/stat"
)

// plainPath is the model with no tricks: one path, a sampled default, no
// controls and no tables of the normal distribution.
func plainPath(e *engine, f *Fund, random *rand.Rand) float64 {
	market, credit := e.markets[f.Market], e.credits[f.Credit]
	sample := func(b *branch) int {
		u, k := random.Float64(), 0
		for ; k < 2 && u >= b.chance[k]; k++ {
			u -= b.chance[k]
		}
		return int(b.offset[k])
	}
	node, state, deflator, assets, paid := e.lattice.root(), int(credit.start), 1.0, f.Assets, 0.0
	for t := 1; t <= e.years(); t++ {
		next, z := sample(&e.lattice.short[node])+sample(&e.lattice.long[node]), random.NormFloat64()
		before, after := market.quotes[t-1][node], market.quotes[t][next]
		risky := math.Exp(e.RiskyVolatility*z-e.RiskyVolatility*e.RiskyVolatility/2) / before.discount
		bond := after.bond * before.perForward / before.discount
		assets *= e.RiskyShare*risky + (1-e.RiskyShare)*bond
		deflator *= before.discount
		deficit := max(0, after.owed+market.Benefits[t]-assets)

		shock := credit.Correlation*z + credit.residual()*random.NormFloat64()
		limits := credit.ladders[t][state].limits
		if shock < limits[0] {
			return f.Factor * min(e.Limit, paid+deflator*e.Recovery*deficit)
		}
		for state = ratings - 1; shock < limits[state]; {
			state--
		}
		pay := max(0, market.Benefits[t]-assets, f.DeficitShare*deficit)
		paid, assets, node = paid+deflator*pay, assets+pay-market.Benefits[t], next
	}
	if e.Refund {
		paid -= deflator * assets
	}
	return f.Factor * min(e.Limit, paid)
}

func testModel() *Model {
	const years = 15
	market := Market{Discount: []float64{1}, Benefits: []float64{0}}
	credit := Credit{Defaults: []float64{0}, Correlation: 0.6, Rating: 3, Migration: new([ratings][ratings + 1]float64)}
	for t := 1.0; t <= years+5; t++ {
		market.Discount = append(market.Discount, math.Pow(1-0.005+0.002*t, -t))
		if t <= years {
			market.Benefits, credit.Defaults = append(market.Benefits, 10), append(credit.Defaults, 0.02+0.004*t)
		}
	}
	for from := range ratings {
		row := &credit.Migration[from]
		row[ratings] = 0.001 * math.Pow(2.2, float64(from))
		row[max(0, from-1)] += 0.06
		row[min(ratings-1, from+1)] += 0.1
		row[from] += 0.84 - row[ratings]
	}
	return &Model{
		Rates: Rates{0.18, 0.18, 0.25, 0.04, 0.02}, RiskyShare: 0.5, RiskyVolatility: 0.2, BondTerm: 5,
		BondCoupon: 0.05, Recovery: 0.35, Limit: math.Inf(1),
		Markets: []Market{market}, Credits: []Credit{credit, {Defaults: credit.Defaults, Correlation: -0.4}},
		Funds: []Fund{{Assets: 105, DeficitShare: 0.2, Factor: 1}, {Assets: 105, Factor: 1},
			{Credit: 1, Assets: 80, DeficitShare: 0.2, Factor: 0.5}},
	}
}

func TestTheFastSimulationAgreesWithThePlainOne(t *testing.T) {
	for name, change := range []func(*Model){func(*Model) {}, func(m *Model) { m.Refund = true }, func(m *Model) {
		m.Limit = 25
	}} {
		m := testModel()
		change(m)
		fast, err := Run(t.Context(), m, Settings{Paths: 40_000, Seed: 1})
		if err != nil {
			t.Fatal(err)
		}
		e, random, values := newEngine(m), rand.New(rand.NewPCG(1, 2)), make([]float64, 200_000)
		for f := range m.Funds {
			for k := range values {
				values[k] = plainPath(e, &m.Funds[f], random)
			}
			mean, deviation := stat.MeanStdDev(values, nil)
			spread := math.Hypot(deviation/math.Sqrt(float64(len(values))), fast.Values[f].StandardError)
			if spread > 0.004*mean || math.Abs(fast.Values[f].Value-mean) > 4*spread {
				t.Errorf("model %d, fund %d: %+v against a plain %g, with a joint error of %g", name, f,
					fast.Values[f], mean, spread)
			}
		}
	}
}

func TestTheLatticePricesTheCurveExactly(t *testing.T) {
	for _, rates := range []Rates{{0.18, 0.18, 0.25, 0.04, 0.02}, {0.3, 0, 0.1, 0.1, 0}, {0, 0, 1, 1, 0.02},
		{1, 1, 0.01, 0.01, 0.02}} {
		m := testModel()
		m.Rates = rates
		e, want := newEngine(m), 0.0
		market := m.Markets[0]
		for year, benefit := range market.Benefits {
			want += benefit * market.Discount[year]
		}
		root := e.markets[0].quotes[0][e.lattice.root()]
		bond := market.Discount[5]
		for year := 1; year <= 5; year++ {
			bond += 0.05 * market.Discount[year]
		}
		if math.Abs(root.owed/want-1) > 1e-11 || math.Abs(root.discount/root.perForward/bond-1) > 1e-11 {
			t.Errorf("%+v: liabilities %g for %g, bond %g for %g", rates, root.owed, want,
				root.discount/root.perForward, bond)
		}
	}
}

func TestTheTableOfTheNormalDistribution(t *testing.T) {
	for x := -9.0; x < 9; x += 0.00137 {
		if got, want := quickCDF(x), normal.CDF(x); math.Abs(got-want) > 1e-10 {
			t.Fatalf("at %g: %g, want %g", x, got, want)
		}
	}
}

func TestTheFanFollowsAFundWithNoRisk(t *testing.T) {
	m := testModel()
	m.Rates, m.RiskyVolatility, m.Credits[0] = Rates{ShortReversion: 1, LongReversion: 1, Shift: 0.02}, 0,
		Credit{Defaults: make([]float64, 16)}
	out, err := Run(t.Context(), m, Settings{Paths: 300})
	if err != nil {
		t.Fatal(err)
	}
	owed := 105 / out.Fan[0][2]
	want := 1 - 0.8*(owed-105)/(owed-10*m.Markets[0].Discount[1])
	for _, got := range out.Fan[1] {
		if math.Abs(got-want) > 0.001 {
			t.Errorf("funding after a year = %g, want %g", got, want)
		}
	}
}
