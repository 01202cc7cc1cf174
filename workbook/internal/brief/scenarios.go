package brief

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Scenario is one line of the table of scenarios, and what to say of it.
type Scenario struct {
	Name       string
	Result     *valuation.Result
	Mitigation *float64
	// Advice says what it costs members, and what would put it right. It is empty for the base.
	Advice string
	// Cautions are those that the base does not have.
	Cautions []string
}

// scenarios lists the base, then each scenario that could be valued.
func (t *teller) scenarios(outcomes []*whatif.Outcome) []Scenario {
	base := t.r
	all := []Scenario{{Name: t.Words(asValued), Result: base}}
	for _, o := range outcomes {
		if o.Result == nil {
			continue
		}
		s := Scenario{Name: o.Name, Result: o.Result, Mitigation: o.Mitigation, Advice: t.advice(o) +
			t.forecastMoves(o.Result)}
		for _, f := range o.Result.Findings {
			if slices.Contains(cautionCodes, f.Code) && !slices.ContainsFunc(base.Findings,
				func(old valuation.Finding) bool { return old.Code == f.Code }) {
				s.Cautions = append(s.Cautions, t.Say(hidden.Get(f)))
			}
		}
		all = append(all, s)
	}
	if len(all) == 1 {
		return nil
	}
	return all
}

// moves says how a share changes, with a second decimal if it takes that to show it.
func moves(from, to float64) string {
	was, now := Percentage(say.English, from), Percentage(say.English, to)
	if was == now {
		was, now = valuation.Grouped(100*from, 2)+"%", valuation.Grouped(100*to, 2)+"%"
	}
	switch {
	case was == now:
		return "stays at " + Percentage(say.English, from)
	case to < from:
		return "falls from " + was + " to " + now
	}
	return "rises from " + was + " to " + now
}

func (t *teller) advice(o *whatif.Outcome) string {
	was, now := &t.r.Members, &o.Result.Members
	if was.Security == nil || now.Security == nil {
		return "What members would get if the sponsor failed today " + moves(was.Insolvency.Today,
			now.Insolvency.Today) +
			". Give a Duration or cash flows to see what would put it right."
	}
	text := "Members' security "
	if t.c.Protection.Coverage > 0 || o.Case.Protection.Coverage > 0 {
		text = "Leaving out the protection scheme, on which a sponsor may not lean, members' security "
	}
	text += moves(was.Security.WithoutProtection, now.Security.WithoutProtection) + ", and after a bad year it " +
		moves(was.AfterStress.WithoutProtection, now.AfterStress.WithoutProtection) + "."
	switch {
	case o.Mitigation == nil:
		return text + " No payment of up to ten times the provisions would restore it."
	case *o.Mitigation == 0:
		return text + " Nothing is needed to put it right."
	}
	return text + " To restore it, the fund needs " + t.shown(*o.Mitigation) + " in cash or contingent assets, from " +
		"outside the sponsor."
}

// forecastMoves is all that shows a change in how the fund is run, which security and the mitigation do not see.
func (t *teller) forecastMoves(r *valuation.Result) string {
	if t.r.Simulation == nil || r.Simulation == nil {
		return ""
	}
	was, now := &t.r.Simulation.Outcomes, &r.Simulation.Outcomes
	text := " Apart from that, in the simulation the chance of a loss " + moves(was.LossProbability.Value,
		now.LossProbability.Value)
	if was.BuyOutProbability != nil && now.BuyOutProbability != nil {
		text += ", and that of a buy-out " + moves(was.BuyOutProbability.Value, now.BuyOutProbability.Value)
	}
	return text + "."
}

// Changes says what a scenario's lines did to amounts and to market rates.
func Changes(s *valuation.Scheme, o *whatif.Outcome) string {
	var all []string
	for k, line := range o.Lines {
		if e := o.Effects[k]; line.Market == whatif.MarketRates {
			all = append(all, fmt.Sprintf("Market rates move by %+.2f points.", 100*line.Value.Number))
		} else if e.After != nil && line.Input.Kind == valuation.AmountKind {
			said := s.Say(cmp.Or(e.Before, &valuation.Entry{}).Number, e.After.Number)
			all = append(all, line.Label()+": from "+said[0]+" to "+said[1]+".")
		}
	}
	return strings.Join(all, " ")
}

// Changed says in a sentence what a comparison found. The scheme is the later one.
func Changed(s *valuation.Scheme, c *whatif.Comparison) string {
	largest := slices.MaxFunc(c.Steps, func(a, b whatif.Step) int {
		return cmp.Compare(math.Abs(a.Shortfall)+math.Abs(a.NetAssets), math.Abs(b.Shortfall)+math.Abs(b.NetAssets))
	})
	said := s.Say(c.Before.Shortfall, c.After.Shortfall, c.Before.NetAssets, c.After.NetAssets)
	text := fmt.Sprintf("The shortfall goes from %s to %s, and the fund's net assets with support from %s to %s.",
		said[0], said[1], said[2], said[3])
	if c.HasSecurity {
		text += " Members' security " + moves(c.Before.Security, c.After.Security) + "."
	}
	if largest.Shortfall != 0 || largest.NetAssets != 0 {
		text += " The largest step is " + largest.Name + "."
	} else if len(c.Differences) > 0 {
		text += " The inputs differ in " + say.Plural(len(c.Differences), "place") +
			", which may still matter in a bad " +
			"year or the simulation."
	}
	if c.Hedged && c.Steps[0].Shortfall != 0 {
		text += " The fund is hedged: what the hedge paid as rates moved is in the assets' step."
	}
	return text
}

// OrderMatters must stand beside the steps of a comparison.
const OrderMatters = "Each step moves one group of inputs, on top of those before it. The steps add up to the whole " +
	"change, but another order would split it differently."
