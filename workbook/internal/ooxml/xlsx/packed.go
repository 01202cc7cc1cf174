package xlsx

import (
	"encoding/binary"
	"math"
)

// Packed holds rows of cells in about a fifth of their room, and in a form that the garbage collector need not
// search. Rows may be unpacked at the same time.
type Packed struct {
	rows []packedRow
	// blocks hold the rows' bytes. They are small, so that none is copied as the rows are added.
	blocks   [][]byte
	rarities []*rarities
}

type packedRow struct{ row, cells, block, start, end int32 }

// The flags of a packed cell.
const (
	hasNumber = 1 << iota
	isRare
	isFormula
	struckThrough
	isBracketed
	isMonthOnly
)

// Add takes the cells of one row, which must have some.
func (p *Packed) Add(cells []Cell) {
	const blockSize = 1 << 20
	if len(p.blocks) == 0 || len(p.blocks[len(p.blocks)-1]) > blockSize {
		p.blocks = append(p.blocks, make([]byte, 0, min(len(p.blocks), 1)*(blockSize+blockSize/64)))
	}
	block := &p.blocks[len(p.blocks)-1]
	start := len(*block)
	for k := range cells {
		*block = p.appendCell(*block, &cells[k])
	}
	p.rows = append(p.rows, packedRow{int32(cells[0].Row), int32(len(cells)), int32(len(p.blocks) - 1), int32(start),
		int32(len(*block))})
}

func (p *Packed) appendCell(to []byte, c *Cell) []byte {
	var flags byte
	for k, set := range [...]bool{c.Number != 0, c.rare != nil, c.Formula, c.Struck, c.Bracketed, c.MonthOnly} {
		if set {
			flags |= 1 << k
		}
	}
	to = binary.AppendUvarint(append(to, flags, byte(c.Kind), byte(c.Format)), uint64(c.Column))
	if flags&hasNumber != 0 {
		to = binary.AppendUvarint(to, math.Float64bits(c.Number))
	}
	if flags&isRare != 0 {
		to, p.rarities = binary.AppendUvarint(to, uint64(len(p.rarities))), append(p.rarities, c.rare)
	}
	return append(binary.AppendUvarint(to, uint64(len(c.Text))), c.Text...)
}

// Row gives the cells that were added nth, counted from 0.
func (p *Packed) Row(n int) []Cell {
	row := p.rows[n]
	data := p.blocks[row.block][row.start:row.end]
	texts, at := string(data), 0
	next := func() uint64 {
		x, size := binary.Uvarint(data[at:])
		at += size
		return x
	}
	cells := make([]Cell, row.cells)
	for k := range cells {
		flags := data[at]
		c := Cell{Kind: Kind(data[at+1]), Format: Format(data[at+2]), Formula: flags&isFormula != 0,
			Struck: flags&struckThrough != 0, Bracketed: flags&isBracketed != 0, MonthOnly: flags&isMonthOnly != 0}
		at += 3
		c.Address = Address{Row: int(row.row), Column: int(next())}
		if flags&hasNumber != 0 {
			c.Number = math.Float64frombits(next())
		}
		if flags&isRare != 0 {
			c.rare = p.rarities[next()]
		}
		length := int(next())
		c.Text, at = texts[at:at+length], at+length
		cells[k] = c
	}
	return cells
}
