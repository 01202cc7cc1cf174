package report

import (
	"cmp"
	"slices"

	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// changed counts the cells that differ between two blocks. The second test tells a
// blank from a zero; EXACT would too, but LibreOffice's fails on blocks of numbers.
const changed = `IFERROR(SUMPRODUCT(SIGN(({0}<>{1})+(({0}="")<>({1}="")))),1)`

// changesSheet keeps a copy of every input cell as it was typed, and compares the two.
func (b *builder) changesSheet() {
	p := b.newPage(auditChanges, "Inputs changed since this run",
		"A copy of each input cell as it was typed, compared with that cell now. "+
			"Anything but 0 under Changed turns the check on Results red.", 38, 10, 22, 22, 14, 14, 14, 14)
	p.Header("Input", "Changed", "Cell", "Was")
	p.Freeze(0)
	w, flag := &b.Return.Watched, layout.Figure.As(sheet.Decimal0)
	total := p.Line(sheet.Text("All inputs", layout.Total)).Move(0, 1)
	place := func(r sheet.Ref) sheet.Cell {
		text := finding.Location{Sheet: r.Sheet, Address: r.First}.String()
		if r.Last != r.First {
			text += ":" + r.Last.String()
		}
		return sheet.Text(text, layout.Remark.Aligned(sheet.Right))
	}
	for _, s := range w.Areas {
		area := sheet.Elsewhere(s.Sheet, s.First).To(sheet.Elsewhere(s.Sheet, s.Last))
		p.Line(label("Number of filled cells"), p.Calc(0, flag, `IFERROR(IF(SUMPRODUCT(--({0}<>""))={1},0,1),1)`,
			area, p.Ref(p.Row, 4).Relative()),
			place(area), computed(float64(s.Filled), sheet.Decimal0))
	}
	for _, e := range w.Entries {
		if e.Cell.Kind == xlsx.Error || e.Cell.Kind == xlsx.Uncalculated || e.Cell.Column > xlsx.MaxColumn {
			continue // overridden from the command line, or the run would have failed
		}
		cell := sheet.Elsewhere(e.Sheet, e.Cell.Address)
		p.Line(label(e.Label), p.Calc(0, flag, changed, cell, p.Ref(p.Row, 4).Relative()), place(cell), copyOf(&e.Cell))
	}

	// The copies of tables stand below all the comparisons.
	firstCopy := p.Row + 1
	for _, block := range w.Blocks {
		firstCopy += len(block.Strips)
	}
	for _, block := range w.Blocks {
		copies := copyBlock(p, &block, firstCopy)
		for k, strip := range block.Strips {
			source := sheet.Elsewhere(block.Sheet, strip[0].Address).To(sheet.Elsewhere(block.Sheet,
				strip[len(strip)-1].Address))
			p.Line(label("Table: "+meaning.Shown(&strip[0])), p.Calc(0, flag, changed, source, copies[k]),
				place(source),
				sheet.Text("below, from "+copies[k].First.String(), layout.Remark.Aligned(sheet.Right)))
			firstCopy = max(firstCopy, copies[k].Last.Row+2)
		}
	}
	flags := total.Move(1, 0).To(p.Ref(p.Row-1, 2))
	b.changed = p.Put(total.First.Row, 2, p.Calc(0, layout.Key.As(sheet.Decimal0), "SUM({0})", flags))
	p.Highlights = append(p.Highlights, sheet.Highlight{Cells: total.To(flags), When: p.Formula("{0}>0",
		total.Relative()), Ink: layout.White, Fill: layout.Red})
}

// copyBlock copies a table from the third column on, the same way round as its source.
func copyBlock(p *layout.Page, block *scan.WatchedBlock, row int) (copies []sheet.Ref) {
	const column = 3
	for k, strip := range block.Strips {
		at := func(n int) sheet.Ref {
			if block.Across {
				return p.Ref(row+k, column+n)
			}
			return p.Ref(row+n, column+k)
		}
		for n := range strip {
			if strip[n].Kind != xlsx.Blank {
				p.Put(at(n).First.Row, at(n).First.Column, copyOf(&strip[n]))
			}
		}
		copies = append(copies, at(0).To(at(len(strip)-1)))
	}
	if extra := copies[len(copies)-1].Last.Column - len(p.Widths); extra > 0 {
		p.Widths = append(p.Widths, slices.Repeat([]float64{14}, extra)...)
		p.PagesWide = (len(p.Widths) + 9) / 10
	}
	return copies
}

func copyOf(c *xlsx.Cell) sheet.Cell {
	style := layout.Input
	style.Wrap = len(c.Text) > 12
	if c.Kind == xlsx.Text {
		return sheet.Text(cmp.Or(c.Untrimmed(), c.Text), style)
	}
	return sheet.Cell{Kind: c.Kind, Number: c.Number, Text: c.Text, Style: style}
}
