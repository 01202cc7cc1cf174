package report

import (
	"math"
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// audit is a sheet of workings. Each line has a label, a figure, its unit and a remark.
type audit struct {
	*layout.Page
	*builder
}

const legend = "Blue: an input or parameter. Black: a live formula. Purple italics: a value from the program, such " +
	"as a root, grid, stress or simulation."

// newAudit starts a sheet of workings, with its source and the legend of colours.
func (b *builder) newAudit(title, heading, source string) audit {
	p := b.newPage(title, heading, source, b.widths(38, 13, 6)...)
	p.Write(legend, layout.Aside)
	return audit{p, b}
}

// widths are those of a column of labels and of columns of figures, which widen
// to hold the largest amounts.
func (b *builder) widths(labels, figures float64, columns int) []float64 {
	pool := &b.Result.Simplified.Pool.Accounts
	largest := max(b.Result.Position.TechnicalProvisions, b.Result.Position.Assets, math.Abs(pool.NetAssets),
		20*math.Abs(pool.Income))
	for k := range b.c.OtherSponsors {
		largest = max(largest, math.Abs(b.c.OtherSponsors[k].NetAssets), math.Abs(b.c.OtherSponsors[k].EBITDA))
	}
	letters := len(valuation.Grouped(-largest, 0)) + b.amount.Decimals()
	return append([]float64{labels}, slices.Repeat([]float64{max(figures, float64(letters))}, columns)...)
}

// measure is a number format and the unit shown beside it.
type measure struct {
	format sheet.Format
	unit   string
}

var (
	share     = measure{sheet.Percent1, ""}
	rate      = measure{sheet.Percent3, "a year"}
	chance    = measure{sheet.Percent2, ""}
	term      = measure{sheet.Decimal2, "years"}
	wholeTerm = measure{sheet.Decimal0, "years"}
	count     = measure{sheet.Decimal0, ""}
	factor    = measure{sheet.Decimal4, ""}
	cover     = measure{sheet.Times2, ""}
)

func (b *builder) money() measure  { return measure{b.amount, b.unit} }
func (b *builder) yearly() measure { return measure{b.amount, b.unit + " a year"} }

// put writes a line and returns its figure.
func (a audit) put(label string, figure sheet.Cell, unit, remark string) sheet.Ref {
	return a.Wide(sheet.Text(label, layout.Label), figure, sheet.Text(unit, layout.Remark),
		sheet.Text(remark, layout.Remark)).Move(0, 1)
}

// calc writes a live formula.
func (a audit) calc(label string, value float64, m measure, remark, pattern string, refs ...sheet.Ref) sheet.Ref {
	return a.put(label, a.Calc(value, layout.Figure.As(m.format), pattern, refs...), m.unit, remark)
}

// key writes a live formula that is one of the sheet's results.
func (a audit) key(label string, value float64, m measure, remark, pattern string, refs ...sheet.Ref) sheet.Ref {
	figure := a.put(label, a.Calc(value, layout.Key.As(m.format), pattern, refs...), m.unit, remark)
	a.Put(figure.First.Row, 1, sheet.Text(label, layout.Total))
	return figure
}

// value writes a figure that only the program can find.
func (a audit) value(label string, value float64, m measure, remark string) sheet.Ref {
	return a.put(label, computed(value, m.format), m.unit, remark)
}

// computed is a figure that only the program can find, in the style that says so.
func computed(value float64, f sheet.Format) sheet.Cell {
	return sheet.Number(value, layout.Computed.As(f))
}

func label(text string) sheet.Cell { return sheet.Text(text, layout.Label) }

func remark(text string) sheet.Cell { return sheet.Text(text, layout.Remark) }

// down is the block of so many rows that starts at a cell.
func down(first sheet.Ref, rows int) sheet.Ref { return first.To(first.Move(rows-1, 0)) }

// overAHundred stands for a number of years that is not reached.
var overAHundred = sheet.Text("over 100", layout.Computed)
