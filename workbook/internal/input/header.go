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
	// accounts, if set, are the labels whose headings may carry a year.
	accounts labels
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
			if t := tableAt(s, across, lines[n:], h); t != nil {
				return t
			}
		}
	}
	return nil
}

// tableAt is the table that the first of these lines heads, or nil.
func tableAt(s *inputSheet, across bool, lines [][]xlsx.Cell, h headings) *table {
	t := &table{inputSheet: s, across: across, header: lines[0], heading: lines[0], lines: lines[1:]}
	for _, c := range t.header {
		t.addColumn(h, "", c)
	}
	if deeper := t.withSecondLine(h); deeper != nil && h.enough(deeper) {
		t = deeper
	}
	if h.accounts != nil && len(t.columns) > 0 {
		t.withYears(h.accounts)
	}
	if !h.enough(t) {
		return nil
	}
	t.takeUnitsLine()
	return t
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
	both := &table{inputSheet: t.inputSheet, across: t.across, heading: slices.Concat(t.header, lower),
		lines: t.lines[1:]}
	for _, c := range lower {
		above := t.covering(t.fieldOf(c.Address))
		if left := t.leftOf(t.fieldOf(c.Address)); above.Kind == xlsx.Blank && h.joins(left.Text, c.Text) {
			above = left // a CSV keeps no merged cells
		}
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
	both.sortFields()
	return both
}

func (t *table) sortFields() {
	slices.SortFunc(t.header, t.byField)
	slices.SortFunc(t.columns, func(a, b column) int { return t.byField(a.header, b.header) })
}

// joins reports whether two texts make a label together that the second is not alone.
func (h headings) joins(above, text string) bool {
	_, _, alone := h.match("", text)
	_, _, together := h.match("", above+" "+text)
	return together && !alone
}

// leftOf is the last heading before a field.
func (t *table) leftOf(field int) (heading xlsx.Cell) {
	for _, c := range t.header {
		if t.fieldOf(c.Address) < field {
			heading = c
		}
	}
	return heading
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
		k, _, isInput := findInputLabel(t.cell(t.header, c.Address).Text)
		return c.Kind != xlsx.Text || !isUnitWord(c.Text) || strings.ContainsAny(c.Text, "123456789") ||
			(isInput && k >= 0 && !isFigureInput(k)) // millions under Units is a value, and so is the rating A
	}) {
		return
	}
	for k := range t.columns {
		c := &t.columns[k]
		c.unit = c.unit.or(unitOf(t.cell(t.lines[0], c.header.Address).Text))
	}
	t.heading, t.lines = slices.Concat(t.heading, t.lines[0]), t.lines[1:]
}

// dropRepeatedHeaders leaves out the header of each further page. One in another order is an error,
// since the lines below it would be read under the first.
func (r *scanner) dropRepeatedHeaders(t *table) {
	t.lines = slices.DeleteFunc(t.lines, func(line []xlsx.Cell) bool {
		same, moved := 0, 0
		for _, c := range t.columns {
			at := slices.IndexFunc(line, func(cell xlsx.Cell) bool { return cell.Text == c.header.Text })
			if at < 0 || c.header.Text == "" {
				return false
			} else if t.fieldOf(line[at].Address) == t.fieldOf(c.header.Address) {
				same++
			} else if t.cell(line, c.header.Address).Text != c.header.Text {
				moved++
			}
		}
		if moved > 0 && same+moved > 1 {
			r.Add(headerReordered, t.at(line[0].Address))
		}
		t.ledger.enterAll(line)
		return true
	})
}
