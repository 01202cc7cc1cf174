package meaning

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Field is a cell that holds an input, and the unit that its label states.
type Field struct {
	Sheet string
	Cell  xlsx.Cell
	Unit  Unit
	// UnitBeside is true if the unit comes from a cell next to the value.
	UnitBeside bool
	// Side is that of a mark of debit or credit in the next cell, if there is one.
	Side meta.Side
	// Units are those of its amount, if they may differ from the fund's, as when a register's rows share it.
	Units valuation.Units
	// label, if set, names the entry in place of its input's label.
	Label say.Value
}

// Location is the entry's cell.
func (e *Field) Location() finding.Location { return finding.At(e.Sheet, e.Cell.Address) }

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

// Problem is what is wrong with a value, or zero. It still lacks the label and the value.
type Problem = say.Message

// Describe reports a problem with the cell's content.
func (r *Reader) Describe(at finding.Location, label say.Value, c *xlsx.Cell, fault Problem) {
	shown := say.Text("value", Shown(c))
	switch {
	case c.Kind == xlsx.Text:
		shown = say.Quoted("value", c.Text)
	case c.Kind == xlsx.Uncalculated:
		shown = say.Named("value", aFormula.With())
	case c.Kind == xlsx.Number && c.Format == xlsx.Date && label == YearLabel:
		shown = say.Named("value", aDate.With())
	}
	r.Keep(finding.Of(fault.With(say.Named("label", label), shown), at))
}

// YearLabel heads the years of the cash flows.
var YearLabel = say.Term(say.OfLabel, "Year")

// LabelOf is an input's label, as a message takes it.
func LabelOf(in *valuation.Input) say.Value { return say.Term(say.OfLabel, in.Label) }

// Named is what messages call the entry.
func (e *Field) Named(in *valuation.Input) say.Value {
	if e.Label != nil {
		return e.Label
	}
	return LabelOf(in)
}

// Observe notes what a cell shows of how its writer types figures and dates.
func (r *Reader) Observe(in *valuation.Input, c *xlsx.Cell) {
	if c.Kind != xlsx.Text {
		return
	}
	if in == valuation.InCountry {
		r.Locale.ObserveCountry(c.Text)
	} else if !in.Kind.Numeric() {
		r.DateOrder |= orderShown(c.Text)
	} else if n, ok := parseNumber(c.Text); ok && in.Kind == valuation.AmountKind {
		r.Marks.amounts |= n.shows()
	} else if ok {
		r.Marks.others |= n.shows()
	}
}

// Reading is what became of reading an entry.
type Reading int

// The outcomes. An unreadable entry has been reported.
const (
	Blank Reading = iota
	Given
	Unreadable
)

// Value reads an entry as the input's kind, and reports whatever is wrong with it.
func (r *Reader) Value(in *valuation.Input, e *Field) (v valuation.Entry, o Reading) {
	if IsBlank(&e.Cell) {
		return v, Blank
	}
	fault, text := Unusable(&e.Cell), Shown(&e.Cell)
	switch {
	case !fault.IsZero():
	case in.Kind.Numeric():
		v.Number, fault = r.number(in, e)
		if in.Kind == valuation.AmountKind {
			v.Number = scale.Convert(v.Number, r.UnitsOf(e), r.Scheme.Units)
		}
	case in.Kind == valuation.DateKind:
		v.Date, fault = r.dateEntry(in, e)
	case in.Kind == valuation.TextKind:
		if v.Text = r.text(in, e); v.Text == "" {
			return v, Blank
		}
	case in.Kind == valuation.CurrencyKind:
		v.Text, fault = parseCurrency(Tidy(text))
	case in.Kind == valuation.StrengthKind:
		v.Text, fault = parseStrength(in, text)
	case in.Kind == valuation.RatingKind:
		v.Text, fault = r.rating(in, e)
	case in == valuation.InUnits && KeyOf(text) != Key(valuation.Billions) && r.Locale.language() != nil &&
		r.Locale.IsOtherScale(UnitOf(text)):
		fault = scaleUnknown.With(say.Quoted("scale", UnitOf(text).OtherScale))
	default:
		v.Text, fault = parseChoice(in, text)
	}
	if !fault.IsZero() {
		r.Describe(e.Location(), e.Named(in), &e.Cell, fault)
		return v, Unreadable
	}
	return v, Given
}

// Unusable is the problem with an error cell, or a formula with no stored value. It is zero for any other.
func Unusable(c *xlsx.Cell) Problem {
	switch c.Kind {
	case xlsx.Error:
		return errorCell.With()
	case xlsx.Uncalculated:
		return neverStored.With()
	default:
		return Problem{}
	}
}

// Checked is value with the input's range applied.
func (r *Reader) Checked(in *valuation.Input, e *Field) (valuation.Entry, Reading) {
	v, o := r.Value(in, e)
	if allowed, numeric := rangeOf(in); o == Given && numeric && !allowed.Contains(v.Number) {
		// A number pasted into a percentage cell may have lost its % sign, but text that has one has not.
		if allowed.Percent && e.Cell.Kind == xlsx.Text && strings.Contains(e.Cell.Text, "%") {
			r.Add(meta.Outside, e.Location(), say.Named("label", e.Named(in)), say.Text("value", e.Cell.Text),
				say.Named("range", meta.Range(allowed).Words()))
		} else {
			r.Keep(finding.Of(meta.Range(allowed).Explain(e.Named(in), v.Number), e.Location()))
		}
		return v, Unreadable
	}
	return v, o
}

func (r *Reader) rating(in *valuation.Input, e *Field) (string, Problem) {
	rating, differ, fault := splitRating(Tidy(Shown(&e.Cell)), in.Choices)
	if differ {
		r.Add(ratingsDiffer, e.Location(), say.Quoted("text", e.Cell.Text), say.Text("rating", rating))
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

// StatedUnit is what an entry's heading, its text or its format says of it.
func (e *Field) StatedUnit() Unit {
	n, _ := parseNumber(WithoutRaised(e.Cell.Text))
	stated := n.unit.Or(e.Unit)
	if d := e.Cell.Display(); d != nil && d.Divisor == 1 {
		stated = stated.Or(UnitOf(d.Words))
	}
	return stated
}

// UnitsOf are those in which an entry's amount is written.
func (r *Reader) UnitsOf(e *Field) valuation.Units { return cmp.Or(e.Units, r.Scheme.Units) }

// IsPercentage holds if its format, its text or its heading says per cent.
func (e *Field) IsPercentage() bool {
	return e.Cell.Format == xlsx.Percent || e.Cell.Format == xlsx.PercentSign || e.StatedUnit().Per != 0
}
