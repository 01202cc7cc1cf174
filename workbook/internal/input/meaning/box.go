package meaning

import (
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Box reads what was typed in a form's box, by someone who writes numbers as the printer's language does.
// An amount with a scale, such as 460k, is put in the scheme's units, and a percentage needs no % sign.
func (r *Reader) Box(in *valuation.Input, text string, typedIn *say.Printer) (valuation.Entry, Reading) {
	e := &Field{Sheet: in.Label, Cell: xlsx.Cell{Kind: xlsx.Text, Text: text}, Label: yourAnswer.With()}
	if !in.Kind.Numeric() || IsBlank(&e.Cell) {
		return r.Checked(in, e)
	}
	n, isNumber := parseNumber(text)
	label := say.Label("label", in.Label)
	switch isAmount := in.Kind == valuation.AmountKind; {
	case strings.ContainsAny(strings.TrimSpace(text), "\t\n|"):
		r.Add(severalInABox, e.Location())
		return valuation.Entry{}, Unreadable
	case isNumber && isAmount && !n.unit.Suits(r.Scheme.Currency):
		r.Add(boxInOtherCurrency, e.Location(), say.Text("stated", n.unit.Currency),
			say.Text("currency", r.Scheme.Currency))
		return valuation.Entry{}, Unreadable
	case isNumber && lexicon.OtherScales.HasIn(typedIn.Language(), n.unit.OtherScale):
		r.Describe(e.Location(), e.Label, &e.Cell, scaleUnknown.With(say.Quoted("scale", n.unit.OtherScale)))
		return valuation.Entry{}, Unreadable
	case isAmount:
		e.Units = n.unit.Scale
	case in.Kind == valuation.PercentageKind && isNumber && n.unit.Per == 0:
		e.Cell.Text = strings.TrimSpace(text) + "%"
	}
	// The language settles a text such as 1,260, if the mark is one that the language uses.
	r.Marks = MarkEvidence{}
	written, other, mark := Point, comma, "."
	if strings.Contains(text, ",") {
		written, other, mark = comma, Point, ","
	}
	switch decimal, group := typedIn.Marks(); {
	case !n.ambiguous() || in.Kind != valuation.AmountKind:
	case mark == decimal && n.unit.Scale == "":
		r.Marks.amounts = written
		r.Add(boxHasDecimals, e.Location(), label, say.Number("number", n.read(written)))
	case mark == decimal:
		r.Marks.amounts = written
	case mark == group:
		r.Marks.amounts = other
	}
	v, o := r.Checked(in, e)
	// 0.03 is more likely 3% than 0.03%. A discount rate can be as low as 0.5%, but a share hardly is.
	doubtful := v.Number > 0 && (v.Number < 0.001 || (v.Number <= 0.01 && in != valuation.InDiscountRate))
	if o == Given && e.Cell.Text != text && doubtful {
		r.Add(boxHasFraction, e.Location(), label, say.Rate("read", v.Number), say.Rate("meant", 100*v.Number))
	}
	return v, o
}
