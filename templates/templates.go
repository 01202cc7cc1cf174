// Package templates describes what a user fills in, and writes the workbooks
// that they fill in: the template and the parameter tables.
//
// The table of inputs itself is in package valuation, beside the fields.
package templates

import "sponsorbook/internal/say"

// Format is the version of the template that this release writes, and the
// newest that it reads. FormatLabel stands beside it on the Inputs sheet.
const (
	Format      = 1
	FormatLabel = "Template format"
)

// The names of the input sheets.
const (
	InputsSheet     = "Inputs"
	OptionsSheet    = "Options"
	CashFlowsSheet  = "Cash flows"
	SponsorsSheet   = "Other sponsors"
	ParametersSheet = "Parameters"
	ScenariosSheet  = "Scenarios"
	RegisterSheet   = "Register"
)

const guideSheet = "Guide"

func init() {
	say.Terms(say.OfLabel, FormatLabel, "Year", "Scenario", "Input", "Change", "Value", "Applies to", "Needed", "Unit",
		"If blank", "Help")
	say.Terms(say.OfMarker, "required", "usually", "date", "years", "amount")
	say.Terms(say.OfSheet, guideSheet, InputsSheet, OptionsSheet, CashFlowsSheet, SponsorsSheet, ScenariosSheet,
		RegisterSheet)
}
