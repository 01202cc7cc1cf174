package input

import (
	"slices"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Register is a table with a row for each fund. Its rows are read when they are
// asked for, and may be read at the same time.
type Register struct {
	// Findings concern the whole table. If one is an error, it has no funds.
	Findings []finding.Finding

	shared      *reader
	assumptions *Assumptions
	// sections has one table for each different header, as when two exports are joined.
	sections []*table
	funds    []fundRow
	// common are the labelled inputs that every row shares.
	common []labelled
	flows  registerFlows
}

// fundRow is a line of the register, and what was found about it while the table was laid out.
type fundRow struct {
	*table
	cells    []xlsx.Cell
	findings []finding.Finding
}

// input is the row's cell for an input. It is blank if the register has no such column.
func (f *fundRow) input(in *valuation.Input) xlsx.Cell {
	if c := f.column(inputs.Position(in.Label)); c != nil {
		return f.cell(f.cells, c.header.Address)
	}
	return xlsx.Cell{}
}

func (f *fundRow) start() finding.Location { return f.at(f.cells[0].Address) }

var registerHeadings = headings{match: matchInput, accounts: inputLabels, enough: func(t *table) bool {
	return !t.across && t.column(inputLabels.of(valuation.InIORPName)) != nil &&
		t.column(inputLabels.of(valuation.InFinancialAssets)) != nil
}}

func matchInput(above, text string) (position int, stated unit, found bool) {
	position, stated, found = inputLabels.match(above, text)
	return position, stated, found && position != formatLabel
}

// register reads all that the rows share, from a sheet that is known to have a register's header.
func (r *reader) register(s *inputSheet, a *Assumptions) *Register {
	g := &Register{shared: r, assumptions: a}
	r.ofRegister = true
	if sheets, found := r.openSheets(a, true); found {
		labelled := r.findAllLabels(&sheets)
		g.common = labelled.found()
		g.readScheme()
		g.sections = sectionsOf(s)
		g.findFunds()
		g.flows = r.findRegisterFlows(sheets.cashFlows, g.funds)
		g.readShared(&sheets)
		r.closeLabels(labelled)
		g.closeLedger()
		r.reviewOtherSheets()
	}
	g.Findings = r.Findings
	if finding.Failed(g.Findings) {
		g.funds = nil
	}
	return g
}

// readScheme finds the units and the currency that the rows share, and which inputs they are given.
// Any fault in those cells is reported with each row that uses them.
func (g *Register) readScheme() {
	shared := newReader(g.shared.book)
	shared.marks = g.shared.marks
	shared.readLabelled(g.common, g.assumptions.Settings)
	g.shared.Case.Scheme, g.shared.Sources = shared.Case.Scheme, shared.Sources
	if !shared.Typed(valuation.InUnits) {
		return
	}
	for k := range g.common {
		g.common[k].units = shared.Case.Scheme.Units
	}
}

// sectionsOf cuts the table wherever a header differs from the one before it.
func sectionsOf(s *inputSheet) []*table {
	t := findTable(s, registerHeadings)
	sections, rest := []*table{t}, t.lines
	t.lines = nil
	for len(rest) > 0 {
		var next *table
		if assets := t.column(inputLabels.of(valuation.InFinancialAssets)); !isFigure(new(t.cell(rest[0],
			assets.header.Address))) && slices.ContainsFunc(rest[0], isNameHeading) {
			next = tableAt(s, false, rest, registerHeadings)
		}
		switch {
		case next == nil:
			t.lines, rest = append(t.lines, rest[0]), rest[1:]
		case next.sameColumns(t):
			s.ledger.enterAll(next.heading)
			rest = next.lines
		default:
			t, rest, sections = next, next.lines, append(sections, next)
			t.lines = nil
		}
	}
	return sections
}

func isNameHeading(c xlsx.Cell) bool {
	k, _, known := findInputLabel(c.Text)
	return known && k == inputs.Position(valuation.InIORPName.Label)
}

// findFunds leaves out the lines that are no funds, and notes what is doubtful about the rest.
func (g *Register) findFunds() {
	r := g.shared
	var rows []fundRow
	for _, t := range g.sections {
		t.clearNones()
		var habits csvHabits
		if t.shapes != nil {
			t.zeroDashes()
			habits = t.habits()
		}
		r.survey(t, inputs.All)
		for _, line := range t.lines {
			rows = append(rows, fundRow{table: t, cells: line})
			if t.shapes == nil {
				continue
			}
			if fault := t.reviewShape(line, habits); fault != nil {
				rows[len(rows)-1].findings = []finding.Finding{*fault}
			}
		}
		if habits.ragged {
			r.Add(raggedLines, t.at(t.header[0].Address))
		}
		if t.latest.at.Row > 0 {
			r.Add(accountsColumn, t.latest.at)
		}
	}
	g.funds = r.withoutTotals(rows)
	g.reviewBlankUnits()
	g.reviewMixedDates()
}

func (g *Register) readShared(sheets *inputSheets) {
	r, t := g.shared, g.sections[0]
	tables, scenarios := r.findParameters(sheets.parameters), r.findScenarios()
	r.readParameters(tables)
	r.readScenarios(scenarios, r.denomination())
	g.settleScenarioUnits()
	r.useParameters(g.assumptions.Parameters)
	r.refuse(r.Case.Parameters.Check())
	r.warnOfHiddenSheet(t.inputSheet)
	r.reviewCalculation()
	for n := 0; t.Cells[n].Row < t.header[0].Row; n++ {
		r.noteRemark(t.inputSheet, &t.Cells[n])
	}
	if s := sheets.sponsors; s != nil {
		if others := findTable(s, sponsorHeadings); slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool {
			return holdsFigure(&c)
		}) || (others != nil && len(others.lines) > 0) {
			r.Add(sponsorsBesideRegister, finding.Location{Sheet: s.Name})
		}
	}
	if len(g.funds) == 0 {
		r.Add(emptyRegister, t.at(t.header[0].Address))
	} else if len(g.funds) > MaxFunds {
		r.Add(registerTooLarge, finding.Location{Sheet: t.Name})
	}
	r.closeTables(sheets.cashFlows, g.flows.tables, inputs.OfYear)
	r.closeScenarios(scenarios)
	r.closeParameters(sheets.parameters, tables)
}

// closeLedger tells a fund of the strays in its own row. A whole column of them is the table's.
func (g *Register) closeLedger() {
	r, s := g.shared, g.sections[0].inputSheet
	j := r.newTableJudge(g.sections, inputs.All)
	r.closeLedger(s, func(c *xlsx.Cell) verdict {
		v := j.judge(c)
		k, isFund := slices.BinarySearchFunc(g.funds, c.Row,
			func(f fundRow, row int) int { return f.cells[0].Row - row })
		switch {
		case !isFund || v == dressing:
			return v
		case finding.Failed(g.funds[k].findings): // its fields have shifted, as it has been told
			return dressing
		case v == aside || j.fields[c.Column].cells > max(1, len(g.funds)/2):
			return v
		}
		g.funds[k].findings = append(g.funds[k].findings, finding.New(cellsNotRead, s.at(c.Address),
			say.Text("cells", c.String())))
		return dressing
	})
}
