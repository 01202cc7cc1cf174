package sheet

import (
	"slices"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Ref is a cell or a block of cells.
type Ref struct {
	Sheet       string
	First, Last xlsx.Address
	// relative leaves out the dollar signs, as a formula filled down a column would.
	relative bool
	owner    *Sheet
}

// Ref refers to one of the sheet's cells.
func (s *Sheet) Ref(row, column int) Ref {
	a := xlsx.Address{Row: row, Column: column}
	return Ref{Sheet: s.Name, First: a, Last: a, owner: s}
}

// Elsewhere refers to a cell on one of the user's sheets.
func Elsewhere(sheet string, a xlsx.Address) Ref { return Ref{Sheet: sheet, First: a, Last: a} }

// IsZero reports whether the reference is to nothing.
func (r Ref) IsZero() bool { return r.First.Row == 0 }

// To is the block from this cell to the other.
func (r Ref) To(last Ref) Ref {
	r.Last, r.relative = last.Last, false
	return r
}

// Move is the cell so many rows down and columns right of the first.
func (r Ref) Move(rows, columns int) Ref {
	r.First = xlsx.Address{Row: r.First.Row + rows, Column: r.First.Column + columns}
	r.Last = r.First
	return r
}

// Relative is the reference without dollar signs.
func (r Ref) Relative() Ref {
	r.relative = true
	return r
}

// Cell is the content of the first cell, which must be on one of our sheets.
func (r Ref) Cell() Cell { return r.owner.At(r.First) }

func (r Ref) cells() []Cell {
	var all []Cell
	for row := r.First.Row; row <= r.Last.Row; row++ {
		for column := r.First.Column; column <= r.Last.Column; column++ {
			all = append(all, r.owner.At(xlsx.Address{Row: row, Column: column}))
		}
	}
	return all
}

// String is the reference with its sheet's name.
func (r Ref) String() string { return string(r.append(nil, "")) }

// Quote writes a sheet's name as a formula needs it.
func Quote(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'" }

func (r Ref) append(to []byte, from string) []byte {
	if r.Sheet != from {
		to = append(to, '\'')
		if strings.IndexByte(r.Sheet, '\'') < 0 {
			to = append(to, r.Sheet...)
		} else {
			to = append(to, strings.ReplaceAll(r.Sheet, "'", "''")...)
		}
		to = append(to, "'!"...)
	}
	to = r.appendAddress(to, r.First)
	if r.Last != r.First {
		to = r.appendAddress(append(to, ':'), r.Last)
	}
	return to
}

func (r Ref) appendAddress(to []byte, a xlsx.Address) []byte {
	if r.relative {
		return a.Append(to)
	}
	to = xlsx.AppendColumn(append(to, '$'), a.Column)
	return strconv.AppendInt(append(to, '$'), int64(a.Row), 10)
}

// area is the block as an attribute names it, such as A1:B2.
func (r Ref) area() string { return string(r.Relative().append(nil, r.Sheet)) }

// Formula writes a formula for this sheet. In the pattern, each {name} stands for
// a reference, in the order in which the names first appear. A short pattern may
// number them instead, from {0}.
func (s *Sheet) Formula(pattern string, refs ...Ref) string {
	var room [256]byte
	var known [16]string
	out, names := room[:0], known[:0]
	for {
		open := strings.IndexByte(pattern, '{')
		if open < 0 {
			return string(append(out, pattern...))
		}
		out = append(out, pattern[:open]...)
		end := open + strings.IndexByte(pattern[open:], '}')
		name, after := pattern[open+1:end], pattern[end+1:]
		k := slices.Index(names, name)
		if name[0] <= '9' {
			k = int(name[0] - '0')
		} else if k < 0 {
			k, names = len(names), append(names, name)
		}
		out, pattern = refs[k].append(out, s.Name), after
	}
}
