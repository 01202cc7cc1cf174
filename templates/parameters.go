package templates

import (
	"cmp"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
)

// Parameters returns the tables in p as an .xlsx file to edit and pass back.
func Parameters(p *valuation.Parameters) ([]byte, error) {
	f := newForm(say.English)
	f.parameterSheet(p)
	return f.bytes()
}

// inForce spells out the built-in figures that a zero stands for, since a workbook may not hold that zero.
func inForce(p valuation.Parameters) *valuation.Parameters {
	builtIn := valuation.BuiltInParameters()
	if p.ExposureInSurplus == 0 {
		p.ExposureInSurplus, p.LeastClaim = builtIn.ExposureInSurplus, builtIn.LeastClaim
	}
	if p.BaseRate == 0 {
		p.Credibility, p.BaseRate = builtIn.Credibility, builtIn.BaseRate
	}
	p.MatureDuration = cmp.Or(p.MatureDuration, builtIn.MatureDuration)
	p.Watch = cmp.Or(p.Watch, builtIn.Watch)
	return &p
}

// parameterSheet is in English in every template.
func (f *form) parameterSheet(p *valuation.Parameters) {
	const columns = 10
	f.Printer = say.English
	f.addSheet(ParametersSheet, "portrait", append([]float64{22}, slices.Repeat([]float64{15}, columns-1)...)...)
	f.write(1, 1, title, ParametersSheet)
	f.note(2, columns, "Change the yellow cells and keep the names and labels. "+
		"A table that you delete keeps its built-in figures. "+
		"Pass this file with --parameters, or copy this sheet into a workbook of inputs.")
	row := 4
	for _, t := range schema.Tables(inForce(*p)) {
		if t.Resize != nil { // the longest table, about a page down
			f.try(f.file.InsertPageBreak(f.sheet, address(row, 1)))
		}
		f.write(row, 1, heading, append([]string{t.Name}, make([]string, columns-1)...)...)
		f.note(row+1, columns, "Source: "+t.Source)
		row += 2
		first := 1
		if t.Resize == nil {
			f.write(row, 1, header, t.Corner)
			first = 2
		}
		f.write(row, first, figureHeader, t.Columns...)
		for _, r := range t.Rows {
			row++
			f.write(row, 1, label, r.Label)
			for k := range r.Cells {
				if v, given := r.Cells[k].Get(); given {
					f.put(row, first+k, r.Cells[k].Input.Kind, v)
				}
				f.paint(row, first+k, row, first+k, look{entry, r.Cells[k].Input.Kind})
			}
		}
		row += 2
	}
}
