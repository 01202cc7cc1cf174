package scan

import (
	"slices"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// earlierYearColumn holds accounts for a year before the latest, which only the EBITDAs are read from.
const earlierYearColumn = -6

// withYears reads headings such as "EBITDA 2025", or "EBITDA" with a line of years above or below it.
// The latest year gives each amount, and the two before it the earlier EBITDAs.
func (t *Table) withYears(known meaning.Labels) {
	type dated struct {
		Column
		year int
	}
	var all []dated
	below, hasYearsBelow := t.yearsBelow()
	var heading xlsx.Cell
	for _, c := range t.withFieldsOf(below) {
		if c.Kind != xlsx.Blank {
			heading = c
		}
		text, year, period := heading.Text, 0, c.Text
		if under := t.CellOf(below, c.Address); hasYearsBelow && under.Kind != xlsx.Blank {
			year, period = meaning.AccountsYear(&under), under.Text
		} else if c.Kind != xlsx.Blank && !t.Knows(c.Address) {
			text, year = cutYear(c.Text, known)
		}
		if k, stated, found := known.Find(text); found && year != 0 && k >= 0 {
			c.Kind, c.Text = xlsx.Text, heading.Text
			all = append(all, dated{Column{Position: k, Header: c, Unit: stated.Or(t.unit), period: period}, year})
		}
	}
	if len(all) == 0 {
		return
	}
	if hasYearsBelow {
		t.Heading, t.Lines = slices.Concat(t.Heading, below), t.Lines[1:]
	}
	years := make([]*int, len(all))
	for k := range all {
		years[k] = &all[k].year
	}
	placeYears(years)
	slices.SortStableFunc(all, func(a, b dated) int { return b.year - a.year })
	t.Latest, t.Header = yearHeading{year: all[0].year, At: t.Where(all[0].Header.Address)}, slices.Clone(t.Header)
	earnings := []int{known.Of(valuation.InEBITDA), known.Of(valuation.InEBITDAPrevious),
		known.Of(valuation.InEBITDATwoYears)}
	for _, d := range all {
		age := all[slices.IndexFunc(all, func(other dated) bool { return other.Position == d.Position })].year - d.year
		if d.Position == earnings[0] && age < len(earnings) {
			d.Position = earnings[age]
		} else if age > 0 {
			d.Position = earlierYearColumn
		}
		at := d.Header.Address
		t.Fields = append(slices.DeleteFunc(t.Fields, func(c Column) bool { return c.Header.Address == at }),
			d.Column)
		t.Header = append(slices.DeleteFunc(t.Header, func(c xlsx.Cell) bool { return c.Address == at }), d.Header)
	}
	t.sortFields()
}

// yearsBelow is the line under the header, if it holds years and nothing else but units.
func (t *Table) yearsBelow() (line []xlsx.Cell, found bool) {
	if len(t.Lines) == 0 || t.LineOf(t.Lines[0][0].Address) != t.LineOf(t.Header[0].Address)+1 {
		return t.Header, false
	}
	years := 0
	for k := range t.Lines[0] {
		if meaning.AccountsYear(&t.Lines[0][k]) != 0 {
			years++
		} else if !meaning.IsUnitCell(&t.Lines[0][k]) {
			return t.Header, false
		}
	}
	if years == 0 {
		return t.Header, false
	}
	return t.Lines[0], true
}

// withFieldsOf is the header, with a blank for each further field that a line fills.
func (t *Table) withFieldsOf(line []xlsx.Cell) []xlsx.Cell {
	cells := slices.Clone(t.Header)
	for _, c := range line {
		if above := t.CellOf(t.Header, c.Address); above.Kind == xlsx.Blank {
			cells = append(cells, above)
		}
	}
	slices.SortFunc(cells, t.byField)
	return cells
}

// cutYear parts "EBITDA GJ 2024" or "2024 EBITDA" into the label and the year, which is 0 if there is none.
// "Prior year" is left alone, since nothing says which column it is prior to.
func cutYear(text string, known meaning.Labels) (label string, year int) {
	const mostWords = 12
	words := strings.Fields(strings.NewReplacer("_", " ", "(", " (", ")", ") ").Replace(text))
	if len(words) > mostWords || !strings.ContainsAny(text, "0123456789") {
		return text, 0
	}
	for length := 1; length < len(words); length++ {
		for k := 0; k+length <= len(words); k++ {
			part := strings.Trim(strings.Join(words[k:k+length], " "), "()")
			year = meaning.AccountsYear(&xlsx.Cell{Kind: xlsx.Text, Text: part})
			label = strings.Join(slices.Concat(words[:k], words[k+length:]), " ")
			if year > meaning.LastYear && known.Has(label) {
				return label, year
			}
		}
	}
	return text, 0
}
