package brief

import (
	"fmt"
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

func inCountry(code string) func(*valuation.Case) {
	return func(c *valuation.Case) { c.Scheme.Country, c.Liabilities.WindUpCost = code, new(700.0) }
}

func slowPlan(c *valuation.Case) {
	c.CashFlows, c.Assets.Financial, c.Recovery.Dividends = nil, 800, new(45.0)
	l := &c.Liabilities
	l.TechnicalProvisions, l.DiscountRate, l.WindUpCost = new(1000.0), new(0.03), new(1280.0)
	c.Sponsor = valuation.Sponsor{EBITDA: 120, NetAssets: 580, Interest: new(15.0), DeficitContributions: new(9.0)}
}

func TestTheSummaryGivesOneAnswerToEachQuestion(t *testing.T) {
	for _, test := range []struct {
		change    func(*valuation.Case)
		want, not []string
	}{
		{func(*valuation.Case) {}, []string{"the fund alone could pay at most 75%", "about 1 in 5",
			"EUR 135.1 million short", "There is no protection scheme", "from memory", "if it is bound to pay",
			`If not, give "Wind-up cost"`, "Look again"}, nil},
		{insolvent, []string{"which is not known", "may be much higher"}, []string{"100%", "in full"}},
		{func(c *valuation.Case) { insolvent(c); c.Liabilities.WindUpCost = new(700.0) },
			[]string{"count on about 78%"}, []string{"might bring", "Wind-up cost"}},
		{func(c *valuation.Case) { c.Assets.Financial, c.Liabilities.WindUpCost = 720, new(700.0) },
			[]string{"in full", "Yes. It holds", "no deficit to pay off"}, nil},
		{func(c *valuation.Case) { c.Sponsor = valuation.Sponsor{EBITDA: 10, NetAssets: -20, Interest: new(1.0)} },
			[]string{"flatters this employer", "is not given"}, []string{"pays nothing"}},
		{func(c *valuation.Case) { c.Scheme.Country, c.Protection.Coverage = "", 0.9 },
			[]string{"count on about 90%", "The safety net brings that to 90%",
				`assumed? - No country's rules apply`}, []string{"No safety net"}},
		{inCountry("GB"), []string{"Pension Protection Fund sets a minimum", "section 179", "as of 2023"},
			[]string{"no protection scheme"}},
		{inCountry("DE"), []string{"in full, provided that the PSV covers", "could pay 59%"}, []string{"insurer"}},
		{inCountry("IE"), []string{"about 59% of the value of their pensions, on average", "may get only half"}, nil},
		{func(c *valuation.Case) { inCountry("IE")(c); c.Protection.PensionersShare = new(0.5) },
			[]string{"pensioners would get at most 67%, and the others 50%"}, nil},
		{func(c *valuation.Case) { inCountry("BE")(c); slowPlan(c) }, []string{"It pays EUR 9 million a year",
			"Today's EUR 9 million a year would take 38 years. Consider asking for EUR 44 million a year for 5 years.",
			"got EUR 45 million in a year, and the fund gets EUR 9 million"}, nil},
		{withCovenant(60), []string{"to spare"}, []string{"at the fastest"}},
		{func(c *valuation.Case) { withCovenant(90)(c); c.Sponsor.Rating = valuation.CCC },
			[]string{"to spare. But the employer may not last", "taking advice"}, nil},
		{func(c *valuation.Case) { withCovenant(-9)(c); c.Assets.Financial = 900 },
			[]string{"rests on the fund's own buffers", "runs out of cash in year 1"}, nil},
		{func(c *valuation.Case) { withCovenant(60)(c); c.Support.Type = valuation.Conditional },
			[]string{"need not give", "It is not bound to pay"}, []string{"EIOPA"}},
		{func(c *valuation.Case) { c.Assets.Financial, c.Support.Type = 560, valuation.NoSupport },
			[]string{"Yes, for now"}, nil},
		{withCovenant(0), []string{"can afford nothing", "short of bearing"}, nil},
		// Pledged assets make up the deficit.
		{func(c *valuation.Case) { c.Assets.Contingent = 150 },
			[]string{"No. It holds EUR 410.0 million", "A further EUR 150 million is pledged"}, []string{"Yes"}},
		// The deficit is typed as the wind-up cost.
		{func(c *valuation.Case) { c.Liabilities.WindUpCost = new(290.0) }, []string{"It may be the deficit",
			"not known until the wind-up cost is checked"}, []string{"in full", "100%", "holds what the pensions"}},
		// The wind-up cost is in other units, so its share is no ceiling.
		{func(c *valuation.Case) { c.Liabilities.WindUpCost = new(7000.0) }, []string{"which is not known"},
			[]string{"at most", "might bring"}},
		// The ask is 32.04 a year, and 32 would not clear the deficit.
		{func(c *valuation.Case) {
			slowPlan(c)
			c.Sponsor.EBITDA, c.Recovery.Dividends = 83, new(32.5)
			c.Assets.Financial = 800.4
		},
			[]string{"Judging by its dividends", "asking for EUR 32.1 million a year for 7 years"}, nil},
		{func(c *valuation.Case) {
			slowPlan(c)
			c.Sponsor.EBITDA, c.Sponsor.DeficitContributions, c.Recovery.Years = 40, new(30.0), new(2.0)
			c.Recovery.Dividends = nil
		}, []string{"extend the plan, at EUR", "from year 3"}, nil},
		{func(c *valuation.Case) { c.Assets.Financial = 1700 }, []string{"Yes, for now"}, []string{"100%", "less"}},
		// A protection scheme would hide what the rent and the rating move.
		{func(c *valuation.Case) {
			inCountry("BE")(c)
			c.Protection.Coverage, c.Sponsor.Leases, c.Support.TypeTyped = 1, nil, true
		}, []string{"If not, give"}, []string{"No blank"}},
		{func(c *valuation.Case) {
			c.CashFlows, c.Assets.Financial, c.Liabilities.TechnicalProvisions = nil, 1.385, new(1.454)
			c.Sponsor.EBITDA, c.Sponsor.EBITDAPrevious, c.Sponsor.EBITDATwoYears = 14.25, nil, nil
		}, []string{"EUR 1.39 million for pensions valued at EUR 1.45 million, so it is EUR 0.06 million short",
			"earnings of EUR 14.3 million"}, nil},
	} {
		s := Summarise(say.English, valued(t, test.change))
		page := strings.Join(append(s.Cautions, s.Lines()...), " ") + " " + s.Status
		for _, want := range test.want {
			if !strings.Contains(page, want) {
				t.Errorf("%q is not in: %s", want, page)
			}
		}
		for _, not := range append(test.not, "medium", "weak", "strong ", "expected loss", "{") {
			if strings.Contains(page, not) {
				t.Errorf("%q is in: %s", not, page)
			}
		}
		if words := len(strings.Fields(page)); words > mostWords {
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
	if advice := Scenarios(say.English, valued(t, slowPlan, stop))[1].Advice; !strings.Contains(advice,
		"The plan then leaves EUR 200 million") {
		t.Error(advice)
	}
	// With no duration there is no bad year, in which secured debt would count.
	secured := func(c *valuation.Case) {
		slowPlan(c)
		c.Assets.Financial, c.Support.TotalAssets, c.Sponsor.InterestRate = 1290, new(1500.0), new(0.07)
	}
	borrow := whatif.Line{Deal: whatif.Borrowing, Change: whatif.Add, Value: valuation.Entry{Number: 500}}
	if advice := Scenarios(say.English, valued(t, secured, borrow))[1].Advice; !strings.Contains(advice,
		"without a Duration") || strings.Contains(advice, "no cash") || strings.Contains(advice, "count on") {
		t.Error(advice)
	}
	gift := whatif.Line{Input: valuation.InFinancialAssets, Change: whatif.Add, Value: valuation.Entry{Number: 9}}
	if advice := Scenarios(say.English, valued(t, inSurplus, gift))[1].Advice; !strings.Contains(advice,
		"Nothing is needed") {
		t.Error(advice)
	}
}

func TestAScenarioClaimsNoMoreThanItsFiguresBear(t *testing.T) {
	set := func(in *valuation.Input, x float64) whatif.Line {
		return whatif.Line{Input: in, Change: whatif.SetTo, Value: valuation.Entry{Number: x}}
	}
	costing := func(cost *float64) func(*valuation.Case) {
		return func(c *valuation.Case) { slowPlan(c); c.Liabilities.WindUpCost = cost }
	}
	for _, test := range []struct {
		change    func(*valuation.Case)
		line      whatif.Line
		want, not string
	}{
		{costing(new(290.0)), set(valuation.InNetAssets, 100), "not known until the wind-up cost is checked", "100"},
		{costing(nil), set(valuation.InFinancialAssets, 700), "most that the fund alone could pay falls", "count on"},
		{slowPlan, set(valuation.InDividendsPaid, 90), "may still do harm", "Nothing is needed"},
		{slowPlan, set(valuation.InRecoveryPlanYears, 5), "The plan then leaves", "needs no cash"},
	} {
		advice := Scenarios(say.English, valued(t, test.change, test.line))[1].Advice
		if !strings.Contains(advice, test.want) || strings.Contains(advice, test.not) {
			t.Errorf("want %q and not %q in: %s", test.want, test.not, advice)
		}
	}
}

func TestACounterOfferSaysWhatItDoesToThePlanAndTheSteps(t *testing.T) {
	offer := whatif.Line{Input: valuation.InDeficitContributions, Change: whatif.SetTo,
		Value: valuation.Entry{Number: 45}}
	advice := Scenarios(say.English, valued(t, slowPlan, offer))[1].Advice
	if !strings.Contains(advice, "takes 5 years, in place of 38. No longer called for: ask for more; question the") {
		t.Error(advice)
	}
}

func TestThePlanIsToldOnlyWhenThereIsSomethingToTakeToTheEmployer(t *testing.T) {
	told := Plans(say.English, valued(t, slowPlan))
	if got := fmt.Sprint(told.Terms[:2]); got != "[{3 years EUR 70.7 million no about 1 in 30} "+
		"{5 years EUR 43.7 million yes about 1 in 15}]" {
		t.Error(got)
	}
	if plan, ask := told.Left.Series[0].Values, told.Left.Series[1].Values; plan[37] == 0 || plan[38] != 0 ||
		ask[4] < 30 || ask[5] > 1e-9 {
		t.Errorf("%v and %v", plan, ask)
	}
	if Plans(say.English, valued(t, func(c *valuation.Case) { c.Assets.Financial = 900 })) != nil {
		t.Error("a fund in surplus has a recovery plan")
	}
}

func TestTheSummaryFitsItsPageInEveryLanguage(t *testing.T) {
	for _, code := range say.Languages() {
		for _, country := range []string{"GB", "IE", "DE", "NL", ""} {
			crowded := valued(t, func(c *valuation.Case) {
				withCovenant(9)(c)
				c.Scheme.Country, c.Assets.Contingent, c.Recovery.Dividends = country, 20, new(30.0)
				c.Sponsor.Rating, c.Sponsor.Provision, c.Liabilities.WindUpCost = valuation.CCC, 900, new(700.0)
			})
			if words := Summarise(say.In(code), crowded).words(); words > mostWords {
				t.Errorf("%d words in %s for %s", words, code, country)
			}
		}
	}
}
