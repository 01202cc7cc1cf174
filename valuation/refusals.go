package valuation

import (
	"fmt"
	"slices"

	"sponsorbook/valuation/internal/simulation"
)

// Check lists every reason why the case cannot be valued. [Value] calls it too.
func (c *Case) Check() Refusal {
	var f findings
	f.checkRanges(Place{}, c.numbers())
	c.checkCashFlows(&f)
	if len(f) == 0 {
		// Only sound rates and settings can be tried out.
		c.checkCurve(&f)
		c.checkRateModel(&f)
	}
	c.checkChoices(&f)
	c.checkPosition(&f)
	c.checkSponsors(&f)
	c.checkSupport(&f)
	c.checkMethods(&f)
	return append(Refusal(f), c.Parameters.Check()...)
}

func checkChoice[T ~string](f *findings, at Place, value T, allowed ...T) {
	if !slices.Contains(allowed, value) {
		f.refuseAt(at, fmt.Sprintf("%s is %q. Choose one of %q.", at.Input, value, allowed))
	}
}

func (c *Case) checkChoices(f *findings) {
	checkChoice(f, Place{Input: "Cash flow timing"}, c.Liabilities.Timing, EndOfYear, MidYear)
	checkChoice(f, Place{Input: "Sponsor type"}, c.Support.SponsorType, Company, NotForProfit, PublicSector)
	checkChoice(f, Place{Input: "Support type"}, c.Support.Type, Unlimited, Limited, Conditional, NoSupport)
	checkChoice(f, Place{Input: "Employer liability"}, c.Support.Liability, Separate, Joint)
	checkChoice(f, Place{Input: "Payment period"}, c.Support.Period, MediumPeriod, ShortPeriod, LongPeriod)
	checkChoice(f, Place{Input: "Headline method"}, c.Support.Headline, SimplifiedMethod, CashFlowMethod, SimulationMethod)
	checkChoice(f, Place{Input: "Deficit path"}, c.Recovery.Path, DeficitPaths()...)
	checkChoice(f, Place{Input: "Default basis"}, c.Credit.Basis, Bases()...)
	checkChoice(f, Place{Input: "Contribution rule"}, c.Simulation.Rule, ShareOfDeficit, WhenExhausted)
}

func (c *Case) checkCashFlows(f *findings) {
	if len(c.CashFlows) > MaxYears {
		f.refuseAt(Place{Input: "Benefits", Year: MaxYears + 1},
			fmt.Sprintf("The cash flows run for %d years; the limit is %d. Add the later ones to the last year.", len(c.CashFlows), MaxYears))
	}
	for t := range c.CashFlows {
		f.checkRanges(Place{Year: t + 1}, c.CashFlows[t].numbers())
	}
	// Published curves go beyond the range of typed rates, in Turkish lira for one.
	for t, rate := range c.Curve {
		if !(rate > -0.5 && rate < 2) {
			f.refuse("Currency", fmt.Sprintf("The curve's rate for year %d is %g, which cannot be a spot rate. Check the curve.", t+1, rate))
			return
		}
	}
}

func (c *Case) checkCurve(f *findings) {
	if c.term() == 0 || c.rateSource() == FlatRate {
		return
	}
	discount, err := c.discountCurve()
	// A sharp turn between the last two spot rates compounds when it is continued.
	if t := slices.IndexFunc(discount, func(factor float64) bool { return !(factor > 1e-100 && factor < 1e9) }); t >= 0 {
		spots := c.spotRates()
		f.refuseAt(Place{Input: "Spot rate", Year: spots[len(spots)-1].Year}, fmt.Sprintf(
			"The spot rates lead to a discount factor of %.3g for year %d. Check the last two, or give a rate for a later year.", discount[t], t))
	}
	if err != nil {
		f.refuse("Ultimate forward rate", fmt.Sprintf(
			"Smith-Wilson gives no usable curve: %v. Check the spot rates, or raise Convergence speed or Ultimate forward rate.", err))
	}
}

func (c *Case) checkRateModel(f *findings) {
	rates := c.Simulation.rates()
	if rates.ShortVolatility == 0 && rates.LongVolatility > 0 {
		f.refuse("Short-rate volatility", "Short-rate volatility is 0 but Long-rate volatility is not, and the long rate acts only "+
			"through the short one. Set both to 0, or neither.")
	} else if nodes := rates.Nodes(); nodes > simulation.MaxNodes {
		f.refuse("Short-rate volatility", fmt.Sprintf("These rate settings need a lattice of %.0f nodes; the limit is %d. "+
			"Raise Short-rate volatility or Long-rate reversion, or lower Long-rate volatility.", nodes, simulation.MaxNodes))
	}
}

func (c *Case) checkPosition(f *findings) {
	if c.Assets.total() < 0 && c.Assets.Financial >= 0 {
		f.refuse("Other liabilities", fmt.Sprintf("Other liabilities of %s exceed the IORP's assets. Check the amounts and their units.",
			plain(c.Assets.OtherLiabilities)))
	}
	switch {
	case c.term() > 0 && c.rateSource() == FlatRate && c.Liabilities.DiscountRate == nil:
		f.refuse("Discount rate", "The cash flows have no rate to discount them. Give Discount rate, fill in the Spot rate column, or use a published curve.")
	case c.term() == 0:
		if c.Liabilities.TechnicalProvisions == nil {
			f.refuse("Technical provisions", "Technical provisions is blank and there are no cash flows. Give it, or list the benefits on the Cash flows sheet.")
		}
		if c.Liabilities.DiscountRate == nil {
			f.refuse("Discount rate", "Discount rate is blank. Give the rate behind the technical provisions, such as 3%.")
		}
	}
}

func (c *Case) checkSponsors(f *findings) {
	c.Sponsor.check(f, 0)
	if len(c.OtherSponsors) > MaxSponsors {
		f.refuseAt(Place{Input: "Name", Sponsor: MaxSponsors + 1},
			fmt.Sprintf("There are more than %d other sponsors. Combine the smallest ones.", MaxSponsors))
		return
	}
	shares, lastEmployer := 0.0, 0
	for k := range c.OtherSponsors {
		s := &c.OtherSponsors[k]
		s.check(f, k+1)
		checkChoice(f, Place{Input: "Role", Sponsor: k + 1}, s.Role, Employer, Guarantor, WiderGroup)
		switch {
		case s.Role == Employer && s.Share == nil:
			f.refuseAt(Place{Input: "Share", Sponsor: k + 1}, "Share is blank. Give this employer's share of the liabilities, such as 20%.")
		case s.Role == Employer && positiveShare.Contains(*s.Share):
			shares, lastEmployer = shares+*s.Share, k+1
		case s.Role == WiderGroup && s.Willingness == nil:
			f.refuseAt(Place{Input: "Willingness", Sponsor: k + 1},
				"Willingness is blank. Give the chance that this company pays although it is not bound to, such as 25%.")
		}
	}
	if round9(shares) >= 1 {
		f.refuseAt(Place{Input: "Share", Sponsor: lastEmployer}, fmt.Sprintf("The other employers' shares total %s. They must total "+
			"under 100%%, since the principal sponsor holds the rest. Lower them.", percent(shares)))
	}
}

func (s *Sponsor) check(f *findings, position int) {
	f.checkRanges(Place{Sponsor: position}, s.numbers())
	if s.Rating < Unrated || s.Rating > CCC {
		f.refuseAt(Place{Input: "Credit rating", Sponsor: position}, "The credit rating says that the sponsor is in default, and these "+
			"methods value a going concern. Value the claim in the insolvency instead, or correct the rating.")
	}
	at := Place{Input: "Interest paid", Sponsor: position}
	switch {
	case s.Interest != nil:
	case orZero(s.NetDebt) > 0 && s.InterestRate == nil:
		f.refuseAt(at, "Interest paid is blank although there is net debt. Give it, or give Interest rate on debt.")
	case s.NetDebt == nil && s.Leases == nil && s.DeficitContributions == nil && s.OtherContributions == 0:
		f.refuseAt(at, "Interest paid, Net debt, Lease rentals and Deficit contributions are all blank, which would rate any "+
			"profitable sponsor strong. Give them, or type 0 if the sponsor has none.")
	}
}

func (c *Case) checkSupport(f *findings) {
	s := &c.Support
	if s.Type == Limited && s.Limit == nil {
		f.refuse("Support limit", "Support limit is blank although the support is limited. Give the most that the sponsor must pay.")
	}
	if s.StrengthOverride != 0 && !s.StrengthOverride.valid() {
		f.refuse("Strength override", "Strength override is not one of the six strengths. Choose one, or leave it blank.")
	}
	if s.StrengthOverride != 0 && s.OverrideReason == "" {
		f.refuse("Override reason", "Override reason is blank although the strength is overridden. Say why the credit ratios mislead.")
	}
	if most := orZero(s.MaximumContribution); most > 0 && most < s.MinimumContribution {
		f.refuse("Maximum annual contribution", fmt.Sprintf("Maximum annual contribution is %s, below the minimum of %s. Correct one of them.",
			plain(most), plain(s.MinimumContribution)))
	}
}

// checkMethods refuses a choice that lacks what it needs; it is never swapped for another.
func (c *Case) checkMethods(f *findings) {
	if c.Credit.Basis == SpreadBasis && !c.allows(SpreadBasis) {
		f.refuse("Credit spread", "Credit spread is blank although the default basis is spread. Give it, or choose another basis.")
	}
	if c.Credit.Basis == OwnBasis && !c.allows(OwnBasis) {
		f.refuse("Own default probability", "Own default probability is blank although the default basis is own. Give it, or choose another basis.")
	}
	if c.Recovery.Path == AgreedSchedule && !c.hasAgreedContributions() {
		f.refuse("Deficit path", "The agreed schedule needs Agreed contributions on the Cash flows sheet. Fill them in, or choose another path.")
	}
	if headline := c.Support.Headline; (headline == CashFlowMethod || headline == SimulationMethod) && c.term() == 0 {
		f.refuse("Headline method", fmt.Sprintf("The %s method needs benefits on the Cash flows sheet. Fill them in, or choose simplified.", headline))
	}
}
