package meaning

import (
	"cmp"
	"strings"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// SideOf reads a mark of debit or credit, as a ledger prints it after a balance. It is 0 for any other text.
func SideOf(text string) meta.Side {
	switch {
	case lexicon.Debit.Is(text):
		return meta.Debit
	case lexicon.Credit.Is(text):
		return meta.Credit
	}
	return 0
}

// signed applies what accounts do to a figure's sign. A balance on its usual side is positive: a debit for an
// asset or a cost, and a credit for equity, a profit or a liability.
func (r *Reader) signed(in *valuation.Input, e *Field, x float64) (float64, Problem) {
	side, bracketed := e.Side, e.Cell.Bracketed
	if e.Cell.Kind == xlsx.Text && !IsPlain(e.Cell.Text) {
		n, _ := parseNumber(WithoutRaised(e.Cell.Text))
		side, bracketed = cmp.Or(n.side, side), !strings.HasPrefix(Tidy(e.Cell.Text), "-")
	}
	label := say.Named("label", e.Named(in))
	switch usual := meta.Get(in).Side; {
	case x == 0:
	case side == 0 && x < 0 && bracketed && (in == valuation.InProvision || in == valuation.InNetDebt):
		r.Add(debtInBrackets, e.Location(), label, say.Number("number", x))
	case side == 0:
	case usual == 0 || x < 0 || r.Scheme.Currency == "INR" || (side != usual && in.Range.Min >= 0): // Cr is crore too
		return x, sideUnclear.With()
	case side != usual:
		r.Add(oppositeSide, e.Location(), label, say.Number("number", -x))
		return -x, Problem{}
	}
	return x, Problem{}
}
