package valuation

import (
	"math"

	"sponsorbook/internal/say"
)

// reviewSizes looks for amounts typed in the wrong units. A slip of a thousand
// rarely shows as exactly that, so the limits are well short of it.
func (c *Case) reviewSizes(f *findings, r *Result) {
	compare := func(at Place, x float64, other *say.Wording, y, limit float64) {
		x, y = math.Abs(x), math.Abs(y)
		if x > 0 && y > 0 && max(x/y, y/x) >= limit {
			f.add(sizesApart, at, say.Label("label", at.Input), say.Rough("value", x), say.Named("other",
				other.With()), say.Rough("otherValue", y), say.Number("times", math.Round(max(x/y, y/x))))
		}
	}
	p := &r.Position
	compare(InFinancialAssets.Place(), c.Assets.Financial, theProvisions, p.TechnicalProvisions, 100)
	compare(InNetAssets.Place(), c.Sponsor.NetAssets,
		sponsorsPart, r.Simplified.Employers[0].Share*p.TechnicalProvisions, 300)
	for _, liabilities := range []*Input{InWindUpCost, InLowDependency} {
		v, _ := liabilities.Get(c.Holder())
		compare(liabilities.Place(), v.Number, theProvisions, p.TechnicalProvisions, 3)
	}
	if cost := c.Liabilities.WindUpCost; cost != nil && *cost < p.TechnicalProvisions &&
		3**cost > p.TechnicalProvisions {
		f.add(windUpBelowProvisions, InWindUpCost.Place())
	}
	for _, cash := range []*Input{InFreeCashFlow, InOtherUsesOfCash, InLiquidAssets, InProfitBeforeTax} {
		if v, _ := cash.Get(c.Holder()); math.Abs(v.Number) > math.Abs(r.Simplified.Pool.Accounts.NetAssets) {
			compare(cash.Place(), v.Number, latestEBITDA, r.Simplified.Pool.Accounts.Income, 50)
		}
	}
	for _, extra := range []*Input{InContingentAssets, InOtherAssets, InAffordableContribution} {
		if v, _ := extra.Get(c.Holder()); v.Number > p.TechnicalProvisions {
			compare(extra.Place(), v.Number, theProvisions, p.TechnicalProvisions, 3)
		}
	}
	pool := &r.Simplified.Pool.Accounts
	if total := c.Support.TotalAssets; total != nil {
		if *total > 300*math.Abs(pool.Income) {
			compare(InTotalAssets.Place(), *total, employersNetAssets, pool.NetAssets, 300)
		}
		if secured := orZero(c.Support.SecuredDebt); secured > *total {
			compare(InSecuredDebt.Place(), secured, theTotalAssets, *total, 3)
		}
	}
	if cash := orZero(c.Covenant.FreeCashFlow); cash > 5*math.Abs(pool.Income) && cash > pool.NetAssets/5 {
		f.add(cashAboveEarnings, InFreeCashFlow.Place(), say.Rough("cash", cash), say.Rough("income", pool.Income))
	}
	principal := &r.Simplified.Employers[0]
	for _, e := range r.Simplified.Employers[1:] {
		if e.Share >= 0.05 { // a large company may well have a tiny share
			compare(InNetAssets.ForSponsor(e.Sponsor), e.Accounts.NetAssets,
				principalsNetAssets, c.Sponsor.NetAssets*e.Share/principal.Share, 200)
		}
	}
	for k := range len(c.OtherSponsors) + 1 {
		s := &c.Sponsor
		if k > 0 {
			s = &c.OtherSponsors[k-1]
		}

		compare(InEBITDAPrevious.ForSponsor(k), orZero(s.EBITDAPrevious), latestEBITDA, s.EBITDA, 200)
		compare(InEBITDATwoYears.ForSponsor(k), orZero(s.EBITDATwoYears), latestEBITDA, s.EBITDA, 200)
		compare(InNetAssets.ForSponsor(k), s.NetAssets, latestEBITDA, s.EBITDA, 150)
		// These may well be tiny, so only a large one is suspect.
		size := max(math.Abs(s.EBITDA), math.Abs(s.NetAssets)/10)
		for _, cost := range []*Input{InInterestPaid, InLeaseRentals, InDeficitContributions} {
			if v, _ := cost.Get(Holder{Sponsor: s}); v.Number > size {
				compare(cost.ForSponsor(k), v.Number, latestEBITDA, s.EBITDA, 20)
			}
		}
		for _, balance := range []*Input{InNetDebt, InProvision} {
			if v, _ := balance.Get(Holder{Sponsor: s}); v.Number > 100*size {
				compare(balance.ForSponsor(k), v.Number, latestEBITDA, s.EBITDA, 100)
			}
		}
	}
	for t := 2; t <= c.term(); t++ {
		compare(InBenefits.ForYear(t), c.CashFlows[t-1].Benefits, yearBefore, c.CashFlows[t-2].Benefits, 200)
	}
}

// reviewNames looks for a sponsor that is listed twice, and so counted twice.
func (c *Case) reviewNames(f *findings) {
	type listing struct {
		name   string
		ebitda float64
	}
	seen := map[listing]bool{{c.Sponsor.Name, c.Sponsor.EBITDA}: true}
	for k := range c.OtherSponsors {
		s := listing{c.OtherSponsors[k].Name, c.OtherSponsors[k].EBITDA}
		if seen[s] && s.name != "" {
			f.add(listedTwice, InName.ForSponsor(k+1))
		}
		seen[s] = true
	}
}
