package input

import (
	"cmp"
	"fmt"
	"slices"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/xlsx"
)

// reader is the state of reading one workbook.
type reader struct {
	*Return
	book *xlsx.Book
	// marks are the decimal marks that the workbook's text numbers show.
	marks decimalMarks
	// reported are the inputs that already have an error, and need no second.
	reported  map[valuation.Place]bool
	remarks   []scaleRemark
	dressings []dressed
	// latestAccounts is the latest year taken from a row of years, and where it stands.
	latestAccounts yearHeading
	// emptyYears locates the years that are listed with nothing beside them.
	emptyYears [valuation.MaxYears + 1]Location
}

func newReader(book *xlsx.Book) *reader {
	r := &reader{
		Return: &Return{Case: valuation.NewCase(), parameters: map[valuation.Place]Location{}},
		book:   book, reported: map[valuation.Place]bool{},
	}
	r.Inputs = templates.Inputs(&r.Case)
	r.Sources = make([]Source, len(r.Inputs))
	return r
}

// Read finds every input and every error. The case can be valued unless a
// finding is an error.
func Read(book *xlsx.Book, a *Assumptions) *Return {
	r := newReader(book)
	sheets, found := r.openSheets(a)
	if !found {
		return r.Return
	}
	// Everything is located before anything is read, because any text number may
	// show how to read the others.
	entries := slices.Concat(r.findLabels(sheets.inputs), r.findLabels(sheets.options))
	flows, sponsors := r.findCashFlows(sheets.cashFlows), r.findSponsors(sheets.sponsors)
	tables := r.findParameters(sheets.parameters)
	if r.reported[valuation.Place{Input: templates.FormatLabel}] {
		return r.Return
	}

	r.readLabelled(entries, a.Settings)
	r.readCashFlows(flows)
	r.readSponsors(sponsors)
	r.readParameters(tables)
	if a.Parameters != nil {
		r.Case.Parameters, r.ParameterSource, r.ParametersFromFlag = a.Parameters.Tables, a.Parameters.Name, true
	}
	r.useCurve(a.Curve)
	r.reviewRemarks()
	r.reviewAccountsYear()
	r.reviewCalculation()
	r.refuse(r.Case.Check())

	order := func(f Finding) int {
		return slices.IndexFunc(book.Sheets, func(s xlsx.Sheet) bool { return s.Name == f.Sheet })
	}
	slices.SortStableFunc(r.Findings, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(order(a), order(b)), cmp.Compare(a.Row, b.Row))
	})
	return r.Return
}

// reviewCalculation mentions the workbook's settings that bear on formulas, ours and the user's.
func (r *reader) reviewCalculation() {
	if r.book.Manual {
		r.note(Location{}, "The workbook calculates only on request. Press F9 before saving it, and before trusting the check on Results.")
	}
	if r.book.AsDisplayed {
		r.warn(Location{}, "The workbook is set to precision as displayed, so the audit's formulas will be rounded and will not reconcile. "+
			"Turn that off under File, Options, Advanced.")
	}
}

func (r *reader) refuse(refusal valuation.Refusal) {
	for _, f := range refusal {
		if !r.reported[f.Place] {
			r.reported[f.Place] = true
			r.Findings = append(r.Findings, r.Locate(f))
		}
	}
}

func (r *reader) fail(at Location, message string) {
	r.Findings = append(r.Findings, Finding{valuation.Error, at, message})
}

func (r *reader) warn(at Location, message string) {
	r.Findings = append(r.Findings, Finding{valuation.Warning, at, message})
}

func (r *reader) note(at Location, message string) {
	r.Findings = append(r.Findings, Finding{valuation.Note, at, message})
}

// quote shows a user's text in a message, briefly and with control characters spelt out.
func quote(text string) string {
	if letters := []rune(text); len(letters) > 60 {
		text = string(letters[:57]) + "..."
	}
	return fmt.Sprintf("%q", text)
}
