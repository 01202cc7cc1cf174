package record

// The structs here are the JSON keys, and so the CSV's columns. They may be added
// to but never changed. The tag since gives the release that added a key, so that the columns of
// each release keep their places.

type figures struct {
	Scheme       *scheme       `json:"scheme,omitempty"`
	Position     *position     `json:"position,omitempty"`
	Simplified   *simplified   `json:"simplified,omitempty"`
	CashFlow     *cashFlow     `json:"cash_flow,omitempty"`
	ClosedForm   *closedForm   `json:"closed_form,omitempty"`
	Capital      *capital      `json:"capital,omitempty"`
	BalanceSheet *balanceSheet `json:"balance_sheet,omitempty"`
	Simulation   *simulation   `json:"simulation,omitempty"`
	Members      *members      `json:"members,omitempty" since:"1.1"`
	Covenant     *covenant     `json:"covenant,omitempty" since:"1.2"`
}

type scheme struct {
	Name          string `json:"name"`
	Identifier    string `json:"identifier"`
	Country       string `json:"country"`
	ValuationDate string `json:"valuation_date"`
	Currency      string `json:"currency"`
	Units         string `json:"units"`
}

type position struct {
	Assets              float64  `json:"assets"`
	TechnicalProvisions float64  `json:"technical_provisions"`
	Shortfall           float64  `json:"shortfall"`
	FundingRatio        float64  `json:"funding_ratio"`
	DiscountRate        float64  `json:"discount_rate"`
	Duration            *float64 `json:"duration,omitempty"`
	LevelB              *float64 `json:"level_b,omitempty"`
	Benefits            string   `json:"benefits,omitempty" since:"1.1"`
}

type simplified struct {
	IncomeCover                    *float64     `json:"income_cover"`
	AssetCover                     *float64     `json:"asset_cover"`
	Strength                       string       `json:"strength"`
	DefaultProbability             float64      `json:"default_probability"`
	Contribution                   float64      `json:"contribution"`
	Period                         float64      `json:"period"`
	RecognisedShare                float64      `json:"recognised_share"`
	Value                          float64      `json:"value"`
	Guarantee                      float64      `json:"guarantee"`
	WiderGroup                     float64      `json:"wider_group"`
	LossAbsorbingCapacity          *float64     `json:"loss_absorbing_capacity,omitempty"`
	LossAbsorbingCapacityWithGroup *float64     `json:"loss_absorbing_capacity_with_group,omitempty"`
	Sensitivities                  *byVariation `json:"sensitivities,omitempty"`
	SensitivitiesWithGroup         *byVariation `json:"sensitivities_with_group,omitempty"`
}

// byVariation is in the order of valuation.Variations.
type byVariation struct {
	TwoStepsWeaker     *float64 `json:"two_steps_weaker,omitempty"`
	OneStepWeaker      *float64 `json:"one_step_weaker,omitempty"`
	OneStepStronger    *float64 `json:"one_step_stronger,omitempty"`
	ShortPeriod        *float64 `json:"short_period,omitempty"`
	MediumPeriod       *float64 `json:"medium_period,omitempty"`
	LongPeriod         *float64 `json:"long_period,omitempty"`
	DefaultX15         *float64 `json:"default_x1_5,omitempty"`
	DefaultX2          *float64 `json:"default_x2,omitempty"`
	RateDown150        *float64 `json:"rate_down_150,omitempty"`
	RateDown100        *float64 `json:"rate_down_100,omitempty"`
	RateUp100          *float64 `json:"rate_up_100,omitempty"`
	RateUp150          *float64 `json:"rate_up_150,omitempty"`
	WithRecovery       *float64 `json:"with_recovery,omitempty"`
	MarketRatesDown100 *float64 `json:"market_rates_down_100,omitempty"`
	MarketRatesUp100   *float64 `json:"market_rates_up_100,omitempty"`
	OwnDefault         *float64 `json:"own_default,omitempty"`
}

type cashFlow struct {
	ExpectedLoss          float64  `json:"expected_loss"`
	ValueBeforeMaximum    float64  `json:"value_before_maximum"`
	MaximumSupport        float64  `json:"maximum_support"`
	Value                 float64  `json:"value"`
	ProtectionScheme      float64  `json:"protection_scheme"`
	Security              float64  `json:"security"`
	AdequacyAdjustment    float64  `json:"adequacy_adjustment"`
	LossWithoutCollateral float64  `json:"loss_without_collateral"`
	SavedByAssets         float64  `json:"saved_by_assets"`
	Grid                  *byBasis `json:"grid,omitempty"`
}

// byBasis is in the order of valuation.Bases.
type byBasis struct {
	Strength   *byPath `json:"strength,omitempty"`
	Rating     *byPath `json:"rating,omitempty"`
	History    *byPath `json:"history,omitempty"`
	Transition *byPath `json:"transition,omitempty"`
	Spread     *byPath `json:"spread,omitempty"`
	Own        *byPath `json:"own,omitempty"`
	Adjusted   *byPath `json:"adjusted,omitempty" since:"1.1"`
	Calibrated *byPath `json:"calibrated,omitempty" since:"1.2"`
}

// byPath is in the order of valuation.DeficitPaths.
type byPath struct {
	LevelOverDuration *float64 `json:"level_over_duration,omitempty"`
	ConstantFunding   *float64 `json:"constant_funding,omitempty"`
	SpreadToPayment   *float64 `json:"spread_to_payment,omitempty"`
	StraightLine      *float64 `json:"straight_line,omitempty"`
	NoRepair          *float64 `json:"no_repair,omitempty"`
	WhenExhausted     *float64 `json:"when_exhausted,omitempty"`
	ShareOfDeficit    *float64 `json:"share_of_deficit,omitempty"`
	AgreedSchedule    *float64 `json:"agreed_schedule,omitempty"`
}

type closedForm struct {
	StandaloneFunding float64 `json:"standalone_funding"`
	EquivalentFunding float64 `json:"equivalent_funding"`
	RiskFreeValue     float64 `json:"risk_free_value"`
	IndependentValue  float64 `json:"independent_value"`
	WrongWayValue     float64 `json:"wrong_way_value"`
	LinearValue       float64 `json:"linear_value"`
}

type capital struct {
	YieldCurve      float64 `json:"yield_curve"`
	RiskyAssets     float64 `json:"risky_assets"`
	SponsorRating   float64 `json:"sponsor_rating"`
	CreditSpread    float64 `json:"credit_spread"`
	StressedRating  string  `json:"stressed_rating"`
	Diversification float64 `json:"diversification"`
	SCR             float64 `json:"scr"`
	GrossSCR        float64 `json:"gross_scr"`
	Concentration   float64 `json:"concentration"`
	Inflation       float64 `json:"inflation" since:"1.1"`
	Longevity       float64 `json:"longevity" since:"1.1"`
	FullSCR         float64 `json:"full_scr" since:"1.1"`
}

type balanceSheet struct {
	Method           string  `json:"method"`
	SponsorSupport   float64 `json:"sponsor_support"`
	Guarantee        float64 `json:"guarantee"`
	ProtectionScheme float64 `json:"protection_scheme"`
	NetAssets        float64 `json:"net_assets"`
}

type estimate struct {
	Value         float64 `json:"value"`
	StandardError float64 `json:"standard_error"`
}

type simulation struct {
	Paths              float64  `json:"paths"`
	Seed               float64  `json:"seed"`
	WhenExhausted      estimate `json:"when_exhausted"`
	ShareOfDeficit     estimate `json:"share_of_deficit"`
	DeterministicValue float64  `json:"deterministic_value"`
	OptionValue        estimate `json:"option_value"`
	WrongWayRisk       estimate `json:"wrong_way_risk"`
	TrappedSurplus     estimate `json:"trapped_surplus"`
	UnpaidProbability  estimate `json:"unpaid_probability"`
	MeanTerm           float64  `json:"mean_term"`
	Capital            *capital `json:"capital,omitempty"`
	ValueAtRisk        estimate `json:"value_at_risk" since:"1.1"`
	Outcomes           outcomes `json:"outcomes" since:"1.1"`
}

type outcomes struct {
	LossProbability   estimate  `json:"loss_probability"`
	ExpectedLoss      estimate  `json:"expected_loss"`
	BuyOutProbability *estimate `json:"buy_out_probability,omitempty"`
}

type members struct {
	Adjusted                 adjusted `json:"adjusted"`
	RecoveryRate             float64  `json:"recovery_rate"`
	MaximumSupport           float64  `json:"maximum_support"`
	AffordableContribution   float64  `json:"affordable_contribution"`
	YearsToRepay             *float64 `json:"years_to_repay"`
	InsolvencyToday          float64  `json:"insolvency_today"`
	InsolvencyWithProtection float64  `json:"insolvency_with_protection"`
	Sponsor                  *float64 `json:"sponsor,omitempty"`
	Guarantee                *float64 `json:"guarantee,omitempty"`
	ProtectionScheme         *float64 `json:"protection_scheme,omitempty"`
	ExpectedLoss             *float64 `json:"expected_loss,omitempty"`
	Security                 *float64 `json:"security,omitempty"`
	SecurityAfterStress      *float64 `json:"security_after_stress,omitempty"`

	WindUpCost                float64  `json:"wind_up_cost" since:"1.2"`
	WindUpShortfall           float64  `json:"wind_up_shortfall" since:"1.2"`
	Recovered                 float64  `json:"recovered" since:"1.2"`
	InsolvencyAfterStress     *float64 `json:"insolvency_after_stress,omitempty" since:"1.2"`
	FailureProbability        float64  `json:"failure_probability" since:"1.2"`
	TenYearFailureProbability float64  `json:"ten_year_failure_probability" since:"1.2"`
	WindUpLoss                *float64 `json:"wind_up_loss,omitempty" since:"1.2"`
}

type covenant struct {
	Deficit                        float64  `json:"deficit"`
	LowDependencyDeficit           float64  `json:"low_dependency_deficit"`
	WindUpDeficit                  float64  `json:"wind_up_deficit"`
	YearsToRecover                 *float64 `json:"years_to_recover"`
	MaximumAffordableContributions float64  `json:"maximum_affordable_contributions"`
	UnmetDeficit                   float64  `json:"unmet_deficit"`
	Downside                       float64  `json:"downside"`
	Headroom                       float64  `json:"headroom"`
	SupportableRiskyShare          *float64 `json:"supportable_risky_share"`
	YearsToMaturity                float64  `json:"years_to_maturity"`
	TargetContribution             float64  `json:"target_contribution"`
}

type adjusted struct {
	IncomeCover        float64 `json:"income_cover"`
	AssetCover         float64 `json:"asset_cover"`
	DefaultProbability float64 `json:"default_probability"`
	Strength           string  `json:"strength"`
}
