package input

import (
	"cmp"
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// reader is the state of reading one workbook, or one row of a register, into a return.
type reader struct {
	*Return
	*scan.Scanner
	// emptyYears locates the years that are listed with nothing beside them.
	emptyYears map[int]finding.Location
}

// newReader takes nil for a book where there are only settings to read.
func newReader(book *xlsx.Book) *reader {
	read := &Return{Case: valuation.NewCase(), Sources: make([]Source, len(schema.Inputs))}
	gives := func(position int) bool { return read.Typed(schema.Inputs[position]) }
	return &reader{Return: read, Scanner: scan.New(meaning.NewReader(&read.Log, book, &read.Case.Scheme), gives)}
}

// Read finds every input and every error. The case can be valued unless a
// finding is an error.
func Read(book *xlsx.Book, a *Assumptions) *Return {
	r := newReader(book)
	r.Watcher = &r.Watched
	sheets, found := r.openSheets(a, false)
	if !found {
		return r.Return
	}
	// Everything is located before anything is read, because any text number may
	// show how to read the others.
	labelled := r.FindAllLabels(&sheets)
	entries := labelled.Found()
	flows, sponsors := r.findCashFlows(sheets.CashFlows, flowHeadings), r.findSponsors(sheets.Sponsors)
	tables, scenarios := r.findParameters(sheets.Parameters), r.findScenarios()
	if r.Reported[valuation.Place{Input: templates.FormatLabel}] {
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
	r.nextLine = nextLineOf(scenarios)
	r.useParameters(a.Parameters)
	r.useCurve(a.Curve)
	r.ReviewRemarks()
	r.ReviewAccountsYear()
	r.reviewCalculation()
	r.CloseLabels(labelled)
	r.CloseTables(sheets.CashFlows, flows, schema.OfYear)
	r.closeSponsors(sheets.Sponsors, sponsors)
	r.closeScenarios(scenarios)
	r.closeParameters(sheets.Parameters, tables)
	r.reviewOtherSheets()
	r.refuse(r.Case.Check())

	order := func(f finding.Located) int {
		return slices.IndexFunc(book.Sheets, func(s xlsx.Sheet) bool { return s.Name == f.Sheet })
	}
	slices.SortStableFunc(r.Findings, func(a, b finding.Located) int {
		return cmp.Or(cmp.Compare(order(a), order(b)), cmp.Compare(a.Row, b.Row))
	})
	return r.Return
}

func givesAssets(l scan.Labelled) bool {
	return schema.Inputs[l.Position] == valuation.InFinancialAssets && !meaning.IsBlank(&l.Cell)
}

func (r *reader) useParameters(file *ParameterFile) {
	if file != nil {
		r.Case.Parameters, r.ParameterSource, r.ParametersFromFlag = file.Tables, file.Name, true
	}
}

// reviewCalculation mentions the workbook's settings that bear on formulas, ours and the user's.
func (r *reader) reviewCalculation() {
	if r.Book.Manual {
		r.Add(manualCalculation, finding.Location{})
	}
	if r.Book.AsDisplayed {
		r.Add(precisionAsDisplayed, finding.Location{})
	}
}

// refuse reports the valuation's reasons, but for inputs that already have an error.
func (r *reader) refuse(refusal valuation.Refusal) {
	for _, f := range refusal {
		r.refuseAt(f.Place, meta.Get(f))
	}
}

func (r *reader) refuseAt(at valuation.Place, m say.Message) {
	if !r.Reported[at] {
		r.Reported[at] = true
		r.Keep(r.locate(at, m))
	}
}
