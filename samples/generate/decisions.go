package main

import (
	"slices"

	v "sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

func decisions() []sample {
	return []sample{
		filledIn("workbooks/takeover.xlsx", takeover, takeoverScenarios()...),
		filledIn("workbooks/recovery-plan.xlsx", slowPlan, offers()...),
		filledIn("workbooks/buy-out.xlsx", buyOut), filledIn("workbooks/british-surplus.xlsx", britishSurplus),
		filledIn("compare/2024.xlsx", yearEarlier), filledIn("compare/2025.xlsx", yearLater),
	}
}

func deal(d whatif.Deal, x float64) whatif.Line {
	return whatif.Line{Deal: d, Change: d.Change(), Value: v.Entry{Number: x}}
}

func move(m whatif.Market, by float64) whatif.Line {
	return whatif.Line{Market: m, Change: m.Change(), Value: v.Entry{Number: by}}
}

// takeover has a bidder that is listed, but gives nothing until a scenario makes it a guarantor.
func takeover() v.Case {
	c := newFund("Wexcombe Foods Pension Scheme", "EX-0007", "GB", "GBP", v.Millions)
	c.Assets.Financial = 820
	c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate, c.Liabilities.Duration = new(1000.0), new(0.04),
		new(15.0)
	c.Sponsor = v.Sponsor{Name: "Wexcombe Foods", EBITDA: 170, NetAssets: 760, Interest: new(14.0),
		InterestRate: new(0.08), DeficitContributions: new(15.0)}
	c.Liabilities.WindUpCost = new(1180.0)
	c.Covenant = v.CovenantInputs{ReliabilityPeriod: new(6.0), FreeCashFlow: new(95.0), OtherUses: 20,
		LiquidAssets:    160,
		ProfitBeforeTax: new(120.0)}
	c.Support.TotalAssets, c.Support.SecuredDebt = new(1400.0), new(100.0)
	c.OtherSponsors = []v.Sponsor{{Name: "Northgate Holdings", Role: v.WiderGroup, Willingness: new(0.0),
		EBITDA: 900, NetAssets: 4200, Interest: new(110.0)}}
	return c
}

func takeoverScenarios() []whatif.Scenario {
	// The company borrows 450 on its assets, and pays it out to its new owner.
	debt := []whatif.Line{deal(whatif.Borrowing, 450), deal(whatif.Dividend, 450)}
	guarantee := whatif.Line{Input: v.InRole, Change: whatif.SetTo, Value: v.Entry{Text: string(v.Guarantor)},
		AppliesTo: "Northgate Holdings"}
	return []whatif.Scenario{
		{Name: "A dividend from cash", Lines: []whatif.Line{deal(whatif.Dividend, 150)}},
		{Name: "Bought with debt", Lines: debt},
		{Name: "Debt, and a parent's guarantee", Lines: append(slices.Clone(debt), guarantee)},
		{Name: "Debt, then a crash", Lines: append(slices.Clone(debt), move(whatif.MarketRates, -0.01),
			move(whatif.RiskyAssets, -0.3))},
	}
}

// slowPlan has an employer that pays its owners four times what it pays the fund.
func slowPlan() v.Case {
	c := newFund("Kilbrannan Dairies Pension Scheme", "EX-0012", "IE", "EUR", v.Millions)
	c.Assets.Financial, c.Protection.PensionersShare = 148, new(0.45)
	l := &c.Liabilities
	l.TechnicalProvisions, l.DiscountRate, l.Duration, l.WindUpCost = new(190.0), new(0.032), new(15.0), new(232.0)
	c.Sponsor = v.Sponsor{Name: "Kilbrannan Dairies", EBITDA: 29, NetAssets: 135, Interest: new(2.5), Leases: new(1.5),
		DeficitContributions: new(2.0), Intangibles: 12}
	c.Support.TotalAssets, c.Support.SecuredDebt, c.Support.TypeTyped = new(260.0), new(30.0), true
	c.Recovery.Dividends = new(8.0)
	return c
}

func offers() []whatif.Scenario {
	set := func(in *v.Input, x float64) whatif.Line {
		return whatif.Line{Input: in, Change: whatif.SetTo, Value: v.Entry{Number: x}}
	}
	return []whatif.Scenario{
		{Name: "Counter-offer",
			Lines: []whatif.Line{set(v.InDeficitContributions, 5.5), set(v.InRecoveryPlanYears, 9)}},
		{Name: "A lump sum, then 6 a year", Lines: []whatif.Line{
			{Input: v.InFinancialAssets, Change: whatif.Add, Value: v.Entry{Number: 15}},
			{Input: v.InNetAssets, Change: whatif.Add, Value: v.Entry{Number: -15}},
			{Input: v.InTotalAssets, Change: whatif.Add, Value: v.Entry{Number: -15}},
			set(v.InDeficitContributions, 6)}},
	}
}

// buyOut is hedged and in surplus, and sells its risky assets as it nears an insurer's price.
func buyOut() v.Case {
	c := newFund("Calloway Instruments Pension Scheme", "EX-0009", "GB", "GBP", v.Millions)
	c.Assets.Financial = 515
	c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate, c.Liabilities.Duration = new(500.0), new(0.042),
		new(13.0)
	c.Sponsor = v.Sponsor{Name: "Calloway Instruments", EBITDA: 38, NetAssets: 190, Interest: new(7.0)}
	c.Support.AffordableContribution = new(8.0)
	c.Risk.RiskyShare, c.Risk.HedgeRatio, c.Risk.InflationLinked = 0.25, new(0.9), 0.7
	s := &c.Simulation
	s.Run, s.ValuationCycle, s.FinalRiskyShare, s.DeRiskingYears, s.BuyOutLevel = true, new(3.0), new(0.1),
		new(8.0), new(1.1)
	return c
}

// britishSurplus is small, mostly hedged, and ahead of its provisions but short of an insurer's price.
func britishSurplus() v.Case {
	c := newFund("Thornbury Seed Merchants Pension Scheme", "EX-0011", "GB", "GBP", v.Thousands)
	c.Assets.Financial = 24_600
	c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate, c.Liabilities.Duration = new(23_100.0), new(0.047),
		new(13.0)
	c.Liabilities.WindUpCost, c.Protection.Liabilities = new(27_400.0), new(21_900.0)
	c.Sponsor = v.Sponsor{Name: "Thornbury Seed Merchants", EBITDA: 2_150, EBITDAPrevious: new(2_300.0),
		NetAssets: 11_800,
		Interest:  new(240.0), Leases: new(160.0)}
	c.Support.TotalAssets, c.Support.SecuredDebt = new(19_500.0), new(2_800.0)
	c.Risk.RiskyShare, c.Risk.HedgeRatio, c.Risk.InflationLinked = 0.2, new(0.85), 0.7
	c.Covenant = v.CovenantInputs{ReliabilityPeriod: new(4.0), Longevity: new(10.0), FreeCashFlow: new(1_100.0),
		OtherUses:    450,
		LiquidAssets: 900, LowDependency: new(25_200.0)}
	return c
}

// yearEarlier is in thousands, as the fund then reported.
func yearEarlier() v.Case {
	c := newFund("Ardwell Paper Mills Pension Fund", "EX-0008", "IE", "EUR", v.Thousands)
	c.Scheme.ValuationDate = yearEnd.AddDate(-1, 0, 0)
	c.Assets.Financial = 296_000
	c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate, c.Liabilities.Duration = new(380_000.0),
		new(0.028), new(17.0)
	c.Sponsor = v.Sponsor{Name: "Ardwell Paper Mills", EBITDA: 44_000, NetAssets: 210_000, Interest: new(5_000.0),
		DeficitContributions: new(6_000.0)}
	return c
}

// yearLater has higher rates and assets, and a sponsor that earns less and has paid out.
func yearLater() v.Case {
	c := newFund("Ardwell Paper Mills Pension Fund", "EX-0008", "IE", "EUR", v.Millions)
	c.Assets.Financial = 305
	c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate, c.Liabilities.Duration = new(361.0), new(0.033),
		new(16.2)
	c.Sponsor = v.Sponsor{Name: "Ardwell Paper Mills", EBITDA: 31, NetAssets: 140, Interest: new(7.0),
		DeficitContributions: new(6.0)}
	return c
}
