package lexicon

// Words that stand for a value.
var (
	Blank   = list("a cell left blank, exactly as spelt", "n/a, n.a., n.a, not applicable, not available, (blank), (empty), missing, undefined")
	Ditto   = list("the same as above, exactly as spelt", "ditto, do., -do-")
	Zero    = list("zero", "nil, zero")
	None    = list("none, of a cost or a balance", "none")
	Unrated = list("no credit rating", "NR, WR, unrated, not rated, none, no rating")
	Lacking = list("no or without, before a word for a rating", "no, not, without")
	Rating  = list("a rating", "rating, ratings, rated")
	Outlook = list("a rating's outlook", "stable, positive, negative, developing")
	OneIn   = list("the word in odds such as 1 in 6", "in")
	Ones    = list("amounts in full", "ones")
)

// Units.
var (
	Thousands        = list("thousands", "k, thousand, thousands")
	Millions         = list("millions", "m, mn, mm, mill, million, millions")
	Billions         = list("thousands of millions", "b, bn, bln, billion, billions")
	OtherScales      = list("any other scale, such as a million million", "hundreds, lakh, lakhs, lac, lacs, crore, crores, trillion, trillions, tn, trn")
	Euros            = list("euros", "euro, euros")
	Pounds           = list("pounds sterling", "sterling, pounds, pounds sterling, British pounds")
	Francs           = list("Swiss francs", "Swiss francs")
	Dollars          = list("dollars", "dollar, dollars")
	AlsoWords        = list("units that are also names or everyday words", "mill, try, cop, rub, cad, ron, sterling, pounds, ft")
	Percent          = list("per cent", "percent, per cent, percentage, pct")
	PerMille         = list("per thousand", "per mille")
	PercentagePoints = list("percentage points", "pp, ppt, ppts, percentage point, percentage points, % point, % points, % pt, % pts, per cent points")
	BasisPoints      = list("basis points", "bp, bps, basis point, basis points")
	Points           = list("points, of a rate", "point, points, pt, pts")
	Joiners          = list(`small words within a unit, as in "in thousands of"`, "in, of, x, us")
	Years            = list("years, as a unit", "year, years, yr, yrs")
	Yearly           = list("for a year", "p.a., pa, per annum, per year, a year, annual, annually, yearly")
)
