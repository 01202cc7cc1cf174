package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// ChartKind is how a chart draws its series.
type ChartKind int

// The kinds. Bars are horizontal, with the first category at the top. A Fan
// stacks every series but the last as areas, and draws the last as a line.
const (
	Bars ChartKind = iota
	StackedBars
	Columns
	Lines
	Fan
	Scatter
	StackedColumns
	// ScatterLines are lines over an axis of numbers, whose labels every spreadsheet spaces alike.
	ScatterLines
)

// Chart is a native chart over cells of our sheets.
type Chart struct {
	Kind  ChartKind
	Title string
	// Untitled keeps the title for screen readers only.
	Untitled bool

	// Over is the block of cells that the chart covers.
	Over Ref
	// Categories holds the labels, or a scatter chart's x values.
	Categories                  Ref
	Series                      []Series
	CategoryTitle, ValueTitle   string
	CategoryFormat, ValueFormat Format
	// ValueStep is the distance between the value axis's labels; 0 leaves it to the spreadsheet.
	ValueStep float64
	// ValueMost is the top of the value axis; 0 leaves it to the spreadsheet.
	ValueMost float64

	// CategoryStep and CategoryMost are the same for the x axis of a scatter chart.
	CategoryStep, CategoryMost float64
	// Labelled prints each bar's value on it, in place of a value axis.
	Labelled bool
	// Bare has no axes, for bars that the cells beside them label.
	Bare bool
	// Keyed gives a legend even to a single series.
	Keyed bool
	// TextSize is in points; 0 is 9.
	TextSize int
}

// Series is one row or column of values. With no colour it is invisible, and
// only lifts the series stacked on it.
type Series struct {
	Name   string
	Values Ref
	Colour Colour
}

const (
	drawingNamespace = "http://schemas.openxmlformats.org/drawingml/2006/main"
	chartNamespace   = "http://schemas.openxmlformats.org/drawingml/2006/chart"
	greyLine         = `<c:spPr><a:ln w="6350"><a:solidFill><a:srgbClr val="D9D9D9"/></a:solidFill></a:ln></c:spPr>`
	bothAxes         = `<c:axId val="1"/><c:axId val="2"/>`
)

// ChartID is the relationship by which a drawing finds its nth chart.
func ChartID(n int) string { return "rId" + strconv.Itoa(n+1) }

// AppendDrawing appends the part that places the sheet's charts.
func (s *Sheet) AppendDrawing(to []byte) []byte {
	to = append(to,
		Declaration+`<xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" `+
			`xmlns:a="`+drawingNamespace+`">`...)
	const corner = `<xdr:col>%d</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>%d</xdr:row><xdr:rowOff>0</xdr:rowOff>`
	for n, c := range s.Charts {
		to = fmt.Appendf(to, `<xdr:twoCellAnchor><xdr:from>`+corner+`</xdr:from><xdr:to>`+corner+
			`</xdr:to><xdr:graphicFrame macro="">`+
			`<xdr:nvGraphicFramePr><xdr:cNvPr id="%d" name="Chart %d" descr="%s"/><xdr:cNvGraphicFramePr/>`+
			`</xdr:nvGraphicFramePr>`+
			`<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm><a:graphic><a:graphicData uri="`+
			chartNamespace+`">`+
			`<c:chart xmlns:c="`+chartNamespace+`" xmlns:r="`+LinkNamespace+
			`" r:id="%s"/></a:graphicData></a:graphic></xdr:graphicFrame>`+
			`<xdr:clientData/></xdr:twoCellAnchor>`,
			c.Over.First.Column-1, c.Over.First.Row-1, c.Over.Last.Column, c.Over.Last.Row, n+2, n+1,
			Escape(c.Title), ChartID(n))
	}
	return append(to, "</xdr:wsDr>"...)
}

// AppendXML appends the chart part.
func (c *Chart) AppendXML(to []byte) []byte {
	to = append(to, Declaration+`<c:chartSpace xmlns:c="`+chartNamespace+`" xmlns:a="`+drawingNamespace+
		`"><c:roundedCorners val="0"/><c:chart>`...)
	if c.Untitled {
		to = append(to, `<c:autoTitleDeleted val="1"/>`...)
	} else {
		to = append(appendTitle(to, c.Title, `sz="1100" b="1"`, ""), `<c:autoTitleDeleted val="0"/>`...)
	}
	if c.Bare { // the bars fill the frame, so that each stands level with its row
		to = append(to, `<c:plotArea><c:layout><c:manualLayout><c:layoutTarget val="inner"/>`+
			`<c:xMode val="edge"/><c:yMode val="edge"/>`+
			`<c:x val="0.02"/><c:y val="0"/><c:w val="0.96"/><c:h val="1"/></c:manualLayout></c:layout>`...)
	} else {
		to = append(to, `<c:plotArea><c:layout/>`...)
	}
	to = append(c.appendAxes(c.appendPlots(to)), "</c:plotArea>"...)
	return append(c.appendLegend(to), `<c:plotVisOnly val="1"/><c:dispBlanksAs val="gap"/></c:chart>`+
		`<c:spPr><a:solidFill><a:srgbClr val="FFFFFF"/></a:solidFill><a:ln><a:noFill/></a:ln></c:spPr>`+
		`<c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr><a:defRPr sz="900"><a:latin typeface="Calibri"/></a:defRPr>`+
		`</a:pPr><a:endParaRPr lang="en-GB"/></a:p></c:txPr></c:chartSpace>`...)
}

func (c *Chart) textStyle() string {
	return `<c:txPr><a:bodyPr rot="0" vert="horz"/><a:lstStyle/><a:p><a:pPr><a:defRPr sz="` +
		strconv.Itoa(100*cmp.Or(c.TextSize, 9)) +
		`"/></a:pPr><a:endParaRPr lang="en-GB"/></a:p></c:txPr>`
}

func (c *Chart) horizontal() bool { return c.Kind == Bars || c.Kind == StackedBars }

func (c *Chart) scattered() bool { return c.Kind == Scatter || c.Kind == ScatterLines }

func (c *Chart) appendPlots(to []byte) []byte {
	const plain = `<c:varyColors val="0"/>`
	series := func(first, end int, kind ChartKind) {
		for n := first; n < end; n++ {
			to = c.appendSeries(to, n, kind)
		}
	}
	switch all := len(c.Series); c.Kind {
	case Scatter, ScatterLines:
		to = append(to, `<c:scatterChart><c:scatterStyle val="lineMarker"/>`+plain...)
		series(0, all, c.Kind)
		return append(to, bothAxes+"</c:scatterChart>"...)
	case Lines, Fan:
		areas := 0
		if c.Kind == Fan {
			areas, to = all-1, append(to, `<c:areaChart><c:grouping val="stacked"/>`+plain...)
			series(0, areas, Fan)
			to = append(to, bothAxes+"</c:areaChart>"...)
		}
		to = append(to, `<c:lineChart><c:grouping val="standard"/>`+plain...)
		series(areas, all, Lines)
		return append(to, `<c:marker val="1"/>`+bothAxes+"</c:lineChart>"...)
	default:
		direction, grouping, overlap := "col", "clustered", 0
		if c.horizontal() {
			direction = "bar"
		}
		if c.Kind == StackedBars || c.Kind == StackedColumns {
			grouping, overlap = "stacked", 100
		}
		to = fmt.Appendf(to, `<c:barChart><c:barDir val="%s"/><c:grouping val="%s"/>`+plain, direction, grouping)
		series(0, all, Bars)
		return fmt.Appendf(to, `<c:gapWidth val="50"/><c:overlap val="%d"/>`+bothAxes+"</c:barChart>", overlap)
	}
}

func (c *Chart) appendSeries(to []byte, n int, kind ChartKind) []byte {
	s, fill := &c.Series[n], "<a:noFill/>"
	if s.Colour != 0 {
		fill = `<a:solidFill><a:srgbClr val="` + s.Colour.hex() + `"/></a:solidFill>`
	}
	to = fmt.Appendf(to, `<c:ser><c:idx val="%d"/><c:order val="%[1]d"/><c:tx><c:v>%s</c:v></c:tx>`, n, Escape(s.Name))
	categories, values, end := "c:cat", "c:val", `<c:smooth val="0"/></c:ser>`
	if c.scattered() {
		categories, values = "c:xVal", "c:yVal"
	}
	switch kind {
	case Lines, ScatterLines:
		to = append(to, `<c:spPr><a:ln w="22225">`+fill+`</a:ln></c:spPr><c:marker><c:symbol val="none"/>`+
			`</c:marker>`...)
	case Scatter:
		to = append(to, `<c:spPr><a:ln><a:noFill/></a:ln></c:spPr><c:marker><c:symbol val="circle"/><c:size `+
			`val="5"/><c:spPr>`+fill+
			`<a:ln><a:noFill/></a:ln></c:spPr></c:marker>`...)
	default:
		to, end = append(to, `<c:spPr>`+fill+`<a:ln><a:noFill/></a:ln></c:spPr>`...), "</c:ser>"
		if kind == Bars {
			to = append(to, `<c:invertIfNegative val="0"/>`...)
		}
		if c.Labelled && s.Colour != 0 {
			to = append(to, `<c:dLbls>`+numberFormat(c.ValueFormat)+`<c:spPr><a:noFill/></c:spPr>`+c.textStyle()+
				`<c:showLegendKey val="0"/><c:showVal val="1"/>`+
				`<c:showCatName val="0"/><c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>`+
				`</c:dLbls>`...)
		}
	}
	return append(appendPoints(appendPoints(to, categories, c.Categories), values, s.Values), end...)
}

// appendPoints writes a reference with its cached points, for viewers that do not calculate.
func appendPoints(to []byte, element string, source Ref) []byte {
	cells, kind := source.cells(), "num"
	if element == "c:cat" && slices.ContainsFunc(cells, func(c Cell) bool { return c.Kind == xlsx.Text }) {
		kind = "str"
	}
	to = fmt.Appendf(to, `<%s><c:%sRef><c:f>%s</c:f><c:%[2]sCache><c:ptCount val="%[4]d"/>`, element, kind,
		Escape(source.String()), len(cells))
	for n := range cells {
		if cells[n].Kind != xlsx.Number && (kind == "num" || cells[n].Kind != xlsx.Text) {
			continue
		}
		to = append(strconv.AppendInt(append(to, `<c:pt idx="`...), int64(n), 10), `"><c:v>`...)
		if cells[n].Kind == xlsx.Number {
			to = appendNumber(to, cells[n].Number)
		}
		to = append(appendEscaped(to, cells[n].Text), "</c:v></c:pt>"...)
	}
	return fmt.Appendf(to, `</c:%sCache></c:%[1]sRef></%s>`, kind, element)
}

func (c *Chart) appendLegend(to []byte) []byte {
	if len(c.Series) == 1 && !c.Keyed {
		return to
	}
	to = append(to, `<c:legend><c:legendPos val="b"/>`...)
	for n, s := range c.Series {
		if s.Colour == 0 || slices.ContainsFunc(c.Series[:n], func(earlier Series) bool {
			return earlier.Name == s.Name
		}) {
			to = fmt.Appendf(to, `<c:legendEntry><c:idx val="%d"/><c:delete val="1"/></c:legendEntry>`, n)
		}
	}
	return append(to, `<c:overlay val="0"/>`+c.textStyle()+`</c:legend>`...)
}
