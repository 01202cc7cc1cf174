package valuation

import (
	"fmt"
	"math"
	"slices"
)

// review says what a reader of the result should be told.
func (c *Case) review(r *Result) []Finding {
	var f findings
	c.reviewSizes(&f, r)
	c.reviewNames(&f)
	c.reviewPosition(&f, &r.Position)
	c.reviewStrength(&f, &r.Simplified)
	c.reviewSupport(&f, r)
	c.reviewCashFlow(&f, r)
	c.reviewSimulation(&f, r.Simulation)
	c.reviewUnused(&f, r)
	return f
}

func (c *Case) reviewPosition(f *findings, p *Position) {
	if p.Years == nil {
		return
	}
	if math.Abs(p.Scale-1) > 0.15 {
		input := "Technical provisions"
		if c.Liabilities.TechnicalProvisions == nil {
			input = "Risk margin"
		}
		f.warn(input, fmt.Sprintf("The technical provisions are %s times the present value of the benefits (%s), so each year was "+
			"scaled by that factor. Check that both are on the same basis and in the same units.", amount(p.Scale), amount(p.PresentValue)))
	}
	if p.Rates == InterpolatedRates || p.Rates == PublishedRates {
		if spots, needed := c.spotRates(), max(p.term(), c.Risk.BondTerm); spots[len(spots)-1].Year < needed {
			last := spots[len(spots)-1].Year
			f.warnAt(Place{Input: "Spot rate", Year: last}, fmt.Sprintf("The spot rates end at year %d and the benefits or bonds at year %d, so the "+
				"last forward rate was continued. Give later rates or an Ultimate forward rate.", last, needed))
		}
	}
}

func (c *Case) reviewStrength(f *findings, s *Simplified) {
	if c.Support.SponsorType != Company {
		f.note("Sponsor type", "The strength matrix was drawn up for companies, and may misjudge a not-for-profit or public sponsor "+
			"(EIOPA 66-67). Use Strength override with a reason, or a Parameters sheet with a matrix of your own.")
	}
	if c.Support.StrengthOverride != 0 {
		f.note("Strength override", fmt.Sprintf("The strength is set to %s; the credit ratios give %s. The reason given: %s",
			c.Support.StrengthOverride, s.Pool.MatrixStrength, c.Support.OverrideReason))
	}
	assessed := slices.Concat(s.Employers, s.Guarantors, s.GroupCompanies)
	assessed[0] = s.liable[0] // under joint liability the principal sponsor's rating stands for the pool
	for k := range assessed {
		a, rating := &assessed[k], c.Sponsor.Rating
		if a.Sponsor > 0 {
			rating = c.OtherSponsors[a.Sponsor-1].Rating
		}
		if a.Accounts.Service < 0 {
			f.warnAt(Place{Input: "Interest rate on debt", Sponsor: a.Sponsor}, "The negative interest rate makes the service cost, and so the "+
				"income cover, negative, which rates a profitable sponsor weak. Type 0 under Interest paid instead.")
		}
		if gap := rating.strength() - a.Strength; rating != Unrated && (gap >= 2 || gap <= -2) {
			f.warnAt(Place{Input: "Credit rating", Sponsor: a.Sponsor}, fmt.Sprintf("A rating of %s means %s, but the strength used is %s. "+
				"Check the accounts' figures, or consider a Strength override.", rating, rating.strength(), a.Strength))
		}
	}
}

func (c *Case) reviewSupport(f *findings, r *Result) {
	s := &r.Simplified
	if c.Support.Type != Unlimited {
		f.warn("Support type", fmt.Sprintf("Support type is %s, and EIOPA's simplified method was designed for unlimited support. "+
			"%.1f%% of its value is recognised; treat that as an approximation.", c.Support.Type, 100*s.RecognisedShare))
	}
	if slices.ContainsFunc(s.liable, func(a Assessment) bool {
		return a.Contribution*annuity(a.Period, r.Position.DiscountRate) < a.Shortfall*(1-1e-9)
	}) {
		f.warn("Maximum annual contribution", fmt.Sprintf("The maximum contribution does not repay the shortfall within %d years, so "+
			"only those years are valued. Check the maximum.", longestPeriod))
	}
	if s.Contribution > max(0, s.Pool.Accounts.Income) {
		f.warn("EBITDA latest year", fmt.Sprintf("The simplified method assumes contributions of %s a year, more than the EBITDA of %s. "+
			"Consider a longer Payment period or a Maximum annual contribution.", amount(s.Contribution), amount(s.Pool.Accounts.Income)))
	}
	maximum := c.Support.Maximum
	if r.CashFlow != nil {
		maximum = &r.CashFlow.Maximum.Total
	}
	if maximum != nil && s.Value > *maximum {
		f.warn("Maximum sponsor support", fmt.Sprintf("The simplified value of %s exceeds the maximum support of %s, which does not "+
			"cap that method. Consider whether the sponsor could pay it.", amount(s.Value), amount(*maximum)))
	}
	if s.LossAbsorbing != nil && r.Position.surplus() > 0 {
		f.note("Gross SCR", fmt.Sprintf("The loss-absorbing capacity ignores the surplus of %s, because EIOPA adds the gross SCR to a "+
			"shortfall that is never below zero.", amount(r.Position.surplus())))
	}
}

func (c *Case) reviewCashFlow(f *findings, r *Result) {
	v := r.CashFlow
	if v == nil {
		return
	}
	if c.Credit.Recovery > 0.05 && r.Simplified.Pool.Accounts.NetAssets <= 0 {
		f.warn("Recovery rate", fmt.Sprintf("A recovery rate of %s is high for a sponsor with no net assets. EIOPA (82) suggests 5%%.", percent(c.Credit.Recovery)))
	}
	if c.Protection.Coverage > 0 && (r.Simplified.RecognisedShare < 1 || v.Value < v.ValueBeforeMaximum) {
		f.warn("Protection scheme coverage", "The protection scheme's value is understated: it is worked out as if the sponsor's support "+
			"were unlimited, but that support is cut by its type or its maximum.")
	}
}

func (c *Case) reviewSimulation(f *findings, s *Simulation) {
	if s == nil {
		if c.simulates() {
			f.warn("Run simulation", "The simulation was asked for but was not run, because it needs benefits on the Cash flows sheet. Fill them in.")
		}
		return
	}
	if s.RateShift > c.Simulation.RateShift {
		f.warn("Rate shift", fmt.Sprintf("Rate shift was raised to %.2f%% where needed, to fit the lowest forward rates of the curve or "+
			"its stresses. Type a higher shift to choose it yourself.", 100*s.RateShift))
	}
	// Beyond this variance, a lognormal mean rests on paths too rare to be drawn.
	if risk := c.Risk.RiskyShare * c.Risk.RiskyVolatility; c.Simulation.SurplusRefunded && risk*risk*float64(c.term()) > 4 {
		f.warn("Surplus refunded", "With assets this volatile, the refund comes mostly from a few extreme paths, so the simulated value and "+
			"its standard error are unreliable. Compare several seeds, or value it without the refund.")
	}
	for _, test := range s.Tests {
		if !test.Passed {
			f.warn("Simulation paths", fmt.Sprintf("A test of the simulation is more than four standard errors out: %s. Use more paths.", test.Name))
		}
	}
}

// reviewUnused names the inputs that were given but play no part.
func (c *Case) reviewUnused(f *findings, r *Result) {
	l, s, flows := &c.Liabilities, &c.Support, r.Position.Years != nil
	for _, input := range []struct {
		label  string
		unused bool
		why    string
	}{
		{"Risk margin", l.RiskMargin > 0 && l.TechnicalProvisions != nil, "Technical provisions is given, and is taken to include it"},
		{"Discount rate", l.DiscountRate != nil && r.Position.Rates != FlatRate, "the benefits are discounted on a curve"},
		{"Duration", l.Duration != nil && flows, "it is worked out from the cash flows"},
		{"Ultimate forward rate", l.UltimateForwardRate != nil && r.Position.Rates != SmithWilsonRates, "it extends only the Spot rate column"},
		{"Expected return", l.ExpectedReturn != nil && !flows, "Level B needs cash flows"},
		{"Support limit", s.Limit != nil && s.Type != Limited, "Support type is not limited"},
		{"Discretion factor", s.DiscretionFactor != nil && s.Type != Conditional, "Support type is not conditional"},
		{"Certain contribution years", c.Recovery.CertainYears > 0 && !c.hasAgreedContributions(), "there are no agreed contributions"},
		{"Protection scheme coverage", c.Protection.Coverage > 0 && !flows, "a protection scheme is valued from the cash flows"},
	} {
		if input.unused {
			f.note(input.label, input.label+" is not used: "+input.why+".")
		}
	}
	if len(c.Curve) > 0 && !flows {
		f.warn("Discount rate", "The published curve is not used, because there are no cash flows to discount. Discount rate is used instead.")
	}
}
