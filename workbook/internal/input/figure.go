package input

import (
	"math"
	"slices"
	"strconv"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// number reads a cell as a figure, in the light of its format, its label and the
// workbook's other text numbers.
func (r *cellReader) number(in *valuation.Input, e *entry) (float64, problem) {
	c := &e.cell
	switch {
	case c.Kind == xlsx.Text:
		return r.textNumber(in, e)
	case c.Kind == xlsx.Boolean:
		return 0, logicalValue.With()
	case c.Format == xlsx.Date:
		return 0, formattedAsDate.With()
	case c.Dressing != nil && c.Format != xlsx.Percent:
		return r.dressedNumber(in, e), problem{}
	}
	switch {
	case c.Format == xlsx.Percent && in.Kind == valuation.AmountKind && c.Number != 0:
		r.Add(amountAsPercentage, e.location(), say.Named("label", e.named(in)), say.Number("number", c.Number))
	case c.Format == xlsx.PercentSign && in.Kind != valuation.AmountKind:
		return divide(c.Number, 100), problem{}
	case c.Format != xlsx.Percent:
		return r.inLabelUnit(in, e, c.Number), problem{}
	}
	return c.Number, problem{}
}

// inLabelUnit turns the percentage points of a label such as "Rate (%)" into a fraction.
func (r *cellReader) inLabelUnit(in *valuation.Input, e *entry, x float64) float64 {
	if e.unit.per == 0 || in.Kind == valuation.AmountKind {
		return x
	}
	if allowed, _ := rangeOf(in); e.unitBeside && x != 0 && allowed.Contains(x) {
		r.Add(unitBeside, e.location(), say.Named("label", e.named(in)), say.Number("read", divide(100*x, e.unit.per)),
			say.Number("meant", 100*x))
	} else if in == valuation.InDiscountRate && e.unit.per == 100 && x > 0 && x < 0.1 {
		r.Add(tinyDiscountRate, e.location(), say.Number("read", x), say.Number("meant", 100*x))
	}
	return divide(x, e.unit.per)
}

// divide gives the number that typing the quotient would give, so 99.99% is 0.9999 exactly.
func divide(x, by float64) float64 {
	quotient, _ := strconv.ParseFloat(strconv.FormatFloat(x/by, 'g', 15, 64), 64)
	return quotient
}

func (r *cellReader) textNumber(in *valuation.Input, e *entry) (float64, problem) {
	if keyOf(e.cell.Text) == "nil" {
		return 0, problem{}
	}
	n, ok := parseNumber(withoutRaised(e.cell.Text))
	if ok && (e.cell.Untrimmed != "" || withoutRaised(e.cell.Text) != e.cell.Text) {
		r.Add(trimmed, e.location(), say.Named("label", e.named(in)), say.Quoted("text", withoutRaised(e.cell.Text)))
	}
	switch amount := in.Kind == valuation.AmountKind; {
	case !ok:
		return 0, notANumber.With()
	case amount && n.unit.per != 0:
		return 0, percentForAmount.With()
	case !amount && (n.unit.scale != "" || n.unit.currency != ""):
		return 0, moneyForFigure.With()
	case amount:
		label := e.named(in)
		if e.sheet == "" {
			label = labelInSetting.With(say.Named("label", label))
		}
		r.checkUnit(label, e.location(), n.unit, r.unitsOf(e), false)
	}
	mark := r.marks.all()
	if n.ambiguous() {
		mark = r.settleMark(in, e, n)
		if mark == 0 {
			low, high := min(n.withPoint, n.withComma), max(n.withPoint, n.withComma)
			return 0, twoReadings.With(say.Number("low", low), say.Number("high", high))
		}
	}
	if n.unit.per != 0 {
		return divide(n.read(mark), n.unit.per), problem{}
	}
	return r.inLabelUnit(in, e, n.read(mark)), problem{}
}

// settleMark chooses between the two readings of a text such as 1,260. It is 0 if nothing settles it.
func (r *cellReader) settleMark(in *valuation.Input, e *entry, n typedNumber) decimalMarks {
	amount, mark := in.Kind == valuation.AmountKind, r.marks.all()
	written := comma // the one mark that the text holds
	if math.Abs(n.withPoint) < math.Abs(n.withComma) {
		written = point
	}
	switch {
	case amount && mark == 0 && written == comma && n.unit.currency != "" && n.unit.suits(r.scheme.Currency) &&
		slices.Contains([]string{"GBP", "USD"}, r.scheme.Currency):
		return point // nobody writes pounds with a decimal comma
	case mark != point && mark != comma:
		return onlySensible(in, n, e.unit)
	case amount && r.marks.amounts == 0 && mark == point && written == point && !r.doubtedMark:
		r.doubtedMark = true
		r.Add(markFromRates, e.location(), say.Named("label", e.named(in)), say.Quoted("value", e.cell.Text),
			say.Number("number", n.read(mark)))
	}
	return mark
}

// onlySensible is the decimal mark that alone gives a value in range, as with
// "2,875%" or 10,000 paths. It is 0 if both do or neither does.
func onlySensible(in *valuation.Input, n typedNumber, label unit) decimalMarks {
	allowed, known := rangeOf(in)
	if !known {
		allowed = valuation.Range{Max: 1}
	}
	per := max(1, n.unit.or(label).per)
	switch withPoint := allowed.Contains(n.withPoint / per); {
	case (!known && in.Kind != valuation.PercentageKind) || withPoint == allowed.Contains(n.withComma/per):
		return 0
	case withPoint:
		return point
	}
	return comma
}

// checkUnit compares the unit stated for an amount with the units in which it is read.
func (r *cellReader) checkUnit(label say.Value, at finding.Location, stated unit, units valuation.Units, inLabel bool) {
	scheme := r.scheme
	if r.book == nil || r.reported[valuation.InUnits.Place()] {
		return // there is nothing to compare with
	}
	switch {
	case stated.scale != "" && stated.scale != units:
		r.Add(otherScale, at, say.Named("label", label), say.Choice("scale", stated.scale), say.Choice("units", units))
	case stated.per != 0:
		r.Add(statedAsPercentage, at, say.Named("label", label))
	case !stated.suits(scheme.Currency) && !r.reported[valuation.InCurrency.Place()]:
		r.Add(otherCurrency, at, say.Named("label", label), say.Text("stated", stated.currency),
			say.Text("currency", scheme.Currency))
	case inLabel && stated.currency != "" && stated.scale == "" && units != valuation.Ones:
		r.Add(noScaleStated, at, say.Named("label", label), say.Text("currency", stated.currency),
			say.Choice("units", units))
	}
}
