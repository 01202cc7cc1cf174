package valuation

import (
	"slices"
	"sync"

	"sponsorbook/internal/country"
	"sponsorbook/internal/say"
)

// reviewUnused names the inputs that another input sets aside.
func (c *Case) reviewUnused(f *findings, r *Result) {
	l, s, rates := &c.Liabilities, &c.Support, r.Position.Rates
	for _, input := range []struct {
		key    *Input
		unused bool
		why    *say.Wording
	}{
		{InRiskMargin, l.RiskMargin > 0 && l.TechnicalProvisions != nil && !l.Revalue, riskMarginUnused},
		{InDiscountRate, l.DiscountRate != nil && rates != FlatRate && !l.Revalue, discountRateUnused},
		{InDuration, l.Duration != nil && r.Position.Years != nil && !c.modelled, durationUnused},
		{InUltimateForwardRate, l.UltimateForwardRate != nil && rates != SmithWilsonRates &&
			rates != SmoothedRates, ultimateForwardRateUnused},
		{InExpectedReturn, l.ExpectedReturn != nil && r.Position.Years == nil, expectedReturnUnused},
		{InRiskFreeRate, l.RiskFreeRate != nil && rates != RiskFreeRate, riskFreeUnused},
		{InSupportLimit, s.Limit != nil && s.Type != Limited, supportLimitUnused},
		{InDiscretionFactor, s.DiscretionFactor != nil && s.Type != Conditional, discretionFactorUnused},
		{InYearlyFreeCashFlow, r.Covenant == nil && c.Covenant.FreeCashFlow == nil && slices.ContainsFunc(c.CashFlows,
			func(flow CashFlow) bool { return flow.FreeCashFlow != nil }), freeCashFlowUnused},
		{InCoverage, c.Protection.Liabilities != nil && c.Protection.coverageGiven(), coverageUnused},
		{InPensionersShare, c.Protection.PensionersShare != nil &&
			!country.RulesOf(c.Scheme.Country).HalfThenPensioners, pensionersShareUnused},
		{InRecoveryPlanYears, c.Recovery.Years != nil &&
			(r.Plan.Payments == nil || r.Plan.FromSchedule), planYearsUnused},
		{InCertainContributionYears, c.Recovery.CertainYears > 0 && !c.hasAgreedContributions(),
			certainContributionYearsUnused},
	} {
		if input.unused {
			f.add(input.why, input.key.Place())
		}
	}
	for k := range c.OtherSponsors {
		if other := &c.OtherSponsors[k]; other.Role == Employer && other.GuaranteeLimit != nil {
			f.add(guaranteeLimitUnused, InGuaranteeLimit.ForSponsor(k+1))
		}
	}
	if rates == FlatRate && (len(c.Curve) > 0 || c.hasSpotRates()) {
		f.add(curveUnused, InDiscountRate.Place())
	}
}

var defaultCase = sync.OnceValue(NewCase)

// closedFormInputs need a duration, but no cash flows.
var closedFormInputs = []*Input{
	InDefaultBasis, InBondRecoveryRate, InCreditSpread, InRiskyAssetShare, InRiskyAssetVolatility,
	InLiabilityVolatility,
	InAssetLiabilityCorrelation, InDefaultCorrelation, InSurplusShare, InConfidenceLevel, InCapitalHorizon,
}

// reviewIdle names the typed inputs whose method does not run, or does not give the headline.
func (c *Case) reviewIdle(f *findings, r *Result, typed func(*Input) bool) {
	if typed == nil {
		blank := defaultCase()
		typed = func(in *Input) bool {
			v, given := in.Get(c.Holder())
			usual, has := in.Get(blank.Holder())
			return given && (!has || v != usual)
		}
	}
	others := []*Input{InCashFlowTiming, InCreditSpread, InCreditSpreadAfterDowngrade, InRealisationRate}
	for _, in := range slices.Concat(others, cashFlowGroup.rows, riskGroup.rows, simulationGroup.rows,
		covenantGroup.rows) {
		runs := r.CashFlow != nil || in == InRecoveryRate || in == InCoverage ||
			(r.Position.Duration > 0 && slices.Contains(closedFormInputs, in))
		switch {
		case in == InRunSimulation || !typed(in) || (in == InBuyOutLevel && c.Liabilities.WindUpCost == nil):
		case in.Group == covenantGroup.name:
			if r.Covenant == nil {
				f.add(needsCovenant, in.Place(), say.Label("label", in.Label))
			}
		case in == InRealisationRate:
			if c.Support.TotalAssets == nil {
				f.add(realisationUnused, in.Place())
			}
		case in.Group == simulationGroup.name && r.Simulation == nil:
			f.add(needsSimulation, in.Place(), say.Label("label", in.Label))
		case !runs:
			f.add(needsCashFlows, in.Place(), say.Label("label", in.Label))
		case in == InDeRiskingYears && c.Simulation.FinalRiskyShare == nil:
			f.add(deRiskingUnused, in.Place())
		case in == InInflationShock && c.Risk.InflationLinked == 0:
			f.add(inflationUnused, in.Place())
		case (in == InBondTerm || in == InBondCoupon) && c.Risk.HedgeRatio != nil:
			f.add(bondUnused, in.Place(), say.Label("label", in.Label))
		case (in == InDefaultBasis || in == InDeficitPath) && c.Support.Headline == SimplifiedMethod:
			f.add(besideSimplified, in.Place(), say.Label("label", in.Label))
		}
	}
}
