package input

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// reader is the state of reading one workbook.
type reader struct {
	*Return
	book *xlsx.Book
	// marks are the decimal marks that the workbook's text numbers show.
	marks markEvidence
	// doubtedMark is true once an amount has been read on weak evidence.
	doubtedMark bool
	// dateOrder is what the dates typed in tables show of the order of day and month.
	dateOrder dateOrder
	// opened names the sheets that are read.
	opened []string
	// headedByFunds is true while a table is surveyed whose headings may be a register's identifiers.
	headedByFunds bool
	// reported are the inputs that already have an error, and need no second.
	reported  map[valuation.Place]bool
	remarks   []scaleRemark
	dressings []dressed
	// unwatched is true of a register, which is too large to copy for the red bar.
	unwatched bool
	// latestAccounts is the latest year taken from a row of years, and where it stands.
	latestAccounts yearHeading
	// emptyYears locates the years that are listed with nothing beside them.
	emptyYears map[int]Location
}

func newReader(book *xlsx.Book) *reader {
	r := &reader{
		Return: &Return{Case: valuation.NewCase(), parameters: map[valuation.Place]Location{}},
		book:   book, reported: map[valuation.Place]bool{}, emptyYears: map[int]Location{},
	}
	r.Inputs = templates.Inputs(&r.Case)
	r.Sources = make([]Source, len(r.Inputs))
	return r
}

// Read finds every input and every error. The case can be valued unless a
// finding is an error.
func Read(book *xlsx.Book, a *Assumptions) *Return {
	r := newReader(book)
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
	r.closeTables(sheets.cashFlows, flows, flowColumns)
	r.closeSponsors(sheets.sponsors, sponsors)
	r.closeScenarios(scenarios)
	r.closeParameters(sheets.parameters, tables)
	r.reviewOtherSheets()
	r.refuse(r.Case.Check())

	order := func(f Finding) int {
		return slices.IndexFunc(book.Sheets, func(s xlsx.Sheet) bool { return s.Name == f.Sheet })
	}
	slices.SortStableFunc(r.Findings, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(order(a), order(b)), cmp.Compare(a.Row, b.Row))
	})
	return r.Return
}

func givesAssets(l labelled) bool {
	return defaultInputs[l.position].Key == valuation.InFinancialAssets && !isBlank(&l.cell)
}

func (r *reader) useParameters(file *ParameterFile) {
	if file != nil {
		r.Case.Parameters, r.ParameterSource, r.ParametersFromFlag = file.Tables, file.Name, true
	}
}

// reviewCalculation mentions the workbook's settings that bear on formulas, ours and the user's.
func (r *reader) reviewCalculation() {
	if r.book.Manual {
		r.add(manualCalculation, Location{})
	}
	if r.book.AsDisplayed {
		r.add(precisionAsDisplayed, Location{})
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

func (r *reader) add(w *valuation.Wording, at Location, values ...string) {
	r.Findings = append(r.Findings, NewFinding(w, at, values...))
}

// problem is what is wrong with a value, or nil. Its first holes are for the label and the value.
type problem = *valuation.Wording

// detailed fills a problem's other holes.
func detailed(p problem, details ...string) problem {
	return &valuation.Wording{Code: p.Code, Severity: p.Severity,
		Text: p.Say(append([]string{"{label}", "{value}"}, details...)...)}
}

// plain writes a figure without the noise of binary fractions.
func plain(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }

// quote shows a user's text in a message, briefly and with control characters spelt out.
func quote(text string) string {
	if letters := []rune(text); len(letters) > 60 {
		text = string(letters[:57]) + "..."
	}
	return fmt.Sprintf("%q", text)
}
