package valuation

import "sponsorbook/internal/country"

// Floor is what members can count on if the employer fails, with no money from it (ours). Its figures are shares
// of the wind-up cost, and averages over the members.
type Floor struct {
	// Rules are those of GB, IE, DE or NL, or general.
	Rules string
	// OwnAssets leave out the contingent ones. FundAlone is what they buy: at most, unless the wind-up cost is known.
	OwnAssets, FundAlone float64
	// SafetyNet is nil where it is not valued. FromRules is true if the fund gave no figure for it.
	SafetyNet *float64
	FromRules bool
	// Share is the larger of the two.
	Share float64
	// Pensioners and Others are nil unless pensioners rank first, and their share of the cost is given.
	Pensioners, Others *float64
	// Exposed is true unless the fund's own assets meet a known wind-up cost.
	Exposed bool
}

func (c *Case) ownAssets(p *Position) float64 { return p.Assets - c.Assets.Contingent }

// coverage is κ, the share of the pensions' value that a protection scheme would pay.
func (c *Case) coverage(p *Position) float64 {
	if protected := c.Protection.Liabilities; protected != nil {
		return min(1, *protected/c.windUpCost(p))
	}
	return c.Protection.Coverage
}

func (p *Protection) coverageGiven() bool { return p.CoverageTyped || p.Coverage != 0 }

// coverageDoubtful holds where the figure looks like the scheme's share of the pension, and not of its value.
func (c *Case) coverageDoubtful(rules *country.Rules, p *Position) bool {
	const nearlyAll = 0.85
	if c.Protection.Liabilities != nil {
		return rules.CutsIncreases && c.coverage(p) >= 1
	}
	return rules.CutsIncreases && c.Protection.Coverage >= nearlyAll
}

func (c *Case) floor(p *Position, failed *Insolvency) Floor {
	rules := country.RulesOf(c.Scheme.Country)
	f := Floor{Rules: rules.Code, OwnAssets: c.ownAssets(p)}
	f.FundAlone = min(1, max(0, f.OwnAssets)/failed.WindUpCost)
	f.Exposed = f.FundAlone < 1 || !failed.CostKnown
	f.FromRules = c.Protection.Liabilities == nil && !c.Protection.coverageGiven()
	switch {
	case c.coverageDoubtful(rules, p):
	case !f.FromRules:
		f.SafetyNet = new(failed.Coverage)
	case rules.Coverage != nil && (!rules.ExcludesPublic || c.Support.SponsorType != PublicSector):
		f.SafetyNet = new(*rules.Coverage)
	}
	net := orZero(f.SafetyNet)
	f.Share = max(f.FundAlone, net)
	// Everyone first gets half. What is left goes to the pensioners' other half, and then to the others'.
	if share := orZero(c.Protection.PensionersShare); rules.HalfThenPensioners && share > 0 && share < 1 {
		first, rest := min(f.FundAlone, 0.5), max(0, f.FundAlone-0.5)
		f.Pensioners = new(max(net, first+min(0.5, rest/share)))
		f.Others = new(max(net, first+max(0, rest-share/2)/(1-share)))
	}
	return f
}
