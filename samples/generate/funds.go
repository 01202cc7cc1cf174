package main

import (
	"math"
	"time"

	"sponsorbook/templates"
	v "sponsorbook/valuation"
)

func funds() []sample {
	return []sample{
		filledIn("workbooks/small-fund.xlsx", smallFund),
		filledIn("workbooks/cash-flows.xlsx", templates.Example),
		filledIn("workbooks/group.xlsx", group),
		filledIn("workbooks/multi-employer.xlsx", multiEmployer),
		filledIn("workbooks/charity.xlsx", charity),
		filledIn("workbooks/simulation.xlsx", turnbull),
	}
}

var yearEnd = time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)

func newFund(name, identifier, country, currency string, units v.Units) v.Case {
	c := v.NewCase()
	c.Scheme = v.Scheme{Name: name, Identifier: identifier, Country: country, ValuationDate: yearEnd,
		Currency: currency, Units: units}
	return c
}

// bell is benefits that peak in one year and fall away on both sides.
func bell(years int, height, peak, width float64) []v.CashFlow {
	flows := make([]v.CashFlow, years)
	for t := range flows {
		gap := (float64(t+1) - peak) / width
		flows[t].Benefits = rounded(height*math.Exp(-gap*gap/2), 6)
	}
	return flows
}

func rounded(x float64, decimals int) float64 {
	return math.Round(x*math.Pow10(decimals)) / math.Pow10(decimals)
}

// smallFund fills in the first sheet only.
func smallFund() v.Case {
	c := newFund("Lindenhof Bakeries Pension Fund", "EX-0002", "DE", "EUR", v.Ones)
	c.Assets.Financial = 14_250_000
	c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate = new(18_900_000.0), new(0.03)
	c.Liabilities.Duration = new(15.0)
	c.Sponsor = v.Sponsor{
		Name: "Lindenhof Bakeries", EBITDA: 2_400_000, EBITDAPrevious: new(2_150_000.0), NetAssets: 9_800_000,
		Interest: new(310_000.0), Leases: new(140_000.0), DeficitContributions: new(200_000.0),
	}
	return c
}

// group has a weak employer with a guarantor and a wider group behind it.
func group() v.Case {
	c := newFund("Kestrel Valves Retirement Plan", "EX-0003", "IE", "EUR", v.Millions)
	c.Assets.Financial, c.Assets.Contingent = 620, 15
	c.CashFlows = bell(70, 38, 17, 17)
	for year, rate := range map[int]float64{1: 0.021, 5: 0.025, 10: 0.029, 15: 0.031, 20: 0.032} {
		c.CashFlows[year-1].SpotRate = &rate
	}
	c.Liabilities.UltimateForwardRate, c.Liabilities.ExpectedReturn, c.Liabilities.RiskMargin = new(0.033),
		new(0.048), 22
	c.Sponsor = v.Sponsor{Name: "Kestrel Valves", EBITDA: 52, NetAssets: 95, Provision: 40, NetDebt: new(210.0),
		Interest: new(11.0), DeficitContributions: new(5.0), Wages: 160}
	c.OtherSponsors = []v.Sponsor{
		{Name: "Kestrel Industrial Europe", Role: v.Guarantor, Share: new(0.6), EBITDA: 410, NetAssets: 980,
			Interest: new(72.0), OtherShortfalls: 140},
		{Name: "Kestrel Holdings", Role: v.WiderGroup, Willingness: new(0.3), Rating: v.AA, EBITDA: 2100,
			NetAssets: 8800, Interest: new(190.0)},
	}
	c.Support.GrossSCR, c.Support.BenefitAdjustment = new(130.0), 20
	return c
}

// multiEmployer is a last-man-standing scheme, valued by the cash flow method.
func multiEmployer() v.Case {
	c := newFund("Inland Waterways Carriers Pension Scheme", "EX-0004", "GB", "GBP", v.Millions)
	c.Assets.Financial, c.Liabilities.DiscountRate = 255, new(0.04)
	c.CashFlows = bell(60, 21, 13, 15)
	c.Sponsor = v.Sponsor{Name: "Longreach Barges", EBITDA: 24, NetAssets: 130, Interest: new(4.0),
		DeficitContributions: new(2.0)}
	employer := func(name string, share, ebitda, netAssets, interest float64) v.Sponsor {
		return v.Sponsor{Name: name, Role: v.Employer, Share: &share, EBITDA: ebitda, NetAssets: netAssets,
			Interest: &interest}
	}
	c.OtherSponsors = []v.Sponsor{
		employer("Towpath Freight", 0.25, 19, 150, 2), employer("Weir & Lock Haulage", 0.18, 3.5, 9, 3),
		employer("Fenland Dredging", 0.12, 6, 22, 1.8), employer("Sluicegate Marine", 0.05, 2, 14, 0.3),
	}
	c.Support.Liability, c.Support.Headline = v.Joint, v.CashFlowMethod
	c.Liabilities.WindUpCost, c.Protection.Liabilities = new(410.0), new(315.0)
	return c
}

// charity has an override, and an agreed recovery plan.
func charity() v.Case {
	c := newFund("Larchfield Hospice Trust Staff Scheme", "EX-0005", "GB", "GBP", v.Thousands)
	c.Assets.Financial, c.Liabilities.DiscountRate, c.Liabilities.Timing = 21_400, new(0.042), v.MidYear
	c.CashFlows = bell(55, 1850, 12, 14)
	for t := range c.CashFlows {
		c.CashFlows[t].Benefits = rounded(c.CashFlows[t].Benefits, 0)
		if t < 12 {
			c.CashFlows[t].AgreedContributions = 520
		}
	}
	c.Sponsor = v.Sponsor{Name: "Larchfield Hospice Trust", EBITDA: 940, EBITDAPrevious: new(610.0),
		NetAssets: 12_600, Interest: new(0.0), Leases: new(180.0), DeficitContributions: new(520.0), Wages: 8900}
	c.Support.SponsorType, c.Support.StrengthOverride = v.NotForProfit, v.Medium
	c.Support.OverrideReason = "It does not aim at a surplus, and has ten-year care contracts."
	c.Recovery.Path, c.Recovery.CertainYears = v.AgreedSchedule, 1
	return c
}

// turnbull reconstructs the A-rated case of Turnbull (2013), section 2.6. The
// paper prints neither cash flows nor curve; these give its value of 1,000 and
// its duration of 16.3.
func turnbull() v.Case {
	c := newFund("Meridian Castings Pension Scheme", "EX-0006", "GB", "GBP", v.Millions)
	c.Scheme.ValuationDate = time.Date(2011, 12, 31, 0, 0, 0, 0, time.UTC)
	c.Assets.Financial = 800
	c.CashFlows = bell(60, 54.7228626, 17.6317753, 14)
	for year, rate := range map[int]float64{
		1: 0.003767, 2: 0.003285, 3: 0.004882, 5: 0.01006, 7: 0.015215, 10: 0.021273, 15: 0.027399, 20: 0.030918,
		25: 0.03292, 60: 0.031486,
	} {
		c.CashFlows[year-1].SpotRate = &rate
	}
	c.Sponsor = v.Sponsor{Name: "Meridian Castings", Rating: v.A, EBITDA: 300, NetAssets: 1200, Interest: new(60.0)}
	c.Credit.Basis, c.Credit.Spread, c.Credit.SpreadAfterDowngrade = v.SpreadBasis, new(0.037), new(0.08)
	c.Recovery.Path, c.Support.ApplyMaximum, c.Support.Headline, c.Simulation.Run = v.ShareOfDeficit, false,
		v.CashFlowMethod, true
	return c
}
