package valuation

import (
	"math"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation/internal/simulation"
)

// Check lists every reason why the case cannot be valued. [Value] calls it too.
func (c *Case) Check() Refusal {
	var f findings
	f.checkInputs(Place{}, c.Holder(), caseInputs())
	c.checkCashFlows(&f)
	if len(f) == 0 {
		// Only sound rates and settings can be tried out.
		c.checkCurve(&f)
		c.checkRateModel(&f)
	}

	c.checkPosition(&f)
	c.checkBasis(&f)
	c.checkSponsors(&f)
	c.checkSupport(&f)
	c.checkInsolvency(&f)
	c.checkMethods(&f)
	c.checkCovenant(&f)
	return append(Refusal(f), c.Parameters.Check()...)
}

func (c *Case) checkCashFlows(f *findings) {
	if len(c.CashFlows) > MaxYears {
		f.add(tooManyYears, InBenefits.ForYear(MaxYears+1), say.Count("years", len(c.CashFlows)),
			say.Count("maxYears", MaxYears))
	}
	for t := range c.CashFlows {
		// Most years hold only a sound benefit, and a register has millions of them.
		if flow := &c.CashFlows[t]; *flow != (CashFlow{Benefits: flow.Benefits}) ||
			!unsignedAmount.Contains(flow.Benefits) {
			f.checkInputs(Place{Year: t + 1}, Holder{Flow: flow}, flowColumns.rows)
		}
	}
	// Published curves go beyond the range of typed rates, in Turkish lira for one.
	for t, rate := range c.Curve {
		if !(rate > -0.5 && rate < 2) {
			f.add(notASpotRate, InCurrency.Place(), say.Count("year", t+1), say.Number("rate", rate))
			return
		}
	}
}

func (c *Case) checkCurve(f *findings) {
	if source := c.rateSource(); !c.hasBenefits() || source == FlatRate || source == RiskFreeRate {
		return
	}
	discount, err := c.discountCurve()
	// A sharp turn between the last two spot rates compounds when it is continued.
	if t := slices.IndexFunc(discount, func(factor float64) bool {
		return !(factor > 1e-100 && factor < 1e9)
	}); t >= 0 {
		spots := c.spotRates()
		f.add(wildDiscountFactor, InSpotRate.ForYear(spots[len(spots)-1].Year), say.Number("discount", discount[t]),
			say.Count("year", t))
	}
	if err != nil {
		f.add(smithWilsonFails, InUltimateForwardRate.Place(), say.Text("cause", err.Error()))
	}
}

func (c *Case) checkRateModel(f *findings) {
	rates := c.Simulation.rates()
	if rates.ShortVolatility == 0 && rates.LongVolatility > 0 {
		f.add(longRateAlone, InShortRateVolatility.Place())
	} else if nodes := rates.Nodes(); nodes > simulation.MaxNodes {
		f.add(latticeTooLarge, InShortRateVolatility.Place(), say.Number("nodes", math.Round(nodes)),
			say.Count("maxNodes", simulation.MaxNodes))
	}
}

func (c *Case) checkPosition(f *findings) {
	if c.Assets.total() < 0 && c.Assets.Financial >= 0 {
		f.add(negativeAssets, InOtherLiabilities.Place(), say.Number("otherLiabilities", c.Assets.OtherLiabilities))
	}
	switch {
	case c.Liabilities.Revalue: // checkBasis has its needs
	case c.term() > 0 && c.rateSource() == FlatRate && c.Liabilities.DiscountRate == nil:
		f.add(noRate, InDiscountRate.Place())
	case c.term() == 0:
		if c.Liabilities.TechnicalProvisions == nil {
			f.add(noProvisions, InTechnicalProvisions.Place())
		}
		if c.Liabilities.DiscountRate == nil {
			f.add(noDiscountRate, InDiscountRate.Place())
		}
	}
}

func (c *Case) checkBasis(f *findings) {
	l := &c.Liabilities
	if l.SmoothingPoint && len(c.Curve) == 0 && (!c.hasSpotRates() || l.UltimateForwardRate == nil) {
		f.add(smoothingNeedsRates, InExtrapolation.Place())
	}
	if !l.Revalue {
		return
	}
	if l.TechnicalProvisions == nil {
		f.add(revalueNeedsProvisions, InTechnicalProvisions.Place())
	}
	if l.DiscountRate == nil {
		f.add(revalueNeedsRate, InDiscountRate.Place())
	}
	if !c.hasBenefits() {
		f.add(revalueNeedsBenefits, InDuration.Place())
	}
	if c.rateSource() == RiskFreeRate && l.RiskFreeRate == nil {
		f.add(revalueNeedsBasis, InRiskFreeRate.Place())
	}
}

func (c *Case) checkInsolvency(f *findings) {
	s, netAssets, intangibles := &c.Support, c.Sponsor.NetAssets, c.Sponsor.Intangibles
	for k := range c.OtherSponsors {
		if c.OtherSponsors[k].Role == Employer {
			netAssets += c.OtherSponsors[k].NetAssets
			intangibles += c.OtherSponsors[k].Intangibles
		}
	}
	if c.Protection.Liabilities != nil && c.Liabilities.WindUpCost == nil && c.Simulation.BuyOutLevel == nil {
		f.add(protectedAlone, InWindUpCost.Place())
	}
	switch {
	case s.TotalAssets == nil && s.SecuredDebt != nil:
		f.add(securedDebtAlone, InTotalAssets.Place())
	case s.TotalAssets != nil && *s.TotalAssets < netAssets*(1-1e-12):
		f.add(totalAssetsTooLow, InTotalAssets.Place(), say.Number("total", *s.TotalAssets),
			say.Number("net", netAssets))
	case s.TotalAssets != nil && *s.TotalAssets < intangibles*(1-1e-12):
		f.add(intangiblesTooHigh, InTotalAssets.Place(), say.Number("total", *s.TotalAssets),
			say.Number("intangibles", intangibles))
	}
}

func (c *Case) checkSponsors(f *findings) {
	c.Sponsor.check(f, 0)
	if len(c.OtherSponsors) > MaxSponsors {
		f.add(tooManySponsors, InName.ForSponsor(MaxSponsors+1), say.Count("maxSponsors", MaxSponsors))
		return
	}
	shares, lastEmployer := 0.0, 0
	for k := range c.OtherSponsors {
		s := &c.OtherSponsors[k]
		s.check(f, k+1)

		switch {
		case s.Role == Employer && s.Share == nil:
			f.add(noShare, InShare.ForSponsor(k+1))
		case s.Role == Employer && positiveShare.Contains(*s.Share):
			shares, lastEmployer = shares+*s.Share, k+1
		case s.Role == WiderGroup && s.Willingness == nil:
			f.add(noWillingness, InWillingness.ForSponsor(k+1))
		}
	}
	if round9(shares) >= 1 {
		f.add(sharesTooHigh, InShare.ForSponsor(lastEmployer), say.Rate("shares", shares))
	}
}

func (s *Sponsor) check(f *findings, position int) {
	for _, g := range []*group{roleColumns, accountsGroup, furtherAccountsGroup} {
		if g != roleColumns || position > 0 {
			f.checkInputs(Place{Sponsor: position}, Holder{Sponsor: s}, g.rows)
		}
	}
	if s.Rating < Unrated || s.Rating > CCC {
		f.add(inDefault, InCreditRating.ForSponsor(position))
	}
	at := InInterestPaid.ForSponsor(position)
	switch {
	case s.Interest != nil:
	case orZero(s.NetDebt) > 0 && s.InterestRate == nil:
		f.add(noInterest, at)
	case s.NetDebt == nil && s.Leases == nil && s.DeficitContributions == nil && s.OtherContributions == 0:
		f.add(noServiceCost, at)
	}
}

func (c *Case) checkSupport(f *findings) {
	s := &c.Support
	if s.Type == Limited && s.Limit == nil {
		f.add(noLimit, InSupportLimit.Place())
	}
	if s.StrengthOverride != 0 && !s.StrengthOverride.valid() {
		f.add(badOverride, InStrengthOverride.Place())
	}
	if s.StrengthOverride != 0 && s.OverrideReason == "" {
		f.add(noReason, InOverrideReason.Place())
	}
	if most := orZero(s.MaximumContribution); most > 0 && most < s.MinimumContribution {
		f.add(boundsCross, InMaximumAnnualContribution.Place(), say.Number("most", most),
			say.Number("minimumContribution", s.MinimumContribution))
	}
}

// checkMethods refuses a choice that lacks what it needs; it is never swapped for another.
func (c *Case) checkMethods(f *findings) {
	if c.Credit.Basis == SpreadBasis && !c.allows(SpreadBasis) {
		f.add(noSpread, InCreditSpread.Place())
	}
	if c.Credit.Basis == OwnBasis && !c.allows(OwnBasis) {
		f.add(noOwnProbability, InOwnDefaultProbability.Place())
	}
	if c.Simulation.FinalRiskyShare != nil && c.Simulation.DeRiskingYears == nil {
		f.add(noDeRiskingYears, InDeRiskingYears.Place())
	}
	if c.Recovery.Path == AgreedSchedule && !c.hasAgreedContributions() {
		f.add(noSchedule, InDeficitPath.Place())
	}
	if headline := c.Support.Headline; (headline == CashFlowMethod || headline == SimulationMethod) &&
		!c.hasBenefits() {
		f.add(headlineNeedsFlows, InHeadlineMethod.Place(), say.Choice("headline", headline))
	}
}
