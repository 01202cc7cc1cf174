package meaning

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// A heading may name its year by how it stands to the latest. These are all below any calendar year.
const (
	TwoYearsBefore = iota + 1
	PriorYear
	ThisYear
	// LastYear is the latest beside a prior year, and else the prior year.
	LastYear
)

// yearLeeway lets a year of 52 or 53 weeks that ends early in January count as the year before.
const yearLeeway = 7

var accountsYears Memo[int]

// AccountsYear reads the heading over one year's accounts: 2025, FY25, 2024/25, "Exercice 2025", "52 weeks ended
// 27 December 2025", Mar-25 or "Prior year", with any unit. It is 0 for any other cell.
func AccountsYear(c *xlsx.Cell) int {
	const longest = 80
	switch {
	case c.Kind == xlsx.Number && c.Format != xlsx.Date && c.Number == math.Trunc(c.Number):
		return sensibleYear(int(c.Number))
	case c.Kind == xlsx.Text && len(c.Text) <= longest:
		return accountsYears.Of(c.Text, accountsYear)
	}
	return 0
}

// YearEnding is the year that accounts to a date are named after.
func YearEnding(day time.Time) int { return day.AddDate(0, 0, -yearLeeway).Year() }

func sensibleYear(year int) int {
	if year < 1980 || year >= 2090 {
		return 0
	}
	return year
}

func accountsYear(text string) int {
	text = Tidy(WithoutRaised(text))
	outside, _ := SplitBrackets(text)
	words := withoutUnit(outside)
	for year, names := range map[int]*lexicon.List{ThisYear: lexicon.ThisYear, LastYear: lexicon.LastYear,
		PriorYear: lexicon.PriorYear, TwoYearsBefore: lexicon.TwoYearsBefore} {
		if names.Is(outside) || (len(words) > 0 && names.At(words) == len(words)) {
			return year
		}
	}
	p, named := unitText{text, words}, len(words)
	for k := 0; k+1 < len(p.words); k++ {
		n, isNumber := numberOf(p.words[k])
		if _, isSpan := isWholeYear(n, p.words[k+1]); (isNumber && isSpan && n < 1980) || p.isQuarter(k) {
			p.words = slices.Delete(p.words, k, k+2)
		}
	}
	words = lexicon.Without(p.words, lexicon.FinancialYear, lexicon.Actual, lexicon.DateFillers, lexicon.PartYear,
		lexicon.PriorYear)
	if len(words) == 1 && len(words[0]) == 2 && named == 1 && !strings.HasPrefix(text, "'") {
		return 0 // two digits alone are a figure
	}
	return yearNamed(words, outside)
}

// withoutUnit is a heading's words but for a scale or a currency among them.
func withoutUnit(heading string) (words []string) {
	p := unitText{heading, lexicon.Words(heading)}
	for k := 0; k < len(p.words); k++ {
		part, length := p.at(k)
		isMonths := k > 0 && IsDigits(p.words[k-1]) && len(p.words[k-1]) <= 2 && lexicon.Months.Has(p.words[k])
		switch {
		case part != (Unit{}) && !isMonths:
			k += length - 1
		case p.words[k] == "1" && length > 0: // as in x 1.000
		case k+1 < len(p.words) && lexicon.Joiners.Has(p.words[k]):
		default:
			words = append(words, p.words[k])
		}
	}
	return words
}

// yearNamed reads what is left of a heading: a year, two years, a month and a year, or a date.
func yearNamed(words []string, heading string) int {
	year := func(word string) int {
		n, _ := strconv.Atoi(word)
		if len(word) == 2 && IsDigits(word) {
			n += 2000
		}
		return sensibleYear(n)
	}
	switch len(words) {
	case 1:
		return year(words[0])
	case 2:
		month, _ := strconv.Atoi(words[0])
		joined := strings.ContainsAny(heading, "/-")
		if second := year(words[1]); monthNamed(words[0]) != 0 || (joined && second == year(words[0])+1) ||
			(month >= 1 && month <= 12 && len(words[1]) == 4) {
			return second
		}
	case 3:
		// Either order of day and month gives the same year, but in the first days of January.
		if day, fault := parseDate(strings.Join(words, "/"), DayFirst); fault.IsZero() && !isAmount(heading) {
			return sensibleYear(YearEnding(day))
		}
	}
	return 0
}

// isAmount holds for a text such as 1.260,50, whose parts could pass for those of a date.
func isAmount(text string) bool {
	_, isNumber := parseNumber(text)
	return isNumber
}
