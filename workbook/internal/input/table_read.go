package input

import (
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// readLine stores a line's entries in the inputs, which are bound to one record.
func (r *reader) readLine(t *scan.Table, line []xlsx.Cell, inputs []*valuation.Input, h valuation.Holder,
	at valuation.Place,
	read func(*valuation.Input, *meaning.Field) (valuation.Entry, meaning.Reading)) {
	for k := range t.Fields {
		c := &t.Fields[k]
		if c.Position < 0 {
			continue
		}
		in, e := inputs[c.Position], t.Entry(line, c)
		v, o := read(in, &e)
		r.store(in, h, at, v, o)
	}
}

// lineIndex finds the cells of a table's records.
type lineIndex struct {
	*scan.Table
	// records has each record's line, or nil where a year has none.
	records [][]xlsx.Cell
}

// locate points at the start of the line if the input has no column. Records count from 1.
func (x *lineIndex) locate(record int, known meaning.Labels, input string) finding.Location {
	if record > len(x.records) || x.records[record-1] == nil {
		return finding.Location{}
	}
	c := &x.Fields[0]
	if position, found := known[meaning.KeyOf(input)]; found && x.Column(position) != nil {
		c = x.Column(position)
	}
	return x.Where(x.CellOf(x.records[record-1], c.Header.Address).Address)
}
