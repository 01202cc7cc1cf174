package meaning

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// dressedNumber reads a figure whose format scales it, or adds a unit or a currency.
func (r *Reader) dressedNumber(in *valuation.Input, e *Field) float64 {
	c, units := &e.Cell, r.UnitsOf(e)
	stated, divisor := UnitOf(c.Display().Words), c.Display().Divisor
	first := r.firstTime(displayOnSheet{e.Sheet, *c.Display()})
	if in.Kind != valuation.AmountKind {
		if c.Format == xlsx.PercentSign {
			stated.Per = 100
		}
		if stated.Per != 0 {
			return Divide(c.Number/divisor, stated.Per)
		}
		if divisor != 1 && first {
			r.warnOfScaling(in, e)
		}
		return r.inLabelUnit(in, e, c.Number)
	}
	x := c.Number
	switch shownIn := stated.Scale; {
	case shownIn != "" && shownIn.Size() == divisor*units.Size(): // the format only restates the amount
		stated.Scale = ""
	case divisor != 1 && (shownIn == units || (shownIn == "" && divisor == units.Size())):
		x = Divide(x, divisor)
		if first {
			r.Add(readAsShown, e.Location(), say.Named("label", e.Named(in)), say.Text("stored", Shown(c)),
				say.Number("shown", x), say.Choice("units", units))
		}
	case divisor != 1 && shownIn == "" && first:
		r.warnOfScaling(in, e)
	}
	if first {
		r.CheckUnit(e.Named(in), e.Location(), stated, units, false)
	}
	return x
}

func (r *Reader) warnOfScaling(in *valuation.Input, e *Field) {
	r.Add(readAsStored, e.Location(), say.Named("label", e.Named(in)), say.Text("stored", Shown(&e.Cell)),
		say.Number("shown", e.Cell.Number/e.Cell.Display().Divisor))
}

// displayOnSheet is a format on a sheet, which is reported once.
type displayOnSheet struct {
	sheet string
	xlsx.Display
}

func (r *Reader) firstTime(d displayOnSheet) bool {
	if slices.Contains(r.formatsSeen, d) {
		return false
	}
	r.formatsSeen = append(r.formatsSeen, d)
	return true
}
