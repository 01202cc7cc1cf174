package templates

import "github.com/xuri/excelize/v2"

// entryCells styles the cells in which an input is typed, and has the
// spreadsheet check what goes into them.
func (f *form) entryCells(row, lastRow, column int, in *Input) {
	l := look{entry, in.Kind}
	if in.need() != "" {
		l.role = neededEntry
	}
	f.paint(row, column, lastRow, column, l)

	rule := excelize.NewDataValidation(true)
	rule.SetSqref(address(row, column) + ":" + address(lastRow, column))
	switch in.Kind {
	case Text:
		return
	case Date:
		const first, last = 29221, 69397 // 1980 to 2089
		f.try(rule.SetRange(first, last, excelize.DataValidationTypeDate, excelize.DataValidationOperatorBetween))
		rule.SetError(excelize.DataValidationErrorStyleWarning, "Not a date", "Type a date, such as 2025-12-31.")
	case Amount, Percentage, Number:
		allowed, kind := in.Key.Range, excelize.DataValidationTypeDecimal
		if allowed.Whole {
			kind = excelize.DataValidationTypeWhole
		}
		f.try(rule.SetRange(allowed.Min, allowed.Max, kind, excelize.DataValidationOperatorBetween))
		rule.SetError(excelize.DataValidationErrorStyleStop, "Out of range", in.Label+" must be a number: "+
			allowed.String()+".")
	case Choice:
		f.try(rule.SetDropList(in.Choices))
		rule.SetError(excelize.DataValidationErrorStyleStop, "Not in the list", "Choose from the list.")
	case Currency, Strength, Rating:
		// The list is a help; other codes and spellings are read too.
		f.try(rule.SetDropList(in.Choices))
	}
	if lastRow > row { // a table has no room for a column of help
		rule.SetInput("", in.Help)
	}
	f.try(f.file.AddDataValidation(f.sheet, rule))
}
