package meaning

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"sponsorbook/valuation"
)

// Unit is what a label or a typed number says about its figure. Each field is
// zero when nothing is said.
type Unit struct {
	Scale valuation.Units
	// Currency is a code, or a sign such as "$" that several currencies share.
	Currency string
	// Per is 100 for percentage points and 10,000 for basis points.
	Per float64
	// Points is true of percentage points and basis points, which are added and never multiply.
	Points bool
}

// Or fills what the unit leaves unsaid from another.
func (u Unit) Or(other Unit) Unit {
	return Unit{cmp.Or(u.Scale, other.Scale), cmp.Or(u.Currency, other.Currency), cmp.Or(u.Per, other.Per),
		u.Points || other.Points}
}

// UnitOf picks the unit out of a text and ignores its other words.
func UnitOf(text string) Unit {
	u, _ := ParseUnit(text)
	return u
}

// IsUnitWord holds if every word of the text is part of a unit.
func IsUnitWord(word string) bool {
	_, whole := ParseUnit(word)
	return whole
}

// ParseUnit also reports whether every word was understood.
func ParseUnit(text string) (u Unit, whole bool) {
	whole = true
	words := UnitWords(text)
	for k, word := range words {
		switch scale := scaleOf(word); {
		case word == "t" && k+1 < len(words) && currencyOf(words[k+1]) != "": // as in T€
			u.Scale = valuation.Thousands
		case word == "000" && u.Scale == valuation.Thousands: // as in 000,000
			u.Scale = valuation.Millions
		case scale != "" && (word != "b" || u.Currency != ""): // (b) alone marks a footnote
			u.Scale = scale
		case currencyOf(word) != "":
			u.Currency = cmp.Or(u.Currency, currencyOf(word))
		case slices.Contains([]string{"%", "％", "percent", "percentage", "pct", "prozent", "procent",
			"pourcent"}, word) || (word == "cent" && slices.Contains(words, "per")):
			u.Per = 100
		case word == "1" && slices.Contains(words, "000"): // as in x 1.000
		case word == "‰":
			u.Per = 1000
		case slices.Contains([]string{"bp", "bps", "pb", "basispunkte", "basispunten"}, word) ||
			(word == "basis" && (slices.Contains(words, "points") || slices.Contains(words, "point"))):
			u.Per, u.Points = 10_000, true
		case slices.Contains([]string{"pp", "ppt", "ppts", "prozentpunkt", "prozentpunkte", "procentpunt",
			"procentpunten"}, word):
			u.Per, u.Points = 100, true
		case slices.Contains([]string{"point", "points", "pt", "pts"}, word) && (word == "points" || u.Per != 0):
			u.Points = u.Per != 0
		case slices.Contains([]string{"in", "en", "of", "x", "s", "p", "a", "pa", "per", "annum", "year", "years",
			"yrs", "us"}, word):
		default:
			if !u.addFused(word) {
				whole = false
			}
		}
	}
	return u, whole
}

// addFused reads a scale and a currency written as one word, such as TEUR or EURm.
func (u *Unit) addFused(word string) bool {
	if len(word) <= 3 {
		return false
	}
	for _, split := range [][2]string{{word[:3], word[3:]}, {word[len(word)-3:], word[:len(word)-3]}} {
		scale := scaleOf(split[1])
		if split[1] == "t" {
			scale = valuation.Thousands
		}
		if code := currencyOf(split[0]); code != "" && scale != "" {
			u.Currency, u.Scale = code, scale
			return true
		}
	}
	return false
}

// UnitWords splits text into runs of letters, runs of digits and single signs.
func UnitWords(text string) []string {
	class := func(r rune) int {
		switch {
		case unicode.IsLetter(r):
			return 1
		case unicode.IsDigit(r):
			return 2
		case unicode.Is(unicode.Sc, r) || strings.ContainsRune("%％‰", r):
			return int(r)
		}
		return 0
	}
	var words []string
	text = strings.ToLower(text)
	start, current := 0, 0
	for n, r := range text + " " {
		if next := class(r); next != current {
			if current != 0 {
				words = append(words, text[start:n])
			}
			start, current = n, next
		}
	}
	return words
}

func scaleOf(word string) valuation.Units {
	switch word {
	case "ones":
		return valuation.Ones
	case "k", "000", "1000", "thousand", "thousands", "tsd", "tausend", "milliers", "duizend", "duizenden",
		"migliaia", "tkr", "tys", "tausende", "tausenden", "mille", "millier", "dzd":
		return valuation.Thousands
	case "m", "mn", "mm", "mio", "mln", "mill", "million", "millions", "millionen", "miljoen", "miljoenen",
		"milioni", "millones", "mkr", "1000000":
		return valuation.Millions
	case "b", "bn", "bln", "billion", "billions", "mrd", "mld", "md", "mds", "mia", "milliard", "milliards",
		"milliarde", "milliarden", "miljard", "miljarden", "miliardi":
		return valuation.Billions
	}
	return ""
}

func currencyOf(word string) string {
	switch word {
	case "€", "euro", "euros":
		return "EUR"
	case "£", "sterling", "pounds":
		return "GBP"
	case "zł", "zl":
		return "PLN"
	case "kč":
		return "CZK"
	case "ft":
		return "HUF"
	case "lei":
		return "RON"
	case "fr", "sfr":
		return "CHF"
	case "$", "¥", "kr":
		return word
	}
	return currencyCodes[Key(word)]
}

// currencyCodes are those that EIOPA has published curves for. Any three letters would take in too many words.
var currencyCodes = func() map[Key]string {
	codes := map[Key]string{}
	for code := range strings.FieldsSeq(`EUR AUD BGN BRL CAD CHF CLP CNY COP CZK DKK GBP HKD HRK HUF INR ISK JPY KRW
		MXN MYR NOK NZD PLN RON RUB SEK SGD THB TRY TWD USD ZAR`) {
		codes[KeyOf(code)] = code
	}
	return codes
}()

// Suits reports whether the stated currency can be the workbook's.
func (u Unit) Suits(code string) bool {
	switch u.Currency {
	case code:
		return true
	case "$":
		return strings.HasSuffix(code, "D") || slices.Contains([]string{"MXN", "CLP", "COP", "BRL"}, code)
	case "¥":
		return code == "JPY" || code == "CNY"
	case "kr":
		return slices.Contains([]string{"SEK", "NOK", "DKK", "ISK"}, code)
	}
	return u.Currency == ""
}
