package templates

import (
	"slices"

	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/internal/traits"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Template returns the template as an .xlsx file, filled in from c. An input
// that has its default stays blank unless its label is in shown, so
// [valuation.NewCase] gives the blank template.
func Template(c *valuation.Case, shown ...string) ([]byte, error) {
	return WithScenarios(c, nil, shown...)
}

// WithScenarios is [Template] with its Scenarios sheet filled in too.
func WithScenarios(c *valuation.Case, scenarios []whatif.Scenario, shown ...string) ([]byte, error) {
	if c.Assets.Financial > 0 { // amounts should not be left to a default currency
		shown = append(slices.Clip(shown), "Currency")
	}
	f := newForm(say.English)
	f.guide()
	f.labelledSheet(InputsSheet, f.Words(inputsAdvice), c, shown)
	f.cashFlowSheet(c.CashFlows)
	f.labelledSheet(OptionsSheet, f.Words(optionsAdvice), c, shown)
	f.sponsorSheet(c.OtherSponsors)
	f.scenarioSheet(scenarios)
	return f.bytes()
}

// headerRow is below a title and a line of help.
const headerRow = 3

// sheetOf is the English name of the sheet that an input's label stands on.
func sheetOf(in *valuation.Input) string {
	if hidden.Get(in).Prominence == traits.OnOptions {
		return OptionsSheet
	}
	return InputsSheet
}

func (f *form) labelledSheet(name, advice string, c *valuation.Case, shown []string) {
	const helpWidth = 70
	f.addSheet(name, "landscape", 36, 30, 11, 9, 19, helpWidth)
	f.write(1, 1, title, f.sheet)
	f.note(2, 6, 1, advice)
	f.write(headerRow, 1, header, f.terms(say.OfLabel, "Input", "Value", "Needed", "Unit", "If blank", "Help")...)
	f.freeze(0)
	row, group := headerRow, ""
	for _, in := range inputs.All {
		if sheetOf(in) != name {
			continue
		}
		row++
		if in.Group != group {
			if in.Group == "Support" || in.Group == "Risk" { // so that no group is cut in print
				f.try(f.file.InsertPageBreak(f.sheet, address(row, 1)))
			}
			f.write(row, 1, heading, f.Term("", in.Group), "", "", "", "", "")
			row, group = row+1, in.Group
		}
		f.write(row, 1, label, f.label(in))
		f.write(row, 3, marker, f.need(in))
		f.write(row, 4, help, f.unit(in), f.defaultText(in), f.help(in))
		lines := 1 + len(f.help(in))/(helpWidth+8)
		if inputs.DiffersFromDefault(in, c.Holder()) || slices.Contains(shown, in.Label) {
			f.enter(row, 2, in, c.Holder())
			v, _ := in.Get(c.Holder())
			lines = min(10, max(lines, 1+len(v.Text)/30))
		}
		f.fit(row, lines)
		f.entryCells(row, row, 2, in)
	}
	if name == InputsSheet {
		f.try(f.file.SetPageLayout(f.sheet, &excelize.PageLayoutOptions{FitToHeight: new(1)}))
		f.write(row+2, 1, help, f.Term(say.OfLabel, FormatLabel), "")
		f.try(f.file.SetCellInt(f.sheet, address(row+2, 2), Format))
	}
}

// defaultText is what a blank stands for, or empty.
func (f *form) defaultText(in *valuation.Input) string {
	switch v, given := inputs.Default(in); {
	case !given || in.Required:
		return ""
	case in.Kind == valuation.PercentageKind:
		return f.Value(say.Rate("", v.Number))
	case in.Kind.Numeric():
		return f.Value(say.Number("", v.Number))
	default:
		return f.Term(say.OfChoice, v.Text)
	}
}

// need says how much the template wants an input.
func (f *form) need(in *valuation.Input) string {
	switch {
	case in.Required:
		return f.Words(required)
	case in.Usual:
		return f.Words(usually)
	}
	return ""
}

func (f *form) unit(in *valuation.Input) string {
	switch {
	case in.Kind == valuation.DateKind:
		return f.Words(aDate)
	case in.Unit != "":
		return f.Words(inYears)
	}
	return inputs.Unit(in, f.Words(anAmount))
}

func (f *form) cashFlowSheet(flows []valuation.CashFlow) {
	f.addSheet(CashFlowsSheet, "portrait", 8, 18, 22, 16, 16)
	f.write(1, 1, title, f.sheet)
	f.note(2, 5, 3, f.Words(cashFlowsAdvice, say.Count("limit", valuation.MaxYears)))
	f.write(headerRow, 1, header, f.Term(say.OfLabel, "Year"))
	f.freeze(1)
	years := max(100, len(flows))
	for t := 1; t <= years; t++ {
		f.try(f.file.SetCellInt(f.sheet, address(headerRow+t, 1), int64(t)))
	}
	f.paint(headerRow+1, 1, headerRow+years, 1, look{role: label})
	holders := make([]valuation.Holder, len(flows))
	for t := range flows {
		holders[t].Flow = &flows[t]
	}
	f.fillTable(2, years, inputs.OfYear, holders)
}

func (f *form) sponsorSheet(sponsors []valuation.Sponsor) {
	widths := slices.Repeat([]float64{13.5}, len(inputs.OfSponsor))
	widths[0] = 32
	f.addSheet(SponsorsSheet, "landscape", widths...)
	f.write(1, 1, title, f.sheet)
	f.note(2, 9, 2, f.Words(sponsorsAdvice))
	f.freeze(1)
	f.fit(headerRow, 3)
	holders := make([]valuation.Holder, len(sponsors))
	for k := range sponsors {
		holders[k].Sponsor = &sponsors[k]
	}
	f.fillTable(1, max(20, len(sponsors)), inputs.OfSponsor, holders)
}

// fillTable writes a table's headers, its entry cells and the records given.
func (f *form) fillTable(firstColumn, rows int, columns []*valuation.Input, records []valuation.Holder) {
	for r, record := range records {
		for k, in := range columns {
			if in.Required || inputs.DiffersFromDefault(in, record) {
				f.enter(headerRow+1+r, firstColumn+k, in, record)
			}
		}
	}
	for k, in := range columns {
		heading := figureHeader
		if in.Kind == valuation.TextKind {
			heading = header
		}
		f.write(headerRow, firstColumn+k, heading, f.label(in))
		f.entryCells(headerRow+1, headerRow+rows, firstColumn+k, in)
	}
}
