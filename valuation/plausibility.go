package valuation

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"sponsorbook/internal/say"
)

// compare warns if two amounts are as many times apart as the limit. A slip of a thousand rarely shows as
// exactly that, so the limits are well short of it.
func (f *findings) compare(at Place, x float64, other *say.Wording, y, limit float64) {
	if times := max(math.Abs(x/y), math.Abs(y/x)); x != 0 && y != 0 && times >= limit {
		f.add(sizesApart, at, say.Label("label", at.Input), say.Rough("value", x), say.Named("other", other.With()),
			say.Rough("otherValue", y), say.Number("times", math.Round(times)))
	}
}

// reviewSizes looks for the fund's amounts typed in the wrong units.
func (c *Case) reviewSizes(f *findings, r *Result) {
	p := &r.Position
	f.compare(InFinancialAssets.Place(), c.Assets.Financial, theProvisions, p.TechnicalProvisions, 100)
	f.compare(InNetAssets.Place(), c.Sponsor.NetAssets,
		sponsorsPart, r.Simplified.Employers[0].Share*p.TechnicalProvisions, 300)
	f.compare(InLowDependency.Place(), orZero(c.Covenant.LowDependency), theProvisions, p.TechnicalProvisions, 3)
	f.compare(InProtectedLiabilities.Place(), orZero(c.Protection.Liabilities), theProvisions, p.TechnicalProvisions, 5)
	for _, cash := range []*Input{InFreeCashFlow, InOtherUsesOfCash, InLiquidAssets, InProfitBeforeTax,
		InDividendsPaid} {
		if v, _ := cash.Get(c.Holder()); math.Abs(v.Number) > math.Abs(r.Simplified.Pool.Accounts.NetAssets) {
			f.compare(cash.Place(), v.Number, latestEBITDA, r.Simplified.Pool.Accounts.Income, 50)
		}
	}
	for _, extra := range []*Input{InContingentAssets, InOtherAssets, InAffordableContribution} {
		if v, _ := extra.Get(c.Holder()); v.Number > p.TechnicalProvisions {
			f.compare(extra.Place(), v.Number, theProvisions, p.TechnicalProvisions, 3)
		}
	}
	for t := 2; t <= c.term(); t++ {
		f.compare(InBenefits.ForYear(t), c.CashFlows[t-1].Benefits, yearBefore, c.CashFlows[t-2].Benefits, 200)
	}
}

// reviewAccounts does the same for the sponsors' amounts.
func (c *Case) reviewAccounts(f *findings, r *Result) {
	pool := &r.Simplified.Pool.Accounts
	if total := c.Support.TotalAssets; total != nil {
		if *total > 300*math.Abs(pool.Income) {
			f.compare(InTotalAssets.Place(), *total, employersNetAssets, pool.NetAssets, 300)
		}
		if secured := orZero(c.Support.SecuredDebt); secured > *total {
			f.compare(InSecuredDebt.Place(), secured, theTotalAssets, *total, 3)
		}
	}
	principal := &r.Simplified.Employers[0]
	for _, e := range r.Simplified.Employers[1:] {
		if e.Share >= 0.05 { // a large company may well have a tiny share
			f.compare(InNetAssets.ForSponsor(e.Sponsor), e.Accounts.NetAssets,
				principalsNetAssets, c.Sponsor.NetAssets*e.Share/principal.Share, 200)
		}
	}
	c.reviewOtherScales(f)
	for k := range len(c.OtherSponsors) + 1 {
		s := &c.Sponsor
		if k > 0 {
			s = &c.OtherSponsors[k-1]
		}

		f.compare(InEBITDAPrevious.ForSponsor(k), orZero(s.EBITDAPrevious), latestEBITDA, s.EBITDA, 200)
		f.compare(InEBITDATwoYears.ForSponsor(k), orZero(s.EBITDATwoYears), latestEBITDA, s.EBITDA, 200)
		f.compare(InNetAssets.ForSponsor(k), s.NetAssets, latestEBITDA, s.EBITDA, 150)
		// These may well be tiny, so only a large one is suspect.
		size := max(math.Abs(s.EBITDA), math.Abs(s.NetAssets)/10)
		for _, cost := range []*Input{InInterestPaid, InLeaseRentals, InDeficitContributions} {
			if v, _ := cost.Get(Holder{Sponsor: s}); v.Number > size {
				f.compare(cost.ForSponsor(k), v.Number, latestEBITDA, s.EBITDA, 20)
			}
		}
		for _, balance := range []*Input{InNetDebt, InProvision, InOtherIORPShortfalls} {
			if v, _ := balance.Get(Holder{Sponsor: s}); v.Number > 100*size {
				f.compare(balance.ForSponsor(k), v.Number, latestEBITDA, s.EBITDA, 100)
			}
		}
	}
}

// reviewOtherScales looks for a sponsor whose accounts are all in other units than the principal's. An employer's
// size is set against its share. A parent is often far larger than its subsidiary, but seldom far smaller, and a
// small employer with a tiny share moves nothing.
func (c *Case) reviewOtherScales(f *findings) {
	const larger, smaller, mostNamed = 300, 100, 5
	named, othersShare := 0, 0.0
	for k := range c.OtherSponsors {
		if s := &c.OtherSponsors[k]; s.Role == Employer {
			othersShare += orZero(s.Share)
		}
	}
	for k := 0; k < len(c.OtherSponsors) && named < mostNamed; k++ {
		s, at := &c.OtherSponsors[k], InNetAssets.ForSponsor(k+1)
		earnings, worth := math.Abs(s.EBITDA/c.Sponsor.EBITDA), math.Abs(s.NetAssets/c.Sponsor.NetAssets)
		least, most := min(earnings, worth), max(earnings, worth)
		tooLarge, tooSmall := least >= larger, most <= 1.0/smaller
		if s.Role == Employer {
			share := orZero(s.Share) / (1 - othersShare)
			tooLarge, tooSmall = least >= larger*share && least >= larger/10, most <= share/larger
		}
		if (tooLarge || tooSmall) && least > 0 && !math.IsInf(most, 0) &&
			!slices.ContainsFunc(*f, func(other Finding) bool { return other.Place == at }) {
			named++
			f.add(sponsorOutOfScale, at, say.Number("times", say.Significant(max(least, 1/most), 2)))
		}
	}
}

// reviewYearly looks for slips in the sponsor's cash flow, and for a total that stands in a year's row.
func (c *Case) reviewYearly(f *findings, pool *Accounts) {
	tooLarge := func(cash *float64, at Place) bool {
		large := orZero(cash) > max(5*math.Abs(pool.Income), pool.NetAssets/5)
		if large {
			f.add(cashAboveEarnings, at, say.Rough("cash", *cash), say.Rough("income", pool.Income))
		}
		return large
	}
	for t, named := 0, tooLarge(c.Covenant.FreeCashFlow, InFreeCashFlow.Place()); !named && t < len(c.CashFlows); t++ {
		named = tooLarge(c.CashFlows[t].FreeCashFlow, InFreeCashFlow.ForYear(t+1))
	}
	for _, in := range CashFlowInputs() {
		var figures []float64
		last := 0
		for t := 0; in.Kind == AmountKind && t < len(c.CashFlows); t++ {
			if v, _ := in.Get(Holder{Flow: &c.CashFlows[t]}); v.Number != 0 {
				figures, last = append(figures, v.Number), t+1
			}
		}
		// Two figures add up to a third too often by chance.
		if n := len(figures) - 1; n > 2 && math.Abs(floats.Sum(figures[:n])/figures[n]-1) < 1e-4 {
			f.add(totalAsYear, in.ForYear(last), say.Label("label", in.Label), say.Count("year", last))
		}
	}
}

// reviewNames looks for a sponsor that is listed twice, and so counted twice, and for a share in the wrong column.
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
		if other := &c.OtherSponsors[k]; other.Role == Guarantor && other.Share == nil && other.Willingness != nil &&
			*other.Willingness > 0 && *other.Willingness < 1 {
			f.add(willingnessForShare, InWillingness.ForSponsor(k+1))
		}
	}
}
