package main

import (
	"fmt"
	"math"
	"math/rand/v2"

	v "sponsorbook/valuation"
)

var (
	places = []string{"Alderbrook", "Brückenfeld", "Côte Grise", "Dunmarrow", "Eikenhorst", "Fjällvik",
		"Greywater", "Hollin", "Ivystead", "Juniper Row", "Kittiwake"}
	trades = []string{"Glassworks", "Dairies", "Printing", "Shipyards", "Textiles", "Instruments", "Breweries"}
	homes  = []struct{ country, currency string }{{"NL", "EUR"}, {"DE", "EUR"}, {"IE", "EUR"}, {"GB", "GBP"}}
)

func variedReturns(count int) []sample {
	all := make([]sample, count)
	for n := range all {
		all[n] = filledIn(fmt.Sprintf("return-%05d.xlsx", n+1), func() v.Case { return variedReturn(n) })
	}
	return all
}

// variedReturn is the same for the same number. Four in five have cash flows,
// and one in ten another sponsor.
func variedReturn(n int) v.Case {
	random := rand.New(rand.NewPCG(2025, uint64(n)))
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	home, sponsor := homes[n%len(homes)], places[n%len(places)]+" "+trades[n%len(trades)]
	c := newFund(sponsor+" Pension Fund", fmt.Sprintf("R-%05d", n+1), home.country, home.currency,
		[]v.Units{v.Millions, v.Thousands, v.Millions}[n%3])

	size := math.Exp(between(3, 7)) * v.Millions.Size() / c.Scheme.Units.Size()
	part := func(low, high float64) float64 { return rounded(size*between(low, high), 2) }
	rate := rounded(between(0.022, 0.038), 4)
	c.Assets.Financial, c.Liabilities.DiscountRate = part(0.62, 1.08), &rate
	if n%5 == 4 {
		c.Liabilities.TechnicalProvisions = new(rounded(size, 2))
	} else {
		c.CashFlows = bell(50+random.IntN(31), 1, between(8, 22), between(12, 18))
		value := 0.0
		for t, flow := range c.CashFlows {
			value += flow.Benefits * math.Pow(1+rate, -float64(t+1))
		}
		for t := range c.CashFlows {
			c.CashFlows[t].Benefits = rounded(c.CashFlows[t].Benefits*size/value, 4)
		}
	}
	earnings := part(0.02, 0.14)
	c.Sponsor = v.Sponsor{
		Name: sponsor, EBITDA: earnings, EBITDAPrevious: new(rounded(earnings*between(0.8, 1.1), 2)),
		NetAssets: part(0.05, 0.9),
		Interest:  new(part(0.002, 0.04)), DeficitContributions: new(part(0, 0.015)),
	}
	if n%10 == 7 {
		c.OtherSponsors = []v.Sponsor{{Name: sponsor + " Group", Role: v.Guarantor, EBITDA: part(0.5, 1),
			NetAssets: part(2, 4), Interest: new(part(0.05, 0.15))}}
	}
	return c
}

// exercise is a small collection with something of each kind to follow up, and the year before for most of it.
func exercise() []sample {
	var all []sample
	add := func(path string, n int, change func(*v.Case)) {
		all = append(all, filledIn("exercise/"+path+".xlsx", func() v.Case {
			c := variedReturn(n)
			change(&c)
			return c
		}))
	}
	for n := range 9 {
		add(fmt.Sprintf("return-%02d", n+1), n, func(*v.Case) {})
	}
	for n := range 8 {
		add(fmt.Sprintf("year-before/return-%02d", n+1), n, func(c *v.Case) {
			*c = yearBefore(*c, n)
			if n == 5 { // so that this year's accounts look as if they were typed ten times too large
				c.Sponsor.EBITDA, c.Sponsor.NetAssets = rounded(c.Sponsor.EBITDA/10, 2),
					rounded(c.Sponsor.NetAssets/10, 2)
				c.Sponsor.EBITDAPrevious, c.Sponsor.Interest = nil, new(rounded(*c.Sponsor.Interest/10, 2))
			}
		})
	}
	add("return-10-early-date", 9, func(c *v.Case) { c.Scheme.ValuationDate = yearEnd.AddDate(0, -9, 0) })
	add("return-11-override", 10, func(c *v.Case) {
		c.Support.StrengthOverride, c.Support.OverrideReason = v.VeryStrong, "A state-backed contract runs to 2050."
	})
	add("return-12-faulty", 11, func(c *v.Case) {
		c.Liabilities.DiscountRate, c.Sponsor.Interest, c.Sponsor.DeficitContributions = new(2.8), nil, nil
	})
	add("return-13-duplicate", 2, func(c *v.Case) { c.Assets.Financial = rounded(1.01*c.Assets.Financial, 2) })
	return all
}
