package whatif

import (
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/valuation"
)

// steps are those of a comparison, in order. The table of inputs says which moves each input.
var steps = []meta.Step{
	meta.Rates, meta.Benefits, meta.Assets, meta.Earnings, meta.BalanceSheet, meta.Terms, meta.Rest,
}

func stepOf(in *valuation.Input) meta.Step { return meta.Get(in).Step }

// afterStep returns the case with one step's inputs as they are after.
func afterStep(step meta.Step, c, after *valuation.Case) *valuation.Case {
	switch step {
	case meta.Rest:
		return after
	case meta.Rates:
		same := !slices.ContainsFunc(differences(c, after), func(d Difference) bool {
			return d.step == meta.Rates || d.Input == valuation.InRevalue
		})
		if moved, err := c.OnRatesOf(after); !same && err == nil {
			return moved
		}
		return c
	default:
	}
	c = c.Clone()
	take(c, after, step)
	if step == meta.Benefits { // the first step only stood in for the rates
		take(c, after, meta.Rates)
		c.Curve = after.Curve
	}
	if step == meta.Terms {
		c.OtherSponsors = after.OtherSponsors
	}
	return c
}

// take copies one step's inputs from one case to another.
func take(to, from *valuation.Case, step meta.Step) {
	to.CashFlows = append(to.CashFlows, make([]valuation.CashFlow, max(0, len(from.CashFlows)-len(to.CashFlows)))...)
	for _, in := range slices.Concat(valuation.Inputs(), valuation.CashFlowInputs()) {
		if stepOf(in) != step {
			continue
		}
		if in.Scope != valuation.OfYear {
			in.Copy(to.Holder(), from.Holder())
			continue
		}
		for t := range to.CashFlows {
			in.Copy(valuation.Holder{Flow: &to.CashFlows[t]}, yearOf(from, t))
		}
	}
}

// yearOf is blank beyond the table.
func yearOf(c *valuation.Case, t int) valuation.Holder {
	if t < len(c.CashFlows) {
		return valuation.Holder{Flow: &c.CashFlows[t]}
	}
	return valuation.Holder{Flow: new(valuation.CashFlow)}
}
