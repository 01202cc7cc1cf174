package input

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"time"

	"sponsorbook/internal/ranges"
	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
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
	// label, if set, names the entry in place of its input's label.
	label say.Value
}

func (e *entry) location() finding.Location { return finding.At(e.sheet, e.cell.Address) }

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

// problem is what is wrong with a value, or zero. It still lacks the label and the value.
type problem = say.Message

// describe reports a problem with the cell's content.
func (r *cellReader) describe(at finding.Location, label say.Value, c *xlsx.Cell, fault problem) {
	shown := say.Text("value", Shown(c))
	switch {
	case c.Kind == xlsx.Text:
		shown = say.Quoted("value", c.Text)
	case c.Kind == xlsx.Uncalculated:
		shown = say.Named("value", aFormula.With())
	case c.Kind == xlsx.Number && c.Format == xlsx.Date && label == yearLabel:
		shown = say.Named("value", aDate.With())
	}
	r.Keep(finding.Of(fault.With(say.Named("label", label), shown), at))
}

// yearLabel heads the years of the cash flows.
var yearLabel = say.Term(say.OfLabel, "Year")

func labelOf(in *valuation.Input) say.Value { return say.Term(say.OfLabel, in.Label) }

// named is what messages call the entry.
func (e *entry) named(in *valuation.Input) say.Value {
	if e.label != nil {
		return e.label
	}
	return labelOf(in)
}

// observe notes what a cell shows of how its writer types figures and dates.
func (r *cellReader) observe(in *valuation.Input, c *xlsx.Cell) {
	if c.Kind != xlsx.Text {
		return
	}
	if !in.Kind.Numeric() {
		r.dateOrder |= orderShown(c.Text)
	} else if n, ok := parseNumber(c.Text); ok && in.Kind == valuation.AmountKind {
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
func (r *cellReader) value(in *valuation.Input, e *entry) (v valuation.Entry, o outcome) {
	if isBlank(&e.cell) {
		return v, blank
	}
	fault, text := unusable(&e.cell), Shown(&e.cell)
	switch {
	case !fault.IsZero():
	case in.Kind.Numeric():
		v.Number, fault = r.number(in, e)
		if in.Kind == valuation.AmountKind {
			v.Number = scale.Convert(v.Number, r.unitsOf(e), r.scheme.Units)
		}
	case in.Kind == valuation.DateKind:
		v.Date, fault = r.valuationDate(&e.cell)
	case in.Kind == valuation.TextKind:
		if v.Text = r.text(in, e); v.Text == "" {
			return v, blank
		}
	case in.Kind == valuation.CurrencyKind:
		v.Text, fault = parseCurrency(tidy(text))
	case in.Kind == valuation.StrengthKind:
		v.Text, fault = parseStrength(in, text)
	case in.Kind == valuation.RatingKind:
		v.Text, fault = r.rating(in, e)
	default:
		v.Text, fault = parseChoice(in, text)
	}
	if !fault.IsZero() {
		r.describe(e.location(), e.named(in), &e.cell, fault)
		return v, unreadable
	}
	return v, given
}

func unusable(c *xlsx.Cell) problem {
	switch c.Kind {
	case xlsx.Error:
		return errorCell.With()
	case xlsx.Uncalculated:
		return neverStored.With()
	default:
		return problem{}
	}
}

// checked is value with the input's range applied.
func (r *cellReader) checked(in *valuation.Input, e *entry) (valuation.Entry, outcome) {
	v, o := r.value(in, e)
	if allowed, numeric := rangeOf(in); o == given && numeric && !allowed.Contains(v.Number) {
		// A number pasted into a percentage cell may have lost its % sign, but text that has one has not.
		if allowed.Percent && e.cell.Kind == xlsx.Text && strings.Contains(e.cell.Text, "%") {
			r.Add(ranges.Outside, e.location(), say.Named("label", e.named(in)), say.Text("value", e.cell.Text),
				say.Named("range", ranges.Range(allowed).Words()))
		} else {
			r.Keep(finding.Of(ranges.Range(allowed).Explain(e.named(in), v.Number), e.location()))
		}
		return v, unreadable
	}
	return v, o
}

func (r *cellReader) date(c *xlsx.Cell) (time.Time, problem) {
	const firstSerial, lastSerial = 10_000, 200_000 // well clear of years, and of 20251231
	serial, err := strconv.ParseFloat(tidy(Shown(c)), 64)
	if err != nil || serial < firstSerial || serial > lastSerial || r.book == nil {
		return parseDate(Shown(c), r.dateOrder)
	}
	if day, ok := r.book.Day(serial); ok {
		return day, problem{}
	}
	return time.Time{}, notADate.With()
}

func (r *cellReader) valuationDate(c *xlsx.Cell) (time.Time, problem) {
	day, fault := r.date(c)
	if fault.IsZero() && (day.Year() < 1980 || day.Year() > 2089) {
		return day, dateOutOfRange.With(say.Count("year", day.Year()))
	}
	return day, fault
}

func (r *cellReader) rating(in *valuation.Input, e *entry) (string, problem) {
	rating, differ, fault := splitRating(tidy(Shown(&e.cell)), in.Choices)
	if differ {
		r.Add(ratingsDiffer, e.location(), say.Quoted("text", e.cell.Text), say.Text("rating", rating))
	}
	return rating, fault
}

// rangeOf is false for an input that is no number, and for a parameter, whose table checks it.
func rangeOf(in *valuation.Input) (valuation.Range, bool) {
	if !in.Kind.Numeric() || in.Range == (valuation.Range{}) {
		return valuation.Range{}, false
	}
	return in.Range, true
}

// statedUnit is what an entry's heading, its text or its format says of it.
func (e *entry) statedUnit() unit {
	n, _ := parseNumber(withoutRaised(e.cell.Text))
	stated := n.unit.or(e.unit)
	if d := e.cell.Dressing; d != nil && d.Divisor == 1 {
		stated = stated.or(unitOf(d.Words))
	}
	return stated
}

// unitsOf are those in which an entry's amount is written.
func (r *cellReader) unitsOf(e *entry) valuation.Units { return cmp.Or(e.units, r.scheme.Units) }

func (e *entry) isPercentage() bool {
	return e.cell.Format == xlsx.Percent || e.cell.Format == xlsx.PercentSign || e.statedUnit().per != 0
}
