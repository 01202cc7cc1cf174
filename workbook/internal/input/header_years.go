package input

import (
	"slices"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// earlierYearColumn holds accounts for a year before the latest, which only the EBITDAs are read from.
const earlierYearColumn = -6

// withYears reads headings such as "EBITDA 2025", or "EBITDA" with a line of years above or below it.
// The latest year gives each amount, and the two before it the earlier EBITDAs.
func (t *table) withYears(known labels) {
	type dated struct {
		column
		year int
	}
	var all []dated
	below, hasYearsBelow := t.yearsBelow()
	var heading xlsx.Cell
	for _, c := range t.withFieldsOf(below) {
		if c.Kind != xlsx.Blank {
			heading = c
		}
		text, year := heading.Text, 0
		if under := t.cell(below, c.Address); hasYearsBelow && under.Kind != xlsx.Blank {
			year, _ = yearOfHeading(&under)
		} else if c.Kind != xlsx.Blank && !t.knows(c.Address) {
			text, year = cutYear(c.Text)
		}
		if k, stated, found := known.find(text); found && year != 0 && k >= 0 {
			c.Kind, c.Text = xlsx.Text, heading.Text
			all = append(all, dated{column{position: k, header: c, unit: stated.or(t.unit)}, year})
		}
	}
	if len(all) == 0 {
		return
	}
	if hasYearsBelow {
		t.heading, t.lines = slices.Concat(t.heading, below), t.lines[1:]
	}
	slices.SortStableFunc(all, func(a, b dated) int { return b.year - a.year })
	t.latest, t.header = yearHeading{year: all[0].year, at: t.at(all[0].header.Address)}, slices.Clone(t.header)
	earnings := []int{known.of(valuation.InEBITDA), known.of(valuation.InEBITDAPrevious),
		known.of(valuation.InEBITDATwoYears)}
	for _, d := range all {
		age := all[slices.IndexFunc(all, func(other dated) bool { return other.position == d.position })].year - d.year
		if d.position == earnings[0] && age < len(earnings) {
			d.position = earnings[age]
		} else if age > 0 {
			d.position = earlierYearColumn
		}
		at := d.header.Address
		t.columns = append(slices.DeleteFunc(t.columns, func(c column) bool { return c.header.Address == at }),
			d.column)
		t.header = append(slices.DeleteFunc(t.header, func(c xlsx.Cell) bool { return c.Address == at }), d.header)
	}
	t.sortFields()
}

// yearsBelow is the line under the header, if it holds years and nothing else but units.
func (t *table) yearsBelow() (line []xlsx.Cell, found bool) {
	if len(t.lines) == 0 || t.lineOf(t.lines[0][0].Address) != t.lineOf(t.header[0].Address)+1 {
		return t.header, false
	}
	years := 0
	for k := range t.lines[0] {
		if _, isYear := yearOfHeading(&t.lines[0][k]); isYear {
			years++
		} else if !isUnitCell(&t.lines[0][k]) {
			return t.header, false
		}
	}
	if years == 0 {
		return t.header, false
	}
	return t.lines[0], true
}

// withFieldsOf is the header, with a blank for each further field that a line fills.
func (t *table) withFieldsOf(line []xlsx.Cell) []xlsx.Cell {
	cells := slices.Clone(t.header)
	for _, c := range line {
		if above := t.cell(t.header, c.Address); above.Kind == xlsx.Blank {
			cells = append(cells, above)
		}
	}
	slices.SortFunc(cells, t.byField)
	return cells
}

// cutYear parts "EBITDA FY24" or "2024 EBITDA" into the label and the year, which is 0 if there is none.
func cutYear(text string) (label string, year int) {
	words := strings.Fields(strings.NewReplacer("_", " ", "(", " (", ")", ") ").Replace(text))
	for k, word := range words {
		if year, isYear := yearOfHeading(&xlsx.Cell{Kind: xlsx.Text, Text: strings.Trim(word, "()")}); isYear {
			return strings.Join(slices.Delete(words, k, k+1), " "), year
		}
	}
	return text, 0
}
