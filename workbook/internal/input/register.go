package input

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/csvtext"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Register is a table with a row for each fund. Its rows are read when they are
// asked for, and may be read at the same time.
type Register struct {
	// Findings concern the whole table. If one is an error, it has no funds.
	Findings []finding.Located

	shared      *reader
	assumptions *Assumptions
	// sections has one table for each different header, as when two exports are joined.
	sections []*scan.Table
	funds    []fundRow
	// packed has each fund's cells once the table is laid out, and totals then stand for the sheet.
	packed xlsx.Packed
	totals []ColumnTotal
	// common are the labelled inputs that every row shares.
	common []scan.Labelled
	flows  registerFlows
}

// fundRow is a line of the register, and what was found about it while the table was laid out.
type fundRow struct {
	*scan.Table
	cells    []xlsx.Cell
	findings []finding.Located
}

// input is the row's cell for an input. It is blank if the register has no such column.
func (f *fundRow) input(in *valuation.Input) xlsx.Cell {
	if c := f.Column(schema.Position(in.Label)); c != nil {
		return f.CellOf(f.cells, c.Header.Address)
	}
	return xlsx.Cell{}
}

func (f *fundRow) start() finding.Location { return f.Where(f.cells[0].Address) }

var registerHeadings = scan.Headings{Match: matchInput, Accounts: scan.InputLabels, Enough: func(t *scan.Table) bool {
	return !t.Across && t.Column(scan.InputLabels.Of(valuation.InIORPName)) != nil &&
		t.Column(scan.InputLabels.Of(valuation.InFinancialAssets)) != nil
}}

func matchInput(above, text string) (position int, stated meaning.Unit, found bool) {
	position, stated, found = scan.InputLabels.Match(above, text)
	return position, stated, found && position != scan.FormatLabel
}

// register reads all that the rows share, from a sheet that is known to have a register's header.
func (r *reader) register(s *scan.Sheet, a *Assumptions) *Register {
	g := &Register{shared: r, assumptions: a}
	r.OfRegister = true
	if sheets, found := r.openSheets(a, true); found {
		labelled := r.FindAllLabels(&sheets)
		g.common = labelled.Found()
		g.readScheme()
		g.sections = sectionsOf(s)
		g.findFunds()
		g.flows = r.findRegisterFlows(sheets.CashFlows, g.funds)
		g.readShared(&sheets)
		r.CloseLabels(labelled)
		g.closeLedger()
		r.reviewOtherSheets()
	}
	g.Findings = r.Findings
	if finding.Failed(g.Findings) {
		g.funds = nil
	} else {
		g.pack()
	}
	return g
}

// readScheme finds the units and the currency that the rows share, and which inputs they are given.
// Any fault in those cells is reported with each row that uses them.
func (g *Register) readScheme() {
	shared := newReader(g.shared.Book)
	shared.Marks, shared.Locale = g.shared.Marks, g.shared.Locale
	shared.readLabelled(g.common, g.assumptions.Settings)
	g.shared.Case.Scheme, g.shared.Sources = shared.Case.Scheme, shared.Sources
	if !shared.Typed(valuation.InUnits) {
		return
	}
	for k := range g.common {
		g.common[k].Units = shared.Case.Scheme.Units
	}
}

// sectionsOf cuts the table wherever a header differs from the one before it.
func sectionsOf(s *scan.Sheet) []*scan.Table {
	t := scan.FindTable(s, registerHeadings)
	sections, rest := []*scan.Table{t}, t.Lines
	t.Lines = nil
	for len(rest) > 0 {
		var next *scan.Table
		if assets := t.Column(scan.InputLabels.Of(valuation.InFinancialAssets)); !meaning.IsFigure(new(t.CellOf(rest[0],
			assets.Header.Address))) && slices.ContainsFunc(rest[0], isNameHeading) {
			next = scan.TableAt(s, false, rest, registerHeadings)
		}
		switch {
		case next == nil:
			t.Lines, rest = append(t.Lines, rest[0]), rest[1:]
		case next.SameColumns(t):
			s.Ledger.EnterAll(next.Heading)
			rest = next.Lines
		default:
			t, rest, sections = next, next.Lines, append(sections, next)
			t.Lines = nil
		}
	}
	return sections
}

func isNameHeading(c xlsx.Cell) bool {
	k, _, known := scan.FindInputLabel(c.Text)
	return known && k == schema.Position(valuation.InIORPName.Label)
}

// findFunds leaves out the lines that are no funds, and notes what is doubtful about the rest.
func (g *Register) findFunds() {
	r := g.shared
	var rows []fundRow
	for _, t := range g.sections {
		rows = slices.Grow(rows, len(t.Lines))
		clearNones(t)
		var habits csvHabits
		if t.Shapes != nil {
			zeroDashes(t)
			habits = habitsOf(t)
		}
		r.Survey(t, schema.Inputs)
		if t == g.sections[0] {
			r.NoteTitles(t)
		}
		for _, line := range t.Lines {
			rows = append(rows, fundRow{Table: t, cells: line})
			if t.Shapes == nil {
				continue
			}
			if fault := reviewShape(t, line, habits); fault != nil {
				rows[len(rows)-1].findings = []finding.Located{*fault}
			}
		}
		if habits.ragged {
			r.Add(raggedLines, t.Where(t.Header[0].Address))
		}
		if t.Latest.At.Row > 0 {
			r.Add(scan.AccountsColumn, t.Latest.At)
		}
	}
	g.funds = r.withoutTotals(rows)
	g.reviewBlankUnits()
	g.reviewMixedDates()
}

func (g *Register) readShared(sheets *scan.Sheets) {
	r, t := g.shared, g.sections[0]
	tables, scenarios := r.findParameters(sheets.Parameters), r.findScenarios()
	r.readParameters(tables)
	r.readScenarios(scenarios, r.denomination())
	g.settleScenarioUnits()
	r.useParameters(g.assumptions.Parameters)
	r.refuse(r.Case.Parameters.Check())
	r.WarnOfHiddenSheet(t.Sheet)
	r.reviewCalculation()
	if s := sheets.Sponsors; s != nil {
		if others := scan.FindTable(s, sponsorHeadings); slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool {
			return meaning.HoldsFigure(&c)
		}) || (others != nil && len(others.Lines) > 0) {
			r.Add(sponsorsBesideRegister, finding.Location{Sheet: s.Name})
		}
	}
	if len(g.funds) == 0 {
		r.Add(emptyRegister, t.Where(t.Header[0].Address))
	} else if len(g.funds) > scan.MaxFunds {
		r.Add(csvtext.RegisterTooLarge, finding.Location{Sheet: t.Name})
	}
	r.CloseTables(sheets.CashFlows, g.flows.tables, schema.OfYear)
	r.closeScenarios(scenarios)
	r.closeParameters(sheets.Parameters, tables)
}

// closeLedger tells a fund of the strays in its own row. A whole column of them is the table's.
func (g *Register) closeLedger() {
	r, s := g.shared, g.sections[0].Sheet
	j := r.NewTableJudge(g.sections, schema.Inputs)
	r.CloseLedger(s, func(c *xlsx.Cell) scan.Verdict {
		v := j.Judge(c)
		k, isFund := slices.BinarySearchFunc(g.funds, c.Row,
			func(f fundRow, row int) int { return f.cells[0].Row - row })
		switch {
		case !isFund || v == scan.Decoration:
			return v
		case finding.Failed(g.funds[k].findings): // its fields have shifted, as it has been told
			return scan.Decoration
		case v == scan.Aside || j.Fields[c.Column].Cells > max(1, len(g.funds)/2):
			return v
		}
		g.funds[k].findings = append(g.funds[k].findings, finding.New(scan.CellsNotRead, s.Where(c.Address),
			say.Text("cells", c.String())))
		return scan.Decoration
	})
}
