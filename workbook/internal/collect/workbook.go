package collect

import (
	"cmp"
	"io"
	"net/url"
	"path/filepath"
	"strings"

	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

const (
	summaryTitle = "Summary"
	returnsTitle = "Returns"
	qualityTitle = "Data quality"
)

// IsCollection reports whether a workbook holds only sheets that collect wrote,
// so that replacing it loses nothing.
func IsCollection(book *xlsx.Book) bool {
	return graft.AllOurs(book, []string{summaryTitle, returnsTitle, qualityTitle})
}

// Write writes the collected workbook. Its links are relative to the folder in which it will be.
func (x *Exercise) Write(w io.Writer, folder string) error {
	x.compare()
	returns := x.returnsSheet(folder)
	return graft.Fresh(w, []*sheet.Sheet{x.summarySheet(returns), returns.Finish(), x.qualitySheet(folder)})
}

// linkFile makes the cell in a row name, and open, a return.
func (x *Exercise) linkFile(p *layout.Page, column int, file, folder string) {
	name := strings.TrimPrefix(file, x.root)
	from := p.Put(p.Row-1, column, sheet.Text(name, layout.Link))
	p.Widths[column-1] = min(80, max(p.Widths[column-1], float64(len(name))))
	target, err := filepath.Abs(file)
	if err != nil {
		return
	}
	link := fileURL(filepath.ToSlash(target))
	if base, err := filepath.Abs(folder); err == nil {
		if relative, err := filepath.Rel(base, target); err == nil { // which it is not on another drive
			link = url.URL{Path: filepath.ToSlash(relative)}
		}
	}
	p.Links = append(p.Links, sheet.Link{From: from, File: link.String()})
}

func (x *Exercise) qualitySheet(folder string) *sheet.Sheet {
	p := layout.New(qualityTitle, "Data quality", "What to follow up, most pressing first."+x.rootWords(), 20, 18,
		28, 16, 62, 34, 24)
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
		p.Line(text(words.name), text(""), text(name), text(i.at.String()), text(i.detail),
			sheet.Text(action, layout.Remark), text(cmp.Or(i.code, words.code)))
		if i.entry >= 0 {
			x.linkFile(p, 2, x.entries[i.entry].file, folder)
		}
	}
	if len(x.issues) == 0 {
		p.Write("Nothing was found.", layout.Prose)
	} else {
		p.Filter = header.To(p.Ref(p.Row-1, len(p.Widths)))
	}
	return p.Finish()
}

func (x *Exercise) rootWords() string {
	if x.root == "" {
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
