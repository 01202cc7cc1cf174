package input

import (
	"fmt"
	"slices"
	"strings"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/xlsx"
)

// table is a header and the lines after it. Lines are rows, or columns when the
// table runs across; "column" here means a field either way.
type table struct {
	*inputSheet
	across  bool
	header  []xlsx.Cell
	columns []column
	lines   [][]xlsx.Cell
}

type column struct {
	// position is in the list of inputs.
	position int
	header   xlsx.Cell
	unit     unit
}

// lineOf and fieldOf are a cell's coordinates along and across the table.
func (t *table) lineOf(a xlsx.Address) int {
	if t.across {
		return a.Column
	}
	return a.Row
}

func (t *table) fieldOf(a xlsx.Address) int {
	if t.across {
		return a.Row
	}
	return a.Column
}

// cell is a line's entry under a header.
func (t *table) cell(line []xlsx.Cell, header xlsx.Address) xlsx.Cell {
	at := xlsx.Address{Row: line[0].Row, Column: header.Column}
	if t.across {
		at = xlsx.Address{Row: header.Row, Column: line[0].Column}
	}
	if n, found := slices.BinarySearchFunc(line, t.fieldOf(at), func(c xlsx.Cell, field int) int { return t.fieldOf(c.Address) - field }); found {
		return line[n]
	}
	return xlsx.Cell{Address: at}
}

func (t *table) entry(line []xlsx.Cell, c *column) entry {
	return entry{t.Name, t.cell(line, c.header.Address), c.unit}
}

func (t *table) column(position int) *column {
	for k := range t.columns {
		if t.columns[k].position == position {
			return &t.columns[k]
		}
	}
	return nil
}

// filled lists the columns in which a line has something.
func (t *table) filled(line []xlsx.Cell) (columns []*column) {
	for k := range t.columns {
		if c := t.cell(line, t.columns[k].header.Address); !isBlank(&c) {
			columns = append(columns, &t.columns[k])
		}
	}
	return columns
}

// findTable takes the first row that will do as a header, else the first column.
func findTable(s *inputSheet, known labels, isHeader func(*table) bool) *table {
	for _, across := range []bool{false, true} {
		lines := s.Rows()
		if across {
			lines = s.Columns()
		}
		for n, line := range lines {
			t := &table{inputSheet: s, across: across, header: line, lines: lines[n+1:]}
			for _, c := range line {
				if position, stated, found := known.find(c.Text); found && c.Kind == xlsx.Text {
					t.columns = append(t.columns, column{position, c, stated.or(s.unit)})
				}
			}
			if isHeader(t) {
				t.takeUnitsLine()
				t.lines = slices.DeleteFunc(t.lines, t.repeatsHeader)
				return t
			}
		}
	}
	return nil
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
	return !slices.ContainsFunc(t.columns, func(c column) bool { return t.cell(line, c.header.Address).Text != c.header.Text })
}

// survey reports doubled and unknown headers, and notes how numbers are typed.
func (r *reader) survey(t *table, inputs []templates.Input) {
	hasValues := func(header xlsx.Address) bool {
		return slices.ContainsFunc(t.lines, func(line []xlsx.Cell) bool { return !isBlank(new(t.cell(line, header))) })
	}
	for k := range t.columns {
		c := &t.columns[k]
		if first := t.column(c.position); first != c && c.position >= 0 {
			r.fail(t.at(c.header.Address), fmt.Sprintf("%s heads a second column like %s. Remove or rename one, adding them up if both count.",
				quote(c.header.Text), first.header.Address))
		}
		if c.position >= 0 && inputs[c.position].Kind.Numeric() {
			r.warnOfQualifier(t.at(c.header.Address), c.header.Text, inputs[c.position].Label)
			for _, line := range t.lines {
				r.observe(new(t.cell(line, c.header.Address)))
			}
		}
	}
	unknown := 0
	for _, h := range t.header {
		known := slices.ContainsFunc(t.columns, func(c column) bool { return c.header.Address == h.Address })
		if !known && unknown < mostUnknown && h.Kind == xlsx.Text && hasValues(h.Address) {
			label, _ := nearest(h.Text, inputs)
			r.warn(t.at(h.Address), fmt.Sprintf("%s is not a known heading, so its values are not read. The nearest is %q.", quote(h.Text), label))
			unknown++
		}
	}
	r.Watched.table(t)
}

// checkHeaderUnits compares the units of the amount columns in use with the workbook's.
func (r *reader) checkHeaderUnits(t *table, inputs []templates.Input) {
	for n := 0; n < len(t.Cells) && t.Cells[n].Row < t.header[0].Row; n++ {
		r.noteRemark(t.inputSheet, &t.Cells[n])
	}
	for k := range t.columns {
		c := &t.columns[k]
		if c.unit != (unit{}) && c.position >= 0 && inputs[c.position].Kind == templates.Amount {
			r.checkUnit(inputs[c.position].Label, t.at(c.header.Address), c.unit, true)
		}
	}
}

// readLine stores a line's entries in the inputs, which are bound to one record.
func (r *reader) readLine(t *table, line []xlsx.Cell, inputs []templates.Input, at valuation.Place, read func(*templates.Input, *entry) (templates.Value, outcome)) {
	for k := range t.columns {
		c := &t.columns[k]
		if c.position < 0 {
			continue
		}
		in, e := &inputs[c.position], t.entry(line, c)
		v, o := read(in, &e)
		r.store(in, at, v, o)
	}
}

// lineIndex finds the cells of a table's records.
type lineIndex struct {
	*table
	// records has each record's line, or nil where a year has none.
	records [][]xlsx.Cell
}

// locate points at the start of the line if the input has no column. Records count from 1.
func (x *lineIndex) locate(record int, known labels, input string) Location {
	if record > len(x.records) || x.records[record-1] == nil {
		return Location{}
	}
	c := &x.columns[0]
	if position, found := known[keyOf(input)]; found && x.column(position) != nil {
		c = x.column(position)
	}
	return x.at(x.cell(x.records[record-1], c.header.Address).Address)
}

// isTotal recognises the label of a line that sums the others.
func isTotal(text string) bool {
	words := unitWords(text)
	return slices.ContainsFunc(words, func(word string) bool {
		return slices.Contains([]string{"total", "totals", "subtotal", "sum", "summe", "gesamt", "insgesamt", "totaal", "totale", "totalt",
			"somme", "summa", "suma", "razem", "yhteensä", "npv", "pv"}, word)
	}) || keyOf(text) == "presentvalue"
}
