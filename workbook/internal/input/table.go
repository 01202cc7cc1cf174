package input

import (
	"cmp"
	"slices"
	"sort"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// table is a header and the lines after it. Lines are rows, or columns when the
// table runs across; "column" here means a field either way.
type table struct {
	*inputSheet
	across bool
	// header has a cell for each field, and heading all the cells of the header's one, two or three lines.
	header, heading []xlsx.Cell
	columns         []column
	lines           [][]xlsx.Cell
	// totalled is true if a column holds the sum of the benefits' parts, and doubted once it is found not to.
	totalled, doubted bool
	// surveyed is true of a register's cash flows, whose unknown headings are reported once for all funds.
	surveyed bool
	// latest is the latest year that heads a column of accounts, if any does.
	latest yearHeading
}

type column struct {
	// position is in the list of inputs.
	position int
	header   xlsx.Cell
	unit     unit
	// table is set on a fund's column of benefits.
	table *table
	// units are those of its amounts, if they may differ from the fund's.
	units valuation.Units
	// fills counts the lines that have something in it, once that is known.
	fills *int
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

func (t *table) address(line, field int) xlsx.Address {
	if t.across {
		return xlsx.Address{Row: field, Column: line}
	}
	return xlsx.Address{Row: line, Column: field}
}

// cell is a line's entry under a header.
func (t *table) cell(line []xlsx.Cell, header xlsx.Address) xlsx.Cell {
	if c := t.find(line, header); c != nil {
		return *c
	}
	return xlsx.Cell{Address: t.address(t.lineOf(line[0].Address), t.fieldOf(header))}
}

// find is the same cell in place, or nil if the line has none there.
func (t *table) find(line []xlsx.Cell, header xlsx.Address) *xlsx.Cell {
	field := t.fieldOf(header)
	n := sort.Search(len(line), func(n int) bool { return t.fieldOf(line[n].Address) >= field })
	if n < len(line) && t.fieldOf(line[n].Address) == field {
		return &line[n]
	}
	return nil
}

func (t *table) byField(a, b xlsx.Cell) int { return t.fieldOf(a.Address) - t.fieldOf(b.Address) }

// knows reports whether a heading is that of a known column.
func (t *table) knows(header xlsx.Address) bool {
	return slices.ContainsFunc(t.columns, func(c column) bool { return c.header.Address == header })
}

func (t *table) entry(line []xlsx.Cell, c *column) entry {
	return entry{sheet: t.Name, cell: t.cell(line, c.header.Address), unit: c.unit, units: c.units}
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

// survey reports doubled and unknown headers, and notes how numbers and dates are typed.
func (r *scanner) survey(t *table, inputs []*valuation.Input) {
	r.settle(t, inputs)
	t.enterTable()
	for k := range t.columns {
		c := &t.columns[k]
		if first := t.column(c.position); first != c && c.position >= 0 {
			r.refuseSecondColumn(t, c, first)
		}
		in := inputs[max(0, c.position)]
		switch {
		case c.position == yearColumn:
			in = &valuation.Input{Kind: valuation.DateKind}
		case c.position == partColumn || c.position == fundColumn || (c.position >= 0 && in.Kind.Numeric()):
			r.warnOfQualifier(t.at(c.header.Address), c.header.Text, in.Label)
		case c.position < 0 || in.Kind != valuation.DateKind:
			continue
		}
		for _, line := range t.lines {
			r.observe(in, new(t.cell(line, c.header.Address)))
		}
	}
	r.warnOfUnknownHeadings(t, inputs)
	if r.watched != nil {
		r.watched.table(t)
	}
}

// warnOfUnknownHeadings leaves any beyond the first few to the ledger.
func (r *scanner) warnOfUnknownHeadings(t *table, inputs []*valuation.Input) {
	unknown := 0
	for _, h := range t.header {
		if t.knows(h.Address) || unknown == mostUnknown || (h.Kind != xlsx.Text && !r.ofRegister) ||
			!slices.ContainsFunc(t.lines, func(line []xlsx.Cell) bool {
				return !isBlank(new(t.cell(line,
					h.Address)))
			}) {
			continue
		}
		unknown++
		t.enterField(h.Address)
		t.ledger.enter(h.Address)
		if label, slip := nearest(Shown(&h), inputs); r.headedByFunds && !slip {
			r.Add(identifierUnmatched, t.at(h.Address), say.Quoted("text", Shown(&h)))
		} else {
			r.Add(unknownHeading, t.at(h.Address), say.Quoted("text", Shown(&h)), say.QuotedLabel("label", label))
		}
	}
}

func (r *scanner) refuseSecondColumn(t *table, c, first *column) {
	r.Add(secondColumn, t.at(c.header.Address), say.Quoted("text", c.header.Text),
		say.Text("address", first.header.String()))
}

// checkHeaderUnits compares the units of the amount columns in use with the workbook's.
func (r *scanner) checkHeaderUnits(t *table, inputs []*valuation.Input) {
	for n := 0; n < len(t.Cells) && t.Cells[n].Row < t.header[0].Row; n++ {
		r.noteRemark(t.inputSheet, &t.Cells[n])
	}
	for k := range t.columns {
		c := &t.columns[k]
		if c.position == partColumn {
			r.checkUnit(say.Quotation(c.header.Text), t.at(c.header.Address), c.unit, cmp.Or(c.units, r.scheme.Units),
				true)
		} else if c.unit != (unit{}) && c.position >= 0 && inputs[c.position].Kind == valuation.AmountKind {
			r.checkUnit(labelOf(inputs[c.position]), t.at(c.header.Address), c.unit,
				cmp.Or(c.units, r.scheme.Units), true)
		}
	}
}

// isTotal recognises the label of a line that sums the others.
func isTotal(text string) bool {
	words := unitWords(text)
	return slices.ContainsFunc(words, isTotalWord) || keyOf(text) == "presentvalue"
}

func isTotalWord(word string) bool {
	return slices.Contains([]string{"total", "totals", "subtotal", "sum", "summe", "gesamt", "insgesamt", "totaal",
		"totale", "totalt",
		"somme", "summa", "suma", "razem", "yhteensä", "npv", "pv"}, word)
}

func (t *table) sameColumns(other *table) bool {
	return len(t.header) == len(other.header) && slices.EqualFunc(t.columns, other.columns, func(a, b column) bool {
		return a.position == b.position && a.unit == b.unit && a.header.Column == b.header.Column
	})
}

// A column's position is that of its input in a list. These of the cash flows are no inputs, but for the last.
const (
	// identifierColumn says which fund of a register a line is for.
	identifierColumn = -5
	// fundColumn holds the benefits of one fund of a register.
	fundColumn = -4
	// totalColumn sums the partColumns, which each hold one kind of member's benefits.
	totalColumn    = -3
	partColumn     = -2
	yearColumn     = -1
	benefitsColumn = 0
)
