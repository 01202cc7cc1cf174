package input

import (
	"slices"
	"strings"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// MaxFunds is the most rows in a register.
const MaxFunds = 100_000

// registerRoom allows for titles and totals.
var registerRoom = xlsx.Room{Rows: MaxFunds + 100, Cells: 4_000_000}

// Register is a table with a row for each fund. Its rows are read when they are
// asked for, and may be read at the same time.
type Register struct {
	// Findings concern the whole table. If one is an error, it has no funds.
	Findings []Finding

	shared      *reader
	assumptions *Assumptions
	table       *table
	// common are the labelled inputs that every row shares.
	common []labelled
	flows  []*table
	// benefits finds a fund's columns in the tables of flows.
	benefits map[identifier][]*column
}

// identifier is a fund's, without its case and outer spaces.
type identifier string

func identifierOf(text string) identifier {
	return identifier(strings.ToUpper(strings.TrimSpace(text)))
}

var registerHeadings = headings{matchInput, func(t *table) bool {
	return !t.across && t.column(inputLabels.of(valuation.InIORPName)) != nil &&
		t.column(inputLabels.of(valuation.InFinancialAssets)) != nil
}}

func matchInput(above, text string) (position int, stated unit, found bool) {
	position, stated, found = inputLabels.match(above, text)
	return position, stated, found && position != formatLabel
}

// pastedTable finds a register's header on a sheet of labels. There a label has a value beside it, not another label.
func pastedTable(s *inputSheet) (at xlsx.Address, found bool) {
	for _, row := range s.Rows() {
		labels := 0
		for k := 0; k < len(row) && len(row) > 2; k++ {
			if _, _, known := findInputLabel(row[k].Text); !known || (k > 0 && row[k].Column != row[k-1].Column+1) {
				labels = 0
			} else if labels++; labels == 3 {
				return row[0].Address, true
			}
		}
	}
	return at, false
}

// OpenRegister gives nil if the workbook has no register.
func OpenRegister(book *xlsx.Book, a *Assumptions) *Register {
	r := newReader(book)
	t := r.findOptional(templates.RegisterSheet, registerHeadings, registerRoom)
	if t == nil && !Failed(r.Findings) {
		return nil
	}
	return r.register(t, a)
}

func (r *reader) register(t *table, a *Assumptions) *Register {
	g := &Register{shared: r, assumptions: a, table: t}
	r.unwatched = true
	if sheets, found := r.openSheets(a, true); found {
		g.common = slices.Concat(r.findLabels(sheets.inputs), r.findLabels(sheets.options))
		r.survey(t, r.Inputs)
		t.lines = slices.DeleteFunc(t.lines, func(line []xlsx.Cell) bool { return !r.isFund(t, line) })
		g.findBenefits(sheets.cashFlows)
		g.readShared(&sheets)
	}
	g.Findings = r.Findings
	if Failed(g.Findings) {
		g.table = nil
	}
	return g
}

func (g *Register) readShared(sheets *inputSheets) {
	r, t := g.shared, g.table
	tables, scenarios := r.findParameters(sheets.parameters), r.findScenarios()
	// The scenarios' amounts are held to the shared units, if there are any.
	if shared := newReader(r.book); len(g.common) > 0 {
		shared.readLabelled(g.common, nil)
		r.Case.Scheme = shared.Case.Scheme
	}
	r.readParameters(tables)
	r.readScenarios(scenarios)
	r.useParameters(g.assumptions.Parameters)
	r.refuse(r.Case.Parameters.Check())
	r.warnOfHiddenSheet(t.inputSheet)
	r.reviewCalculation()
	for n := 0; t.Cells[n].Row < t.header[0].Row; n++ {
		r.noteRemark(t.inputSheet, &t.Cells[n])
	}
	if others := newReader(r.book).findSponsors(sheets.sponsors); others != nil && len(others.lines) > 0 {
		r.add(sponsorsBesideRegister, Location{Sheet: others.Name})
	}
	if len(t.lines) == 0 {
		r.add(emptyRegister, t.at(t.header[0].Address))
	} else if len(t.lines) > MaxFunds {
		r.add(registerTooLarge, Location{Sheet: t.Name})
	}
}

// isFund passes over empty lines, footnotes and totals.
func (r *reader) isFund(t *table, line []xlsx.Cell) bool {
	first := &line[0]
	switch {
	case len(line) > 1 && !isBlank(first) && (first.Kind != xlsx.Text || !isTotal(first.Text)):
		return true
	case len(t.filled(line)) == 0:
		return false
	case (len(line) == 1 && onlyWords(line)) || (isTotal(first.Text) && isPlainTotal(first.Text) &&
		!slices.ContainsFunc(line[1:], isWords)):
		if len(r.Findings) < 2*mostUnknown {
			r.add(rowPassedOver, t.at(first.Address), quote(first.Text))
		}
		return false
	}
	return true
}

func isWords(c xlsx.Cell) bool { return !isBlank(&c) && !isFigure(&c) }

// findBenefits looks for a column of benefits under each fund's identifier.
func (g *Register) findBenefits(s *inputSheet) {
	g.benefits = map[identifier][]*column{}
	if c := g.table.column(inputLabels.of(valuation.InIdentifier)); c != nil && s != nil {
		for _, line := range g.table.lines {
			g.benefits[identifierOf(Shown(new(g.table.cell(line, c.header.Address))))] = nil
		}
		delete(g.benefits, "")
	}
	h := headings{enough: flowHeadings.enough, match: func(above, text string) (int, unit, bool) {
		if _, found := g.benefits[identifierOf(text)]; found {
			return fundColumn, unit{}, true
		}
		return matchFlowHeading(above, text)
	}}
	g.flows = g.shared.findCashFlows(s, h)
	for _, t := range g.flows {
		all := t.columns
		t.columns = slices.DeleteFunc(slices.Clone(all), func(c column) bool { return c.position == fundColumn })
		t.header = []xlsx.Cell{t.column(yearColumn).header} // unknown headings have been reported
		for k := range all {
			if id := identifierOf(Shown(&all[k].header)); all[k].position == fundColumn {
				all[k].table = t
				g.benefits[id] = append(g.benefits[id], &all[k])
			}
		}
	}
}
