// Package simulation values a sponsor's contributions over risk-neutral paths
// of interest rates, asset returns and credit (Turnbull 2.6, Appendix B).
//
// Time moves in years, and every amount on a path is discounted to today along
// that path. Several funds run on the same random numbers. Two devices cut the
// variance: a path carries its chance of survival instead of a sampled default,
// and each value has control variates whose weights come from separate pilot paths.
package simulation

// Model is the set of funds to value and what they have in common.
type Model struct {
	Management
	Rates           Rates
	RiskyVolatility float64
	BondTerm        int
	BondCoupon      float64
	Recovery        float64
	// Refund returns what is left after the last benefit to a surviving sponsor.
	Refund bool
	// Limit caps each path's discounted payments; +Inf is no limit.
	Limit   float64
	Markets []Market
	Credits []Credit
	// Funds[0] must use the first market and credit. The diagnostics follow it.
	Funds    []Fund
	Forecast Forecast
}

// Management is how the fund is run (Turnbull 2.4; the formulas are ours).
type Management struct {
	// RiskyShares is by year from 1.
	RiskyShares []float64
	// Hedge, if set, is the share of the liabilities' surprises that the assets follow. Cash then replaces the bond.
	Hedge *float64
	// Cycle is the years between settings of the regular contribution, and Affordable, if set, its cap.
	Cycle      int
	Affordable *float64
	// BuyOut is the funding ratio at which a path ends; 0 is never.
	BuyOut float64
}

// Forecast runs the first fund again under real-world returns, with unlimited support.
type Forecast struct {
	Credit int
	// Premium is added to the risky asset's log return.
	Premium, Recovery float64
	// Buys is the share of their value in pensions that the assets buy from an insurer.
	Buys float64
	// Material is the loss to members above which it counts as one.
	Material float64
}

// Market is a discount curve and the year-end benefits valued on it. Both are
// indexed by year from 0, and the curve runs a bond's term beyond the benefits.
type Market struct {
	Discount, Benefits []float64
}

// ratings is the number of live rating states.
const ratings = 7

// Credit describes the sponsor.
type Credit struct {
	// Defaults[t] is the chance of default in year t, given survival so far.
	Defaults []float64
	// Correlation is between the credit shock and the risky asset's.
	Correlation float64
	// Migration, if set, holds the one-year chances from AAA ... CCC to the same
	// and default. Rating is the starting row.
	Migration *[ratings][ratings + 1]float64
	Rating    int
}

// Fund is one valuation.
type Fund struct {
	Market, Credit int
	Assets         float64
	// DeficitShare is the part of the deficit paid each year. At 0 the sponsor
	// pays only when the assets are exhausted.
	DeficitShare float64
	// Factor is the recognised share of the payments.
	Factor float64
}

func (m *Model) years() int { return len(m.Markets[0].Benefits) - 1 }

// Settings say how many paths to run, and on how many cores (0 is all).
type Settings struct {
	Paths    int
	Seed     uint64
	Workers  int
	Progress func(done, total int)
}

// Estimate is a mean over paths.
type Estimate struct {
	Value, StandardError float64
}

// Results is what a run finds.
type Results struct {
	// Values has one for each fund. Gap is the last of them less the first.
	Values []Estimate
	Gap    Estimate
	// Shift is the largest rate shift used.
	Shift           float64
	Trapped, Unpaid Estimate
	MeanTerm        float64
	Fan             [][5]float64
	Tests           []Test
	Outlook         Outlook
}

// Outlook is what the forecast finds.
type Outlook struct {
	// Loss is members' loss, Lost the chance of a material one, and BoughtOut that of a buy-out.
	Loss, Lost, BoughtOut Estimate
	// Fates and Fan are by year from 0.
	Fates []Fate
	Fan   [][5]float64
}

// Fate holds the chances that the fund has been bought out, or its sponsor has failed.
type Fate struct {
	BoughtOut, Failed float64
}

// Test sets a simulated mean against its known value.
type Test struct {
	Name      string
	Simulated Estimate
	Expected  float64
	Passed    bool
}
