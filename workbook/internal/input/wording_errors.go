package input

import "sponsorbook/valuation"

func refusal(code, text string) *valuation.Wording {
	return &valuation.Wording{Code: code, Severity: valuation.Error, Text: text}
}
func warning(code, text string) *valuation.Wording {
	return &valuation.Wording{Code: code, Severity: valuation.Warning, Text: text}
}
func note(code, text string) *valuation.Wording {
	return &valuation.Wording{Code: code, Severity: valuation.Note, Text: text}
}

// Why a workbook cannot be read.
var (
	percentOutOfRange = refusal("out-of-range", "{label} is {value}, but must be {range}. Correct it.")
	outOfRange        = refusal("out-of-range", "{explanation}") // see valuation.Range.Explain
	required          = refusal("missing-input", "{label} is required. Fill it in.")
	oddNegative       = refusal("mixed-signs", "Benefits is negative in this year, unlike the others. "+
		"Give every year the same sign.")
	oddPositive = refusal("mixed-signs", "Benefits is positive in this year, unlike the others. "+
		"Give every year the same sign.")
	noCurve     = refusal("no-curve", "{release} has no curve for {currency}. Choose from: {currencies}.")
	noFlowTable = refusal("no-table", "This sheet has figures but no table headed Year and Benefits. "+
		"Give its columns those headings.")
	noBenefitsColumn = refusal("missing-column", "The table has no column headed Benefits. Give that heading "+
		"to the column of benefits.")
	otherScale = refusal("other-scale", "{label} is stated in {scale}, but Units is {units}. "+
		"Put every amount in the same units, and set Units to match.")
	statedAsPercentage = refusal("stated-as-percentage", "{label} is stated as a percentage, but must be an "+
		"amount. Give the amount, and correct the label.")
	newerFormat = refusal("newer-format", "The template is format {format}, and this program reads up to "+
		"format {format}. Install a newer sponsorbook.")
	twoValues = refusal("two-values", "{label} is {display} here but {agreed} in {address}. "+
		"Remove one of them.")
	noParameters = refusal("no-table", "The workbook has no Parameters sheet with a table on it. "+
		"Start from the one that sponsorbook parameters FILE writes.")
	tableTwice             = refusal("bad-parameter", "The table {name} is on this sheet twice. Remove one.")
	parameterColumnMissing = refusal("bad-parameter", "The table {name} has no column headed {name}. Restore it, or "+
		"remove the whole table.")
	parameterBlank = refusal("bad-parameter", "{label} is blank. Fill it in; type 0 if it is zero.")
	unknownRow     = refusal("bad-parameter", "{line} is not a row of {name}. Restore its label, or remove "+
		"the line.")
	rowTwice   = refusal("bad-parameter", "The row {text} is in {name} twice. Remove one.")
	rowMissing = refusal("bad-parameter", "The table {name} has no row {label}. Restore it, or remove "+
		"the whole table.")
	noInputsSheet = refusal("no-inputs-sheet", "The workbook has no sheet named Inputs. Rename the sheet that holds "+
		"the inputs, or start from a template. A table of many funds must be named Register, with columns for IORP "+
		"name and Financial assets.")
	twoSheets = refusal("two-sheets", "Both {name} and {name} could be the {name} sheet. "+
		"Rename the one that is not to be read.")
	noSponsorTable = refusal("no-table", "This sheet has figures but no table headed Name, Role and so on. "+
		"Give it the template's headings.")
	tooManySponsors = refusal("too-large", "There are {lines} other sponsors; the limit is {maxSponsors}. "+
		"Combine the smallest ones.")
	sponsorColumnMissing = refusal("missing-column", "The table has no column headed {label}, which is "+
		"required. Add it.")
	requiredOfSponsor = refusal("missing-input", "{label} is required for every sponsor. Fill it in.")
	secondColumn      = refusal("second-column", "{text} heads a second column like {address}. "+
		"Remove or rename one, adding them up if both count.")
	noYear = refusal("no-year", "This line has figures but no year. Give its year, or write Total "+
		"if it is one.")
)

// Why a scenario cannot be read.
var (
	noScenarioName  = refusal("missing-input", "The first line has no Scenario. Give it a name.")
	noChange        = refusal("missing-input", "Change is blank. Choose set to, add or change by.")
	noScenarioValue = refusal("missing-input", "Value is blank. Fill it in, or delete the line.")
	wrongChange     = refusal("wrong-change", `{label} can only be changed with "{change}". Choose that.`)
	needsAppliesTo  = refusal("missing-input", "{label} belongs to one of the other sponsors. Give its name "+
		"under Applies to.")
	unknownScenarioInput = refusal("not-an-input", "{text} is not an input that this line can change. "+
		"The nearest label is {label}.")
	fixedInScenario = refusal("not-an-input", "{label} cannot be changed in a scenario, since no amount would "+
		"be converted. Delete the line.")
	tooManyScenarios = refusal("too-large", "There are more than {limit} scenarios. Move the rest to another "+
		"workbook.")
	noScenarios = refusal("no-table", "The workbook has no Scenarios sheet with a scenario on it. "+
		"Fill in the one on a template.")
)

// Why a register cannot be read.
var (
	tableOnInputs = refusal("table-on-inputs", "This sheet holds a table with a row for each fund. "+
		"Rename the sheet Register, or put each label down a column with its value beside it.")
	emptyRegister    = refusal("no-table", "The register has no funds. Give each a row under these headings.")
	registerTooLarge = refusal("too-large", "The register has over 100,000 rows or 4 million filled cells. "+
		"Split it, and collect the parts together.")
	tooManyFields = refusal("too-many-fields", "This line has more fields than the header, so its figures may be "+
		"under the wrong headings. Put quotes round any that holds the separator.")
	unclosedQuote = refusal("unclosed-quote", "A quotation mark here is never closed, and swallows the lines "+
		"after it. Close or remove it.")
)

// Sentences that follow a finding which has no cell.
var (
	lineOfFile    = &valuation.Wording{Text: "(The line is at {cell} in {file}.)"}
	columnMissing = &valuation.Wording{Text: "There is no column {label}: add it."}
	comesFromFlag = &valuation.Wording{Text: "({label} comes from {flag}.)"}
	labelMissing  = &valuation.Wording{Text: "There is no label {label}: add it here, with its value in the next cell."}
)

// Why an export cannot be read.
var (
	tooFewFields          = refusal("too-few-fields", "This line has {fields} fields and the others have {expected}, so its figures may be under the wrong headings. Put back the missing field, even if it is blank.")
	tooManyColumns        = refusal("too-large", "This line has more than 16,384 fields, which is Excel's limit. Check that this is the right file.")
	fieldTooLong          = refusal("too-large", "This field has more than 32,767 characters, which is Excel's limit. Shorten it, or check that this is the right file.")
	registerColumnMissing = refusal("missing-column", "This looks like a register, but it has no column headed {label}. Give that heading to the right column, with no other words.")
	fundsAcross           = refusal("other-layout", "The labels run down this sheet, and a register has them across. Give each fund a row (Paste Special, Transpose), or name the sheet Inputs if it holds one fund.")
	headerReordered       = refusal("other-layout", "This line repeats the headings in another order. Put every line under the first headings.")
	noFundHeadings        = refusal("identifier-unmatched", "This sheet has figures, but no table headed Year and then the register's identifiers. Head each column of benefits with its fund's Identifier.")
	percentageAdded       = refusal("change-doubtful", `{label} is an amount, and this value is a percentage. Choose "change by", or type an amount.`)
	doubleNegative        = refusal("change-doubtful", `This line takes away a negative figure, which may be meant as a fall or a rise. Choose "add" or "change by", and give the value its sign.`)
)
