package input

import (
	"cmp"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/input/meaning"
)

// denomination is what an amount is counted in. A field is empty where nothing says, and the fund's own is meant.
type denomination struct {
	units    valuation.Units
	currency string
}

// denomination is as much of the workbook's own as was typed.
func (r *reader) denomination() (d denomination) {
	if r.Typed(valuation.InUnits) {
		d.units = r.Case.Scheme.Units
	}
	if r.Typed(valuation.InCurrency) {
		d.currency = r.Case.Scheme.Currency
	}
	return d
}

// isAmount holds for a line whose value is money.
func isAmount(line *whatif.Line) bool { return line.Kind() == valuation.AmountKind }

func (s *Scenario) inFundsOwnUnits(line int) bool {
	return isAmount(&s.Lines[line]) && s.denominations[line].units == ""
}

// forFund is a shared scenario with its amounts in one fund's units. Another currency is a warning.
func (r *reader) forFund(s Scenario) Scenario {
	scheme := &r.Case.Scheme
	s.identity, s.Lines = s.Identity(), slices.Clone(s.Lines)
	warned := r.Reported[valuation.InCurrency.Place()]
	for k, d := range s.denominations {
		line := &s.Lines[k]
		if !isAmount(line) {
			continue
		}
		line.Value.Number = scale.Convert(line.Value.Number, cmp.Or(d.units, scheme.Units), scheme.Units)
		if !warned && !(meaning.Unit{Currency: d.currency}).Suits(scheme.Currency) {
			warned = true
			r.Keep(s.findingAt(k, scenarioCurrency.With(say.Text("name", s.Name), say.Text("stated", d.currency),
				say.Text("currency", scheme.Currency))))
		}
	}
	return s
}

// Identity is the same for two scenarios that do the same, whatever their names and units.
func (s *Scenario) Identity() string {
	if s.identity != "" {
		return s.identity
	}
	var text []byte
	for k := range s.Lines {
		line := s.Lines[k]
		if units := s.denominations[k].units; isAmount(&line) && units != "" {
			line.Value.Number = scale.Convert(line.Value.Number, units, valuation.Ones)
		}
		text = appendLine(text, &line)
	}
	return string(text)
}

// LeavesUnitsOpen reports whether a scenario file or a setting has an amount that each fund takes in its own units.
func (a *Assumptions) LeavesUnitsOpen() bool {
	for k := 0; a.Scenarios != nil && k < len(a.Scenarios.Scenarios); k++ {
		for line := range a.Scenarios.Scenarios[k].Lines {
			if a.Scenarios.Scenarios[k].inFundsOwnUnits(line) {
				return true
			}
		}
	}
	return slices.ContainsFunc(a.Settings, func(s Setting) bool {
		x, _ := meaning.FigureIn(&s.entry.Cell, meaning.Point)
		return schema.Inputs[s.position].Kind == valuation.AmountKind && s.entry.Units == "" && x != 0
	})
}
