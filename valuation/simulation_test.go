package valuation

import (
	"context"
	"errors"
	"math"
	"runtime"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func simulated(paths int) func(*Case) {
	return func(c *Case) { c.Simulation.Run, c.Simulation.Paths = true, paths }
}

// agrees judges in standard errors, and caps the error so that noise cannot pass for agreement.
func agrees(t *testing.T, name string, got Estimate, want, mostError float64) {
	t.Helper()
	if !(got.StandardError <= mostError) || !(math.Abs(got.Value-want) <= 4*got.StandardError+1e-9*max(1,
		math.Abs(want))) {
		t.Errorf("%s = %.6g ± %.2g, want %.6g with an error under %g", name, got.Value, got.StandardError, want,
			mostError)
	}
}

func TestWithNoVolatilityTheSimulationIsTheCashFlowMethod(t *testing.T) {
	for _, basis := range []Basis{StrengthBasis, TransitionBasis} {
		for _, rule := range []DeficitPath{WhenExhausted, ShareOfDeficit} {
			r := value(t, projected(), simulated(20_000), func(c *Case) {
				c.Risk.RiskyVolatility, c.Simulation.ShortVolatility, c.Simulation.LongVolatility = 0, 0, 0
				c.Credit.Basis, c.Recovery.Path, c.Simulation.Rule, c.Liabilities.Timing = basis, rule, rule, MidYear
			})
			name := string(basis) + ", " + string(rule)
			agrees(t, name, r.Simulation.Bridge.Simulated, r.CashFlow.ValueBeforeMaximum, 0.2)
			near(t, name+": option value", r.Simulation.Bridge.OptionValue.Value, 0, 1e-9)
			near(t, name+": SCR", r.Simulation.Capital.SCR, r.Capital.SCR, 1)
			if !r.Simulation.Bridge.Adequate {
				t.Errorf("%s: the deterministic method is exact here, so adequate", name)
			}
		}
	}
}

// Turnbull 2.5.2 and 2.5.4, and the integral of his Appendix A.
func TestOverOneYearTheSimulationIsTheClosedForm(t *testing.T) {
	for _, correlation := range []float64{-1, 0, 0.5, 1} {
		r := value(t, oneYear(), simulated(100_000), func(c *Case) { c.Risk.DefaultCorrelation = correlation })
		agrees(t, "when exhausted", r.Simulation.WhenExhausted, r.ClosedForm.WrongWayValue, 0.015)
		agrees(t, "share of deficit", r.Simulation.ShareOfDeficit, r.ClosedForm.WrongWayValue, 0.015)
		agrees(t, "option value", r.Simulation.Bridge.OptionValue, r.ClosedForm.IndependentValue-r.CashFlow.Value,
			0.015)
		agrees(t, "wrong-way risk", r.Simulation.Bridge.WrongWay, r.ClosedForm.WrongWayValue-
			r.ClosedForm.IndependentValue, 0.015)
	}
	r := value(t, oneYear(), simulated(100_000), func(c *Case) { c.Credit.Spread = new(0.0) })
	agrees(t, "risk-free sponsor", r.Simulation.ShareOfDeficit, 10.53, 0.015)
	agrees(t, "trapped surplus", r.Simulation.TrappedSurplus, 2.49, 0.03)
	near(t, "mean term", r.Simulation.MeanTerm, 1, 1e-12)
}

func TestTheChanceOfUnpaidBenefitsOverOneYear(t *testing.T) {
	r := value(t, oneYear(), simulated(200_000), func(c *Case) { c.Risk.DefaultCorrelation = 0 })
	short := 0.5 * math.Erfc(-(math.Log(100/1.02/90)/0.15+0.075)/math.Sqrt2)
	agrees(t, "unpaid", r.Simulation.Unpaid, short*0.03/0.7, 0.0005)
}

func TestARiskFreeSponsorWithRefundsIsWorthTheDeficit(t *testing.T) {
	for _, assets := range []float64{410, 700} {
		r := value(t, projected(), simulated(2000), func(c *Case) {
			c.Assets.Financial, c.Credit.Basis, c.Credit.OwnProbability, c.Simulation.SurplusRefunded = assets,
				OwnBasis, new(0.0), true
		})
		agrees(t, "when exhausted", r.Simulation.WhenExhausted, r.Position.TechnicalProvisions-assets, 0.1)
		agrees(t, "share of deficit", r.Simulation.ShareOfDeficit, r.Position.TechnicalProvisions-assets, 0.1)
		near(t, "unpaid", r.Simulation.Unpaid.Value, 0, 0)
	}
}

func TestMartingalesCurveAndSurvivalHold(t *testing.T) {
	for _, change := range []func(*Case){
		func(c *Case) { c.Credit.Basis, c.Credit.Spread = SpreadBasis, new(0.02) },
		func(c *Case) { c.Credit.Basis, c.Liabilities.DiscountRate = TransitionBasis, new(-0.005) },
		func(c *Case) { c.Credit.Basis, c.Risk.DefaultCorrelation = HistoryBasis, 1 },
	} {
		tests := value(t, projected(), simulated(20_000), change).Simulation.Tests
		if len(tests) != 7 {
			t.Fatalf("%d tests", len(tests))
		}
		for _, test := range tests {
			agrees(t, test.Name, test.Simulated, test.Expected, 0.02*test.Expected)
			if !test.Passed {
				t.Errorf("%s is reported as failed", test.Name)
			}
		}
	}
}

func TestCertainDefaultPaysTheRecoveryOnce(t *testing.T) {
	r := value(t, projected(), simulated(1000), func(c *Case) {
		c.Credit.Basis, c.Credit.Spread, c.Credit.BondRecovery, c.Assets.Financial = SpreadBasis, new(0.5), 0.6, 100
	})
	agrees(t, "value", r.Simulation.ShareOfDeficit, 0.35*r.Position.Shortfall, 0.1)
}

func TestLimitedAndConditionalSupportInTheSimulation(t *testing.T) {
	run := func(change func(*Case)) *Simulation { return value(t, projected(), simulated(2000), change).Simulation }
	whole := run(func(*Case) {}).ShareOfDeficit.Value
	near(t, "conditional", run(func(c *Case) {
		c.Support.Type, c.Support.DiscretionFactor = Conditional, new(0.4)
	}).ShareOfDeficit.Value, 0.4*whole, 1e-9)
	near(t, "none", run(func(c *Case) { c.Support.Type = NoSupport }).ShareOfDeficit.Value, 0, 0)
	near(t, "a limit never reached", run(func(c *Case) {
		c.Support.Type, c.Support.Limit = Limited, new(1e6)
	}).ShareOfDeficit.Value, whole, 1e-9)
	near(t, "a limit nearly always reached", run(func(c *Case) {
		c.Support.Type, c.Support.Limit = Limited, new(1.0)
	}).ShareOfDeficit.Value, 1, 0.01)
	capped := run(func(c *Case) { c.Support.Maximum = new(50.0) })
	near(t, "the value before the maximum", capped.ShareOfDeficit.Value, whole, 0)
	near(t, "the balance sheet after it", capped.Capital.BalanceSheets[Unstressed].SponsorSupport, 50, 0)
}

func TestTheStandardErrorIsHonest(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes many paths")
	}
	c := projected()
	c.CashFlows, c.Assets.Financial, c.Risk.BondTerm = c.CashFlows[:12], 190, 3
	c.Credit.Basis, c.Credit.Spread = SpreadBasis, new(0.03)
	truth := value(t, c, simulated(1_000_000)).Simulation.ShareOfDeficit.Value
	const seeds = 400
	covered := 0
	for seed := range seeds {
		c.Simulation.Seed = 100 + seed
		if low, high := value(t, c, simulated(1000)).Simulation.ShareOfDeficit.Interval(); low <= truth &&
			truth <= high {
			covered++
		}
	}
	// 95% of 400 is 380, with a standard deviation of 4.4.
	if covered < 367 || covered > 393 {
		t.Errorf("%d of %d intervals cover the true value", covered, seeds)
	}
}

func TestTheSeedAloneDecidesTheFigures(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(5))
	run := func(seed, workers int) *Simulation {
		c := oneYear()
		c.CashFlows = append(c.CashFlows, c.CashFlows...)
		c.Simulation.Run, c.Simulation.Paths, c.Simulation.Seed = true, 70_123, seed
		r, err := Value(t.Context(), &c, Options{Workers: workers})
		if err != nil {
			t.Fatal(err)
		}
		return r.Simulation
	}
	if diff := cmp.Diff(run(7, 1), run(7, 5), cmpopts.IgnoreUnexported(Capital{})); diff != "" {
		t.Errorf("one core against five:\n%s", diff)
	}
	if run(7, 1).ShareOfDeficit == run(8, 1).ShareOfDeficit {
		t.Error("another seed gave the same figure")
	}
}

func TestMemoryDoesNotGrowWithThePaths(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes many paths")
	}
	allocated := func(paths int) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		value(t, oneYear(), simulated(paths))
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if few, many := allocated(100_000), allocated(10_000_000); many > few+few/2 {
		t.Errorf("%d bytes for 100,000 paths and %d for 10 million", few, many)
	}
}

func TestASimulationReportsProgressAndStops(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	c, reports := oneYear(), 0
	simulated(10_000_000)(&c)
	_, err := Value(ctx, &c, Options{Progress: func(int, int) {
		reports++
		stop()
	}})
	if !errors.Is(err, context.Canceled) || reports != 1 {
		t.Errorf("error %v after %d reports", err, reports)
	}
}
