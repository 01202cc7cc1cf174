package lexicon

// What a figure is for, if not for one whole year.
var (
	PartYear      = list("part of a year, whatever else is said", "half year, half-yearly, halfyear, semi-annual, per month, a month, per quarter, per week, pcm, p.m., p.q., p.w., ytd, year to date, short period, stub period")
	OtherPeriod   = list("part of a year, when said of a figure", "month, monthly, mth, quarter, quarterly, qtr, week, weekly, daily, interim")
	PeriodLetters = list("letters before the number of a quarter or a half, as in Q4", "Q, H, HY")
	Months        = list("months, after a number", "m, mo, mth, mths, month, months")
	Weeks         = list("weeks, after a number", "w, wk, wks, week, weeks")
	Days          = list("days, after a number", "day, days")
	Quarters      = list("quarters, after a number", "quarters")
	Numbers       = list("the numbers from two to twelve, in order", "two, three, four, five, six, seven, eight, nine, ten, eleven, twelve")
	WholeYear     = list("a whole year, however it was measured", "annualised, annualized, LTM, TTM, full year")
	Summed        = list("discounted, or summed over years", "discounted, PV, NPV, present value, cumulative, total over")
	PerHead       = list("for each member or share", "per member, per head, per capita, per share, per employee")
	Earlier       = list("of an earlier year", "prior, previous year, comparative")
	Forecast      = list("a budget or a forecast", "budget, budgeted, forecast, projected, plan")
	Not           = list("not", "not, non")
)

// Signs.
var (
	Negative = list("negative, or a loss", "negative, neg, minus, loss, deficit, deficiency, liabilities")
	Asset    = list("an asset, said of a debt", "net cash, net funds, surplus, pension asset")
	Debit    = list("the debit side of an account", "Dr, debit, debit balance")
	Credit   = list("the credit side of an account", "Cr, credit, credit balance")
	Balance  = list("a balance or a result, after a word for negative", "balance, equity, capital, net assets, net worth, result, earnings, EBITDA, figure, position, is")
)

// Remarks that change nothing.
var (
	Reference = list("a page, a note or a rule, before its number", "note, notes, page, p, pp, ref, line, row, no, section, s, para, article, art, §, act, IAS, IFRS, FRS, ASC, account, table, tier, level, pillar, version, v, FTSE, S&P")
	Plain     = list("everyday abbreviations and remarks", "i.e., e.g., o.k., n.b., audited, actual, total, net, gross, all, amount, amounts, figures, converted, equivalent, rounded, at, to, as, per, and, only, base, value, fund, group")
	Source    = list("the word that starts a footnote", "source, sources, note, notes")
)
