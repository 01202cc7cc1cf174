package record

import (
	"math"
	"reflect"
	"slices"
	"time"

	"sponsorbook/valuation"
)

func (r *Record) figures() figures {
	var f figures
	if r.Result != nil {
		f = figuresOf(r.Result)
	}
	if r.Return != nil && r.Return.Labelled {
		s := &r.Return.Case.Scheme
		f.Scheme = &scheme{Name: s.Name, Identifier: s.Identifier, Country: s.Country, Currency: s.Currency,
			Units: string(s.Units)}
		if !s.ValuationDate.IsZero() {
			f.Scheme.ValuationDate = s.ValuationDate.Format(time.DateOnly)
		}
	}
	return f
}

func figuresOf(r *valuation.Result) figures {
	h := &r.Headline
	f := figures{
		Position: positionOf(&r.Position), Simplified: simplifiedOf(&r.Simplified), CashFlow: cashFlowOf(r.CashFlow),
		Members: membersOf(&r.Members), Covenant: covenantOf(r.Covenant), Capital: capitalOf(r.Capital),
		Simulation: simulationOf(r.Simulation),
		BalanceSheet: &balanceSheet{Method: string(h.Method), SponsorSupport: h.SponsorSupport,
			Guarantee: h.Guarantee, ProtectionScheme: h.ProtectionScheme, NetAssets: h.NetAssets},
	}
	if c := r.ClosedForm; c != nil {
		f.ClosedForm = &closedForm{
			StandaloneFunding: c.StandaloneFunding, EquivalentFunding: c.EquivalentFunding,
			RiskFreeValue:    c.RiskFreeValue,
			IndependentValue: c.IndependentValue, WrongWayValue: c.WrongWayValue, LinearValue: c.LinearValue,
		}
	}
	return f
}

func positionOf(p *valuation.Position) *position {
	out := &position{Assets: p.Assets, TechnicalProvisions: p.TechnicalProvisions, Shortfall: p.Shortfall,
		FundingRatio: p.FundingRatio, DiscountRate: p.DiscountRate, LevelB: p.LevelB}
	if p.Duration > 0 {
		out.Duration = &p.Duration
	}
	if p.Modelled {
		out.Benefits = "modelled"
	}
	return out
}

// ratio is nil, and so null, with nothing to cover.
func ratio(c valuation.Cover) *float64 {
	if x, defined := c.Ratio(); defined && !math.IsInf(x, 0) {
		return &x
	}
	return nil
}

// nth is a field of a struct whose fields are all of one type.
func nth[F float64 | byPath](of reflect.Value, k int) **F {
	field, _ := reflect.TypeAssert[**F](of.Elem().Field(k).Addr())
	return field
}

var variations = valuation.Variations()

func simplifiedOf(s *valuation.Simplified) *simplified {
	out := &simplified{
		IncomeCover: ratio(s.Pool.IncomeCover), AssetCover: ratio(s.Pool.AssetCover), Strength: s.Pool.Strength.Code(),
		DefaultProbability: s.Pool.DefaultProbability, Contribution: s.Contribution, Period: s.Period,
		RecognisedShare: s.RecognisedShare,
		Value:           s.Value, Guarantee: s.Guarantee, WiderGroup: s.WiderGroup, Sensitivities: new(byVariation),
		SensitivitiesWithGroup: new(byVariation),
	}
	if l := s.LossAbsorbing; l != nil {
		out.LossAbsorbingCapacity, out.LossAbsorbingCapacityWithGroup = &l.Capacity, &l.WithGroup
	}
	for n := range s.Sensitivities {
		v := &s.Sensitivities[n]
		k := slices.Index(variations, v.Variation)
		*nth[float64](reflect.ValueOf(out.Sensitivities), k) = &v.Value
		*nth[float64](reflect.ValueOf(out.SensitivitiesWithGroup), k) = &v.WithGroup
	}
	return out
}

func cashFlowOf(c *valuation.CashFlowValue) *cashFlow {
	if c == nil {
		return nil
	}
	out := &cashFlow{
		ExpectedLoss: c.ExpectedLoss, ValueBeforeMaximum: c.ValueBeforeMaximum, MaximumSupport: c.Maximum.Total,
		Value:            c.Value,
		ProtectionScheme: c.ProtectionScheme, Security: c.Security, AdequacyAdjustment: c.AdequacyAdjustment,
		LossWithoutCollateral: c.UnsecuredLoss, SavedByAssets: c.SavedByAssets, Grid: new(byBasis),
	}
	for n := range c.Grid {
		g := &c.Grid[n]
		paths := nth[byPath](reflect.ValueOf(out.Grid), slices.Index(valuation.Bases(), g.Basis))
		if *paths == nil {
			*paths = new(byPath)
		}
		*nth[float64](reflect.ValueOf(*paths), slices.Index(valuation.DeficitPaths(), g.Path)) = &g.Value
	}
	return out
}

func capitalOf(c *valuation.Capital) *capital {
	if c == nil {
		return nil
	}
	return &capital{
		YieldCurve: c.YieldCurve, RiskyAssets: c.RiskyAssets, SponsorRating: c.SponsorRating,
		CreditSpread:   c.CreditSpread,
		StressedRating: c.StressedRating.String(), Diversification: c.Diversification, SCR: c.SCR,
		GrossSCR: c.GrossSCR, Concentration: c.Concentration,
		Inflation: c.Inflation, Longevity: c.Longevity, FullSCR: c.FullSCR,
	}
}

func simulationOf(s *valuation.Simulation) *simulation {
	if s == nil {
		return nil
	}
	return &simulation{
		Paths: float64(s.Paths), Seed: float64(s.Seed), WhenExhausted: estimate(s.WhenExhausted),
		ShareOfDeficit:     estimate(s.ShareOfDeficit),
		DeterministicValue: s.Bridge.Deterministic, OptionValue: estimate(s.Bridge.OptionValue),
		WrongWayRisk:   estimate(s.Bridge.WrongWay),
		TrappedSurplus: estimate(s.TrappedSurplus), UnpaidProbability: estimate(s.Unpaid), MeanTerm: s.MeanTerm,
		Capital: capitalOf(s.Capital), ValueAtRisk: estimate(s.ValueAtRisk.Estimate),
		Outcomes: outcomes{estimate(s.Outcomes.LossProbability), estimate(s.Outcomes.ExpectedLoss),
			(*estimate)(s.Outcomes.BuyOutProbability)},
	}
}

func membersOf(m *valuation.Members) *members {
	a := &m.Adjusted
	out := &members{
		Adjusted:     adjusted{a.IncomeCover, a.AssetCover, a.DefaultProbability, a.Strength.Code()},
		RecoveryRate: m.Recovery.Rate, MaximumSupport: m.Maximum.Total,
		AffordableContribution: m.AffordableContribution, YearsToRepay: m.YearsToRepay,
		InsolvencyToday: m.Insolvency.Today, InsolvencyWithProtection: m.Insolvency.WithProtection,
		WindUpCost: m.Insolvency.WindUpCost, WindUpShortfall: m.Insolvency.Shortfall,
		Recovered:          m.Insolvency.FromSponsor,
		FailureProbability: m.FailureProbability, TenYearFailureProbability: m.TenYearFailureProbability,
	}
	if stressed := m.InsolvencyAfterStress; stressed != nil {
		out.InsolvencyAfterStress = &stressed.Today
	}
	if s := m.Security; s != nil {
		out.Sponsor, out.Guarantee, out.ProtectionScheme = &s.Sponsor, &s.Guarantee, &s.ProtectionScheme
		out.ExpectedLoss, out.Security, out.SecurityAfterStress = &s.ExpectedLoss, &s.Ratio, &m.AfterStress.Ratio
		out.WindUpLoss = &s.WindUpLoss
	}
	return out
}

func covenantOf(c *valuation.Covenant) *covenant {
	if c == nil {
		return nil
	}
	out := &covenant{
		Deficit: c.Deficit, LowDependencyDeficit: c.LowDependencyDeficit, WindUpDeficit: c.WindUpDeficit,
		MaximumAffordableContributions: c.MaximumAffordable, UnmetDeficit: c.UnmetDeficit, Downside: c.Downside,
		Headroom: c.Headroom, SupportableRiskyShare: c.SupportableRiskyShare,
		YearsToMaturity: float64(c.YearsToMaturity), TargetContribution: c.TargetContribution,
	}
	if c.YearsToRecover != nil {
		out.YearsToRecover = new(float64(*c.YearsToRecover))
	}
	return out
}
