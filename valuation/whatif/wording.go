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
)

// Reasons for leaving a scenario out, beside the valuation's own refusals.
var (
	unsoundLine = &valuation.Wording{Text: `{label} cannot be changed with "{change}". Correct the line.`}
	outOfRange  = &valuation.Wording{Text: "{label} would be {value}, but must be {range}. Give the fund that " +
		"input, or change the line."}
	noSuchSponsor = &valuation.Wording{Text: "No one line of Other sponsors has the name {name}. Check it."}
)

func refuse(w *valuation.Wording, values ...string) error {
	return valuation.Refusal{{Severity: valuation.Error, Message: w.Say(values...)}}
}
