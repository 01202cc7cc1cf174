package meaning

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// yearText is a year's number, or two calendar years, with any words before and after.
var yearText = regexp.MustCompile(
	`^([\pL\pM .=+]*?)([0-9]{1,4})(?:[.,]0+)?(?: ?[/-] ?([0-9]{2}|[0-9]{4}))?([\pL\pM .,]*)$`)

// namesAYear holds for the words of "Year 1", "GJ 2026", "N+1" and "1re année".
func namesAYear(words string) bool {
	return len(lexicon.Without(lexicon.Words(words), lexicon.CountedYear, lexicon.FinancialYear, lexicon.Years)) == 0
}

// Year reads a cell as the number of years after the valuation date. calendar is
// true if it was typed as a calendar year.
func (r *Reader) Year(c *xlsx.Cell) (year int, calendar bool, fault Problem) {
	fault = Unusable(c)
	if !fault.IsZero() {
		return 0, false, fault
	}
	if c.Kind == xlsx.Number && c.Number == math.Trunc(c.Number) && c.Number >= 0 && c.Number < 10_000 {
		return r.countedYear(int(c.Number))
	}
	text := Tidy(Shown(c))
	if n, named := YearNamed(text); named {
		return r.countedYear(n)
	} else if n != 0 { // such as 2025/27
		return 0, false, notAYear.With()
	}
	if n, ok := parseNumber(text); ok && n.unit == (Unit{}) { // 2,026 from a thousands format
		if x := max(n.withPoint, n.withComma); x == math.Trunc(x) && x >= 1900 && x < 2300 {
			return r.countedYear(int(x))
		}
	}
	day, fault := r.Date(c)
	if fault.Wording() == notADate {
		fault = notAYear.With()
	}
	if !fault.IsZero() {
		return 0, false, fault
	}
	year, fault = r.anniversary(day)
	return year, false, fault
}

func (r *Reader) countedYear(n int) (year int, calendar bool, fault Problem) {
	if n < 1900 {
		return n, false, Problem{}
	}
	// A calendar year names the year in which the period ends; from early in January that is the same year.
	return n - YearEnding(r.Scheme.ValuationDate), true, Problem{}
}

func (r *Reader) anniversary(day time.Time) (int, Problem) {
	const daysInYear = 365.2425
	start := r.Scheme.ValuationDate
	days := float64(day.Unix()-start.Unix()) / 86400
	year := math.Round(days / daysInYear)
	if math.Abs(days-year*daysInYear) > yearLeeway && !start.IsZero() {
		return 0, notAnAnniversary.With(say.ISODate("date", day), say.ISODate("start", start))
	}
	return int(year), Problem{}
}

// YearNamed reads a tidy text such as "3", "Year 1", "FY26" or "2025/26". The last two give calendar years.
func YearNamed(text string) (year int, named bool) {
	parts := yearText.FindStringSubmatch(text)
	if parts == nil || !namesAYear(parts[1]+" "+parts[4]) {
		return 0, false
	}
	before, first, second := strings.TrimSpace(parts[1]), parts[2], parts[3]
	year, _ = strconv.Atoi(first)
	// FY26 is a calendar year, and Year 26 is not.
	if len(first) == 2 && (second != "" || (lexicon.FinancialYear.Is(before) && len(before) <= len("FYE") &&
		!lexicon.Years.Is(before))) {
		year += 2000
	}
	if second != "" { // a financial year ends in the second
		year++
	}
	return year, strings.HasSuffix(strconv.Itoa(year), second)
}
