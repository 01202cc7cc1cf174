package graft

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"

	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// Typed is a new value for a cell of the user's.
type Typed struct {
	Sheet string
	At    xlsx.Address
	// Number is written if it is not nil and the cell has the format that it Needs. Otherwise Text is, and an
	// empty text clears the cell. General needs no particular format.
	Number *float64
	Needs  xlsx.Format
	Text   string
}

// ErrNotPlain is the error for a cell that is part of an array formula, or a sheet that is laid out in an unusual way.
var ErrNotPlain = errors.New("the cell cannot be changed safely")

// Retype writes the workbook with new values in some cells, each in the style that the cell had. Every other
// byte of those sheets stays, but for a formula that such a cell shared. Other parts are copied unopened. The
// user's formulas are worked out again when the workbook is opened.
func Retype(w io.Writer, book *xlsx.Book, cells []Typed) error {
	out := &Package{host: book.Package, dropped: partSet{}}
	for _, s := range book.Sheets {
		own := slices.DeleteFunc(slices.Clone(cells), func(c Typed) bool { return c.Sheet != s.Name })
		if len(own) == 0 {
			continue
		}
		content, err := retypeSheet(book, s.Part, own)
		if err != nil {
			return err
		}
		out.put(s.Part, content)
	}
	main := splice{Document: book.Workbook}
	main.recalculateOnOpening()
	out.put(book.Workbook.Part, main.bytes())
	if err := out.check(); err != nil {
		return err
	}
	return out.Write(w)
}

// MarkStale takes a workbook that Retype wrote, and asks for its recalculation as any script would. Whoever reads it
// before a spreadsheet has saved it is then warned of its formulas' stored values.
func MarkStale(data []byte) ([]byte, error) {
	book, err := xlsx.Open(data)
	if err != nil {
		return nil, err
	}
	main := splice{Document: book.Workbook}
	main.setAttribute(main.Root.Child("calcPr"), "fullCalcOnLoad", "true")
	out := &Package{host: book.Package, dropped: partSet{}}
	out.put(book.Workbook.Part, main.bytes())
	if err := out.check(); err != nil {
		return nil, err
	}
	var marked bytes.Buffer
	err = out.Write(&marked)
	return marked.Bytes(), err
}

func retypeSheet(book *xlsx.Book, part string, cells []Typed) ([]byte, error) {
	data, err := book.Read(part)
	if err != nil {
		return nil, err
	}
	const depth = 5 // worksheet, sheetData, row, cell, formula
	root, err := xmlscan.Parse(data, depth)
	if err != nil || root.Child("sheetData") == nil {
		return nil, ErrNotPlain
	}
	s, table := &splice{Document: &xlsx.Document{Part: part, Data: data, Root: root}}, root.Child("sheetData")
	if extent := root.Child("dimension"); extent != nil { // it is optional, and may no longer be true
		s.remove(extent)
	}
	slices.SortFunc(cells, func(a, b Typed) int { return cmp.Or(a.At.Row-b.At.Row, a.At.Column-b.At.Column) })
	s.unshare(table, cells)
	atTheEnd := ""
	for len(cells) > 0 {
		number, count := cells[0].At.Row, 1
		for count < len(cells) && cells[count].At.Row == number {
			count++
		}
		row, next, sound := locate(table, number, func(e *xmlscan.Element) int { return e.Int("r") })
		switch {
		case !sound:
			return nil, ErrNotPlain
		case row != nil:
			if err := s.retypeRow(book, row, cells[:count]); err != nil {
				return nil, err
			}
		case next != nil:
			s.insert(next.Start, withPrefix(table.Prefix, newRow(cells[:count])))
		default:
			atTheEnd += newRow(cells[:count])
		}
		cells = cells[count:]
	}
	s.appendTo(table, atTheEnd)
	return s.bytes(), nil
}

// locate finds the child at a position, or else the first beyond it. It is not sound if a child gives no position.
func locate(parent *xmlscan.Element, position int, of func(*xmlscan.Element) int) (found, next *xmlscan.Element,
	sound bool) {
	for _, e := range parent.Children {
		switch at := of(e); {
		case at == 0:
			return nil, nil, false
		case at == position:
			return e, nil, true
		case at > position:
			return nil, e, true
		}
	}
	return nil, nil, true
}

func (s *splice) retypeRow(book *xlsx.Book, row *xmlscan.Element, cells []Typed) error {
	atTheEnd := ""
	for _, c := range cells {
		old, next, sound := locate(row, c.At.Column, func(e *xmlscan.Element) int {
			at, _ := xlsx.ParseAddress(e.Get("r"))
			return at.Column
		})
		switch {
		case !sound || spansCells(old.Child("f")):
			return ErrNotPlain
		case old != nil:
			s.edits = append(s.edits, edit{old.Start, old.End,
				withPrefix(row.Prefix, c.element(old.Int("s"), book.FormatOf(old.Int("s"))))})
		case next != nil:
			s.insert(next.Start, withPrefix(row.Prefix, c.element(0, xlsx.General)))
		default:
			atTheEnd += c.element(0, xlsx.General)
		}
	}
	s.appendTo(row, atTheEnd)
	return nil
}

func newRow(cells []Typed) string {
	row := `<row r="` + strconv.Itoa(cells[0].At.Row) + `">`
	for _, c := range cells {
		row += c.element(0, xlsx.General)
	}
	return row + "</row>"
}

func (c *Typed) element(style int, format xlsx.Format) string {
	start := `<c r="` + c.At.String() + `" s="` + strconv.Itoa(style) + `"`
	switch {
	case c.Number != nil && (c.Needs == xlsx.General || c.Needs == format):
		return start + "><v>" + strconv.FormatFloat(*c.Number, 'G', -1, 64) + "</v></c>"
	case c.Text == "":
		return start + "/>"
	}
	return start + ` t="inlineStr"><is><t>` + sheet.Escape(c.Text) + "</t></is></c>"
}
