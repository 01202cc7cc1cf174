package valuation

import (
	"sponsorbook/internal/country"
	"sponsorbook/internal/say"
)

// reviewCautions never changes EIOPA's figure, but gives the other one beside it.
func (c *Case) reviewCautions(f *findings, r *Result) {
	pool, m := &r.Simplified.Pool, &r.Members
	if adjusted := &m.Adjusted; c.Support.StrengthOverride == 0 && adjusted.Strength >= Weak &&
		adjusted.Strength >= pool.MatrixStrength+2 {
		weaker := InNetAssets
		if adjusted.IncomeBand < adjusted.AssetBand {
			weaker = InEBITDA
		}
		f.add(strengthOverstated, weaker.Place(), say.Choice("matrix", pool.MatrixStrength.String()),
			say.Choice("adjusted",
				adjusted.Strength.String()), say.Percent("chance", m.FailureProbability, 1))
	}
	if r.exceedsMaximum() {
		wording := supportExceedsMaximum
		if !c.Support.ApplyMaximum {
			wording = supportExceedsIgnoredMaximum
		}
		said := c.Scheme.money(r.Headline.SponsorSupport, m.Maximum.Total)
		f.add(wording, InNetAssets.Place(), say.Named("support", said[0]), say.Named("maximum", said[1]))
	}
	if pool.Strength >= Weak {
		wording := rateAboveObserved
		if m.FailureProbability > 0.75*pool.DefaultProbability {
			wording = rateAboveAndWeaker
		}
		f.add(wording, InEBITDA.Place(), say.Choice("strength", pool.Strength.String()),
			say.Percent("eiopa", pool.DefaultProbability, 1), say.Percent("calibrated", m.FailureProbability, 1))
	}
	alike := func(x, sponsors float64) bool { return sponsors > 0 && x >= 0.75*sponsors && x <= 1.5*sponsors }
	for _, g := range r.Simplified.Guarantors {
		if alike(g.Accounts.NetAssets, pool.Accounts.NetAssets) && alike(g.Accounts.Income, pool.Accounts.Income) {
			f.add(guarantorIncludesSponsor, InNetAssets.ForSponsor(g.Sponsor), c.guarantorName(g.Sponsor))
		}
		if g.Uplift < g.Uncapped {
			said := c.Scheme.money(g.Share*g.Uncapped, g.Capacity)
			wording, cause := guaranteeCapped, InNetAssets
			if limit := c.OtherSponsors[g.Sponsor-1].GuaranteeLimit; limit != nil && *limit == g.Capacity {
				wording, cause = guaranteeLimited, InGuaranteeLimit
			}
			f.add(wording, cause.ForSponsor(g.Sponsor), c.guarantorName(g.Sponsor),
				say.Named("uncapped", said[0]), say.Named("capacity", said[1]))
		}
	}
	if c.Support.SponsorType == Financial && c.Support.StrengthOverride == 0 {
		f.add(financialSponsor, InSponsorType.Place(), say.Choice("strength", pool.Strength.String()))
	}
}

// reviewWindUp looks at the inputs that the floor rests on.
func (c *Case) reviewWindUp(f *findings, r *Result) {
	p, failed := &r.Position, &r.Members.Insolvency
	if c.windUpDoubtful(p) {
		said := c.Scheme.money(failed.WindUpCost, p.TechnicalProvisions)
		f.add(windUpDoubtful, InWindUpCost.Place(), say.Named("cost", said[0]), say.Named("provisions", said[1]))
	} else if failed.WindUpCost < p.TechnicalProvisions {
		f.add(windUpBelowProvisions, InWindUpCost.Place())
	}
	if c.coverageDoubtful(country.RulesOf(c.Scheme.Country), p) {
		wording := coverageDoubtful
		if c.Protection.Liabilities != nil {
			wording = protectedDoubtful
		}
		f.add(wording, c.coverageInput().Place(), say.Rate("coverage", c.Protection.Coverage))
	}
	const leeway = 0.1
	provision := r.Simplified.Pool.Accounts.Provision
	if round9((provision-failed.Shortfall)/p.TechnicalProvisions) > leeway {
		said := c.Scheme.money(provision, failed.Shortfall)
		f.add(provisionDoubtful, InProvision.Place(), say.Named("provision", said[0]), say.Named("shortfall", said[1]))
	}
}

// coverageInput is the one that sets the protection scheme's coverage.
func (c *Case) coverageInput() *Input {
	if c.Protection.Liabilities != nil {
		return InProtectedLiabilities
	}
	return InCoverage
}

// guarantorName takes a position in OtherSponsors, from 1.
func (c *Case) guarantorName(position int) say.Arg {
	if name := c.OtherSponsors[position-1].Name; name != "" {
		return say.Text("guarantor", name)
	}
	return say.Named("guarantor", unnamedGuarantor.With())
}

func (r *Result) exceedsMaximum() bool {
	return r.Headline.SponsorSupport > r.Members.Maximum.Total+1e-12*r.Position.TechnicalProvisions
}
