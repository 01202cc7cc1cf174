package valuation

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
)

func TestACoverOnABandsEdgeReachesIt(t *testing.T) {
	// In binary, 0.3 / 0.1 falls just short of 3.
	c := stated(0, 0.3, 0.3, 0.1)
	c.Assets.Financial, c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate = 0.7, new(0.8), new(0.0)
	r := value(t, c)
	if r.Simplified.Pool.Strength != MediumStrong {
		t.Errorf("strength = %s", r.Simplified.Pool.Strength)
	}
	near(t, "contribution at a rate of zero", r.Simplified.Contribution, 0.02, 1e-12)
}

func TestEachCliffIsWhereTheStrengthChanges(t *testing.T) {
	base := value(t, stated(200, 230, 900, 50))
	if len(base.Simplified.Cliffs) != 4 {
		t.Fatalf("cliffs = %+v", base.Simplified.Cliffs)
	}
	for _, cliff := range base.Simplified.Cliffs {
		moved := func(part float64) *Simplified {
			if cliff.Figure == "mean EBITDA" {
				return &value(t, stated(200, 230+part*cliff.Change, 900, 50)).Simplified
			}
			return &value(t, stated(200, 230, 900+part*cliff.Change, 50)).Simplified
		}
		if short, past := moved(0.999), moved(1.001); short.Pool.Strength != MediumStrong ||
			past.Pool.Strength != cliff.Strength || past.Value != cliff.Value {
			t.Errorf("%+v: %s short of it and %s past it", cliff, short.Pool.Strength, past.Pool.Strength)
		}
	}
}

func TestJointEmployersFailWeakestFirst(t *testing.T) {
	c := stated(200, 50, 400, 10)
	c.Support.Liability = Joint
	c.OtherSponsors = []Sponsor{company(Employer, 0.2, 90, 900, 5), company(Employer, 0.3, 1, 5, 30)}
	failures := value(t, c).Simplified.Failures
	if len(failures) != 2 || failures[0].Failed != 2 || failures[1].Failed != 0 || failures[1].Remaining != 1 {
		t.Fatalf("failures = %+v", failures)
	}
	near(t, "after the first", failures[0].Value, value(t, stated(200, 140, 1300, 15)).Simplified.Value, 1e-12)
	near(t, "after the second", failures[1].Value, value(t, stated(200, 90, 900, 5)).Simplified.Value, 1e-12)
}

func TestConditionalSupportTakesItsFactorFromTheMatrix(t *testing.T) {
	c := stated(600, 300, 1000, 60) // medium strong, and 70% funded
	whole := value(t, c).Simplified.Value
	c.Support.Type = Conditional
	near(t, "built in", value(t, c).Simplified.Value, 0, 0)
	c.Parameters.DiscretionFactors[MediumStrong-1][1] = 0.4
	near(t, "from the matrix", value(t, c).Simplified.Value, 0.4*whole, 1e-12)
	c.Support.DiscretionFactor = new(0.9)
	near(t, "from the input", value(t, c).Simplified.Value, 0.9*whole, 1e-12)
}

func TestAssetsOfExactlyZeroAndOtherServiceCostsAreAccepted(t *testing.T) {
	r := value(t, projected(), func(c *Case) {
		c.Assets = Assets{Financial: 0.7, Other: 0.1, OtherLiabilities: 0.8}
		c.Sponsor = Sponsor{EBITDA: 40, NetAssets: 260, OtherContributions: 5}
	})
	near(t, "assets", r.Position.Assets, 0, 0)
	near(t, "service cost", r.Simplified.Pool.Accounts.Service, 5, 0)
}

func TestAPublishedCurveTakesPrecedence(t *testing.T) {
	r := value(t, projected(), func(c *Case) {
		c.Curve, c.CashFlows[0].SpotRate = slices.Repeat([]float64{0.01}, MaxYears), new(0.05)
	})
	near(t, "discount rate", r.Position.DiscountRate, 0.01, 1e-12)
}

func TestManyEmployersCostInProportion(t *testing.T) {
	allocations := func(employers int) float64 {
		c := projected()
		for k := range employers {
			c.OtherSponsors = append(c.OtherSponsors, company(Employer, 0.9/float64(employers), float64(k%40), 3, 2))
		}
		return testing.AllocsPerRun(1, func() { value(t, c) })
	}
	if few, many := allocations(500), allocations(5000); many > 11*few {
		t.Errorf("%g allocations for 500 employers and %g for 5,000", few, many)
	}
}

func TestRefusals(t *testing.T) {
	stateOnly := func(c *Case) { c.CashFlows, c.Liabilities.TechnicalProvisions = nil, new(500.0) }
	for _, test := range []struct {
		at     Place
		change func(*Case)
	}{
		{Place{Input: "Discount rate"}, func(c *Case) { c.Liabilities.DiscountRate = new(2.8) }},
		{Place{Input: "Discount rate"}, func(c *Case) { c.Liabilities.DiscountRate = nil }},
		{Place{Input: "Financial assets"}, func(c *Case) { c.Assets.Financial = math.NaN() }},
		{Place{Input: "Other liabilities"}, func(c *Case) { c.Assets.OtherLiabilities = 411 }},
		{Place{Input: "Technical provisions"}, func(c *Case) { c.CashFlows = nil }},
		{Place{Input: "Recovery rate"}, func(c *Case) { c.Credit.Recovery = 1 }},
		{Place{Input: "Confidence level"}, func(c *Case) { c.Risk.Confidence = 0.5 }},
		{Place{Input: "Simulation paths"}, func(c *Case) { c.Simulation.Paths = 10_000_001 }},
		{Place{Input: "Certain contribution years"}, func(c *Case) { c.Recovery.CertainYears = 4 }},
		{Place{Input: "Benefits", Year: 3}, func(c *Case) { c.CashFlows[2].Benefits = -1 }},
		{Place{Input: "Benefits", Year: 151}, func(c *Case) { c.CashFlows = slices.Repeat(c.CashFlows, 3) }},
		{Place{Input: "Interest paid"}, func(c *Case) { c.Sponsor.Interest = nil }},
		{Place{Input: "Interest paid"}, func(c *Case) { c.Sponsor = Sponsor{EBITDA: 1} }},
		{Place{Input: "Credit rating"}, func(c *Case) { c.Sponsor.Rating = Defaulted }},
		{Place{Input: "Share", Sponsor: 1}, func(c *Case) {
			c.OtherSponsors = []Sponsor{{Role: Employer, Interest: new(0.0)}}
		}},
		{Place{Input: "Share", Sponsor: 10}, func(c *Case) {
			c.OtherSponsors = slices.Repeat([]Sponsor{company(Employer, 0.1, 1, 1, 1)}, 10)
		}},
		{Place{Input: "Willingness", Sponsor: 1}, func(c *Case) {
			c.OtherSponsors = []Sponsor{company(WiderGroup, 1, 1, 1, 1)}
		}},
		{Place{Input: "Support limit"}, func(c *Case) { c.Support.Type = Limited }},
		{Place{Input: "Override reason"}, func(c *Case) { c.Support.StrengthOverride = Weak }},
		{Place{Input: "Maximum annual contribution"}, func(c *Case) {
			c.Support.MinimumContribution, c.Support.MaximumContribution = 5, new(4.0)
		}},
		{Place{Input: "Credit spread"}, func(c *Case) { c.Credit.Basis = SpreadBasis }},
		{Place{Input: "Own default probability"}, func(c *Case) { c.Credit.Basis = OwnBasis }},
		{Place{Input: "Deficit path"}, func(c *Case) { c.Recovery.Path = AgreedSchedule }},
		{Place{Input: "Payment period"}, func(c *Case) { c.Support.Period = "" }},
		{Place{Input: "Headline method"}, func(c *Case) { stateOnly(c); c.Support.Headline = SimulationMethod }},
		{Place{Input: "Short-rate volatility"}, func(c *Case) { c.Simulation.ShortVolatility = 0 }},
		{Place{Input: "Short-rate volatility"}, func(c *Case) { c.Simulation.ShortVolatility = 1e-6 }},
		{Place{Input: "Ultimate forward rate"}, func(c *Case) {
			c.CashFlows[8].SpotRate, c.CashFlows[9].SpotRate, c.Liabilities.UltimateForwardRate = new(0.01),
				new(0.2), new(0.03)
		}},
		{Place{Input: "Spot rate", Year: 30}, func(c *Case) {
			c.CashFlows[28].SpotRate, c.CashFlows[29].SpotRate = new(0.25), new(-0.05)
		}},
		{Place{Input: "Bond coupon"}, func(c *Case) { c.Risk.BondCoupon = -0.005 }},
		{Place{}, func(c *Case) { c.CashFlows = []CashFlow{{Benefits: 1e-320}} }},
		{cellOf("Cover edges", 2, 3), func(c *Case) { c.Parameters.AssetEdges[2] = 2 }},
		{cellOf("Strength matrix", 1, 2), func(c *Case) { c.Parameters.Matrix[0][1] = 0 }},
		{cellOf("Cumulative default rates", 5, 2), func(c *Case) { c.Parameters.CumulativeDefaults[1][4] = 0 }},
		{cellOf("Rating transitions", 3, 1), func(c *Case) { c.Parameters.Transitions[2][2] = 0.1 }},
		{cellOf("Rate shocks", 2, 1), func(c *Case) { c.Parameters.RateShocks[1].Maturity = 1 }},
		{cellOf("Capital correlations", 2, 1), func(c *Case) { c.Parameters.Correlations[0][1] = 0.3 }},
		{cellOf("Capital correlations", 1, 1), func(c *Case) {
			c.Parameters.Correlations[2][3], c.Parameters.Correlations[3][2] = -0.9, -0.9
		}},
	} {
		c := projected()
		test.change(&c)
		_, err := Value(t.Context(), &c, Options{})
		if refusal, _ := errors.AsType[Refusal](err); len(refusal) != 1 || refusal[0].Place != test.at {
			t.Errorf("want one refusal at %+v, got %#v", test.at, err)
		}
	}
}

func TestFindings(t *testing.T) {
	if found := value(t, projected()).Findings; len(found) > 0 {
		t.Errorf("an ordinary case has findings: %+v", found)
	}
	for _, test := range []struct {
		input, words string
		change       func(*Case)
	}{
		{"Technical provisions", "scaled by that factor", func(c *Case) {
			c.Liabilities.TechnicalProvisions = new(700.0)
		}},
		{"Spot rate", "last forward rate", func(c *Case) { c.CashFlows[9].SpotRate = new(0.02) }},
		{"Sponsor type", "drawn up for companies", func(c *Case) { c.Support.SponsorType = NotForProfit }},
		{"Credit rating", "A rating of AA", func(c *Case) { c.Sponsor.Rating = AA }},
		{"Support type", "designed for unlimited", func(c *Case) { c.Support.Type = Conditional }},
		{"Maximum annual contribution", "does not repay", func(c *Case) { c.Support.MaximumContribution = new(1.0) }},
		{"EBITDA latest year", "more than the EBITDA", func(c *Case) { c.Support.MinimumContribution = 50 }},
		{"Net assets", "more than the sponsor could afford", func(c *Case) { c.Support.Maximum = new(10.0) }},
		{"Maximum sponsor support", "exceeds the maximum", func(c *Case) {
			c.Support.Maximum, c.Support.Headline = new(10.0), CashFlowMethod
		}},
		{"Protection scheme coverage", "understated", func(c *Case) {
			c.Support.Maximum, c.Protection.Coverage = new(10.0), 0.9
		}},
		{"Recovery rate", "no net assets", func(c *Case) { c.Sponsor.NetAssets = -1 }},
		{"Gross SCR", "ignores the surplus", func(c *Case) { c.Assets.Financial = 600 }},
		{"Duration", "is not used", func(c *Case) { c.Liabilities.Duration = new(9.0) }},
		{"Financial assets", "times apart", func(c *Case) { c.Assets.Financial *= 1000 }},
		{"Net assets", "times apart", func(c *Case) { c.Sponsor.NetAssets *= 1000 }},
		{"Net assets", "times apart", func(c *Case) { c.Sponsor.NetAssets /= 1000 }},
		{"EBITDA previous year", "times apart", func(c *Case) { c.Sponsor.EBITDA *= 1000 }},
		{"Interest paid", "times apart", func(c *Case) { *c.Sponsor.Interest *= 1000 }},
		{"Benefits", "times apart", func(c *Case) { c.CashFlows[5].Benefits *= 1000 }},
		{"Interest rate on debt", "negative interest", func(c *Case) {
			c.Sponsor = Sponsor{EBITDA: 40, NetAssets: 260, NetDebt: new(9.0), InterestRate: new(-0.001)}
		}},
		{"Surplus refunded", "unreliable", func(c *Case) {
			c.Risk.RiskyVolatility, c.Simulation.SurplusRefunded, c.Simulation.Run, c.Simulation.Paths = 0.6, true,
				true, 100
		}},
		{"Contingent assets", "times apart", func(c *Case) { c.Assets.Contingent = 5000 }},
		{"Net assets", "for the same share", func(c *Case) {
			c.OtherSponsors = []Sponsor{company(Employer, 0.3, 5000, 30000, 2000)}
		}},
		{"Name", "already listed", func(c *Case) {
			c.Sponsor.Name, c.OtherSponsors = "Twin", []Sponsor{{Name: "Twin", Role: Guarantor, EBITDA: 46,
				Interest: new(1.0)}}
		}},
		{"Run simulation", "was not run", func(c *Case) {
			c.CashFlows, c.Liabilities.TechnicalProvisions, c.Simulation.Run = nil, new(500.0), true
		}},
		{"Rate shift", "was raised", func(c *Case) {
			c.Liabilities.DiscountRate, c.Simulation.Run, c.Simulation.Paths = new(-0.03), true, 500
		}},
	} {
		found := value(t, projected(), test.change).Findings
		if !slices.ContainsFunc(found, func(f Finding) bool {
			return f.Input == test.input && strings.Contains(f.Message, test.words)
		}) {
			t.Errorf("want %q at %s, got %+v", test.words, test.input, found)
		}
	}
}

func TestCorrelationWithTheLiabilitiesLowersTheVolatility(t *testing.T) {
	r := value(t, projected(), func(c *Case) {
		c.Risk.LiabilityVolatility, c.Risk.AssetLiabilityCorrelation = 0.06, 0.5
	})
	near(t, "volatility", r.ClosedForm.Volatility, math.Sqrt(0.01+0.0036-0.006), 1e-12)
}

func TestAffordabilityVerdicts(t *testing.T) {
	for k, test := range affordability(&Accounts{NetAssets: 100, Income: 10, Wages: 20}, 30, 3) {
		if want := k%2 == 1; test.Within != want {
			t.Errorf("%+v: want %v", test, want)
		}
	}
}
