package valuation

import "time"

// Case is everything that a valuation needs.
type Case struct {
	Scheme      Scheme
	Assets      Assets
	Liabilities Liabilities
	// Sponsor is the principal employer. It holds the share that the other
	// employers leave, and its Role, Share and Willingness are ignored.
	Sponsor       Sponsor
	OtherSponsors []Sponsor
	// CashFlows[0] is year 1. Without benefits, a duration from 2 to 40 brings
	// model benefits; with neither, only some methods run.
	CashFlows []CashFlow
	// Curve holds published spot rates, year 1 first. It takes precedence over
	// the rates in CashFlows and Liabilities.
	Curve      []float64
	Support    Support
	Credit     Credit
	Recovery   RecoveryPlan
	Protection Protection
	Risk       Risk
	Simulation SimulationSettings
	Covenant   CovenantInputs
	Parameters Parameters

	// modelled is true of the copy in which model benefits stand.
	modelled bool
}

// Scheme identifies the IORP. Only its Country affects a figure: it chooses the rules of the [Floor].
type Scheme struct {
	Name, Identifier, Country string
	ValuationDate             time.Time
	Currency                  string
	Units                     Units
	// Language is a code such as "de". It moves no figure, and empty is English.
	Language string
}

// Assets are the IORP's own resources, at market value.
type Assets struct {
	Financial, Contingent, Other, OtherLiabilities float64
}

// Liabilities say how the benefits are valued.
type Liabilities struct {
	TechnicalProvisions *float64
	RiskMargin          float64
	DiscountRate        *float64
	Timing              Timing
	// Duration counts only when there are no cash flows.
	Duration            *float64
	UltimateForwardRate *float64
	ConvergenceSpeed    float64
	ExpectedReturn      *float64
	// Revalue moves the provisions from DiscountRate to a risk-free basis.
	Revalue      bool
	RiskFreeRate *float64
	// SmoothingPoint extends the spot rates by EIOPA's method from 2027, in place of Smith-Wilson.
	SmoothingPoint bool
	// WindUpCost is what an insurer would charge for the pensions.
	WindUpCost *float64

	// speedSet tells a convergence speed of 0.1 that was set from the default.
	speedSet bool
}

// speed is the convergence speed, whose default depends on the method.
func (l *Liabilities) speed() float64 {
	if l.SmoothingPoint && !l.speedSet && l.ConvergenceSpeed == 0.1 {
		return 0.11
	}
	return l.ConvergenceSpeed
}

// CashFlow is one year of the projection. A nil rate is interpolated.
type CashFlow struct {
	Benefits, AgreedContributions float64
	SpotRate, CreditSpread        *float64
	// FreeCashFlow is the employers'. If it is nil, the year before's holds.
	FreeCashFlow *float64
}

// Sponsor is an employer or a group company, with figures from its accounts.
type Sponsor struct {
	Name               string
	Role               Role
	Share, Willingness *float64
	Rating             Rating

	EBITDA                         float64
	EBITDAPrevious, EBITDATwoYears *float64
	NetAssets, Provision           float64
	NetDebt, InterestRate          *float64
	Interest, Leases               *float64
	DeficitContributions           *float64
	// OtherShortfalls and OtherContributions concern the sponsor's other IORPs.
	OtherShortfalls, OtherContributions float64
	Wages                               float64
	// Intangibles are the part of the assets that an insolvency would not raise anything from.
	Intangibles float64
	// GuaranteeLimit caps what a group company gives.
	GuaranteeLimit *float64
}

// Support describes what the employers are bound to pay.
type Support struct {
	SponsorType             SponsorType
	Type                    SupportType
	Limit, DiscretionFactor *float64
	Liability               EmployerLiability
	Period                  Period
	MinimumContribution     float64
	MaximumContribution     *float64
	Maximum                 *float64
	ApplyMaximum            bool
	ExpectedCashFlow        *float64
	StrengthOverride        Strength
	OverrideReason          string
	GrossSCR                *float64
	BenefitAdjustment       float64
	Headline                Method
	// TotalAssets and SecuredDebt are those of all the employers. Realisation is
	// the share of the assets' book value that an insolvency would raise.
	TotalAssets, SecuredDebt *float64
	Realisation              float64
	AffordableContribution   *float64

	// TypeTyped tells a Type of Unlimited that the fund has confirmed from the default.
	TypeTyped bool
}

// Credit says how likely the employers are to default, and what is then recovered.
type Credit struct {
	Basis                        Basis
	OwnProbability               *float64
	Spread, SpreadAfterDowngrade *float64
	Recovery, BondRecovery       float64
}

// RecoveryPlan says how the deficit is paid off.
type RecoveryPlan struct {
	Path                         DeficitPath
	SpreadingYears, CertainYears int
	// Years is when the deficit contributions stop. Dividends are those of all the employers in a year.
	Years, Dividends *float64
	// ScheduleSetAside makes the [Plan] follow the deficit contributions, although there are agreed ones by year.
	ScheduleSetAside bool
}

// Protection describes a pension protection scheme, and the security that
// counts as adequate.
type Protection struct {
	Coverage, DefaultProbability             float64
	TargetDefaultProbability, TargetRecovery float64
	// CoverageTyped tells a Coverage of 0 that the fund has given from the default.
	CoverageTyped bool
	// Liabilities are the cost of what the scheme would pay. They replace Coverage.
	Liabilities *float64
	// PensionersShare is their part of the wind-up cost.
	PensionersShare *float64
}

// Risk holds the assumptions of the closed forms, the stresses and the simulation.
type Risk struct {
	RiskyShare, RiskyVolatility                    float64
	LiabilityVolatility, AssetLiabilityCorrelation float64
	DefaultCorrelation                             float64
	SurplusShare                                   float64
	Confidence, Horizon, Premium                   float64
	BondTerm                                       int
	BondCoupon                                     float64
	// HedgeRatio, if given, replaces the bond: the assets follow that share of the liabilities' moves.
	HedgeRatio      *float64
	InflationLinked float64
	// InflationShock is a rise in yearly inflation, and LongevityShock the rise in the provisions from longer lives.
	InflationShock, LongevityShock float64
}

// SimulationSettings switch on and calibrate the simulation.
type SimulationSettings struct {
	Run         bool
	Paths, Seed int
	// Rule is ShareOfDeficit or WhenExhausted.
	Rule                            DeficitPath
	SurplusRefunded                 bool
	ShortVolatility, LongVolatility float64
	ShortReversion, LongReversion   float64
	RateShift                       float64
	// ValuationCycle is the years between settings of the contribution; nil is 1.
	ValuationCycle *float64
	// The risky share moves to FinalRiskyShare, if that is given, over DeRiskingYears.
	FinalRiskyShare, DeRiskingYears *float64
	// BuyOutLevel, if given, is the funding ratio at which an insurer takes over.
	BuyOutLevel *float64
}

// CovenantInputs are those of the covenant tests, which run if ReliabilityPeriod is given.
type CovenantInputs struct {
	// ReliabilityPeriod and Longevity are whole years: for which the employers' cash flow can be forecast, and
	// for which they can be expected to support the fund.
	ReliabilityPeriod, Longevity *float64
	// FreeCashFlow is the first year's, before any deficit contribution to this fund.
	FreeCashFlow            *float64
	LiquidAssets, OtherUses float64
	// LowDependency is the liabilities on that basis. DownsideChance is 1 in 6 if it is nil.
	LowDependency, DownsideChance, ProfitBeforeTax *float64
}

// NewCase returns a case with every default and the built-in tables.
func NewCase() Case {
	c := Case{Parameters: BuiltInParameters()}
	for _, in := range presetInputs() {
		in.Set(c.Holder(), *in.preset)
	}
	c.Liabilities.speedSet, c.Support.TypeTyped, c.Protection.CoverageTyped = false, false, false
	return c
}

// term is the last year with a benefit, or 0 without cash flows.
func (c *Case) term() int {
	t := len(c.CashFlows)
	for t > 0 && c.CashFlows[t-1].Benefits == 0 {
		t--
	}
	return t
}

// agreed is the agreed contribution for a year, 0 beyond the table.
func (c *Case) agreed(year int) float64 {
	if year > len(c.CashFlows) {
		return 0
	}
	return c.CashFlows[year-1].AgreedContributions
}

func (c *Case) hasAgreedContributions() bool {
	for _, flow := range c.CashFlows {
		if flow.AgreedContributions != 0 {
			return true
		}
	}
	return false
}

func (c *Case) simulates() bool {
	return c.Simulation.Run || c.Support.Headline == SimulationMethod
}

func orZero(x *float64) float64 {
	if x == nil {
		return 0
	}
	return *x
}
