package valuation

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

func TestInflationAndLongevityCharges(t *testing.T) {
	// With no support, each charge is the rise in the provisions that the hedge does not meet.
	alone := func(c *Case) { c.Support.Type, c.Risk.InflationLinked = NoSupport, 0.6 }
	r := value(t, projected(), alone)
	provisions, inflated := r.Position.TechnicalProvisions, 0.0
	for k, flow := range projected().CashFlows {
		year := float64(k + 1)
		inflated += flow.Benefits * (0.4 + 0.6*math.Pow(1.01, year)) / math.Pow(1.028, year)
	}
	capital := r.Capital
	near(t, "inflation", capital.Inflation, inflated-provisions, 1e-9)
	near(t, "longevity", capital.Longevity, 0.07*provisions, 1e-9)
	m, l := math.Hypot(capital.SCR, capital.Inflation), capital.Longevity
	near(t, "full SCR", capital.FullSCR, math.Sqrt(m*m+l*l+0.5*m*l), 1e-9)

	hedged := value(t, projected(), alone, func(c *Case) { c.Risk.HedgeRatio = new(0.75) }).Capital
	near(t, "hedged inflation", hedged.Inflation, capital.Inflation/4, 1e-9)
	near(t, "longevity is not hedged", hedged.Longevity, capital.Longevity, 1e-9)

	added := value(t, projected(), alone, func(c *Case) {
		c.Parameters.InflationCorrelation, c.Parameters.LongevityCorrelation = 1, 1
	}).Capital
	near(t, "fully correlated", added.FullSCR, capital.SCR+capital.Inflation+capital.Longevity, 1e-9)
	near(t, "the SCR keeps its four charges", added.SCR, capital.SCR, 0)
}

func briefly(c *Case) { c.Simulation.Run, c.Simulation.Paths = true, 2000 }

func riskFree(c *Case) { c.Credit.Basis, c.Credit.OwnProbability = OwnBasis, new(0.0) }

func TestValueAtRiskEqualsTheOnlyChargeThatMatters(t *testing.T) {
	noMarkets := func(c *Case) {
		c.Risk.RiskyShare, c.Risk.HedgeRatio = 0, new(1.0)
		c.Parameters.RateShocks, c.Support.ApplyMaximum = []RateShock{{Maturity: 1}}, false
	}
	for _, test := range []struct {
		name   string
		change func(*Case)
		charge func(*Capital) float64
	}{
		{"rates", func(c *Case) { riskFree(c); c.Support.Type, c.Risk.RiskyShare = NoSupport, 0 },
			func(c *Capital) float64 { return c.YieldCurve }},
		{"risky assets", func(c *Case) { c.Support.Type, c.Risk.HedgeRatio = NoSupport, new(1.0) },
			func(c *Capital) float64 { return c.RiskyAssets }},
		{"rating", func(c *Case) {
			noMarkets(c)
			c.Credit.Basis, c.Sponsor.Rating, c.Parameters.SpreadShocks = TransitionBasis, BBB, [7]float64{}
		}, func(c *Capital) float64 { return c.SponsorRating }},
		{"spreads", func(c *Case) {
			noMarkets(c)
			c.Sponsor.Rating, c.Parameters.Transitions[0] = AAA, [9]float64{1}
		}, func(c *Capital) float64 { return c.CreditSpread }},
	} {
		r := value(t, projected(), briefly, test.change)
		got, want := r.Simulation.ValueAtRisk, test.charge(r.Capital)
		if want < 5 || got.StandardError > 0.03*want {
			t.Errorf("%s: a charge of %g and an error of %g test nothing", test.name, want, got.StandardError)
		}
		near(t, test.name, got.Value, want, 4*got.StandardError+0.002*want)
		if !slices.IsSortedFunc(got.Distribution, func(a, b Percentile) int { return cmp.Compare(a.Fall, b.Fall) }) {
			t.Errorf("%s: the distribution does not rise: %v", test.name, got.Distribution)
		}
	}
}

func TestAYearsRatingNeverRisesAndOnlyASevereFallTakesTheTypedSpread(t *testing.T) {
	c := projected()
	c.Credit.Basis, c.Credit.Spread, c.Credit.SpreadAfterDowngrade = SpreadBasis, new(0.013), new(0.065)
	r, d := value(t, c), debtor{strength: Strong, rating: A, share: 1}
	y := c.newYearAhead(r, c.stressed(&r.Position, []debtor{d}, Strong, true), []debtor{d})
	near(t, "an upgrade", y.afterCredit(d, 0.9999, 0)[1], 0.02, 1e-12)
	near(t, "to BBB", y.afterCredit(d, 0.03, 0)[1], 0.02+0.0049-0.0018, 1e-12)
	near(t, "to BB, the stressed rating", y.afterCredit(d, 0.004, 0)[1], 0.1, 1e-12)
	near(t, "default, while spreads narrow", y.afterCredit(d, 1e-6, -3)[1], 1, 0)
}

func TestValueAtRiskFollowsTheCorrelations(t *testing.T) {
	together := value(t, projected(), briefly).Simulation.ValueAtRisk
	apart := value(t, projected(), briefly, func(c *Case) {
		c.Parameters.Correlations = [4][4]float64{{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}}
	}).Simulation.ValueAtRisk
	if together.Value-apart.Value < 4*math.Hypot(together.StandardError, apart.StandardError) {
		t.Errorf("correlated %+v, independent %+v", together.Estimate, apart.Estimate)
	}
}

func TestValueAtRiskHasAnHonestError(t *testing.T) {
	var values, errors []float64
	for seed := range 25 {
		at := value(t, oneYear(), func(c *Case) {
			c.Simulation.Run, c.Simulation.Paths, c.Simulation.Seed, c.Support.Type = true, 100, seed, NoSupport
		}).Simulation.ValueAtRisk
		values, errors = append(values, at.Value), append(errors, at.StandardError)
	}
	near(t, "scatter over the stated error", stat.StdDev(values, nil)/stat.Mean(errors, nil), 1, 0.4)
}

func TestOutcomesOverOneYear(t *testing.T) {
	// With no volatility, a default finds the same deficit on every path.
	certain := func(c *Case) {
		briefly(c)
		c.Credit.Basis, c.Credit.OwnProbability, c.Risk.DefaultCorrelation = OwnBasis, new(0.1), 0
		c.Risk.RiskyVolatility = 0
	}
	o := value(t, oneYear(), certain).Simulation.Outcomes
	near(t, "expected loss", o.ExpectedLoss.Value, 0.1*0.7*(100/1.02-90*math.Exp(0.04)), 1e-9)
	near(t, "chance of a loss", o.LossProbability.Value, 0.1, 1e-12)
	near(t, "running", o.Fates[1].Running, 0.9, 1e-12)
	if o.BuyOutProbability != nil {
		t.Error("a buy-out with no level")
	}

	small := value(t, oneYear(), certain, func(c *Case) { c.Assets.Financial = 93 }).Simulation.Outcomes
	if small.ExpectedLoss.Value <= 0 || small.LossProbability.Value != 0 {
		t.Errorf("a loss of under 1%% of the provisions: %+v", small)
	}
	secured := value(t, oneYear(), certain, func(c *Case) { c.Support.TotalAssets = new(400.0) })
	near(t, "loss at the members' recovery rate", secured.Simulation.Outcomes.ExpectedLoss.Value,
		o.ExpectedLoss.Value/0.7*(1-secured.Members.Recovery.Rate), 1e-9)
}

func TestOutcomesAreOnARealWorldBasis(t *testing.T) {
	for chosen, want := range map[Basis]Basis{StrengthBasis: CalibratedBasis, SpreadBasis: TransitionBasis} {
		on := func(basis Basis) Outcomes {
			return value(t, projected(), briefly, func(c *Case) {
				c.Credit.Basis, c.Credit.Spread = basis, new(0.05)
			}).Simulation.Outcomes
		}
		if got := on(chosen); got.Basis != want || got.ExpectedLoss != on(want).ExpectedLoss {
			t.Errorf("on the %s basis: %s, %+v", chosen, got.Basis, got.ExpectedLoss)
		}
	}
}

func TestManagedFunds(t *testing.T) {
	managed := func(c *Case) {
		briefly(c)
		s := &c.Simulation
		c.Risk.HedgeRatio, c.Support.AffordableContribution = new(0.9), new(12.0)
		s.ValuationCycle, s.FinalRiskyShare, s.DeRiskingYears = new(3.0), new(0.1), new(4.0)
	}
	c := projected()
	managed(&c)
	if got := c.riskyShares(6); !floats.EqualApprox(got[1:], []float64{0.5, 0.4, 0.3, 0.2, 0.1, 0.1}, 1e-12) {
		t.Errorf("risky shares = %v", got)
	}
	if m := c.management(6); m.Cycle != 3 || *m.Affordable != 12 || *m.Hedge != 0.9 || m.BuyOut != 0 {
		t.Errorf("management = %+v", m)
	}

	refund := func(c *Case) { c.Simulation.SurplusRefunded = true }
	r := value(t, projected(), managed, riskFree, refund)
	for _, e := range []Estimate{r.Simulation.ShareOfDeficit, r.Simulation.WhenExhausted} {
		near(t, "a risk-free sponsor with refunds", e.Value, r.Position.Shortfall, 4*e.StandardError+1e-6)
	}

	buyOut := func(c *Case) { c.Simulation.BuyOutLevel = new(1.05) }
	kept, refunded := value(t, projected(), managed, buyOut).Simulation, value(t, projected(), managed, buyOut,
		refund).Simulation
	near(t, "the surplus above the buy-out level", kept.ShareOfDeficit.Value-refunded.ShareOfDeficit.Value,
		kept.TrappedSurplus.Value, 4*math.Hypot(kept.TrappedSurplus.StandardError, kept.ShareOfDeficit.StandardError))
	o := kept.Outcomes
	if top := o.Fan[len(o.Fan)-1][4]; o.BuyOutProbability.Value < 0.2 || top > 1.3 {
		t.Errorf("buy-out %+v, and a 95th percentile of %g", o.BuyOutProbability, top)
	}

	c.Simulation.DeRiskingYears = nil
	if refused := c.Check(); len(refused) != 1 || refused[0].Place != InDeRiskingYears.Place() {
		t.Errorf("a final share with no years: %v", refused)
	}
}

func TestManagedInputsThatMisleadSaySo(t *testing.T) {
	for _, test := range []struct {
		input *Input
		typed float64
		code  string
	}{
		{InAffordableContribution, 10, "contribution-unaffordable"}, {InAffordableContribution, 20, ""},
		{InAffordableContribution, 8e6, "sizes-apart"},
		{InInflationShock, 0.03, "input-unused"}, {InDeRiskingYears, 5, "input-unused"}, {InLongevityShock, 0.1, ""},
	} {
		r, codes := value(t, projected(), briefly, func(c *Case) {
			test.input.Set(c.Holder(), Entry{Number: test.typed})
		}), ""
		for _, f := range r.Findings {
			if f.Place == test.input.Place() {
				codes += f.Code
			}
		}
		if codes != test.code {
			t.Errorf("%s of %g: %q", test.input.Label, test.typed, codes)
		}
	}
}

// The first shock must move rates the way that sets the charge, or a correlation with it has the wrong sign.
func TestAPositiveRateShockIsTheAdverseOne(t *testing.T) {
	for name, bondTerm := range map[string]int{"short bonds, hurt by a fall": 1, "long bonds, hurt by a rise": 50} {
		c := projected()
		c.Support.Type, c.Risk.RiskyShare, c.Risk.BondTerm, c.Risk.BondCoupon = NoSupport, 0, bondTerm, 0
		r, all := value(t, c), []debtor{{strength: Strong, share: 1}}
		y := c.newYearAhead(r, c.stressed(&r.Position, all, Strong, true), all)
		near(t, name, y.netAssets([4]float64{})-y.netAssets([4]float64{y.z}), r.Capital.YieldCurve, 1e-9)
	}
}
