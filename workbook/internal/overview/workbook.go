// Package overview lays out the sums of a collection as sheets, with totals that are live formulas.
package overview

import (
	"io"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// The sheets, as positions in a list of titles.
const (
	summaryTitle = iota
	watchTitle
	historyTitle
	queriesTitle
	stressTitle
	returnsTitle
	stressedTitle
	qualityTitle
)

var collectionTitles = []string{"Summary", "Watch list", "History", "Queries", "Stress test", "Returns",
	"Stressed funds", "Data quality"}

// place is where the sheets go: their names, and the folder that links to files start from, if there is one.
type place struct {
	names  []string
	folder string
}

func (p *place) name(sheet int) string { return p.names[sheet] }

// IsCollection reports whether a workbook holds only sheets that collect wrote,
// so that replacing it loses nothing.
func IsCollection(book *xlsx.Book) bool { return graft.AllOurs(book, collectionTitles) }

// Write writes the collected workbook. Its links are relative to the folder in
// which it will be; with none, it has no links.
func Write(x *collection.Collection, w io.Writer, folder string) error {
	return graft.Fresh(w, sheets(x, &place{collectionTitles, folder}, nil))
}

// RegisterSheets are the same sheets for the register's own workbook, with a bar that watches its columns.
func RegisterSheets(x *collection.Collection, host *graft.Host, totals []input.ColumnTotal) []*sheet.Sheet {
	at := &place{}
	for _, title := range layout.RegisterTitles {
		at.names = append(at.names, host.NameFor(title))
	}
	return sheets(x, at, totals)
}

func sheets(x *collection.Collection, at *place, totals []input.ColumnTotal) []*sheet.Sheet {
	x.Conclude()
	returns := returnsSheet(x, at)
	quality := qualitySheet(x, at)
	var changed sheet.Ref
	if totals != nil {
		changed = columnTotals(x, quality, totals)
	}
	all := []*sheet.Sheet{summarySheet(x, at, returns, changed), watchSheet(x, at)}
	if x.HasDates() {
		all = append(all, historySheet(x, at))
	}
	all = append(all, queriesSheet(x, at))
	if len(x.Scenarios.Names) == 0 {
		return append(all, returns.Finish(), quality.Finish())
	}
	return append(all, stressSheet(x, at), returns.Finish(), stressedSheet(x, at), quality.Finish())
}

// fileCell names a return.
func fileCell(x *collection.Collection, e *collection.Filing, at *place) sheet.Cell {
	switch {
	case x.Register != "" && e.Row == 0:
		return sheet.Text(x.Register, layout.Link)
	case x.Register != "":
		return sheet.Text("row "+strconv.Itoa(e.Row), layout.Link)
	case at.folder == "":
		return label(e.NameFrom(x.Root))
	}
	return sheet.Text(e.NameFrom(x.Root), layout.Link)
}

// link makes a return's [fileCell] open it, and widens the column to fit.
func link(x *collection.Collection, p *layout.Page, from sheet.Ref, e *collection.Filing, at *place) {
	width := &p.Widths[from.First.Column-1]
	*width = min(80, max(*width, float64(len(from.Cell().Text))))
	if x.Register != "" {
		p.AddLink(sheet.Link{From: from, To: sheet.Elsewhere(x.Register, xlsx.Address{Row: max(1, e.Row), Column: 1})})
	} else if at.folder != "" {
		p.AddLink(sheet.Link{From: from, File: linkFrom(at.folder, e.File)})
	}
}

func linkFrom(folder, file string) string {
	target, err := filepath.Abs(file)
	if err != nil {
		return file
	}
	link := fileURL(filepath.ToSlash(target))
	if base, err := filepath.Abs(folder); err == nil {
		if relative, err := filepath.Rel(base, target); err == nil { // which it is not on another drive
			link = url.URL{Path: filepath.ToSlash(relative)}
		}
	}
	return link.String()
}

func rootWords(x *collection.Collection) string {
	if x.Root == "" || x.Register != "" {
		return ""
	}
	return " The files are in " + filepath.Clean(x.Root) + "."
}

func headings(labels ...string) (cells []sheet.Cell) {
	for _, label := range labels {
		cells = append(cells, sheet.Text(label, layout.Head))
	}
	return cells
}

// fileURL writes a network share as file://server/share, the form that Excel opens.
func fileURL(path string) url.URL {
	if share, found := strings.CutPrefix(path, "//"); found {
		server, rest, _ := strings.Cut(share, "/")
		return url.URL{Scheme: "file", Host: server, Path: "/" + rest}
	}
	return url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(path, "/")}
}
