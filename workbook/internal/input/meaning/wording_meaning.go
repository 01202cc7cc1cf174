package meaning

import "sponsorbook/internal/say"

// Why something cannot be read.
var (
	otherScale          = say.Refusal("other-scale", "{label} is stated in {scale}, but Units is {units}. Put every amount in the same units, and set Units to match.")
	statedAsPercentage  = say.Refusal("stated-as-percentage", "{label} is stated as a percentage, but must be an amount. Give the amount, and correct the label.")
	errorCell           = say.Refusal("error-cell", "{label} is {value}, an error. Mend the formula, or type the value.")
	neverStored         = say.Refusal("never-stored", "{label} is {value}, and its value was never stored. Recalculate (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save, or type the value.")
	notAYear            = say.Refusal("not-a-year", "{label} is {value}, which is not a year. Use 1, 2, 3, calendar years or year-end dates.")
	notAStrength        = say.Refusal("not-a-strength", "{label} is {value}, which is not a strength. Use VS, S, M+, M, W or VW, or a name such as medium strong.")
	notARating          = say.Refusal("not-a-rating", "{label} is {value}, which is not a credit rating. Use S&P's or Moody's scale, such as BBB+ or Baa1, or leave it blank.")
	notACurrency        = say.Refusal("not-a-currency", "{label} is {value}, which is not a currency code. Use three letters, such as EUR or GBP, and give any scale under Units.")
	logicalValue        = say.Refusal("logical-value", "{label} is {value}, but must be a number. Type the figure.")
	formattedAsDate     = say.Refusal("formatted-as-date", "{label} is {value}, formatted as a date: the spreadsheet may have turned what was typed into one. Format the cell as a number and type it again.")
	notANumber          = say.Refusal("not-a-number", "{label} is {value}, which is not a number. Type the figure alone.")
	percentForAmount    = say.Refusal("percent-for-amount", "{label} is {value}, but must be an amount, not a percentage. Type the amount.")
	moneyForFigure      = say.Refusal("money-for-figure", "{label} is {value}, but it is not an amount of money. Type the figure alone.")
	notADate            = say.Refusal("not-a-date", "{label} is {value}, which is not a date. Type it as year-month-day, such as 2025-12-31.")
	notADay             = say.Refusal("not-a-day", "{label} is {value}, which is not a day in the calendar. Correct it, as year-month-day.")
	notAChoice          = say.Refusal("not-a-choice", "{label} is {value}, which is not one of its choices. Choose from: {choices}.")
	inDefault           = say.Refusal("in-default", "{label} is {value}, which means that the sponsor is in default. These methods value a going concern: value the claim in the insolvency instead, or correct the rating.")
	twoReadings         = say.Refusal("two-readings", "{label} is {value}, which could be {low} or {high}, and no other figure settles it. Enter it as a number, or without a thousands separator.")
	yearFirstOrLast     = say.Refusal("two-readings", "{label} is {value}, which could be {date} or have the year last. Type the year in full.")
	dayOrMonthFirst     = say.Refusal("two-readings", "{label} is {value}, which could be {dayFirst} or {monthFirst}. Type it as year-month-day.")
	dateOutOfRange      = say.Refusal("out-of-range", "{label} is {value}, which falls in {year}. Type a date from 1980 to 2089, as year-month-day.")
	scaleUnknown        = say.Refusal("other-scale", "{label} is {value}, and {scale} is not ones, thousands, millions or thousands of millions. Restate it in one of those.")
	scaleUnknownInLabel = say.Refusal("other-scale", "{label} is stated in {scale}, which is not ones, thousands, millions or thousands of millions. Restate the amounts in one of those, and set Units to match.")
	sideUnclear         = say.Refusal("debit-or-credit", "{label} is {value}, with a mark of debit or credit that does not fit it. Type the figure alone, with a minus if it is negative.")
	notAnAnniversary    = say.Refusal("not-a-year", "{label} is {value}, which is {date}, not a whole number of years after the valuation date of {start}. Use its anniversaries, or number the years 1, 2, 3.")
)

// What was read, but may not be what was meant.
var (
	readAsShown        = say.Warning("scaled-format", "{label} stores {stored} but its format shows {shown}. Since Units is {units}, it and the cells like it on this sheet are read as shown. Check that.")
	readAsStored       = say.Warning("scaled-format", "{label} stores {stored} but its format shows {shown}. It and the cells like it on this sheet are read as stored. Check that against Units.")
	amountAsPercentage = say.Warning("amount-as-percentage", "{label} is an amount, but its cell is formatted as a percentage. It is read as {number}; check that.")
	unitBeside         = say.Warning("rate-unit", "{label} is read as {read}%, because of the unit beside it. If you mean {meant}%, type that.")
	tinyDiscountRate   = say.Warning("rate-unit", "Discount rate is read as {read}%, because its label says %. If you mean {meant}%, type that.")
	hugeRate           = say.Warning("rate-unit", "{label} is read as {read}. If you mean {meant}, type it with its % sign.")
	trimmed            = say.Warning("struck-or-raised", "{label} is read as {text}, without its struck or raised part. Type the figure alone if that is wrong.")
	otherCurrency      = say.Warning("other-currency", "{label} is stated in {stated}, but Currency is {currency}. Nothing is converted; correct whichever is wrong.")
	noScaleStated      = say.Warning("no-scale-stated", "{label} is stated in {currency} with no scale, but is read in {units}, as Units says. Check that.")
	ratingsDiffer      = say.Warning("ratings-differ", "The ratings {text} differ, so the second best, {rating}, is used. Type one alone to choose it yourself.")
	identifierDamaged  = say.Warning("identifier-damaged", "Identifier is {value}, which a spreadsheet has made of it, so the fund is taken to have none. Export it again with that column as text.")
	errorAsText        = say.Warning("error-cell", "{label} is {value}, an error, and is taken as blank. Type the value.")
	oppositeSide       = say.Warning("debit-or-credit", "{label} is read as {number}, because of its mark of debit or credit. Check that sign, and type the figure alone.")
	debtInBrackets     = say.Warning("sign-doubtful", "{label} is read as {number}, which makes it an asset. Accounts often print a debt in brackets: if this is one, type it as a positive figure.")
	monthOnly          = say.Warning("date-doubtful", "{label} shows only a month, and is read as the day that it stores, {date}. If you mean the month's end, type that day.")
	eveningInUTC       = say.Warning("date-doubtful", "{label} has an evening hour that looks like midnight exported in UTC, so it is read as the next day, {date}. Type the date alone.")
	markFromLocale     = say.Note("two-readings", "{label} is {value}, and is read as {number}, by the language of the labels or by Country. So are the figures like it.")
	dateFromLocale     = say.Note("two-readings", "{label} is {value}, and is read as {date}, by the language of the labels or by Country.")
	markFromRates      = say.Warning("two-readings", "{label} is {value}, and is read as {number}, since the rates have a decimal point. No other amount confirms that. If it is a thousand times more, type it without the dot.")
)

// What stands for a label or a value that has no text of its own.
var (
	aFormula       = say.Words("a formula")
	aDate          = say.Words("a date")
	LabelInSetting = say.Words("{label} in --set")
)

// What is said of a form's box.
var (
	yourAnswer         = say.Words("Your answer")
	severalInABox      = say.Refusal("not-a-number", "This box holds more than one figure. Keep only one.")
	boxInOtherCurrency = say.Refusal("other-currency", "This amount is in {stated}, but the currency chosen is {currency}. Nothing is converted, so correct one of them.")
	boxHasDecimals     = say.Warning("two-readings", "{label} is read as {number}, with decimals. If it is a thousand times more, type its digits alone.")
	boxHasFraction     = say.Warning("rate-unit", "{label} is read as {read}. If you mean {meant}, type that.")
)
