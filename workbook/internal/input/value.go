package input

import (
	"math"
	"strconv"
	"strings"
	"time"

	"sponsorbook/internal/scale"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// entry is a cell that holds an input, and the unit that its label states.
type entry struct {
	sheet string
	cell  xlsx.Cell
	unit  unit
	// unitBeside is true if the unit comes from a cell next to the value.
	unitBeside bool
	// units are those of its amount, if they may differ from the fund's, as when a register's rows share it.
	units valuation.Units
}

func (e *entry) location() Location { return Location{e.sheet, e.cell.Address} }

// Shown is a cell's content as a message or the audit shows it.
func Shown(c *xlsx.Cell) string {
	switch {
	case c.Kind == xlsx.Boolean:
		return strings.ToUpper(strconv.FormatBool(c.Number != 0))
	case c.Kind == xlsx.Number && c.Format == xlsx.Percent:
		return strconv.FormatFloat(100*c.Number, 'g', 12, 64) + "%"
	case c.Kind == xlsx.Number && math.Abs(c.Number) < 1e21 && math.Abs(c.Number) > 1e-9:
		return strconv.FormatFloat(c.Number, 'f', -1, 64)
	case c.Kind == xlsx.Number:
		return strconv.FormatFloat(c.Number, 'g', -1, 64)
	case c.Kind == xlsx.Uncalculated:
		return "a formula"
	}
	return c.Text
}

func (r *reader) describe(at Location, label string, c *xlsx.Cell, fault problem) {
	shown := Shown(c)
	if c.Kind == xlsx.Text {
		shown = quote(shown)
	} else if c.Kind == xlsx.Number && c.Format == xlsx.Date && label == "Year" {
		shown = "a date"
	}
	r.add(fault, at, label, shown)
}

// observe notes what a cell shows of how its writer types figures and dates.
func (r *reader) observe(in *templates.Input, c *xlsx.Cell) {
	if c.Kind != xlsx.Text {
		return
	}
	if !in.Kind.Numeric() {
		r.dateOrder |= orderShown(c.Text)
	} else if n, ok := parseNumber(c.Text); ok && in.Kind == templates.Amount {
		r.marks.amounts |= n.shows()
	} else if ok {
		r.marks.others |= n.shows()
	}
}

type outcome int

const (
	blank outcome = iota
	given
	unreadable
)

// value reads an entry as the input's kind, and reports whatever is wrong with it.
func (r *reader) value(in *templates.Input, e *entry) (v templates.Value, o outcome) {
	if isBlank(&e.cell) {
		return v, blank
	}
	fault, text := unusable(&e.cell), Shown(&e.cell)
	switch {
	case fault != nil:
	case in.Kind.Numeric():
		v.Number, fault = r.number(in, e)
		if in.Kind == templates.Amount {
			v.Number = scale.Convert(v.Number, r.unitsOf(e), r.Case.Scheme.Units)
		}
	case in.Kind == templates.Date:
		v.Date, fault = r.valuationDate(&e.cell)
	case in.Kind == templates.Text:
		if v.Text = r.text(in, e); v.Text == "" {
			return v, blank
		}
	case in.Kind == templates.Currency:
		v.Text, fault = parseCurrency(tidy(text))
	case in.Kind == templates.Strength:
		v.Text, fault = parseStrength(in, text)
	case in.Kind == templates.Rating:
		v.Text, fault = r.rating(in, e)
	default:
		v.Text, fault = parseChoice(in, text)
	}
	if fault != nil {
		r.describe(e.location(), in.Label, &e.cell, fault)
		return v, unreadable
	}
	return v, given
}

func unusable(c *xlsx.Cell) problem {
	switch c.Kind {
	case xlsx.Error:
		return errorCell
	case xlsx.Uncalculated:
		return neverStored
	default:
		return nil
	}
}

// checked is value with the input's range applied.
func (r *reader) checked(in *templates.Input, e *entry) (templates.Value, outcome) {
	v, o := r.value(in, e)
	if allowed, numeric := rangeOf(in); o == given && numeric && !allowed.Contains(v.Number) {
		// A number pasted into a percentage cell may have lost its % sign, but text that has one has not.
		if allowed.Percent && e.cell.Kind == xlsx.Text && strings.Contains(e.cell.Text, "%") {
			r.add(percentOutOfRange, e.location(), in.Label, e.cell.Text, allowed.String())
		} else {
			r.add(outOfRange, e.location(), allowed.Explain(in.Label, v.Number))
		}
		return v, unreadable
	}
	return v, o
}

// store puts a value in the case. An unreadable one is stood in for, so that
// the checks that follow do not also call it missing.
func (r *reader) store(in *templates.Input, at valuation.Place, v templates.Value, o outcome) {
	if o == given {
		in.Set(v)
	}
	if o != unreadable {
		return
	}
	at.Input = in.Label
	r.reported[at] = true
	if current, _ := in.Get(); in.Kind.Numeric() && current.Number == 0 {
		in.Set(templates.Value{Number: 1e-9})
	}
}

func (r *reader) date(c *xlsx.Cell) (time.Time, problem) {
	const firstSerial, lastSerial = 10_000, 200_000 // well clear of years, and of 20251231
	serial, err := strconv.ParseFloat(tidy(Shown(c)), 64)
	if err != nil || serial < firstSerial || serial > lastSerial || r.book == nil {
		return parseDate(Shown(c), r.dateOrder)
	}
	if day, ok := r.book.Day(serial); ok {
		return day, nil
	}
	return time.Time{}, notADate
}

func (r *reader) valuationDate(c *xlsx.Cell) (time.Time, problem) {
	day, fault := r.date(c)
	if fault == nil && (day.Year() < 1980 || day.Year() > 2089) {
		return day, detailed(dateOutOfRange, strconv.Itoa(day.Year()))
	}
	return day, fault
}

func (r *reader) rating(in *templates.Input, e *entry) (string, problem) {
	rating, differ, fault := splitRating(tidy(Shown(&e.cell)), in.Choices)
	if differ {
		r.add(ratingsDiffer, e.location(), quote(e.cell.Text), rating)
	}
	return rating, fault
}

// rangeOf is false for an input that is no number, and for a parameter, whose table checks it.
func rangeOf(in *templates.Input) (valuation.Range, bool) {
	if in.Key == nil || !in.Kind.Numeric() {
		return valuation.Range{}, false
	}
	return in.Key.Range, true
}
