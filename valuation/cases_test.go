package valuation

import (
	"math"
	"testing"
)

// stated is a case with no cash flows, as in EIOPA's Table 5.
func stated(shortfall, ebitda, netAssets, interest float64) Case {
	c := NewCase()
	c.Assets.Financial = 2000 - shortfall
	c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate = new(2000.0), new(0.03)
	c.Sponsor = Sponsor{EBITDA: ebitda, NetAssets: netAssets, Interest: &interest}
	return c
}

// projected has sixty years of benefits worth 545.5, and a sponsor of medium strength.
func projected() Case {
	c := NewCase()
	c.Assets.Financial, c.Liabilities.DiscountRate = 410, new(0.028)
	c.Sponsor = Sponsor{
		EBITDA: 46, EBITDAPrevious: new(41.0), EBITDATwoYears: new(39.0), NetAssets: 260, Provision: 35,
		NetDebt: new(120.0), Interest: new(6.0), Leases: new(2.5), DeficitContributions: new(4.0),
	}
	for t := 1.0; t <= 60; t++ {
		c.CashFlows = append(c.CashFlows, CashFlow{Benefits: math.Round(275204.658*math.Exp(-(t-15)*(t-15)/512)) / 1e4})
	}
	return c
}

// oneYear is the example of Turnbull 2.5.
func oneYear() Case {
	c := NewCase()
	c.Assets.Financial, c.Liabilities.DiscountRate, c.CashFlows = 90, new(0.02), []CashFlow{{Benefits: 100}}
	c.Sponsor = Sponsor{EBITDA: 30, NetAssets: 100, Interest: new(5.0)}
	c.Credit = Credit{Basis: SpreadBasis, Spread: new(0.03), Recovery: 0.3, BondRecovery: 0.3}
	c.Risk.RiskyShare, c.Risk.RiskyVolatility, c.Risk.DefaultCorrelation = 1, 0.15, 0.5
	return c
}

func company(role Role, share, ebitda, netAssets, interest float64) Sponsor {
	return Sponsor{Role: role, Share: &share, EBITDA: ebitda, NetAssets: netAssets, Interest: &interest}
}

func value(t testing.TB, c Case, changes ...func(*Case)) *Result {
	t.Helper()
	for _, change := range changes {
		change(&c)
	}
	r, err := Value(t.Context(), &c, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func near(t testing.TB, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.10g, want %.10g within %g", name, got, want, tolerance)
	}
}
