package result

import (
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// This is the one table of figures. A row gives a figure's key, kind and value; then, if readers see it, its label,
// which way is good, and where it is shown. JSON, the CSV, the tables of scenarios, a comparison, a stress test and
// the page all follow from it.
//
// JSON lists the rows in the order in which they stand here, so a block's rows stay together. A released key is
// never changed, and a new one says since which release it is there.

// These shorten the rows.
type (
	ofScheme     = *valuation.Scheme
	ofPosition   = *valuation.Position
	ofSimplified = *valuation.Simplified
	ofCashFlow   = *valuation.CashFlowValue
	ofClosedForm = *valuation.ClosedForm
	ofCapital    = *valuation.Capital
	ofBalance    = *valuation.BalanceSheet
	ofSimulation = *valuation.Simulation
	ofMembers    = *valuation.Members
	ofCovenant   = *valuation.Covenant
	ofFloor      = *valuation.Floor
	ofPlan       = *valuation.Plan
	ofResult     = *valuation.Result
	estimated    = *valuation.Estimate
)

// The blocks.
var (
	scheme = block[ofScheme]{prefix: "scheme.", part: func(f Fund) ofScheme {
		if f.Case == nil || f.Scenario != nil {
			return nil
		}
		return &f.Case.Scheme
	}}
	position   = blockOf("position", 0, func(r ofResult) ofPosition { return &r.Position })
	simplified = blockOf("simplified", 0, func(r ofResult) ofSimplified { return &r.Simplified })
	cashFlow   = blockOf("cash_flow", 0, func(r ofResult) ofCashFlow { return r.CashFlow })
	closedForm = blockOf("closed_form", 0, func(r ofResult) ofClosedForm { return r.ClosedForm })
	capital    = blockOf("capital", 0, func(r ofResult) ofCapital { return r.Capital })
	balance    = blockOf("balance_sheet", 0, func(r ofResult) ofBalance { return &r.Headline })
	simulation = blockOf("simulation", 0, func(r ofResult) ofSimulation { return r.Simulation })
	members    = blockOf("members", 1, func(r ofResult) ofMembers { return &r.Members })
	adjusted   = inside(members, "adjusted", 1, func(m ofMembers) *valuation.Adjusted { return &m.Adjusted })
	covenant   = blockOf("covenant", 2, func(r ofResult) ofCovenant { return r.Covenant })
	floor      = block[ofFloor]{prefix: members.prefix, since: 3, part: func(f Fund) ofFloor {
		return fieldOf(f.Result, func(r ofResult) ofFloor { return &r.Members.Floor })
	}}
	plan      = blockOf("plan", 3, func(r ofResult) ofPlan { return &r.Plan })
	knownPlan = blockOf("plan", 3, ifKnown)
	judged    = block[Fund]{since: 3, part: ifValued}
	scenario  = block[*whatif.Outcome]{ofScenario: true, part: func(f Fund) *whatif.Outcome { return f.Scenario }}
)

// The fund.
var (
	_ = scheme.text("name", func(s ofScheme) string { return s.Name })
	_ = scheme.text("identifier", func(s ofScheme) string { return s.Identifier })
	_ = scheme.text("country", func(s ofScheme) string { return s.Country })
	_ = scheme.text("valuation_date", func(s ofScheme) string { return isoDate(s.ValuationDate) })
	_ = scheme.text("currency", func(s ofScheme) string { return s.Currency })
	_ = scheme.text("units", func(s ofScheme) string { return string(s.Units) })
)

// Its position.
var (
	Assets = position.number("assets", Amount, func(p ofPosition) float64 { return p.Assets }).
		shown("Assets", Returns.at(1))
	Provisions = position.number("technical_provisions", Amount, func(p ofPosition) float64 { return p.TechnicalProvisions }).
			shown("Provisions", Returns.at(2))
	Shortfall = position.number("shortfall", Amount, func(p ofPosition) float64 { return p.Shortfall }).better(Lower).
			shown("Shortfall", Returns.at(3), ScenarioSheet.at(1), ScenarioBrief.at(5), ScenarioLines.at(3), ScenarioColumns.since(1),
			Advice.at(3), Steps.at(3), StressedFunds.at(2), StressTotals.at(1))
	FundingRatio = position.number("funding_ratio", Share, func(p ofPosition) float64 { return p.FundingRatio }).better(Higher).
			shown("Funding ratio", Returns.at(13))
	DiscountRate = position.number("discount_rate", Rate, func(p ofPosition) float64 { return p.DiscountRate }).
			shown("Discount rate", Returns.at(15))
	Duration = position.optional("duration", Years, func(p ofPosition) *float64 { return ifPositive(&p.Duration) }).
			shown("Duration", Returns.at(16))
	_ = position.optional("level_b", Amount, func(p ofPosition) *float64 { return p.LevelB })
	_ = position.row("benefits", Text, ifModelled).since(1)
)

// EIOPA's simplified method.
var (
	IncomeCover = simplified.nullable("income_cover", Ratio, func(s ofSimplified) *float64 { return ratioOf(s.Pool.IncomeCover) }).
			shown("Income cover", Returns.at(17))
	_ = simplified.nullable("asset_cover", Ratio, func(s ofSimplified) *float64 { return ratioOf(s.Pool.AssetCover) }).
		shown("Asset cover", Returns.at(18))
	SponsorStrength = simplified.strength("strength", func(s ofSimplified) valuation.Strength { return s.Pool.Strength }).better(Lower).
			shown("Strength", ScenarioSheet.at(2).headed("Sponsor's strength"), ScenarioColumns.since(1), StressedFunds.at(1))
	_ = simplified.number("default_probability", Rate, func(s ofSimplified) float64 { return s.Pool.DefaultProbability })
	_ = simplified.number("contribution", Amount, func(s ofSimplified) float64 { return s.Contribution })
	_ = simplified.number("period", Years, func(s ofSimplified) float64 { return s.Period })
	_ = simplified.number("recognised_share", Share, func(s ofSimplified) float64 { return s.RecognisedShare })
	_ = simplified.number("value", Amount, func(s ofSimplified) float64 { return s.Value }).
		shown("Simplified value", Returns.at(24))
	_ = simplified.number("guarantee", Amount, func(s ofSimplified) float64 { return s.Guarantee })
	_ = simplified.number("wider_group", Amount, func(s ofSimplified) float64 { return s.WiderGroup })
	_ = simplified.optional("loss_absorbing_capacity", Amount, func(s ofSimplified) *float64 {
		return fieldOf(s.LossAbsorbing, func(l *valuation.LossAbsorbing) *float64 { return &l.Capacity })
	})
	_ = simplified.optional("loss_absorbing_capacity_with_group", Amount, func(s ofSimplified) *float64 {
		return fieldOf(s.LossAbsorbing, func(l *valuation.LossAbsorbing) *float64 { return &l.WithGroup })
	})
	_ = byVariation("sensitivities", func(s *valuation.Sensitivity) float64 { return s.Value })
	_ = byVariation("sensitivities_with_group", func(s *valuation.Sensitivity) float64 { return s.WithGroup })

	SimplifiedUncovered = wholeResult.number(noKey, Amount, func(r ofResult) float64 { return r.BalanceSheets[0].Uncovered() }).
				shown("Uncovered, simplified", Returns.at(25))
	UncoveredByVariation = allAt(Returns.at(26), byVariation(noKey, func(s *valuation.Sensitivity) float64 { return s.Uncovered }))
)

// The cash flow method.
var (
	_ = cashFlow.number("expected_loss", Amount, func(v ofCashFlow) float64 { return v.ExpectedLoss })
	_ = cashFlow.number("value_before_maximum", Amount, func(v ofCashFlow) float64 { return v.ValueBeforeMaximum })
	_ = cashFlow.number("maximum_support", Amount, func(v ofCashFlow) float64 { return v.Maximum.Total })
	_ = cashFlow.number("value", Amount, func(v ofCashFlow) float64 { return v.Value }).
		shown("Cash flow value", Returns.at(19))
	_ = cashFlow.number("protection_scheme", Amount, func(v ofCashFlow) float64 { return v.ProtectionScheme })
	_ = cashFlow.number("security", Share, func(v ofCashFlow) float64 { return v.Security })
	_ = cashFlow.number("adequacy_adjustment", Amount, func(v ofCashFlow) float64 { return v.AdequacyAdjustment })
	_ = cashFlow.number("loss_without_collateral", Amount, func(v ofCashFlow) float64 { return v.UnsecuredLoss })
	_ = cashFlow.number("saved_by_assets", Amount, func(v ofCashFlow) float64 { return v.SavedByAssets })
	_ = gridRows()
)

// The closed forms.
var (
	_ = closedForm.number("standalone_funding", Share, func(c ofClosedForm) float64 { return c.StandaloneFunding })
	_ = closedForm.number("equivalent_funding", Share, func(c ofClosedForm) float64 { return c.EquivalentFunding })
	_ = closedForm.number("risk_free_value", Amount, func(c ofClosedForm) float64 { return c.RiskFreeValue })
	_ = closedForm.number("independent_value", Amount, func(c ofClosedForm) float64 { return c.IndependentValue })
	_ = closedForm.number("wrong_way_value", Amount, func(c ofClosedForm) float64 { return c.WrongWayValue })
	_ = closedForm.number("linear_value", Amount, func(c ofClosedForm) float64 { return c.LinearValue })
)

// capitalRows serve the cash flow method's capital and the simulation's. It returns the SCR and the full SCR.
func capitalRows(b block[ofCapital]) (scr, full *Figure) {
	b.number("yield_curve", Amount, func(c ofCapital) float64 { return c.YieldCurve })
	b.number("risky_assets", Amount, func(c ofCapital) float64 { return c.RiskyAssets })
	b.number("sponsor_rating", Amount, func(c ofCapital) float64 { return c.SponsorRating })
	b.number("credit_spread", Amount, func(c ofCapital) float64 { return c.CreditSpread })
	b.text("stressed_rating", func(c ofCapital) string { return c.StressedRating.String() })
	b.number("diversification", Amount, func(c ofCapital) float64 { return c.Diversification })
	scr = b.number("scr", Amount, func(c ofCapital) float64 { return c.SCR })
	b.number("gross_scr", Amount, func(c ofCapital) float64 { return c.GrossSCR })
	b.number("concentration", Amount, func(c ofCapital) float64 { return c.Concentration })
	b.number("inflation", Amount, func(c ofCapital) float64 { return c.Inflation }).since(1)
	b.number("longevity", Amount, func(c ofCapital) float64 { return c.Longevity }).since(1)
	return scr, b.number("full_scr", Amount, func(c ofCapital) float64 { return c.FullSCR }).since(1)
}

// Capital.
var (
	scr, fullSCR = capitalRows(capital)

	SCR     = scr.better(Lower).shown("SCR", Returns.at(12), ScenarioSheet.at(8), ScenarioColumns.since(1))
	FullSCR = fullSCR.better(Lower).shown("Full SCR", Returns.at(21))
)

// The headline balance sheet.
var (
	_       = balance.text("method", func(b ofBalance) string { return string(b.Method) })
	Support = balance.number("sponsor_support", Amount, func(b ofBalance) float64 { return b.SponsorSupport }).
		shown("Support", Returns.at(4), ScenarioSheet.at(3), ScenarioColumns.since(1), Steps.at(4))
	_ = balance.number("guarantee", Amount, func(b ofBalance) float64 { return b.Guarantee })
	_ = balance.number("protection_scheme", Amount, func(b ofBalance) float64 { return b.ProtectionScheme })
	_ = balance.number("net_assets", Amount, func(b ofBalance) float64 { return b.NetAssets }).better(Higher).
		shown("Net assets", Returns.at(6), ScenarioColumns.since(1), Steps.at(5).headed("Fund's net assets"))

	_ = balance.number(noKey, Amount, func(b ofBalance) float64 { return b.Guarantee + b.ProtectionScheme }).
		shown("Guarantee or protection", Returns.at(5))
	Uncovered = balance.number(noKey, Amount, ofBalance.Uncovered).better(Lower).
			shown("Uncovered", Returns.at(7), ScenarioSheet.at(4), StressedFunds.at(3), StressTotals.at(2))
	SupportShare = balance.number(noKey, Share, func(b ofBalance) float64 { return b.SponsorSupport / b.TechnicalProvisions }).
			shown("Support / provisions", Returns.at(14))
)

// The simulation.
var (
	_    = simulation.number("paths", Count, func(s ofSimulation) float64 { return float64(s.Paths) })
	_    = simulation.number("seed", Count, func(s ofSimulation) float64 { return float64(s.Seed) })
	_    = simulation.estimate("when_exhausted", Amount, 0, func(s ofSimulation) estimated { return &s.WhenExhausted })
	_    = simulation.estimate("share_of_deficit", Amount, 0, func(s ofSimulation) estimated { return &s.ShareOfDeficit })
	_    = simulation.number("deterministic_value", Amount, func(s ofSimulation) float64 { return s.Bridge.Deterministic })
	_    = simulation.estimate("option_value", Amount, 0, func(s ofSimulation) estimated { return &s.Bridge.OptionValue })
	_    = simulation.estimate("wrong_way_risk", Amount, 0, func(s ofSimulation) estimated { return &s.Bridge.WrongWay })
	_    = simulation.estimate("trapped_surplus", Amount, 0, func(s ofSimulation) estimated { return &s.TrappedSurplus })
	_    = simulation.estimate("unpaid_probability", Share, 0, func(s ofSimulation) estimated { return &s.Unpaid })
	_    = simulation.number("mean_term", Years, func(s ofSimulation) float64 { return s.MeanTerm })
	_, _ = capitalRows(inside(simulation, "capital", 0, func(s ofSimulation) ofCapital { return s.Capital }))
	_    = simulation.estimate("value_at_risk", Amount, 1, func(s ofSimulation) estimated { return &s.ValueAtRisk.Estimate })
	_    = simulation.estimate("outcomes.loss_probability", Share, 1, func(s ofSimulation) estimated { return &s.Outcomes.LossProbability }).
		shown("Chance of a loss", Returns.at(22))
	_ = simulation.estimate("outcomes.expected_loss", Amount, 1, func(s ofSimulation) estimated { return &s.Outcomes.ExpectedLoss })
	_ = simulation.estimate("outcomes.buy_out_probability", Share, 1, func(s ofSimulation) estimated { return s.Outcomes.BuyOutProbability }).
		shown("Chance of a buy-out", Returns.at(23))
	_ = simulation.number(noKey, Amount, func(s ofSimulation) float64 { return s.Capital.BalanceSheets[valuation.Unstressed].SponsorSupport }).
		shown("Simulated value", Returns.at(20))
)

// What it means for members.
var (
	_     = adjusted.number("income_cover", Ratio, func(a *valuation.Adjusted) float64 { return a.IncomeCover })
	_     = adjusted.number("asset_cover", Ratio, func(a *valuation.Adjusted) float64 { return a.AssetCover })
	_     = adjusted.number("default_probability", Rate, func(a *valuation.Adjusted) float64 { return a.DefaultProbability })
	_     = adjusted.strength("strength", func(a *valuation.Adjusted) valuation.Strength { return a.Strength })
	_     = members.number("recovery_rate", Share, func(m ofMembers) float64 { return m.Recovery.Rate })
	_     = members.number("maximum_support", Amount, func(m ofMembers) float64 { return m.Maximum.Total })
	_     = members.number("affordable_contribution", Amount, func(m ofMembers) float64 { return m.AffordableContribution })
	_     = members.nullable("years_to_repay", Years, func(m ofMembers) *float64 { return m.YearsToRepay })
	Today = members.number("insolvency_today", Share, func(m ofMembers) float64 { return m.Insolvency.Today }).better(Higher).
		shown("Might get on a failure", Returns.at(8), ScenarioSheet.at(5), ScenarioBrief.at(1), ScenarioLines.at(1), ScenarioColumns.since(1), Steps.at(1).added(2))
	_ = members.number("insolvency_with_protection", Share, func(m ofMembers) float64 { return m.Insolvency.WithProtection })

	security = block[*valuation.Security]{prefix: members.prefix, since: 1, part: func(f Fund) *valuation.Security {
		return fieldOf(f.Result, func(r ofResult) *valuation.Security { return r.Members.Security })
	}}
	_            = security.number("sponsor", Amount, func(s *valuation.Security) float64 { return s.Sponsor })
	_            = security.number("guarantee", Amount, func(s *valuation.Security) float64 { return s.Guarantee })
	_            = security.number("protection_scheme", Amount, func(s *valuation.Security) float64 { return s.ProtectionScheme })
	ExpectedLoss = security.number("expected_loss", Amount, func(s *valuation.Security) float64 { return s.ExpectedLoss }).better(Lower).
			shown("Expected loss", Returns.at(11), ScenarioColumns.since(2), StressedFunds.at(5), StressTotals.at(3))
	Security = security.number("security", Share, func(s *valuation.Security) float64 { return s.Ratio }).better(Higher).
			shown("Members' security", Returns.at(9), ScenarioSheet.at(6), ScenarioBrief.at(4), Advice.at(2), ScenarioColumns.since(1), Steps.at(6), StressedFunds.at(4))
	SecurityAfterStress = members.optional("security_after_stress", Share, func(m ofMembers) *float64 {
		return fieldOf(m.AfterStress, func(s *valuation.Security) *float64 { return &s.Ratio })
	}).better(Higher).shown("Security after a bad year", Returns.at(10), ScenarioColumns.since(1))

	WindUpCost = members.number("wind_up_cost", Amount, func(m ofMembers) float64 { return m.Insolvency.WindUpCost }).since(2).
			shown("Wind-up cost", Returns.at(28))
	_           = members.number("wind_up_shortfall", Amount, func(m ofMembers) float64 { return m.Insolvency.Shortfall }).since(2)
	_           = members.number("recovered", Amount, func(m ofMembers) float64 { return m.Insolvency.FromSponsor }).since(2)
	AfterStress = members.optional("insolvency_after_stress", Share, func(m ofMembers) *float64 {
		return fieldOf(m.InsolvencyAfterStress, func(i *valuation.Insolvency) *float64 { return &i.Today })
	}).since(2).better(Higher).
		shown("Might get after a bad year", ScenarioSheet.at(5), ScenarioBrief.at(2), ScenarioColumns.since(2), Advice.at(1))
	_              = members.number("failure_probability", Rate, func(m ofMembers) float64 { return m.FailureProbability }).since(2)
	TenYearFailure = members.number("ten_year_failure_probability", Share, func(m ofMembers) float64 { return m.TenYearFailureProbability }).since(2).better(Lower).
			shown("Chance of failure in ten years", Returns.at(8), ScenarioSheet.at(5), ScenarioBrief.at(3), ScenarioLines.at(2), ScenarioColumns.since(2), Steps.at(2).added(2))
	_ = security.number("wind_up_loss", Amount, func(s *valuation.Security) float64 { return s.WindUpLoss }).since(2)

	_         = floor.text("rules", func(f ofFloor) string { return f.Rules })
	FundAlone = floor.number("insolvency_fund_alone", Share, func(f ofFloor) float64 { return f.FundAlone })
	_         = floor.nullable("insolvency_safety_net", Share, func(f ofFloor) *float64 { return f.SafetyNet })
	Floor     = floor.number("insolvency_floor", Share, func(f ofFloor) float64 { return f.Share }).better(Higher).ifMoved().
			shown("Can count on", Returns.at(7), ScenarioSheet.at(4), ScenarioBrief.at(0), ScenarioLines.at(0), ScenarioColumns.since(3), Steps.at(0).added(3))
	_ = floor.optional("insolvency_pensioners", Share, func(f ofFloor) *float64 { return f.Pensioners })
	_ = floor.optional("insolvency_others", Share, func(f ofFloor) *float64 { return f.Others })
)

// The covenant tests.
var (
	_        = covenant.number("deficit", Amount, func(c ofCovenant) float64 { return c.Deficit })
	_        = covenant.number("low_dependency_deficit", Amount, func(c ofCovenant) float64 { return c.LowDependencyDeficit })
	_        = covenant.number("wind_up_deficit", Amount, func(c ofCovenant) float64 { return c.WindUpDeficit })
	_        = covenant.wholeYears("years_to_recover", func(c ofCovenant) *int { return c.YearsToRecover })
	_        = covenant.number("maximum_affordable_contributions", Amount, func(c ofCovenant) float64 { return c.MaximumAffordable })
	_        = covenant.number("unmet_deficit", Amount, func(c ofCovenant) float64 { return c.UnmetDeficit })
	_        = covenant.number("downside", Amount, func(c ofCovenant) float64 { return c.Downside })
	Headroom = covenant.number("headroom", Amount, func(c ofCovenant) float64 { return c.Headroom }).better(Higher).
			shown("Headroom", Returns.at(29), CovenantScenarios.at(1), ScenarioBrief.at(7), ScenarioLines.at(5), ScenarioColumns.since(2), Advice.at(5), Steps.at(7).added(2))
	_ = covenant.nullable("supportable_risky_share", Share, func(c ofCovenant) *float64 { return c.SupportableRiskyShare })
	_ = covenant.number("years_to_maturity", Years, func(c ofCovenant) float64 { return float64(c.YearsToMaturity) })
	_ = covenant.number("target_contribution", Amount, func(c ofCovenant) float64 { return c.TargetContribution })
	_ = covenant.number("low_dependency_funding_ratio", Share, func(c ofCovenant) float64 { return c.LowDependencyFunding }).since(3)
	_ = covenant.wholeYears("years_to_low_dependency", func(c ofCovenant) *int { return c.YearsToLowDependency }).since(3)
)

// The recovery plan, and the next steps.
var (
	Deficit   = plan.number("deficit", Amount, func(p ofPlan) float64 { return p.Deficit })
	PlanYears = knownPlan.wholeYears("years", func(p ofPlan) *int { return p.Years }).better(Lower).
			shown("Years of the plan", Returns.at(30), ScenarioSheet.at(8), ScenarioBrief.at(6), ScenarioLines.at(4), ScenarioColumns.since(3))
	Unfunded = knownPlan.number("unfunded", Amount, func(p ofPlan) float64 { return p.Unfunded }).better(Lower).
			shown("Left by the plan", Returns.at(31), ScenarioColumns.since(3))
	_         = plan.wholeYears("ask_years", func(p ofPlan) *int { return p.AskYears })
	_         = plan.number("ask_contribution", Amount, func(p ofPlan) float64 { return p.AskContribution })
	_         = termRows()
	NextSteps = judged.row("actions", Codes, actionCodes).shown("Next steps", ScenarioColumns.since(3))
)

// What only a scenario has.
var (
	Mitigation = scenario.nullable("mitigation", Amount, func(o *whatif.Outcome) *float64 { return o.Mitigation }).since(1).
			shown("Cash to put it right", ScenarioSheet.at(9), ScenarioBrief.at(8), ScenarioLines.at(6), ScenarioColumns.since(1), StressedFunds.at(6))
	_ = scenario.optional("recovery_lost", Share, func(o *whatif.Outcome) *float64 { return o.RecoveryLost }).since(2).
		shown("Recovery lost", CovenantScenarios.at(2), ScenarioBrief.at(9), ScenarioColumns.since(3))
	_ = scenario.optional("profit_lost", Share, func(o *whatif.Outcome) *float64 { return o.ProfitLost }).since(2).
		shown("Profit lost", CovenantScenarios.at(3), ScenarioBrief.at(10), ScenarioColumns.since(3))
)
