package valuation

// Parameters are the tables behind the methods. A table by strength starts at
// VeryStrong, one by rating at AAA, and one by band at the lowest band.
type Parameters struct {
	// IncomeEdges and AssetEdges are the covers at which the next band starts.
	IncomeEdges, AssetEdges [5]float64
	// Matrix is the strength by asset band, then income band.
	Matrix [6][6]Strength
	// Periods are the short, medium and long payment periods by strength.
	Periods             [strengthCount][3]float64
	StrengthProbability [strengthCount]float64

	RatingProbability  [ratingCount]float64
	UnratedProbability float64
	// CumulativeDefaults are for years 1 to 15.
	CumulativeDefaults [ratingCount][15]float64
	// Transitions go to AAA ... CCC, default and not rated, as published.
	Transitions [ratingCount][ratingCount + 2]float64

	RateShocks   []RateShock
	SpreadShocks [ratingCount]float64
	// Correlations are between the yield curve, risky asset, sponsor rating and
	// credit spread charges.
	Correlations [4][4]float64
	// InflationCorrelation is between the SCR and the inflation charge, and
	// LongevityCorrelation between those two together and the longevity charge.
	InflationCorrelation, LongevityCorrelation float64

	// NetAssetsWeight, ProvisionWeight and CashFlowWeight make up the maximum support.
	NetAssetsWeight, ProvisionWeight, CashFlowWeight float64

	// DiscretionFactors, by strength and then funding band, value conditional
	// support that has no factor of its own. FundingEdges start the bands.
	FundingEdges      [3]float64
	DiscretionFactors [strengthCount][4]float64

	// The adjusted basis takes an exposure of at least LeastExposure of the
	// provisions, repaid over RepaymentYears.
	LeastExposure, RepaymentYears float64
	// The calibrated basis gives the adjusted one this Credibility, against a rating or else the BaseRate.
	// MatureDuration is that at which a fund counts as mature. A zero BaseRate or MatureDuration, as in
	// tables from before they were added, stands for the built-in figures.
	Credibility, BaseRate, MatureDuration float64
	// A surplus lowers the adjusted basis's exposure, down to ExposureInSurplus of the provisions. Its asset cover
	// is on at least LeastClaim of the sponsor's total assets. If the first is zero, both are the built-in figures.
	ExposureInSurplus, LeastClaim float64
	// Watch has no part in a valuation. Its zero value stands for the built-in figures.
	Watch WatchThresholds
}

// WatchThresholds say which changes between a fund's returns are worth a supervisor's attention.
type WatchThresholds struct {
	// NetAssetsFall and EarningsFall are shares of the previous size, and FundingFall and FundingJump differences of
	// the funding ratio. SecuredDebtRise is a share of the total assets, and WeakEmployer a yearly chance of failure.
	NetAssetsFall, EarningsFall, FundingFall, FundingJump, SecuredDebtRise, WeakEmployer float64
	// FailureMultiple and SizeMultiple are of the previous chance of failure, and of the previous size.
	FailureMultiple, SizeMultiple float64
	// YearApart is the fewest days between returns of different years, and YearlyWithin the most between yearly ones.
	YearApart, YearlyWithin float64
}

// The names of the tables, as a [Place] and the parameters workbook give them.
const (
	AdjustedBasisTable                = "Adjusted basis"
	CoverEdgesTable                   = "Cover edges"
	StrengthMatrixTable               = "Strength matrix"
	PaymentPeriodsTable               = "Payment periods"
	DefaultProbabilityByStrengthTable = "Default probability by strength"
	DefaultProbabilityByRatingTable   = "Default probability by rating"
	CumulativeDefaultRatesTable       = "Cumulative default rates"
	RatingTransitionsTable            = "Rating transitions"
	SpreadShocksTable                 = "Spread shocks"
	CapitalCorrelationsTable          = "Capital correlations"
	FullSCRCorrelationsTable          = "Full SCR correlations"
	MaximumSupportWeightsTable        = "Maximum support weights"
	FundingEdgesTable                 = "Funding edges"
	DiscretionFactorsTable            = "Discretion factors"
	RateShocksTable                   = "Rate shocks"
)

const (
	credibility, baseRate, matureDuration = 0.5, 0.01, 10
	exposureInSurplus, leastClaim         = 0.02, 0.05
)

// RateShock is the relative rise and fall of the spot rate at one maturity.
type RateShock struct {
	Maturity, Up, Down float64
}

// BuiltInParameters returns the published tables.
func BuiltInParameters() Parameters {
	const vs, s, ms, m, w, vw = VeryStrong, Strong, MediumStrong, Medium, Weak, VeryWeak
	return Parameters{
		// EIOPA Table 4.
		IncomeEdges: [5]float64{1, 3, 5, 7, 9},
		AssetEdges:  [5]float64{1, 3, 5, 7, 9},
		Matrix: [6][6]Strength{
			{vw, vw, w, m, ms, s},
			{vw, w, m, ms, ms, s},
			{w, m, ms, ms, s, s},
			{m, ms, ms, s, s, vs},
			{ms, ms, s, s, vs, vs},
			{s, s, s, vs, vs, vs},
		},
		// EIOPA Table 6 and Annex 2.
		Periods:             [6][3]float64{{1, 3, 5}, {1, 3, 5}, {3, 5, 10}, {5, 10, 20}, {10, 20, 30}, {20, 30, 50}},
		StrengthProbability: [6]float64{0.0008, 0.0018, 0.0049, 0.0156, 0.0448, 0.2682},
		// The draft QIS, as tabulated in Nematrian 6.
		RatingProbability:  [7]float64{0.00002, 0.0001, 0.0005, 0.0024, 0.012, 0.04175, 0.04175},
		UnratedProbability: 0.04175,
		// EIOPA Chart 5.
		CumulativeDefaults: [7][15]float64{
			{0, .0003, .0014, .0025, .0037, .0049, .0055, .0064, .0071, .0078, .0081, .0085, .0089, .0097, .0106},
			{.0002, .0007, .0014, .0026, .0037, .0049, .0060, .0069, .0077, .0086, .0094, .0101, .0109, .0117, .0123},
			{.0008, .0018, .0032, .0048, .0066, .0086, .0110, .0131, .0153, .0177, .0197, .0214, .0230, .0245, .0266},
			{.0024, .0067, .0113, .0171, .0230, .0288, .0338, .0388, .0438, .0488, .0541, .0585, .0630, .0676, .0722},
			{.0090, .0270, .0480, .0680, .0861, .1034, .1185, .1321, .1449, .1559, .1649, .1729, .1797, .1855, .1924},
			{.0448, .0995, .1457, .1815, .2083, .2300, .2476, .2619, .2746, .2870, .2977, .3065, .3147, .3222, .3301},
			{.2682, .3584, .4114, .4427, .4672, .4782, .4879, .4966, .5077, .5165, .5242, .5328, .5424, .5513, .5513},
		},
		// S&P's average one-year corporate transitions, 1981-2016.
		Transitions: [7][9]float64{
			{.8705, .0903, .0053, .0005, .0008, .0003, .0005, 0, .0317},
			{.0052, .8682, .0800, .0051, .0005, .0007, .0002, .0002, .0399},
			{.0003, .0177, .8779, .0533, .0032, .0013, .0002, .0006, .0455},
			{.0001, .0010, .0351, .8556, .0379, .0051, .0012, .0018, .0623},
			{.0001, .0003, .0012, .0497, .7698, .0692, .0061, .0072, .0963},
			{0, .0003, .0009, .0019, .0515, .7426, .0446, .0376, .1206},
			{0, 0, .0013, .0019, .0063, .1291, .4397, .2678, .1539},
		},
		// Delegated Regulation (EU) 2015/35, Articles 166, 167 and 176.
		RateShocks: []RateShock{
			{1, .70, .75}, {2, .70, .65}, {3, .64, .56}, {4, .59, .50}, {5, .55, .46}, {6, .52, .42}, {7, .49, .39},
			{8, .47, .36}, {9, .44, .33}, {10, .42, .31}, {11, .39, .30}, {12, .37, .29}, {13, .35, .28},
			{14, .34, .28},
			{15, .33, .27}, {16, .31, .28}, {17, .30, .28}, {18, .29, .28}, {19, .27, .29}, {20, .26, .29},
			{90, .20, .20},
		},
		SpreadShocks: [7]float64{0.009, 0.011, 0.014, 0.025, 0.045, 0.075, 0.075},
		// Turnbull Table 20.
		Correlations: [4][4]float64{{1, 0, 0, 0}, {0, 1, 0.7, 0.7}, {0, 0.7, 1, 0.8}, {0, 0.7, 0.8, 1}},
		// Ours.
		InflationCorrelation: 0, LongevityCorrelation: 0.25,
		// EIOPA 17.
		NetAssetsWeight: 0.5, ProvisionWeight: 1, CashFlowWeight: 0.33,
		// The factors are all zero, as in the QIS (EIOPA 37). The edges are ours.
		FundingEdges: [3]float64{0.6, 0.8, 1},
		// Ours.
		LeastExposure: 0.1, RepaymentYears: 10, Credibility: credibility, BaseRate: baseRate,
		MatureDuration: matureDuration, ExposureInSurplus: exposureInSurplus, LeastClaim: leastClaim,
		Watch: WatchThresholds{NetAssetsFall: 0.25, EarningsFall: 0.25, FundingFall: 0.05, FundingJump: 0.25,
			SecuredDebtRise: 0.1, WeakEmployer: 0.025, FailureMultiple: 2, SizeMultiple: 5, YearApart: 300,
			YearlyWithin: 400},
	}
}

func (p *Parameters) period(s Strength, period Period) float64 {
	switch period {
	case ShortPeriod:
		return p.Periods[s-1][0]
	case LongPeriod:
		return p.Periods[s-1][2]
	default:
		return p.Periods[s-1][1]
	}
}

// rateShock is linear between the table's maturities and flat outside them.
func (p *Parameters) rateShock(year int) RateShock {
	t, before := float64(year), p.RateShocks[0]
	if t <= before.Maturity {
		return before
	}
	for _, after := range p.RateShocks[1:] {
		if t <= after.Maturity {
			w := (t - before.Maturity) / (after.Maturity - before.Maturity)
			return RateShock{t, before.Up + w*(after.Up-before.Up), before.Down + w*(after.Down-before.Down)}
		}
		before = after
	}
	return before
}

// leastDefault is the QIS probability for AAA. No rating is taken as safer.
const leastDefault = 0.00002

// migration gives the one-year chances of moving to AAA ... CCC and default:
// withdrawn ratings are dropped and each row is scaled to 1.
func (p *Parameters) migration() (rows [ratingCount][ratingCount + 1]float64) {
	for r := range rows {
		copy(rows[r][:], p.Transitions[r][:])
		rows[r][ratingCount] = max(rows[r][ratingCount], leastDefault)
		total := 0.0
		for _, chance := range rows[r] {
			total += chance
		}
		for to := range rows[r] {
			rows[r][to] /= total
		}
	}
	return rows
}
