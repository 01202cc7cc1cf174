package valuation

import (
	"testing"

	"pgregory.net/rapid"
)

func tested(assets, freeCashFlow float64) Case {
	c := thousand(assets)
	c.Covenant = CovenantInputs{ReliabilityPeriod: new(5.0), FreeCashFlow: &freeCashFlow, LowDependency: new(1110.0)}
	return c
}

func inDeficit() Case {
	c := tested(800, 62)
	c.Covenant.Longevity, c.Covenant.LiquidAssets, c.Covenant.OtherUses = new(9.0), 45, 8
	c.Assets.Contingent, c.Risk.HedgeRatio = 30, new(0.85)
	return c
}

// The figures are from a separate implementation of the methods.
func TestCovenantReferenceFigures(t *testing.T) {
	r := value(t, inDeficit()).Covenant
	near(t, "deficits", r.Deficit+r.LowDependencyDeficit+r.WindUpDeficit, 200+310+480, 1e-9)
	near(t, "affordable", r.MaximumAffordable, 92.304188, 1e-6)
	near(t, "downside", r.Downside, 156.677076, 1e-6)
	near(t, "headroom", r.Headroom, -34.372888, 1e-6)
	near(t, "risky share", *r.SupportableRiskyShare, 0.38, 0)
	near(t, "target", r.TargetContribution, 39.228960, 1e-6)
	if *r.YearsToRecover != 4 || r.YearsToMaturity != 18 {
		t.Errorf("%d years to recover, and %d to maturity", *r.YearsToRecover, r.YearsToMaturity)
	}

	r = value(t, tested(800, -4), func(c *Case) {
		c.Assets.Contingent, c.Support.Type, c.Support.DiscretionFactor = 90, Conditional, new(0.5)
	}).Covenant
	near(t, "headroom with no cash", r.Headroom, -296.856043, 1e-6)
	if r.YearsToRecover != nil || r.SupportableRiskyShare != nil || r.UnmetDeficit != 200 {
		t.Errorf("%+v", r)
	}
}

func TestEachRemedyJustClosesTheGap(t *testing.T) {
	r := value(t, inDeficit()).Covenant
	secured := value(t, inDeficit(), func(c *Case) { c.Assets.Contingent += *r.FurtherSecurity })
	near(t, "with the security", secured.Covenant.Headroom, 0, 1e-5)
	for _, step := range []float64{0, 0.01} {
		headroom := value(t, inDeficit(), func(c *Case) {
			c.Risk.RiskyShare = *r.SupportableRiskyShare +
				step
		}).Covenant.Headroom
		if (headroom >= 0) != (step == 0) {
			t.Errorf("%g above the supportable share, the headroom is %g", step, headroom)
		}
	}
}

func TestABlankYearOfFreeCashFlowRepeatsTheOneBefore(t *testing.T) {
	c := tested(800, 62)
	c.CashFlows = []CashFlow{{}, {FreeCashFlow: new(10.0)}, {}, {FreeCashFlow: new(-5.0)}}
	for k, want := range []float64{62, 10, 10, -5, -5} {
		near(t, "free cash flow", value(t, c).Covenant.Years[k+1].FreeCashFlow, want, 0)
	}
}

func TestTheCovenantTestsRunOnlyWhenAskedAndRefuseWhatTheyLack(t *testing.T) {
	if value(t, thousand(800)).Covenant != nil {
		t.Error("they ran with no reliability period")
	}
	for in, change := range map[*Input]func(*Case){
		InFreeCashFlow:      func(c *Case) { c.Covenant.FreeCashFlow = nil },
		InCovenantLongevity: func(c *Case) { c.Covenant.Longevity = new(4.0) },
		InDuration:          func(c *Case) { c.Liabilities.Duration = nil },
	} {
		c := inDeficit()
		change(&c)
		if found := c.Check(); len(found) != 1 || found[0].Place != in.Place() {
			t.Errorf("%s: %+v", in.Label, found)
		}
	}
}

func TestLimitedSupportLeavesForADownsideOnlyWhatTheDeficitDoesNotTake(t *testing.T) {
	r := value(t, inDeficit(), func(c *Case) { c.Support.Type, c.Support.Limit = Limited, new(230.0) }).Covenant
	near(t, "the limit less the deficit", r.MaximumAffordable, 230-200, 1e-9)
	r = value(t, inDeficit(), func(c *Case) { c.Covenant.LiquidAssets = 500 }).Covenant
	near(t, "cash beyond the deficit adds nothing", r.MaximumAffordable, r.Years[5].SpareCash, 1e-9)
}

func TestLowDependencyHasItsOwnTest(t *testing.T) {
	r := value(t, tested(1050, 12)).Covenant
	near(t, "surplus", r.Surplus, 50, 1e-9)
	near(t, "funding", r.LowDependencyFunding, 1050.0/1110, 1e-12)
	// Five years of 12 at 3% are worth 55, and six 65.
	if *r.YearsToRecover != 0 || *r.YearsToLowDependency != 6 {
		t.Errorf("%d and %d years", *r.YearsToRecover, *r.YearsToLowDependency)
	}
	near(t, "today's duration", r.Durations[0], 16, 1e-6)
	if last := r.YearsToMaturity; r.Durations[last] > 10 || r.Durations[last-1] <= 10 {
		t.Errorf("mature after %d of %v", last, r.Durations)
	}
}

func TestPayingTowardsADeficitNeverLowersTheHeadroom(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := anyCase(t)
		c.Covenant = CovenantInputs{ReliabilityPeriod: new(float64(rapid.IntRange(1, 12).Draw(t, "period"))),
			FreeCashFlow: new(rapid.Float64Range(-20, 90).Draw(t, "cash")),
			LiquidAssets: rapid.Float64Range(0, 400).Draw(t, "liquid")}
		c.Risk.RiskyShare = rapid.Float64Range(0, 1).Draw(t, "risky")
		before := valued(t, &c).Covenant
		c.Assets.Financial += before.Deficit * rapid.Float64Range(0, 1).Draw(t, "paid")
		if after := valued(t, &c).Covenant; after.Headroom < before.Headroom-1e-9 {
			t.Errorf("the headroom fell from %g to %g", before.Headroom, after.Headroom)
		}
	})
}
