package workbook

import "sponsorbook/valuation"

func warning(code, text string) *valuation.Wording {
	return &valuation.Wording{Code: code, Severity: valuation.Warning, Text: text}
}

// Findings about a file among others.
var (
	otherIdentifier = warning("identifiers-differ", "The identifiers differ: {before} and {after}. Check that these "+
		"are one fund.")
	pairSizesApart  = warning("sizes-apart", "The provisions in the two workbooks are about {times} times apart. Check Units in each.")
	unitsLeftOpen   = warning("units-differ", "This fund is in {units} and an earlier one in {other}, and each takes an amount of --scenarios or --set in its own. Give that amount its scale, as in -100m.")
	laterFirst      = warning("dates-reversed", "The first workbook has the later valuation date. Check the order.")
	copyRenamed     = warning("copy-renamed", "Another input has the same name, so this one's copy is {path}.")
	signatureBroken = warning("signed", "The workbook is digitally signed. The signature is not valid in the "+
		"completed copy.")
	csvNotCompleted = warning("csv-not-completed", "A CSV has no room for results, so nothing was written. "+
		"Use sponsorbook collect with --out to keep them.")
)
