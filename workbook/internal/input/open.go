package input

import (
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// openSheets needs a sheet of labels, unless there is a register.
func (r *reader) openSheets(a *Assumptions, register bool) (sheets inputSheets, found bool) {
	sheets = inputSheets{
		inputs: r.openSheet(templates.InputsSheet), options: r.openSheet(templates.OptionsSheet),
		cashFlows: r.openSheet(templates.CashFlowsSheet), sponsors: r.openSheet(templates.SponsorsSheet),
	}
	if a.Parameters == nil {
		sheets.parameters = r.openSheet(templates.ParametersSheet)
	} else if own := r.sheetsNamed(templates.ParametersSheet); len(own) > 0 {
		r.Add(parametersOverridden, finding.Location{Sheet: own[0].Name})
	}
	if finding.Failed(r.Findings) || register {
		return sheets, !finding.Failed(r.Findings)
	}
	first := sheets.inputs
	if first == nil {
		first = sheets.options
	}
	if first == nil {
		if !r.explainNearRegister(true) {
			r.Add(noInputsSheet, finding.Location{})
		}
		return sheets, false
	}
	if at, pasted := pastedTable(first); pasted {
		r.Add(tableOnInputs, first.at(at))
		return sheets, false
	}
	r.nextFree = first.at(xlsx.Address{Row: 1, Column: 1})
	if n := len(first.Cells); n > 0 {
		r.nextFree.Row = min(xlsx.MaxRow, first.Cells[n-1].Row+1)
	}
	return sheets, true
}

// HasInputs reports whether a workbook has an Inputs sheet or a Register.
func HasInputs(book *xlsx.Book) bool {
	r := newReader(book)
	return len(r.sheetsNamed(templates.InputsSheet))+len(r.sheetsNamed(templates.RegisterSheet)) > 0 ||
		r.findUnnamedRegister() != nil || finding.Failed(r.Findings)
}
