package scan

import (
	"slices"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// enterTable accounts for a table's header and for what stands under its known headings.
// Whoever then passes over one of its lines must say so, unless that line is decoration.
func (t *Table) enterTable() {
	for _, c := range t.Heading {
		if c.Kind == xlsx.Text || t.Find(t.Header, c.Address) != nil && t.Knows(t.Find(t.Header, c.Address).Address) {
			t.Ledger.Enter(c.Address)
		}
	}
	for _, line := range t.Lines {
		for k := range t.Fields {
			t.Ledger.Enter(t.Address(t.LineOf(line[0].Address), t.FieldOf(t.Fields[k].Header.Address)))
		}
	}
}

func (t *Table) enterField(header xlsx.Address) {
	for _, line := range t.Lines {
		t.Ledger.Enter(t.Address(t.LineOf(line[0].Address), t.FieldOf(header)))
	}
}

// TableJudge knows the shape of a sheet's tables, which all hold the same kind of record.
type TableJudge struct {
	*Scanner
	tables []*Table
	inputs []*valuation.Input
	// Fields are what stands in each field that has no heading.
	Fields map[int]*looseField
	// Names are the texts that a cell under no heading might be meant as.
	Names []string
}

// looseField sums up the open cells of one field, within the tables' lines.
type looseField struct {
	Cells int
	// counts is true while they go 1, 2, 3, as an index does.
	counts bool
	latest float64
}

// NewTableJudge takes one sheet's tables, which must not be none, and the inputs that head their columns.
func (r *Scanner) NewTableJudge(tables []*Table, inputs []*valuation.Input) *TableJudge {
	j := &TableJudge{Scanner: r, tables: tables, inputs: inputs, Fields: map[int]*looseField{}}
	for c := range tables[0].Ledger.open {
		t, line := j.lineAt(c.Address)
		if line == nil {
			continue
		}
		x, isNumber := meaning.FigureIn(c, r.Marks.All())
		f := j.Fields[t.FieldOf(c.Address)]
		if f == nil {
			f = &looseField{counts: true, latest: x - 1}
			j.Fields[t.FieldOf(c.Address)] = f
		}
		f.Cells, f.counts, f.latest = f.Cells+1, f.counts && isNumber && x == f.latest+1, x
	}
	return j
}

// CloseTables closes the ledger of a sheet of tables, which may be none.
func (r *Scanner) CloseTables(s *Sheet, tables []*Table, inputs []*valuation.Input) {
	switch {
	case s == nil:
	case len(tables) > 0:
		r.CloseLedger(s, r.NewTableJudge(tables, inputs).Judge)
	case !r.Mentions(s.Name):
		r.CloseLedger(s, FigureAside)
	}
}

// lineAt is the table nearest to a cell, and its line there. The line is nil outside the table.
func (j *TableJudge) lineAt(a xlsx.Address) (nearest *Table, line []xlsx.Cell) {
	nearest = j.tables[0]
	for _, t := range j.tables[1:] {
		corner := t.Header[0].Address
		stacked := t.LineOf(corner) != t.LineOf(nearest.Header[0].Address)
		if (stacked && t.LineOf(corner) <= t.LineOf(a)) || (!stacked && t.FieldOf(corner) <= t.FieldOf(a)) {
			nearest = t
		}
	}
	t := nearest
	if n, found := slices.BinarySearchFunc(t.Lines, t.LineOf(a), func(line []xlsx.Cell, at int) int {
		return t.LineOf(line[0].Address) - at
	}); found {
		line = t.Lines[n]
	}
	return t, line
}

// Judge tells a value that has slipped from under its heading from a remark or a working beside the table.
func (j *TableJudge) Judge(c *xlsx.Cell) Verdict {
	t, line := j.lineAt(c.Address)
	if line == nil {
		return j.judgeOutside(t, c)
	}
	at, loose := t.FieldOf(c.Address), j.Fields[t.FieldOf(c.Address)]
	first, last := t.FieldOf(t.Header[0].Address), t.FieldOf(t.Header[len(t.Header)-1].Address)
	switch {
	case j.dropsLabelled(t.Sheet, c):
		return missed
	case !meaning.HoldsFigure(c):
		return j.judgeWords(t, line, c)
	case at < first && loose.counts && loose.Cells > 1:
		return Decoration
	case c.Formula && !t.lacksWhatOthersHave(line): // the user's own workings
		return Aside
	case (at >= first-1 && at <= last+1) || len(t.Filled(line)) < len(t.Fields):
		return missed
	}
	return Aside
}

// judgeWords takes words for a remark, unless an input that the line lacks could have them as its value.
func (j *TableJudge) judgeWords(t *Table, line []xlsx.Cell, c *xlsx.Cell) Verdict {
	if slices.ContainsFunc(j.Names, func(name string) bool { return meaning.KeyOf(name) == meaning.KeyOf(c.Text) }) {
		return missed
	}
	filled := t.Filled(line)
	for k := 0; k < len(j.inputs) && len(filled) > 0; k++ {
		in, column := j.inputs[k], t.Column(k)
		if slices.Contains(filled, column) || in.Kind.Numeric() || !meaning.ReadsAs(in, c) {
			continue
		}
		everyLine := j.Fields[t.FieldOf(c.Address)].Cells >= max(2, len(t.Lines)/2)
		if in.Kind != valuation.TextKind || (column == nil && everyLine) || (column != nil && t.fillsMost(column)) {
			return missed
		}
	}
	return Decoration
}

// judgeOutside takes a cell among the titles. Several figures there, over known headings, look like a record.
func (j *TableJudge) judgeOutside(t *Table, c *xlsx.Cell) Verdict {
	if j.dropsLabelled(t.Sheet, c) {
		return missed
	}
	figures, misfits, under := 0, 0, false
	for _, column := range t.Fields {
		field := t.FieldOf(column.Header.Address)
		other := t.At(t.Address(t.LineOf(c.Address), field))
		if meaning.IsBlank(&other) {
			continue
		}
		if meaning.HoldsFigure(&other) {
			figures, under = figures+1, under || field == t.FieldOf(c.Address)
		}
		if k := column.Position; k >= 0 && k < len(j.inputs) && !meaning.ReadsAs(j.inputs[k], &other) {
			misfits++
		}
	}
	isJustAbove := t.LineOf(c.Address) == t.LineOf(t.Header[0].Address)-1
	// An accounting program starts its export with a line about itself, which fits none of the headings.
	if under && !c.Formula && misfits < 2 && ((figures > 1 && !isJustAbove) || figures == len(t.Fields)) {
		return missed
	}
	return FigureAside(c)
}

// dropsLabelled holds for the value beside an input's label, if the input is not given where labels are read.
func (j *TableJudge) dropsLabelled(s *Sheet, c *xlsx.Cell) bool {
	label := s.At(xlsx.Address{Row: c.Row, Column: c.Column - 1})
	k, _, known := FindInputLabel(label.Text)
	return known && k >= 0 && !j.Gives(k) && schema.Inputs[k].Kind != valuation.TextKind &&
		meaning.ReadsAs(schema.Inputs[k], c) && IsOtherThanDefault(k, c)
}

// lacksWhatOthersHave holds if the line is blank in a column that most lines fill, or has no figure at all.
func (t *Table) lacksWhatOthersHave(line []xlsx.Cell) bool {
	filled := t.Filled(line)
	for k := range t.Fields {
		if c := &t.Fields[k]; !slices.Contains(filled, c) && t.fillsMost(c) {
			return true
		}
	}
	return len(filled) == 1
}

// fillsMost reports whether at least half of the lines have something in a column.
func (t *Table) fillsMost(c *Column) bool {
	if c.fills == nil {
		c.fills = new(0)
		for _, line := range t.Lines {
			if !meaning.IsBlank(new(t.CellOf(line, c.Header.Address))) {
				*c.fills++
			}
		}
	}
	return 2**c.fills >= len(t.Lines)
}
