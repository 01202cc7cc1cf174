package collect

import (
	"cmp"
	"io"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// The sheets, as positions in a list of titles.
const (
	summarySheet = iota
	stressSheet
	returnsSheet
	stressedSheet
	qualitySheet
)

// A register's sheets have titles of their own, so that a collection's, copied into a client's workbook, stay theirs.
var (
	collectionTitles = []string{"Summary", "Stress test", "Returns", "Stressed funds", "Data quality"}
	RegisterTitles   = []string{"Register summary", "Register stress test", "Register results",
		"Register stressed funds", "Register data quality"}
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
func (x *Exercise) Write(w io.Writer, folder string) error {
	return graft.Fresh(w, x.sheets(&place{collectionTitles, folder}, nil))
}

// RegisterSheets are the same sheets for the register's own workbook, with a bar that watches its columns.
func (x *Exercise) RegisterSheets(host *graft.Host, totals []input.ColumnTotal) []*sheet.Sheet {
	at := &place{}
	for _, title := range RegisterTitles {
		at.names = append(at.names, host.NameFor(title))
	}
	return x.sheets(at, totals)
}

func (x *Exercise) sheets(at *place, totals []input.ColumnTotal) []*sheet.Sheet {
	x.compare()
	returns := x.returnsSheet(at)
	quality := x.qualitySheet(at)
	var changed sheet.Ref
	if totals != nil {
		changed = x.watch(quality, totals)
	}
	summary := x.summarySheet(at, returns, changed)
	if len(x.scenarios.Names) == 0 {
		return []*sheet.Sheet{summary, returns.Finish(), quality.Finish()}
	}
	return []*sheet.Sheet{summary, x.stressSheet(at), returns.Finish(), x.stressedSheet(at), quality.Finish()}
}

// link makes the cell in the last row name, and open, a return.
func (x *Exercise) link(p *layout.Page, column int, e *entry, at *place) {
	name := e.name(x.root)
	if x.Register != "" && e.row == 0 {
		name = x.Register
	} else if x.Register != "" {
		name = "row " + strconv.Itoa(e.row)
	}
	from := p.Put(p.Row-1, column, sheet.Text(name, layout.Link))
	p.Widths[column-1] = min(80, max(p.Widths[column-1], float64(len(name))))
	switch {
	case x.Register != "":
		p.Links = append(p.Links,
			sheet.Link{From: from, To: sheet.Elsewhere(x.Register, xlsx.Address{Row: max(1, e.row), Column: 1})})
	case at.folder == "":
		p.Put(from.First.Row, column, label(name))
	default:
		p.Links = append(p.Links, sheet.Link{From: from, File: linkFrom(at.folder, e.file)})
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
func (x *Exercise) watch(p *layout.Page, totals []input.ColumnTotal) sheet.Ref {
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

func (x *Exercise) qualitySheet(at *place) *layout.Page {
	p := layout.New(at.name(qualitySheet), "Data quality", "What to follow up, most pressing first."+
		x.commonestCauses()+x.rootWords(), 20, 18, 28, 16, 62, 34, 24)
	p.Landscape, p.Tab = true, layout.Navy
	header := p.Line(headings("Issue", "File", "IORP", "Cell", "What was found", "What to do", "Code")...)
	p.Freeze(0)
	text := func(s string) sheet.Cell { return sheet.Text(s, layout.Label) }
	for _, i := range x.issues {
		words, name := issueWords[i.kind], "All returns"
		action := "It comes from --parameters."
		if i.entry >= 0 {
			name, action = x.entries[i.entry].scheme.Name, words.action
		}
		if i.kind == wholeTable {
			name = "All its funds"
		}
		p.Line(text(words.name), text(""), text(name), text(i.at.String()), text(i.detail),
			sheet.Text(action, layout.Remark), text(cmp.Or(i.code, words.code)))
		if i.kind == wholeTable {
			x.link(p, 2, &entry{file: x.entries[i.entry].file}, at)
		} else if i.entry >= 0 {
			x.link(p, 2, &x.entries[i.entry], at)
		}
	}
	if len(x.issues) == 0 {
		p.Write("Nothing was found.", layout.Prose)
	} else {
		p.Filter = header.To(p.Ref(p.Row-1, len(p.Widths)))
	}
	return p
}

func (x *Exercise) rootWords() string {
	if x.root == "" || x.Register != "" {
		return ""
	}
	return " The files are in " + filepath.Clean(x.root) + "."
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
