package templates

import (
	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Scenarios returns a workbook that holds only a Scenarios sheet, to apply to a batch.
func Scenarios(scenarios []whatif.Scenario) ([]byte, error) {
	f := newForm(say.English)
	f.scenarioSheet(scenarios)
	return f.bytes()
}

// usualChanges fill the drop-down, which can hold only 255 characters. Any input's label may be typed.
func usualChanges() []string {
	labels := []string{string(whatif.MarketRates), string(whatif.RiskyAssets), string(whatif.Inflation),
		string(whatif.Longevity), string(whatif.Dividend), string(whatif.Borrowing), string(whatif.Earnings)}
	for _, in := range []*valuation.Input{
		valuation.InFinancialAssets, valuation.InContingentAssets, valuation.InCreditRating,
		valuation.InRiskyAssetShare,
		valuation.InHedgeRatio,
	} {
		labels = append(labels, in.Label)
	}
	return labels
}

func (f *form) scenarioSheet(scenarios []whatif.Scenario) {
	f.addSheet(ScenariosSheet, "landscape", 34, 30, 13, 16, 30)
	f.write(1, 1, title, f.sheet)
	f.note(2, 5, f.Words(scenariosAdvice))
	f.write(headerRow, 1, header, f.terms(say.OfLabel, "Scenario", "Input", "Change", "Value", "Applies to")...)
	f.freeze(0)
	rows := 30
	for _, s := range scenarios {
		rows += len(s.Lines)
	}
	f.paint(headerRow+1, 1, headerRow+rows, 5, look{entry, valuation.TextKind})
	f.paint(headerRow+1, 4, headerRow+rows, 4, look{entry, valuation.NumberKind})
	changes := f.terms(say.OfChoice, string(whatif.SetTo), string(whatif.Add), string(whatif.ChangeBy))
	for k, choices := range [][]string{f.terms(say.OfLabel, usualChanges()...), changes} {
		rule := excelize.NewDataValidation(true)
		rule.SetSqref(address(headerRow+1, 2+k) + ":" + address(headerRow+rows, 2+k))
		f.try(rule.SetDropList(choices))
		f.try(f.file.AddDataValidation(f.sheet, rule))
	}
	row := headerRow + 1
	for _, s := range scenarios {
		f.try(f.file.SetCellStr(f.sheet, address(row, 1), s.Name))
		for k := range s.Lines {
			f.scenarioLine(row, &s.Lines[k])
			row++
		}
	}
}

func (f *form) scenarioLine(row int, line *whatif.Line) {
	f.try(f.file.SetCellStr(f.sheet, address(row, 2), f.Term(say.OfLabel, line.Label())))
	f.try(f.file.SetCellStr(f.sheet, address(row, 3), f.Term(say.OfChoice, string(line.Change))))
	if line.AppliesTo != "" {
		f.try(f.file.SetCellStr(f.sheet, address(row, 5), line.AppliesTo))
	}
	kind := line.Kind()
	f.put(row, 4, kind, line.Value)
	if kind == valuation.PercentageKind || kind == valuation.DateKind {
		f.paint(row, 4, row, 4, look{entry, kind})
	}
}
