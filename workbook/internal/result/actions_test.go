package result

import (
	"fmt"
	"testing"

	v "sponsorbook/valuation"
)

// sound is 200 short, and its employer pays that off in five years, which it can afford.
func sound() v.Case {
	c := v.NewCase()
	c.Assets.Financial = 800
	l := &c.Liabilities
	l.TechnicalProvisions, l.DiscountRate, l.Duration, l.WindUpCost = new(1000.0), new(0.03), new(16.0), new(1280.0)
	c.Sponsor = v.Sponsor{EBITDA: 155, NetAssets: 900, Interest: new(15.0), DeficitContributions: new(44.0)}
	return c
}

func TestTheNextSteps(t *testing.T) {
	tested := func(cash float64) func(*v.Case) {
		return func(c *v.Case) { c.Covenant = v.CovenantInputs{ReliabilityPeriod: new(5.0), FreeCashFlow: &cash} }
	}
	for _, test := range []struct {
		change func(*v.Case)
		want   string
	}{
		{func(*v.Case) {}, "[]"},
		{func(c *v.Case) { c.Sponsor.DeficitContributions = new(9.0) }, "[ask-for-more]"},
		{func(c *v.Case) { c.Sponsor.DeficitContributions = new(41.0) }, "[]"}, // the ask is not a tenth more
		{func(c *v.Case) { c.Recovery.Years = new(4.0) }, "[ask-for-more]"},
		{func(c *v.Case) { c.Sponsor.DeficitContributions = nil }, "[get-plan]"},
		{func(c *v.Case) { c.Sponsor.DeficitContributions, c.Assets.Financial = nil, 980 }, "[]"},
		{func(c *v.Case) { c.Recovery.Dividends = new(45.0) }, "[question-dividends]"},
		{func(c *v.Case) { c.Recovery.Dividends = new(44.0) }, "[]"},
		{func(c *v.Case) { c.Sponsor.Rating = v.CCC }, "[take-advice seek-security]"},
		{func(c *v.Case) { c.Sponsor.Rating, c.Assets.Financial = v.CCC, 1280 }, "[]"},
		{func(c *v.Case) { c.Support.Type, c.Support.Limit = v.Limited, new(199.0) }, "[seek-security]"},
		{func(c *v.Case) { c.Support.AffordableContribution = new(20.0) }, "[seek-security]"},
		{func(c *v.Case) { c.Scheme.Country = "NL" }, "[check-obligation]"},
		{func(c *v.Case) { c.Scheme.Country, c.Support.TypeTyped = "IE", true }, "[]"},
		{func(c *v.Case) { c.Scheme.Country, c.Liabilities.WindUpCost = "DE", nil }, "[check-safety-net]"},
		{func(c *v.Case) { c.Scheme.Country, c.Liabilities.WindUpCost = "GB", nil },
			"[check-safety-net get-wind-up-cost]"},
		{func(c *v.Case) { c.Scheme.Country, c.Protection.Liabilities = "GB", new(900.0) }, "[]"},
		{func(c *v.Case) { tested(70)(c); c.Support.AffordableContribution = new(45.0) }, "[reduce-risk]"},
		{func(c *v.Case) { tested(45)(c) }, "[seek-security]"},
	} {
		c := sound()
		test.change(&c)
		r, err := v.Value(t.Context(), &c, v.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(Fund{Case: &c, Result: r}.Actions()); got != test.want {
			t.Errorf("%s, want %s", got, test.want)
		}
	}
}
