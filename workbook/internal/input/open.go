package input

import (
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// openSheets needs a sheet of labels, unless there is a register.
func (r *reader) openSheets(a *Assumptions, register bool) (sheets scan.Sheets, found bool) {
	sheets = scan.Sheets{
		Inputs: r.OpenSheet(templates.InputsSheet), Options: r.OpenSheet(templates.OptionsSheet),
		CashFlows: r.OpenSheet(templates.CashFlowsSheet), Sponsors: r.OpenSheet(templates.SponsorsSheet),
	}
	if a.Parameters == nil {
		sheets.Parameters = r.OpenSheet(templates.ParametersSheet)
	} else if own := r.SheetsNamed(templates.ParametersSheet); len(own) > 0 {
		r.Add(parametersOverridden, finding.Location{Sheet: own[0].Name})
	}
	if finding.Failed(r.Findings) || register {
		return sheets, !finding.Failed(r.Findings)
	}
	first := sheets.Inputs
	if first == nil {
		first = sheets.Options
	}
	if first == nil {
		if !r.explainNearRegister(true) {
			r.Add(noInputsSheet, finding.Location{})
		}
		return sheets, false
	}
	if at, pasted := pastedTable(first); pasted {
		r.Add(tableOnInputs, first.Where(at))
		return sheets, false
	}
	r.nextFree = first.Where(xlsx.Address{Row: 1, Column: 1})
	if n := len(first.Cells); n > 0 {
		r.nextFree.Row = min(xlsx.MaxRow, first.Cells[n-1].Row+1)
	}
	return sheets, true
}

// HasInputs reports whether a workbook has an Inputs sheet or a Register.
func HasInputs(book *xlsx.Book) bool {
	r := newReader(book)
	return len(r.SheetsNamed(templates.InputsSheet))+len(r.SheetsNamed(templates.RegisterSheet)) > 0 ||
		r.findUnnamedRegister() != nil || finding.Failed(r.Findings)
}
