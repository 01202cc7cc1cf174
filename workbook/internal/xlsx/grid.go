package xlsx

import (
	"cmp"
	"slices"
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
	Number  float64
	Text    string
}

// Grid is the filled cells of one sheet.
type Grid struct {
	Name string
	// Cells is in reading order.
	Cells []Cell
	// Selected is true if the sheet's tab is.
	Selected bool
	// mergedTo gives the last column of each merged block, by its first cell.
	mergedTo map[Address]int
}

func readingOrder(a, b Cell) int {
	return cmp.Or(cmp.Compare(a.Row, b.Row), cmp.Compare(a.Column, b.Column))
}

// At returns a cell, which is Blank if nothing is there.
func (g *Grid) At(a Address) Cell {
	if n, found := slices.BinarySearchFunc(g.Cells, Cell{Address: a}, readingOrder); found {
		return g.Cells[n]
	}
	return Cell{Address: a}
}

// Beside returns the next cell to the right, beyond any merged block.
func (g *Grid) Beside(a Address) Cell {
	return g.At(Address{a.Row, max(a.Column, g.mergedTo[a]) + 1})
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
