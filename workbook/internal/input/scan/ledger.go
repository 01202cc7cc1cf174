package scan

import (
	"cmp"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Ledger records which of a sheet's filled cells are accounted for: read, known to be decoration, or
// named in a finding. Whatever is still open when the reading ends is judged by [reader.closeLedger].
type Ledger struct {
	// cells are the whole sheet's, in reading order, and entered is parallel to them.
	cells   []xlsx.Cell
	entered []bool
	// next follows the last one entered, and is the likeliest to come next.
	next int
}

// NewLedger starts with all of a sheet's cells open.
func NewLedger(g *xlsx.Grid) *Ledger {
	return &Ledger{cells: g.Cells, entered: make([]bool, len(g.Cells))}
}

// Enter accounts for a cell. An empty address needs no entry.
func (l *Ledger) Enter(a xlsx.Address) {
	n, found := l.next, l.next < len(l.cells) && l.cells[l.next].Address == a
	if !found {
		n, found = slices.BinarySearchFunc(l.cells, a, func(c xlsx.Cell, a xlsx.Address) int {
			return cmp.Or(c.Row-a.Row, c.Column-a.Column)
		})
	}
	if found {
		l.entered[n], l.next = true, n+1
	}
}

// EnterAll accounts for each of the cells.
func (l *Ledger) EnterAll(cells []xlsx.Cell) {
	for k := range cells {
		l.Enter(cells[k].Address)
	}
}

// open goes through the cells that are not yet accounted for. A typed blank, such as n/a, needs no entry.
func (l *Ledger) open(yield func(*xlsx.Cell) bool) {
	for n := range l.cells {
		if c := &l.cells[n]; !l.entered[n] && !meaning.IsBlank(c) && !yield(c) {
			return
		}
	}
}

// Verdict is what a cell that nothing has read turns out to be.
type Verdict int

const (
	// Decoration is a title, help, a unit, a row's number or a total that adds up. Nothing is said of it.
	Decoration Verdict = iota
	// Aside is a figure that no input seems to lack. It gets a note.
	Aside
	// missed may well be an input's value. It gets a warning.
	missed
)

// strays is a block of neighbouring cells with one verdict.
type strays struct {
	verdict     Verdict
	start       xlsx.Address
	first, last xlsx.Address
}

// extend widens the block to a cell that touches it, or that lies further down one of its columns.
func (b *strays) extend(a xlsx.Address, v Verdict) bool {
	below := a.Column >= b.first.Column && a.Column <= b.last.Column
	touches := a.Row <= b.last.Row+1 && a.Column >= b.first.Column-1 && a.Column <= b.last.Column+1
	if v != b.verdict || (!below && !touches) {
		return false
	}
	b.first.Column, b.last = min(b.first.Column, a.Column), xlsx.Address{Row: a.Row,
		Column: max(b.last.Column, a.Column)}
	return true
}

func (b *strays) String() string {
	if b.first == b.last {
		return b.first.String()
	}
	return b.first.String() + ":" + b.last.String()
}

// CloseLedger names every open cell that is not decoration, with one finding for each block.
func (r *Scanner) CloseLedger(s *Sheet, judge func(*xlsx.Cell) Verdict) {
	var blocks []*strays
	for c := range s.Ledger.open {
		v := judge(c)
		if v == Decoration || slices.ContainsFunc(blocks, func(b *strays) bool { return b.extend(c.Address, v) }) {
			continue
		}
		if len(blocks) < MostUnknown {
			blocks = append(blocks, &strays{v, c.Address, c.Address, c.Address})
			continue
		}
		// The last block takes all the rest, so that a busy sheet cannot bury the other findings.
		rest := blocks[len(blocks)-1]
		rest.verdict, rest.first.Column = max(rest.verdict, v), min(rest.first.Column, c.Column)
		rest.last = xlsx.Address{Row: c.Row, Column: max(rest.last.Column, c.Column)}
	}
	for _, b := range blocks {
		if b.verdict == missed {
			r.Add(CellsNotRead, s.Where(b.start), say.Text("cells", b.String()))
		} else {
			r.Add(FiguresAside, s.Where(b.start), say.Text("cells", b.String()))
		}
	}
}
