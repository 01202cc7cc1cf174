package input

// What was read, but may not be what was meant.
var (
	rowPassedOver = warning("line-passed-over", "{text} is passed over as a total or a remark. "+
		"If it is a fund, fill in the rest of its row.")
	sponsorsBesideRegister = warning("sheet-not-read", "Other sponsors is not read beside a register. "+
		"Give a fund with other sponsors a workbook of its own, and collect both.")
	largeChange = warning("rate-unit", "This is read as a rise of {percentage}%. If you mean {figure}%, type it with "+
		"the % sign.")
	provisionsNotMoved = warning("provisions-not-moved", "Discount rate is changed by --set, but Technical "+
		"provisions is typed, so the provisions do not move with it. To see what a move in rates does, add to "+
		"Market rates in a scenario.")
	curveUndated = warning("curve-date", "{release} does not give its date. Check that it is the release "+
		"for the valuation date.")
	curveDate = warning("curve-date", "The curve is dated {curve} and the valuation {valuation}. "+
		"Use the release for the valuation date.")
	earlierYearRead = warning("accounts-year", "{label} stands under an earlier year, but is its only figure "+
		"and is read. Give the latest year's if there is one.")
	latestYearBlank = warning("accounts-year", "{label} is blank in the latest year, and the earlier years are "+
		"not read. Fill it in, or type 0.")
	latestOfSeveral = warning("several-figures", "{label} has several figures, and this one, under the latest "+
		"year, is read. Check that it is the one meant.")
	futureAccounts = warning("accounts-year", "The accounts are read from this column, whose year is after "+
		"the valuation date. Remove it if it is a budget.")
	accountsColumn = note("accounts-column", "The accounts are read from this column, as the latest year. "+
		"Earlier years give only the earlier EBITDAs.")
	partsDisagree = warning("parts-disagree", "The benefits here are {benefits}, but the kinds of member add "+
		"up to {sum}. This column is read, and they are not. Check both.")
	hiddenColumn = warning("hidden", "This column is hidden, so the values in view beyond it are read "+
		"instead. Delete it, or show it if it should count.")
	mergedDown = warning("merged", "This value is merged down beside {label} too, but is read only for "+
		"the first label. Unmerge it, and fill in each.")
	valueDisplaced = warning("value-displaced", "{label} is blank, and what stands in {address} is not read. "+
		"If that is its value, move it next to the label.")
	severalFigures = warning("several-figures", "{label} has several figures. This one is read, and that in "+
		"{address} is not. Remove the others, or head each column with its year.")
	benefitsNegative = warning("benefits-negative", "The benefits are all negative, and are read as payments "+
		"out of the fund. Check that they are not contributions.")
	tinySpots = warning("rate-unit", "Every spot rate is read as under 0.1%, because this header says %. "+
		"If they are fractions, take the % out of it.")
	yearsMissing = warning("years-missing", "No benefits are given for year {missing}, so none are valued "+
		"there. Fill in what is missing, or type 0.")
	readAsShown = warning("scaled-format", "{label} stores {shown} but its format shows {value}. "+
		"Since Units is {units}, it and the cells like it on this sheet are read as shown. Check that.")
	readAsStored = warning("scaled-format", "{label} stores {cell} but its format shows {divisor}. "+
		"It and the cells like it on this sheet are read as stored. Check that against Units.")
	amountAsPercentage = warning("amount-as-percentage", "{label} is an amount, but its cell is formatted as a "+
		"percentage. It is read as {number}; check that.")
	unitBeside = warning("rate-unit", "{label} is read as {per}%, because of the unit beside it. "+
		"If you mean {value}%, type that.")
	tinyDiscountRate = warning("rate-unit", "Discount rate is read as {value}%, because its label says %. "+
		"If you mean {value}%, type that.")
	trimmed = warning("struck-or-raised", "{label} is read as {text}, without its struck or raised "+
		"part. Type the figure alone if that is wrong.")
	otherCurrency = warning("other-currency", "{label} is stated in {currency}, but Currency is {currency}. "+
		"Nothing is converted; correct whichever is wrong.")
	noScaleStated = warning("no-scale-stated", "{label} is stated in {currency} with no scale, but is read "+
		"in {units}, as Units says. Check that.")
	moreUnknown = warning("unknown-label", "From here on, {unknown} more labels are not inputs, and are "+
		"not read.")
	unknownLabel = warning("unknown-label", "{text} is not an input, so the value beside it is not read. "+
		"The nearest label is {label}.")
	notConverted = warning("not-converted", "{label} is {text} here, and --set replaces it without "+
		"converting any amount. Leave that setting out unless the cell is wrong.")
	foreignParameters = warning("sheet-not-read", "This sheet holds none of sponsorbook's tables, so the "+
		"built-in ones are used. Rename it if it is for something else.")
	strayFigures = warning("stray-figures", "These figures are under no table's name, so they are not read. "+
		"Check the name above them.")
	manualCalculation = note("manual-calculation", "The workbook calculates only on request. Press F9 before "+
		"saving it, and before trusting the check on Results.")
	precisionAsDisplayed = warning("precision-as-displayed", "The workbook is set to precision as displayed, so the "+
		"audit's formulas will be rounded and will not reconcile. Turn that off under File, Options, Advanced.")
	scaleRemarked = warning("scale-remarked", "{text} speaks of {scale}, but every amount is read in "+
		"{units}, as Units says. Correct whichever is wrong.")
	qualifierIgnored = warning("qualifier-ignored", "{text} is read as plain {label}: what is in brackets is "+
		"not allowed for. Give undiscounted figures for single, whole years.")
	parametersOverridden = note("parameters-overridden", "This sheet is not used, because --parameters takes "+
		"precedence.")
	otherSheetRead = warning("sheet-not-read", "This sheet is not read; {name} is. If that is wrong, rename "+
		"this one \"{name} (sponsorbook)\".")
	sheetMisspelt = warning("sheet-not-read", "The sheet {name} is not read. If it is the {name} sheet, give "+
		"it that name.")
	roleBlank = warning("role-blank", "Role is blank, so this sponsor is taken as an employer. "+
		"Choose employer, guarantor or wider group.")
	doubtfulSponsorTotal = warning("doubtful-total", "{text} is passed over as a total, but is not the sum of the "+
		"lines above. If it is a company, give its Role.")
	sponsorLineSkipped = note("line-passed-over", "This line has no role and no figures, so it is passed over.")
	unknownHeading     = warning("unknown-label", "{text} is not a known heading, so its values are not read. "+
		"The nearest is {label}.")
	hiddenInput = warning("hidden", "{label} is hidden, but is read. Show it, or delete it if it should "+
		"not count.")
	staleFormula = warning("stale-formula", "{label} is a formula that the last program to save this "+
		"workbook did not calculate, so its stored value may be old. Recalculate (Ctrl+Alt+F9 in Excel, "+
		"Ctrl+Shift+F9 in LibreOffice) and save. Saving alone may keep the old value.")
	struckCell = warning("struck-or-raised", "{text} is struck through, so it is not read. Delete it, or "+
		"remove the strike if it should count.")
	hiddenLines = warning("hidden", "This table has hidden rows or columns, starting here, and they are "+
		"read. Show them, or delete any that should not count.")
	hiddenTwin = warning("hidden", "{text} is hidden here and in view elsewhere, so only the one in view "+
		"is read. Delete the hidden one.")
	mergedAcross = warning("merged", "This figure is merged across several headings, and is read as {text} "+
		"alone. Unmerge it, and fill in each.")
	mergedLines = warning("merged", "{text} is merged over several lines, and is read as that much in "+
		"each. If it is their total, unmerge it and share it out.")
	struckLine = warning("struck-or-raised", "This line is struck through, so it is not read. "+
		"Delete it, or remove the strike if it should count.")
	hiddenSheetWithTwin = warning("hidden", "This sheet is hidden but is read, and {name}, which is in view, is "+
		"not. If that is wrong, delete this sheet and give its name to the other.")
	hiddenSheet = warning("hidden", "This sheet is hidden, but is read. Show it, or delete it if it should "+
		"not count.")
	ratingsDiffer = warning("ratings-differ", "The ratings {text} differ, so the second best, {rating}, is "+
		"used. Type one alone to choose it yourself.")
	doubtfulTotal = warning("doubtful-total", "{text} is passed over as a total, but is not the sum of the "+
		"benefits above it. If it holds later years, list them one by one.")
	totalSkipped = note("line-passed-over", "This line has no year and equals the total of the benefits, so "+
		"it is passed over.")
	calendarYears = note("calendar-years", "Each calendar year is read as the twelve months to {end} of "+
		"that year.")
)

// What the ledger found, and what is doubtful in an export.
var (
	cellsNotRead         = warning("stray-figures", "What stands in {cells} is not read, since it has no heading or label of its own. Move it into place, or delete it.")
	figuresAside         = note("stray-figures", "The figures in {cells} are not read. They have no heading or label, and no input seems to lack them.")
	nameDisplaced        = warning("value-displaced", "{name} has no change beside it, and the line above has no name, so that line goes with the scenario before it. If they belong together, put them on one line.")
	sponsorLineDisplaced = warning("line-passed-over", "{text} stands on a line of its own, and is not read. If it belongs to a sponsor, move it to that line.")
	labelsNotRead        = warning("sheet-not-read", "This sheet is not read, but {text} on it is an input that is given nowhere else. Move it to the Inputs sheet if it should count.")
	labelsAside          = note("sheet-not-read", "This sheet is not read, although {text} on it is the label of an input.")
	tableNotRead         = warning("sheet-not-read", "This sheet holds a table with our headings, but is not read. Move it to the sheet {name} if it should count.")
	scenariosNotRead     = warning("sheet-not-read", "This sheet names inputs, but is not read as scenarios. Give it a line for each change, under the headings Scenario, Input, Change and Value.")
	registerNotRead      = warning("sheet-not-read", "This sheet names inputs, but is not read as a register. That needs a row for each fund, and columns headed IORP name and Financial assets.")
	totalPassedOver      = note("line-passed-over", "{text} is the sum or the mean of other rows, so it is passed over.")
	unnamedTotal         = warning("line-passed-over", "{text} looks like a fund, but its amounts are the sum or the mean of other rows, so it is passed over. If it is a fund, move it to another place in the table.")
	totalValued          = warning("doubtful-total", "{text} is valued as a fund, since it is not the sum of the rows beside it. Delete it if it is a total.")
	totalNotSum          = note("line-passed-over", "This line is passed over as a total, although it is not the sum of the benefits above it.")
	moreLinesPassed      = note("line-passed-over", "A further {lines} lines are passed over as totals or remarks.")
	raggedLines          = note("too-few-fields", "Many lines end before the last heading. Their missing fields are taken to be blanks at the end.")
	encodingGuessed      = warning("encoding-guessed", "The file is not in UTF-8, and is read as {encoding}, which gives {text} here. If names come out wrong, save it as CSV UTF-8.")
	encodingTaken        = note("encoding-guessed", "The file is not in UTF-8, and is read as {encoding}, which gives {text} here.")
	unitsBlank           = warning("units-blank", "{label} is blank here, so it is {default}, but a row above has {above}. Fill it in on every row.")
	dateMayBeSwapped     = warning("date-doubtful", "Other dates in this column are text, so a spreadsheet may have swapped this one's day and month. Type the dates as year-month-day.")
	identifierDamaged    = warning("identifier-damaged", "Identifier is {value}, which a spreadsheet has made of it, so the fund is taken to have none. Export it again with that column as text.")
	identifierUnmatched  = warning("identifier-unmatched", "{text} is not the Identifier of one fund in the register, so its benefits are not read. Correct it here or there.")
	errorAsText          = warning("error-cell", "{label} is {value}, an error, and is taken as blank. Type the value.")
	markFromRates        = warning("two-readings", "{label} is {value}, and is read as {number}, since the rates have a decimal point. No other amount confirms that. If it is a thousand times more, type it without the dot.")
	shareOfRate          = warning("change-doubtful", `This changes {label} by {share}% of itself, not by so many points. To move it by points, choose "add".`)
	percentageAsAmount   = warning("change-doubtful", `{label} is an amount, and this percentage is read as an amount of {number}. To change it by a share of itself, choose "change by".`)
	scenarioCurrency     = warning("other-currency", "The amounts of the scenario {name} are in {stated}, but Currency is {currency}. Nothing is converted.")
	scenarioUnitsUnknown = warning("units-differ", "The funds are in different units, and each takes this amount in its own. Give the amount its scale, as in -100m, or give Units on the Inputs sheet.")
)
