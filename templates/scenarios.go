package templates

import (
	"github.com/xuri/excelize/v2"

	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Scenarios returns a workbook that holds only a Scenarios sheet, to apply to a batch.
func Scenarios(scenarios []whatif.Scenario) ([]byte, error) {
	f := newForm()
	f.scenarioSheet(scenarios)
	return f.bytes()
}

// usualChanges fill the drop-down, which can hold only 255 characters. Any input's label may be typed.
func usualChanges() []string {
	labels := []string{string(whatif.MarketRates), string(whatif.RiskyAssets), string(whatif.Inflation),
		string(whatif.Longevity)}
	for _, in := range []*valuation.Input{
		valuation.InFinancialAssets, valuation.InContingentAssets, valuation.InEBITDA, valuation.InNetAssets,
		valuation.InInterestPaid,
		valuation.InDeficitContributions, valuation.InTotalAssets, valuation.InSecuredDebt,
		valuation.InCreditRating, valuation.InShare, valuation.InHedgeRatio,
	} {
		labels = append(labels, in.Label)
	}
	return labels
}

func (f *form) scenarioSheet(scenarios []whatif.Scenario) {
	f.addSheet(ScenariosSheet, "landscape", 34, 30, 13, 16, 30)
	f.write(1, 1, title, ScenariosSheet)
	f.note(2, 5, 5, "Optional: what if? Name a scenario, and give a line for each change; leave Scenario blank to "+
		"go on with the one above. "+
		"Choose an input, or type any label from the other sheets. Applies to is a name on Other sponsors.\n"+
		"A dividend: Net assets, add, -50. A bad year's trading: EBITDA latest year, change by, -30%.\n"+
		"The markets: Market rates or Inflation, add, -1%. Risky assets or Longevity, change by, -30%.")
	f.write(headerRow, 1, header, "Scenario", "Input", "Change", "Value", "Applies to")
	f.freeze(0)
	rows := 30
	for _, s := range scenarios {
		rows += len(s.Lines)
	}
	f.paint(headerRow+1, 1, headerRow+rows, 5, look{entry, Text})
	f.paint(headerRow+1, 4, headerRow+rows, 4, look{entry, Number})
	for k, choices := range [][]string{usualChanges(), {string(whatif.SetTo), string(whatif.Add),
		string(whatif.ChangeBy)}} {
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
	f.try(f.file.SetCellStr(f.sheet, address(row, 2), line.Label()))
	f.try(f.file.SetCellStr(f.sheet, address(row, 3), string(line.Change)))
	if line.AppliesTo != "" {
		f.try(f.file.SetCellStr(f.sheet, address(row, 5), line.AppliesTo))
	}
	kind := Percentage
	if line.Input != nil && line.Change != whatif.ChangeBy {
		kind = Kind(line.Input.Kind)
	}
	f.put(row, 4, kind, Value(line.Value))
	if kind == Percentage || kind == Date {
		f.paint(row, 4, row, 4, look{entry, kind})
	}
}
