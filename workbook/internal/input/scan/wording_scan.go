package scan

import "sponsorbook/internal/say"

// Why something cannot be read.
var (
	newerFormat     = say.Refusal("newer-format", "The template is format {format}, and this program reads up to format {latest}. Install a newer sponsorbook.")
	TwoSheets       = say.Refusal("two-sheets", "Both {first} and {second} could be the {sheet} sheet. Rename the one that is not to be read.")
	secondColumn    = say.Refusal("second-column", "{text} heads a second column like {address}. Remove or rename one, adding them up if both count.")
	headerReordered = say.Refusal("other-layout", "This line repeats the headings in another order. Put every line under the first headings.")
)

// What was read, but may not be what was meant.
var (
	earlierYearRead     = say.Warning("accounts-year", "{label} stands under an earlier year, but is its only figure and is read. Give the latest year's if there is one.")
	latestYearBlank     = say.Warning("accounts-year", "{label} is blank in the latest year, and the earlier years are not read. Fill it in, or type 0.")
	latestOfSeveral     = say.Warning("several-figures", "{label} has several figures, and this one, under the latest year, is read. Check that it is the one meant.")
	FutureAccounts      = say.Warning("accounts-year", "The accounts are read from this column, whose year is after the valuation date. Remove it if it is a budget.")
	hiddenColumn        = say.Warning("hidden", "This column is hidden, so the values in view beyond it are read instead. Delete it, or show it if it should count.")
	mergedDown          = say.Warning("merged", "This value is merged down beside {label} too, but is read only for the first label. Unmerge it, and fill in each.")
	valueDisplaced      = say.Warning("value-displaced", "{label} is blank, and what stands in {address} is not read. If that is its value, move it next to the label.")
	valueInLabel        = say.Warning("value-displaced", "{text} has {label} and its value in one cell, so it is not read. Put the value in the cell to the right of the label.")
	severalFigures      = say.Warning("several-figures", "{label} has several figures. This one is read, and that in {address} is not. Remove the others, or head each column with its year.")
	moreUnknown         = say.Warning("unknown-label", "From here on, {unknown} more labels are not inputs, and are not read.")
	unknownLabel        = say.Warning("unknown-label", "{text} is not an input, so the value beside it is not read. The nearest label is {label}.")
	scaleRemarked       = say.Warning("scale-remarked", "{text} speaks of {scale}, but every amount is read in {units}, as Units says. Correct whichever is wrong.")
	qualifierIgnored    = say.Warning("qualifier-ignored", "{text} is read as plain {label}: what is in brackets is not allowed for. Give undiscounted figures for single, whole years.")
	remarkIgnored       = say.Warning("qualifier-ignored", "{text} stands beside {label}, and is not allowed for. Give undiscounted figures for single, whole years.")
	forecastRead        = say.Warning("qualifier-ignored", "{text} is read as {label}, which should come from the accounts, not from a budget or a forecast.")
	signIgnored         = say.Warning("sign-doubtful", "{text} speaks of a negative figure, but {label} is read with the sign that is typed. Type a minus if it is negative.")
	wordsUnknown        = say.Warning("qualifier-ignored", "{text} has words that are not understood, so {label} is read as typed: in the stated Units, and for a whole year. If they change its scale or its period, restate it.")
	otherYearNamed      = say.Warning("accounts-year", "{text} is for {year}, but is read as {label} at the valuation date. Check that it is the figure meant.")
	titleOfPartYear     = say.Warning("qualifier-ignored", "{text} speaks of a period other than a year, but earnings, costs and payments are read as those of a whole year. Check that they are.")
	otherScaleRemarked  = say.Warning("scale-remarked", "{text} speaks of a scale that Units has no choice for, and every amount is read in {units}. Restate the amounts if that is wrong.")
	currencyRemarked    = say.Warning("other-currency", "{text} speaks of {stated}, but Currency is {currency}. Nothing is converted; correct whichever is wrong.")
	otherSheetRead      = say.Warning("sheet-not-read", "This sheet is not read; {other} is. If that is wrong, rename this one \"{sheet} (sponsorbook)\".")
	sheetMisspelt       = say.Warning("sheet-not-read", "The sheet {name} is not read. If it is the {sheet} sheet, give it that name.")
	unknownHeading      = say.Warning("unknown-label", "{text} is not a known heading, so its values are not read. The nearest is {label}.")
	hiddenInput         = say.Warning("hidden", "{label} is hidden, but is read. Show it, or delete it if it should not count.")
	staleFormula        = say.Warning("stale-formula", "{label} is a formula that the last program to save this workbook did not calculate, so its stored value may be old. Recalculate (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save. Saving alone may keep the old value.")
	struckCell          = say.Warning("struck-or-raised", "{text} is struck through, so it is not read. Delete it, or remove the strike if it should count.")
	hiddenLines         = say.Warning("hidden", "This table has hidden rows or columns, starting here, and they are read. Show them, or delete any that should not count.")
	hiddenTwin          = say.Warning("hidden", "{text} is hidden here and in view elsewhere, so only the one in view is read. Delete the hidden one.")
	mergedAcross        = say.Warning("merged", "This figure is merged across several headings, and is read as {text} alone. Unmerge it, and fill in each.")
	mergedLines         = say.Warning("merged", "{text} is merged over several lines, and is read as that much in each. If it is their total, unmerge it and share it out.")
	struckLine          = say.Warning("struck-or-raised", "This line is struck through, so it is not read. Delete it, or remove the strike if it should count.")
	hiddenSheetWithTwin = say.Warning("hidden", "This sheet is hidden but is read, and {name}, which is in view, is not. If that is wrong, delete this sheet and give its name to the other.")
	hiddenSheet         = say.Warning("hidden", "This sheet is hidden, but is read. Show it, or delete it if it should not count.")
	CellsNotRead        = say.Warning("stray-figures", "What stands in {cells} is not read, since it has no heading or label of its own. Move it into place, or delete it.")
	IdentifierUnmatched = say.Warning("identifier-unmatched", "{text} is not the Identifier of exactly one fund in the register, so its benefits are not read. Correct it here or there.")
)

// What needs no action.
var (
	AccountsColumn = say.Note("accounts-column", "The accounts are read from this column, as the latest year. Earlier years give only the earlier EBITDAs.")
	everydayName   = say.Note("everyday-name", "{text} is read as {label}.")
	FiguresAside   = say.Note("stray-figures", "The figures in {cells} are not read. They have no heading or label, and no input seems to lack them.")
)
