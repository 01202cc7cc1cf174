package input

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// readLine stores a line's entries in the inputs, which are bound to one record.
func (r *reader) readLine(t *table, line []xlsx.Cell, inputs []*valuation.Input, h valuation.Holder, at valuation.Place,
	read func(*valuation.Input, *entry) (valuation.Entry, outcome)) {
	for k := range t.columns {
		c := &t.columns[k]
		if c.position < 0 {
			continue
		}
		in, e := inputs[c.position], t.entry(line, c)
		v, o := read(in, &e)
		r.store(in, h, at, v, o)
	}
}

// lineIndex finds the cells of a table's records.
type lineIndex struct {
	*table
	// records has each record's line, or nil where a year has none.
	records [][]xlsx.Cell
}

// locate points at the start of the line if the input has no column. Records count from 1.
func (x *lineIndex) locate(record int, known labels, input string) finding.Location {
	if record > len(x.records) || x.records[record-1] == nil {
		return finding.Location{}
	}
	c := &x.columns[0]
	if position, found := known[keyOf(input)]; found && x.column(position) != nil {
		c = x.column(position)
	}
	return x.at(x.cell(x.records[record-1], c.header.Address).Address)
}
