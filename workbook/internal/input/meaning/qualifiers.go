package meaning

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"sponsorbook/workbook/internal/input/lexicon"
)

// Qualifier is what the words in a label's brackets, a heading or the next cell say of a figure, beyond its unit.
// The zero Qualifier is a plain remark.
type Qualifier struct {
	// PartYear is true of any span but twelve months. OtherPeriod is true of a looser word, such as "quarter".
	PartYear, OtherPeriod bool
	// NotPlain is true of a figure that is discounted, summed over years or given per head.
	NotPlain          bool
	Earlier, Forecast bool
	// Negative is true if the words say that, and no more. InMonths is true if they name months as the unit.
	Negative, InMonths bool
	// Asset is true of words that turn a debt round, such as "net cash".
	Asset bool
	// Year is the one that the words name, or 0.
	Year int
	// UnknownUnit and UnknownSpan are true of words that we do not know, and that look like a scale or a period.
	UnknownUnit, UnknownSpan bool
}

var qualifiers Memo[Qualifier]

// QualifierOf reads the words around a figure.
func QualifierOf(text string) Qualifier { return qualifiers.Of(text, qualifierOf) }

func qualifierOf(text string) (q Qualifier) {
	text = Tidy(WithoutRaised(text))
	p := unitText{text, lexicon.Words(text)}
	for k := 0; k < len(p.words); {
		k += max(1, q.take(p, k))
	}
	q.PartYear = (q.PartYear || spansPartOfAYear(p)) && !lexicon.WholeYear.In(p.words)
	q.OtherPeriod = q.OtherPeriod && !lexicon.WholeYear.In(p.words) && !lexicon.Yearly.In(p.words)
	q.Asset = lexicon.Asset.At(p.words) > 0
	q.InMonths = len(p.words) > 0 && len(lexicon.Without(p.words, lexicon.Months, lexicon.Joiners)) == 0
	q.Negative = text == "-" || text == "./." || text == "-/-" ||
		(lexicon.Negative.In(p.words) &&
			len(lexicon.Without(p.words, lexicon.Negative, lexicon.Plain, lexicon.Balance)) == 0)
	if u := UnitOf(text); u.Scale != "" || u.OtherScale != "" {
		q.UnknownUnit = false
	}
	if _, known := ParseUnit(text); !known && q == (Qualifier{}) && twoInitials.MatchString(text) &&
		!lexicon.Plain.Is(text) {
		q.UnknownUnit = true
	}
	return q
}

// twoInitials is the shape of p.m. and v.H.
var twoInitials = regexp.MustCompile(`^\p{Ll}\. ?\pL\.?$`)

// take notes the phrase that starts at a word, and returns its length.
func (q *Qualifier) take(p unitText, k int) int {
	rest := p.words[k:]
	switch {
	case lexicon.Not.At(rest) > 0:
		return 2 // "not discounted" is the plain figure
	case p.isQuarter(k):
		q.OtherPeriod = true
		return 2
	case lexicon.Reference.At(rest) > 0 && len(rest) > lexicon.Reference.At(rest) &&
		IsDigits(rest[lexicon.Reference.At(rest)]):
		return lexicon.Reference.At(rest) + 1
	}
	for _, kind := range []struct {
		*lexicon.List
		flag *bool
	}{{lexicon.PartYear, &q.PartYear}, {lexicon.OtherPeriod, &q.OtherPeriod}, {lexicon.Summed, &q.NotPlain},
		{lexicon.PerHead, &q.NotPlain}, {lexicon.Earlier, &q.Earlier}, {lexicon.Forecast, &q.Forecast}} {
		if length := kind.At(rest); length > 0 {
			*kind.flag = true
			return length
		}
	}
	if n, isNumber := numberOf(rest[0]); isNumber {
		return q.takeNumber(p, k, n)
	}
	_, length := p.at(k)
	if length == 0 && (p.isCurrency(k-1) || p.isCurrency(k+1)) && !lexicon.Plain.Has(rest[0]) &&
		len(rest[0]) <= len("crore") && !strings.ContainsAny(p.text, ",;:") {
		q.UnknownUnit = true
	}
	return length
}

// isQuarter holds for Q4, 1H and the like. With a space or a dot between, S. 3 is a page.
func (p unitText) isQuarter(k int) bool {
	if k+1 == len(p.words) || !strings.Contains(strings.ToLower(p.text), p.words[k]+p.words[k+1]) {
		return false
	}
	letter, digit := p.words[k], p.words[k+1]
	if IsDigits(letter) {
		letter, digit = digit, letter
	}
	return lexicon.PeriodLetters.Has(letter) && len(digit) == 1 && digit >= "1" && digit <= "4"
}

// numberOf reads digits, or a small number in words.
func numberOf(word string) (n int, isNumber bool) {
	if n, err := strconv.Atoi(word); err == nil {
		return n, true
	}
	language := ""
	for _, p := range lexicon.Numbers.Phrases() {
		if p.Language != language {
			language, n = p.Language, 1
		}
		if p.IsVariant {
			n--
		}
		if n++; KeyOf(p.Text) == Key(word) {
			return n, true
		}
	}
	return 0, false
}

// takeNumber notes a span such as "26 weeks", a year, or a multiplier.
func (q *Qualifier) takeNumber(p unitText, k, n int) (length int) {
	next := ""
	if k+1 < len(p.words) {
		next = p.words[k+1]
	}
	whole, isSpan := isWholeYear(n, next)
	isPower := n == 100 || n == 10_000 || n == 100_000 || (n == 10 && strings.ContainsAny(p.text, "^*"))
	switch _, length := p.at(k); {
	case n >= 1980 && n < 2090:
		q.Year = max(q.Year, n)
		if next == fmt.Sprintf("%02d", (n+1)%100) && !strings.Contains(p.text, p.words[k]+"-"+next+"-") {
			q.Year = n + 1 // as in 2024/25
			return 2
		}
	case n < 100 && k > 0 && len(p.words[k]) == 2 && lexicon.FinancialYear.Has(p.words[k-1]) && next == "":
		q.Year = 2000 + n
	case length > 0:
	case isSpan && lexicon.Years.Has(next):
		q.UnknownSpan = !whole && !lexicon.Summary.In(p.words)
		return 2
	case isSpan && len(next) == 1: // 3M may be a name
		q.OtherPeriod = q.OtherPeriod || !whole
		return 2
	case isSpan:
		q.PartYear = q.PartYear || !whole
		return 2
	case isPower && next != "%":
		q.UnknownUnit = true
	case k == 0 && len(p.words) == 2 && n != 12 && n < 52 && IsDigits(p.words[k]) && unicode.IsLetter(rune(next[0])) &&
		monthNamed(next) == 0 && !lexicon.PartYear.Has(next):
		q.UnknownSpan = true
	}
	return 1
}

// isWholeYear reports whether a number and the word after it make a year. isSpan is false if they are no span.
func isWholeYear(n int, word string) (whole, isSpan bool) {
	switch {
	case lexicon.Months.Has(word) && n <= 24:
		return n == 12, true
	case lexicon.Weeks.Has(word):
		return n == 52 || n == 53, true
	case lexicon.Days.Has(word):
		return n >= 360 && n <= 371, true
	case lexicon.Quarters.Has(word):
		return n == 4, true
	case lexicon.Years.Has(word):
		return n == 1, true
	}
	return false, false
}

// daysInFigures finds each day and month in "1.1.-30.6.2025".
var daysInFigures = regexp.MustCompile(`\b[0-3]?[0-9][./]([01]?[0-9])[./]`)

// spansPartOfAYear holds for a span between two months that do not make a year, such as Jan-Jun.
func spansPartOfAYear(p unitText) bool {
	var months []int
	// Everyday words start as months do, so the text must be little but the two dates.
	if words := lexicon.Without(p.words, lexicon.FinancialYear, lexicon.DateFillers); len(words) <= 7 &&
		(strings.Contains(p.text, "-") || len(words) < len(p.words)) {
		for _, word := range words {
			if m := monthNamed(word); m != 0 {
				months = append(months, m)
			}
		}
	}
	for _, day := range daysInFigures.FindAllStringSubmatch(p.text, -1) {
		m, _ := strconv.Atoi(day[1]) // they are digits
		months = append(months, m)
	}
	return len(months) == 2 && months[0] != months[1] && (months[1]-months[0]+12)%12 != 11
}
