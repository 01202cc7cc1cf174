package book

import "sponsorbook/internal/say"

// Findings about a workbook as a whole, or a pair of them.
var (
	otherIdentifier  = say.Warning("identifiers-differ", "The identifiers differ: {before} and {after}. Check that these are one fund.")
	pairSizesApart   = say.Warning("sizes-apart", "The provisions in the two workbooks are about {times} times apart. Check Units in each.")
	laterFirst       = say.Warning("dates-reversed", "The first workbook has the later valuation date. Check the order.")
	dateInFuture     = say.Warning("date-in-future", "The valuation date, {date}, is more than a year from now. Check the year.")
	unitsLeftOpen    = say.Warning("units-differ", "This fund is in {units} and an earlier one in {other}, and each takes an amount of --scenarios or --set in its own. Give that amount its scale, as in -100m.")
	noRegisterHeader = say.Refusal("no-table", "This CSV is no register: none of its first lines has the headings IORP name and Financial assets. Head each column with an input's label.")
	SignatureBroken  = say.Warning("signed", "The workbook is digitally signed. The signature is not valid in the completed copy.")
	isACollection    = say.Refusal("not-a-return", "This is a workbook that collect wrote, not a return. Move it out of the folder of returns.")
	ownFault         = say.Refusal("own-fault", "sponsorbook met a fault of its own ({cause}), and left the file as it was. Please report it.")
	currenciesDiffer = say.Refusal("currencies-differ", "The workbooks are in different currencies, and nothing is converted. Restate one in the other's.")
)
