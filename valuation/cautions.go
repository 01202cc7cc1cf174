package valuation

import "cmp"

// reviewCautions never changes EIOPA's figure, but gives the other one beside it.
func (c *Case) reviewCautions(f *findings, r *Result) {
	pool, m := &r.Simplified.Pool, &r.Members
	if adjusted := &m.Adjusted; c.Support.StrengthOverride == 0 && adjusted.Strength >= Weak &&
		adjusted.Strength >= pool.MatrixStrength+2 {
		weaker := InNetAssets
		if adjusted.IncomeBand < adjusted.AssetBand {
			weaker = InEBITDA
		}
		chance := func(p float64) string { return fixed(100*p, 1) + "%" }
		f.add(strengthOverstated, weaker.Place(), pool.MatrixStrength.String(), chance(pool.DefaultProbability),
			adjusted.Strength.String(), chance(adjusted.DefaultProbability))
	}
	if r.exceedsMaximum() {
		wording := supportExceedsMaximum
		if !c.Support.ApplyMaximum {
			wording = supportExceedsIgnoredMaximum
		}
		f.add(wording, InNetAssets.Place(), c.Scheme.Say(r.Headline.SponsorSupport, m.Maximum.Total)...)
	}
	for _, g := range r.Simplified.Guarantors {
		if g.Uplift < g.Uncapped {
			name := cmp.Or(c.OtherSponsors[g.Sponsor-1].Name, "the guarantor")
			said := c.Scheme.Say(g.Share*g.Uncapped, g.Capacity)
			f.add(guaranteeCapped, InNetAssets.ForSponsor(g.Sponsor), name, said[0], said[1])
		}
	}
	if c.Support.SponsorType == Financial && c.Support.StrengthOverride == 0 {
		f.add(financialSponsor, InSponsorType.Place(), pool.Strength.String())
	}
}

func (r *Result) exceedsMaximum() bool {
	return r.Headline.SponsorSupport > r.Members.Maximum.Total+1e-12*r.Position.TechnicalProvisions
}
