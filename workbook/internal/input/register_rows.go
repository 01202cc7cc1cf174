package input

import (
	"slices"

	"sponsorbook/internal/inputs"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Len is the number of funds.
func (g *Register) Len() int { return len(g.funds) }

// Sheet is the name of the register's sheet.
func (g *Register) Sheet() string { return g.sections[0].Name }

// Fund reads a row, counted from 0. The findings on the whole table go with the first.
func (g *Register) Fund(k int) *Return {
	f, shared := &g.funds[k], g.shared
	r := newReader(shared.book)
	r.ofRegister, r.marks, r.dateOrder, r.remarks = true, shared.marks, shared.dateOrder, shared.remarks
	r.parameters, r.Case.Parameters = shared.parameters, shared.Case.Parameters
	r.ParameterSource, r.ParametersFromFlag = shared.ParameterSource, shared.ParametersFromFlag
	r.Row, r.Labelled = f.cells[0].Row, true
	r.nextFree = f.at(xlsx.Address{Row: r.Row, Column: min(xlsx.MaxColumn, f.header[len(f.header)-1].Column+1)})
	if k == 0 {
		r.Findings, r.OnTable = slices.Clone(g.Findings), len(g.Findings)
	}
	r.Findings = append(r.Findings, f.findings...)
	if finding.Failed(f.findings) {
		return r.Return
	}
	r.readLabelled(g.entries(f), g.assumptions.Settings)
	r.readCashFlows(g.flows.of(r))
	r.addScenarios(shared.Scenarios, g.assumptions.Scenarios)
	r.useCurve(g.assumptions.Curve)
	r.reviewRemarks()
	if f.latest.after(r.Case.Scheme.ValuationDate) {
		r.Add(futureAccounts, f.latest.at)
	}
	r.refuse(r.Case.Check())
	return r.Return
}

// entries are the row's own cells, and the shared ones where it has none.
func (g *Register) entries(f *fundRow) []labelled {
	found := make([]labelled, 0, len(f.columns)+len(g.common))
	for k := range f.columns {
		if c := &f.columns[k]; c.position >= 0 {
			found = append(found, labelled{entry: f.entry(f.cells, c), position: c.position, labelAt: c.header.Address})
		}
	}
	for _, l := range g.common {
		if !isBlank(&l.cell) && isBlank(new(f.input(inputs.All[l.position]))) {
			found = append(found, l)
		}
	}
	return found
}
