package templates

import "sponsorbook/internal/say"

// The template's own words. Each input's label and help are in the table of inputs.
var (
	guideTitle      = say.Words("Valuing sponsor support")
	inputsAdvice    = say.Words("Fill in the yellow cells; the darker ones come first. Give every amount in the same units.")
	modelMade       = say.Words("The translation was made by a language model, and has not yet been checked by a native speaker.")
	tellingHeading  = say.Words("Optional, but these move the answer most")
	optionsAdvice   = say.Words("All optional. A blank cell takes the default shown.")
	cashFlowsAdvice = say.Words("Optional: without benefits by year, they are modelled from Duration on the Inputs sheet. Year 1 ends a year after the valuation date. Only Benefits is needed; years with no spot rate or spread are interpolated. Up to {limit} years: add rows if you need them.")
	sponsorsAdvice  = say.Words("Optional: a row for each other employer, guarantor or group company. The sponsor on the Inputs sheet is not listed here; it holds the share that the other employers leave. Click a cell for help, and add rows if you need them.")
	registerAdvice  = say.Words("A row for each fund. Any label from the ordinary template may head a further column. What all funds share may go on a sheet named Inputs instead. For benefits by year, add a sheet named Cash flows, with a column headed Year and one for each Identifier.")
	scenariosAdvice = say.Words("Optional: what if? Name a scenario, and give a line for each change; leave Scenario blank to go on with the one above. Choose an input, or type any label from the other sheets. Applies to is a name on Other sponsors.\nThe deals: Dividend or Borrowing, add, 50. Earnings, change by, -30%.\nThe markets: Market rates or Inflation, add, -1%. Risky assets or Longevity, change by, -30%.")
	notADate        = say.Words("Not a date")
	typeADate       = say.Words("Type a date, such as 2025-12-31.")
	notInList       = say.Words("Not in the list")
	chooseFromList  = say.Words("Choose from the list.")
	outOfRange      = say.Words("Out of range")
	typeANumber     = say.Words("{label} must be a number: {range}.")
	pageNumber      = say.Words("Page {number}")
)
