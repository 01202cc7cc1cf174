package lexicon

// Alias is the further words for one of our terms.
type Alias struct {
	Term string
	*List
}

func choice(term, english string) Alias { return Alias{term, list("the choice "+term, english)} }

func label(term, english string) Alias { return Alias{term, list("the label "+term, english)} }

// Choices are further ways to type a choice.
var Choices = []Alias{
	choice("yes", "y, true, 1"),
	choice("no", "n, false, 0"),
	choice("ones", "one, 1, units, unit"),
	choice("end of year", "year end, end, end year, end of the year"),
	choice("mid-year", "mid, middle of year, middle of the year"),
	choice("not-for-profit", "non-profit, charity"),
	choice("public sector", "public"),
	choice("financial", "bank, insurer, financial institution"),
	choice("medium", "middle"),
	choice("unlimited", "no limit"),
	choice("limited", "capped"),
	choice("none", "no support"),
	choice("guarantor", "guarantee"),
	choice("first smoothing point", "FSP"),
	choice("set to", "set, set at, replace, replace with, becomes, equals"),
	choice("add", "plus, add to, shift, shift by"),
	choice("change by", "change, percent, percent change, percentage change, relative, relative change"),
	choice("de", "German"),
	choice("nl", "Dutch"),
	choice("fr", "French"),
}

// Labels are the everyday names of inputs. One gives way where the proper label is given too.
var Labels = []Alias{
	label("IORP name", "Fund name, Scheme name"),
	label("Valuation date", "Effective date"),
	label("Currency", ""),
	label("Identifier", "LEI"),
	label("Country", "Home country"),
	label("Financial assets", "Scheme assets, Fund assets, Plan assets"),
	label("Technical provisions", ""),
	label("Discount rate", ""),
	label("Duration", ""),
	label("Wind-up cost", ""),
	label("Sponsor name", "Employer name"),
	label("EBITDA latest year", ""),
	label("EBITDA previous year", "EBITDA prior year"),
	label("EBITDA two years before", ""),
	label("Net assets", "Shareholders' funds, Shareholders' equity, Total equity"),
	label("Interest paid", "Interest expense, Interest payable"),
	label("Net debt", ""),
	label("Lease rentals", ""),
	label("Deficit contributions", "Deficit repair contributions"),
	label("Credit rating", ""),
	label("Wages", ""),
	label("Sponsor total assets", ""),
	label("Intangible assets", ""),
	label("Profit before tax", ""),
	label("Benefits", ""),
}
