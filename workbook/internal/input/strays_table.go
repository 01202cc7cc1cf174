package input

import (
	"slices"

	"sponsorbook/internal/inputs"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// enterTable accounts for a table's header and for what stands under its known headings.
// Whoever then passes over one of its lines must say so, unless that line is dressing.
func (t *table) enterTable() {
	for _, c := range t.heading {
		if c.Kind == xlsx.Text || t.find(t.header, c.Address) != nil && t.knows(t.find(t.header, c.Address).Address) {
			t.ledger.enter(c.Address)
		}
	}
	for k := range t.columns {
		t.enterField(t.columns[k].header.Address)
	}
}

func (t *table) enterField(header xlsx.Address) {
	for _, line := range t.lines {
		t.ledger.enter(t.address(t.lineOf(line[0].Address), t.fieldOf(header)))
	}
}

// tableJudge knows the shape of a sheet's tables, which all hold the same kind of record.
type tableJudge struct {
	*scanner
	tables []*table
	inputs []*valuation.Input
	// fields are what stands in each field that has no heading.
	fields map[int]*looseField
	// names are the texts that a cell under no heading might be meant as.
	names []string
}

// looseField sums up the open cells of one field, within the tables' lines.
type looseField struct {
	cells int
	// counts is true while they go 1, 2, 3, as an index does.
	counts bool
	latest float64
}

func (r *scanner) newTableJudge(tables []*table, inputs []*valuation.Input) *tableJudge {
	j := &tableJudge{scanner: r, tables: tables, inputs: inputs, fields: map[int]*looseField{}}
	for c := range tables[0].ledger.open {
		t, line := j.lineAt(c.Address)
		if line == nil {
			continue
		}
		x, isNumber := figureIn(c, r.marks.all())
		f := j.fields[t.fieldOf(c.Address)]
		if f == nil {
			f = &looseField{counts: true, latest: x - 1}
			j.fields[t.fieldOf(c.Address)] = f
		}
		f.cells, f.counts, f.latest = f.cells+1, f.counts && isNumber && x == f.latest+1, x
	}
	return j
}

// closeTables closes the ledger of a sheet of tables, which may be none.
func (r *scanner) closeTables(s *inputSheet, tables []*table, inputs []*valuation.Input) {
	switch {
	case s == nil:
	case len(tables) > 0:
		r.closeLedger(s, r.newTableJudge(tables, inputs).judge)
	case !r.Mentions(s.Name):
		r.closeLedger(s, figureAside)
	}
}

// lineAt is the table nearest to a cell, and its line there. The line is nil outside the table.
func (j *tableJudge) lineAt(a xlsx.Address) (nearest *table, line []xlsx.Cell) {
	nearest = j.tables[0]
	for _, t := range j.tables[1:] {
		corner := t.header[0].Address
		stacked := t.lineOf(corner) != t.lineOf(nearest.header[0].Address)
		if (stacked && t.lineOf(corner) <= t.lineOf(a)) || (!stacked && t.fieldOf(corner) <= t.fieldOf(a)) {
			nearest = t
		}
	}
	t := nearest
	if n, found := slices.BinarySearchFunc(t.lines, t.lineOf(a), func(line []xlsx.Cell, at int) int {
		return t.lineOf(line[0].Address) - at
	}); found {
		line = t.lines[n]
	}
	return t, line
}

func (j *tableJudge) judge(c *xlsx.Cell) verdict {
	t, line := j.lineAt(c.Address)
	if line == nil {
		return j.judgeOutside(t, c)
	}
	at, loose := t.fieldOf(c.Address), j.fields[t.fieldOf(c.Address)]
	first, last := t.fieldOf(t.header[0].Address), t.fieldOf(t.header[len(t.header)-1].Address)
	switch {
	case j.dropsLabelled(t.inputSheet, c):
		return missed
	case !holdsFigure(c):
		return j.judgeWords(t, line, c)
	case at < first && loose.counts && loose.cells > 1:
		return dressing
	case c.Formula && !t.lacksWhatOthersHave(line): // the user's own workings
		return aside
	case (at >= first-1 && at <= last+1) || len(t.filled(line)) < len(t.columns):
		return missed
	}
	return aside
}

// judgeWords takes words for a remark, unless an input that the line lacks could have them as its value.
func (j *tableJudge) judgeWords(t *table, line []xlsx.Cell, c *xlsx.Cell) verdict {
	if slices.ContainsFunc(j.names, func(name string) bool { return keyOf(name) == keyOf(c.Text) }) {
		return missed
	}
	filled := t.filled(line)
	for k := 0; k < len(j.inputs) && len(filled) > 0; k++ {
		in, column := j.inputs[k], t.column(k)
		if slices.Contains(filled, column) || in.Kind.Numeric() || !readsAs(in, c) {
			continue
		}
		everyLine := j.fields[t.fieldOf(c.Address)].cells >= max(2, len(t.lines)/2)
		if in.Kind != valuation.TextKind || (column == nil && everyLine) || (column != nil && t.fillsMost(column)) {
			return missed
		}
	}
	return dressing
}

// judgeOutside takes a cell among the titles. Several figures there, over known headings, look like a record.
func (j *tableJudge) judgeOutside(t *table, c *xlsx.Cell) verdict {
	if j.dropsLabelled(t.inputSheet, c) {
		return missed
	}
	figures, under := 0, false
	for k := range t.columns {
		field := t.fieldOf(t.columns[k].header.Address)
		if other := t.At(t.address(t.lineOf(c.Address), field)); !isBlank(&other) && holdsFigure(&other) {
			figures, under = figures+1, under || field == t.fieldOf(c.Address)
		}
	}
	if under && figures > 1 && !c.Formula && t.lineOf(c.Address) != t.lineOf(t.header[0].Address)-1 {
		return missed
	} else if under && figures == len(t.columns) && !c.Formula {
		return missed
	}
	return figureAside(c)
}

// dropsLabelled holds for the value beside an input's label, if the input is not given where labels are read.
func (j *tableJudge) dropsLabelled(s *inputSheet, c *xlsx.Cell) bool {
	label := s.At(xlsx.Address{Row: c.Row, Column: c.Column - 1})
	k, _, known := findInputLabel(label.Text)
	return known && k >= 0 && !j.gives(k) && inputs.All[k].Kind != valuation.TextKind &&
		readsAs(inputs.All[k], c) && isOtherThanDefault(k, c)
}

// lacksWhatOthersHave holds if the line is blank in a column that most lines fill, or has no figure at all.
func (t *table) lacksWhatOthersHave(line []xlsx.Cell) bool {
	filled := t.filled(line)
	for k := range t.columns {
		if c := &t.columns[k]; !slices.Contains(filled, c) && t.fillsMost(c) {
			return true
		}
	}
	return len(filled) == 1
}

// fillsMost reports whether at least half of the lines have something in a column.
func (t *table) fillsMost(c *column) bool {
	if c.fills == nil {
		c.fills = new(0)
		for _, line := range t.lines {
			if !isBlank(new(t.cell(line, c.header.Address))) {
				*c.fills++
			}
		}
	}
	return 2**c.fills >= len(t.lines)
}
