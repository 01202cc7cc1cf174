package sheet

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// DrawingID is the relationship by which a sheet with charts finds its drawing.
const DrawingID = "rId1"

// LinkID is the relationship of the sheet's nth link, if that leads to a file.
func LinkID(n int) string { return "rId" + strconv.Itoa(n+2) }

// Spill takes some whole rows of a large worksheet, with all that stands before its first row.
type Spill func(head, rows []byte) error

// AppendXML appends the worksheet part, but for any rows that it gives to spill, which may be nil. It fails on a
// number that is not finite.
func (s *Sheet) AppendXML(to []byte, styles Styles, selected bool, spill Spill) ([]byte, error) {
	to = append(to, Declaration+`<worksheet xmlns="`+MainNamespace+`" xmlns:r="`+LinkNamespace+`"><sheetPr>`...)
	if s.Tab != 0 {
		to = append(to, `<tabColor rgb="FF`+s.Tab.hex()+`"/>`...)
	}
	if s.GroupedFrom > 0 { // the button stands before the group, where it is seen
		to = append(to, `<outlinePr summaryRight="0"/>`...)
	}
	columns := 1
	if s.table.rows > 0 {
		columns = len(s.Widths)
	}
	for n := range s.rows {
		columns = max(columns, len(s.rows[n].cells))
	}
	to = append(to, `<pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="A1:`...)
	to = xlsx.Address{Row: max(1, len(s.rows)), Column: columns}.Append(to)
	to = s.appendView(append(to, `"/>`...), selected)
	to, err := s.appendRows(s.appendColumns(to), styles, spill)
	if err != nil {
		return nil, err
	}
	if !s.Filter.IsZero() {
		to = append(to, `<autoFilter ref="`+s.Filter.area()+`"/>`...)
	}
	to = s.appendMerges(to)
	for k, h := range s.Highlights {
		to = fmt.Appendf(to, `<conditionalFormatting sqref="%s"><cfRule type="expression" dxfId="%d" priority="%d">`+
			`<formula>%s</formula></cfRule></conditionalFormatting>`,
			h.Cells.area(), styles.Highlight(h), k+1, Escape(h.When))
	}
	to = s.appendPrinting(s.appendLinks(to))
	if len(s.Charts) > 0 {
		to = append(to, `<drawing r:id="`+DrawingID+`"/>`...)
	}
	return append(to, "</worksheet>"...), nil
}

func (s *Sheet) appendColumns(to []byte) []byte {
	to = append(to, `<sheetFormatPr defaultRowHeight="15" customHeight="1"`...)
	if s.GroupedFrom > 0 {
		to = append(to, ` outlineLevelCol="1"`...)
	}
	if to = append(to, "/>"...); len(s.Widths) == 0 {
		return to
	}
	to = append(to, "<cols>"...)
	for k, width := range s.Widths {
		to = fmt.Appendf(to, `<col min="%d" max="%[1]d" width="%g" customWidth="1"`, k+1, width)
		if s.GroupedFrom > 0 && k+1 >= s.GroupedFrom {
			to = append(to, ` outlineLevel="1"`...)
		}
		to = append(to, "/>"...)
	}
	return append(to, "</cols>"...)
}

func (s *Sheet) appendView(to []byte, selected bool) []byte {
	to = append(to, `<sheetViews><sheetView showGridLines="0"`...)
	if selected {
		to = append(to, ` tabSelected="1"`...)
	}
	to = append(to, ` workbookViewId="0">`...)
	if s.FrozenRows > 0 {
		split, pane := "", "bottomLeft"
		if s.FrozenColumns > 0 {
			split, pane = fmt.Sprintf(` xSplit="%d"`, s.FrozenColumns), "bottomRight"
		}
		to = fmt.Appendf(to, `<pane%s ySplit="%d" topLeftCell="%s" activePane="%s" state="frozen"/>`,
			split, s.FrozenRows, xlsx.Address{Row: s.FrozenRows + 1, Column: s.FrozenColumns + 1}, pane)
	}
	return append(to, "</sheetView></sheetViews>"...)
}

func (s *Sheet) appendRows(to []byte, styles Styles, spill Spill) ([]byte, error) {
	to = append(to, "<sheetData>"...)
	// A column's cells mostly share a style, which saves looking it up.
	type numbered struct {
		style Style
		id    int
	}
	var above []numbered
	const mostHeld = 1 << 20
	head, room := len(to), make([]Cell, 0, min(s.table.rows, 1)*len(s.Widths))
	for n := range s.rows {
		if spill != nil && len(to)-head > mostHeld {
			if err := spill(to[:head], to[head:]); err != nil {
				return nil, err
			}
			to = to[:head]
		}
		r := s.filled(n+1, room)
		if len(r.cells) == 0 && r.height == 0 {
			continue
		}
		to = strconv.AppendInt(append(to, `<row r="`...), int64(n+1), 10)
		if height := s.heightOf(&r); height != RowHeight {
			to = append(strconv.AppendInt(append(to, `" ht="`...), int64(height), 10), `" customHeight="1`...)
		}
		to = append(to, `">`...)
		for len(above) < len(r.cells) {
			above = append(above, numbered{id: -1})
		}
		for k := range r.cells {
			c, at := &r.cells[k], xlsx.Address{Row: n + 1, Column: k + 1}
			if c.Kind == xlsx.Blank && c.Style.Fill == 0 && c.Style.Border == NoBorder {
				continue
			}
			if math.IsNaN(c.Number) || math.IsInf(c.Number, 0) {
				return nil, fmt.Errorf("the figure for %s!%s is not a finite number", s.Name, at)
			}
			if above[k].id < 0 || above[k].style != c.Style {
				above[k] = numbered{c.Style, styles.Cell(c.Style)}
			}
			to = at.Append(append(to, `<c r="`...))
			to = c.append(strconv.AppendInt(append(to, `" s="`...), int64(above[k].id), 10))
		}
		to = append(to, "</row>"...)
	}
	return append(to, "</sheetData>"...), nil
}

// append continues a cell from the end of its style attribute. Text is inline,
// so that the user's shared strings stay as they are.
func (c *Cell) append(to []byte) []byte {
	switch {
	case c.Kind == xlsx.Text && c.Formula == "":
		to = append(to, `" t="inlineStr"><is><t`...)
		if text := c.Text; text[0] <= ' ' || text[len(text)-1] <= ' ' {
			to = append(to, ` xml:space="preserve"`...)
		}
		return append(appendEscaped(append(to, '>'), clip(c.Text)), "</t></is></c>"...)
	case c.Kind == xlsx.Text:
		to = append(to, `" t="str`...)
	case c.Kind == xlsx.Boolean:
		to = append(to, `" t="b`...)
	case c.Kind == xlsx.Error:
		to = append(to, `" t="e`...)
	case c.Kind != xlsx.Number:
		return append(to, `"/>`...)
	}
	to = append(to, `">`...)
	if c.Formula != "" {
		to = append(appendEscaped(append(to, "<f>"...), c.Formula), "</f>"...)
	}
	to = append(to, "<v>"...)
	if c.Kind == xlsx.Text || c.Kind == xlsx.Error {
		to = appendEscaped(to, clip(c.Text))
	} else {
		to = appendNumber(to, c.Number)
	}
	return append(to, "</v></c>"...)
}

func appendNumber(to []byte, x float64) []byte {
	// Excel has no subnormal numbers, and no negative zero.
	if size := math.Abs(x); size < 1e-300 || (size < 1e15 && x == math.Trunc(x)) {
		return strconv.AppendInt(to, int64(x), 10)
	}
	return strconv.AppendFloat(to, x, 'G', -1, 64)
}

func (s *Sheet) appendMerges(to []byte) []byte {
	count := 0
	for n := range s.rows {
		count += len(s.rows[n].spans)
	}
	if count == 0 {
		return to
	}
	to = fmt.Appendf(to, `<mergeCells count="%d">`, count)
	for n := range s.rows {
		for _, block := range s.rows[n].spans {
			to = xlsx.Address{Row: n + 1, Column: block.first}.Append(append(to, `<mergeCell ref="`...))
			to = append(xlsx.Address{Row: n + 1, Column: block.last}.Append(append(to, ':')), `"/>`...)
		}
	}
	return append(to, "</mergeCells>"...)
}

func (s *Sheet) appendLinks(to []byte) []byte {
	if len(s.Links) == 0 {
		return to
	}
	to = append(to, "<hyperlinks>"...)
	for n, link := range s.Links {
		to = link.From.First.Append(append(to, `<hyperlink ref="`...))
		if link.File != "" {
			to = append(to, `" r:id="`+LinkID(n)...)
		} else {
			to = appendEscaped(append(to, `" location="`...), link.To.Relative().String())
		}
		to = append(to, `"/>`...)
	}
	return append(to, "</hyperlinks>"...)
}

func (s *Sheet) appendPrinting(to []byte) []byte {
	orientation, pagesHigh := "portrait", 0
	if s.OnePage {
		pagesHigh = 1
	}
	if s.Landscape {
		orientation = "landscape"
	}
	to = fmt.Appendf(to, `<pageMargins left="0.5" right="0.5" top="0.5" bottom="0.7" header="0.3" footer="0.3"/>`+
		`<pageSetup paperSize="9" orientation="%s" fitToWidth="%d" fitToHeight="%d"/>`+
		`<headerFooter><oddFooter>&amp;L&amp;9&amp;A&amp;R&amp;9%s &amp;P</oddFooter></headerFooter>`,
		orientation, max(1, s.PagesWide), pagesHigh, Escape(cmp.Or(s.PageWord, "Page")))
	if len(s.Breaks) == 0 {
		return to
	}
	to = fmt.Appendf(to, `<rowBreaks count="%d" manualBreakCount="%[1]d">`, len(s.Breaks))
	for _, row := range s.Breaks {
		to = fmt.Appendf(to, `<brk id="%d" max="16383" man="1"/>`, row)
	}
	return append(to, "</rowBreaks>"...)
}
