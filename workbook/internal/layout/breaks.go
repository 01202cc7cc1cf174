package layout

import (
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// Finish breaks the printed pages between sections, so that no chart or short
// table is cut in two, and returns the sheet.
func (p *Page) Finish() *sheet.Sheet {
	if len(p.sections) == 0 {
		return p.Sheet
	}
	room, used := p.printedHeight(), p.height(1, p.sections[0])
	for k, first := range p.sections {
		end := p.Row
		if k+1 < len(p.sections) {
			end = p.sections[k+1]
		}
		height := p.height(first, end)
		if k > 0 && used+height > room && (height <= room || used > 0.8*room) {
			p.Breaks, used = append(p.Breaks, first-1), 0
		}
		for used += height; used > room; {
			used -= room // a long table flows on by itself
		}
	}
	return p.Sheet
}

func (p *Page) height(first, end int) (points float64) {
	for row := first; row < end; row++ {
		points += p.Height(row)
	}
	return points
}

// printedHeight is how many points of the sheet fit on A4 once it is scaled to
// the page's width, with a little to spare for other fonts.
func (p *Page) printedHeight() float64 {
	width, height := 595.0-72, 842.0-87
	if p.Landscape {
		width, height = 842-72, 595-87
	}
	sheetWidth := 0.0
	for _, w := range p.Widths {
		sheetWidth += 5.25 * w // points in a digit of the usual font
	}
	return 0.98 * height * max(1, sheetWidth/width)
}
