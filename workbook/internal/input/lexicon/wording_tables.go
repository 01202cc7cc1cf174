package lexicon

// Totals.
var (
	Total        = list("a total", "total, totals, subtotal, sum, NPV, PV")
	PresentValue = list("a present value", "PV, NPV, present value")
	Summary      = list("a mean, or another figure about a table's rows", "average, avg, mean, median, minimum, maximum, count, overall, aggregate")
	AfterTotal   = list("words that a total's name may go on with", "grand, sub, all, of, for, the, other, employers, sponsors, companies, guarantors, shares")
	OfBenefits   = list("words beside Total in the heading of all benefits", "all, members, benefit, benefits, payments, paid, cash, flow, flows, outgo, expected")
	FundStems    = list("parts of words that name a pension fund", "pensi, fund, scheme, plan, trust")
)

// Headings.
var (
	MemberKinds   = list("kinds of member", "pensioner, pensioners, retired, retiree, retirees, payment, deferred, deferreds, preserved, vested, active, actives, employed, dependant, dependants, dependent, dependents, spouse, spouses, widow, widows, widowers, survivor, survivors, orphans, beneficiaries, disabled")
	NotPayments   = list("what else is counted by kind of member", "number, numbers, no, count, headcount, contribution, contributions, salary, salaries, age, PV, value, liability, liabilities")
	YearHeading   = list("the heading over the years of a projection", "Years, Year to, Year ending, Year ended, Year end, Year-end date, Calendar year, Projection year, Financial year, Period, Date, Term, Maturity, Tenor")
	ValueHeading  = list("the heading over values", "value, values, amount, entry")
	NoteHeading   = list("the heading over the numbers of notes to accounts", "note, notes, note no, note ref, ref")
	RemarkHeading = list("the heading over remarks", "default, example, reference, comment, comments, source, page, no, code, line, row")
	TableName     = list("what Numbers calls a table in a sheet's name", "Table")
)

// Changes in a scenario.
var (
	Subtract = list("subtract", "subtract, minus, less, deduct")
	Increase = list("increase by", "increase, increase by, raise by, rise by, up")
	Decrease = list("decrease by", "decrease, decrease by, reduce, reduce by, lower by, fall by, cut by, down")
	Multiply = list("multiply by", "multiply, multiply by, times, x")
)

// Files.
var (
	Copy = list("a copy, in a file's name", "copy, conflict, conflicted, backup, old")
)
