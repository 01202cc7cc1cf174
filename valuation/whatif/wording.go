package whatif

import "sponsorbook/valuation"

func warning(code, text string) *valuation.Wording {
	return &valuation.Wording{Code: code, Severity: valuation.Warning, Text: text}
}

// Findings at a scenario's line.
var (
	leftOut            = warning("scenario-left-out", "The scenario {name} is left out. {reason}")
	provisionsNotMoved = warning("provisions-not-moved", "The scenario {name} changes Discount rate, but Technical "+
		"provisions is typed, so the provisions do not move with it. To see what a move in rates does, add to "+
		"Market rates instead.")
	addsToBlank = warning("scenario-adds-to-blank", "The scenario {name} adds to {label}, which is blank, and so "+
		"starts from 0. But a blank does not mean 0 there. Give the fund that input, or use set to.")
	changesNothing = &valuation.Wording{Code: "input-unused", Severity: valuation.Note,
		Text: "In the scenario {name}, this line changes nothing: {label} is blank."}
)

// Reasons for leaving a scenario out, beside the valuation's own refusals.
var (
	unsoundLine = &valuation.Wording{Text: `{label} cannot be changed with "{change}". Correct the line.`}
	outOfRange  = &valuation.Wording{Text: "{label} would be {value}, but must be {range}. Change the line, or the " +
		"fund's own figure."}
	noSuchSponsor = &valuation.Wording{Text: "No one line of Other sponsors has the name {name}. Check it."}
)

func refuse(w *valuation.Wording, values ...string) error {
	return valuation.Refusal{{Severity: valuation.Error, Message: w.Say(values...)}}
}
