package valuation

import (
	"fmt"
	"math"
)

// reviewSizes looks for amounts typed in the wrong units. A slip of a thousand
// rarely shows as exactly that, so the limits are well short of it.
func (c *Case) reviewSizes(f *findings, r *Result) {
	compare := func(at Place, x float64, other string, y, limit float64) {
		x, y = math.Abs(x), math.Abs(y)
		if x > 0 && y > 0 && max(x/y, y/x) >= limit {
			f.warnAt(at, fmt.Sprintf("%s (%s) and %s (%s) are about %.0f times apart. Check that both are in the stated units.",
				at.Input, amount(x), other, amount(y), max(x/y, y/x)))
		}
	}
	p := &r.Position
	compare(Place{Input: "Financial assets"}, c.Assets.Financial, "the technical provisions", p.TechnicalProvisions, 100)
	compare(Place{Input: "Net assets"}, c.Sponsor.NetAssets,
		"the sponsor's part of the provisions", r.Simplified.Employers[0].Share*p.TechnicalProvisions, 300)
	for _, extra := range []number{{input: "Contingent assets", value: &c.Assets.Contingent}, {input: "Other assets", value: &c.Assets.Other}} {
		if *extra.value > p.TechnicalProvisions {
			compare(Place{Input: extra.input}, *extra.value, "the technical provisions", p.TechnicalProvisions, 3)
		}
	}
	principal := &r.Simplified.Employers[0]
	for _, e := range r.Simplified.Employers[1:] {
		if e.Share >= 0.05 { // a large company may well have a tiny share
			compare(Place{Input: "Net assets", Sponsor: e.Sponsor}, e.Accounts.NetAssets, "the principal sponsor's for the same share", c.Sponsor.NetAssets*e.Share/principal.Share, 200)
		}
	}
	for k := range len(c.OtherSponsors) + 1 {
		s := &c.Sponsor
		if k > 0 {
			s = &c.OtherSponsors[k-1]
		}
		at := func(input string) Place { return Place{Input: input, Sponsor: k} }
		compare(at("EBITDA previous year"), orZero(s.EBITDAPrevious), "the latest EBITDA", s.EBITDA, 200)
		compare(at("EBITDA two years before"), orZero(s.EBITDATwoYears), "the latest EBITDA", s.EBITDA, 200)
		compare(at("Net assets"), s.NetAssets, "the latest EBITDA", s.EBITDA, 150)
		// These may well be tiny, so only a large one is suspect.
		size := max(math.Abs(s.EBITDA), math.Abs(s.NetAssets)/10)
		for _, cost := range []number{
			{input: "Interest paid", value: s.Interest}, {input: "Lease rentals", value: s.Leases},
			{input: "Deficit contributions", value: s.DeficitContributions},
		} {
			if orZero(cost.value) > size {
				compare(at(cost.input), *cost.value, "the latest EBITDA", s.EBITDA, 20)
			}
		}
		for _, balance := range []number{{input: "Net debt", value: s.NetDebt}, {input: "IORP provision in sponsor accounts", value: &s.Provision}} {
			if orZero(balance.value) > 100*size {
				compare(at(balance.input), *balance.value, "the latest EBITDA", s.EBITDA, 100)
			}
		}
	}
	for t := 2; t <= c.term(); t++ {
		compare(Place{Input: "Benefits", Year: t}, c.CashFlows[t-1].Benefits, "the year before", c.CashFlows[t-2].Benefits, 200)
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
			f.warnAt(Place{Input: "Name", Sponsor: k + 1}, "A sponsor with this name and EBITDA is already listed, and both are counted. Remove one if they are the same.")
		}
		seen[s] = true
	}
}
