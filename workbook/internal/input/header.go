package input

import (
	"slices"
	"strings"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// headings says what a table's headings mean.
type headings struct {
	// match reads one field's heading. above is the text over it in a header of two lines.
	match func(above, text string) (position int, stated unit, found bool)
	// enough reports whether the columns found make a table.
	enough func(*table) bool
}

// match reads a heading of two lines as one label, else by its lower line, else by its upper.
func (known labels) match(above, text string) (position int, stated unit, found bool) {
	if above == "" {
		return known.find(text)
	}
	position, stated, found = known.find(above + " " + text)
	if found {
		return position, stated, true
	}
	position, stated, found = known.find(text)
	if found && isUnitWord(above) {
		stated = stated.or(unitOf(above))
	}
	return position, stated, found
}

// findTable takes the first row that will do as a header, else the first column.
func findTable(s *inputSheet, h headings) *table {
	for _, across := range []bool{false, true} {
		lines := s.Rows()
		if across {
			lines = s.Columns()
		}
		for n := range lines {
			t := &table{inputSheet: s, across: across, header: lines[n], lines: lines[n+1:]}
			for _, c := range t.header {
				t.addColumn(h, "", c)
			}
			if deeper := t.withSecondLine(h); deeper != nil && h.enough(deeper) {
				t = deeper
			}
			if h.enough(t) {
				t.takeUnitsLine()
				t.lines = slices.DeleteFunc(t.lines, t.repeatsHeader)
				return t
			}
		}
	}
	return nil
}

func (t *table) addColumn(h headings, above string, c xlsx.Cell) bool {
	position, stated, found := h.match(above, Shown(&c))
	if found {
		t.columns = append(t.columns, column{position: position, header: c, unit: stated.or(t.unit)})
	}
	return found
}

// withSecondLine reads the next line as the lower half of the header. It gives
// nil unless that line is words which tell more than the first line alone.
func (t *table) withSecondLine(h headings) *table {
	if len(t.lines) == 0 || t.lineOf(t.lines[0][0].Address) != t.lineOf(t.header[0].Address)+1 ||
		slices.ContainsFunc(t.lines[0], func(c xlsx.Cell) bool { return c.Kind != xlsx.Text }) ||
		(len(t.header) < 2 && len(t.columns) == 0) {
		return nil
	}
	lower, telling := t.lines[0], false
	both := &table{inputSheet: t.inputSheet, across: t.across, lines: t.lines[1:]}
	for _, c := range lower {
		above := t.covering(t.fieldOf(c.Address))
		position, _, known := h.match("", above.Text)
		if both.addColumn(h, above.Text, c) {
			telling = telling || !known || both.columns[len(both.columns)-1].position != position
		} else if known && t.End(above.Address) == above.Address {
			both.addColumn(h, "", xlsx.Cell{Address: c.Address, Kind: xlsx.Text, Text: above.Text})
		}
		both.header = append(both.header, c)
	}
	for _, c := range t.header {
		if t.cell(lower, c.Address).Kind == xlsx.Blank {
			c.Address = t.cell(lower, c.Address).Address
			both.addColumn(h, "", c)
			both.header = append(both.header, c)
		}
	}
	if !telling || !onlyWords(lower) {
		return nil
	}
	slices.SortFunc(both.header, func(a, b xlsx.Cell) int { return t.fieldOf(a.Address) - t.fieldOf(b.Address) })
	slices.SortFunc(both.columns, func(a, b column) int {
		return t.fieldOf(a.header.Address) - t.fieldOf(b.header.Address)
	})
	return both
}

// covering is the heading over a field, which may be merged across several.
func (t *table) covering(field int) xlsx.Cell {
	for _, c := range t.header {
		if t.fieldOf(c.Address) <= field && field <= t.fieldOf(t.End(c.Address)) {
			return c
		}
	}
	return xlsx.Cell{}
}

// takeUnitsLine moves a line such as "£m, %" below the header into the header.
func (t *table) takeUnitsLine() {
	if len(t.lines) == 0 || slices.ContainsFunc(t.lines[0], func(c xlsx.Cell) bool {
		return c.Kind != xlsx.Text || !isUnitWord(c.Text) || strings.ContainsAny(c.Text, "123456789")
	}) {
		return
	}
	for k := range t.columns {
		c := &t.columns[k]
		c.unit = c.unit.or(unitOf(t.cell(t.lines[0], c.header.Address).Text))
	}
	t.lines = t.lines[1:]
}

func (t *table) repeatsHeader(line []xlsx.Cell) bool {
	return !slices.ContainsFunc(t.columns, func(c column) bool {
		return t.cell(line, c.header.Address).Text != c.header.Text
	})
}
