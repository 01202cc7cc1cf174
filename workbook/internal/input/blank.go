package input

import (
	"slices"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// typedBlanks are what people write for nothing, and what databases and statistics packages do.
var typedBlanks = []string{
	"n/a", "n.a.", "n.a", "n. a.", "n / a", "not applicable", "k.a.", "k. a.", "entfällt", "n.v.t.", "nvt", "s.o.",
	"n.d.", "n/d", "null", "(null)", "[null]", "<null>", "#null!", `\n`, "<na>", ".", "..", "...", "…", ":",
	"(blank)", "(empty)", "(leer)", "(leeg)", "(vide)", "missing", "undefined",
}

// isBlank also holds for a dash, n/a, NULL and the like.
func isBlank(c *xlsx.Cell) bool {
	if c.Kind != xlsx.Text || len(c.Text) > 40 || (c.Text != "" && isDigits(c.Text[len(c.Text)-1:])) {
		return c.Kind == xlsx.Blank
	}
	text := tidy(c.Text)
	switch text {
	case "NA", "na", "NaN", "nan", "NAN", "NaT": // in other cases they may be names
		return true
	}
	// An accounting format shows zero as "€ -".
	return strings.Trim(text, "- ") == "" || (strings.Contains(text, "-") && strings.Trim(text, "- €£$") == "") ||
		slices.ContainsFunc(typedBlanks, func(blank string) bool {
			return len(blank) == len(text) && strings.EqualFold(blank, text)
		})
}

// isDitto holds for the marks that mean "as above".
func isDitto(c *xlsx.Cell) bool {
	return c.Kind == xlsx.Text && len(c.Text) <= 8 &&
		slices.Contains([]string{`"`, `""`, "''", "”", "“", "„", "″", "〃", ",,",
			`-"-`, "ditto", "dito", "do.", "-do-", "idem"}, strings.ToLower(strings.TrimSpace(c.Text)))
}

func isFigure(c *xlsx.Cell) bool {
	if c.Kind != xlsx.Text {
		return c.Kind == xlsx.Number
	}
	_, number := parseNumber(c.Text)
	return number && !isUnitCell(c)
}

// isUnitCell holds for text such as "%" or "EUR m", and nothing else.
func isUnitCell(c *xlsx.Cell) bool {
	if c.Kind != xlsx.Text || len(c.Text) > 20 || strings.ContainsAny(c.Text, "123456789") {
		return false
	}
	stated, whole := parseUnit(c.Text)
	return whole && stated != unit{}
}

// figureIn is a cell's number, however it is written. A text with two readings takes the given decimal mark.
func figureIn(c *xlsx.Cell, mark decimalMarks) (x float64, isNumber bool) {
	if c.Kind != xlsx.Text {
		return c.Number, c.Kind == xlsx.Number
	}
	n, isNumber := parseNumber(c.Text)
	return n.read(mark), isNumber
}

// holdsFigure is true of anything but words: a number, a date, a logical value or a formula that failed.
func holdsFigure(c *xlsx.Cell) bool { return c.Kind != xlsx.Text || isFigure(c) }

// readsAs reports whether a cell could be an input's value. Any short text could be a name.
func readsAs(in *valuation.Input, c *xlsx.Cell) bool {
	var fault problem
	switch text := tidy(Shown(c)); in.Kind {
	case valuation.TextKind:
		return len(text) <= longestName && !strings.HasSuffix(text, ".")
	case valuation.DateKind:
		_, fault = parseDate(text, 0)
		return fault.Wording() != notADate || c.Kind == xlsx.Number
	case valuation.CurrencyKind:
		return currencyOf(strings.ToLower(text)) != ""
	case valuation.StrengthKind:
		_, fault = parseStrength(in, text)
	case valuation.RatingKind:
		var grade string
		grade, _, fault = splitRating(text, in.Choices)
		return fault.IsZero() && grade != ""
	case valuation.ChoiceKind:
		_, fault = parseChoice(in, text)
	default:
		return holdsFigure(c)
	}
	return fault.IsZero()
}

// longestName parts a name from a sentence of help, in bytes.
const longestName = 60

// onlyWords holds for a line with no figure in it, such as a footnote.
func onlyWords(cells []xlsx.Cell) bool {
	return !slices.ContainsFunc(cells, func(c xlsx.Cell) bool {
		_, number := parseNumber(c.Text)
		_, fault := parseDate(c.Text, 0)
		return c.Kind != xlsx.Text || number || fault.Wording() != notADate
	})
}
