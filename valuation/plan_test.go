package valuation

import (
	"cmp"
	"math"
	"testing"

	"pgregory.net/rapid"
)

func paying(amount float64) func(*Case) {
	return func(c *Case) { c.Sponsor.DeficitContributions = &amount }
}

// level is the yearly payment that clears 200 at 3%.
func level(years float64) float64 { return 200 * 0.03 / (1 - math.Pow(1.03, -years)) }

func TestThePlanInForce(t *testing.T) {
	if plan := value(t, thousand(800), paying(9)).Plan; *plan.Years != 38 || plan.Unfunded != 0 {
		t.Errorf("9 a year takes %d years", *plan.Years)
	}
	if plan := value(t, thousand(800), paying(level(5))).Plan; *plan.Years != 5 {
		t.Errorf("the level payment for 5 years takes %d", *plan.Years)
	}
	plan := value(t, thousand(800), func(c *Case) { c.Recovery.Years = new(5.0) }).Plan
	near(t, "left by a plan that ends", plan.Unfunded, 200-20*200/level(5), 1e-9)
	if stopped := value(t, thousand(800), paying(0)).Plan; plan.Years != nil || stopped.Unfunded != 200 {
		t.Errorf("%+v and %+v", plan.Years, stopped.Unfunded)
	}
	if plan := value(t, thousand(800),
		func(c *Case) { c.Sponsor.DeficitContributions = nil }).Plan; plan.Payments != nil {
		t.Error("a blank is taken for a plan")
	}
}

func TestTheAskIsTheShortestAffordableTerm(t *testing.T) {
	for affordable, years := range map[float64]float64{500: 3, 45: 5, level(5): 5, 43: 6, 23.5: 10} {
		plan := value(t, thousand(800), func(c *Case) { c.Support.AffordableContribution = &affordable }).Plan
		near(t, "years", float64(*plan.AskYears), years, 0)
		near(t, "ask", plan.AskContribution, level(years), 1e-9)
	}
	r := value(t, thousand(800), func(c *Case) { c.Support.AffordableContribution = new(23.0) })
	if r.Plan.AskYears != nil || r.Plan.AskContribution != 23 {
		t.Errorf("%+v", r.Plan.AskContribution)
	}
	near(t, "fails first", r.Plan.Terms[1].FailureProbability, 1-math.Pow(1-r.Members.FailureProbability, 5), 1e-12)
}

func TestWhatIsAffordableDoesNotDependOnWhatIsPaid(t *testing.T) {
	for _, paid := range []float64{0, 8, 140} {
		for dividends, want := range map[float64]float64{0: 0.33 * 105, 45: 45, 400: 105} {
			m := value(t, thousand(800), paying(paid), func(c *Case) { c.Recovery.Dividends = &dividends }).Members
			near(t, "affordable", m.AffordableContribution, want, 1e-9)
		}
	}
}

func TestPayingMoreNeverLengthensThePlan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := anyCase(t)
		c.Recovery.ScheduleSetAside = rapid.Bool().Draw(t, "level")
		c.Sponsor.DeficitContributions = new(rapid.Float64Range(0, 40).Draw(t, "paid"))
		if rapid.Bool().Draw(t, "ends") {
			c.Recovery.Years = new(float64(rapid.IntRange(1, 50).Draw(t, "end")))
		}
		before, more := valued(t, &c).Plan, rapid.Float64Range(0, 40).Draw(t, "more")
		*c.Sponsor.DeficitContributions += more
		c.CashFlows[rapid.IntRange(0, len(c.CashFlows)-1).Draw(t, "year")].AgreedContributions += more
		after := valued(t, &c).Plan
		if *cmp.Or(after.Years, new(101)) > *cmp.Or(before.Years, new(101)) || after.Unfunded > before.Unfunded {
			t.Errorf("from %v and %g to %v and %g", before.Years, before.Unfunded, after.Years, after.Unfunded)
		}
	})
}
