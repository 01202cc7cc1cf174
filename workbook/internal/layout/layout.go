// Package layout lays a sheet out from top to bottom in the house style.
package layout

import (
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// Page is a sheet and the next row to write on it.
type Page struct {
	*sheet.Sheet
	Row int
	// sections are the first rows of blocks that should be printed whole.
	sections []int
}

// New starts a sheet with the marker that makes it ours, a title and a line beneath.
func New(name, title, subtitle string, widths ...float64) *Page {
	p := &Page{Sheet: &sheet.Sheet{Name: name, Widths: widths, Tab: Silver}, Row: 4}
	p.Put(1, 1, sheet.Text(graft.Marker(name)+" Each run replaces this sheet, so keep your own work elsewhere.",
		sheet.Style{Ink: 0x6F6F6F, Size: 9}))
	p.Span(2, 1, p.across(), sheet.Text(title, sheet.Style{Ink: Navy, Size: 16, Bold: true, Wrap: true}))
	p.Span(3, 1, p.across(), sheet.Text(subtitle, Aside))
	return p
}

// across is the last column that running text reaches: about a screen's width.
func (p *Page) across() int {
	total := 0.0
	for k, width := range p.Widths {
		total += width
		if total > 150 {
			return k + 1
		}
	}
	return len(p.Widths)
}

// Heading starts a section, after a gap.
func (p *Page) Heading(text string) {
	p.SetHeight(p.Row, 5)
	p.Row++
	p.Band(text)
}

// Band starts a section with no gap.
func (p *Page) Band(text string) {
	p.Section()
	p.Write(text, sheet.Style{Ink: White, Fill: Navy, Bold: true})
}

// Section starts a block that should be printed whole.
func (p *Page) Section() { p.sections = append(p.sections, p.Row) }

// Tighten makes the rows of one line, from this one on, as low as their text allows.
func (p *Page) Tighten(first int) {
	for row := first; row < p.Row; row++ {
		if p.Height(row) == sheet.RowHeight {
			p.SetHeight(row, 13)
		}
	}
}

// Write puts text across the page.
func (p *Page) Write(text string, style sheet.Style) sheet.Ref {
	return p.Across(sheet.Text(text, style))
}

// Across puts a cell across the page.
func (p *Page) Across(c sheet.Cell) sheet.Ref {
	p.Row++
	return p.Span(p.Row-1, 1, p.across(), c)
}

// Line writes cells from the first column, and returns the first.
func (p *Page) Line(cells ...sheet.Cell) sheet.Ref {
	for k, c := range cells {
		p.Put(p.Row, k+1, c)
	}
	p.Row++
	return p.Ref(p.Row-1, 1)
}

// Wide is Line with the last cell running to the edge of the page.
func (p *Page) Wide(cells ...sheet.Cell) sheet.Ref {
	p.Span(p.Row, len(cells), p.across(), cells[len(cells)-1])
	return p.Line(cells...)
}

// Header writes a table's headings: the first over labels, the rest over figures.
func (p *Page) Header(labels ...string) sheet.Ref {
	cells := make([]sheet.Cell, len(labels))
	for k, label := range labels {
		cells[k] = sheet.Text(label, Head.Aligned(sheet.Right))
	}
	cells[0].Style = Head
	return p.Line(cells...)
}

// Freeze keeps the row just written in view, and at the top of each printed page.
func (p *Page) Freeze(columns int) {
	p.FrozenRows, p.TitleRow, p.FrozenColumns = p.Row-1, p.Row-1, columns
}

// Draw places a chart across the page, over so many rows.
func (p *Page) Draw(c sheet.Chart, rows int) {
	c.Over = p.Ref(p.Row, 1).To(p.Ref(p.Row+rows-1, p.across()))
	p.Charts = append(p.Charts, c)
	p.Row += rows
}

// Calc is a formula whose stored value is the number given.
func (p *Page) Calc(value float64, style sheet.Style, pattern string, refs ...sheet.Ref) sheet.Cell {
	c := sheet.Number(value, style)
	c.Formula = p.Formula(pattern, refs...)
	return c
}

// CalcText is a formula whose stored value is the text given.
func (p *Page) CalcText(value string, style sheet.Style, pattern string, refs ...sheet.Ref) sheet.Cell {
	c := sheet.Text(value, style)
	c.Formula = p.Formula(pattern, refs...)
	return c
}

// Echo is a formula that repeats another of our cells, in its number format.
func (p *Page) Echo(of sheet.Ref, style sheet.Style) sheet.Cell {
	c := of.Cell()
	c.Style, c.Formula = style.As(c.Style.Format), p.Formula("{0}", of)
	return c
}

// RegisterTitles are those of the sheets that sum up a register in its own workbook. They differ from a
// collection's, so that those stay the user's when they are copied into a client's workbook.
var RegisterTitles = []string{"Register summary", "Register watch list", "Register history",
	"Register queries", "Register stress test", "Register results",
	"Register stressed funds", "Register data quality"}

// Lines is Line for a long table, whose cells are made only when they are written. It returns the first cell.
func (p *Page) Lines(count int, cell func(line, column int) sheet.Cell) sheet.Ref {
	p.Table(p.Row, count, cell)
	p.Row += count
	return p.Ref(p.Row-count, 1)
}
