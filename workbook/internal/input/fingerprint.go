package input

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strconv"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Fingerprint identifies the inputs as understood, however they were typed or
// laid out. Twelve digits let it survive a spreadsheet's rounding on saving, and
// leaving out defaults lets it survive the adding of new inputs.
func (r *Return) Fingerprint() string {
	var text []byte
	add := func(list []*valuation.Input, h valuation.Holder) {
		for _, in := range list {
			if !schema.DiffersFromDefault(in, h) {
				continue
			}
			v, _ := in.Get(h)
			text = append(append(text, in.Label...), '=')
			if in.Kind.Numeric() {
				text = strconv.AppendFloat(text, v.Number, 'g', 12, 64)
			} else {
				text = strconv.AppendQuote(text, schema.Display(in.Kind, v))
			}
		}
		text = append(text, '\n')
	}
	add(schema.Inputs, r.Case.Holder())
	for t := range r.Case.CashFlows {
		add(schema.OfYear, valuation.Holder{Flow: &r.Case.CashFlows[t]})
	}
	for k := range r.Case.OtherSponsors {
		add(schema.OfSponsor, valuation.Holder{Sponsor: &r.Case.OtherSponsors[k]})
	}
	for _, rate := range r.Case.Curve {
		text = append(strconv.AppendFloat(text, rate, 'g', 12, 64), ' ')
	}
	for _, d := range r.Differences() {
		text = append(text, d.String()...)
	}
	for _, s := range r.Scenarios {
		for k := range s.Lines {
			text = appendLine(fmt.Appendf(text, "%q ", s.Name), &s.Lines[k])
		}
	}
	sum := sha256.Sum256(text)
	return hex.EncodeToString(sum[:8])
}

func appendLine(text []byte, l *whatif.Line) []byte {
	return fmt.Appendf(text, "%q %q %q %.12g %q %d", l.Label(), l.AppliesTo, l.Change, l.Value.Number, l.Value.Text,
		l.Value.Date.Unix())
}
