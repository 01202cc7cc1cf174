package whatif

import (
	"cmp"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Findings at a scenario's line.
var (
	leftOut            = say.Warning("scenario-left-out", "The scenario {name} is left out. {reason}")
	provisionsNotMoved = say.Warning("provisions-not-moved", "The scenario {name} changes Discount rate, but Technical provisions is typed, so the provisions do not move with it. To see what a move in rates does, add to Market rates instead.")
	addsToBlank        = say.Warning("scenario-adds-to-blank", "The scenario {name} adds to {label}, which is blank, and so starts from 0. But a blank does not mean 0 there. Give the fund that input, or use set to.")
	changesNothing     = say.Note("input-unused", "In the scenario {name}, this line changes nothing: {label} is blank.")
	negativeDividend   = say.Warning("change-doubtful", "In the scenario {name}, a negative Dividend puts money into the sponsor. For a payment to its owners, leave out the minus sign.")
	hugeLine           = say.Warning("sizes-apart", "In the scenario {name}, the amount for {label} is over 100 times the fund and its sponsor. Check that it is in the fund's units.")
	scheduleSetAside   = say.Note("schedule-set-aside", "In the scenario {name}, the plan follows Deficit contributions and Recovery plan years, in place of the Agreed contributions. The other figures still use those.")
	repaymentUnfunded  = say.Warning("dividend-unfunded", "In the scenario {name}, {amount} of the debt is repaid with cash that Liquid assets do not hold. The headroom does not allow for raising it.")
	dividendUnfunded   = say.Warning("dividend-unfunded", "In the scenario {name}, {amount} of the dividend is paid for by neither Liquid assets nor Borrowing. The headroom does not allow for raising it, so add the Borrowing that would.")
)

// Reasons for leaving a scenario out, beside the valuation's own refusals.
var (
	unsoundLine   = say.Words(`{label} cannot be changed with "{change}". Correct the line.`)
	outOfRange    = say.Words("{label} would be {value}, but must be {range}. Change the line, or the fund's own figure.")
	noSuchSponsor = say.Words("The name {name} must be on exactly one line of Other sponsors. Check it.")
)

// findingOf is a finding that concerns no one input. It keeps the message, so that it can be translated.
func findingOf(m say.Message) valuation.Finding {
	f := valuation.Finding{Severity: cmp.Or(valuation.Severity(m.Wording().Severity), valuation.Error),
		Message: m.String(), Code: m.Wording().Code}
	meta.Set(&f, m)
	return f
}

func refuse(w *say.Wording, args ...say.Arg) error {
	return valuation.Refusal{findingOf(w.With(args...))}
}

// The steps of a comparison.
var (
	stepNames = [...]*say.Wording{
		meta.Rates:        say.Words("interest rates"),
		meta.Benefits:     say.Words("benefits and provisions"),
		meta.Assets:       say.Words("assets"),
		meta.Earnings:     say.Words("the sponsor's earnings and costs"),
		meta.BalanceSheet: say.Words("the sponsor's balance sheet"),
		meta.Terms:        say.Words("other sponsors and the terms of support"),
		meta.Rest:         say.Words("assumptions and tables"),
	}
	joinedSteps = say.Words("{first}, with {next}")
)

func init() {
	say.Terms(say.OfLabel, string(MarketRates), string(RiskyAssets), string(Inflation), string(Longevity),
		string(Dividend), string(Borrowing), string(Earnings))
	say.Terms(say.OfChoice, string(SetTo), string(Add), string(ChangeBy))
}

// A line that the members' figures do not see, and what would let it count.
var (
	notMeasured       = say.Warning("not-measured", "In the scenario {name}, the change in {label} moves neither what members would get nor their security. That does not mean that it is harmless.")
	giveInput         = say.Words("Give {label} to let it count.")
	changeInterestToo = say.Words("Change Interest paid too, or use Borrowing, to let it count.")
	changeLatestToo   = say.Words("Change EBITDA latest year too, or use Earnings, to let it count.")
	removeOverride    = say.Words("Change Strength override too, to let it count.")
	chooseCalibrated  = say.Words("Set Default basis to calibrated to let it count.")
)

var borrowingNeedsRate = say.Words("Borrowing needs Interest rate on debt. Give it.")
