package input

import (
	"slices"
	"strings"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Scenario is a scenario, and where its lines came from.
type Scenario struct {
	whatif.Scenario
	// Places has each line's cell under Input.
	Places []finding.Location
	// File names the workbook given with --scenarios, if it came from there.
	File string

	// denominations has what each line's amount is counted in, as it was written.
	denominations []denomination
	// identity is kept once the amounts have been put in a fund's units.
	identity string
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
	scenarioColumns = []*valuation.Input{
		{Label: "Scenario"}, {Label: "Input"},
		{Label: "Change", Kind: valuation.ChoiceKind, Choices: []string{string(whatif.SetTo), string(whatif.Add),
			string(whatif.ChangeBy)}},
		{Label: "Value", Kind: valuation.NumberKind}, {Label: "Applies to"},
		{Label: "Note", Aliases: []string{"Notes", "Comment", "Comments"}},
	}
	scenarioHeadings = headings{match: labelsOf(scenarioColumns).match, enough: isScenarioTable}
	// otherScenarioHeadings may head a table of the user's own too.
	otherScenarioHeadings = headings{enough: isScenarioTable, match: labelsOf(scenarioColumns).
				add(nameColumn, "Scenario name", "Scenarios", "Name", "Stress", "Case").
				add(inputColumn, "Input name", "Inputs", "Label", "Variable", "Parameter", "Item", "Assumption").
				add(changeColumn, "Change type", "Type of change", "Type", "Operation", "Action", "How").
				add(valueColumn, "Values", "Amount", "Size", "Shock", "By").
				add(appliesColumn, "Apply to", "Sponsor", "Entity", "Company").match}
)

func isScenarioTable(t *table) bool {
	return t.column(nameColumn) != nil && t.column(inputColumn) != nil && t.column(changeColumn) != nil &&
		t.column(valueColumn) != nil
}

// findScenarios takes a table under other headings only if every line of it can be read.
func (r *reader) findScenarios() *table {
	s := r.findOptional(templates.ScenariosSheet, otherScenarioHeadings, usualRoom)
	if s == nil {
		return nil
	}
	t := findTable(s, scenarioHeadings)
	if t == nil {
		t = findTable(s, otherScenarioHeadings)
		trial := newReader(r.book)
		trial.fillAndRead(findTable(s, otherScenarioHeadings))
		if finding.Failed(trial.Findings) || len(trial.Scenarios) == 0 {
			r.opened = slices.DeleteFunc(r.opened, func(name string) bool { return name == s.Name })
			return nil
		}
	}
	r.survey(t, scenarioColumns)
	return t
}

func (r *reader) fillAndRead(t *table) {
	r.survey(t, scenarioColumns)
	r.readScenarios(t, denomination{})
}

// closeScenarios watches for a sponsor's name that has slipped from under Applies to.
func (r *reader) closeScenarios(t *table) {
	if t == nil {
		return
	}
	j := r.newTableJudge([]*table{t}, nil) // with no inputs, words beside a line are a remark
	for k := range r.Case.OtherSponsors {
		j.names = append(j.names, r.Case.OtherSponsors[k].Name)
	}
	r.closeLedger(t.inputSheet, j.judge)
}

// readScenarios takes amounts to be in the given denomination, unless a line states its own.
func (r *reader) readScenarios(t *table, usual denomination) {
	if t == nil {
		return
	}
	current := -1
	for n, line := range t.lines {
		name := t.entry(line, t.column(nameColumn))
		filled := slices.DeleteFunc(t.filled(line), func(c *column) bool {
			return c.position == nameColumn || c.position > appliesColumn
		})
		if !isBlank(&name.cell) {
			current = r.startScenario(&name)
			if len(filled) == 0 && t.isNameBelowItsLine(n) {
				r.Add(nameDisplaced, name.location(), say.Quoted("name", Shown(&name.cell)))
			} else if len(filled) == 0 && holdsFigure(&name.cell) {
				r.Add(figuresAside, name.location(), say.Text("cells", name.cell.String()))
			}
		}
		switch {
		case len(filled) == 0 || len(r.Scenarios) > MaxScenarios || t.underStruckName(&name.cell):
		case current < 0:
			r.Add(noScenarioName, name.location())
		default:
			if l, d, sound := r.scenarioLine(t, line, usual); sound {
				s, input := &r.Scenarios[current], t.entry(line, t.column(inputColumn))
				s.Lines, s.denominations = append(s.Lines, l), append(s.denominations, d)
				s.Places = append(s.Places, input.location())
			}
		}
	}
	// A name with no lines is a heading or a footnote.
	r.Scenarios = slices.DeleteFunc(r.Scenarios, func(s Scenario) bool { return len(s.Lines) == 0 })
	if len(r.Scenarios) > 0 {
		r.warnOfHiddenSheet(t.inputSheet)
	}
}

// isNameBelowItsLine holds for a name on a line of its own, just under a line with no name. That line would
// join the scenario before it. It does not hold in a table that starts with a name or a heading on its own.
func (t *table) isNameBelowItsLine(n int) bool {
	if n == 0 || t.lineOf(t.lines[n-1][0].Address) != t.lineOf(t.lines[n][0].Address)-1 {
		return false
	}
	has := func(n, position int) bool { return !isBlank(new(t.entry(t.lines[n], t.column(position)).cell)) }
	return has(0, inputColumn) && has(n-1, inputColumn) && !has(n-1, nameColumn) &&
		readsAs(scenarioColumns[nameColumn], new(t.entry(t.lines[n], t.column(nameColumn)).cell))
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
	v, _ := r.value(scenarioColumns[nameColumn], e)
	if k := slices.IndexFunc(r.Scenarios, func(s Scenario) bool { return strings.EqualFold(s.Name, v.Text) }); k >= 0 {
		return k
	}
	if len(r.Scenarios) == MaxScenarios {
		r.Add(tooManyScenarios, e.location(), say.Count("limit", MaxScenarios))
	}
	if len(r.Scenarios) <= MaxScenarios {
		r.Scenarios = append(r.Scenarios, Scenario{Scenario: whatif.Scenario{Name: v.Text}})
	}
	return len(r.Scenarios) - 1
}

// ScenarioFile is the scenarios of a workbook given with --scenarios.
type ScenarioFile struct {
	Scenarios []Scenario
}

// ReadScenarios reads a workbook's Scenarios sheet, and its Units if it has them.
func ReadScenarios(name string, book *xlsx.Book) (*ScenarioFile, []finding.Finding) {
	r, file := newReader(book), &ScenarioFile{}
	if len(r.sheetsNamed(templates.InputsSheet)) > 0 {
		own := newReader(book)
		sheets := inputSheets{inputs: own.openSheet(templates.InputsSheet),
			options: own.openSheet(templates.OptionsSheet)}
		own.readLabelled(own.findAllLabels(&sheets).found(), nil)
		r.Case.Scheme, r.Sources = own.Case.Scheme, own.Sources
	}
	t := r.findScenarios()
	r.readScenarios(t, r.denomination())
	r.closeScenarios(t)
	if len(r.Scenarios) == 0 && !finding.Failed(r.Findings) {
		r.Add(noScenarios, finding.Location{})
	}
	for k := range r.Scenarios {
		r.Scenarios[k].File, r.Scenarios[k].identity = name, r.Scenarios[k].Identity()
	}
	file.Scenarios = r.Scenarios
	return file, r.Findings
}

// addScenarios gives the fund its own scenarios and then the batch's, all in its units.
func (r *reader) addScenarios(own []Scenario, file *ScenarioFile) {
	var batch []Scenario
	if file != nil {
		batch = file.Scenarios
	}
	r.Scenarios = nil
	for _, s := range own {
		if slices.ContainsFunc(batch, func(other Scenario) bool { return strings.EqualFold(s.Name, other.Name) }) {
			s.Name += " (the fund's own)"
		}
		r.Scenarios = append(r.Scenarios, r.forFund(s))
	}
	for _, s := range batch {
		r.Scenarios = append(r.Scenarios, r.forFund(s))
	}
}

// Locate turns a finding at one of the scenario's lines into one that names a cell.
func (s *Scenario) Locate(f whatif.Finding) finding.Finding {
	return s.findingAt(f.Line, hidden.Get(f.Finding))
}

func (s *Scenario) findingAt(line int, m say.Message) finding.Finding {
	if s.File == "" {
		return finding.Of(m, s.Places[line])
	}
	// The cell is in another workbook.
	return finding.Of(say.Join(m, lineOfFile.With(say.Text("cell", s.Places[line].String()), say.Text("file", s.File))),
		finding.Location{})
}
