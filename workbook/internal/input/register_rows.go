package input

import (
	"slices"

	"sponsorbook/internal/schema"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Len is the number of funds.
func (g *Register) Len() int { return len(g.funds) }

// Sheet is the name of the register's sheet.
func (g *Register) Sheet() string { return g.sections[0].Name }

// pack lets the sheet go. Its cells would otherwise fill most of the memory, and slow every collection of garbage.
func (g *Register) pack() {
	if g.sections[0].Shapes == nil { // a CSV is never completed
		g.totals = g.columnTotals()
	}
	bare := &scan.Sheet{Grid: xlsx.GridOf(g.Sheet(), nil)}
	for _, t := range g.sections {
		*t = scan.Table{Sheet: bare, Header: slices.Clone(t.Header), Fields: t.Fields, Latest: t.Latest}
	}
	for k := range g.funds {
		g.packed.Add(g.funds[k].cells)
		clear(g.funds[k].cells) // which frees their texts at once
		g.funds[k].cells = nil
	}
}

// Fund reads a row, counted from 0. The findings on the whole table go with the first.
func (g *Register) Fund(k int) *Return {
	f, shared := &fundRow{g.funds[k].Table, g.packed.Row(k), g.funds[k].findings}, g.shared
	r := newReader(shared.Book)
	r.OfRegister, r.Remarks = true, slices.Clip(shared.Remarks)
	r.Marks, r.DateOrder, r.Locale = shared.Marks, shared.DateOrder, shared.Locale
	r.parameters, r.Case.Parameters = shared.parameters, shared.Case.Parameters
	r.ParameterSource, r.ParametersFromFlag = shared.ParameterSource, shared.ParametersFromFlag
	r.Row, r.Labelled = f.cells[0].Row, true
	r.nextFree = f.Where(xlsx.Address{Row: r.Row, Column: min(xlsx.MaxColumn, f.Header[len(f.Header)-1].Column+1)})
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
	r.ReviewRemarks()
	if f.Latest.After(r.Case.Scheme.ValuationDate) {
		r.Add(scan.FutureAccounts, f.Latest.At)
	}
	r.refuse(r.Case.Check())
	return r.Return
}

// entries are the row's own cells, and the shared ones where it has none.
func (g *Register) entries(f *fundRow) []scan.Labelled {
	found := make([]scan.Labelled, 0, len(f.Fields)+len(g.common))
	for k := range f.Fields {
		if c := &f.Fields[k]; c.Position >= 0 {
			found = append(found, scan.Labelled{Field: f.Entry(f.cells, c), Position: c.Position,
				LabelAt: c.Header.Address})
		}
	}
	for _, l := range g.common {
		if !meaning.IsBlank(&l.Cell) && meaning.IsBlank(new(f.input(schema.Inputs[l.Position]))) {
			found = append(found, l)
		}
	}
	return found
}
