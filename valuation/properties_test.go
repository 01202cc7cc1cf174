package valuation

import (
	"flag"
	"math"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	// The same cases every time, unless -rapid.seed says otherwise.
	if err := flag.Set("rapid.seed", "2013"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func anyCase(t *rapid.T) Case {
	between := func(name string, low, high int) float64 { return float64(rapid.IntRange(low, high).Draw(t, name)) }
	c := NewCase()
	for range rapid.IntRange(1, 80).Draw(t, "years") {
		c.CashFlows = append(c.CashFlows, CashFlow{Benefits: between("benefits", 1, 50),
			AgreedContributions: between("agreed", 1, 9)})
	}
	c.Assets.Financial = between("assets", 0, 900)
	c.Liabilities.DiscountRate = new(between("rate", -20, 80) / 1000)
	c.Liabilities.Timing = rapid.SampledFrom([]Timing{EndOfYear, MidYear}).Draw(t, "timing")
	c.Sponsor = company(Employer, 1, between("ebitda", -20, 200), between("net assets", -100, 2000),
		between("interest", 0, 40))
	c.Sponsor.Rating = Rating(between("rating", 0, 7))
	for _, role := range rapid.SliceOfN(rapid.SampledFrom([]Role{Employer, Guarantor, WiderGroup}), 0, 3).Draw(t,
		"roles") {
		other := company(role, between("share", 1, 30)/100, between("ebitda", 0, 200), between("net assets", 0,
			2000), between("interest", 0, 40))
		other.Willingness = new(0.5)
		c.OtherSponsors = append(c.OtherSponsors, other)
	}
	c.Support.Liability = rapid.SampledFrom([]EmployerLiability{Separate, Joint}).Draw(t, "liability")
	c.Support.Type = rapid.SampledFrom([]SupportType{Unlimited, Limited, Conditional, NoSupport}).Draw(t, "support")
	c.Support.Limit, c.Support.DiscretionFactor = new(between("limit", 0, 300)), new(0.7)
	c.Support.MinimumContribution, c.Support.MaximumContribution = between("minimum", 0, 5),
		new(between("maximum", 5, 400))
	c.Credit.Basis, c.Credit.Spread = rapid.SampledFrom(Bases()).Draw(t, "basis"), new(between("spread", 0, 50)/100)
	c.Credit.OwnProbability, c.Credit.Recovery = new(between("own", 0, 90)/100), between("recovery", 0, 90)/100
	c.Recovery.Path, c.Recovery.CertainYears = rapid.SampledFrom(DeficitPaths()).Draw(t, "path"),
		int(between("certain", 0, 3))
	c.Protection.Coverage, c.Risk.DefaultCorrelation = between("coverage", 0, 10)/10, between("correlation", -10, 10)/10
	return c
}

func amounts(r *Result) []float64 {
	return []float64{
		r.Simplified.Value, r.Simplified.Guarantee, r.Simplified.WiderGroup, r.Simplified.LossAbsorbing.Capacity,
		r.CashFlow.Value,
		r.CashFlow.ProtectionScheme, r.ClosedForm.WrongWayValue, r.Capital.SCR, r.Headline.NetAssets,
	}
}

func TestScalingEveryAmountScalesTheValues(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		c, by := anyCase(draw), rapid.SampledFrom([]float64{0.001, 7, 1e6}).Draw(draw, "scale")
		base := value(t, c)
		c.Rescale(by)
		for k, got := range amounts(value(t, c)) {
			if want := by * amounts(base)[k]; !(math.Abs(got-want) <= 1e-9*by*base.Position.TechnicalProvisions) {
				draw.Fatalf("amount %d is %g, want %g", k, got, want)
			}
		}
	})
}

func TestSupportLiesBetweenZeroAndTheShortfall(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		r := value(t, anyCase(draw))
		values := []float64{r.Simplified.Value, r.Simplified.WithGroup(), r.CashFlow.Value}
		for _, g := range r.CashFlow.Grid {
			values = append(values, g.Value)
		}
		for k, v := range values {
			if !(v >= 0 && v <= r.Position.Shortfall*(1+1e-12)) {
				draw.Fatalf("value %d is %g against a shortfall of %g", k, v, r.Position.Shortfall)
			}
		}
	})
}

func TestAHigherDefaultProbabilityNeverRaisesTheValue(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		c := anyCase(draw)
		c.Credit.Basis = OwnBasis
		values := func() []float64 {
			r := value(t, c)
			own := slices.IndexFunc(r.Simplified.Sensitivities, func(s Sensitivity) bool {
				return s.Key == "own_default"
			})
			return []float64{r.Simplified.Sensitivities[own].Value, r.CashFlow.Value,
				r.ClosedForm.IndependentValue, r.ClosedForm.WrongWayValue}
		}
		before := values()
		*c.Credit.OwnProbability += 0.05
		for k, after := range values() {
			if !(after <= before[k]+1e-8) {
				draw.Fatalf("value %d rose from %g to %g", k, before[k], after)
			}
		}
	})
}

func TestTheYearsExplainTheValue(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		c := anyCase(draw)
		r := value(t, c)
		chosen := slices.IndexFunc(r.CashFlow.Grid, func(g GridValue) bool {
			return g.Basis == c.Credit.Basis && g.Path == c.Recovery.Path
		})
		if got, want := r.CashFlow.ValueBeforeMaximum, r.CashFlow.Grid[chosen].Value; !(math.Abs(got-want) <= 1e-9) {
			draw.Fatalf("the years give %g and the grid %g", got, want)
		}
	})
}

func TestSimulationIsFiniteForAnyCase(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		c := anyCase(draw)
		c.CashFlows = c.CashFlows[:min(len(c.CashFlows), 12)]
		c.Simulation.Run, c.Simulation.Paths, c.Risk.RiskyVolatility = true, 100,
			rapid.SampledFrom([]float64{0, 0.2, 1}).Draw(draw, "volatility")
		c.Simulation.ShortVolatility = rapid.SampledFrom([]float64{0.18, 1}).Draw(draw, "rate volatility")
		s := value(t, c).Simulation
		if sum := s.WhenExhausted.Value + s.ShareOfDeficit.StandardError + s.Capital.SCR + s.MeanTerm +
			s.TrappedSurplus.Value; math.IsNaN(sum) || math.IsInf(sum, 0) {
			draw.Fatalf("%+v", s)
		}
	})
}
