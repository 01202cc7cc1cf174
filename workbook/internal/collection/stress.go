package collection

import (
	"fmt"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/result"
)

// Stress is one fund under one scenario.
type Stress struct {
	Scenario int
	// Why says why it could not be stressed, if it could not.
	Why string
	// Figures are those of [result.StressedFunds].
	Figures
}

// takeStresses keeps the scenarios of --scenarios and of a register.
func (x *Collection) takeStresses(e *Filing, r *result.Record) {
	for k, o := range r.Scenarios {
		switch position := x.Scenarios.Position(r, k); {
		case position < 0:
		case o.Result == nil:
			e.Stresses = append(e.Stresses, Stress{Scenario: position, Why: o.Findings[len(o.Findings)-1].Message})
		default:
			e.Stresses = append(e.Stresses, Stress{Scenario: position,
				Figures: figuresOf(result.StressedFunds, result.Under(o))})
		}
	}
}

// Under is nil if the fund was not given the scenario.
func (e *Filing) Under(scenario int) *Stress {
	if k := slices.IndexFunc(e.Stresses, func(s Stress) bool { return s.Scenario == scenario }); k >= 0 {
		return &e.Stresses[k]
	}
	return nil
}

// Pair is a total as valued and under a scenario, over the funds that have the figure in both.
type Pair struct {
	Funds          int
	Base, Stressed float64
}

// Impact is what a scenario does to some funds.
type Impact struct {
	Stressed, LeftOut, Weaker, Stronger int
	// Totals is parallel to the figures of [result.StressTotals].
	Totals []Pair
}

// Total is that of one of those figures.
func (i *Impact) Total(f *result.Figure) Pair { return i.Totals[result.StressTotals.Position(f)] }

// ImpactOn sums one scenario over the funds that it could be applied to.
func ImpactOn(funds []*Filing, scenario int) Impact {
	i := Impact{Totals: make([]Pair, len(result.StressTotals.Figures()))}
	for _, e := range funds {
		s := e.Under(scenario)
		if s == nil || !s.Valued() {
			i.LeftOut++
			continue
		}
		i.Stressed++
		for k, spot := range result.StressTotals.Figures() {
			base, had := e.Get(spot.Figure)
			if stressed, has := s.Get(spot.Figure); had && has {
				i.Totals[k].Funds++
				i.Totals[k].Base += base
				i.Totals[k].Stressed += stressed
			}
		}
		if strength := valuation.Strength(s.Number(result.SponsorStrength)); strength > e.Strength() {
			i.Weaker++
		} else if strength < e.Strength() {
			i.Stronger++
		}
	}
	return i
}

// Only returns the funds that pass a test.
func Only(funds []*Filing, keep func(*Filing) bool) []*Filing {
	return slices.DeleteFunc(slices.Clone(funds), func(e *Filing) bool { return !keep(e) })
}

// InCurrency returns the counted funds of one currency.
func (x *Collection) InCurrency(code string) []*Filing {
	return Only(x.CountedFilings(), func(e *Filing) bool { return e.Currency == code })
}

// StressSentence is about the scenario that adds most to what is uncovered.
func (x *Collection) StressSentence(currency string) string {
	funds, name := x.InCurrency(currency), ""
	var worst Impact
	rise := func(i Impact) float64 { return i.Total(result.Uncovered).Stressed - i.Total(result.Uncovered).Base }
	for k := range x.Scenarios.Names {
		i := ImpactOn(funds, k)
		if i.Stressed > 0 && (name == "" || rise(i) > rise(worst)) {
			worst, name = i, x.Scenarios.Names[k]
		}
	}
	if name == "" {
		return ""
	}
	said := moneyInWords(currency, worst.Total(result.Uncovered).Base, worst.Total(result.Uncovered).Stressed)
	return fmt.Sprintf("The worst scenario for funds in %s is “%s”. Over the %s that it could be applied to, "+
		"it takes what is uncovered from %s to %s, and the sponsor is rated weaker in %d.",
		currency, name, say.Plural(worst.Stressed, "fund"), said[0], said[1], worst.Weaker)
}
