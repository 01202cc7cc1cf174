package sheet

import (
	"strings"
	"unicode/utf8"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// RowHeight is that of a row with one line of ordinary text, in points.
const RowHeight = 15

// Height is a row's height. No spreadsheet sizes a merged row to its text, so
// the number of lines is estimated here.
func (s *Sheet) Height(n int) float64 {
	if n > len(s.rows) {
		return RowHeight
	}
	return s.heightOf(new(s.filled(n, nil)))
}

func (s *Sheet) heightOf(r *row) float64 {
	if r.height > 0 {
		return r.height
	}
	height := float64(RowHeight)
	for k := range r.cells {
		c := &r.cells[k]
		if c.Kind == xlsx.Blank || (!c.Style.Wrap && c.Style.Size <= 10) {
			continue
		}
		lines := 1
		if c.Style.Wrap {
			// A column's unit is a digit at 11 points; prose runs narrower than digits.
			letters := (s.width(r, k+1) - 1.5*float64(c.Style.Indent) - 0.5) * 12 / c.Style.points()
			if c.Style.Bold {
				letters *= 0.95
			}
			lines = countLines(c.Text, max(1, int(letters)))
		}
		height = max(height, float64(lines)*c.Style.points()*1.3+2)
	}
	const tallest = 409
	return float64(int(min(height, tallest) + 0.5))
}

func (s *Sheet) width(r *row, column int) float64 {
	last := column
	for _, block := range r.spans {
		if block.first == column {
			last = block.last
		}
	}
	width := 0.0
	for ; column <= last; column++ {
		if column <= len(s.Widths) {
			width += s.Widths[column-1]
		} else {
			width += 9
		}
	}
	return width
}

func countLines(text string, letters int) int {
	if len(text) <= letters && !strings.Contains(text, "\n") {
		return 1
	}
	lines := 0
	for paragraph := range strings.SplitSeq(text, "\n") {
		used := -1
		lines++
		for word := range strings.SplitSeq(paragraph, " ") {
			length := utf8.RuneCountInString(word)
			if used >= 0 && used+1+length > letters {
				lines, used = lines+1, -1
			}
			for used += 1 + length; used > letters; used -= letters {
				lines++
			}
		}
	}
	return lines
}
