package collect

import (
	"fmt"
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/record"
)

// stress is one fund under one scenario. Its amounts are in millions.
type stress struct {
	scenario int
	// why says why it could not be stressed, if it could not.
	why                        string
	strength                   valuation.Strength
	shortfall, uncovered       float64
	security, loss, mitigation *float64
}

// takeStresses keeps the scenarios of --scenarios and of a register.
func (x *Exercise) takeStresses(e *entry, r *record.Record) {
	for k, o := range r.Scenarios {
		s := stress{scenario: x.scenarios.Position(r, k)}
		if s.scenario < 0 {
			continue
		}
		if o.Result == nil {
			s.why = o.Findings[len(o.Findings)-1].Message
			e.stresses = append(e.stresses, s)
			continue
		}
		s.strength, s.shortfall, s.uncovered = o.Result.Simplified.Pool.Strength,
			e.inMillions(o.Result.Position.Shortfall), e.inMillions(max(0, -o.Result.Headline.NetAssets))
		if m := o.Result.Members.Security; m != nil {
			s.security, s.loss = new(m.Ratio), new(e.inMillions(m.ExpectedLoss))
		}
		if o.Mitigation != nil {
			s.mitigation = new(e.inMillions(*o.Mitigation))
		}
		e.stresses = append(e.stresses, s)
	}
}

// under is nil if the fund was not given the scenario.
func (e *entry) under(scenario int) *stress {
	if k := slices.IndexFunc(e.stresses, func(s stress) bool { return s.scenario == scenario }); k >= 0 {
		return &e.stresses[k]
	}
	return nil
}

// pair is a total as valued and under a scenario, over the same funds.
type pair struct{ base, stressed float64 }

func (p *pair) add(base, stressed float64) { p.base, p.stressed = p.base+base, p.stressed+stressed }

// impact is what a scenario does to some funds.
type impact struct {
	stressed, leftOut, weaker, stronger, withLoss int
	shortfall, uncovered, loss                    pair
}

func impactOn(funds []*entry, scenario int) (i impact) {
	for _, e := range funds {
		s := e.under(scenario)
		if s == nil || s.why != "" {
			i.leftOut++
			continue
		}
		i.stressed++
		i.shortfall.add(e.shortfall, s.shortfall)
		i.uncovered.add(e.uncovered, s.uncovered)
		if e.loss != nil && s.loss != nil {
			i.withLoss++
			i.loss.add(*e.loss, *s.loss)
		}
		if s.strength > e.strength {
			i.weaker++
		} else if s.strength < e.strength {
			i.stronger++
		}
	}
	return i
}

func only(funds []*entry, keep func(*entry) bool) []*entry {
	return slices.DeleteFunc(slices.Clone(funds), func(e *entry) bool { return !keep(e) })
}

func (x *Exercise) inCurrency(code string) []*entry {
	return only(x.counted(), func(e *entry) bool { return e.scheme.Currency == code })
}

// stressSentence is about the scenario that adds most to what is uncovered.
func (x *Exercise) stressSentence(currency string) string {
	funds, name := x.inCurrency(currency), ""
	var worst impact
	for k := range x.scenarios.Names {
		i := impactOn(funds, k)
		if i.stressed > 0 && (name == "" || i.uncovered.stressed-i.uncovered.base > worst.uncovered.stressed-
			worst.uncovered.base) {
			worst, name = i, x.scenarios.Names[k]
		}
	}
	if name == "" {
		return ""
	}
	said := moneyInWords(currency, worst.uncovered.base, worst.uncovered.stressed)
	return fmt.Sprintf("The worst scenario for funds in %s is “%s”. Over the %s that it could be applied to, "+
		"it takes what is uncovered from %s to %s, and the sponsor is rated weaker in %d.",
		currency, name, layout.Plural(worst.stressed, "fund"), said[0], said[1], worst.weaker)
}
