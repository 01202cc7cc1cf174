package input

import (
	"slices"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Len is the number of funds.
func (g *Register) Len() int {
	if g.table == nil {
		return 0
	}
	return len(g.table.lines)
}

// Sheet is the name of the register's sheet.
func (g *Register) Sheet() string { return g.table.Name }

// Fund reads a row, counted from 0. The findings on the whole table go with the first.
func (g *Register) Fund(k int) *Return {
	t, line, shared := g.table, g.table.lines[k], g.shared
	r := newReader(shared.book)
	r.unwatched, r.marks, r.remarks, r.parameters = true, shared.marks, shared.remarks, shared.parameters
	r.Case.Parameters, r.ParameterSource, r.ParametersFromFlag = shared.Case.Parameters, shared.ParameterSource,
		shared.ParametersFromFlag
	r.Row, r.Scenarios, r.Labelled = line[0].Row, shared.Scenarios, true
	last := t.header[len(t.header)-1].Address
	r.nextFree = t.at(xlsx.Address{Row: r.Row, Column: min(xlsx.MaxColumn, last.Column+1)})
	if k == 0 {
		r.Findings = slices.Clone(g.Findings)
	}
	if end := &line[len(line)-1]; t.strict && end.Column > last.Column {
		r.add(tooManyFields, t.at(end.Address))
		return r.Return
	}
	r.readLabelled(g.entries(line), g.assumptions.Settings)
	r.readCashFlows(g.flowsOf(r))
	r.addScenarios(g.assumptions.Scenarios)
	r.useCurve(g.assumptions.Curve)
	r.reviewRemarks()
	r.refuse(r.Case.Check())
	return r.Return
}

// entries are the row's own cells, and the shared ones where it has none.
func (g *Register) entries(line []xlsx.Cell) []labelled {
	t := g.table
	found := make([]labelled, 0, len(t.columns)+len(g.common))
	for k := range t.columns {
		c := &t.columns[k]
		found = append(found, labelled{entry: t.entry(line, c), position: c.position, label: c.header.Address})

	}
	for _, l := range g.common {
		if c := t.column(l.position); !isBlank(&l.cell) && (c == nil || isBlank(new(t.cell(line, c.header.Address)))) {
			found = append(found, l)
		}
	}
	return found
}

// flowsOf are the tables of flows, with the fund's own benefits in place of any that all share.
func (g *Register) flowsOf(r *reader) (tables []*table) {
	own := g.benefits[identifierOf(r.Case.Scheme.Identifier)]
	if len(own) > 1 {
		r.refuseSecondColumn(own[1].table, own[1], own[0])
	}
	for _, shared := range g.flows {
		t := *shared
		t.columns = slices.Clone(t.columns)
		if len(own) > 0 {
			t.columns = slices.DeleteFunc(t.columns, func(c column) bool {
				return c.position == benefitsColumn || c.position == partColumn
			})
		}
		if len(own) > 0 && own[0].table == shared {
			t.columns = append(t.columns, column{position: benefitsColumn, header: own[0].header, unit: own[0].unit})
		}
		if len(t.columns) > 1 {
			tables = append(tables, &t)
		}
	}
	return tables
}
