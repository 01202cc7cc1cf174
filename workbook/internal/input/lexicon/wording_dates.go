package lexicon

// Dates.
var (
	// MonthNames has January first. Three letters or more of a name will do.
	MonthNames = [12]*List{
		list("January", "January"),
		list("February", "February"),
		list("March", "March"),
		list("April", "April"),
		list("May", "May"),
		list("June", "June"),
		list("July", "July"),
		list("August", "August"),
		list("September", "September"),
		list("October", "October"),
		list("November", "November"),
		list("December", "December"),
	}
	DateFillers = list("words around a date, and the days of the week", "st, nd, rd, th, of, the, as at, as of, at, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday, Mon, Tue, Tues, Wed, Thu, Thurs, Fri, Sat, Sun")
	EndOf       = list("the end of, before a month", "end")
	Ultimo      = list("the last day of a month, or of a calendar year", "")
)

// Years.
var (
	FinancialYear  = list("a financial year, beside its number or date", "year, yr, FY, FYE, YE, CY, financial year, fiscal, fiscal year, period, ended, ending, end, to, for the")
	Actual         = list("actual, of a year's accounts", "a, actual, actuals, audited, unaudited, restated, reported")
	ThisYear       = list("the latest year, as a heading", "current year, this year, latest year, current period, current, CY")
	LastYear       = list("last year, which may be the latest or the one before", "last year, LY")
	PriorYear      = list("the year before the latest, as a heading", "prior year, previous year, prior period, prior, comparative, PY")
	TwoYearsBefore = list("two years before the latest, as a heading", "two years before, two years ago")
	CountedYear    = list("words around a year's number in a projection, as in N+1", "y, t, n, e, f, p, st, nd, rd, th")
)
