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
	most := 3
	if d.detail >= oneAssumption {
		most = 1
	} else if d.detail >= twoAssumptions {
		most = 2
	}
	for _, in := range blanks[:min(len(blanks), most)] {
		remedy := ifNotGive
		if in == valuation.InPensionersShare {
			remedy = giveToSplit
		}
		shown = append(shown, Assumption{in, d.Say(d.takenAs(in)), d.Words(remedy, say.QuotedLabel("label", in.Label))})
	}
	return shown
}

var takenAs = map[*valuation.Input]*say.Wording{
	valuation.InCountry: assumedNoCountry, valuation.InWindUpCost: assumedWindUp,
	valuation.InPensionersShare: assumedOneClass, valuation.InSupportType: assumedUnlimited,
	valuation.InCreditRating: assumedUnrated, valuation.InLeaseRentals: assumedNoRent,
	valuation.InSecuredDebt: assumedUnsecured, valuation.InIntangibleAssets: assumedNoGoodwill,
	valuation.InRecoveryPlanYears: assumedEndless, valuation.InHedgeRatio: assumedUnhedged,
}

// takenAs says what a blank was taken to mean.
func (d *describer) takenAs(in *valuation.Input) say.Message {
	switch {
	case in == valuation.InSupportType && d.fund.ObligationUnknown():
		return assumedAgreed.With()
	case in == valuation.InTotalAssets:
		return assumedRecovery.With(wholeShare("share", d.c.Credit.Recovery))
	case in == valuation.InRiskyAssetShare:
		return assumedRisky.With(wholeShare("share", d.c.Risk.RiskyShare))
	}
	return takenAs[in].With()
}
