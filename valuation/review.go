package valuation

import (
	"math"
	"slices"

	"sponsorbook/internal/say"
)

// review says what a reader of the result should be told.
func (c *Case) review(r *Result, typed func(*Input) bool) []Finding {
	var f findings
	c.reviewWindUp(&f, r)
	c.reviewCautions(&f, r)
	c.reviewSizes(&f, r)
	c.reviewAccounts(&f, r)
	c.reviewYearly(&f, &r.Simplified.Pool.Accounts)
	c.reviewNames(&f)
	c.reviewPosition(&f, &r.Position)
	c.reviewStrength(&f, &r.Simplified)
	c.reviewSupport(&f, r)
	c.reviewCashFlow(&f, r)
	c.reviewSimulation(&f, r.Simulation)
	c.reviewUnused(&f, r)
	c.reviewIdle(&f, r, typed)
	return f
}

func (c *Case) reviewPosition(f *findings, p *Position) {
	if p.Years == nil {
		return
	}
	if c.Liabilities.Revalue {
		if scale := *c.Liabilities.TechnicalProvisions / p.ValueAtOwnRate; math.Abs(scale-1) > 0.15 {
			f.add(provisionsOffBasis, InTechnicalProvisions.Place(), say.Rough("scale", scale),
				say.Rough("value", p.ValueAtOwnRate))
		}
	} else if math.Abs(p.Scale-1) > 0.15 {
		input := InTechnicalProvisions
		if c.Liabilities.TechnicalProvisions == nil {
			input = InRiskMargin
		}
		f.add(provisionsScaled, input.Place(), say.Rough("scale", p.Scale), say.Rough("presentValue", p.PresentValue))
	}
	if p.Rates == InterpolatedRates || p.Rates == PublishedRates {
		if spots, needed := c.spotRates(), max(p.term(), c.Risk.BondTerm); spots[len(spots)-1].Year < needed {
			last := spots[len(spots)-1].Year
			f.add(curveContinued, InSpotRate.ForYear(last), say.Count("last", last), say.Count("needed", needed))
		}
	}
}

func (c *Case) reviewStrength(f *findings, s *Simplified) {
	if c.Support.SponsorType == NotForProfit || c.Support.SponsorType == PublicSector {
		f.add(notACompany, InSponsorType.Place())
	}
	if c.Support.StrengthOverride != 0 {
		f.add(strengthOverridden, InStrengthOverride.Place(), say.Choice("strengthOverride",
			c.Support.StrengthOverride.String()), say.Choice("matrixStrength", s.Pool.MatrixStrength.String()),
			say.Text("overrideReason", c.Support.OverrideReason))
	}
	assessed := slices.Concat(s.Employers, s.Guarantors, s.GroupCompanies)
	assessed[0] = s.liable[0] // under joint liability the principal sponsor's rating stands for the pool
	for k := range assessed {
		a, rating := &assessed[k], c.Sponsor.Rating
		if a.Sponsor > 0 {
			rating = c.OtherSponsors[a.Sponsor-1].Rating
		}
		if a.Accounts.Service < 0 {
			f.add(negativeServiceCost, InInterestRateOnDebt.ForSponsor(a.Sponsor))
		}
		if gap := rating.strength() - a.Strength; rating != Unrated && (gap >= 2 || gap <= -2) {
			f.add(ratingDisagrees, InCreditRating.ForSponsor(a.Sponsor), say.Text("rating", rating.String()),
				say.Choice("implied", rating.strength().String()), say.Choice("strength", a.Strength.String()))
		}
	}
}

func (c *Case) reviewSupport(f *findings, r *Result) {
	s := &r.Simplified
	if c.Support.Type != Unlimited {
		f.add(supportNotUnlimited, InSupportType.Place(), say.Choice("type", c.Support.Type),
			say.Percent("share", s.RecognisedShare, 1))
	}
	if slices.ContainsFunc(s.liable, func(a Assessment) bool {
		return a.Contribution*annuity(a.Period, r.Position.DiscountRate) < a.Shortfall*(1-1e-9)
	}) {
		f.add(neverRepaid, InMaximumAnnualContribution.Place(), say.Count("longestPeriod", longestPeriod))
	}
	if s.Contribution > max(0, s.Pool.Accounts.Income) {
		f.add(contributionExceedsEarnings, InEBITDA.Place(), say.Rough("contribution", s.Contribution),
			say.Rough("income", s.Pool.Accounts.Income))
	}
	if most := c.Support.AffordableContribution; most != nil && s.Contribution > *most {
		f.add(contributionUnaffordable, InAffordableContribution.Place(), say.Rough("contribution", s.Contribution),
			say.Rough("affordable", *most))
	}
	if maximum := c.maximumSupport(&r.Position, &s.Pool.Accounts).Total; s.Value > maximum && !r.exceedsMaximum() {
		f.add(exceedsMaximum, InMaximumSponsorSupport.Place(), say.Rough("value", s.Value),
			say.Rough("maximum", maximum))
	}
	if s.LossAbsorbing != nil && r.Position.surplus() > 0 {
		f.add(surplusIgnored, InGrossSCR.Place(), say.Rough("surplus", r.Position.surplus()))
	}
}

func (c *Case) reviewCashFlow(f *findings, r *Result) {
	v := r.CashFlow
	if v == nil {
		return
	}
	if c.Credit.Recovery > 0.05 && r.Simplified.Pool.Accounts.NetAssets <= 0 {
		f.add(recoveryHigh, InRecoveryRate.Place(), say.Rate("recovery", c.Credit.Recovery))
	}
	if r.Members.Insolvency.Coverage > 0 && (r.Simplified.RecognisedShare < 1 || v.Value < v.ValueBeforeMaximum) {
		f.add(protectionUnderstated, c.coverageInput().Place())
	}
}

func (c *Case) reviewSimulation(f *findings, s *Simulation) {
	if s == nil {
		if c.simulates() {
			f.add(simulationNotRun, InRunSimulation.Place())
		}
		return
	}
	if s.RateShift > c.Simulation.RateShift {
		f.add(rateShiftRaised, InRateShift.Place(), say.Percent("shift", s.RateShift, 2))
	}
	// Beyond this variance, a lognormal mean rests on paths too rare to be drawn.
	variance := 0.0
	for _, share := range c.riskyShares(c.term()) {
		risk := share * c.Risk.RiskyVolatility
		variance += risk * risk
	}
	if c.Simulation.SurplusRefunded && c.Simulation.BuyOutLevel == nil && variance > 4 {
		f.add(simulationUnreliable, InSurplusRefunded.Place())
	}
	for _, test := range s.Tests {
		if !test.Passed {
			f.add(simulationTestFailed, InSimulationPaths.Place(), say.Text("name", test.Name))
		}
	}
}
