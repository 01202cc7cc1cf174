package templates

import (
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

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
	f := newForm()
	f.guide()
	f.labelledSheet(InputsSheet, "Fill in the yellow cells; the darker ones come first. Give every amount in the "+
		"same units.", c, shown)
	f.cashFlowSheet(c.CashFlows)
	f.labelledSheet(OptionsSheet, "All optional. A blank cell takes the default shown.", c, shown)
	f.sponsorSheet(c.OtherSponsors)
	f.scenarioSheet(scenarios)
	return f.bytes()
}

// headerRow is below a title and a line of help.
const headerRow = 3

func (f *form) labelledSheet(name, advice string, c *valuation.Case, shown []string) {
	const helpWidth = 70
	f.addSheet(name, "landscape", 36, 30, 11, 9, 19, helpWidth)
	f.write(1, 1, title, name)
	f.note(2, 6, 1, advice)
	f.write(headerRow, 1, header, "Input", "Value", "Needed", "Unit", "If blank", "Help")
	f.freeze(0)
	inputs, defaults := Inputs(c), Inputs(new(valuation.NewCase()))
	row, group := headerRow, ""
	for k := range inputs {
		in := &inputs[k]
		if in.sheet != name {
			continue
		}
		row++
		if in.Group != group {
			if in.Group == "Support" || in.Group == "Risk" { // so that no group is cut in print
				f.try(f.file.InsertPageBreak(name, address(row, 1)))
			}
			f.write(row, 1, heading, in.Group, "", "", "", "", "")
			row, group = row+1, in.Group
		}
		f.write(row, 1, label, in.Label)
		f.write(row, 3, marker, in.need())
		f.write(row, 4, help, in.Unit("amount"), defaults[k].defaultText(), in.Help)
		lines := 1 + len(in.Help)/(helpWidth+8)
		if in.differsFrom(&defaults[k]) || slices.Contains(shown, in.Label) {
			f.enter(row, 2, in)
			v, _ := in.Get()
			lines = min(10, max(lines, 1+len(v.Text)/30))
		}
		f.fit(row, lines)
		f.entryCells(row, row, 2, in)
	}
	if name == InputsSheet {
		f.try(f.file.SetPageLayout(name, &excelize.PageLayoutOptions{FitToHeight: new(1)}))
		f.write(row+2, 1, help, FormatLabel, "")
		f.try(f.file.SetCellInt(name, address(row+2, 2), Format))
	}
}

func (in *Input) differsFrom(blank *Input) bool {
	v, given := in.Get()
	byDefault, hasDefault := blank.Get()
	return given && (!hasDefault || v != byDefault)
}

// defaultText is for an input bound to a new case.
func (in *Input) defaultText() string {
	if v, given := in.Get(); given && !in.Required {
		return in.Display(v)
	}
	return ""
}

func (f *form) cashFlowSheet(flows []valuation.CashFlow) {
	f.addSheet(CashFlowsSheet, "portrait", 8, 18, 22, 16, 16)
	f.write(1, 1, title, CashFlowsSheet)
	f.note(2, 5, 3, "Optional: without benefits by year, they are modelled from Duration on the Inputs sheet. Year 1 "+
		"ends a year after the valuation date. Only Benefits is needed; years with no spot rate or spread are "+
		"interpolated. Up to "+
		strconv.Itoa(valuation.MaxYears)+" years: add rows if you need them.")
	f.write(headerRow, 1, header, "Year")
	f.freeze(1)
	years := max(100, len(flows))
	for t := 1; t <= years; t++ {
		f.try(f.file.SetCellInt(f.sheet, address(headerRow+t, 1), int64(t)))
	}
	f.paint(headerRow+1, 1, headerRow+years, 1, look{role: label})
	fillTable(f, 2, years, flows, CashFlowColumns)
}

func (f *form) sponsorSheet(sponsors []valuation.Sponsor) {
	widths := slices.Repeat([]float64{13.5}, len(SponsorColumns(new(valuation.Sponsor))))
	widths[0] = 32
	f.addSheet(SponsorsSheet, "landscape", widths...)
	f.write(1, 1, title, SponsorsSheet)
	f.note(2, 9, 2, "Optional: a row for each other employer, guarantor or group company. The sponsor on the Inputs "+
		"sheet is not listed here; it holds the share that the other employers leave. Click a cell for help, and add "+
		"rows if you need them.")
	f.freeze(1)
	f.fit(headerRow, 3)
	fillTable(f, 1, max(20, len(sponsors)), sponsors, SponsorColumns)
}

// fillTable writes a table's headers, its entry cells and the records given.
func fillTable[T comparable](f *form, firstColumn, rows int, records []T, columnsOf func(*T) []Input) {
	blank := columnsOf(new(T))
	for r := range records {
		for k, in := range columnsOf(&records[r]) {
			if in.Required || in.differsFrom(&blank[k]) {
				f.enter(headerRow+1+r, firstColumn+k, &in)
			}
		}
	}
	for k := range blank {
		heading := figureHeader
		if blank[k].Kind == Text {
			heading = header
		}
		f.write(headerRow, firstColumn+k, heading, blank[k].Label)
		f.entryCells(headerRow+1, headerRow+rows, firstColumn+k, &blank[k])
	}
}
