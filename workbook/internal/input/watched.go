package input

import (
	"slices"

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

// room is how far beyond the last entry a new one is noticed.
const room = 200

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
func (w *Watched) labels(s *inputSheet, found []labelled) {
	var columns []int
	for _, l := range found {
		if !slices.Contains(columns, l.labelAt.Column) {
			columns = append(columns, l.labelAt.Column)
			w.count(s.whole, xlsx.Address{Row: 1, Column: l.labelAt.Column},
				xlsx.Address{Row: s.Cells[len(s.Cells)-1].Row + room, Column: l.labelAt.Column})
		}
	}
}

// edges watches for a heading added beside a table, and a line added below it.
func (w *Watched) edges(t *table) {
	corner := t.header[len(t.header)-1].Address
	end := t.lineOf(corner)
	if len(t.lines) > 0 {
		end = t.lineOf(t.lines[len(t.lines)-1][0].Address)
	}
	w.count(t.whole, t.address(t.lineOf(corner), t.fieldOf(corner)+1), t.address(t.lineOf(corner),
		t.fieldOf(corner)+room/10))
	for _, c := range t.columns[:min(2, len(t.columns))] { // a line may leave its first blank
		field := t.fieldOf(c.header.Address)
		w.count(t.whole, t.address(end+1, field), t.address(end+room, field))
	}
}

// table watches a table's header and lines. A block ends at a long gap, and at a
// line that cannot be compared, such as a total that is an error.
func (w *Watched) table(t *table) {
	const longGap = 10
	if len(t.columns) == 0 {
		return
	}
	w.edges(t)
	var first, last int
	flush := func() {
		if first == 0 {
			return
		}
		block := WatchedBlock{Sheet: t.Name, Across: t.across}
		for _, c := range t.columns {
			strip := make([]xlsx.Cell, 0, last-first+1)
			for line := first; line <= last; line++ {
				strip = append(strip, t.whole.At(t.address(line, t.fieldOf(c.header.Address))))
			}
			block.Strips = append(block.Strips, strip)
		}
		w.Blocks, first = append(w.Blocks, block), 0
	}
	for _, line := range slices.Concat([][]xlsx.Cell{t.header}, t.lines) {
		at := t.lineOf(line[0].Address)
		broken := slices.ContainsFunc(t.columns, func(c column) bool {
			return !unusable(new(t.cell(line, c.header.Address))).IsZero()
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
