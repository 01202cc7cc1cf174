package whatif

import (
	"flag"
	"math"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	v "sponsorbook/valuation"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "2013"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func fund() *v.Case {
	c := v.NewCase()
	c.Assets.Financial, c.Liabilities.DiscountRate = 410, new(0.028)
	c.Sponsor = v.Sponsor{
		EBITDA: 46, EBITDAPrevious: new(41.0), EBITDATwoYears: new(39.0), NetAssets: 260, Provision: 35,
		Interest: new(6.0), Leases: new(2.5), DeficitContributions: new(4.0),
	}
	for t := 1.0; t <= 60; t++ {
		c.CashFlows = append(c.CashFlows,
			v.CashFlow{Benefits: math.Round(275204.658*math.Exp(-(t-15)*(t-15)/512)) / 1e4})
	}
	return &c
}

func value(t *testing.T, c *v.Case) *v.Result {
	t.Helper()
	r, err := v.Value(t.Context(), c, v.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func run(t *testing.T, c *v.Case, lines ...Line) *Outcome {
	t.Helper()
	o, err := Run(t.Context(), c, value(t, c), Scenario{"A test", lines}, v.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return o
}

func line(in *v.Input, change Change, x float64) Line {
	return Line{Input: in, Change: change, Value: v.Entry{Number: x}}
}

func move(m Market, x float64) Line {
	return Line{Market: m, Change: m.Change(), Value: v.Entry{Number: x}}
}

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.10g, want %.10g", name, got, want)
	}
}

// The figures are from a separate implementation of the methods.
func TestMarketsMoveTogetherAndTheirLinesAddUp(t *testing.T) {
	o := run(t, fund(), move(MarketRates, -0.004), move(RiskyAssets, -0.3), move(MarketRates, -0.006))
	near(t, "assets", o.Result.Position.Assets, 365.884, 1e-3)
	near(t, "provisions", o.Result.Position.TechnicalProvisions, 643.771, 1e-3)
}

func TestAHedgeFollowsRatesAndInflationButNotLongevity(t *testing.T) {
	c := fund()
	c.Risk.HedgeRatio, c.Risk.InflationLinked = new(0.8), 0.5
	base, prices := value(t, c).Position, run(t, c, move(Inflation, 0.01), move(MarketRates, -0.005)).Result.Position
	near(t, "hedge", prices.Assets-base.Assets, 0.8*(prices.TechnicalProvisions-base.TechnicalProvisions), 1e-9)
	lives := run(t, c, move(Longevity, 0.07)).Result.Position
	near(t, "assets", lives.Assets, base.Assets, 1e-9)
	near(t, "provisions", lives.TechnicalProvisions, 1.07*base.TechnicalProvisions, 1e-9)
}

func TestLinesApplyInOrderFromDefaults(t *testing.T) {
	c := fund()
	c.OtherSponsors = []v.Sponsor{{Name: "Parent Ltd", Role: v.Guarantor, Interest: new(1.0)}}
	share := line(v.InShare, ChangeBy, -0.25)
	share.AppliesTo = "parent  LTD"
	got := run(t, c, line(v.InNetAssets, Add, 40), line(v.InNetAssets, ChangeBy, -0.5),
		line(v.InRecoveryRate, Add, 0.05),
		line(v.InNetDebt, Add, 7), line(v.InHedgeRatio, ChangeBy, 0.1), share).Case
	if got.Sponsor.NetAssets != 150 || math.Abs(got.Credit.Recovery-0.4) > 1e-12 || *got.Sponsor.NetDebt != 7 ||
		got.Risk.HedgeRatio != nil ||
		*got.OtherSponsors[0].Share != 0.75 || c.Sponsor.NetAssets != 260 {
		t.Errorf("%+v", got)
	}
}

func TestAScenarioThatCannotBeValuedIsLeftOutAtItsLine(t *testing.T) {
	stranger := line(v.InEBITDA, Add, 1)
	stranger.AppliesTo = "Nobody"
	for _, bad := range []Line{line(v.InInterestPaid, Add, -7), line(v.InSecuredDebt, SetTo, 5),
		line(v.InBondTerm, ChangeBy, 0.05), stranger, {Market: Inflation, Change: SetTo}} {
		lines := []Line{line(v.InWages, Add, 1), bad}
		if bad.Input == v.InSecuredDebt {
			lines = []Line{bad, bad}
		}
		if o := run(t, fund(), lines...); o.Result != nil || len(o.Findings) != 1 ||
			o.Findings[0].Code != "scenario-left-out" || (o.Findings[0].Line != 1) != (bad.Input == v.InSecuredDebt) {
			t.Errorf("%+v gives %+v", bad, o.Findings)
		}
	}
}

func TestARefusalThatNoLineNamesFallsOnTheDeal(t *testing.T) {
	o := run(t, target(), line(v.InWages, Add, 1), deal(Borrowing, -5000))
	if o.Result != nil || len(o.Findings) != 1 || o.Findings[0].Line != 1 {
		t.Errorf("%+v", o.Findings)
	}
}

func TestMitigationIsJustEnough(t *testing.T) {
	c := fund()
	c.Protection.Coverage = 1 // on which the sponsor may not lean
	o := run(t, c, line(v.InNetAssets, Add, -150))
	c.Protection.Coverage, o.Case.Protection.Coverage = 0, 0
	base := value(t, c).Members
	for _, off := range []float64{-1e-4, 1e-4} {
		with := o.Case.Clone()
		with.Assets.Financial += *o.Mitigation + off
		m := value(t, with).Members
		if restored := m.Security.Ratio >= base.Security.Ratio &&
			m.Insolvency.Today >= base.Insolvency.Today &&
			m.InsolvencyAfterStress.Today >= base.InsolvencyAfterStress.Today; restored != (off > 0) {
			t.Errorf("%g %+g restores: %v", *o.Mitigation, off, restored)
		}
	}
	if o := run(t, c, line(v.InNetAssets, Add, 10)); *o.Mitigation != 0 {
		t.Errorf("a gain needs %g", *o.Mitigation)
	}
	if o := run(t, c, line(v.InGrossSCR, SetTo, 1e9), line(v.InNetAssets, SetTo, 0)); o.Mitigation != nil {
		t.Errorf("a boundless loss needs only %g", *o.Mitigation)
	}
}

func anyFund(t *rapid.T) *v.Case {
	between := func(low, high float64) float64 { return rapid.Float64Range(low, high).Draw(t, "figure") }
	c := fund()
	c.Assets.Financial, c.Liabilities.DiscountRate = between(100, 700), new(between(-0.01, 0.06))
	c.Sponsor.EBITDA, c.Sponsor.NetAssets, c.Credit.Recovery = between(-10, 90), between(-50, 600), between(0, 0.9)
	switch rapid.IntRange(0, 4).Draw(t, "kind") {
	case 0:
		c.CashFlows, c.Liabilities.TechnicalProvisions = nil, new(between(300, 600))
	case 1:
		c.CashFlows, c.Liabilities.TechnicalProvisions, c.Liabilities.Duration = nil, new(500.0), new(between(2, 40))
	case 2:
		c.CashFlows[9].SpotRate, c.Support.TotalAssets = new(between(0, 0.05)), new(900.0)
	case 3:
		c.OtherSponsors = []v.Sponsor{{Role: v.Guarantor, EBITDA: 300, NetAssets: 900, Interest: new(9.0)}}
	}
	if rapid.Bool().Draw(t, "thousands") {
		c.Rescale(1e-3)
		c.Scheme.Units = v.Thousands
	}
	return c
}

func TestTheStepsOfAComparisonAddUp(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		before, after := anyFund(draw), anyFund(draw)
		c, err := Compare(t.Context(), before, after, v.Options{})
		if err != nil {
			draw.Fatal(err)
		}
		sum, want, scale := figuresOf(value(t, before)), figuresOf(value(t, after)),
			before.Scheme.Units.Size()/after.Scheme.Units.Size()
		sum.Shortfall, sum.SponsorSupport, sum.NetAssets = scale*sum.Shortfall, scale*sum.SponsorSupport,
			scale*sum.NetAssets
		for _, s := range c.Steps {
			sum = Figures{sum.Shortfall + s.Shortfall, sum.SponsorSupport + s.SponsorSupport, sum.NetAssets +
				s.NetAssets, sum.Security + s.Security, sum.Insolvency + s.Insolvency, sum.Failure + s.Failure,
				sum.Headroom + s.Headroom}
		}
		if diff := cmp.Diff(want, sum, cmpopts.EquateApprox(0, 1e-9)); diff != "" {
			draw.Fatal(diff)
		}
	})
}

func TestEachChangeFallsInItsOwnStep(t *testing.T) {
	for step, l := range []Line{
		line(v.InDiscountRate, Add, 0.01), line(v.InRiskMargin, Add, 9), line(v.InOtherAssets, Add, 9),
		line(v.InInterestPaid, Add, 9),
		line(v.InNetAssets, Add, -99), line(v.InCoverage, Add, 0.99), line(v.InRecoveryRate, Add, 0.1),
	} {
		c, err := Compare(t.Context(), fund(), run(t, fund(), l).Case, v.Options{})
		if err != nil || len(c.Differences) != 1 || c.Differences[0].Step != c.Steps[step].Name {
			t.Fatalf("%+v, %v", c, err)
		}
		for k, s := range c.Steps {
			if moved := math.Abs(s.Security) > 1e-12; moved != (k == step) {
				t.Errorf("%s moves %s by %g", l.Label(), s.Name, s.Security)
			}
		}
	}
}

func TestARefusedStepIsJoinedToTheNext(t *testing.T) {
	before, after := fund(), fund()
	before.Sponsor.NetDebt, after.Sponsor.Interest = new(100.0), nil
	c, err := Compare(t.Context(), before, after, v.Options{})
	if err != nil || len(c.Steps) != 6 || c.Steps[3].Name != "the sponsor's earnings and costs, with the sponsor's "+
		"balance sheet" {
		t.Errorf("%+v, %v", c, err)
	}
}

func TestALineThatMisleadsSaysSo(t *testing.T) {
	for _, test := range []struct {
		line Line
		code string
	}{
		{Line{Input: v.InHedgeRatio, Change: Add}, "scenario-adds-to-blank"},
		{Line{Input: v.InAffordableContribution, Change: Add}, ""},
		{Line{Input: v.InHedgeRatio, Change: ChangeBy}, "input-unused"},
		{Line{Market: Inflation, Change: Add}, "input-unused"},
		{Line{Input: v.InHedgeRatio, Change: SetTo}, ""},
		{Line{Input: v.InNetDebt, Change: Add}, "not-measured"},
	} {
		test.line.Value.Number = 0.02
		o, err := Run(t.Context(), fund(), value(t, fund()), Scenario{"A test", []Line{test.line}}, v.Options{})
		if err != nil {
			t.Fatal(err)
		}
		codes := ""
		for _, f := range o.Findings {
			codes += f.Code
		}
		if codes != test.code || o.Result == nil {
			t.Errorf("%s, %s: %+v", test.line.Label(), test.line.Change, o.Findings)
		}
	}
}

func TestRatesAreMovedInPointsAndPricesInProportion(t *testing.T) {
	for market, want := range map[Market]Change{MarketRates: Add, Inflation: Add, RiskyAssets: ChangeBy,
		Longevity: ChangeBy} {
		if got := market.Change(); got != want {
			t.Errorf("%s: %v, want %v", market, got, want)
		}
	}
}

func TestOnlyASumJustOutOfRangeIsRounded(t *testing.T) {
	c := fund()
	c.Risk.RiskyShare = 0.2
	share := func(lines ...Line) float64 { return run(t, c, lines...).Case.Risk.RiskyShare }
	if got := share(line(v.InRiskyAssetShare, Add, 1e-14)); got == 0.2 {
		t.Error("a sum within its range was rounded")
	}
	if got := share(line(v.InRiskyAssetShare, Add, 0.8+1e-14)); got != 1 {
		t.Errorf("the share is %v, want 1", got)
	}
}

func TestMitigationNeedsNoCashFlows(t *testing.T) {
	c := fund()
	c.CashFlows, c.Liabilities.TechnicalProvisions = nil, new(520.0)
	o := run(t, c, line(v.InFinancialAssets, Add, -30))
	near(t, "mitigation", *o.Mitigation, 30, 1e-4)
}
