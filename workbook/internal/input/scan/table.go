package scan

import (
	"cmp"
	"slices"
	"sort"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Table is a header and the lines after it. Lines are rows, or columns when the
// table runs across; "column" here means a field either way.
type Table struct {
	*Sheet
	Across bool
	// Header has a cell for each field, and heading all the cells of the header's one, two or three lines.
	Header, Heading []xlsx.Cell
	Fields          []Column
	Lines           [][]xlsx.Cell
	// Totalled is true if a column holds the sum of the benefits' parts, and doubted once it is found not to.
	Totalled, Doubted bool
	// Surveyed is true of a register's cash flows, whose unknown headings are reported once for all funds.
	Surveyed bool
	// Latest is the latest year that heads a column of accounts, if any does.
	Latest yearHeading
}

// Column is a field with a known heading.
type Column struct {
	// Position is in the list of inputs.
	Position int
	Header   xlsx.Cell
	Unit     meaning.Unit
	// Table is set on a fund's column of benefits.
	Table *Table
	// Units are those of its amounts, if they may differ from the fund's.
	Units valuation.Units
	// period is the text that gave it a year, if any did.
	period string
	// fills counts the lines that have something in it, once that is known.
	fills *int
}

// LineOf and fieldOf are a cell's coordinates along and across the table.
func (t *Table) LineOf(a xlsx.Address) int {
	if t.Across {
		return a.Column
	}
	return a.Row
}

// FieldOf is the number of the field that a cell is in.
func (t *Table) FieldOf(a xlsx.Address) int {
	if t.Across {
		return a.Row
	}
	return a.Column
}

// Address is that of a field on a line.
func (t *Table) Address(line, field int) xlsx.Address {
	if t.Across {
		return xlsx.Address{Row: field, Column: line}
	}
	return xlsx.Address{Row: line, Column: field}
}

// CellOf is a line's entry under a header.
func (t *Table) CellOf(line []xlsx.Cell, header xlsx.Address) xlsx.Cell {
	if c := t.Find(line, header); c != nil {
		return *c
	}
	return xlsx.Cell{Address: t.Address(t.LineOf(line[0].Address), t.FieldOf(header))}
}

// Find is the same cell in place, or nil if the line has none there.
func (t *Table) Find(line []xlsx.Cell, header xlsx.Address) *xlsx.Cell {
	field := t.FieldOf(header)
	n := sort.Search(len(line), func(n int) bool { return t.FieldOf(line[n].Address) >= field })
	if n < len(line) && t.FieldOf(line[n].Address) == field {
		return &line[n]
	}
	return nil
}

func (t *Table) byField(a, b xlsx.Cell) int { return t.FieldOf(a.Address) - t.FieldOf(b.Address) }

// Knows reports whether a heading is that of a known column.
func (t *Table) Knows(header xlsx.Address) bool {
	return slices.ContainsFunc(t.Fields, func(c Column) bool { return c.Header.Address == header })
}

// Entry is a line's cell in a column, with the unit that the heading states.
func (t *Table) Entry(line []xlsx.Cell, c *Column) meaning.Field {
	return meaning.Field{Sheet: t.Name, Cell: t.CellOf(line, c.Header.Address), Unit: c.Unit, Units: c.Units}
}

// Column is the first column for a position, or nil.
func (t *Table) Column(position int) *Column {
	for k := range t.Fields {
		if t.Fields[k].Position == position {
			return &t.Fields[k]
		}
	}
	return nil
}

// Filled lists the columns in which a line has something.
func (t *Table) Filled(line []xlsx.Cell) (columns []*Column) {
	for k := range t.Fields {
		if c := t.CellOf(line, t.Fields[k].Header.Address); !meaning.IsBlank(&c) {
			columns = append(columns, &t.Fields[k])
		}
	}
	return columns
}

// Survey reports doubled and unknown headers, and notes how numbers and dates are typed.
func (r *Scanner) Survey(t *Table, inputs []*valuation.Input) {
	r.settle(t, inputs)
	r.settleEverydayHeadings(t, inputs)
	t.enterTable()
	for k := range t.Fields {
		c := &t.Fields[k]
		if first := t.Column(c.Position); first != c && c.Position >= 0 {
			r.RefuseSecondColumn(t, c, first)
		}
		in := inputs[max(0, c.Position)]
		r.Locale.ObserveLabel(c.Header.Text)
		switch {
		case c.Position == YearColumn:
			in = &valuation.Input{Kind: valuation.DateKind}
		case c.Position == PartColumn || c.Position == FundColumn || (c.Position >= 0 && in.Kind.Numeric()):
			if c.period != "" {
				r.reviewHeading(t.Where(c.Header.Address), c.period, in)
			}
			if c.period != c.Header.Text {
				r.reviewBrackets(qualified{in: in, text: c.Header.Text, at: t.Where(c.Header.Address)})
			}
		case c.Position < 0 || (in.Kind != valuation.DateKind && in != valuation.InCountry):
			continue
		}
		for _, line := range t.Lines {
			r.Observe(in, new(t.CellOf(line, c.Header.Address)))
		}
	}
	r.warnOfUnknownHeadings(t, inputs)
	if r.Watcher != nil {
		r.Watcher.table(t)
	}
}

// warnOfUnknownHeadings leaves any beyond the first few to the ledger.
func (r *Scanner) warnOfUnknownHeadings(t *Table, inputs []*valuation.Input) {
	unknown := 0
	for _, h := range t.Header {
		if t.Knows(h.Address) || unknown == MostUnknown || (h.Kind != xlsx.Text && !r.OfRegister) ||
			!slices.ContainsFunc(t.Lines, func(line []xlsx.Cell) bool {
				return !meaning.IsBlank(new(t.CellOf(line,
					h.Address)))
			}) {
			continue
		}
		unknown++
		t.enterField(h.Address)
		t.Ledger.Enter(h.Address)
		if label, slip := meaning.Nearest(meaning.Shown(&h), inputs); r.HeadedByFunds && !slip {
			r.Add(IdentifierUnmatched, t.Where(h.Address), say.Quoted("text", meaning.Shown(&h)))
		} else {
			r.Add(unknownHeading, t.Where(h.Address), say.Quoted("text", meaning.Shown(&h)),
				say.QuotedLabel("label", label))
		}
	}
}

// RefuseSecondColumn reports two columns for one input.
func (r *Scanner) RefuseSecondColumn(t *Table, c, first *Column) {
	r.Add(secondColumn, t.Where(c.Header.Address), say.Quoted("text", c.Header.Text),
		say.Text("address", first.Header.String()))
}

// CheckHeaderUnits compares the units of the amount columns in use with the workbook's.
func (r *Scanner) CheckHeaderUnits(t *Table, inputs []*valuation.Input) {
	for k := range t.Fields {
		c := &t.Fields[k]
		if c.Position == PartColumn {
			r.CheckUnit(say.Quotation(c.Header.Text), t.Where(c.Header.Address), c.Unit,
				cmp.Or(c.Units, r.Scheme.Units),
				true)
		} else if c.Unit != (meaning.Unit{}) && c.Position >= 0 && inputs[c.Position].Kind == valuation.AmountKind {
			r.CheckUnit(meaning.LabelOf(inputs[c.Position]), t.Where(c.Header.Address), c.Unit,
				cmp.Or(c.Units, r.Scheme.Units), true)
		}
	}
}

// IsTotal recognises the label of a line that sums the others.
func IsTotal(text string) bool {
	words := lexicon.Words(text)
	return lexicon.Total.In(words) || lexicon.PresentValue.Is(text)
}

// SameColumns holds if two headers put the same inputs in the same places.
func (t *Table) SameColumns(other *Table) bool {
	return len(t.Header) == len(other.Header) && slices.EqualFunc(t.Fields, other.Fields, func(a, b Column) bool {
		return a.Position == b.Position && a.Unit == b.Unit && a.Header.Column == b.Header.Column
	})
}

// A column's position is that of its input in a list. These of the cash flows are no inputs, but for the last.
const (
	// IdentifierColumn says which fund of a register a line is for.
	IdentifierColumn = -5
	// FundColumn holds the benefits of one fund of a register.
	FundColumn = -4
	// TotalColumn sums the partColumns, which each hold one kind of member's benefits.
	TotalColumn    = -3
	PartColumn     = -2
	YearColumn     = -1
	BenefitsColumn = 0
)
