package scan

import (
	"slices"

	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Watched is what the input cells held, so that the completed workbook can tell
// for itself when one has changed.
type Watched struct {
	Entries []WatchedEntry
	Blocks  []WatchedBlock
	Areas   []WatchedArea
}

// WatchedEntry is the cell beside a label.
type WatchedEntry struct {
	Label, Sheet string
	Cell         xlsx.Cell
}

// WatchedBlock is a run of a table's lines.
type WatchedBlock struct {
	Sheet string
	// Across is true if each strip is part of a row, not of a column.
	Across bool
	// Strips has one for each field that is read, all of one length and with their blanks.
	Strips [][]xlsx.Cell
}

// WatchedArea counts the filled cells where a new label, line or heading would go.
type WatchedArea struct {
	Sheet       string
	First, Last xlsx.Address
	Filled      int
}

// Room is how far beyond the last entry a new one is noticed.
const Room = 200

// count watches part of a row or a column. It leaves out the user's formulas: one
// that used our check would make a circular reference.
func (w *Watched) count(g *xlsx.Grid, first, last xlsx.Address) {
	last = xlsx.Address{Row: min(last.Row, xlsx.MaxRow), Column: min(last.Column, xlsx.MaxColumn)}
	area, down := WatchedArea{Sheet: g.Name, First: first}, first.Column == last.Column
	step := func(a xlsx.Address, by int) xlsx.Address {
		if down {
			return xlsx.Address{Row: a.Row + by, Column: a.Column}
		}
		return xlsx.Address{Row: a.Row, Column: a.Column + by}
	}
	end := func(at xlsx.Address) {
		area.Last = at
		if at.Row >= area.First.Row && at.Column >= area.First.Column {
			w.Areas = append(w.Areas, area)
		}
	}
	for _, c := range g.Cells {
		switch {
		case c.Row < first.Row || c.Row > last.Row || c.Column < first.Column || c.Column > last.Column:
		case c.Formula || c.Kind == xlsx.Error:
			end(step(c.Address, -1))
			area = WatchedArea{Sheet: g.Name, First: step(c.Address, 1)}
		default:
			area.Filled++
		}
	}
	end(last)
}

// labels watches each column that has labels in it.
func (w *Watched) labels(s *Sheet, found []Labelled) {
	var columns []int
	for _, l := range found {
		if !slices.Contains(columns, l.LabelAt.Column) {
			columns = append(columns, l.LabelAt.Column)
			w.count(s.Whole, xlsx.Address{Row: 1, Column: l.LabelAt.Column},
				xlsx.Address{Row: s.Cells[len(s.Cells)-1].Row + Room, Column: l.LabelAt.Column})
		}
	}
}

// edges watches for a heading added beside a table, and a line added below it.
func (w *Watched) edges(t *Table) {
	corner := t.Header[len(t.Header)-1].Address
	end := t.LineOf(corner)
	if len(t.Lines) > 0 {
		end = t.LineOf(t.Lines[len(t.Lines)-1][0].Address)
	}
	w.count(t.Whole, t.Address(t.LineOf(corner), t.FieldOf(corner)+1), t.Address(t.LineOf(corner),
		t.FieldOf(corner)+Room/10))
	for _, c := range t.Fields[:min(2, len(t.Fields))] { // a line may leave its first blank
		field := t.FieldOf(c.Header.Address)
		w.count(t.Whole, t.Address(end+1, field), t.Address(end+Room, field))
	}
}

// table watches a table's header and lines. A block ends at a long gap, and at a
// line that cannot be compared, such as a total that is an error.
func (w *Watched) table(t *Table) {
	const longGap = 10
	if len(t.Fields) == 0 {
		return
	}
	w.edges(t)
	var first, last int
	flush := func() {
		if first == 0 {
			return
		}
		block := WatchedBlock{Sheet: t.Name, Across: t.Across}
		for _, c := range t.Fields {
			strip := make([]xlsx.Cell, 0, last-first+1)
			for line := first; line <= last; line++ {
				strip = append(strip, t.Whole.At(t.Address(line, t.FieldOf(c.Header.Address))))
			}
			block.Strips = append(block.Strips, strip)
		}
		w.Blocks, first = append(w.Blocks, block), 0
	}
	for _, line := range slices.Concat([][]xlsx.Cell{t.Header}, t.Lines) {
		at := t.LineOf(line[0].Address)
		broken := slices.ContainsFunc(t.Fields, func(c Column) bool {
			return !meaning.Unusable(new(t.CellOf(line, c.Header.Address))).IsZero()
		})
		if broken || at > last+longGap {
			flush()
		}
		if !broken && first == 0 {
			first = at
		}
		last = at
	}
	flush()
}
