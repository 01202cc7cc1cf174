package simulation

import (
	"fmt"
	"math"
)

// The identities that every run tests, on the first market and credit model.
const (
	riskyTest = iota
	bondTest
	liabilityTest
	assetsTest
	curveTest
	survivalTest
	lastCurveTest
	lastSurvivalTest
	testCount
)

type testPath struct {
	// assets are the fund's, with no payments in or out.
	risky, bond, benefits, assets float64
	observed                      [testCount]float64
}

type testPaths [blockSize]testPath

// testYear is early enough for a lognormal mean to be measured well.
func (m *Model) testYear() int { return min(10, m.years()) }

func (b *block) moveTests(t int) {
	if t > b.testYear() && t < b.years() {
		return
	}
	for i := range b.draws {
		p, m, alive := &b.tests[i], &b.marketPaths[0][i], b.creditPaths[0][i].alive
		if t <= b.testYear() {
			p.risky *= b.draws[i].risky
			p.bond *= m.bond
			p.benefits += m.benefit
			p.assets = p.assets*m.growth + m.hedge
			p.observed = [testCount]float64{
				riskyTest: p.risky, bondTest: p.bond, liabilityTest: p.benefits + m.closing, curveTest: m.deflator,
				survivalTest: alive, assetsTest: p.assets,
			}
		}
		p.observed[lastCurveTest], p.observed[lastSurvivalTest] = m.deflator, alive
	}
}

func (e *engine) judge(observed *[testCount]moments) []Test {
	market, early, last := e.Markets[0], e.testYear(), e.years()
	liabilities, survival := 0.0, make([]float64, last+1)
	survival[0] = 1
	for t := 1; t <= last; t++ {
		liabilities += market.Benefits[t] * market.Discount[t]
		survival[t] = survival[t-1] * (1 - e.Credits[0].Defaults[t])
	}
	var tests []Test
	add := func(kind int, name string, year int, unit, expected float64) {
		got := observed[kind].estimate()
		got = Estimate{got.Value / unit, got.StandardError / unit}
		// An event rarer than 3 in the number of paths may not have been seen at all.
		allowed := 4*got.StandardError + 3/observed[kind].count
		tests = append(tests, Test{fmt.Sprintf("%s, year %d", name, year), got, expected,
			math.Abs(got.Value-expected) <= allowed})
	}
	add(riskyTest, "Discounted risky asset", early, 1, 1)
	add(bondTest, "Discounted rolling bond", early, 1, 1)
	add(liabilityTest, "Discounted liabilities", early, liabilities, 1)
	if e.Hedge != nil {
		add(assetsTest, "Discounted assets with the hedge", early, liabilities, e.Funds[0].Assets/liabilities)
	}
	add(curveTest, "Discount factor", early, 1, market.Discount[early])
	add(survivalTest, "Sponsor's survival", early, 1, survival[early])
	if last > early {
		add(lastCurveTest, "Discount factor", last, 1, market.Discount[last])
		add(lastSurvivalTest, "Sponsor's survival", last, 1, survival[last])
	}
	return tests
}
