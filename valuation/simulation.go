package valuation

import (
	"context"
	"math"

	"sponsorbook/valuation/internal/simulation"
)

// Estimate is a simulated figure.
type Estimate struct {
	Value, StandardError float64
}

// Interval is the 95% confidence interval.
func (e Estimate) Interval() (low, high float64) {
	const quantile = 1.959963984540054
	return e.Value - quantile*e.StandardError, e.Value + quantile*e.StandardError
}

// Simulation is Turnbull's risk-neutral valuation (2.6, Appendix B).
type Simulation struct {
	Paths, Seed int
	// The value under each contribution rule, before the maximum support.
	WhenExhausted, ShareOfDeficit Estimate
	// RateShift is the largest shift that any curve needed.
	RateShift float64

	// The rest follow the chosen rule.

	Bridge Bridge
	// TrappedSurplus is what is left after the last benefit with the sponsor still there.
	TrappedSurplus Estimate
	// MeanTerm is the mean time of the sponsor's payments, weighted by value.
	MeanTerm float64
	// Unpaid is the risk-neutral chance that benefits are not paid in full.
	Unpaid Estimate
	// Fan holds the 5th, 25th, 50th, 75th and 95th percentiles of the funding
	// ratio, year 0 first.
	Fan     [][5]float64
	Tests   []SimulationTest
	Capital *Capital
}

// Bridge leads from the deterministic value on the same rule to the simulated one.
type Bridge struct {
	Deterministic float64
	// OptionValue is what volatility adds while default is independent of markets.
	OptionValue Estimate
	// WrongWay is the further change when the two are correlated.
	WrongWay  Estimate
	Simulated Estimate
	// Gap is the whole difference as a fraction of the provisions. The
	// deterministic method is Adequate when that is within 2% (ours).
	Gap      float64
	Adequate bool
}

// SimulationTest sets a simulated mean against its known value.
type SimulationTest struct {
	Name      string
	Simulated Estimate
	Expected  float64
	Passed    bool
}

func (s *SimulationSettings) rates() simulation.Rates {
	return simulation.Rates{
		ShortVolatility: s.ShortVolatility, LongVolatility: s.LongVolatility,
		ShortReversion: s.ShortReversion, LongReversion: s.LongReversion, Shift: s.RateShift,
	}
}

// The funds that are simulated: one for each stress, then these.
const (
	otherRuleFund = int(stressCount) + iota
	independentFund
)

func (c *Case) simulate(ctx context.Context, w *worlds, maximum float64, all []debtor,
	options Options) (*Simulation, error) {
	out, err := simulation.Run(ctx, c.simulationModel(w), simulation.Settings{
		Paths: c.Simulation.Paths, Seed: uint64(c.Simulation.Seed), Workers: options.Workers,
		Progress: options.Progress,
	})
	if err != nil {
		return nil, err
	}
	r := &Simulation{
		Paths: c.Simulation.Paths, Seed: c.Simulation.Seed,
		ShareOfDeficit: Estimate(out.Values[Unstressed]), WhenExhausted: Estimate(out.Values[otherRuleFund]),
		RateShift: out.Shift, Bridge: c.bridge(&w[Unstressed], out),
		TrappedSurplus: Estimate(out.Trapped), MeanTerm: out.MeanTerm, Unpaid: Estimate(out.Unpaid), Fan: out.Fan,
	}
	if c.Simulation.Rule == WhenExhausted {
		r.ShareOfDeficit, r.WhenExhausted = r.WhenExhausted, r.ShareOfDeficit
	}
	for _, test := range out.Tests {
		r.Tests = append(r.Tests, SimulationTest{test.Name, Estimate(test.Simulated), test.Expected, test.Passed})
	}
	var support [stressCount]float64
	for s := range support {
		support[s] = out.Values[s].Value
	}
	r.Capital = c.capital(SimulationMethod, w, support, maximum, all)
	return r, nil
}

func (c *Case) bridge(base *world, out *simulation.Outcome) Bridge {
	p, independent := base.position, out.Values[independentFund]
	exposed := exposure(base.defaults, c.deficits(c.Simulation.Rule, p, p.Shortfall))
	b := Bridge{Deterministic: supportValue(base.recognised, p, exposed, c.Credit.Recovery),
		Simulated: Estimate(out.Values[Unstressed])}
	b.OptionValue = Estimate{independent.Value - b.Deterministic, independent.StandardError}
	b.WrongWay = Estimate{b.Simulated.Value - independent.Value, out.Gaps[independentFund].StandardError}
	b.Gap = (b.Simulated.Value - b.Deterministic) / p.TechnicalProvisions
	b.Adequate = math.Abs(b.Gap) <= 0.02
	return b
}

// simulationModel shares a market or a credit model between the funds that a
// stress leaves alike, so that each is simulated once.
func (c *Case) simulationModel(w *worlds) *simulation.Model {
	m := &simulation.Model{
		Rates: c.Simulation.rates(), RiskyShare: c.Risk.RiskyShare, RiskyVolatility: c.Risk.RiskyVolatility,
		BondTerm: c.Risk.BondTerm, BondCoupon: c.Risk.BondCoupon,
		Recovery: c.Credit.Recovery, Refund: c.Simulation.SurplusRefunded, Limit: math.Inf(1),
	}
	if c.Support.Type == Limited {
		m.Limit = *c.Support.Limit
	}
	chosen, other := 1/float64(c.Recovery.SpreadingYears), 0.0
	if c.Simulation.Rule == WhenExhausted {
		chosen, other = other, chosen
	}
	for s := range stressCount {
		fund := simulation.Fund{Assets: w[s].position.Assets, DeficitShare: chosen, Factor: w[s].recognised}
		if c.Support.Type == Limited {
			fund.Factor = 1 // the limit caps each path instead
		}
		if s == Unstressed || s == RatesUp || s == RatesDown {
			fund.Market, m.Markets = len(m.Markets), append(m.Markets, marketOf(w[s].position))
		}
		if s == Unstressed || s == SponsorDowngraded || s == SpreadsWiden {
			fund.Credit, m.Credits = len(m.Credits), append(m.Credits, c.creditOf(&w[s]))
		}
		m.Funds = append(m.Funds, fund)
	}
	otherRule, independent := m.Funds[Unstressed], m.Funds[Unstressed]
	otherRule.DeficitShare = other
	independent.Credit, m.Credits = len(m.Credits), append(m.Credits,
		simulation.Credit{Defaults: w[Unstressed].defaults})
	m.Funds = append(m.Funds, otherRule, independent)
	return m
}

// marketOf carries each benefit to the end of its year, as V(t) / DF(t).
func marketOf(p *Position) simulation.Market {
	benefits := make([]float64, len(p.Years))
	for t, year := range p.Years {
		benefits[t] = year.Scaled / year.DiscountFactor
	}
	return simulation.Market{Discount: p.curve, Benefits: benefits}
}

func (c *Case) creditOf(w *world) simulation.Credit {
	credit := simulation.Credit{Defaults: w.defaults, Correlation: c.Risk.DefaultCorrelation}
	if (c.Credit.Basis == TransitionBasis || c.Credit.Basis == SpreadBasis) && w.rating != Defaulted {
		credit.Migration, credit.Rating = new(c.Parameters.migration()), int(w.rating-AAA)
	}
	return credit
}
