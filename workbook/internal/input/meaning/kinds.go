package meaning

import (
	"slices"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// IsFigure holds for a number, stored or typed as text.
func IsFigure(c *xlsx.Cell) bool {
	if c.Kind != xlsx.Text {
		return c.Kind == xlsx.Number
	}
	_, number := parseNumber(c.Text)
	return number && !IsUnitCell(c)
}

// IsUnitCell holds for text such as "%" or "EUR m", and nothing else.
func IsUnitCell(c *xlsx.Cell) bool {
	if c.Kind != xlsx.Text || len(c.Text) > 30 || strings.ContainsAny(c.Text, "123456789") {
		return false
	}
	stated, whole := ParseUnit(c.Text)
	return whole && stated != Unit{}
}

// FigureIn is a cell's number, however it is written. A text with two readings takes the given decimal mark.
func FigureIn(c *xlsx.Cell, mark DecimalMarks) (x float64, isNumber bool) {
	if c.Kind != xlsx.Text {
		return c.Number, c.Kind == xlsx.Number
	}
	n, isNumber := parseNumber(c.Text)
	return n.read(mark), isNumber
}

// HoldsFigure is true of anything but words: a number, a date, a logical value or a formula that failed.
func HoldsFigure(c *xlsx.Cell) bool { return c.Kind != xlsx.Text || IsFigure(c) }

// ReadsAs reports whether a cell could be an input's value. Any short text could be a name.
func ReadsAs(in *valuation.Input, c *xlsx.Cell) bool {
	var fault Problem
	switch text := Tidy(Shown(c)); in.Kind {
	case valuation.TextKind:
		return len(text) <= LongestName && !strings.HasSuffix(text, ".")
	case valuation.DateKind:
		_, fault = parseDate(text, 0)
		return fault.Wording() != notADate || c.Kind == xlsx.Number
	case valuation.CurrencyKind:
		stated, whole := ParseUnit(text)
		return whole && stated.Currency != "" && stated.Scale == ""
	case valuation.StrengthKind:
		_, fault = parseStrength(in, text)
	case valuation.RatingKind:
		var grade string
		grade, _, fault = splitRating(text, in.Choices)
		return fault.IsZero() && grade != ""
	case valuation.ChoiceKind:
		_, fault = parseChoice(in, text)
	default:
		return HoldsFigure(c)
	}
	return fault.IsZero()
}

// LongestName parts a name from a sentence of help, in bytes.
const LongestName = 60

// OnlyWords holds for a line with no figure in it, such as a footnote.
func OnlyWords(cells []xlsx.Cell) bool {
	return !slices.ContainsFunc(cells, func(c xlsx.Cell) bool {
		_, number := parseNumber(c.Text)
		_, fault := parseDate(c.Text, 0)
		return c.Kind != xlsx.Text || number || fault.Wording() != notADate
	})
}
