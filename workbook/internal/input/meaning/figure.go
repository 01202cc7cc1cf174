package meaning

import (
	"math"
	"regexp"
	"slices"
	"strconv"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// number reads a cell as a figure, in the light of its format, its label and the
// workbook's other text numbers.
func (r *Reader) number(in *valuation.Input, e *Field) (float64, Problem) {
	x, fault := r.asWritten(in, e)
	if !fault.IsZero() {
		return x, fault
	}
	return r.signed(in, e, x)
}

func (r *Reader) asWritten(in *valuation.Input, e *Field) (float64, Problem) {
	c := &e.Cell
	switch {
	case c.Kind == xlsx.Text:
		return r.textNumber(in, e)
	case c.Kind == xlsx.Boolean:
		return 0, logicalValue.With()
	case c.Format == xlsx.Date:
		return 0, formattedAsDate.With()
	case c.Display() != nil && c.Format != xlsx.Percent:
		return r.dressedNumber(in, e), Problem{}
	}
	switch {
	case c.Format == xlsx.Percent && in.Kind == valuation.AmountKind && c.Number != 0:
		r.Add(amountAsPercentage, e.Location(), say.Named("label", e.Named(in)), say.Number("number", c.Number))
	case c.Format == xlsx.PercentSign && in.Kind != valuation.AmountKind:
		return Divide(c.Number, 100), Problem{}
	case c.Format != xlsx.Percent:
		return r.inLabelUnit(in, e, c.Number), Problem{}
	}
	return c.Number, Problem{}
}

// inLabelUnit turns the percentage points of a label such as "Rate (%)" into a fraction.
func (r *Reader) inLabelUnit(in *valuation.Input, e *Field, x float64) float64 {
	// A rate of a quarter of a per cent is commoner than one of 25%.
	const doubtfulRate = 0.15
	if e.Unit.Per == 0 && (in == valuation.InDiscountRate || in == valuation.InRiskFreeRate) && x >= doubtfulRate &&
		in.Range.Contains(x) {
		r.Add(hugeRate, e.Location(), say.Named("label", e.Named(in)), say.Rate("read", x),
			say.Rate("meant", Divide(x, 100)))
	}
	if e.Unit.Per == 0 || in.Kind == valuation.AmountKind {
		return x
	}
	if allowed, _ := rangeOf(in); e.UnitBeside && x != 0 && allowed.Contains(x) {
		r.Add(unitBeside, e.Location(), say.Named("label", e.Named(in)), say.Number("read", Divide(100*x, e.Unit.Per)),
			say.Number("meant", 100*x))
	} else if in == valuation.InDiscountRate && e.Unit.Per == 100 && x > 0 && x < 0.1 {
		r.Add(tinyDiscountRate, e.Location(), say.Number("read", x), say.Number("meant", 100*x))
	} else if e.Unit.Per == 100 && x > 0 && x < 1 && slices.Contains([]*valuation.Input{valuation.InHedgeRatio,
		valuation.InRiskyAssetShare, valuation.InCoverage, valuation.InRecoveryRate}, in) {
		r.Add(boxHasFraction, e.Location(), say.Named("label", e.Named(in)), say.Rate("read", Divide(x, 100)),
			say.Rate("meant", x))
	}
	return Divide(x, e.Unit.Per)
}

// Divide gives the number that typing the quotient would give, so 99.99% is 0.9999 exactly.
func Divide(x, by float64) float64 {
	quotient, _ := strconv.ParseFloat(strconv.FormatFloat(x/by, 'g', 15, 64), 64)
	return quotient
}

// oneIn is a chance written as odds, such as "1 in 6".
var oneIn = regexp.MustCompile(`^(?i:1|one)(?:[ -](\pL+)[ -]| ?/ ?)([1-9][0-9]{0,3})$`)

// inWords reads nil, and odds. "None" is 0 only for what accounts show: a limit of none is no limit.
func inWords(in *valuation.Input, text string) (x float64, spelt bool) {
	if IsPlain(text) {
		return 0, false
	}
	if lexicon.Zero.Is(text) || (meta.Get(in).Side != 0 && lexicon.None.Is(text)) {
		return 0, true
	}
	odds := oneIn.FindStringSubmatch(Tidy(text))
	if odds == nil || in.Kind != valuation.PercentageKind || (odds[1] != "" && !lexicon.OneIn.Is(odds[1])) {
		return 0, false
	}
	outOf, _ := strconv.ParseFloat(odds[2], 64) // they are digits
	return 1 / outOf, true
}

func (r *Reader) textNumber(in *valuation.Input, e *Field) (float64, Problem) {
	if x, spelt := inWords(in, e.Cell.Text); spelt {
		return x, Problem{}
	}
	n, ok := parseNumber(WithoutRaised(e.Cell.Text))
	if ok && (e.Cell.Untrimmed() != "" || WithoutRaised(e.Cell.Text) != e.Cell.Text) {
		r.Add(trimmed, e.Location(), say.Named("label", e.Named(in)), say.Quoted("text", WithoutRaised(e.Cell.Text)))
	}
	switch amount := in.Kind == valuation.AmountKind; {
	case !ok:
		return 0, notANumber.With()
	case r.Locale.IsOtherScale(n.unit):
		return 0, scaleUnknown.With(say.Quoted("scale", n.unit.OtherScale))
	case amount && n.unit.Per != 0:
		return 0, percentForAmount.With()
	case !amount && (n.unit.Scale != "" || n.unit.Currency != ""):
		return 0, moneyForFigure.With()
	case amount:
		label := e.Named(in)
		if e.Sheet == "" {
			label = LabelInSetting.With(say.Named("label", label))
		}
		r.CheckUnit(label, e.Location(), n.unit, r.UnitsOf(e), false)
	}
	mark := r.Marks.All()
	if n.ambiguous() {
		mark = r.settleMark(in, e, n)
		if mark == 0 {
			low, high := min(n.withPoint, n.withComma), max(n.withPoint, n.withComma)
			return 0, twoReadings.With(say.Number("low", low), say.Number("high", high))
		}
	}
	if n.unit.Per != 0 {
		return Divide(n.read(mark), n.unit.Per), Problem{}
	}
	return r.inLabelUnit(in, e, n.read(mark)), Problem{}
}

// settleMark chooses between the two readings of a text such as 1,260. It is 0 if nothing settles it.
func (r *Reader) settleMark(in *valuation.Input, e *Field, n typedNumber) DecimalMarks {
	amount, mark := in.Kind == valuation.AmountKind, r.Marks.All()
	written := comma // the one mark that the text holds
	if math.Abs(n.withPoint) < math.Abs(n.withComma) {
		written = Point
	}
	switch {
	case amount && mark == 0 && written == comma && n.unit.Currency != "" && n.unit.Suits(r.Scheme.Currency) &&
		slices.Contains([]string{"GBP", "USD"}, r.Scheme.Currency):
		return Point // nobody writes pounds with a decimal comma
	case mark == 0 && onlySensible(in, n, e.Unit) == 0:
		mark = r.Locale.markFor(written, r.Scheme.Currency)
		if mark != 0 && !r.doubtedMark {
			r.doubtedMark = true
			r.Add(markFromLocale, e.Location(), say.Named("label", e.Named(in)), say.Quoted("value", e.Cell.Text),
				say.Number("number", n.read(mark)))
		}
	case mark != Point && mark != comma:
		return onlySensible(in, n, e.Unit)
	case amount && r.Marks.amounts == 0 && mark == Point && written == Point && !r.doubtedMark:
		r.doubtedMark = true
		r.Add(markFromRates, e.Location(), say.Named("label", e.Named(in)), say.Quoted("value", e.Cell.Text),
			say.Number("number", n.read(mark)))
	}
	return mark
}

// onlySensible is the decimal mark that alone gives a value in range, as with
// "2,875%" or 10,000 paths. It is 0 if both do or neither does.
func onlySensible(in *valuation.Input, n typedNumber, label Unit) DecimalMarks {
	allowed, known := rangeOf(in)
	if !known {
		allowed = valuation.Range{Max: 1}
	}
	per := max(1, n.unit.Or(label).Per)
	switch withPoint := allowed.Contains(n.withPoint / per); {
	case (!known && in.Kind != valuation.PercentageKind) || withPoint == allowed.Contains(n.withComma/per):
		return 0
	case withPoint:
		return Point
	}
	return comma
}

// CheckUnit compares the unit stated for an amount with the units in which it is read.
func (r *Reader) CheckUnit(label say.Value, at finding.Location, stated Unit, units valuation.Units, inLabel bool) {
	scheme := r.Scheme
	if r.Book == nil || r.Reported[valuation.InUnits.Place()] {
		return // there is nothing to compare with
	}
	switch {
	case r.Locale.IsOtherScale(stated):
		r.Add(scaleUnknownInLabel, at, say.Named("label", label), say.Quoted("scale", stated.OtherScale))
	case stated.Scale != "" && stated.Scale != units:
		r.Add(otherScale, at, say.Named("label", label), say.Choice("scale", stated.Scale), say.Choice("units", units))
	case stated.Per != 0:
		r.Add(statedAsPercentage, at, say.Named("label", label))
	case !stated.Suits(scheme.Currency) && !r.Reported[valuation.InCurrency.Place()]:
		r.Add(otherCurrency, at, say.Named("label", label), say.Text("stated", stated.Currency),
			say.Text("currency", scheme.Currency))
	case inLabel && stated.Currency != "" && stated.Scale == "" && units != valuation.Ones:
		r.Add(noScaleStated, at, say.Named("label", label), say.Text("currency", stated.Currency),
			say.Choice("units", units))
	}
}
