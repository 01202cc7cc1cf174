package valuation

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// The figures are from a separate implementation of the methods.
func TestMembersReferenceFigures(t *testing.T) {
	m := value(t, projected()).Members
	near(t, "income cover", m.Adjusted.IncomeCover, 1.749, 5e-4)
	near(t, "maximum", m.Maximum.Total, 340.194, 2e-3)
	near(t, "affordable", m.AffordableContribution, 0.33*(42-6-2.5), 1e-9)
	near(t, "years", *m.YearsToRepay, 14.96573, 1e-5)
	near(t, "today", m.Insolvency.Today, (410+0.35*135.519)/545.519, 1e-5)
}

func TestEveryProtectionIsCountedOnce(t *testing.T) {
	// One year, a sponsor that fails one time in ten, and no discounting.
	c := oneYear()
	c.Assets.Financial, c.Liabilities.DiscountRate = 60, new(0.0)
	c.Credit.Basis, c.Credit.OwnProbability = OwnBasis, new(0.1)
	c.Support.TotalAssets, c.Support.SecuredDebt = new(300.0), new(80.0)
	c.OtherSponsors, c.Protection.Coverage = []Sponsor{company(Guarantor, 0.5, 1e6, 1e6, 0)}, 0.9
	m := value(t, c).Members
	recovery := (0.4*300 - 80) / (200 - 80 + 40)
	lost := 0.1 * (1 - recovery) * 40
	guarantee := 0.5 * lost * (1 - math.Sqrt(0.0008*0.01))
	near(t, "recovery", m.Recovery.Rate, recovery, 1e-12)
	near(t, "today", m.Insolvency.Today, 1-0.5*(1-recovery)*40/100, 1e-12)
	near(t, "with protection", m.Insolvency.WithProtection, 0.9, 0)
	near(t, "sponsor", m.Security.Sponsor, 40-lost, 1e-12)
	near(t, "guarantee", m.Security.Guarantee, guarantee, 1e-12)
	near(t, "protection", m.Security.ProtectionScheme, 0.1*(90-70)*(1-guarantee/lost), 1e-12)
	near(t, "met by nobody", m.Security.ExpectedLoss-m.Security.WindUpLoss, lost-guarantee-m.Security.ProtectionScheme,
		1e-12)
	near(t, "security", m.Security.Ratio, 1-0.1*(1-0.9),
		1e-12) // on a default, members lose what the scheme does not cover
}

func TestALossComesOffThePlan(t *testing.T) {
	c := stated(100, 5, 40, 6)
	c.Liabilities.DiscountRate, c.Sponsor.DeficitContributions = new(0.0), new(4.0)
	c.Support.ExpectedCashFlow = new(-3.0)
	m := value(t, c).Members
	near(t, "maximum", m.Maximum.Total, 20+15*(4-3), 1e-12)
	near(t, "affordable", m.AffordableContribution, 0.33*(4-3), 1e-12)
	near(t, "years", *value(t, c, func(c *Case) { c.Support.AffordableContribution = new(1.0) }).Members.YearsToRepay,
		100, 1e-9)
	c.Support.ExpectedCashFlow = nil
	m = value(t, c).Members
	if m.Maximum.Total != 20 || m.YearsToRepay != nil || m.Security != nil {
		t.Errorf("%+v", m)
	}
}

func TestTheAdjustedBasisMeetsTheMatrixAtTheMiddles(t *testing.T) {
	tables, fund := BuiltInParameters(), &Position{Shortfall: 100, TechnicalProvisions: 500}
	for asset, row := range tables.Matrix {
		for income, strength := range row {
			got := tables.adjust(&Accounts{PrudentIncome: 20 * float64(income), NetAssets: 200 * float64(asset)}, 1,
				fund, 0)
			near(t, "p", got.DefaultProbability, tables.StrengthProbability[strength-1], 1e-12)
		}
	}
	between := tables.adjust(&Accounts{PrudentIncome: 30}, 1, fund, 0)
	near(t, "halfway", between.DefaultProbability, math.Sqrt(0.2682*0.0448), 1e-12)
	if between.Strength != Weak {
		t.Errorf("a tie gives %s", between.Strength)
	}
}

func TestModelBenefitsHaveTheirDurationAndProvisions(t *testing.T) {
	for _, duration := range []float64{2, 16.5, 40} {
		for _, rate := range []float64{-0.05, 0.03, 0.25} {
			for _, timing := range []Timing{EndOfYear, MidYear} {
				c := stated(100, 50, 400, 6)
				c.Liabilities.Duration, c.Liabilities.DiscountRate, c.Liabilities.Timing = &duration, &rate, timing
				p := value(t, c).Position
				near(t, "duration", p.Duration, duration, 1e-9)
				near(t, "value", p.PresentValue, 2000, 1e-8)
			}
		}
	}
}

func TestRevaluingAndTheFirstSmoothingPoint(t *testing.T) {
	c := oneYear()
	c.CashFlows = []CashFlow{{SpotRate: new(0.01)}, {SpotRate: new(0.02)}, {}, {Benefits: 100}}
	c.Liabilities = Liabilities{
		Timing: EndOfYear, TechnicalProvisions: new(80.0), DiscountRate: new(0.05), RiskMargin: 3,
		ConvergenceSpeed: 0.1,
		Revalue:          true, SmoothingPoint: true, UltimateForwardRate: new(0.033),
	}
	omega, forward := math.Log(1.033), math.Log(1.02*1.02/1.01)
	for _, alpha := range []float64{0.11, 0.1} {
		factor := math.Exp(-2*omega-(forward-omega)*(1-math.Exp(-2*alpha))/alpha) / (1.02 * 1.02)
		near(t, "provisions", value(t, c).Position.TechnicalProvisions, 80*factor*math.Pow(1.05, 4)+3, 1e-10)
		InConvergenceSpeed.Set(c.Holder(), Entry{Number: 0.1})
	}
}

// The stepped ratings of the history and transition bases are one exception, and so are left out. The other is a
// protection scheme, whose part can fall by slightly more than the others rise.
func TestABetterPositionNeverLowersTheMembersFigures(t *testing.T) {
	figures := func(m Members) []float64 {
		return []float64{m.Insolvency.Today, m.Insolvency.WithProtection, m.InsolvencyAfterStress.Today,
			-m.TenYearFailureProbability,
			m.Security.WithoutProtection, m.AfterStress.WithoutProtection}
	}
	rapid.Check(t, func(draw *rapid.T) {
		c := anyCase(draw)
		c.Credit.Basis = rapid.SampledFrom([]Basis{StrengthBasis, AdjustedBasis, CalibratedBasis, OwnBasis,
			RatingBasis}).Draw(draw, "smooth basis")
		c.Liabilities.WindUpCost = new(rapid.Float64Range(1, 1.5).Draw(draw, "premium") * value(t,
			c).Position.TechnicalProvisions)
		c.Sponsor.Intangibles, c.Sponsor.Provision = 400, float64(rapid.IntRange(0, 200).Draw(draw, "provision"))
		if rapid.Bool().Draw(draw, "has total assets") {
			c.Support.TotalAssets, c.Support.SecuredDebt = new(9000.0), new(2500.0)
		}
		before, by := figures(value(t, c).Members), float64(rapid.IntRange(1, 300).Draw(draw, "by"))
		for k, change := range []func(*Case){
			func(c *Case) { c.Assets.Financial += by },
			func(c *Case) { c.Sponsor.EBITDA += by },
			func(c *Case) { c.Sponsor.NetAssets += by },
			func(c *Case) { c.Sponsor.Intangibles -= by },
			func(c *Case) { *c.Sponsor.Interest /= 2 },
			func(c *Case) { c.Protection.Coverage = min(1, c.Protection.Coverage+by/1000) },
			func(c *Case) { c.OtherSponsors = append(c.OtherSponsors, company(Guarantor, 0.6, by, 3*by, 1)) },
		} {
			for n, after := range figures(value(t, *c.Clone(), change).Members) {
				if after < before[n]-1e-12 {
					draw.Fatalf("change %d lowers figure %d from %g to %g", k, n, before[n], after)
				}
			}
		}
	})
}

// thousand has provisions of 1,000, which an insurer would take for 1,280.
func thousand(assets float64) Case {
	c := NewCase()
	c.Assets.Financial = assets
	l := &c.Liabilities
	l.TechnicalProvisions, l.DiscountRate, l.Duration, l.WindUpCost = new(1000.0), new(0.03), new(16.0), new(1280.0)
	c.Sponsor = Sponsor{EBITDA: 120, NetAssets: 580, Interest: new(15.0), DeficitContributions: new(20.0)}
	return c
}

// The figures are from a separate implementation of the methods.
func TestASurplusDoesNotHideAnInsolventEmployer(t *testing.T) {
	m := value(t, thousand(1010), func(c *Case) { c.Sponsor.EBITDA, c.Sponsor.NetAssets = -20, -80 }).Members
	near(t, "today", m.Insolvency.Today, 1010.0/1280, 1e-12)
	near(t, "after a bad year", m.InsolvencyAfterStress.Today, 0.62370949, 1e-8)
	near(t, "in a year", m.FailureProbability, math.Sqrt(0.2682*0.01), 1e-12)
	near(t, "in ten", m.TenYearFailureProbability, 0.41243714, 1e-8)
	near(t, "wind-up loss", m.Security.WindUpLoss, 103.907934, 1e-6)
	near(t, "security after a bad year", m.AfterStress.Ratio, 0.79834815, 1e-8)
}

func TestAProvisionGivesAShellNothingToPayWith(t *testing.T) {
	m := value(t, thousand(800), func(c *Case) {
		c.Sponsor.EBITDA, c.Sponsor.NetAssets, c.Sponsor.Provision = -5, -900,
			200
	}).Members
	near(t, "maximum", m.Maximum.Total, 0, 0)
	near(t, "today", m.Insolvency.Today, 800.0/1280, 1e-12)
}

func TestARatingReplacesTheBaseRate(t *testing.T) {
	m := value(t, thousand(800), func(c *Case) { c.Sponsor.Rating = CCC }).Members
	near(t, "chance", m.FailureProbability, math.Sqrt(m.Adjusted.DefaultProbability*0.2682), 1e-12)
}

func TestAGuaranteeStopsAtItsLimit(t *testing.T) {
	parent := company(Guarantor, 1, 1e4, 1e5, 0)
	parent.GuaranteeLimit = new(25.0)
	m := value(t, thousand(800), func(c *Case) { c.OtherSponsors = []Sponsor{parent} }).Members
	near(t, "from the guarantor", m.Insolvency.FromGuarantors, 25, 1e-12)
}

func TestSecurityHasNoJumpsAsTheAccountsMove(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		c := anyCase(draw)
		c.Credit.Basis = StrengthBasis // the rating that other bases fall back on moves in steps
		r := value(t, c)
		// Where the matrix jumps, so might security.
		for _, cliff := range r.Simplified.Cliffs {
			at := func(step float64) float64 {
				return value(t, c, func(c *Case) {
					if cliff.Figure == "net assets" {
						c.Sponsor.NetAssets += cliff.Change + step
					} else {
						c.Sponsor.EBITDA += cliff.Change + step
					}
				}).Members.Security.Ratio
			}
			if jump := math.Abs(at(1e-5) - at(-1e-5)); jump*r.Position.TechnicalProvisions > 1e-2 {
				draw.Fatalf("security jumps by %g at %+v", jump, cliff)
			}
		}
	})
}

func TestNewRefusalsAndNotes(t *testing.T) {
	for _, test := range []struct {
		input  *Input
		code   string
		change func(*Case)
	}{
		{InTechnicalProvisions, "missing-input", func(c *Case) {
			c.Liabilities.Revalue, c.Liabilities.RiskFreeRate = true, new(0.01)
		}},
		{InRiskFreeRate, "missing-input", func(c *Case) {
			c.Liabilities.Revalue, c.Liabilities.TechnicalProvisions = true, new(500.0)
		}},
		{InExtrapolation, "missing-input", func(c *Case) { c.Liabilities.SmoothingPoint = true }},
		{InTotalAssets, "missing-input", func(c *Case) { c.Support.SecuredDebt = new(1.0) }},
		{InTotalAssets, "total-assets-too-low", func(c *Case) { c.Support.TotalAssets = new(259.0) }},
		{InSimulationPaths, "input-unused", func(c *Case) { c.Simulation.Paths = 500 }},
		{InDeficitPath, "input-unused", func(c *Case) { c.Recovery.Path = NoRepair }},
		{InBondTerm, "input-unused", func(c *Case) { *c = stated(10, 500, 4000, 6); c.Risk.BondTerm = 5 }},
	} {
		c := projected()
		test.change(&c)
		found := []Finding(c.Check())
		if len(found) == 0 {
			found = value(t, c).Findings
		}
		if len(found) != 1 || found[0].Place != test.input.Place() || found[0].Code != test.code {
			t.Errorf("%s: %+v", test.input.Label, found)
		}
	}
}

func TestAmountsInASentenceShareAPrecision(t *testing.T) {
	s := Scheme{Currency: "EUR", Units: Thousands}
	for want, amounts := range map[string][]float64{
		"EUR 1,250.0 million, EUR 9.7 million": {1_250_000, 9_663}, "EUR 2.50 million, EUR -0.03 million": {2500,
			-30}, "EUR 12,000, EUR 0": {12, 0},
	} {
		if got := strings.Join(s.Say(amounts...), ", "); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func TestLeverageAndGearing(t *testing.T) {
	checks := value(t, projected()).Simplified.CrossChecks
	near(t, "leverage", orZero(checks.Leverage), 120.0/42, 1e-12)
	near(t, "gearing", orZero(checks.Gearing), 120.0/380, 1e-12)
}
