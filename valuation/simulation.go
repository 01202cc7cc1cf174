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

	// Outcomes and ValueAtRisk are real-world figures.
	Outcomes    Outcomes
	ValueAtRisk ValueAtRisk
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

func (c *Case) simulate(ctx context.Context, valued *Result, w *stressedStates, who *sponsors, all []debtor,
	options Options) (*Simulation, error) {
	model, funds := c.simulationModel(w)
	c.addForecast(model, valued, w[Unstressed], who)
	out, err := simulation.Run(ctx, model, simulation.Settings{
		Paths: c.Simulation.Paths, Seed: uint64(c.Simulation.Seed), Workers: options.Workers,
		Progress: options.Progress,
	})
	if err != nil {
		return nil, err
	}
	r := &Simulation{
		Paths: c.Simulation.Paths, Seed: c.Simulation.Seed,
		ShareOfDeficit: Estimate(out.Values[Unstressed]), WhenExhausted: Estimate(out.Values[funds.otherRule]),
		RateShift: out.Shift, Bridge: c.bridge(&w[Unstressed], out, funds.independent),
		TrappedSurplus: Estimate(out.Trapped), MeanTerm: out.MeanTerm, Unpaid: Estimate(out.Unpaid), Fan: out.Fan,
		Outcomes: c.outcomes(model, &out.Outlook),
	}
	if c.Simulation.Rule == WhenExhausted {
		r.ShareOfDeficit, r.WhenExhausted = r.WhenExhausted, r.ShareOfDeficit
	}
	for _, test := range out.Tests {
		r.Tests = append(r.Tests, SimulationTest{test.Name, Estimate(test.Simulated), test.Expected, test.Passed})
	}
	var support [stressCount]float64
	for s, fund := range funds.stressed {
		support[s] = out.Values[fund].Value
	}
	r.Capital = c.capital(SimulationMethod, w, support, valued.CashFlow.Maximum.Total, all)
	r.ValueAtRisk, err = c.newYearAhead(valued, w, all).valueAtRisk(ctx)
	return r, err
}
func (c *Case) bridge(base *stressedState, out *simulation.Results, independentFund int) Bridge {
	p, independent := base.position, out.Values[independentFund]
	exposed := exposure(base.defaults, c.deficits(c.Simulation.Rule, p, p.Shortfall))
	b := Bridge{Deterministic: supportValue(base.recognised, p, exposed, c.Credit.Recovery),
		Simulated: Estimate(out.Values[Unstressed])}
	b.OptionValue = Estimate{independent.Value - b.Deterministic, independent.StandardError}
	b.WrongWay = Estimate{b.Simulated.Value - independent.Value, out.Gap.StandardError}
	b.Gap = (b.Simulated.Value - b.Deterministic) / p.TechnicalProvisions
	b.Adequate = math.Abs(b.Gap) <= 0.02
	return b
}
