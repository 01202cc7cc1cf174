package simulation

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
)

// plainResult is how one path ends.
type plainResult struct {
	paid, loss, boughtOut, failed float64
}

// plainPath is the model with no tricks: one path in money of the day, a sampled
// default, no controls and no tables of the normal distribution.
func plainPath(e *engine, f *Fund, premium, recovery float64, random *rand.Rand) plainResult {
	market, credit := e.markets[f.Market], e.credits[f.Credit]
	sample := func(b *branch) int {
		u, k := random.Float64(), 0
		for ; k < 2 && u >= b.chance[k]; k++ {
			u -= b.chance[k]
		}
		return int(b.offset[k])
	}
	node, state, deflator, assets, paid, regular := e.lattice.root(), int(credit.start), 1.0, f.Assets, 0.0, 0.0
	for t := 1; t <= e.years(); t++ {
		next, z := sample(&e.lattice.short[node])+sample(&e.lattice.long[node]), random.NormFloat64()
		before, after, benefit := market.quotes[t-1][node], market.quotes[t][next], market.Benefits[t]
		risky := math.Exp(premium+e.RiskyVolatility*z-e.RiskyVolatility*e.RiskyVolatility/2) / before.discount
		rest, gain := after.bond*before.perForward/before.discount, 0.0
		if e.Hedge != nil {
			rest, gain = 1/before.discount, *e.Hedge*(after.owed+benefit-before.owed/before.discount)
		}
		assets = assets*(e.RiskyShares[t]*risky+(1-e.RiskyShares[t])*rest) + gain
		deflator *= before.discount
		deficit := max(0, after.owed+benefit-assets)

		shock := credit.Correlation*z + credit.residual()*random.NormFloat64()
		limits := credit.ladders[t][state].limits
		if shock < limits[0] {
			return plainResult{paid: paid + deflator*recovery*deficit,
				loss:   deflator * (1 - recovery) * max(0, after.owed+benefit-assets*e.Forecast.Buys),
				failed: 1}
		}
		for state = ratings - 1; shock < limits[state]; {
			state--
		}
		if e.Cycle <= 1 || t%e.Cycle == 1 {
			regular = f.DeficitShare * deficit
		}
		if e.Affordable != nil {
			regular = min(regular, *e.Affordable)
		}
		pay := max(benefit-assets, min(regular, deficit))
		paid, assets, node = paid+deflator*pay, assets+pay-benefit, next
		if e.BuyOut > 0 && t < e.years() && assets >= e.BuyOut*after.owed {
			if e.Refund {
				paid -= deflator * (assets - e.BuyOut*after.owed)
			}
			return plainResult{paid: paid, boughtOut: 1}
		}
	}
	if e.Refund {
		paid -= deflator * assets
	}
	return plainResult{paid: paid}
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
		Rates:           Rates{0.18, 0.18, 0.25, 0.04, 0.02},
		Management:      Management{RiskyShares: slices.Repeat([]float64{0.5}, years+1)},
		Forecast:        Forecast{Credit: 1, Premium: 0.04, Recovery: 0.2, Buys: 0.85, Material: 6},
		RiskyVolatility: 0.2, BondTerm: 5,
		BondCoupon: 0.05, Recovery: 0.35, Limit: math.Inf(1),
		Markets: []Market{market}, Credits: []Credit{credit, {Defaults: credit.Defaults, Correlation: -0.4}},
		Funds: []Fund{{Assets: 105, DeficitShare: 0.2, Factor: 1}, {Assets: 105, Factor: 1},
			{Credit: 1, Assets: 80, DeficitShare: 0.2, Factor: 0.5}},
	}
}

func deRisk(m *Model) {
	for t := range m.RiskyShares {
		m.RiskyShares[t] = max(0.05, 0.9-0.1*float64(t))
	}
}

func TestTheFastSimulationAgreesWithThePlainOne(t *testing.T) {
	for _, test := range []struct {
		name   string
		change func(*Model)
	}{
		{"plain", func(*Model) {}},
		{"refund", func(m *Model) { m.Refund = true }},
		{"limit", func(m *Model) { m.Limit = 25 }},
		{"hedge", func(m *Model) { m.Hedge, m.RiskyVolatility = new(0.8), 0.05 }},
		{"de-risking", deRisk},
		{"cycle", func(m *Model) { m.Cycle = 3 }},
		{"cap", func(m *Model) { m.Affordable = new(2.0) }},
		{"buy-out", func(m *Model) { m.BuyOut = 1.05 }},
		{"everything", func(m *Model) {
			deRisk(m)
			m.Hedge, m.Cycle, m.Affordable, m.BuyOut, m.Refund, m.Limit = new(1.0), 5, new(5.0), 1.02, true, 60
		}},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			m := testModel()
			test.change(m)
			agreesWithPlain(t, m)
		})
	}
}

func agreesWithPlain(t *testing.T, m *Model) {
	t.Helper()
	fast, err := Run(t.Context(), m, Settings{Paths: 30_000, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range fast.Tests {
		if !test.Passed {
			t.Errorf("%+v", test)
		}
	}
	e, random, paths := newEngine(m), rand.New(rand.NewPCG(1, 2)), make([]plainResult, 100_000)
	if testing.Short() {
		paths = paths[:10_000]
	}
	compare := func(name string, got Estimate, observe func(plainResult) float64) {
		values := make([]float64, len(paths))
		for k, p := range paths {
			values[k] = observe(p)
		}
		mean, deviation := stat.MeanStdDev(values, nil)
		plainError := deviation / math.Sqrt(float64(len(values)))
		if got.StandardError > 2*plainError || math.Abs(got.Value-mean) > 4*math.Hypot(plainError, got.StandardError) {
			t.Errorf("%s: %+v against a plain %g, with an error of %g", name, got, mean, plainError)
		}
	}
	for k, f := range m.Funds {
		for n := range paths {
			paths[n] = plainPath(e, &f, 0, m.Recovery, random)
		}
		compare(fmt.Sprint("fund ", k), fast.Values[k], func(p plainResult) float64 {
			return f.Factor * min(m.Limit, p.paid)
		})
	}
	f, outlook := m.Funds[0], &fast.Outlook
	f.Credit = m.Forecast.Credit
	for n := range paths {
		paths[n] = plainPath(e, &f, m.Forecast.Premium, m.Forecast.Recovery, random)
	}
	compare("loss", outlook.Loss, func(p plainResult) float64 { return p.loss })
	compare("buy-out", outlook.BoughtOut, func(p plainResult) float64 { return p.boughtOut })
	compare("material loss", outlook.Lost, func(p plainResult) float64 {
		if p.loss > m.Forecast.Material {
			return 1
		}
		return 0
	})
	last := outlook.Fates[m.years()]
	compare("failed", Estimate{Value: last.Failed}, func(p plainResult) float64 { return p.failed })
	if math.Abs(last.BoughtOut-outlook.BoughtOut.Value) > 1e-12 {
		t.Errorf("bought out by the last year %g, in all %g", last.BoughtOut, outlook.BoughtOut.Value)
	}
}
func TestTheCapOnContributionsIsInMoneyOfTheDay(t *testing.T) {
	r := rules{review: true, affordable: 10}
	if got := r.regular(0, 100, &marketPath{deflator: 0.5}); got != 5 {
		t.Errorf("a cap of 10, discounted by half, gives %g", got)
	}
}

func TestEveryControlHasMeanZero(t *testing.T) {
	m := testModel()
	m.Hedge, m.BuyOut = new(0.5), 1.3
	b, samples := newEngine(m).newBlock(), make([][controls][]float64, len(m.Funds))
	for stream := range uint64(400) {
		b.run(1, stream, blockSize)
		for f := range m.Funds {
			for _, p := range &b.fundPaths[f] {
				for k, x := range p.hedges {
					samples[f][k] = append(samples[f][k], x)
				}
			}
		}
	}
	for f := range samples {
		for k, sample := range samples[f] {
			if mean, deviation := stat.MeanStdDev(sample,
				nil); !(math.Abs(mean) < 4*deviation/math.Sqrt(float64(len(sample)))) {
				t.Errorf("fund %d, control %d: mean %g, deviation %g", f, k, mean, deviation)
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
	// A premium of 4% on half the assets leaves less for the sponsor to pay.
	grown := 105 * (1 + 0.5*math.Expm1(0.04))
	if got, want := out.Outlook.Fan[1][2], 1-0.8*(owed-grown)/(owed-10*m.Markets[0].Discount[1]); math.Abs(got-
		want) > 0.001 {
		t.Errorf("real-world funding after a year = %g, want %g", got, want)
	}
	for _, got := range out.Fan[1] {
		if math.Abs(got-want) > 0.001 {
			t.Errorf("funding after a year = %g, want %g", got, want)
		}
	}
}

func TestControlsThatAddVarianceAreNotReported(t *testing.T) {
	m := testModel()
	e := newEngine(m)
	w, b, total := e.pilot(1), e.newBlock(), newTally(m)
	for k := range w[1][2] {
		w[1][2][k] *= 5
	}
	b.run(1, 0, blockSize)
	total.record(b, w)
	if out := e.outcome(&total, b); out.Values[0] != total.values[0][2].estimate() ||
		out.Values[1] != total.values[1][1].estimate() {
		t.Errorf("%+v from %+v", out.Values, total.values)
	}
}

func TestControlsThatRepeatOneAnotherAreStillUsed(t *testing.T) {
	// The value is the first control, plus a thousand times its tiny difference from the second.
	covariance := mat.NewSymDense(controls+1, nil)
	for _, entry := range [][3]float64{
		{0, 0, 1}, {0, 1, 1}, {1, 1, 1 + 1e-6}, {0, controls, 1}, {1, controls, 1 + 1e-3}, {controls, controls, 2},
	} {
		covariance.SetSym(int(entry[0]), int(entry[1]), entry[2])
	}
	if w := regress(covariance, []int{0, 1}, 0); math.Abs(w[0]+w[1]-1) > 0.01 || math.Abs(w[1]) > 100 {
		t.Error(w)
	}
}
