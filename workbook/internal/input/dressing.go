package input

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// dressedNumber reads a figure whose format scales it, or adds a unit or a currency.
func (r *cellReader) dressedNumber(in *valuation.Input, e *entry) float64 {
	c, units := &e.cell, r.unitsOf(e)
	stated, divisor := unitOf(c.Dressing.Words), c.Dressing.Divisor
	first := r.firstTime(dressed{e.sheet, *c.Dressing})
	if in.Kind != valuation.AmountKind {
		if c.Format == xlsx.PercentSign {
			stated.per = 100
		}
		if stated.per != 0 {
			return divide(c.Number/divisor, stated.per)
		}
		if divisor != 1 && first {
			r.warnOfScaling(in, e)
		}
		return r.inLabelUnit(in, e, c.Number)
	}
	x := c.Number
	switch shownIn := stated.scale; {
	case shownIn != "" && shownIn.Size() == divisor*units.Size(): // the format only restates the amount
		stated.scale = ""
	case divisor != 1 && (shownIn == units || (shownIn == "" && divisor == units.Size())):
		x = divide(x, divisor)
		if first {
			r.Add(readAsShown, e.location(), say.Named("label", e.named(in)), say.Text("stored", Shown(c)),
				say.Number("shown", x), say.Choice("units", units))
		}
	case divisor != 1 && shownIn == "" && first:
		r.warnOfScaling(in, e)
	}
	if first {
		r.checkUnit(e.named(in), e.location(), stated, units, false)
	}
	return x
}

func (r *cellReader) warnOfScaling(in *valuation.Input, e *entry) {
	r.Add(readAsStored, e.location(), say.Named("label", e.named(in)), say.Text("stored", Shown(&e.cell)),
		say.Number("shown", e.cell.Number/e.cell.Dressing.Divisor))
}

// dressed is a format on a sheet, which is reported once.
type dressed struct {
	sheet string
	xlsx.Dressing
}

func (r *cellReader) firstTime(d dressed) bool {
	if slices.Contains(r.dressings, d) {
		return false
	}
	r.dressings = append(r.dressings, d)
	return true
}
