package meaning

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"sponsorbook/internal/say"
)

// monthNames are in English, German, French, Dutch, Spanish, Italian, Portuguese,
// the Nordic languages and Polish, without accents. Three letters or more of one will do.
// "Listopada" is left out: it is November in Polish and October in Croatian.
//
//nolint:misspell // they are not English
var monthNames = [12]string{
	"january januar janner janvier januari enero gennaio janeiro tammikuuta stycznia",
	"february februar fevrier februari febrero febbraio fevereiro helmikuuta lutego",
	"march marz maerz mrz mars maart mrt marzo marco marts maaliskuuta marca",
	"april avril abril aprile huhtikuuta kwietnia",
	"may mai mei mayo maggio maio maj toukokuuta maja",
	"june juni juin junio giugno junho kesakuuta czerwca",
	"july juli juillet julio luglio julho heinakuuta lipca",
	"august aout augustus agosto augusti elokuuta sierpnia",
	"september septembre septiembre settembre setembro syyskuuta wrzesnia",
	"october oktober octobre octubre ottobre outubro lokakuuta pazdziernika",
	"november novembre noviembre novembro marraskuuta",
	"december dezember decembre diciembre dicembre dezembro desember joulukuuta grudnia",
}

func monthOf(word string) (month int) {
	start := string(KeyOf(word))
	if roman := slices.Index(strings.Fields("i ii iii iv v vi vii viii ix x xi xii"), start); roman >= 0 {
		return roman + 1
	}
	if len(start) < 3 {
		return 0
	}
	for m, names := range monthNames {
		if strings.HasPrefix(names, start) {
			return m + 1 // English first, or "Mar" could be the Finnish November
		}
		if strings.Contains(names, " "+start) {
			if month != 0 {
				return 0
			}
			month = m + 1
		}
	}
	return month
}

var (
	clockTime = regexp.MustCompile(`(?i)(?:T|,? )[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)? ?(?:[ap]m)? ` +
		`?(?:Z|UTC|[+-][0-9]{2}:?[0-9]{2})?$`)
	dateFiller = strings.Fields("st nd rd th er of de del the den le r 年 月 日 monday tuesday wednesday thursday " +
		"friday saturday sunday mon tue wed thu fri sat sun")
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
	parts := UnitWords(text)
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

// parseDate reads ISO dates, dotted dates and dates in words. With slashes or dashes, the day and
// month must be clear from their sizes, or from the one order that the other dates show.
func parseDate(text string, order dateOrder) (time.Time, Problem) {
	text = clockTime.ReplaceAllString(Tidy(text), "")
	var numbers []string
	month := 0
	for _, word := range UnitWords(text) {
		switch {
		case word[0] >= '0' && word[0] <= '9':
			numbers = append(numbers, word)
		case slices.Contains(dateFiller, word):
		case month != 0 || monthOf(word) == 0:
			return time.Time{}, notADate.With()
		default:
			month = monthOf(word)
		}
	}
	switch {
	case month == 0 && len(numbers) == 1 && len(numbers[0]) == len("20251231"):
		return calendarDate(numbers[0][:4], numbers[0][4:6], numbers[0][6:])
	case month != 0 && len(numbers) == 2 && len(numbers[0]) == 4:
		return calendarDate(numbers[0], strconv.Itoa(month), numbers[1])
	case month != 0 && len(numbers) == 2:
		return calendarDate(numbers[1], strconv.Itoa(month), numbers[0])
	case month != 0 || len(numbers) != 3:
		return time.Time{}, notADate.With()
	case len(numbers[0]) == 4:
		return calendarDate(numbers[0], numbers[1], numbers[2])
	}
	if yearFirst, fault := calendarDate(numbers[0], numbers[1], numbers[2]); fault.IsZero() && strings.Contains(text,
		"-") {
		return time.Time{}, yearFirstOrLast.With(say.Date("date", yearFirst))
	}
	dayThenMonth, fault := calendarDate(numbers[2], numbers[1], numbers[0])
	monthThenDay, otherFault := calendarDate(numbers[2], numbers[0], numbers[1])
	switch {
	case strings.Contains(text, ".") || !otherFault.IsZero() || dayThenMonth.Equal(monthThenDay):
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
