// Package graft puts our sheets into a user's workbook and leaves the rest as it
// is. It knows nothing of pensions.
//
// Every part of the user's archive is copied without being unpacked. Ours are
// added under free names, and bytes are spliced into only four parts: the
// content types, the workbook, its relationships and the styles. A library that
// loads and saves the whole workbook drops whatever it does not model.
package graft

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Host is a workbook, and which of its sheets are ours.
type Host struct {
	*xlsx.Book
	// ours is parallel to Sheets: the title under which we wrote each, or "".
	ours []string
	// names are the defined names that a run replaces.
	names []string
}

// Marker is the text that shows a sheet to be ours. It names the sheet, so a copy
// or a renamed sheet is the user's. Being a cell, it survives any re-save.
func Marker(name string) string { return `Written by sponsorbook as "` + name + `".` }

// Marks reports whether the top of a sheet has a marker, as ours and copies of ours do.
func Marks(top *xlsx.Grid) bool {
	start := strings.TrimSuffix(Marker(""), `".`)
	return slices.ContainsFunc(top.Cells, func(c xlsx.Cell) bool { return strings.HasPrefix(c.Text, start) })
}

// markerRows allows for rows that the user inserted above the marker.
const markerRows = 10

// Survey finds the sheets that an earlier run wrote under any of these titles.
// The names are all those that a run may define.
func Survey(book *xlsx.Book, titles, names []string) (*Host, error) {
	h := &Host{Book: book, ours: make([]string, len(book.Sheets)), names: names}
	for k, s := range book.Sheets {
		title := s.Name
		if !slices.Contains(titles, title) {
			title = strings.TrimSuffix(strings.TrimRight(title, "0123456789"), " ")
		}
		if !s.Worksheet || !slices.Contains(titles, title) {
			continue
		}
		head, err := book.Grid(s, markerRows)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(head.Cells, func(c xlsx.Cell) bool {
			return strings.HasPrefix(c.Text, Marker(s.Name))
		}) {
			h.ours[k] = title
		}
	}
	return h, nil
}

// Ours returns the sheet that we wrote under a title.
func (h *Host) Ours(title string) (xlsx.Sheet, bool) {
	if k := slices.Index(h.ours, title); k >= 0 {
		return h.Sheets[k], true
	}
	return xlsx.Sheet{}, false
}

// Completed reports whether any sheet is ours.
func (h *Host) Completed() bool {
	return slices.ContainsFunc(h.ours, func(title string) bool { return title != "" })
}

// NameFor is the name of our sheet with this title: the one it has, else the
// title, with a number if the user has taken that.
func (h *Host) NameFor(title string) string {
	if s, found := h.Ours(title); found {
		return s.Name
	}
	name := title
	for n := 2; slices.ContainsFunc(h.Sheets, func(s xlsx.Sheet) bool { return strings.EqualFold(s.Name, name) }); n++ {
		name = title + " " + strconv.Itoa(n)
	}
	return name
}

// Signed reports whether the workbook carries a digital signature, which any change breaks.
func (h *Host) Signed() bool {
	for _, f := range h.Archive.File {
		if strings.HasPrefix(string(xlsx.Key(f.Name)), "_xmlsignatures/sig") {
			return true
		}
	}
	return false
}

// Blank is a workbook with no sheets yet, to graft a new workbook onto.
func Blank() (*Host, error) {
	p := &Package{}
	const main = "xl/workbook.xml"
	p.put(contentTypesPart, []byte(emptyContentTypes))
	p.put(xlsx.RelationshipsPart(""), relationships(relationship("", "rId1", "officeDocument", main)))
	p.put(main, []byte(emptyWorkbook))
	p.put(xlsx.RelationshipsPart(main), relationships(""))
	var data strings.Builder
	if err := p.Write(&data); err != nil {
		return nil, err
	}
	book, err := xlsx.Open([]byte(data.String()))
	return &Host{Book: book}, err
}

// Fresh writes a new workbook of these sheets.
func Fresh(w io.Writer, sheets []*sheet.Sheet) error {
	host, err := Blank()
	if err != nil {
		return err
	}
	out, err := host.Apply(sheets, nil)
	if err != nil {
		return err
	}
	return out.Write(w)
}

// AllOurs reports whether every sheet of a workbook is one that we wrote under one of these titles.
func AllOurs(book *xlsx.Book, titles []string) bool {
	if len(book.Sheets) == 0 || len(book.Sheets) > len(titles) {
		return false
	}
	host, err := Survey(book, titles, nil)
	return err == nil && !slices.Contains(host.ours, "")
}
