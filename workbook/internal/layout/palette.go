package layout

import (
	"time"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/result"
)

// The few colours in use.
const (
	Navy     sheet.Colour = 0x1F3864
	Blue     sheet.Colour = 0x5B8BC9
	PaleBlue sheet.Colour = 0xB9CDE8
	Mist     sheet.Colour = 0xDDE5F2
	Amber    sheet.Colour = 0xE8A33D
	Grey     sheet.Colour = 0x595959
	Silver   sheet.Colour = 0xA6A6A6
	White    sheet.Colour = 0xFFFFFF
	Green    sheet.Colour = 0x1E6B34
	PaleLime sheet.Colour = 0xE2F0D9
	Red      sheet.Colour = 0xC00000
	Brown    sheet.Colour = 0x6B3D00
	Cream    sheet.Colour = 0xFFF4D6
	Gold     sheet.Colour = 0xFFD978
)

// The styles of text.
var (
	Label  = sheet.Style{Border: sheet.RuleBelow, Wrap: true}
	Remark = sheet.Style{Ink: Grey, Size: 9, Border: sheet.RuleBelow, Wrap: true, Indent: 1}
	Prose  = sheet.Style{Wrap: true}
	Aside  = sheet.Style{Ink: Grey, Size: 9, Wrap: true}
	Link   = sheet.Style{Ink: 0x0563C1, Underline: true, Border: sheet.RuleBelow}
	Total  = sheet.Style{Bold: true, Border: sheet.RuleBelow, Wrap: true}
	Head   = sheet.Style{Bold: true, Ink: Navy, Fill: Mist, Wrap: true}
)

// The styles of figures say where each comes from.
var (
	Input    = sheet.Style{Ink: 0x0000C0, Border: sheet.RuleBelow, Align: sheet.Right}
	Figure   = sheet.Style{Border: sheet.RuleBelow, Align: sheet.Right}
	Key      = sheet.Style{Bold: true, Border: sheet.RuleBelow, Align: sheet.Right}
	Computed = sheet.Style{Ink: 0x7030A0, Italic: true, Border: sheet.RuleBelow, Align: sheet.Right}
)

// RatesNote stands under each table of sensitivities.
const RatesNote = "The discount rate lines hold the shortfall fixed, as EIOPA does. The market rate lines, which " +
	"need cash flows, revalue the provisions and bonds too."

// AmountFormat shows about four digits of amounts of this size.
func AmountFormat(size float64) sheet.Format {
	switch {
	case size >= 10_000:
		return sheet.Decimal0
	case size >= 200:
		return sheet.Decimal1
	case size >= 10:
		return sheet.Decimal2
	case size >= 1:
		return sheet.Decimal3
	}
	return sheet.Decimal4
}

// Entry shows an input's value, or the word blank.
func Entry(kind valuation.Kind, v *valuation.Entry, amount sheet.Format) sheet.Cell {
	switch {
	case v == nil:
		return sheet.Text("blank", Input)
	case kind == valuation.AmountKind:
		return sheet.Number(v.Number, Input.As(amount))
	case kind == valuation.PercentageKind:
		return sheet.Number(v.Number, Input.As(sheet.Percent2))
	case kind == valuation.NumberKind:
		return sheet.Number(v.Number, Input)
	case kind == valuation.DateKind:
		return sheet.Text(v.Date.Format(time.DateOnly), Input)
	}
	style := Input
	style.Wrap = true
	return sheet.Text(v.Text, style)
}

// FormatOf is the number format for a kind of figure, given that of amounts.
func FormatOf(kind result.Kind, amount sheet.Format) sheet.Format {
	switch kind {
	case result.Amount:
		return amount
	case result.Share:
		return sheet.Percent1
	case result.Rate:
		return sheet.Percent2
	case result.Ratio:
		return sheet.Times2
	case result.Years:
		return sheet.Decimal1
	default:
		return sheet.Decimal0
	}
}

// FigureCell shows the value of a figure that has one.
func FigureCell(f *result.Figure, v result.Value, style sheet.Style, amount sheet.Format) sheet.Cell {
	switch f.Kind {
	case result.Strength:
		return sheet.Text(valuation.Strength(v.Number).String(), style)
	case result.Text, result.Codes:
		return sheet.Text(v.Text, style)
	default:
		return sheet.Number(v.Number, style.As(FormatOf(f.Kind, amount)))
	}
}
