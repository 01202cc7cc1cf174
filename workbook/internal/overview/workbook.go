// Package overview lays out the sums of a collection as sheets, with totals that are live formulas.
package overview

import (
	"cmp"
	"io"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"

	"sponsorbook/valuation"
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
	stressTitle
	returnsTitle
	stressedTitle
	qualityTitle
)

var (
	collectionTitles = []string{"Summary", "Stress test", "Returns", "Stressed funds", "Data quality"}
)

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
	x.CompareReturns()
	returns := returnsSheet(x, at)
	quality := qualitySheet(x, at)
	var changed sheet.Ref
	if totals != nil {
		changed = watch(x, quality, totals)
	}
	summary := summarySheet(x, at, returns, changed)
	if len(x.Scenarios.Names) == 0 {
		return []*sheet.Sheet{summary, returns.Finish(), quality.Finish()}
	}
	return []*sheet.Sheet{summary, stressSheet(x, at), returns.Finish(), stressedSheet(x, at), quality.Finish()}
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

// watch compares each of the register's columns with its totals at this run, and returns the count that differ.
func watch(x *collection.Collection, p *layout.Page, totals []input.ColumnTotal) sheet.Ref {
	p.Heading("The register's columns, against their totals at this run")
	first := p.Header("Column", "Changed", "Sum of its numbers", "Letters").Move(1, 1)
	flag := layout.Figure.As(sheet.Decimal0)
	for _, t := range totals {
		cells := sheet.Elsewhere(x.Register, t.First).To(sheet.Elsewhere(x.Register, t.Last))
		changed := p.Calc(0, flag, "IFERROR(IF(AND(ABS(SUM({cells})-{sum})<=1E-11*ABS({sum}),"+
			"SUMPRODUCT(ISTEXT({cells})*LEN({cells}))={letters}),0,1),1)", cells, p.Ref(p.Row, 3).Relative(),
			p.Ref(p.Row, 4).Relative())
		if t.Broken {
			changed = sheet.Text("not watched", layout.Figure)
		}
		p.Line(label(t.Label), changed, sheet.Number(t.Sum, layout.Computed), sheet.Number(t.Letters, layout.Computed))
	}
	return first.To(first.Move(len(totals)-1, 0))
}

func qualitySheet(x *collection.Collection, at *place) *layout.Page {
	p := layout.New(at.name(qualityTitle), "Data quality",
		"What to follow up, most pressing first. Returns with warnings: "+strconv.Itoa(x.Warned())+"."+
			x.CommonestCauses()+rootWords(x), 20, 18, 28, 16, 62, 34, 24)
	p.Landscape, p.Tab = true, layout.Navy
	header := p.Line(headings("Issue", "File", "IORP", "Cell", "What was found", "What to do", "Code")...)
	p.Freeze(0)
	first := p.Lines(len(x.Issues), func(line, column int) sheet.Cell {
		return issueCell(x, &x.Issues[line], column, at)
	})
	for n := range x.Issues {
		if e := filingOf(x, &x.Issues[n]); e != nil {
			link(x, p, first.Move(n, 1), e, at)
		}
	}
	if len(x.Issues) == 0 {
		p.Write("Nothing was found.", layout.Prose)
	} else {
		p.Filter = header.To(p.Ref(p.Row-1, len(p.Widths)))
	}
	return p
}

// filingOf is the return or the register that an issue concerns. It is nil for one that concerns them all.
func filingOf(x *collection.Collection, i *collection.Issue) *collection.Filing {
	switch {
	case i.Kind == collection.WholeTable:
		return &collection.Filing{File: x.Filings[i.Filing].File,
			Scheme: valuation.Scheme{Name: "All its funds"}}
	case i.Filing >= 0:
		return &x.Filings[i.Filing]
	}
	return nil
}

func issueCell(x *collection.Collection, i *collection.Issue, column int, at *place) sheet.Cell {
	words, e := collection.IssueWords[i.Kind], filingOf(x, i)
	switch column {
	case 0:
		return label(words.Name)
	case 1:
		if e == nil {
			return label("")
		}
		return fileCell(x, e, at)
	case 2:
		if e == nil {
			return label("All returns")
		}
		return label(e.Scheme.Name)
	case 3:
		return label(i.At.String())
	case 4:
		return label(i.Detail)
	case 5:
		if e == nil {
			return sheet.Text("It comes from --parameters.", layout.Remark)
		}
		return sheet.Text(words.Action, layout.Remark)
	}
	return label(cmp.Or(i.Code, words.Code))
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
