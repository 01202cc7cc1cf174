package templates

import (
	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// entryCells styles the cells in which an input is typed, and has the
// spreadsheet check what goes into them.
func (f *form) entryCells(row, lastRow, column int, in *valuation.Input) {
	l := look{entry, in.Kind}
	if in.Required || in.Usual {
		l.role = neededEntry
	}
	f.paint(row, column, lastRow, column, l)

	rule := excelize.NewDataValidation(true)
	rule.SetSqref(address(row, column) + ":" + address(lastRow, column))
	switch in.Kind {
	case valuation.TextKind:
		return
	case valuation.DateKind:
		const first, last = 29221, 69397 // 1980 to 2089
		f.try(rule.SetRange(first, last, excelize.DataValidationTypeDate, excelize.DataValidationOperatorBetween))
		rule.SetError(excelize.DataValidationErrorStyleWarning, f.Words(notADate), f.Words(typeADate))
	case valuation.AmountKind, valuation.PercentageKind, valuation.NumberKind:
		allowed, kind := in.Range, excelize.DataValidationTypeDecimal
		if allowed.Whole {
			kind = excelize.DataValidationTypeWhole
		}
		f.try(rule.SetRange(allowed.Min, allowed.Max, kind, excelize.DataValidationOperatorBetween))
		rule.SetError(excelize.DataValidationErrorStyleStop, f.Words(outOfRange),
			f.Words(typeANumber, say.Label("label", in.Label),
				say.Named("range", meta.Range(allowed).Words())))
	case valuation.ChoiceKind:
		f.try(rule.SetDropList(f.terms(say.OfChoice, in.Choices...)))
		rule.SetError(excelize.DataValidationErrorStyleStop, f.Words(notInList), f.Words(chooseFromList))
	case valuation.CurrencyKind, valuation.StrengthKind, valuation.RatingKind:
		// The list is a help; other codes and spellings are read too.
		f.try(rule.SetDropList(f.terms(say.OfChoice, in.Choices...)))
	}
	if lastRow > row { // a table has no room for a column of help
		rule.SetInput("", f.help(in))
	}
	f.try(f.file.AddDataValidation(f.sheet, rule))
}
