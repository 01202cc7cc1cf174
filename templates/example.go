package templates

import (
	"math"
	"time"

	"sponsorbook/valuation"
)

// Example is an invented fund with one employer and sixty years of benefits.
func Example() valuation.Case {
	c := valuation.NewCase()
	c.Scheme = valuation.Scheme{
		Name: "Harbour Ropeworks Pension Fund", Identifier: "EX-0001", Country: "NL",
		ValuationDate: time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC), Currency: "EUR", Units: valuation.Millions,
	}
	c.Assets.Financial = 410
	c.Liabilities.DiscountRate = new(0.028)
	c.Sponsor = valuation.Sponsor{
		Name: "Harbour Ropeworks", EBITDA: 46, EBITDAPrevious: new(41.0), EBITDATwoYears: new(39.0),
		NetAssets: 260, Provision: 35,
		NetDebt: new(120.0), Interest: new(6.0), Leases: new(2.5), DeficitContributions: new(4.0),
	}
	// A closed fund's benefits rise to a peak as members retire, and then die away.
	for t := 1.0; t <= 60; t++ {
		benefits := 27.5 * math.Exp(-(t-15)*(t-15)/512)
		c.CashFlows = append(c.CashFlows, valuation.CashFlow{Benefits: math.Round(100*benefits) / 100})
	}
	return c
}

// SmallExample is the same fund with a duration in place of its cash flows.
func SmallExample() valuation.Case {
	c := Example()
	c.CashFlows, c.Liabilities.TechnicalProvisions, c.Liabilities.Duration = nil, new(545.0), new(16.0)
	return c
}

// ExampleRegister is two invented funds.
func ExampleRegister() []valuation.Case {
	other := SmallExample()
	other.Rescale(0.2)
	other.Scheme.Name, other.Scheme.Identifier, other.Sponsor.Name = "Millrace Joinery Pension Fund", "EX-0010",
		"Millrace Joinery"
	other.Assets.Financial = 101
	return []valuation.Case{SmallExample(), other}
}
