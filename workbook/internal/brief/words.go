package brief

import (
	"math"
	"strconv"
	"strings"

	"sponsorbook/valuation"
)

// UnitName names the unit of the amounts briefly, as in "EUR m".
func UnitName(s *valuation.Scheme) string {
	switch s.Units {
	case valuation.Thousands:
		return s.Currency + " k"
	case valuation.Millions:
		return s.Currency + " m"
	case valuation.Billions:
		return s.Currency + " bn"
	default:
		return s.Currency
	}
}

// Money writes an amount for a sentence, such as "EUR 125.9 million", in
// whichever scale reads best.
func Money(amount float64, s *valuation.Scheme) string {
	x, scale := amount*s.Units.Size(), ""
	switch size := math.Abs(x); {
	case size >= 1e9:
		x, scale = x/1e9, " billion"
	case size >= 1e6:
		x, scale = x/1e6, " million"
	}
	decimals := 0
	if scale != "" || (math.Abs(x) < 1000 && x != 0) {
		decimals = 1
		if math.Abs(x) < 10 {
			decimals = 2
		}
	}
	return s.Currency + " " + Grouped(x, decimals) + scale
}

// Grouped writes a figure with commas between its thousands.
func Grouped(x float64, decimals int) string {
	text := strconv.FormatFloat(x, 'f', decimals, 64)
	whole, _, _ := strings.Cut(text, ".")
	for at := len(whole) - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// Percentage writes a fraction to one decimal.
func Percentage(x float64) string { return Grouped(100*x, 1) + "%" }

// Capitalised starts a text with a capital.
func Capitalised[T ~string](text T) string {
	return strings.ToUpper(string(text[:1])) + string(text[1:])
}

// Plural counts a noun.
func Plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
