package scan

import (
	"strings"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// qualified is a figure, and some words that stand with it.
type qualified struct {
	in *valuation.Input
	// text is all of the cell that the words are in, and at is that cell.
	text string
	at   finding.Location
	// value is nil for a column's heading.
	value *xlsx.Cell
}

// namedYear is a year that a label gives for its figure. It waits for the valuation date.
type namedYear struct {
	qualified
	year int
}

// reviewBrackets looks at the words that finding a label ignores.
func (r *Scanner) reviewBrackets(q qualified) {
	_, brackets := meaning.SplitBrackets(q.text)
	for _, words := range brackets {
		// "Profit/(loss)" only says how a loss would be printed.
		isConvention := strings.Contains(strings.ReplaceAll(q.text, " ", ""), "/(")
		if said := meaning.QualifierOf(words); (!said.Negative && !said.Asset) || !isConvention {
			r.reviewWords(q, said, qualifierIgnored)
		}
	}
}

// reviewWords quotes back the words that we cannot apply, and that may change the figure's period, sign or scale.
func (r *Scanner) reviewWords(q qualified, said meaning.Qualifier, ignored *say.Wording) {
	warn := func(w *say.Wording) { r.Add(w, q.at, say.Quoted("text", q.text), say.Label("label", q.in.Label)) }
	isAmount, yearly := q.in.Kind == valuation.AmountKind, meta.Get(q.in).Yearly
	// A balance has no period, and is a present value already.
	hasPeriod := yearly || !isAmount
	isEarlier := q.in == valuation.InEBITDAPrevious || q.in == valuation.InEBITDATwoYears
	switch {
	case (hasPeriod && (said.OtherPeriod || said.NotPlain)) || (yearly && said.PartYear) ||
		(said.Earlier && !isEarlier) || (!isAmount && said.InMonths && q.in.Unit != ""):
		warn(ignored)
	case said.Forecast && (q.in == valuation.InEBITDA || q.in == valuation.InNetAssets):
		warn(forecastRead)
	case ((said.Negative && isSignedResult(q.in)) || (said.Asset && isSignedDebt(q.in))) && !isNegative(q.value):
		warn(signIgnored)
	case said.UnknownUnit || (yearly && said.UnknownSpan):
		warn(wordsUnknown)
	case said.Year != 0 && isAmount && q.value != nil:
		r.namedYears = append(r.namedYears, namedYear{q, said.Year})
	}
}

// isSignedResult holds for an amount that is bad news when it is negative, as a debt is not.
func isSignedResult(in *valuation.Input) bool {
	return in.Kind == valuation.AmountKind && in.Range.Min < 0 && !isSignedDebt(in)
}

func isSignedDebt(in *valuation.Input) bool {
	return in == valuation.InProvision || in == valuation.InNetDebt
}

func isNegative(c *xlsx.Cell) bool {
	if c == nil {
		return false
	}
	x, _ := meaning.FigureIn(c, meaning.Point)
	return x <= 0
}

// reviewNamedYears warns of a figure that its label dates to another year. The employer's latest accounts may be
// two years old. A year far off is more likely that of a law or a contract.
func (r *Scanner) reviewNamedYears() {
	const nearby, oldestAccounts = 8, 2
	date := r.Scheme.ValuationDate
	for _, named := range r.namedYears {
		age := meaning.YearEnding(date) - named.year
		oldest := 0
		switch {
		case named.in == valuation.InEBITDAPrevious || named.in == valuation.InEBITDATwoYears:
			oldest = oldestAccounts + 2
		case named.in != valuation.InFinancialAssets && named.in != valuation.InTechnicalProvisions:
			oldest = oldestAccounts
		}
		isAhead := named.year > date.Year() && meta.Get(named.in).Side != 0 &&
			named.in != valuation.InDeficitContributions
		if !date.IsZero() && max(age, -age) <= nearby && (age > oldest || isAhead) {
			r.Add(otherYearNamed, named.at, say.Quoted("text", named.text), say.Label("label", named.in.Label),
				say.Count("year", named.year))
		}
	}
}
