package input

// Why a value cannot be read. Each starts with the label and the value.
var (
	errorCell   = refusal("error-cell", "{label} is {value}, an error. Mend the formula, or type the value.")
	neverStored = refusal("never-stored", "{label} is {value}, and its value was never stored. "+
		"Recalculate (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save, or type the value.")
	notAYear = refusal("not-a-year", "{label} is {value}, which is not a year. Use 1, 2, 3, calendar years "+
		"or year-end dates.")
	notAStrength = refusal("not-a-strength", "{label} is {value}, which is not a strength. Use VS, S, M+, M, W "+
		"or VW, or a name such as medium strong.")
	notARating = refusal("not-a-rating", "{label} is {value}, which is not a credit rating. "+
		"Use S&P's or Moody's scale, such as BBB+ or Baa1, or leave it blank.")
	notACurrency = refusal("not-a-currency", "{label} is {value}, which is not a currency code. "+
		"Use three letters, such as EUR or GBP, and give any scale under Units.")
	logicalValue    = refusal("logical-value", "{label} is {value}, but must be a number. Type the figure.")
	formattedAsDate = refusal("formatted-as-date", "{label} is {value}, formatted as a date: the spreadsheet may "+
		"have turned what was typed into one. Format the cell as a number and type it again.")
	notANumber       = refusal("not-a-number", "{label} is {value}, which is not a number. Type the figure alone.")
	percentForAmount = refusal("percent-for-amount", "{label} is {value}, but must be an amount, not a percentage. "+
		"Type the amount.")
	moneyForFigure = refusal("money-for-figure", "{label} is {value}, but it is not an amount of money. "+
		"Type the figure alone.")
	notADate = refusal("not-a-date", "{label} is {value}, which is not a date. Type it as year-month-day, "+
		"such as 2025-12-31.")
	notADay = refusal("not-a-day", "{label} is {value}, which is not a day in the calendar. Correct it, as "+
		"year-month-day.")
	notAChoice = refusal("not-a-choice", "{label} is {value}, which is not one of its choices. "+
		"Choose from: {choices}.")
	inDefault = refusal("in-default", "{label} is {value}, which means that the sponsor is in default. "+
		"These methods value a going concern: value the claim in the insolvency instead, or correct the rating.")
	twoReadings = refusal("two-readings", "{label} is {value}, which could be {low} or {high}, and no other "+
		"figure settles it. Enter it as a number, or without a thousands separator.")
	yearFirstOrLast = refusal("two-readings", "{label} is {value}, which could be {date} or have the year last. "+
		"Type the year in full.")
	dayOrMonthFirst = refusal("two-readings", "{label} is {value}, which could be {dayFirst} or {monthFirst}. "+
		"Type it as year-month-day.")
	dateOutOfRange = refusal("out-of-range", "{label} is {value}, which falls in {year}. Type a date from 1980 to "+
		"2089, as year-month-day.")
	notAnAnniversary = refusal("not-a-year", "{label} is {value}, which is {date}, not a whole number of years "+
		"after the valuation date of {start}. Use its anniversaries, or number the years 1, 2, 3.")
	yearTooEarly = refusal("out-of-range", "{label} is {value}, which is not after the valuation date of "+
		"{start}. Year 1 ends a year after it: remove this line, or number the years 1, 2, 3.")
	yearTooLate = refusal("out-of-range", "{label} is {value}, which is beyond the limit of {limit} years. "+
		"Add the later amounts to the last year.")
	yearTwice = refusal("year-twice", "{label} is {value}, the same year as in {cell}. Give each year once.")
)
