package whatif

import (
	"cmp"
	"math"
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// reviewUnmeasured warns of each line that changes the sponsor, and that none of the members' figures sees. A
// trustee would otherwise read "no change" as "no harm".
func (o *Outcome) reviewUnmeasured(base *valuation.Case) {
	if failed := &o.Result.Members.Insolvency; failed.CostKnown && failed.Shortfall == 0 {
		return // the fund does not need its sponsor
	}
	var changing []int
	for k := range o.Lines {
		if o.changesSponsor(k) {
			changing = append(changing, k)
		}
	}
	// Each trial applies every line. So in a long scenario, the lines with one label are tried together.
	const fewLines = 20
	together := func(k, n int) bool {
		return n == k || (len(changing) > fewLines && o.Lines[n].Label() == o.Lines[k].Label() && o.changesSponsor(n))
	}
	var withAll *measures
	var tried []int
	for _, k := range changing {
		if slices.ContainsFunc(tried, func(earlier int) bool { return together(earlier, k) }) {
			continue
		}
		tried = append(tried, k)
		if withAll == nil {
			withAll = o.measure(o.Case)
		}
		// Two lines may each hide the other, so a line is also tried as the only one of its kind.
		others := func(n int) bool { return !together(k, n) && o.changesSponsor(n) }
		if withAll.same(o.without(base, func(n int) bool { return together(k, n) })) &&
			o.without(base, others).same(o.without(base, o.changesSponsor)) {
			o.noteUnmeasured(k)
		}
	}
}

// changesSponsor holds for a line that alters the principal sponsor's accounts, rating or contributions.
func (o *Outcome) changesSponsor(k int) bool {
	line, effect := &o.Lines[k], o.Effects[k]
	if line.AppliesTo != "" || effect.After == nil || same(effect.Before, effect.After) {
		return false
	}
	if line.Input == nil {
		return true
	}
	step := stepOf(line.Input)
	return (step == meta.Earnings || step == meta.BalanceSheet) && line.Input != valuation.InAffordableContribution &&
		line.Input != valuation.InDividendsPaid
}

// measures are the three figures that a mitigation restores, the plan's years, and as shares of the provisions
// the covenant tests' headroom and what the plan leaves unfunded.
type measures [6]float64

func (m *measures) same(other *measures) bool {
	return m != nil && other != nil && slices.EqualFunc(m[:], other[:],
		func(a, b float64) bool { return math.Abs(a-b) <= unmoved })
}

func (o *Outcome) measure(c *valuation.Case) *measures {
	trial := c.Trial(o.Result)
	today, afterStress := trial.Insolvency(0)
	plan, provisions := trial.PlanInForce(), o.Result.Position.TechnicalProvisions
	return &measures{today, afterStress, trial.Security(0), float64(*cmp.Or(plan.Years, new(-1))),
		trial.Headroom() / provisions, plan.Unfunded / provisions}
}

// without measures the scenario with some of the sponsor's lines left out. It is nil if that makes no case.
func (o *Outcome) without(base *valuation.Case, left func(line int) bool) *measures {
	rest := &Outcome{}
	for k, line := range o.Lines {
		if !left(k) && line.Market == "" {
			rest.Lines = append(rest.Lines, line)
		}
	}
	c, err := rest.apply(base.Clone())
	if err != nil {
		return nil
	}
	// The liabilities stay as the markets left them.
	c.Liabilities, c.Curve, c.Covenant.LowDependency = o.Case.Liabilities, o.Case.Curve, o.Case.Covenant.LowDependency
	c.Protection = o.Case.Protection
	c.CashFlows = append(c.CashFlows, make([]valuation.CashFlow, len(o.Case.CashFlows)-len(c.CashFlows))...)
	for t := range c.CashFlows {
		c.CashFlows[t].Benefits = o.Case.CashFlows[t].Benefits
	}
	return o.measure(c)
}

// noteUnmeasured names the input that would let the line count.
func (o *Outcome) noteUnmeasured(k int) {
	c, line := o.Case, &o.Lines[k]
	var remedy say.Message
	give := func(in *valuation.Input) say.Message { return giveInput.With(say.Label("label", in.Label)) }
	switch in := line.Input; {
	case o.Result.Position.Shortfall == 0 && !o.Result.Members.Insolvency.CostKnown:
		remedy = give(valuation.InWindUpCost)
	case in == valuation.InNetDebt || in == valuation.InInterestRateOnDebt:
		remedy = changeInterestToo.With()
	case in == valuation.InDeficitContributions: // the plan takes as long as it did
	case in == valuation.InEBITDAPrevious || in == valuation.InEBITDATwoYears:
		remedy = changeLatestToo.With()
	case in != nil && in.Group == valuation.InReliabilityPeriod.Group && o.Result.Covenant == nil:
		remedy = give(valuation.InReliabilityPeriod)
	case o.Result.Position.Years == nil:
		remedy = give(valuation.InDuration)
	case c.Support.StrengthOverride != 0:
		remedy = removeOverride.With()
	case in == valuation.InCreditRating && c.Credit.Basis != valuation.StrengthBasis:
		remedy = chooseCalibrated.With()
	case c.Support.TotalAssets == nil:
		remedy = give(valuation.InTotalAssets)
	case o.Result.Covenant == nil:
		remedy = give(valuation.InReliabilityPeriod)
	}
	o.Findings = append(o.Findings, Finding{k, findingOf(say.Join(notMeasured.With(say.Text("name", o.Name),
		say.Label("label", line.Label())), remedy))})
}
