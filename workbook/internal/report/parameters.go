package report

import (
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// tableCells are the parameters in force.
type tableCells struct {
	all []tableBlock
	// codes are the strengths' codes, strongest first.
	codes sheet.Ref
	// choices is the first of the comparedChoices.
	choices                                     sheet.Ref
	decimals, longestPeriod, half, supportYears sheet.Ref
	decade, fewestYears, tolerance              sheet.Ref
}

// tableBlock is where one table of parameters stands.
type tableBlock struct {
	name                   string
	headers, labels, cells sheet.Ref
}

func (t *tableCells) get(name string) *tableBlock {
	return &t.all[slices.IndexFunc(t.all, func(block tableBlock) bool { return block.name == name })]
}

// row is one row of the table's figures, counted from 0.
func (t *tableBlock) row(n int) sheet.Ref {
	return t.cells.Move(n, 0).To(t.cells.Move(n, t.cells.Last.Column-t.cells.First.Column))
}

func (b *builder) parametersSheet() {
	p := b.newPage(auditParameters, "Parameters in force", "The audit's formulas read these tables. To change them, "+
		"see sponsorbook parameters.",
		slices.Concat([]float64{26}, slices.Repeat([]float64{14}, 6), slices.Repeat([]float64{9}, 3))...)

	p.Heading("Fixed by the method")
	constant := func(name string, value float64, why string) sheet.Ref {
		return p.Wide(label(name), sheet.Number(value, layout.Input), remark(why)).Move(0, 1)
	}
	b.tables.decimals = constant("Decimals kept", 9, "Ratios and the duration are rounded to this before they are "+
		"put in a band.")
	b.tables.longestPeriod = constant("Longest payment period", 100, "Years. A capped contribution is valued for no "+
		"longer than this (our choice).")
	b.tables.supportYears = constant("Years of support", 15, "Counted in the maximum support when there are no cash "+
		"flows (our choice).")
	b.tables.half = constant("Half", 0.5, "Of a year, or of a pension.")
	codes := []sheet.Cell{label("Strengths, strongest first")}
	for s := valuation.VeryStrong; s <= valuation.VeryWeak; s++ {
		codes = append(codes, sheet.Text(s.Code(), layout.Input))
	}
	first := p.Line(codes...)
	b.tables.codes = first.Move(0, 1).To(first.Move(0, len(codes)-1))

	for _, t := range schema.Tables(&b.c.Parameters) {
		if t.Name != meta.WatchSharesTable && t.Name != meta.WatchMultiplesTable { // no figure here rests on those
			b.parameterTable(p, &t)
		}
	}

	b.choiceLines(p)
	p.Heading("Fixed by our own methods")
	b.tables.decade = constant("Years in the long view", 10, "The chance of failure is also given over these.")
	b.tables.fewestYears = constant("Fewest years to the target", 3,
		"The low dependency deficit is spread over no fewer.")
	b.tables.tolerance = constant("Rounding allowed", 1e-9,
		"A sum that falls short by no more than this share is enough.")
	p.Heading("Differences from the built-in tables")
	differences := b.Return.Differences()
	if len(differences) == 0 {
		p.Write("None.", layout.Prose)
	}
	for _, d := range differences {
		p.Write(d.String(), layout.Prose)
	}
}

func (b *builder) parameterTable(p *layout.Page, t *schema.Table) {
	p.Heading(t.Name)
	p.Write("Built-in source: "+t.Source, layout.Aside)
	corner := p.Header(append([]string{t.Corner}, t.Columns...)...)
	line := make([]sheet.Cell, 1+len(t.Columns))
	for _, row := range t.Rows {
		line[0] = label(row.Label)
		for k := range row.Cells {
			v, given := row.Cells[k].Get()
			line[k+1] = b.inputCell(row.Cells[k].Input.Kind, v, given, false)
		}
		p.Line(line...)
	}
	rows, columns := len(t.Rows), len(t.Columns)
	b.tables.all = append(b.tables.all, tableBlock{
		t.Name, corner.Move(0, 1).To(corner.Move(0, columns)), down(corner.Move(1, 0), rows),
		corner.Move(1, 1).To(corner.Move(rows, columns)),
	})
}
