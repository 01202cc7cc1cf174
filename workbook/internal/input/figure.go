package input

import (
	"math"
	"slices"
	"strconv"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// number reads a cell as a figure, in the light of its format, its label and the
// workbook's other text numbers.
func (r *reader) number(in *templates.Input, e *entry) (float64, problem) {
	c := &e.cell
	switch {
	case c.Kind == xlsx.Text:
		return r.textNumber(in, e)
	case c.Kind == xlsx.Boolean:
		return 0, logicalValue
	case c.Format == xlsx.Date:
		return 0, formattedAsDate
	case c.Dressing != nil && c.Format != xlsx.Percent:
		return r.dressedNumber(in, e), nil
	}
	switch {
	case c.Format == xlsx.Percent && in.Kind == templates.Amount && c.Number != 0:
		r.add(amountAsPercentage, e.location(), in.Label, plain(c.Number))
	case c.Format == xlsx.PercentSign && in.Kind != templates.Amount:
		return divide(c.Number, 100), nil
	case c.Format != xlsx.Percent:
		return r.inLabelUnit(in, e, c.Number), nil
	}
	return c.Number, nil
}

// inLabelUnit turns the percentage points of a label such as "Rate (%)" into a fraction.
func (r *reader) inLabelUnit(in *templates.Input, e *entry, x float64) float64 {
	if e.unit.per == 0 || in.Kind == templates.Amount {
		return x
	}
	if allowed, _ := rangeOf(in); e.unitBeside && x != 0 && allowed.Contains(x) {
		r.add(unitBeside, e.location(), in.Label, plain(divide(100*x, e.unit.per)), plain(100*x))
	} else if in.Key == valuation.InDiscountRate && e.unit.per == 100 && x > 0 && x < 0.1 {
		r.add(tinyDiscountRate, e.location(), plain(x), plain(100*x))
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
		return 0, nil
	}
	n, ok := parseNumber(withoutRaised(e.cell.Text))
	if ok && (e.cell.Untrimmed != "" || withoutRaised(e.cell.Text) != e.cell.Text) {
		r.add(trimmed, e.location(), in.Label, quote(withoutRaised(e.cell.Text)))
	}
	switch amount := in.Kind == templates.Amount; {
	case !ok:
		return 0, notANumber
	case amount && n.unit.per != 0:
		return 0, percentForAmount
	case !amount && (n.unit.scale != "" || n.unit.currency != ""):
		return 0, moneyForFigure
	case amount:
		label := in.Label
		if e.sheet == "" {
			label += " in --set"
		}
		r.checkUnit(label, e.location(), n.unit, r.unitsOf(e), false)
	}
	mark := r.marks.all()
	if n.ambiguous() {
		mark = r.settleMark(in, e, n)
		if mark == 0 {
			low, high := min(n.withPoint, n.withComma), max(n.withPoint, n.withComma)
			return 0, detailed(twoReadings, plain(low), plain(high))
		}
	}
	if n.unit.per != 0 {
		return divide(n.read(mark), n.unit.per), nil
	}
	return r.inLabelUnit(in, e, n.read(mark)), nil
}

// settleMark chooses between the two readings of a text such as 1,260. It is 0 if nothing settles it.
func (r *reader) settleMark(in *templates.Input, e *entry, n typedNumber) decimalMarks {
	amount, mark := in.Kind == templates.Amount, r.marks.all()
	written := comma // the one mark that the text holds
	if math.Abs(n.withPoint) < math.Abs(n.withComma) {
		written = point
	}
	switch {
	case amount && mark == 0 && written == comma && n.unit.currency != "" && n.unit.suits(r.Case.Scheme.Currency) &&
		slices.Contains([]string{"GBP", "USD"}, r.Case.Scheme.Currency):
		return point // nobody writes pounds with a decimal comma
	case mark != point && mark != comma:
		return onlySensible(in, n, e.unit)
	case amount && r.marks.amounts == 0 && mark == point && written == point && !r.doubtedMark:
		r.doubtedMark = true
		r.add(markFromRates, e.location(), in.Label, quote(e.cell.Text), plain(n.read(mark)))
	}
	return mark
}

// onlySensible is the decimal mark that alone gives a value in range, as with
// "2,875%" or 10,000 paths. It is 0 if both do or neither does.
func onlySensible(in *templates.Input, n typedNumber, label unit) decimalMarks {
	allowed, known := rangeOf(in)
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

// checkUnit compares the unit stated for an amount with the units in which it is read.
func (r *reader) checkUnit(label string, at Location, stated unit, units valuation.Units, inLabel bool) {
	scheme := &r.Case.Scheme
	if r.book == nil || r.reported[valuation.InUnits.Place()] {
		return // there is nothing to compare with
	}
	switch {
	case stated.scale != "" && stated.scale != units:
		r.add(otherScale, at, label, string(stated.scale), string(units))
	case stated.per != 0:
		r.add(statedAsPercentage, at, label)
	case !stated.suits(scheme.Currency) && !r.reported[valuation.InCurrency.Place()]:
		r.add(otherCurrency, at, label, stated.currency, scheme.Currency)
	case inLabel && stated.currency != "" && stated.scale == "" && units != valuation.Ones:
		r.add(noScaleStated, at, label, stated.currency, string(units))
	}
}
