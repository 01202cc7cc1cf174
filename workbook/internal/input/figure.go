package input

import (
	"fmt"
	"strconv"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/xlsx"
)

// number reads a cell as a figure, in the light of its format, its label and the
// workbook's other text numbers.
func (r *reader) number(in *templates.Input, e *entry) (float64, problem) {
	c := &e.cell
	switch {
	case c.Kind == xlsx.Text:
		return r.textNumber(in, e)
	case c.Kind == xlsx.Boolean:
		return 0, "but must be a number. Type the figure."
	case c.Format == xlsx.Date:
		return 0, "formatted as a date: the spreadsheet may have turned what was typed into one. Format the cell as a number and type it again."
	case c.Dressing != nil && c.Format != xlsx.Percent:
		return r.dressedNumber(in, e), ""
	}
	switch {
	case c.Format == xlsx.Percent && in.Kind == templates.Amount && c.Number != 0:
		r.warn(e.location(), fmt.Sprintf("%s is an amount, but its cell is formatted as a percentage. It is read as %g; check that.", in.Label, c.Number))
	case c.Format == xlsx.PercentSign && in.Kind != templates.Amount:
		return divide(c.Number, 100), ""
	case c.Format != xlsx.Percent:
		return r.inLabelUnit(in, e, c.Number), ""
	}
	return c.Number, ""
}

// inLabelUnit turns the percentage points of a label such as "Rate (%)" into a fraction.
func (r *reader) inLabelUnit(in *templates.Input, e *entry, x float64) float64 {
	if e.unit.per == 0 || in.Kind == templates.Amount {
		return x
	}
	if allowed, _ := valuation.RangeOf(in.Label); e.unitBeside && x != 0 && allowed.Contains(x) {
		r.warn(e.location(), fmt.Sprintf("%s is read as %g%%, because of the unit beside it. If you mean %.6g%%, type that.", in.Label, divide(100*x, e.unit.per), 100*x))
	} else if in.Label == "Discount rate" && e.unit.per == 100 && x > 0 && x < 0.1 {
		r.warn(e.location(), fmt.Sprintf("Discount rate is read as %g%%, because its label says %%. If you mean %.6g%%, type that.", x, 100*x))
	}
	return divide(x, e.unit.per)
}

// divide gives the number that typing the quotient would give, so 99.99% is 0.9999 exactly.
func divide(x, by float64) float64 {
	quotient, _ := strconv.ParseFloat(strconv.FormatFloat(x/by, 'g', 15, 64), 64)
	return quotient
}

func (r *reader) textNumber(in *templates.Input, e *entry) (float64, problem) {
	if keyOf(e.cell.Text) == "nil" {
		return 0, ""
	}
	n, ok := parseNumber(withoutRaised(e.cell.Text))
	if ok && (e.cell.Untrimmed != "" || withoutRaised(e.cell.Text) != e.cell.Text) {
		r.warn(e.location(), fmt.Sprintf("%s is read as %s, without its struck or raised part. Type the figure alone if that is wrong.", in.Label, quote(withoutRaised(e.cell.Text))))
	}
	switch amount := in.Kind == templates.Amount; {
	case !ok:
		return 0, "which is not a number. Type the figure alone."
	case amount && n.unit.per != 0:
		return 0, "but must be an amount, not a percentage. Type the amount."
	case !amount && (n.unit.scale != "" || n.unit.currency != ""):
		return 0, "but it is not an amount of money. Type the figure alone."
	case amount:
		label := in.Label
		if e.sheet == "" {
			label += " in --set"
		}
		r.checkUnit(label, e.location(), n.unit, false)
	}
	mark := r.marks
	if n.ambiguous() {
		if mark != point && mark != comma {
			mark = onlySensible(in, n, e.unit)
		}
		if mark == 0 {
			low, high := min(n.withPoint, n.withComma), max(n.withPoint, n.withComma)
			return 0, problem(fmt.Sprintf("which could be %g or %g, and no other figure settles it. Enter it as a number, or without a thousands separator.", low, high))
		}
	}
	if n.unit.per != 0 {
		return divide(n.read(mark), n.unit.per), ""
	}
	return r.inLabelUnit(in, e, n.read(mark)), ""
}

// onlySensible is the decimal mark that alone gives a value in range, as with
// "2,875%" or 10,000 paths. It is 0 if both do or neither does.
func onlySensible(in *templates.Input, n typedNumber, label unit) decimalMarks {
	allowed, known := valuation.RangeOf(in.Label)
	if !known {
		allowed = valuation.Range{Max: 1}
	}
	per := max(1, n.unit.or(label).per)
	switch withPoint := allowed.Contains(n.withPoint / per); {
	case (!known && in.Kind != templates.Percentage) || withPoint == allowed.Contains(n.withComma/per):
		return 0
	case withPoint:
		return point
	}
	return comma
}

// checkUnit compares the unit stated for an amount with the workbook's.
func (r *reader) checkUnit(label string, at Location, stated unit, inLabel bool) {
	scheme := &r.Case.Scheme
	if r.book == nil || r.reported[valuation.Place{Input: "Units"}] {
		return // there is nothing to compare with
	}
	switch {
	case stated.scale != "" && stated.scale != scheme.Units:
		r.fail(at, fmt.Sprintf("%s is stated in %s, but Units is %s. Put every amount in the same units, and set Units to match.", label, stated.scale, scheme.Units))
	case stated.per != 0:
		r.fail(at, label+" is stated as a percentage, but must be an amount. Give the amount, and correct the label.")
	case !stated.suits(scheme.Currency) && !r.reported[valuation.Place{Input: "Currency"}]:
		r.warn(at, fmt.Sprintf("%s is stated in %s, but Currency is %s. Nothing is converted; correct whichever is wrong.", label, stated.currency, scheme.Currency))
	case inLabel && stated.currency != "" && stated.scale == "" && scheme.Units != valuation.Ones:
		r.warn(at, fmt.Sprintf("%s is stated in %s with no scale, but is read in %s, as Units says. Check that.", label, stated.currency, scheme.Units))
	}
}
