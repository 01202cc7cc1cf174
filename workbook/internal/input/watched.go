package input

import (
	"slices"

	"sponsorbook/workbook/internal/xlsx"
)

// Watched is what the input cells held, so that the completed workbook can tell
// for itself when one has changed.
type Watched struct {
	Entries []WatchedEntry
	Blocks  []WatchedBlock
	Sheets  []WatchedSheet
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

// WatchedSheet counts the filled cells, which shows labels and lines added later.
type WatchedSheet struct {
	Name string
	// Last is the corner of the area counted, which starts at A1.
	Last   xlsx.Address
	Filled int
}

func (w *Watched) count(g *xlsx.Grid) {
	s := WatchedSheet{Name: g.Name, Filled: len(g.Cells)}
	for _, c := range g.Cells {
		s.Last = xlsx.Address{Row: max(s.Last.Row, c.Row), Column: max(s.Last.Column, c.Column)}
	}
	const room = 200
	s.Last = xlsx.Address{Row: min(xlsx.MaxRow, s.Last.Row+room), Column: min(xlsx.MaxColumn, s.Last.Column+room/10)}
	w.Sheets = append(w.Sheets, s)
}

// table watches a table's header and lines. A block ends at a long gap, and at a
// line that cannot be compared, such as a total that is an error.
func (w *Watched) table(t *table) {
	const longGap = 10
	var first, last int
	flush := func() {
		if first == 0 {
			return
		}
		block := WatchedBlock{Sheet: t.Name, Across: t.across}
		for _, c := range t.columns {
			strip := make([]xlsx.Cell, 0, last-first+1)
			for line := first; line <= last; line++ {
				at := xlsx.Address{Row: line, Column: c.header.Column}
				if t.across {
					at = xlsx.Address{Row: c.header.Row, Column: line}
				}
				strip = append(strip, t.At(at))
			}
			block.Strips = append(block.Strips, strip)
		}
		w.Blocks, first = append(w.Blocks, block), 0
	}
	for _, line := range slices.Concat([][]xlsx.Cell{t.header}, t.lines) {
		at := t.lineOf(line[0].Address)
		broken := slices.ContainsFunc(t.columns, func(c column) bool { return unusable(new(t.cell(line, c.header.Address))) != "" })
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
