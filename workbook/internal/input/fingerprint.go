package input

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strconv"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Fingerprint identifies the inputs as understood, however they were typed or
// laid out. Twelve digits let it survive a spreadsheet's rounding on saving, and
// leaving out defaults lets it survive the adding of new inputs.
func (r *Return) Fingerprint() string {
	var text []byte
	add := func(inputs, defaults []templates.Input) {
		for k := range inputs {
			v, given := inputs[k].Get()
			if usual, has := defaults[k].Get(); !given || (has && v == usual) {
				continue
			}
			text = append(append(text, inputs[k].Label...), '=')
			if inputs[k].Kind.Numeric() {
				text = strconv.AppendFloat(text, v.Number, 'g', 12, 64)
			} else {
				text = strconv.AppendQuote(text, inputs[k].Display(v))
			}
		}
		text = append(text, '\n')
	}
	add(r.Inputs, defaultInputs)
	flow, sponsor := new(valuation.CashFlow), new(valuation.Sponsor)
	flowInputs, sponsorInputs := templates.CashFlowColumns(flow), templates.SponsorColumns(sponsor)
	for _, *flow = range r.Case.CashFlows {
		add(flowInputs, flowColumns)
	}
	for _, *sponsor = range r.Case.OtherSponsors {
		add(sponsorInputs, sponsorColumns)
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

var defaultInputs = templates.Inputs(new(valuation.NewCase()))
