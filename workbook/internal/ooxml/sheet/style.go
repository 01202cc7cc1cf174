package sheet

import (
	"fmt"
	"strconv"
	"strings"
)

// Colour is 0xRRGGBB. Zero is black ink, or no fill.
type Colour uint32

func (c Colour) hex() string { return fmt.Sprintf("%06X", uint32(c)) }

// Border is the line drawn on a cell.
type Border uint8

// The borders.
const (
	NoBorder Border = iota
	RuleBelow
	Box
)

// Align is a cell's horizontal alignment.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Right
	Centre
)

// Format is a number format.
type Format uint8

// The formats. The digit is the number of decimals.
const (
	General Format = iota
	Decimal0
	Decimal1
	Decimal2
	Decimal3
	Decimal4
	Decimal6
	Percent0
	Percent1
	Percent2
	Percent3
	Times2
	Change2
)

var formatCodes = [...]string{
	General: "General", Decimal0: "#,##0", Decimal1: "#,##0.0", Decimal2: "#,##0.00", Decimal3: "#,##0.000",
	Decimal4: "#,##0.0000",
	Decimal6: "0.000000", Percent0: "0%", Percent1: "0.0%", Percent2: "0.00%", Percent3: "0.000%",
	Times2:  `#,##0.00"x"`,
	Change2: "+0.00%;-0.00%;0.00%",
}

// Code is the format as a spreadsheet writes it.
func (f Format) Code() string { return formatCodes[f] }

// BuiltIn is the nearest of Excel's own formats, which cost a workbook none of its allowance.
func (f Format) BuiltIn() (id int, exact bool) {
	switch f {
	case Decimal0:
		return 3, true
	case Decimal1, Decimal2, Times2:
		return 4, f == Decimal2
	case Percent0:
		return 9, true
	case Percent1, Percent2, Percent3, Change2:
		return 10, f == Percent2
	default:
		return 0, f == General
	}
}

// Decimals is the number of digits that the format shows after the point.
func (f Format) Decimals() int {
	_, fraction, _ := strings.Cut(f.Code(), ".")
	return len(fraction) - len(strings.TrimLeft(fraction, "0"))
}

// Style is how a cell looks. The zero style is plain left-aligned text.
type Style struct {
	Ink, Fill Colour
	Format    Format
	// Size is in points; 0 is the usual 10.
	Size                    uint8
	Bold, Italic, Underline bool
	Wrap                    bool
	Border                  Border
	Align                   Align
	Indent                  uint8
}

// As is the style with another number format.
func (s Style) As(f Format) Style {
	s.Format = f
	return s
}

// Aligned is the style with another alignment.
func (s Style) Aligned(a Align) Style {
	s.Align = a
	return s
}

func (s Style) points() float64 {
	if s.Size == 0 {
		return 10
	}
	return float64(s.Size)
}

// StyleXML is a style as the elements that a styles part lists separately.
type StyleXML struct {
	Font, Fill, Border, Alignment string
}

// XML writes the style's elements.
func (s Style) XML() StyleXML {
	x := StyleXML{Font: "<font>", Fill: `<fill><patternFill patternType="none"/></fill>`}
	if s.Bold {
		x.Font += "<b/>"
	}
	if s.Italic {
		x.Font += "<i/>"
	}
	if s.Underline {
		x.Font += "<u/>"
	}
	x.Font += `<sz val="` + strconv.Itoa(int(s.points())) + `"/><color rgb="FF` + s.Ink.hex() +
		`"/><name val="Calibri"/><family val="2"/></font>`
	if s.Fill != 0 {
		x.Fill = `<fill><patternFill patternType="solid"><fgColor rgb="FF` + s.Fill.hex() +
			`"/><bgColor indexed="64"/></patternFill></fill>`
	}
	side := func(name string, drawn bool) string {
		if !drawn {
			return "<" + name + "/>"
		}
		return "<" + name + ` style="thin"><color rgb="FFD9D9D9"/></` + name + ">"
	}
	box := s.Border == Box
	x.Border = "<border>" + side("left", box) + side("right", box) + side("top", box) + side("bottom",
		s.Border != NoBorder) + "<diagonal/></border>"
	x.Alignment = `<alignment horizontal="` + [...]string{"left", "right", "center"}[s.Align] + `" vertical="center"`
	if s.Wrap {
		x.Alignment += ` wrapText="1"`
	}
	if s.Indent > 0 {
		x.Alignment += ` indent="` + strconv.Itoa(int(s.Indent)) + `"`
	}
	x.Alignment += "/>"
	return x
}

// XML writes the highlight's differential format.
func (h Highlight) XML() string {
	return `<dxf><font><b/><color rgb="FF` + h.Ink.hex() + `"/></font><fill><patternFill patternType="solid">` +
		`<fgColor rgb="FF` + h.Fill.hex() +
		`"/><bgColor rgb="FF` + h.Fill.hex() + `"/></patternFill></fill></dxf>`
}

// Styles numbers styles as the workbook that receives the sheet lists them.
type Styles interface {
	Cell(Style) int
	Highlight(Highlight) int
}
