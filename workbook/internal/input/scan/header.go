package scan

import (
	"slices"
	"strings"

	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Headings says what a table's headings mean.
type Headings struct {
	// Match reads one field's heading. above is the text over it in a header of two lines.
	Match func(above, text string) (position int, stated meaning.Unit, found bool)
	// Enough reports whether the columns found make a table.
	Enough func(*Table) bool
	// accounts, if set, are the labels whose headings may carry a year.
	Accounts meaning.Labels
}

// FindTable takes the first row that will do as a header, else the first column.
func FindTable(s *Sheet, h Headings) *Table {
	for _, across := range []bool{false, true} {
		lines := s.Rows()
		if across {
			lines = s.Columns()
		}
		for n := range lines {
			if t := TableAt(s, across, lines[n:], h); t != nil {
				return t
			}
		}
	}
	return nil
}

// TableAt is the table that the first of these lines heads, or nil.
func TableAt(s *Sheet, across bool, lines [][]xlsx.Cell, h Headings) *Table {
	t := &Table{Sheet: s, Across: across, Header: lines[0], Heading: lines[0], Lines: lines[1:]}
	for _, c := range t.Header {
		t.addColumn(h, "", c)
	}
	if deeper := t.withSecondLine(h); deeper != nil && h.Enough(deeper) {
		t = deeper
	}
	if h.Accounts != nil && len(t.Fields) > 0 {
		t.withYears(h.Accounts)
	}
	if !h.Enough(t) {
		return nil
	}
	t.takeUnitsLine()
	return t
}

func (t *Table) addColumn(h Headings, above string, c xlsx.Cell) bool {
	position, stated, found := h.Match(above, meaning.Shown(&c))
	if found {
		t.Fields = append(t.Fields, Column{Position: position, Header: c, Unit: stated.Or(t.unit)})
	}
	return found
}

// withSecondLine reads the next line as the lower half of the header. It gives
// nil unless that line is words which tell more than the first line alone.
func (t *Table) withSecondLine(h Headings) *Table {
	if len(t.Lines) == 0 || t.LineOf(t.Lines[0][0].Address) != t.LineOf(t.Header[0].Address)+1 ||
		slices.ContainsFunc(t.Lines[0], func(c xlsx.Cell) bool { return c.Kind != xlsx.Text }) ||
		(len(t.Fields) == 0 && (len(t.Header) < 2 || isRecord(t.Header))) {
		return nil
	}
	lower, telling := t.Lines[0], false
	both := &Table{Sheet: t.Sheet, Across: t.Across, Heading: slices.Concat(t.Header, lower),
		Lines: t.Lines[1:]}
	for _, c := range lower {
		above := t.covering(t.FieldOf(c.Address))
		if left := t.leftOf(t.FieldOf(c.Address)); above.Kind == xlsx.Blank && h.joins(left.Text, c.Text) {
			above = left // a CSV keeps no merged cells
		}
		position, _, known := h.Match("", above.Text)
		if both.addColumn(h, above.Text, c) {
			telling = telling || !known || both.Fields[len(both.Fields)-1].Position != position
		} else if known && t.End(above.Address) == above.Address {
			both.addColumn(h, "", xlsx.Cell{Address: c.Address, Kind: xlsx.Text, Text: above.Text})
		}
		both.Header = append(both.Header, c)
	}
	for _, c := range t.Header {
		if t.CellOf(lower, c.Address).Kind == xlsx.Blank {
			c.Address = t.CellOf(lower, c.Address).Address
			both.addColumn(h, "", c)
			both.Header = append(both.Header, c)
		}
	}
	if !telling || !meaning.OnlyWords(lower) {
		return nil
	}
	both.sortFields()
	return both
}

// isRecord holds for a line that is too full of figures to be a heading, and whose figures are not just 1, 2, 3.
func isRecord(line []xlsx.Cell) bool {
	figures := 0
	for k := range line {
		if x, isFigure := meaning.FigureIn(&line[k], meaning.Point); isFigure && x > float64(len(line)) &&
			meaning.AccountsYear(&line[k]) == 0 {
			figures++
		}
	}
	return 4*figures > len(line)
}

func (t *Table) sortFields() {
	slices.SortFunc(t.Header, t.byField)
	slices.SortFunc(t.Fields, func(a, b Column) int { return t.byField(a.Header, b.Header) })
}

// joins reports whether two texts make a label together that the second is not alone.
func (h Headings) joins(above, text string) bool {
	_, _, alone := h.Match("", text)
	_, _, together := h.Match("", above+" "+text)
	return together && !alone
}

// leftOf is the last heading before a field.
func (t *Table) leftOf(field int) (heading xlsx.Cell) {
	for _, c := range t.Header {
		if t.FieldOf(c.Address) < field {
			heading = c
		}
	}
	return heading
}

// covering is the heading over a field, which may be merged across several.
func (t *Table) covering(field int) xlsx.Cell {
	for _, c := range t.Header {
		if t.FieldOf(c.Address) <= field && field <= t.FieldOf(t.End(c.Address)) {
			return c
		}
	}
	return xlsx.Cell{}
}

// takeUnitsLine moves a line such as "£m, %" below the header into the header.
func (t *Table) takeUnitsLine() {
	if len(t.Lines) == 0 || slices.ContainsFunc(t.Lines[0], func(c xlsx.Cell) bool {
		k, _, isInput := FindInputLabel(t.CellOf(t.Header, c.Address).Text)
		return c.Kind != xlsx.Text || !meaning.IsUnitWord(c.Text) || strings.ContainsAny(c.Text, "123456789") ||
			(isInput && k >= 0 && !IsFigureInput(k)) // millions under Units is a value, and so is the rating A
	}) {
		return
	}
	for k := range t.Fields {
		c := &t.Fields[k]
		c.Unit = c.Unit.Or(meaning.UnitOf(t.CellOf(t.Lines[0], c.Header.Address).Text))
	}
	t.Heading, t.Lines = slices.Concat(t.Heading, t.Lines[0]), t.Lines[1:]
}

// dropRepeatedHeaders leaves out the header of each further page. One in another order is an error,
// since the lines below it would be read under the first.
func (r *Scanner) dropRepeatedHeaders(t *Table) {
	t.Lines = slices.DeleteFunc(t.Lines, func(line []xlsx.Cell) bool {
		same, moved := 0, 0
		for _, c := range t.Fields {
			at := slices.IndexFunc(line, func(cell xlsx.Cell) bool { return cell.Text == c.Header.Text })
			if at < 0 || c.Header.Text == "" {
				return false
			} else if t.FieldOf(line[at].Address) == t.FieldOf(c.Header.Address) {
				same++
			} else if t.CellOf(line, c.Header.Address).Text != c.Header.Text {
				moved++
			}
		}
		if moved > 0 && same+moved > 1 {
			r.Add(headerReordered, t.Where(line[0].Address))
		}
		t.Ledger.EnterAll(line)
		return true
	})
}
