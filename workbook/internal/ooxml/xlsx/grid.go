package xlsx

import (
	"cmp"
	"maps"
	"slices"
	"sort"
	"strconv"
)

// Address is a cell's row and column, each counted from 1.
type Address struct {
	Row, Column int
}

// The size of a worksheet.
const (
	MaxRow    = 1 << 20
	MaxColumn = 1 << 14
)

// AppendColumn appends a column's letters.
func AppendColumn(to []byte, column int) []byte {
	if column > 26 {
		to = AppendColumn(to, (column-1)/26)
	}
	return append(to, byte('A'+(column-1)%26))
}

// Append appends the address in A1 form.
func (a Address) Append(to []byte) []byte {
	return strconv.AppendInt(AppendColumn(to, a.Column), int64(a.Row), 10)
}

// String is the address in A1 form, or empty for the zero address.
func (a Address) String() string {
	if a.Row == 0 {
		return ""
	}
	return string(a.Append(nil))
}

// ParseAddress reads an A1 address, with or without dollar signs.
func ParseAddress[T string | []byte](text T) (a Address, ok bool) {
	for n := range len(text) {
		switch c := text[n]; {
		case c == '$':
		case c >= '0' && c <= '9':
			a.Row = 10*a.Row + int(c-'0')
		case c|0x20 >= 'a' && c|0x20 <= 'z' && a.Row == 0:
			a.Column = 26*a.Column + int(c|0x20-'a') + 1
		default:
			return Address{}, false
		}
		if a.Row > MaxRow || a.Column > MaxColumn {
			return Address{}, false
		}
	}
	return a, a.Row > 0 && a.Column > 0
}

// Kind is what a cell holds.
type Kind uint8

// The kinds. Uncalculated is a formula with no stored value.
const (
	Blank Kind = iota
	Number
	Text
	Boolean
	Error
	Uncalculated
)

// Cell is a cell's stored value. A Boolean is 0 or 1 in Number; an Error is in Text.
type Cell struct {
	Address
	Kind    Kind
	Format  Format
	Formula bool
	// Struck is true if the whole cell is struck through.
	Struck bool
	// Bracketed is true if the format shows a negative number in brackets, and MonthOnly if a date with no day.
	Bracketed, MonthOnly bool
	Number               float64
	Text                 string
	// rare is nil for nearly every cell. A register has millions, so their size matters.
	rare *rarities
}

type rarities struct {
	display   *Display
	untrimmed string
}

// Display is nil unless the format scales the number, pads it or adds words to it.
func (c *Cell) Display() *Display {
	if c.rare == nil {
		return nil
	}
	return c.rare.display
}

// Untrimmed is the whole text, where Text leaves out something struck or raised. Otherwise it is empty.
func (c *Cell) Untrimmed() string {
	if c.rare == nil {
		return ""
	}
	return c.rare.untrimmed
}

// Trim gives the cell a text to be read in place of its whole one.
func (c *Cell) Trim(text, whole string) {
	if c.Text = text; whole != "" {
		c.rare = &rarities{c.Display(), whole}
	}
}

// Grid is the filled cells of one sheet.
type Grid struct {
	Name string
	// Cells is in reading order.
	Cells []Cell
	// Selected is true if the sheet's tab is, and Cut if it has rows beyond those read.
	Selected, Cut bool
	// merges gives the last cell of each merged block, by its first.
	merges                    map[Address]Address
	hiddenRows, hiddenColumns map[int]bool
	// unseen are the cells under merged blocks, and formulas that give empty text.
	unseen []Cell
}

func readingOrder(a, b Cell) int {
	return cmp.Or(cmp.Compare(a.Row, b.Row), cmp.Compare(a.Column, b.Column))
}

// At returns a cell, which is Blank if nothing is there.
func (g *Grid) At(a Address) Cell {
	// The search compares addresses in place, since a cell is too large to pass around.
	n := sort.Search(len(g.Cells), func(n int) bool {
		at := g.Cells[n].Address
		return at.Row > a.Row || (at.Row == a.Row && at.Column >= a.Column)
	})
	if n < len(g.Cells) && g.Cells[n].Address == a {
		return g.Cells[n]
	}
	return Cell{Address: a}
}

// End is the last cell of the merged block that starts at a cell, or else that cell.
func (g *Grid) End(a Address) Address {
	if last, merged := g.merges[a]; merged {
		return last
	}
	return a
}

// Beside returns the next cell to the right, beyond any merged block.
func (g *Grid) Beside(a Address) Cell { return g.At(Address{a.Row, g.End(a).Column + 1}) }

// ColumnHidden reports whether a column is out of sight.
func (g *Grid) ColumnHidden(column int) bool { return g.hiddenColumns[column] }

// Hidden reports whether a cell's row, column or format keeps it out of sight.
func (g *Grid) Hidden(c *Cell) bool {
	return g.hiddenRows[c.Row] || g.hiddenColumns[c.Column] || (c.Display() != nil && c.Display().Invisible)
}

// With is the same sheet with only these of its cells.
func (g *Grid) With(cells []Cell) *Grid {
	part := *g
	part.Cells = cells
	return &part
}

// Stored is the sheet as a formula finds it, with what a person cannot see.
func (g *Grid) Stored() *Grid {
	if len(g.unseen) == 0 {
		return g
	}
	return g.With(slices.SortedFunc(slices.Values(slices.Concat(g.Cells, g.unseen)), readingOrder))
}

// dropCovered removes what some programs keep, unseen, under a merged block.
func (g *Grid) dropCovered() {
	if len(g.merges) == 0 {
		return
	}
	// reach is, for each column, the last row of the latest block to cover it.
	firsts := slices.SortedFunc(maps.Keys(g.merges), func(a, b Address) int {
		return readingOrder(Cell{Address: a}, Cell{Address: b})
	})
	reach := map[int]int{}
	const widest = 256
	g.Cells = slices.DeleteFunc(g.Cells, func(c Cell) bool {
		for len(firsts) > 0 && readingOrder(Cell{Address: firsts[0]}, c) < 0 {
			first, last := firsts[0], g.merges[firsts[0]]
			for column := first.Column; column <= min(last.Column, first.Column+widest); column++ {
				reach[column] = last.Row
			}
			firsts = firsts[1:]
		}
		if c.Row <= reach[c.Column] {
			g.unseen = append(g.unseen, c)
		}
		return c.Row <= reach[c.Column]
	})
}

// Rows splits the cells into the rows that have any.
func (g *Grid) Rows() [][]Cell {
	return split(g.Cells, func(c *Cell) int { return c.Row })
}

// Columns splits the cells into the columns that have any.
func (g *Grid) Columns() [][]Cell {
	cells := slices.Clone(g.Cells)
	slices.SortStableFunc(cells, func(a, b Cell) int { return cmp.Compare(a.Column, b.Column) })
	return split(cells, func(c *Cell) int { return c.Column })
}

// split cuts the cells wherever the key changes.
func split(cells []Cell, key func(*Cell) int) [][]Cell {
	var lines [][]Cell
	for start, n := 0, 1; n <= len(cells); n++ {
		if n == len(cells) || key(&cells[n]) != key(&cells[start]) {
			lines, start = append(lines, cells[start:n]), n
		}
	}
	return lines
}
