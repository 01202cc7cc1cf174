// Package report lays a valuation out as sheets, with a file for each sheet.
//
// A live formula stores the figure that the valuation found; nothing is worked
// out again here. The formulas use only functions that Excel 2010 and LibreOffice
// share.
package report

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/result"
)

// The titles of our sheets. A later release must still know each one, to find
// the sheets that this one wrote.
const (
	trusteeSummary  = "Trustee summary"
	recoveryPlan    = "Recovery plan"
	covenantTests   = "Covenant tests"
	Results         = "Results"
	scenarioResults = "Scenario results"
	checks          = "Checks"
	auditInputs     = "Audit inputs"
	auditParameters = "Audit parameters"
	auditPosition   = "Audit position"
	auditSimplified = "Audit simplified"
	auditSponsors   = "Audit sponsors"
	auditCashFlow   = "Audit cash flow"
	auditYears      = "Audit years"
	auditClosedForm = "Audit closed forms"
	auditCapital    = "Audit capital"
	auditSimulation = "Audit simulation"
	auditMembers    = "Audit members"
	auditPlan       = "Audit plan"
	auditCovenant   = "Audit covenant"
	auditBalance    = "Audit balance sheet"
	auditChanges    = "Audit changes"
)

var titles = []string{
	trusteeSummary, recoveryPlan, covenantTests, Results, scenarioResults, checks, auditInputs, auditParameters,
	auditPosition, auditSimplified, auditSponsors, auditCashFlow, auditYears, auditClosedForm, auditCapital,
	auditSimulation, auditMembers, auditPlan, auditCovenant, auditBalance, auditChanges,
}

// The defined names, which users' formulas can rely on.
const (
	supportName          = "sponsorbook_support"
	shortfallName        = "sponsorbook_shortfall"
	netAssetsName        = "sponsorbook_net_assets"
	fundingName          = "sponsorbook_funding_ratio"
	strengthName         = "sponsorbook_strength"
	assetsName           = "sponsorbook_assets"
	provisionsName       = "sponsorbook_technical_provisions"
	simplifiedName       = "sponsorbook_simplified_value"
	cashFlowName         = "sponsorbook_cash_flow_value"
	simulatedName        = "sponsorbook_simulated_value"
	scrName              = "sponsorbook_scr"
	checkName            = "sponsorbook_check"
	insolvencyName       = "sponsorbook_insolvency_today"
	securityName         = "sponsorbook_security"
	stressedSecurityName = "sponsorbook_security_after_stress"
	failureName          = "sponsorbook_ten_year_failure_probability"
	headroomName         = "sponsorbook_headroom"
	floorName            = "sponsorbook_insolvency_floor"
)

var names = []string{
	supportName, shortfallName, netAssetsName, fundingName, strengthName, assetsName, provisionsName,
	simplifiedName, cashFlowName, simulatedName, scrName, checkName, insolvencyName, securityName, stressedSecurityName,
	failureName, headroomName, floorName,
}

// Survey finds the sheets that an earlier run wrote.
func Survey(book *xlsx.Book) (*graft.Host, error) {
	return graft.Survey(book, slices.Concat(titles, layout.RegisterTitles), names)
}

// Subject is what a report is about.
type Subject struct {
	Host      *graft.Host
	Return    *input.Return
	Result    *valuation.Result
	Scenarios []*whatif.Outcome
	// Brief is in English. Summary, Plan, Covenant and the findings are in the language of Printer.
	Brief    *brief.Brief
	Summary  *brief.Summary
	Plan     *brief.Plan
	Covenant *brief.Covenant
	Printer  *say.Printer
	// Findings are the reader's and the valuation's.
	Findings []finding.Located
	Version  string
}

// About is the subject of a record that has a result.
func About(host *graft.Host, r *result.Record, version string) Subject {
	p := r.Printer()
	return Subject{Host: host, Return: r.Return, Result: r.Result, Scenarios: r.Scenarios,
		Brief: brief.New(say.English, r), Summary: brief.Summarise(p, r), Plan: brief.Plans(p, r),
		Covenant: brief.Covenants(p, r), Printer: p, Findings: finding.Lasting(r.Findings), Version: version}
}

// Report is the sheets and names to graft.
type Report struct {
	Sheets []*sheet.Sheet
	Names  []sheet.Name
	// Findings are about the sheets themselves.
	Findings []finding.Located

	// These tell one run from another, and hold its first sentences.
	fingerprint, version, language, answer, lead sheet.Ref
}

// builder holds the sheets so far, and the cells that later sheets refer to.
type builder struct {
	Subject
	Report
	c *valuation.Case
	// amount is the number format of amounts, and unit their name, such as "EUR m".
	amount sheet.Format
	unit   string
	pages  []titledPage

	inputs     []sheet.Ref
	tables     tableCells
	years      yearColumns
	position   positionCells
	sponsors   sponsorCells
	simplified simplifiedCells
	cashFlow   cashFlowCells
	closedForm closedFormCells
	capital    capitalCells
	simulation simulationCells
	balance    balanceCells
	members    memberCells
	covenant   covenantCells
	plan       planCells
	// changed counts the inputs changed since the run, and faults adds the figures that differ. status says so
	// in words.
	changed, faults, status sheet.Ref
	// outOfDate holds what the trustees' sheets say then.
	outOfDate sheet.Ref
}

// titledPage is a sheet under its English title, which its name may add a number to.
type titledPage struct {
	title string
	*layout.Page
}

// Build lays out every sheet that the result has figures for.
func Build(s Subject) (*Report, error) {
	r := s.Result
	b := &builder{Subject: s, c: &s.Return.Case, amount: layout.AmountFormat(r.Position.TechnicalProvisions),
		unit: brief.UnitName(&s.Return.Case.Scheme)}
	b.inputsSheet()
	b.parametersSheet()
	if r.CashFlow != nil {
		b.startYears()
	}
	b.positionSheet()
	if len(b.c.OtherSponsors) > 0 {
		b.sponsorsSheet()
	}
	b.simplifiedSheet()
	if r.CashFlow != nil {
		b.cashFlowSheet()
		b.yearsSheet()
		b.capitalSheet()
	}
	if r.ClosedForm != nil {
		b.closedFormSheet()
	}
	if r.Simulation != nil {
		b.simulationSheet()
	}
	if r.Covenant == nil {
		b.membersSheet()
	} else {
		cash := b.cashLines()
		b.membersSheet()
		b.covenantLines(cash)
	}
	if r.Plan.Deficit > 0 {
		b.planAudit()
	}
	b.balanceSheet()
	b.changesSheet()
	if len(b.Brief.Scenarios) > 0 {
		b.scenariosSheet()
	}

	written := []string{trusteeSummary, Results, checks}
	if r.Covenant != nil {
		written = append(written, covenantTests)
	}
	if b.Plan != nil {
		written = append(written, recoveryPlan)
	}
	for _, p := range b.pages {
		written = append(written, p.title)
	}
	standIns, findings, err := StandIns(b.Host, written)
	if err != nil {
		return nil, err
	}
	b.Subject.Findings = slices.Concat(b.Subject.Findings, findings)
	b.checksSheet()
	b.resultsSheet()
	b.summarySheet()
	if b.Plan != nil {
		b.planSheet()
	}
	if r.Covenant != nil {
		b.covenantSheet()
	}

	slices.SortFunc(b.pages, func(p, q titledPage) int {
		return slices.Index(titles, p.title) - slices.Index(titles, q.title)
	})
	for _, p := range b.pages {
		b.Sheets = append(b.Sheets, p.Finish())
	}
	slices.SortFunc(b.Names, func(m, n sheet.Name) int {
		return slices.Index(names, m.Name) - slices.Index(names, n.Name)
	})
	b.Sheets, b.Report.Findings = append(b.Sheets, standIns...), findings
	return &b.Report, nil
}

// newPage starts a sheet under a name that is free in the workbook.
func (b *builder) newPage(title, heading, subtitle string, widths ...float64) *layout.Page {
	p := layout.New(b.Host.NameFor(title), heading, subtitle, widths...)
	b.pages = append(b.pages, titledPage{title, p})
	return p
}

// name gives a cell one of the defined names.
func (b *builder) name(name string, cell sheet.Ref) {
	b.Names = append(b.Names, sheet.Name{Name: name, Cell: cell})
}
