package brief

import (
	"strings"
	"testing"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

func insolvent(c *valuation.Case) {
	c.Assets.Financial, c.Sponsor = 546.5, valuation.Sponsor{EBITDA: -50, NetAssets: -20, Interest: new(1.0)}
}

func withCovenant(freeCashFlow float64) func(*valuation.Case) {
	return func(c *valuation.Case) {
		c.Covenant = valuation.CovenantInputs{ReliabilityPeriod: new(5.0), FreeCashFlow: &freeCashFlow}
	}
}

func TestTheSummaryGivesOneAnswerToEachQuestion(t *testing.T) {
	for _, test := range []struct {
		change    func(*valuation.Case)
		want, not []string
	}{
		{func(*valuation.Case) {}, []string{"about 84% of the value of their pensions, and probably less",
			"about 1 in 5", "EUR 135.1 million short",
			"clear the shortfall in about 12 years", `If not, give "Wind-up cost"`}, nil},
		{insolvent, []string{"might not get their pensions in full", "may be much higher", "could not afford"},
			[]string{"100%"}},
		{func(c *valuation.Case) { insolvent(c); c.Liabilities.WindUpCost = new(700.0) },
			[]string{"about 78%", "little or nothing from the employer"}, []string{"probably less", "Wind-up cost"}},
		{func(c *valuation.Case) { c.Assets.Financial, c.Liabilities.WindUpCost = 720, new(700.0) },
			[]string{"in full", "Yes. It holds"}, nil},
		{func(c *valuation.Case) { c.Sponsor = valuation.Sponsor{EBITDA: 10, NetAssets: -20, Interest: new(1.0)} },
			[]string{"flatters this employer", "more than the employer could afford", "pays nothing"}, nil},
		{func(c *valuation.Case) { c.Protection.Coverage = 0.9 }, []string{"would raise that to 90%"},
			[]string{"No protection scheme"}},
		{withCovenant(60), []string{"in 3 years", "to spare"}, []string{"could afford about"}},
		{func(c *valuation.Case) { withCovenant(60)(c); c.Assets.Contingent = 150 },
			[]string{"includes EUR 150.0 million of security", "leaves out the pledged security"}, nil},
		{func(c *valuation.Case) { withCovenant(60)(c); c.Risk.RiskyShare, c.Risk.HedgeRatio = 0, new(1.0) },
			[]string{"to spare"}, []string{"If markets cost"}},
		{func(c *valuation.Case) { c.Protection.Coverage = 1 }, []string{"get less. The protection scheme"}, nil},
		{func(c *valuation.Case) { withCovenant(90)(c); c.Sponsor.Rating = valuation.CCC },
			[]string{"to spare. But the employer may not last", "flatters this employer", "tell different stories"},
			nil},
		{func(c *valuation.Case) { withCovenant(-9)(c); c.Assets.Financial = 900 },
			[]string{"rests on the fund's own buffers", "runs out of cash in year 1"}, nil},
		{func(c *valuation.Case) { withCovenant(60)(c); c.Support.Type = valuation.Conditional },
			[]string{"Nothing, because", "in 3 years. But it is not bound"}, []string{"EIOPA"}},
		{func(c *valuation.Case) { c.Assets.Financial, c.Support.Type = 560, valuation.NoSupport },
			[]string{"Yes, for now"}, nil},
		{withCovenant(0), []string{"would never clear", "short."}, nil},
	} {
		s := Summarise(say.English, valued(t, test.change))
		page := strings.Join(append(s.Cautions, s.Lines()...), " ")
		for _, want := range test.want {
			if !strings.Contains(page, want) {
				t.Errorf("%q is not in: %s", want, page)
			}
		}
		for _, not := range append(test.not, "medium", "weak", "strong ", "expected loss", "each year", "{") {
			if strings.Contains(page, not) {
				t.Errorf("%q is in: %s", not, page)
			}
		}
		if words := len(strings.Fields(page)); words > 380 {
			t.Errorf("%d words: %s", words, page)
		}
	}
}

func TestOddsAreRoundedToWhatTheEvidenceBears(t *testing.T) {
	for p, want := range map[float64]string{0: "less than 1 in 100", 0.0101: "about 1 in 100", 0.029: "about 1 in 30",
		0.06:  "about 1 in 15",
		0.174: "about 1 in 6", 0.412: "about 2 in 5", 0.7: "about 2 in 3", 0.99: "more than 9 in 10"} {
		if got := say.English.Value(odds("", p)); got != want {
			t.Errorf("%g is %q", p, got)
		}
	}
}

func TestANegativeHeadroomComesWithWhatWouldCloseIt(t *testing.T) {
	if told := Covenants(say.English, valued(t, withCovenant(60))); !strings.HasPrefix(told.Conclusion, "Yes") ||
		told.Remedy != "" {
		t.Errorf("%+v", told)
	}
	if told := Covenants(say.English, valued(t, withCovenant(45))); !strings.HasPrefix(told.Conclusion, "No") ||
		!strings.Contains(told.Remedy, "contingent assets") || !strings.Contains(told.Remedy, "from 50% to") {
		t.Errorf("%+v", told)
	}
}

func TestAHarmfulScenarioIsNeverSaidToNeedNothing(t *testing.T) {
	inSurplus := func(c *valuation.Case) { c.Assets.Financial = 1500 }
	downgrade := whatif.Line{Input: valuation.InCreditRating, Change: whatif.SetTo, Value: valuation.Entry{Text: "CCC"}}
	stop := whatif.Line{Input: valuation.InDeficitContributions, Change: whatif.SetTo}
	for _, change := range []func(*valuation.Case){inSurplus, func(*valuation.Case) {}} {
		for _, line := range []whatif.Line{downgrade, stop} {
			advice := Scenarios(say.English, valued(t, change, line))[1].Advice
			if strings.Contains(advice, "Nothing is needed") || !strings.HasPrefix(advice, "If the employer failed") {
				t.Errorf("%s: %s", line.Label(), advice)
			}
		}
	}
	if advice := Scenarios(say.English, valued(t, func(*valuation.Case) {}, stop))[1].Advice; !strings.Contains(advice,
		"may still do harm") {
		t.Error(advice)
	}
	gift := whatif.Line{Input: valuation.InFinancialAssets, Change: whatif.Add, Value: valuation.Entry{Number: 9}}
	if advice := Scenarios(say.English, valued(t, inSurplus, gift))[1].Advice; !strings.Contains(advice,
		"Nothing is needed") {
		t.Error(advice)
	}
}
