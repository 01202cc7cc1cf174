package exercise

import (
	"fmt"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/record"
)

// Stress is one fund under one scenario. Its amounts are in millions.
type Stress struct {
	Scenario int
	// Why says why it could not be stressed, if it could not.
	Why                        string
	Strength                   valuation.Strength
	Shortfall, Uncovered       float64
	Security, Loss, Mitigation *float64
}

// takeStresses keeps the scenarios of --scenarios and of a register.
func (x *Exercise) takeStresses(e *Entry, r *record.Record) {
	for k, o := range r.Scenarios {
		s := Stress{Scenario: x.Scenarios.Position(r, k)}
		if s.Scenario < 0 {
			continue
		}
		if o.Result == nil {
			s.Why = o.Findings[len(o.Findings)-1].Message
			e.Stresses = append(e.Stresses, s)
			continue
		}
		s.Strength, s.Shortfall, s.Uncovered = o.Result.Simplified.Pool.Strength,
			e.inMillions(o.Result.Position.Shortfall), e.inMillions(max(0, -o.Result.Headline.NetAssets))
		if m := o.Result.Members.Security; m != nil {
			s.Security, s.Loss = new(m.Ratio), new(e.inMillions(m.ExpectedLoss))
		}
		if o.Mitigation != nil {
			s.Mitigation = new(e.inMillions(*o.Mitigation))
		}
		e.Stresses = append(e.Stresses, s)
	}
}

// Under is nil if the fund was not given the scenario.
func (e *Entry) Under(scenario int) *Stress {
	if k := slices.IndexFunc(e.Stresses, func(s Stress) bool { return s.Scenario == scenario }); k >= 0 {
		return &e.Stresses[k]
	}
	return nil
}

// Pair is a total as valued and under a scenario, over the same funds.
type Pair struct{ Base, Stressed float64 }

func (p *Pair) add(base, stressed float64) { p.Base, p.Stressed = p.Base+base, p.Stressed+stressed }

// Impact is what a scenario does to some funds.
type Impact struct {
	Stressed, LeftOut, Weaker, Stronger, WithLoss int
	Shortfall, Uncovered, Loss                    Pair
}

// ImpactOn sums one scenario over the funds that it could be applied to.
func ImpactOn(funds []*Entry, scenario int) (i Impact) {
	for _, e := range funds {
		s := e.Under(scenario)
		if s == nil || s.Why != "" {
			i.LeftOut++
			continue
		}
		i.Stressed++
		i.Shortfall.add(e.Shortfall, s.Shortfall)
		i.Uncovered.add(e.Uncovered, s.Uncovered)
		if e.Loss != nil && s.Loss != nil {
			i.WithLoss++
			i.Loss.add(*e.Loss, *s.Loss)
		}
		if s.Strength > e.Strength {
			i.Weaker++
		} else if s.Strength < e.Strength {
			i.Stronger++
		}
	}
	return i
}

// Only returns the funds that pass a test.
func Only(funds []*Entry, keep func(*Entry) bool) []*Entry {
	return slices.DeleteFunc(slices.Clone(funds), func(e *Entry) bool { return !keep(e) })
}

// InCurrency returns the counted funds of one currency.
func (x *Exercise) InCurrency(code string) []*Entry {
	return Only(x.CountedEntries(), func(e *Entry) bool { return e.Scheme.Currency == code })
}

// StressSentence is about the scenario that adds most to what is uncovered.
func (x *Exercise) StressSentence(currency string) string {
	funds, name := x.InCurrency(currency), ""
	var worst Impact
	for k := range x.Scenarios.Names {
		i := ImpactOn(funds, k)
		if i.Stressed > 0 && (name == "" || i.Uncovered.Stressed-i.Uncovered.Base > worst.Uncovered.Stressed-
			worst.Uncovered.Base) {
			worst, name = i, x.Scenarios.Names[k]
		}
	}
	if name == "" {
		return ""
	}
	said := moneyInWords(currency, worst.Uncovered.Base, worst.Uncovered.Stressed)
	return fmt.Sprintf("The worst scenario for funds in %s is “%s”. Over the %s that it could be applied to, "+
		"it takes what is uncovered from %s to %s, and the sponsor is rated weaker in %d.",
		currency, name, say.Plural(worst.Stressed, "fund"), said[0], said[1], worst.Weaker)
}
