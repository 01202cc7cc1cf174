package input

import (
	"slices"
	"strconv"
	"strings"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Scenario is a scenario, and where its lines came from.
type Scenario struct {
	whatif.Scenario
	// Places has each line's cell under Input.
	Places []Location
	// File names the workbook given with --scenarios, if it came from there.
	File string
}

// MaxScenarios is the most that one fund is given.
const MaxScenarios = 200

// The columns of the Scenarios sheet.
const (
	nameColumn = iota
	inputColumn
	changeColumn
	valueColumn
	appliesColumn
)

var (
	scenarioColumns = []templates.Input{
		{Label: "Scenario"}, {Label: "Input"},
		{Label: "Change", Kind: templates.Choice, Choices: []string{string(whatif.SetTo), string(whatif.Add),
			string(whatif.ChangeBy)}},
		{Label: "Value", Kind: templates.Number}, {Label: "Applies to"},
		{Label: "Note", Aliases: []string{"Notes", "Comment", "Comments"}},
	}
	scenarioHeadings = headings{labelsOf(scenarioColumns).match, func(t *table) bool {
		return t.column(nameColumn) != nil && t.column(inputColumn) != nil && t.column(changeColumn) != nil &&
			t.column(valueColumn) != nil
	}}
)

func (r *reader) findScenarios() *table {
	t := r.findOptional(templates.ScenariosSheet, scenarioHeadings, usualRoom)
	if t != nil {
		r.survey(t, scenarioColumns)
	}
	return t
}

// findOptional looks for our table on a sheet whose name advisers use too. Without
// our headings near its top, the sheet is theirs, and nothing is said of it.
func (r *reader) findOptional(name string, h headings, room xlsx.Room) *table {
	const headRows = 50
	for _, s := range r.sheetsNamed(name) {
		head, err := r.book.Grid(s, headRows)
		if err != nil || findTable(&inputSheet{Grid: head}, h) == nil {
			continue
		}
		if !head.Cut { // as with most, so it need not be read twice
			return findTable(sheetOf(head, s, name), h)
		}
		if opened := r.load(s, name, room); opened != nil {
			return findTable(opened, h)
		}
	}
	return nil
}

func (r *reader) readScenarios(t *table) {
	if t == nil {
		return
	}
	current := -1
	for _, line := range t.lines {
		name := t.entry(line, t.column(nameColumn))
		filled := slices.DeleteFunc(t.filled(line), func(c *column) bool {
			return c.position == nameColumn || c.position > appliesColumn
		})
		if !isBlank(&name.cell) {
			current = r.startScenario(&name)
		}
		switch {
		case len(filled) == 0 || len(r.Scenarios) > MaxScenarios || t.underStruckName(&name.cell):
		case current < 0:
			r.add(noScenarioName, name.location())
		default:
			if l, sound := r.scenarioLine(t, line); sound {
				s := &r.Scenarios[current]
				s.Lines, s.Places = append(s.Lines, l),
					append(s.Places, t.at(t.cell(line, t.column(inputColumn).header.Address).Address))
			}
		}
	}
	// A name with no lines is a heading or a footnote.
	r.Scenarios = slices.DeleteFunc(r.Scenarios, func(s Scenario) bool { return len(s.Lines) == 0 })
	if len(r.Scenarios) > 0 {
		r.warnOfHiddenSheet(t.inputSheet)
	}
}

// underStruckName keeps the later lines of a struck scenario from joining the one before it.
func (t *table) underStruckName(name *xlsx.Cell) bool {
	for line := t.lineOf(name.Address); name.Kind == xlsx.Blank &&
		line > max(0, t.lineOf(name.Address)-MaxScenarios); line-- {
		if above := t.At(t.address(line, t.fieldOf(name.Address))); above.Kind != xlsx.Blank {
			return above.Struck
		}
	}
	return false
}

// startScenario goes back to an earlier scenario of the same name.
func (r *reader) startScenario(e *entry) int {
	v, _ := r.value(&scenarioColumns[nameColumn], e)
	if k := slices.IndexFunc(r.Scenarios, func(s Scenario) bool { return strings.EqualFold(s.Name, v.Text) }); k >= 0 {
		return k
	}
	if len(r.Scenarios) == MaxScenarios {
		r.add(tooManyScenarios, e.location(), strconv.Itoa(MaxScenarios))
	}
	if len(r.Scenarios) <= MaxScenarios {
		r.Scenarios = append(r.Scenarios, Scenario{Scenario: whatif.Scenario{Name: v.Text}})
	}
	return len(r.Scenarios) - 1
}

// ScenarioFile is the scenarios of a workbook given with --scenarios.
type ScenarioFile struct {
	Scenarios []Scenario
	// units are those of its amounts, or empty if each fund's own are meant.
	units valuation.Units
}

// ReadScenarios reads a workbook's Scenarios sheet, and its Units if it has them.
func ReadScenarios(name string, book *xlsx.Book) (*ScenarioFile, []Finding) {
	r, file := newReader(book), &ScenarioFile{}
	if len(r.sheetsNamed(templates.InputsSheet)) > 0 {
		if own := Read(book, &Assumptions{}); own.Typed(valuation.InUnits) {
			r.Case.Scheme, file.units = own.Case.Scheme, own.Case.Scheme.Units
		}
	}
	r.readScenarios(r.findScenarios())
	if len(r.Scenarios) == 0 && !Failed(r.Findings) {
		r.add(noScenarios, Location{})
	}
	for k := range r.Scenarios {
		r.Scenarios[k].File = name
	}
	file.Scenarios = r.Scenarios
	return file, r.Findings
}

// addScenarios puts the batch's after the fund's own, in the fund's units.
func (r *reader) addScenarios(file *ScenarioFile) {
	if file == nil {
		return
	}
	r.Scenarios = slices.Clone(r.Scenarios)
	for k := range r.Scenarios {
		own := &r.Scenarios[k]
		if slices.ContainsFunc(file.Scenarios, func(s Scenario) bool { return strings.EqualFold(s.Name, own.Name) }) {
			own.Name += " (the fund's own)"
		}
	}
	for _, s := range file.Scenarios {
		s.Lines = slices.Clone(s.Lines)
		for k := range s.Lines {
			if line := &s.Lines[k]; file.units != "" && line.Input != nil &&
				line.Input.Kind == valuation.AmountKind && line.Change != whatif.ChangeBy {
				line.Value.Number *= file.units.Size() / r.Case.Scheme.Units.Size()
			}
		}
		r.Scenarios = append(r.Scenarios, s)
	}
}

// Locate turns a finding at one of the scenario's lines into one that names a cell.
func (s *Scenario) Locate(f whatif.Finding) Finding {
	located := Finding{f.Severity, s.Places[f.Line], f.Message, f.Code}
	if s.File != "" { // the cell is in another workbook
		located.Location, located.Message = Location{}, f.Message+" "+lineOfFile.Say(s.Places[f.Line].String(), s.File)
	}
	return located
}
