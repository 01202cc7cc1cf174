package input

import "sponsorbook/internal/say"

// Why a workbook cannot be read.
var (
	required               = say.Refusal("missing-input", "{label} is required. Fill it in.")
	oddNegative            = say.Refusal("mixed-signs", "Benefits is negative in this year, unlike the others. Give every year the same sign.")
	oddPositive            = say.Refusal("mixed-signs", "Benefits is positive in this year, unlike the others. Give every year the same sign.")
	noCurve                = say.Refusal("no-curve", "{release} has no curve for {currency}. Choose from: {currencies}.")
	noFlowTable            = say.Refusal("no-table", "This sheet has figures but no table headed Year and Benefits. Give its columns those headings.")
	noBenefitsColumn       = say.Refusal("missing-column", "The table has no column headed Benefits. Give that heading to the column of benefits.")
	twoValues              = say.Refusal("two-values", "{label} is {display} here but {agreed} in {address}. Remove one of them.")
	noParameters           = say.Refusal("no-table", "The workbook has no Parameters sheet with a table on it. Start from the one that sponsorbook parameters FILE writes.")
	tableTwice             = say.Refusal("bad-parameter", "The table {name} is on this sheet twice. Remove one.")
	parameterColumnMissing = say.Refusal("bad-parameter", "The table {name} has no column headed {column}. Restore it, or remove the whole table.")
	parameterBlank         = say.Refusal("bad-parameter", "{label} is blank. Fill it in; type 0 if it is zero.")
	unknownRow             = say.Refusal("bad-parameter", "{line} is not a row of {name}. Restore its label, or remove the line.")
	rowTwice               = say.Refusal("bad-parameter", "The row {text} is in {name} twice. Remove one.")
	rowMissing             = say.Refusal("bad-parameter", "The table {name} has no row {label}. Restore it, or remove the whole table.")
	noInputsSheet          = say.Refusal("no-inputs-sheet", "The workbook has no sheet named Inputs. Rename the sheet that holds the inputs, or start from a template. A table of many funds must be named Register, with columns for IORP name and Financial assets.")
	noSponsorTable         = say.Refusal("no-table", "This sheet has figures but no table headed Name, Role and so on. Give it the template's headings.")
	tooManySponsors        = say.Refusal("too-large", "There are {lines} other sponsors; the limit is {maxSponsors}. Combine the smallest ones.")
	sponsorColumnMissing   = say.Refusal("missing-column", "The table has no column headed {label}, which is required. Add it.")
	requiredOfSponsor      = say.Refusal("missing-input", "{label} is required for every sponsor. Fill it in.")
	noYear                 = say.Refusal("no-year", "This line has figures but no year. Give its year, or write Total if it is one.")
)

// Why a scenario cannot be read.
var (
	noScenarioName       = say.Refusal("missing-input", "The first line has no Scenario. Give it a name.")
	noChange             = say.Refusal("missing-input", "Change is blank. Choose set to, add or change by.")
	noScenarioValue      = say.Refusal("missing-input", "Value is blank. Fill it in, or delete the line.")
	wrongChange          = say.Refusal("wrong-change", `{label} can only be changed with "{change}". Choose that.`)
	needsAppliesTo       = say.Refusal("missing-input", "{label} belongs to one of the other sponsors. Give its name under Applies to.")
	moveAppliesToNobody  = say.Refusal("not-an-input", "{label} moves the fund, or the sponsor on the Inputs sheet, and no other. Leave Applies to blank, or change that sponsor's own figures.")
	unknownScenarioInput = say.Refusal("not-an-input", "{text} is not an input that this line can change. The nearest label is {label}.")
	fixedInScenario      = say.Refusal("not-an-input", "{label} cannot be changed in a scenario, since no amount would be converted. Delete the line.")
	tooManyScenarios     = say.Refusal("too-large", "There are more than {limit} scenarios. Move the rest to another workbook.")
	noScenarios          = say.Refusal("no-table", "The workbook has no Scenarios sheet with a scenario on it. Fill in the one on a template.")
)

// Why a register cannot be read.
var (
	tableOnInputs = say.Refusal("table-on-inputs", "This sheet holds a table with a row for each fund. Rename the sheet Register, or put each label down a column with its value beside it.")
	emptyRegister = say.Refusal("no-table", "The register has no funds. Give each a row under these headings.")
	tooManyFields = say.Refusal("too-many-fields", "This line has more fields than the header, so its figures may be under the wrong headings. Put quotes round any that holds the separator.")
)

// Sentences that follow a finding which has no cell.
var (
	lineOfFile    = say.Words("(The line is at {cell} in {file}.)")
	columnMissing = say.Words("There is no column {label}: add it.")
	comesFromFlag = say.Words("({label} comes from {flag}.)")
	labelMissing  = say.Words("There is no label {label}: add it here, with its value in the next cell.")
)

// Why an export cannot be read.
var (
	tooFewFields          = say.Refusal("too-few-fields", "This line has {fields} fields and the others have {expected}, so its figures may be under the wrong headings. Put back the missing field, even if it is blank.")
	registerColumnMissing = say.Refusal("missing-column", "This looks like a register, but it has no column headed {label}. Give that heading to the right column, with no other words.")
	fundsAcross           = say.Refusal("other-layout", "The labels run down this sheet, and a register has them across. Give each fund a row (Paste Special, Transpose), or name the sheet Inputs if it holds one fund.")
	noFundHeadings        = say.Refusal("identifier-unmatched", "This sheet has figures, but no table headed Year and then the register's identifiers. Head each column of benefits with its fund's Identifier.")
	percentageAdded       = say.Refusal("change-doubtful", `{label} is an amount, and this value is a percentage. Choose "change by", or type an amount.`)
	doubleNegative        = say.Refusal("change-doubtful", `This line takes away a negative figure, which may be meant as a fall or a rise. Choose "add" or "change by", and give the value its sign.`)
)
