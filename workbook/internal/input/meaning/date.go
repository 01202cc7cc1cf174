package meaning

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/input/lexicon"
)

// monthOf takes a word as [lexicon.Words] gives it. It is 0 if that is no month, or could be two.
func monthOf(word string) (month int) {
	if roman := slices.Index(strings.Fields("i ii iii iv v vi vii viii ix x xi xii"), word); roman >= 0 {
		return roman + 1
	}
	return monthNamed(word)
}

// monthStarts has every start of a month's name, from three letters up. It gives 0 where two months start alike.
var monthStarts = sync.OnceValue(func() map[Key]int {
	const shortest = 3
	all, english := map[Key]int{}, map[Key]int{}
	for m, names := range lexicon.MonthNames {
		for _, p := range names.Phrases() {
			for start := KeyOf(p.Text); len(start) >= shortest; start = start[:len(start)-1] {
				if p.Language == say.English.Language() {
					english[start] = m + 1
				} else if other, taken := all[start]; taken && other != m+1 {
					all[start] = 0
				} else {
					all[start] = m + 1
				}
			}
		}
	}
	maps.Copy(all, english) // or "Mar" could be the Finnish November
	return all
})

func monthNamed(word string) int { return monthStarts()[Key(word)] }

var (
	clockTime = regexp.MustCompile(`(?i)(?:T|,? )[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)? ?(?:[ap]m)? ` +
		`?(?:Z|UTC|GMT|[+-][0-9]{2}:?[0-9]{2})?$`)
	// europeanMidnight is the start of the next day in Europe, as a program that works in UTC exports it.
	europeanMidnight = regexp.MustCompile(`(?i)[T ]2[123]:00(?::00(?:\.0+)?)? ?(?:Z|UTC|GMT|\+00:?00)?$`)
)

// dateOrder is a set of orders of day and month.
type dateOrder uint8

// The orders.
const (
	DayFirst dateOrder = 1 << iota
	MonthFirst
)

// orderShown is the order that a date such as 12/31/2025 proves its writer to use, if any.
func orderShown(text string) dateOrder {
	if !strings.ContainsAny(text, "/-") || len(text) < 6 || len(strings.TrimLeft(text, "0123456789")) < len(text)-2 {
		return 0
	}
	parts := lexicon.Words(text)
	if _, fault := parseDate(text, 0); !fault.IsZero() || len(parts) < 3 || !IsDigits(parts[0]) || !IsDigits(parts[1]) {
		return 0
	}
	first, _ := strconv.Atoi(parts[0])
	second, _ := strconv.Atoi(parts[1])
	switch {
	case first > 12 && first <= 31:
		return DayFirst
	case second > 12:
		return MonthFirst
	}
	return 0
}

// parseDate reads ISO dates, dotted dates and dates in words. With slashes, dashes or no marks at all, the day
// and month must be clear from their sizes, or from the one order given.
func parseDate(text string, order dateOrder) (time.Time, Problem) {
	text = Tidy(text)
	if strings.Contains(text, ":") {
		text = clockTime.ReplaceAllString(text, "")
	}
	var numbers []string
	month, words := 0, lexicon.Words(text)
	for _, word := range lexicon.Without(words, lexicon.DateFillers, lexicon.EndOf, lexicon.Ultimo) {
		switch {
		case IsDigits(word):
			numbers = append(numbers, word)
		case month != 0 || monthOf(word) == 0:
			return time.Time{}, notADate.With()
		default:
			month = monthOf(word)
		}
	}
	switch {
	case len(numbers) == 1 && len(numbers[0]) == 4 &&
		(lexicon.Ultimo.In(words) || (month != 0 && lexicon.EndOf.In(words))):
		first, fault := calendarDate(numbers[0], strconv.Itoa(cmp.Or(month, 12)), "1")
		return first.AddDate(0, 1, -1), fault
	case month == 0 && len(numbers) == 1:
		return compactDate(numbers[0], order)
	case month != 0 && len(numbers) == 2 && len(numbers[0]) == 4:
		return calendarDate(numbers[0], strconv.Itoa(month), numbers[1])
	case month != 0 && len(numbers) == 2:
		return calendarDate(numbers[1], strconv.Itoa(month), numbers[0])
	case month != 0 || len(numbers) != 3:
		return time.Time{}, notADate.With()
	case len(numbers[0]) == 4:
		return calendarDate(numbers[0], numbers[1], numbers[2])
	case strings.Contains(text, "-"):
		return yearAtEitherEnd([3]string(numbers), order)
	case strings.Contains(text, "."):
		return calendarDate(numbers[2], numbers[1], numbers[0])
	}
	return yearLast([3]string(numbers), order)
}

// compactDate reads 20251231, 31122025 and 311225. A spreadsheet may have dropped a leading zero.
func compactDate(digits string, order dateOrder) (time.Time, Problem) {
	switch len(digits) {
	case len("311225"):
		day, fault := yearAtEitherEnd([3]string{digits[:2], digits[2:4], digits[4:]}, order)
		if fault.Wording() == notADay {
			fault = notADate.With()
		}
		return day, fault
	case len("1072025"):
		digits = "0" + digits
	case len("20251231"):
	default:
		return time.Time{}, notADate.With()
	}
	isYear := func(year string) bool { return year >= "1900" && year < "2300" }
	day, fault := calendarDate(digits[:4], digits[4:6], digits[6:])
	switch {
	case isYear(digits[:4]) && (fault.IsZero() || !isYear(digits[4:])):
		return day, fault
	case isYear(digits[4:]):
		return yearLast([3]string{digits[:2], digits[2:4], digits[4:]}, order)
	}
	return time.Time{}, notADate.With()
}

// yearAtEitherEnd reads 31-12-25, which could be in 2031 or 2025. A known order settles that, unless the year
// first gives the end of a month, as a valuation date mostly is, and the year last does not.
func yearAtEitherEnd(parts [3]string, order dateOrder) (time.Time, Problem) {
	first, firstFault := calendarDate(parts[0], parts[1], parts[2])
	last, fault := yearLast(parts, order)
	settled := (order == DayFirst || order == MonthFirst) && fault.IsZero() && (isMonthEnd(last) ||
		(last.Day() == 1 && !isMonthEnd(first)))
	if firstFault.IsZero() && !settled {
		return time.Time{}, yearFirstOrLast.With(say.Date("date", first))
	}
	return last, fault
}

func isMonthEnd(day time.Time) bool { return day.AddDate(0, 0, 1).Day() == 1 }

func yearLast(parts [3]string, order dateOrder) (time.Time, Problem) {
	dayThenMonth, fault := calendarDate(parts[2], parts[1], parts[0])
	monthThenDay, otherFault := calendarDate(parts[2], parts[0], parts[1])
	switch {
	case !otherFault.IsZero() || dayThenMonth.Equal(monthThenDay):
		return dayThenMonth, fault
	case !fault.IsZero() || order == MonthFirst:
		return monthThenDay, Problem{}
	case order == DayFirst:
		return dayThenMonth, Problem{}
	}
	return time.Time{}, dayOrMonthFirst.With(say.Date("dayFirst", dayThenMonth), say.Date("monthFirst", monthThenDay))
}

func calendarDate(year, month, day string) (time.Time, Problem) {
	if len(year) == 2 {
		year = "20" + year
	}
	date, err := time.Parse("2006-1-2", year+"-"+month+"-"+day)
	if err != nil {
		return time.Time{}, notADay.With()
	}
	return date, Problem{}
}
