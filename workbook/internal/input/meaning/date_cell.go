package meaning

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Date reads a serial number or a typed date.
func (r *Reader) Date(c *xlsx.Cell) (time.Time, Problem) {
	serial, isSerial := r.serialIn(c)
	if !isSerial {
		return parseDate(dateText(c), cmp.Or(r.DateOrder, r.Locale.dateOrder()))
	}
	if day, ok := r.Book.Day(serial); ok {
		return day, Problem{}
	}
	return time.Time{}, notADate.With()
}

// dateText keeps the leading zero that a format such as 000000 shows.
func dateText(c *xlsx.Cell) string {
	if c.Kind == xlsx.Number {
		return AsText(c)
	}
	return Shown(c)
}

func (r *Reader) serialIn(c *xlsx.Cell) (serial float64, isSerial bool) {
	const firstSerial, lastSerial = 10_000, 200_000 // well clear of years, and of 20251231
	text := Tidy(dateText(c))
	serial, err := strconv.ParseFloat(text, 64)
	return serial, err == nil && serial >= firstSerial && serial <= lastSerial && r.Book != nil && text[0] != '0'
}

// ValuationDate also holds the date to the years that make sense.
func (r *Reader) ValuationDate(c *xlsx.Cell) (time.Time, Problem) {
	day, fault := r.Date(c)
	if fault.IsZero() && (day.Year() < 1980 || day.Year() > 2089) {
		return day, dateOutOfRange.With(say.Count("year", day.Year()))
	}
	return day, fault
}

// dateEntry reads an input's date, and says how wherever another day may have been meant.
func (r *Reader) dateEntry(in *valuation.Input, e *Field) (time.Time, Problem) {
	c := &e.Cell
	day, fault := r.ValuationDate(c)
	if !fault.IsZero() {
		return day, fault
	}
	label := say.Named("label", e.Named(in))
	serial, isSerial := r.serialIn(c)
	hour := math.Round(1440*(serial-math.Floor(serial))) / 60
	switch {
	case isSerial && c.Format != xlsx.Date && !isMonthEnd(day):
		// 50425 is a day in 2038, or 5 April 2025 without its leading zero.
		digits := fmt.Sprintf("%06.0f", serial)
		if typed, fault := calendarDate(digits[4:], digits[2:4], digits[:2]); fault.IsZero() &&
			typed.Year() >= 2015 && typed.Year() <= 2040 {
			return day, dayOrMonthFirst.With(say.Date("dayFirst", typed), say.Date("monthFirst", day))
		}
	case c.MonthOnly && !isMonthEnd(day):
		r.Add(monthOnly, e.Location(), label, say.Date("date", day))
	case (isSerial && (hour == 22 || hour == 23)) ||
		(!isSerial && strings.Contains(c.Text, ":") && europeanMidnight.MatchString(Tidy(c.Text))):
		day = day.AddDate(0, 0, 1)
		r.Add(eveningInUTC, e.Location(), label, say.Date("date", day))
	case !isSerial && r.DateOrder == 0 && r.Locale.dateOrder() != 0:
		if _, fault := parseDate(dateText(c), 0); !fault.IsZero() {
			r.Add(dateFromLocale, e.Location(), label, say.Quoted("value", dateText(c)), say.Date("date", day))
		}
	}
	return day, Problem{}
}
