package valuation

import (
	"context"
	"math"
)

// Result is a valuation with its workings.
type Result struct {
	Position   Position
	Simplified Simplified
	// CashFlow and Capital need cash flows; ClosedForm needs them or a duration.
	CashFlow   *CashFlowValue
	ClosedForm *ClosedForm
	Capital    *Capital
	Simulation *Simulation
	// BalanceSheets has one for each method that ran. Headline is the chosen one.
	BalanceSheets []BalanceSheet
	Headline      BalanceSheet
	Affordability []Affordability
	Members       Members
	Plan          Plan
	// Covenant needs a reliability period.
	Covenant *Covenant
	// Findings are warnings and notes.
	Findings []Finding
}

// Options say how a valuation is run. They never change a figure.
type Options struct {
	// Workers is the number of cores to use; 0 means all.
	Workers int
	// Progress, if set, is told of the paths done so far.
	Progress func(done, total int)
	// Typed, if set, says which inputs the user gave, for the notes on those that play
	// no part. Otherwise they are the ones that differ from their defaults.
	Typed func(*Input) bool
	// MainFigures leaves out what a stress test has no use for, and so takes about half the time: the
	// sensitivities, cliffs, cross-checks, grid, closed forms, inflation and longevity charges, and findings.
	MainFigures bool
	// WithoutGrid leaves out only the grid and the closed forms, on which no finding and no other figure rests.
	WithoutGrid bool
}

// Value runs every method that the case's inputs allow. The error is a
// [Refusal], or the context's if that ends a simulation.
func Value(ctx context.Context, c *Case, options Options) (*Result, error) {
	c, position, err := c.prepared()
	if err != nil {
		return nil, err
	}
	r := &Result{Position: *position}
	p := &r.Position
	who := c.sponsors(p)
	r.Simplified = c.simplified(who, p)
	stages := &r.Simplified.Stages
	all := c.debtors(c.Credit.Basis, who, stages, p)
	r.Plan = c.planInForce(p, &who.pool.accounts, c.discountFactors(p))
	grossSCR := c.Support.GrossSCR
	var w *stressedStates
	if p.Years != nil {
		w = c.stressed(p, all, stages.Pool.Strength, !options.MainFigures)
		r.CashFlow = c.cashFlow(p, stages, w[Unstressed].defaults)
		r.Capital = c.capital(CashFlowMethod, w, c.deterministicSupport(w), r.CashFlow.Maximum.Total, all)
		r.Covenant = c.covenant(r)
		if grossSCR == nil {
			grossSCR = &r.Capital.GrossSCR
		}
	}
	if grossSCR != nil {
		r.Simplified.LossAbsorbing = c.lossAbsorbing(who, p, stages, *grossSCR)
	}
	r.Members = c.members(p, who, stages, grossSCR)
	r.Plan.ask(&r.Members, r.Covenant)
	if !options.MainFigures {
		c.addDetail(r, who, all, !options.WithoutGrid)
	}
	if w != nil && c.simulates() {
		if r.Simulation, err = c.simulate(ctx, r, w, who, all, options); err != nil {
			return nil, err
		}
	}
	c.balanceSheets(r)
	if !r.finite() {
		return nil, Refusal{findingAt(Place{}, overflow.With())}
	}
	r.Affordability = affordability(&stages.Pool.Accounts, r.Headline.SponsorSupport, stages.Contribution)
	if !options.MainFigures {
		r.Findings = c.review(r, options.Typed)
	}
	return r, nil
}

// addDetail works out the figures that no other one rests on.
func (c *Case) addDetail(r *Result, who *sponsors, all []debtor, withGrid bool) {
	p, s := &r.Position, &r.Simplified
	s.Sensitivities, s.Cliffs, s.CrossChecks = c.sensitivities(who, p), c.cliffs(who, c.scenario(p), &s.liable[0]),
		c.crossChecks(&s.Stages)
	if withGrid && p.Duration > 0 {
		r.ClosedForm = c.closedForm(p, all)
	}
	if withGrid && r.CashFlow != nil {
		r.CashFlow.Grid = c.grid(p, who, &s.Stages, r.CashFlow.Years[0].Deficit)
	}
}

// finite reports whether the figures that the others lead to are all numbers.
func (r *Result) finite() bool {
	sum := r.Position.FundingRatio + r.Position.Scale + r.Members.Adjusted.IncomeCover + r.Members.Adjusted.AssetCover
	for _, sheet := range r.BalanceSheets {
		sum += sheet.NetAssets
	}
	if r.Capital != nil {
		sum += r.Capital.SCR
	}
	return !math.IsNaN(sum) && !math.IsInf(sum, 0)
}
