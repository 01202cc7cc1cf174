package templates

import (
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Template returns the template as an .xlsx file, filled in from c and in its language. An input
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
	f := newForm(say.In(c.Scheme.Language))
	f.guide()
	f.labelledSheet(InputsSheet, f.Words(inputsAdvice), c, shown)
	f.cashFlowSheet(c.CashFlows)
	f.labelledSheet(OptionsSheet, f.Words(optionsAdvice), c, shown)
	f.sponsorSheet(c.OtherSponsors)
	f.scenarioSheet(scenarios)
	if !reflect.DeepEqual(c.Parameters, valuation.BuiltInParameters()) && len(c.Parameters.Check()) == 0 {
		f.parameterSheet(&c.Parameters)
	}
	return f.bytes()
}

// headerRow is below a title and a line of help.
const headerRow = 3

// section is some inputs under one heading.
type section struct {
	heading string
	inputs  []*valuation.Input
}

// sections are those of Inputs or of Options. On Inputs, the optional ones that move the answer most come last.
func (f *form) sections(sheet string) (all []section) {
	telling := section{heading: f.Words(tellingHeading)}
	for _, in := range schema.Inputs {
		prominence, heading := meta.Get(in).Prominence, f.Term("", in.Group)
		switch {
		case (prominence == meta.OnOptions) != (sheet == OptionsSheet):
		case prominence == meta.Influential:
			telling.inputs = append(telling.inputs, in)
		case len(all) == 0 || all[len(all)-1].heading != heading:
			all = append(all, section{heading, []*valuation.Input{in}})
		default:
			all[len(all)-1].inputs = append(all[len(all)-1].inputs, in)
		}
	}
	if sheet == InputsSheet {
		all = append(all, telling)
	}
	return all
}

const (
	labelWidth = 38
	helpWidth  = 72
	// linesOnAPage are those of a labelled sheet, in print.
	linesOnAPage = 44
)

// linesOf estimates how many lines a text takes in a column. Prose runs narrower than the digits that
// a column's width is counted in.
func linesOf(text string, width int) (lines int) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		lines += 1 + utf8.RuneCountInString(paragraph)/(width+width/20)
	}
	return lines
}

func (f *form) labelledSheet(name, advice string, c *valuation.Case, shown []string) {
	f.addSheet(name, "landscape", labelWidth, 30, 12, 9, 19, helpWidth)
	f.write(1, 1, title, f.sheet)
	f.note(2, 6, advice)
	f.write(headerRow, 1, header, f.terms(say.OfLabel, "Input", "Value", "Needed", "Unit", "If blank", "Help")...)
	f.freeze(0)
	row, printed := headerRow, headerRow
	for _, s := range f.sections(name) {
		row++
		first, lines := row, 1
		f.write(row, 1, heading, s.heading, "", "", "", "", "")
		for _, in := range s.inputs {
			row++
			lines += f.inputLine(row, in, c, slices.Contains(shown, in.Label))
		}
		if printed += lines; printed > linesOnAPage && name == OptionsSheet { // so that no section is cut in print
			f.try(f.file.InsertPageBreak(f.sheet, address(first, 1)))
			printed = lines
		}
	}
	if name == InputsSheet {
		onePage := &excelize.PageLayoutOptions{Orientation: new("portrait"), FitToHeight: new(1)}
		f.try(f.file.SetPageLayout(f.sheet, onePage))
		f.write(row+2, 1, help, f.Term(say.OfLabel, FormatLabel), "")
		f.try(f.file.SetCellInt(f.sheet, address(row+2, 2), Format))
	}
}

// inputLine returns its height in lines. A default is written out only if it is to be shown.
func (f *form) inputLine(row int, in *valuation.Input, c *valuation.Case, shown bool) (lines int) {
	f.write(row, 1, label, f.label(in))
	f.write(row, 3, marker, f.need(in))
	f.write(row, 4, help, f.unit(in), f.defaultText(in), f.help(in))
	lines = max(linesOf(f.help(in), helpWidth+4), linesOf(f.label(in), labelWidth))
	if shown || schema.DiffersFromDefault(in, c.Holder()) {
		f.enter(row, 2, in, c.Holder())
		v, _ := in.Get(c.Holder())
		lines = min(10, max(lines, linesOf(v.Text, 29)))
	}
	f.fit(row, lines)
	f.entryCells(row, row, 2, in)
	return lines
}

// defaultText is what a blank stands for, or empty.
func (f *form) defaultText(in *valuation.Input) string {
	switch v, given := schema.Default(in); {
	case !given || in.Required || in == valuation.InCoverage: // whose blank leaves it to the country's rule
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
		return f.Term(say.OfMarker, "required")
	case in.Usual:
		return f.Term(say.OfMarker, "usually")
	}
	return ""
}

func (f *form) unit(in *valuation.Input) string {
	switch {
	case in.Kind == valuation.DateKind:
		return f.Term(say.OfMarker, "date")
	case in.Unit != "":
		return f.Term(say.OfMarker, "years")
	}
	return schema.Unit(in, f.Term(say.OfMarker, "amount"))
}

func (f *form) cashFlowSheet(flows []valuation.CashFlow) {
	f.addSheet(CashFlowsSheet, "portrait", 8, 18, 22, 16, 16, 18)
	f.write(1, 1, title, f.sheet)
	f.note(2, 6, f.Words(cashFlowsAdvice, say.Count("limit", valuation.MaxYears)))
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
	f.fillTable(2, years, schema.OfYear, holders)
}

func (f *form) sponsorSheet(sponsors []valuation.Sponsor) {
	f.addSheet(SponsorsSheet, "landscape", f.columnWidths(32, schema.OfSponsor)...)
	f.write(1, 1, title, f.sheet)
	f.note(2, 9, f.Words(sponsorsAdvice))
	f.freeze(1)
	f.fit(headerRow, 3)
	holders := make([]valuation.Holder, len(sponsors))
	for k := range sponsors {
		holders[k].Sponsor = &sponsors[k]
	}
	f.fillTable(1, max(20, len(sponsors)), schema.OfSponsor, holders)
}

// columnWidths are those of a table that starts with a name. No word of a heading is broken.
func (f *form) columnWidths(name float64, columns []*valuation.Input) []float64 {
	widths := []float64{name}
	for _, in := range columns[1:] {
		width := 13.5
		for word := range strings.FieldsSeq(f.label(in)) {
			width = max(width, float64(utf8.RuneCountInString(word))+1.5)
		}
		widths = append(widths, width)
	}
	return widths
}

// fillTable writes a table's headers, its entry cells and the records given.
func (f *form) fillTable(firstColumn, rows int, columns []*valuation.Input, records []valuation.Holder) {
	for r, record := range records {
		for k, in := range columns {
			if in.Required || schema.DiffersFromDefault(in, record) {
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
