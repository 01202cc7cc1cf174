package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// MaxCells is the most filled cells read from one sheet: room for the largest
// table of sponsors, with their workings.
const MaxCells = 500_000

// maxText is the most text read from one sheet, in bytes.
const maxText = 32 << 20

// ErrTooManyCells is the error for a sheet with more than MaxCells filled.
var ErrTooManyCells = fault.New(tooManyCells)

// Grid reads a worksheet's filled cells down to the given row. Cells that are
// only formatted cost no memory.
func (b *Book) Grid(s Sheet, lastRow int) (*Grid, error) {
	return b.grid(s, lastRow, Room{MaxRow, MaxCells})
}

// Room is the most filled rows and cells that a sheet may have.
type Room struct{ Rows, Cells int }

// WholeGrid reads all of a worksheet, and stops as soon as it outgrows its room.
func (b *Book) WholeGrid(s Sheet, room Room) (*Grid, error) { return b.grid(s, MaxRow, room) }

func (b *Book) grid(s Sheet, lastRow int, room Room) (*Grid, error) {
	r := gridReader{book: b, room: room, grid: newGrid(s.Name), lastRow: lastRow, partSize: b.Size(s.Part)}
	if err := b.Stream(s.Part, r.read); err != nil {
		return nil, err
	}
	if err := b.resolveStrings(r.grid.Cells, r.shared); err != nil {
		return nil, err
	}
	g := r.grid
	g.Cells = slices.DeleteFunc(g.Cells, func(c Cell) bool {
		empty := c.Kind == Text && c.Text == ""
		if empty && (c.Formula || c.Untrimmed() != "") {
			g.unseen = append(g.unseen, c)
		}
		return empty
	})
	if !slices.IsSortedFunc(g.Cells, readingOrder) {
		slices.SortStableFunc(g.Cells, readingOrder)
	}
	for n := 1; n < len(g.Cells); n++ {
		if g.Cells[n].Address == g.Cells[n-1].Address {
			return nil, Damaged(s.Part, fmt.Errorf("cell %s is stored twice", g.Cells[n].Address))
		}
	}
	g.dropCovered()
	return g, nil
}

// GridOf is a sheet of these cells, which are in reading order.
func GridOf(name string, cells []Cell) *Grid { return newGrid(name).With(cells) }

func newGrid(name string) *Grid {
	return &Grid{Name: name, merges: map[Address]Address{}, hiddenRows: map[int]bool{}, hiddenColumns: map[int]bool{}}
}

type gridReader struct {
	book    *Book
	grid    *Grid
	lastRow int
	room    Room
	at      Address
	// shared lists the cells whose Number is still an index of a shared string.
	shared []int
	text   runs
	// size counts the bytes of text kept, rows the filled rows, and columns those described.
	size, rows, columns int
	source              countingReader
	partSize            int
}

func (r *gridReader) read(source io.Reader) error {
	r.source.Reader = source
	s := xmlscan.FromReader(&r.source)
	for s.Next() {
		if s.Kind != xmlscan.Open {
			continue
		}
		switch {
		case s.Depth == 4 && s.Is("c"):
			if err := r.cell(s); err != nil {
				return err
			}
		case s.Depth == 3 && s.Is("row"):
			r.at = Address{Row: r.at.Row + 1} // rows and cells may leave out their numbers
			if row := s.Attributes().Int("r"); row > 0 {
				r.at.Row = row
			}
			if r.at.Row > r.lastRow {
				r.grid.Cut = true
				return nil
			}
			if outOfSight(s.Attributes(), "ht") && len(r.grid.hiddenRows) < MaxCells {
				r.grid.hiddenRows[r.at.Row] = true
			}
		case s.Depth == 3 && s.Is("col"):
			r.column(s.Attributes())
		case s.Depth == 3 && s.Is("sheetView"):
			r.grid.Selected = r.grid.Selected || s.Attributes().Bool("tabSelected")
		case s.Depth == 3 && s.Is("mergeCell"):
			r.merge([]byte(s.Attributes().Get("ref")))
		}
	}
	return s.Err()
}

// outOfSight holds for a row or column that is hidden, or too thin to read.
func outOfSight(a xmlscan.Attributes, measure string) bool {
	for name, value, rest := a.Next(); name != nil; name, value, rest = rest.Next() {
		switch string(name) {
		case "hidden":
			if string(value) == "1" || string(value) == "true" {
				return true
			}
		case measure:
			if size, err := strconv.ParseFloat(string(value), 64); err == nil && size < 0.5 {
				return true
			}
		}
	}
	return false
}

func (r *gridReader) column(a xmlscan.Attributes) {
	if !outOfSight(a, "width") {
		return
	}
	for column := max(1, a.Int("min")); column <= min(MaxColumn, a.Int("max")) && r.columns < 2*MaxColumn; column++ {
		r.grid.hiddenColumns[column] = true
		r.columns++
	}
}

func (r *gridReader) merge(block []byte) {
	from, to, _ := bytes.Cut(block, []byte(":"))
	first, sound := ParseAddress(from)
	last, ok := ParseAddress(to)
	if sound && ok && last.Row >= first.Row && last.Column >= first.Column && len(r.grid.merges) < MaxCells/5 {
		r.grid.merges[first] = last
	}
}

func (r *gridReader) cell(s *xmlscan.Scanner) error {
	var c Cell
	var typeBuffer [len("inlineStr")]byte
	cellType := typeBuffer[:0]
	r.at.Column++
	for name, value, rest := s.Attributes().Next(); name != nil; name, value, rest = rest.Next() {
		switch string(name) {
		case "r":
			at, ok := ParseAddress(value)
			if !ok {
				return fmt.Errorf("%q is not a cell address", value)
			}
			r.at = at
		case "t":
			cellType = append(cellType, value...)
		case "s":
			if style, err := strconv.Atoi(string(value)); err == nil && style >= 0 && style < len(r.book.styles) {
				look := &r.book.styles[style]
				c.Format, c.Struck = look.format, look.struck
				if look.display != nil {
					c.rare = &rarities{display: look.display}
				}
				c.Bracketed, c.MonthOnly = look.bracketed, look.monthOnly
			}
		}
	}
	stored := false
	r.text = runs{shown: r.text.shown[:0], all: r.text.all[:0]}
	for s.Next() && s.Depth > 4 {
		switch {
		case s.Kind != xmlscan.Open || s.Depth != 5:
		case s.Is("f"):
			c.Formula = true
		case s.Is("v"), s.Is("is"):
			r.text.read(s)
			stored = true
		}
	}
	r.interpret(&c, string(cellType), stored)
	if c.Kind == Blank {
		return nil
	}
	c.Address = r.at
	if c.Row < 1 || c.Column > MaxColumn {
		return errors.New("a cell lies outside the sheet")
	}
	r.size += len(c.Text) + len(c.Untrimmed())
	if n := len(r.grid.Cells); n == 0 || r.grid.Cells[n-1].Row != c.Row {
		r.rows++
	}
	if len(r.grid.Cells) == r.room.Cells || r.rows > r.room.Rows || r.size > maxText {
		return ErrTooManyCells
	}
	r.makeRoom()
	r.grid.Cells = append(r.grid.Cells, c)
	return nil
}

// makeRoom guesses a large sheet's cells from the share of it that has been read. Growing them step by step would
// hold two copies at the last step.
func (r *gridReader) makeRoom() {
	const large, margin = 1 << 17, 1.03
	if cells := r.grid.Cells; len(cells) >= large && len(cells) == cap(cells) {
		expected := margin * float64(len(cells)) * float64(r.partSize) / float64(r.source.bytes)
		r.grid.Cells = append(make([]Cell, 0, min(r.room.Cells, max(int(expected), len(cells)*9/8))), cells...)
	}
}

type countingReader struct {
	io.Reader
	bytes int
}

func (c *countingReader) Read(to []byte) (int, error) {
	n, err := c.Reader.Read(to)
	c.bytes += n
	return n, err
}

func (r *gridReader) interpret(c *Cell, cellType string, stored bool) {
	if cellType == "str" || cellType == "inlineStr" {
		c.setText(r.text.rich())
		if c.Formula && !stored {
			c.Kind = Uncalculated
		}
		return
	}
	text, sound := bytes.TrimSpace(r.text.shown), true
	switch {
	case len(text) == 0 && c.Formula:
		c.Kind = Uncalculated
	case len(text) == 0:
	case cellType == "e":
		sound = false
	case cellType == "b":
		c.Kind = Boolean
		if string(text) == "1" || string(text) == "true" {
			c.Number = 1
		}
	case cellType == "d":
		c.Kind, c.Format = Number, Date
		c.Number, sound = r.book.serial(string(text))
	default:
		number, err := strconv.ParseFloat(string(text), 64)
		c.Kind, c.Number, sound = Number, number, err == nil && !math.IsInf(number, 0) && !math.IsNaN(number)
		if sound && cellType == "s" {
			r.shared = append(r.shared, len(r.grid.Cells))
		}
	}
	if !sound {
		c.Kind, c.Number, c.Text = Error, 0, string(text)
	}
}
