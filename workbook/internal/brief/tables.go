package brief

import (
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/result"
)

// The tables here are text, for the terminal and the page. Each has a header, and a label at the start of each row.

// StepTable is a comparison: the figures before, each step, and the figures after.
func StepTable(p *say.Printer, c *result.Comparison, decimals int) [][]string {
	rows := [][]string{{UnitName(&c.After.Return.Case.Scheme)}, {p.Words(beforeLabel)}}
	for _, step := range c.Steps {
		rows = append(rows, []string{say.Capitalised(p.Say(meta.Get(step)))})
	}
	rows = append(rows, []string{p.Words(afterLabel)})
	for _, m := range c.Followed() {
		rows[0] = append(rows[0], p.Term("", m.Heading))
		for k, x := range slices.Concat([]float64{m.Before}, m.Changes, []float64{m.After}) {
			shown := say.Fixed("", x, decimals)
			if m.Kind == result.Share {
				shown = say.Percent("", x, 2)
			}
			rows[1+k] = append(rows[1+k], p.Value(shown))
		}
	}
	return rows
}

// ScenarioTable has a row for the fund as valued and for each scenario. It leaves out a figure that none of them has.
func ScenarioTable(p *say.Printer, all []Scenario) [][]string {
	rows := [][]string{{p.Words(scenarioHeading)}}
	for _, s := range all {
		rows = append(rows, []string{s.Name})
	}
	for _, spot := range result.ScenarioBrief.Figures() {
		if !slices.ContainsFunc(all, func(s Scenario) bool { return spot.Of(s.Fund).State != result.Absent }) {
			continue
		}
		rows[0] = append(rows[0], p.Term("", spot.Heading))
		for k, s := range all {
			rows[1+k] = append(rows[1+k], Shown(p, spot.Figure, s.Fund))
		}
	}
	return rows
}

// Shown is a fund's figure as text, with its unit.
func Shown(p *say.Printer, f *result.Figure, fund result.Fund) string {
	switch v := f.Of(fund); {
	case v.State != result.Present:
		return "–"
	case f.Kind == result.Amount:
		return Money(p, v.Number, &fund.Case.Scheme)
	case f.Kind == result.Share || f.Kind == result.Rate:
		return Percentage(p, v.Number)
	default:
		return p.Value(say.Rough("", v.Number))
	}
}
