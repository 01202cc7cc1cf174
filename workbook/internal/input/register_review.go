package input

import (
	"cmp"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// clearNones blanks Python's None, except under a choice where none is an answer.
func clearNones(t *scan.Table) {
	for _, column := range t.Fields {
		if column.Position >= 0 && slices.Contains(schema.Inputs[column.Position].Choices, "none") {
			continue
		}
		for _, line := range t.Lines {
			if c := t.Find(line, column.Header.Address); c != nil && c.Text == "None" {
				c.Trim("-", c.Text)
			}
		}
	}
}

// reviewBlankUnits catches a pivot table's layout, which gives Units and Currency only where they change.
// A blank there takes the default, which may not be what the row above says.
func (g *Register) reviewBlankUnits() {
	for _, in := range []*valuation.Input{valuation.InUnits, valuation.InCurrency} {
		if g.shared.Typed(in) {
			continue
		}
		usual, _ := schema.Default(in)
		var above xlsx.Cell
		for k := range g.funds {
			f := &g.funds[k]
			if c := f.input(in); !meaning.IsBlank(&c) {
				above = c
			} else if c.Row > 0 && above.Row > 0 && meaning.ChoiceIn(in, &above) != usual.Text {
				f.findings = append(f.findings, finding.New(unitsBlank, f.Where(c.Address),
					say.Label("label", in.Label),
					say.Choice("default", usual.Text), say.Quoted("above", meaning.Shown(&above))))
			}
		}
	}
}

// reviewMixedDates catches a column that a spreadsheet opened in the wrong order of day and month. It
// then leaves 12/31/2025 as text, and turns 7/1/2025 into the seventh of January.
func (g *Register) reviewMixedDates() {
	if g.shared.DateOrder != meaning.DayFirst && g.shared.DateOrder != meaning.MonthFirst {
		return
	}
	var swapped []*fundRow
	for k := range g.funds {
		c := g.funds[k].input(valuation.InValuationDate)
		day, isDay := g.shared.Book.Day(c.Number)
		switch {
		case c.Kind != xlsx.Number || !isDay || day.Day() == int(day.Month()):
		case day.Day() > 12:
			return
		default:
			swapped = append(swapped, &g.funds[k])
		}
	}
	for _, f := range swapped {
		f.findings = append(f.findings, finding.New(dateMayBeSwapped,
			f.Where(f.input(valuation.InValuationDate).Address)))
	}
}

// settleScenarioUnits gives the scenarios the rows' units, where no Units is shared and the rows agree on one.
func (g *Register) settleScenarioUnits() {
	r := g.shared
	var all []valuation.Units
	for k := 0; k < len(g.funds) && len(r.Scenarios) > 0; k++ {
		units := r.Case.Scheme.Units
		if c := g.funds[k].input(valuation.InUnits); !meaning.IsBlank(&c) {
			units = valuation.Units(meaning.ChoiceIn(valuation.InUnits, &c))
		} else if !r.Typed(valuation.InUnits) {
			stated, _ := r.statedByAll(g.entries(&g.funds[k]))
			units = cmp.Or(stated.Scale, units)
		}
		if units != "" && !slices.Contains(all, units) {
			all = append(all, units)
		}
	}
	for k := range r.Scenarios {
		s := &r.Scenarios[k]
		for n := range s.Lines {
			switch {
			case !s.inFundsOwnUnits(n):
			case len(all) == 1:
				s.denominations[n].units = all[0]
			default:
				r.Add(scenarioUnitsUnknown, s.Places[n])
			}
		}
		s.identity = s.Identity()
	}
}
