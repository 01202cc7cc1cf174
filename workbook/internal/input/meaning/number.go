package meaning

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"sponsorbook/internal/meta"
)

// DecimalMarks is a set of decimal marks.
type DecimalMarks uint8

// The marks.
const (
	Point DecimalMarks = 1 << iota
	comma
)

// String is the mark itself, for a set of one.
func (m DecimalMarks) String() string {
	if m == comma {
		return ","
	}
	return "."
}

// MarkEvidence is the decimal marks that a workbook's text numbers show. A dot in a rate is weak
// evidence for an amount: people who write 410.000 for 410 thousand may still type a rate as 2.8.
type MarkEvidence struct{ amounts, others DecimalMarks }

// All are the marks that any figure shows.
func (m MarkEvidence) All() DecimalMarks { return m.amounts | m.others }

// typedNumber is a number written as text.
type typedNumber struct {
	// readings says which decimal marks make sense of the text.
	readings             DecimalMarks
	withPoint, withComma float64
	unit                 Unit
	// side is that of a mark of debit or credit after the figure, if there is one.
	side meta.Side
	// swiss is true if apostrophes part the thousands. Whoever writes so has a decimal point.
	swiss bool
}

func (n typedNumber) ambiguous() bool { return n.readings == Point|comma && n.withPoint != n.withComma }

// shows is the decimal mark that the text proves its writer to use, if any.
func (n typedNumber) shows() DecimalMarks {
	switch {
	case n.readings != Point|comma:
		return n.readings
	case n.swiss:
		return Point
	}
	return 0
}

func (n typedNumber) read(mark DecimalMarks) float64 {
	if n.readings&mark == comma || n.readings == comma {
		return n.withComma
	}
	return n.withPoint
}

// Tidy gives each kind of space, dash, apostrophe and accent one form, and drops what is invisible.
func Tidy(text string) string {
	if !IsASCII(text) {
		text = norm.NFC.String(text)
	}
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case r < unicode.MaxASCII:
			return r
		case unicode.Is(unicode.Cf, r):
			return -1
		case r == '−' || unicode.Is(unicode.Pd, r):
			return '-'
		case r == '’' || r == '‘' || r == 'ʼ' || r == '´':
			return '\''
		case r >= '！' && r <= '～': // full-width forms
			return r - '！' + '!'
		}
		return r
	}, text))
}

// numberParts is what precedes the digits, the digits with their separators, an exponent, and the rest.
var numberParts = regexp.MustCompile(`^([^0-9]*?)([.,]?[0-9](?:[0-9.,' ]*[0-9])?)(?:[eE]([+-]?[0-9]{1,3}))?([.,]-{1,` +
	`2}|[.,])?([^0-9]*)$`)

// plainSigns rewrites the Dutch and German bookkeepers' minus, and drops the hyphen of "%-punt".
var plainSigns = strings.NewReplacer("-/-", "-", "./.", "-", "%-p", "% p", "%-P", "% P", "d'e", "d e", "d'E", "d E")

// parseNumber reads any European or English form, with a currency, a scale, a
// per cent sign or accounting brackets.
func parseNumber(text string) (n typedNumber, ok bool) {
	// A register has a million plain figures, which need no regular expression.
	if digits := strings.TrimPrefix(text, "-"); IsPlain(digits) {
		return withMarks(n, digits, "", float64(1-2*(len(text)-len(digits))))
	}
	if !couldBeNumber(text) {
		return n, false
	}
	parts := numberParts.FindStringSubmatch(plainSigns.Replace(strings.TrimPrefix(Tidy(text), "'")))
	if parts == nil {
		return n, false
	}
	before, digits, exponent, tail, after := parts[1], parts[2], parts[3], parts[4], parts[5]
	if (digits[0] == '.' || digits[0] == ',') && strings.TrimRightFunc(before, unicode.IsLetter) != before {
		return n, false // Fr.5 may be 5 or 0.5
	}
	if words := strings.Fields(after); len(words) > 0 && SideOf(words[len(words)-1]) != 0 {
		last := words[len(words)-1]
		n.side, after = SideOf(last), strings.TrimSuffix(after, last)
	}
	sign, signed := signOf(before, after)
	stated, understood := ParseUnit(before + " " + after)
	if leading := UnitOf(before); !signed || !understood || (leading.Scale != "" && leading.Currency == "") {
		return n, false
	}
	n.unit, n.swiss = stated, strings.Contains(digits, "'")
	// "1.260,-" has a decimal comma with no cents; a bare final mark proves nothing.
	if len(tail) > 1 {
		digits += tail[:1] + "0"
	}
	return withMarks(n, digits, exponent, sign)
}

// couldBeNumber spares labels and sentences of help the regular expression.
func couldBeNumber(text string) bool {
	const mostLetters = 30 // more than any currency and scale have
	letters, digits := 0, 0
	for _, r := range text {
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
		if letters > mostLetters {
			return false
		}
	}
	return digits > 0
}

// IsPlain holds for digits with nothing but points and commas between them.
func IsPlain(text string) bool {
	for k := range len(text) {
		if c := text[k]; (c < '0' || c > '9') && (k == 0 || k == len(text)-1 || (c != '.' && c != ',')) {
			return false
		}
	}
	return text != ""
}

// withMarks tries the digits with each decimal mark.
func withMarks(n typedNumber, digits, exponent string, sign float64) (typedNumber, bool) {
	for _, mark := range []DecimalMarks{Point, comma} {
		plain, valid := withoutGrouping(digits, mark)
		if !valid {
			continue
		}
		if exponent != "" {
			plain += "e" + exponent
		}
		x, err := strconv.ParseFloat(plain, 64)
		if err != nil || math.IsInf(x, 0) {
			continue
		}
		n.readings |= mark
		if mark == Point {
			n.withPoint = sign * x
		} else {
			n.withComma = sign * x
		}
	}
	return n, n.readings != 0
}

// signOf allows one sign: a plus, a minus on either side, or brackets around the digits.
func signOf(before, after string) (sign float64, ok bool) {
	outside := before + after
	if strings.ContainsFunc(outside, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.Is(unicode.Sc, r) && !strings.ContainsRune(" +-().%‰", r)
	}) {
		return 0, false
	}
	open, closed := strings.Count(before, "("), strings.Count(after, ")")
	minus, plus := strings.Count(outside, "-")+open, strings.Count(before, "+")
	if open != closed || minus+plus > 1 || strings.Contains(before, ")") || strings.ContainsAny(after, "(+") {
		return 0, false
	}
	return float64(1 - 2*minus), true
}

// withoutGrouping rewrites digits for ParseFloat, if they are sound with that decimal mark.
func withoutGrouping(digits string, mark DecimalMarks) (plain string, valid bool) {
	decimal, grouping := ".", ","
	if mark == comma {
		decimal, grouping = ",", "."
	}
	whole, fraction, _ := strings.Cut(digits, decimal)
	if strings.ContainsAny(fraction, ".,' ") {
		return "", false
	}
	if at := strings.IndexAny(whole, grouping+"' "); at >= 0 {
		groups := strings.Split(whole, whole[at:at+1])
		if !soundGroups(groups, whole[at] == ',') {
			return "", false
		}
		whole = strings.Join(groups, "")
	}
	return whole + "." + fraction, !strings.ContainsAny(whole, ".,' ")
}

// soundGroups wants threes, or with commas the Indian 12,34,567.
func soundGroups(groups []string, indian bool) bool {
	first, last := groups[0], len(groups)-1
	if first == "" || len(first) > 3 || first[0] == '0' || len(groups[last]) != 3 {
		return false
	}
	for _, group := range groups[1:last] {
		if len(group) != len(groups[1]) || (len(group) != 3 && (!indian || len(group) != 2 || len(first) > 2)) {
			return false
		}
	}
	return true
}

// IsDigits reports whether a word, which must not be empty, starts with a digit.
func IsDigits(word string) bool { return word[0] >= '0' && word[0] <= '9' }
