package whatif

import (
	"slices"

	v "sponsorbook/valuation"
)

// group is the inputs that one step of a comparison moves.
type group struct {
	name   string
	inputs []*v.Input
}

const (
	ratesStep    = "interest rates"
	benefitsStep = "benefits and provisions"
	termsStep    = "other sponsors and the terms of support"
	restStep     = "assumptions and tables"
)

var groups = []group{
	{ratesStep, []*v.Input{v.InDiscountRate, v.InSpotRate, v.InUltimateForwardRate, v.InConvergenceSpeed,
		v.InExtrapolation, v.InRiskFreeRate}},
	{benefitsStep, []*v.Input{v.InBenefits, v.InTechnicalProvisions, v.InRiskMargin, v.InDuration,
		v.InCashFlowTiming, v.InRevalue}},
	{"assets", []*v.Input{v.InFinancialAssets, v.InContingentAssets, v.InOtherAssets, v.InOtherLiabilities}},
	{"the sponsor's earnings and costs", []*v.Input{
		v.InEBITDA, v.InEBITDAPrevious, v.InEBITDATwoYears, v.InInterestPaid, v.InInterestRateOnDebt, v.InLeaseRentals,
		v.InDeficitContributions, v.InOtherIORPContributions, v.InWages, v.InExpectedSponsorCashFlow,
		v.InAffordableContribution,
	}},
	{"the sponsor's balance sheet", []*v.Input{
		v.InNetAssets, v.InProvision, v.InNetDebt, v.InOtherIORPShortfalls, v.InTotalAssets, v.InSecuredDebt,
		v.InCreditRating,
	}},
	{termsStep, []*v.Input{
		v.InSupportType, v.InSupportLimit, v.InDiscretionFactor, v.InEmployerLiability, v.InMinimumAnnualContribution,
		v.InMaximumAnnualContribution, v.InMaximumSponsorSupport, v.InBenefitAdjustmentCapacity,
		v.InAgreedContributions,
		v.InCertainContributionYears, v.InCoverage,
	}},
	{restStep, nil},
}

func stepOf(in *v.Input) string {
	if k := slices.IndexFunc(groups, func(g group) bool { return slices.Contains(g.inputs, in) }); k >= 0 {
		return groups[k].name
	}
	return restStep
}

// move returns the case with this group's inputs as they are after.
func (g *group) move(c, after *v.Case) *v.Case {
	switch g.name {
	case restStep:
		return after
	case ratesStep:
		same := !slices.ContainsFunc(differences(c, after), func(d Difference) bool {
			return d.Step == ratesStep || d.Input == v.InRevalue
		})
		if moved, err := c.OnRatesOf(after); !same && err == nil {
			return moved
		}
		return c
	}
	c = c.Clone()
	take(c, after, g.inputs)
	switch g.name {
	case benefitsStep: // the first step only stood in for the rates
		take(c, after, groups[0].inputs)
		c.Curve = after.Curve
	case termsStep:
		c.OtherSponsors = after.OtherSponsors
	}
	return c
}

func take(to, from *v.Case, inputs []*v.Input) {
	to.CashFlows = append(to.CashFlows, make([]v.CashFlow, max(0, len(from.CashFlows)-len(to.CashFlows)))...)
	for _, in := range inputs {
		if in.Scope != v.OfYear {
			in.Copy(to.Holder(), from.Holder())
			continue
		}
		for t := range to.CashFlows {
			in.Copy(v.Holder{Flow: &to.CashFlows[t]}, yearOf(from, t))
		}
	}
}

// yearOf is blank beyond the table.
func yearOf(c *v.Case, t int) v.Holder {
	if t < len(c.CashFlows) {
		return v.Holder{Flow: &c.CashFlows[t]}
	}
	return v.Holder{Flow: new(v.CashFlow)}
}
