package brief

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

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

// ScenarioTable has a row for the fund as valued and for each scenario.
func ScenarioTable(p *say.Printer, place result.Place, all []Scenario) [][]string {
	rows := [][]string{{p.Words(scenarioHeading)}}
	for _, s := range all {
		rows = append(rows, []string{s.Name})
	}
	for _, spot := range ScenarioColumns(place, all) {
		rows[0] = append(rows[0], p.Term("", spot.Heading))
		for k := range all {
			rows[1+k] = append(rows[1+k], cmp.Or(all[k].InWords(p, spot.Figure), Shown(p, spot.Figure, all[k].Fund)))
		}
	}
	return rows
}

// ScenarioColumns leaves out a figure that none of them has, and the floor unless it moves.
func ScenarioColumns(place result.Place, all []Scenario) []result.Spot {
	funds := make([]result.Fund, len(all))
	for k := range all {
		funds[k] = all[k].Fund
	}
	return slices.DeleteFunc(slices.Clone(place.Figures()), func(spot result.Spot) bool {
		return (spot.OnlyIfMoved && !spot.Moves(funds)) ||
			!slices.ContainsFunc(funds, func(f result.Fund) bool { return spot.Of(f).State != result.Absent })
	})
}

// InWords stands for a figure where a number would mislead, or there is none. Otherwise it is empty.
func (s *Scenario) InWords(p *say.Printer, f *result.Figure) string {
	switch {
	case f == result.Mitigation && s.Unmeasured:
		return p.Words(notMeasured)
	case f == result.Mitigation && s.planAlone:
		return "–"
	case f.Kind == result.WholeYears && f.Of(s.Fund).State == result.Null:
		return p.Words(neverLabel)
	}
	return ""
}

// Aligned lays a table out for a terminal. A heading is broken between words to fit its column.
func Aligned(rows [][]string) (lines []string) {
	const narrowest = 10
	widths, headings, height := make([]int, len(rows[0])), make([][]string, len(rows[0])), 0
	for k, heading := range rows[0] {
		widths[k] = narrowest
		for _, row := range rows[1:] {
			widths[k] = max(widths[k], utf8.RuneCountInString(row[k]))
		}
		for word := range strings.FieldsSeq(heading) {
			widths[k] = max(widths[k], utf8.RuneCountInString(word))
		}
		headings[k] = broken(heading, widths[k])
		height = max(height, len(headings[k]))
	}
	all := make([][]string, height)
	for n := range all {
		all[n] = make([]string, len(widths))
		for k, parts := range headings {
			if at := n - height + len(parts); at >= 0 {
				all[n][k] = parts[at]
			}
		}
	}
	for _, row := range append(all, rows[1:]...) {
		line := fmt.Sprintf("%-*s", widths[0], row[0])
		for k := 1; k < len(row); k++ {
			line += fmt.Sprintf("  %*s", widths[k], row[k])
		}
		lines = append(lines, strings.TrimRight(line, " "))
	}
	return lines
}

func broken(text string, width int) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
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
