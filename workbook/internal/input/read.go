package input

import (
	"cmp"
	"slices"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// reader is the state of reading one workbook, or one row of a register, into a return.
type reader struct {
	*Return
	*scanner
	// emptyYears locates the years that are listed with nothing beside them.
	emptyYears map[int]finding.Location
}

// newReader takes nil for a book where there are only settings to read.
func newReader(book *xlsx.Book) *reader {
	read := &Return{Case: valuation.NewCase(), Sources: make([]Source, len(inputs.All))}
	gives := func(position int) bool { return read.Typed(inputs.All[position]) }
	return &reader{Return: read, scanner: newScanner(newCellReader(&read.Log, book, &read.Case.Scheme), gives)}
}

// Read finds every input and every error. The case can be valued unless a
// finding is an error.
func Read(book *xlsx.Book, a *Assumptions) *Return {
	r := newReader(book)
	r.watched = &r.Watched
	sheets, found := r.openSheets(a, false)
	if !found {
		return r.Return
	}
	// Everything is located before anything is read, because any text number may
	// show how to read the others.
	labelled := r.findAllLabels(&sheets)
	entries := labelled.found()
	flows, sponsors := r.findCashFlows(sheets.cashFlows, flowHeadings), r.findSponsors(sheets.sponsors)
	tables, scenarios := r.findParameters(sheets.parameters), r.findScenarios()
	if r.reported[valuation.Place{Input: templates.FormatLabel}] {
		return r.Return
	}

	if !slices.ContainsFunc(entries, givesAssets) && r.explainNearRegister(false) {
		return r.Return // these labels are only what a register's rows would share
	}
	r.readLabelled(entries, a.Settings)
	r.Labelled = len(entries) > 0
	r.readCashFlows(flows)
	r.readSponsors(sponsors)
	r.readParameters(tables)
	r.readScenarios(scenarios, denomination{r.Case.Scheme.Units, r.Case.Scheme.Currency})
	r.addScenarios(r.Scenarios, a.Scenarios)
	r.useParameters(a.Parameters)
	r.useCurve(a.Curve)
	r.reviewRemarks()
	r.reviewAccountsYear()
	r.reviewCalculation()
	r.closeLabels(labelled)
	r.closeTables(sheets.cashFlows, flows, inputs.OfYear)
	r.closeSponsors(sheets.sponsors, sponsors)
	r.closeScenarios(scenarios)
	r.closeParameters(sheets.parameters, tables)
	r.reviewOtherSheets()
	r.refuse(r.Case.Check())

	order := func(f finding.Finding) int {
		return slices.IndexFunc(book.Sheets, func(s xlsx.Sheet) bool { return s.Name == f.Sheet })
	}
	slices.SortStableFunc(r.Findings, func(a, b finding.Finding) int {
		return cmp.Or(cmp.Compare(order(a), order(b)), cmp.Compare(a.Row, b.Row))
	})
	return r.Return
}

func givesAssets(l labelled) bool {
	return inputs.All[l.position] == valuation.InFinancialAssets && !isBlank(&l.cell)
}

func (r *reader) useParameters(file *ParameterFile) {
	if file != nil {
		r.Case.Parameters, r.ParameterSource, r.ParametersFromFlag = file.Tables, file.Name, true
	}
}

// reviewCalculation mentions the workbook's settings that bear on formulas, ours and the user's.
func (r *reader) reviewCalculation() {
	if r.book.Manual {
		r.Add(manualCalculation, finding.Location{})
	}
	if r.book.AsDisplayed {
		r.Add(precisionAsDisplayed, finding.Location{})
	}
}

// refuse reports the valuation's reasons, but for inputs that already have an error.
func (r *reader) refuse(refusal valuation.Refusal) {
	for _, f := range refusal {
		r.refuseAt(f.Place, hidden.Get(f))
	}
}

func (r *reader) refuseAt(at valuation.Place, m say.Message) {
	if !r.reported[at] {
		r.reported[at] = true
		r.Keep(r.locate(at, m))
	}
}
