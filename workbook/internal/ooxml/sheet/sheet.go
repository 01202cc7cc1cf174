// Package sheet holds a worksheet in memory and writes it as SpreadsheetML, with
// formulas that carry their values and charts that carry their points.
//
// Elements are written in the order of ECMA-376, which Excel enforces and
// LibreOffice does not.
package sheet

import (
	"slices"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Cell is a value, a style and perhaps the formula that gives the value.
type Cell struct {
	Kind    xlsx.Kind
	Style   Style
	Number  float64
	Text    string
	Formula string
}

// Number is a numeric cell.
func Number(x float64, s Style) Cell { return Cell{Kind: xlsx.Number, Number: x, Style: s} }

// Text is a cell of text, which is never taken for a formula.
func Text(text string, s Style) Cell {
	if text == "" {
		return Cell{Style: s}
	}
	return Cell{Kind: xlsx.Text, Text: text, Style: s}
}

type row struct {
	cells  []Cell
	height float64
	// spans gives the last column of each merged block, by its first.
	spans []span
}

type span struct{ first, last int }

// Sheet is a worksheet under construction.
type Sheet struct {
	Name   string
	Widths []float64
	// GroupedFrom is the first of the last columns, which a button folds away. With 0 there are none.
	GroupedFrom int
	Tab         Colour
	// FrozenRows and FrozenColumns stay in view. TitleRow is repeated on each printed page.
	FrozenRows, FrozenColumns, TitleRow int
	Landscape                           bool
	// PagesWide is the printed width; 0 means one page.
	PagesWide int
	// OnePage scales the sheet down if it would not fit on one.
	OnePage bool
	// Leads puts a new sheet in front of those of ours that follow it, and not at the end.
	Leads bool
	// PageWord stands before the number in the footer. Empty is "Page".
	PageWord string
	// Breaks are the rows after which a new page starts.
	Breaks []int
	// Filter is a table with its header, or the zero Ref.
	Filter     Ref
	Links      []Link
	Highlights []Highlight
	Charts     []Chart

	rows []row
	// table stands for the rows that are made only when they are written.
	table lazyTable
}

// lazyTable is some rows, as wide as the sheet, and the function that gives their cells.
type lazyTable struct {
	first, rows int
	cell        func(line, column int) Cell
}

func (t *lazyTable) has(row int) bool { return row >= t.first && row < t.first+t.rows }

// Table stands for rows that would take too much memory. The function counts lines and columns from 0, and must
// give the same cell each time. A sheet has one such table at most.
func (s *Sheet) Table(first, rows int, cell func(line, column int) Cell) {
	s.table = lazyTable{first, rows, cell}
	s.row(max(1, first+rows-1))
}

// filled is a row with its cells. Those of the table are made in the room given.
func (s *Sheet) filled(n int, room []Cell) row {
	r := s.rows[n-1]
	if s.table.has(n) {
		r.cells = room[:0]
		for column := range s.Widths {
			r.cells = append(r.cells, s.table.cell(n-s.table.first, column))
		}
	}
	return r
}

// AddLink leaves out a link beyond what Excel accepts on one sheet. Its cell keeps its text.
func (s *Sheet) AddLink(l Link) {
	const most = 65_000
	if len(s.Links) < most {
		s.Links = append(s.Links, l)
	}
}

// Link makes a cell lead to another cell, or else to a file.
type Link struct {
	From, To Ref
	// File is a URL, which may be relative to the workbook.
	File string
}

// Highlight recolours cells while a formula, written for the first of them, is true.
type Highlight struct {
	Cells     Ref
	When      string
	Ink, Fill Colour
}

// Name is a defined name.
type Name struct {
	Name string
	Cell Ref
}

func (s *Sheet) row(n int) *row {
	if missing := n - len(s.rows); missing > 0 {
		s.rows = slices.Grow(s.rows, max(missing, 64-len(s.rows)))[:n]
	}
	return &s.rows[n-1]
}

// Put sets a cell and returns a reference to it.
func (s *Sheet) Put(row, column int, c Cell) Ref {
	r := s.row(row)
	if column > cap(r.cells) {
		r.cells = append(make([]Cell, 0, max(column, 2*cap(r.cells), min(len(s.Widths), 48))), r.cells...)
	}
	r.cells = r.cells[:max(column, len(r.cells))]
	r.cells[column-1] = c
	return s.Ref(row, column)
}

// Span sets a cell that is merged across to the last column.
func (s *Sheet) Span(row, first, last int, c Cell) Ref {
	if r := s.row(row); r.cells == nil && c.Style.Border == NoBorder { // such a row seldom gets another cell
		r.cells = make([]Cell, 0, first)
	}
	if last > first {
		if c.Style.Border != NoBorder { // a border is drawn cell by cell
			for column := first + 1; column <= last; column++ {
				s.Put(row, column, Cell{Style: c.Style})
			}
		}
		r := s.row(row)
		r.spans = append(r.spans, span{first, last})
	}
	return s.Put(row, first, c)
}

// At returns a cell, which is blank if it was never set.
func (s *Sheet) At(a xlsx.Address) Cell {
	if s.table.has(a.Row) && a.Column <= len(s.Widths) {
		return s.table.cell(a.Row-s.table.first, a.Column-1)
	}
	if a.Row > len(s.rows) || a.Column > len(s.rows[a.Row-1].cells) {
		return Cell{}
	}
	return s.rows[a.Row-1].cells[a.Column-1]
}

// Each visits the filled cells in reading order.
func (s *Sheet) Each(visit func(xlsx.Address, *Cell)) {
	for r := range s.rows {
		cells := s.filled(r+1, nil).cells
		for c := range cells {
			if cell := &cells[c]; cell.Kind != xlsx.Blank {
				visit(xlsx.Address{Row: r + 1, Column: c + 1}, cell)
			}
		}
	}
}

// SetHeight fixes a row's height in points. Other rows are sized to their text.
func (s *Sheet) SetHeight(row int, points float64) { s.row(row).height = points }
