package brief

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Assumption is what a blank was taken to mean, and the input that would replace it.
type Assumption struct {
	Input        *valuation.Input
	Text, Remedy string
}

// assumptions word the first few of the blanks that matter.
func (d *describer) assumptions(blanks []*valuation.Input) (shown []Assumption) {
	const most = 4
	for _, in := range blanks[:min(len(blanks), most)] {
		remedy := d.Words(ifNotGive, say.QuotedLabel("label", in.Label))
		shown = append(shown, Assumption{in, d.Say(d.takenAs(in)), remedy})
	}
	return shown
}

// takenAs says what a blank was taken to mean.
func (d *describer) takenAs(in *valuation.Input) say.Message {
	switch in {
	case valuation.InSupportType:
		return assumedUnlimited.With()
	case valuation.InCoverage:
		return assumedUnprotected.With()
	case valuation.InTotalAssets:
		return assumedRecovery.With(wholeShare("share", d.c.Credit.Recovery))
	case valuation.InRiskyAssetShare:
		return assumedRisky.With(wholeShare("share", d.c.Risk.RiskyShare))
	case valuation.InHedgeRatio:
		return assumedUnhedged.With()
	case valuation.InWindUpCost:
		return assumedWindUp.With()
	}
	return assumedCalm.With()
}
