package input

import (
	"cmp"
	"slices"
	"strings"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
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
	scenarioHeadings = scan.Headings{Match: meaning.LabelsOf(scenarioColumns).Match, Enough: isScenarioTable}
	// otherScenarioHeadings may head a table of the user's own too.
	otherScenarioHeadings = scan.Headings{Enough: isScenarioTable, Match: meaning.LabelsOf(scenarioColumns).
				Add(nameColumn, "Scenario name", "Scenarios", "Name", "Stress", "Case").
				Add(inputColumn, "Input name", "Inputs", "Label", "Variable", "Parameter", "Item", "Assumption").
				Add(changeColumn, "Change type", "Type of change", "Type", "Operation", "Action", "How").
				Add(valueColumn, "Values", "Amount", "Size", "Shock", "By").
				Add(appliesColumn, "Apply to", "Sponsor", "Entity", "Company").Match}
)

func isScenarioTable(t *scan.Table) bool {
	return t.Column(nameColumn) != nil && t.Column(inputColumn) != nil && t.Column(changeColumn) != nil &&
		t.Column(valueColumn) != nil
}

// findScenarios takes a table under other headings only if every line of it can be read.
func (r *reader) findScenarios() *scan.Table {
	s := r.FindOptional(templates.ScenariosSheet, otherScenarioHeadings, scan.UsualRoom)
	if s == nil {
		return nil
	}
	t := scan.FindTable(s, scenarioHeadings)
	if t == nil {
		t = scan.FindTable(s, otherScenarioHeadings)
		trial := newReader(r.Book)
		trial.fillAndRead(scan.FindTable(s, otherScenarioHeadings))
		if finding.Failed(trial.Findings) || len(trial.Scenarios) == 0 {
			r.Opened = slices.DeleteFunc(r.Opened, func(name string) bool { return name == s.Name })
			return nil
		}
	}
	r.Survey(t, scenarioColumns)
	return t
}

func (r *reader) fillAndRead(t *scan.Table) {
	r.Survey(t, scenarioColumns)
	r.readScenarios(t, denomination{})
}

// closeScenarios watches for a sponsor's name that has slipped from under Applies to.
func (r *reader) closeScenarios(t *scan.Table) {
	if t == nil {
		return
	}
	j := r.NewTableJudge([]*scan.Table{t}, nil) // with no inputs, words beside a line are a remark
	for k := range r.Case.OtherSponsors {
		j.Names = append(j.Names, r.Case.OtherSponsors[k].Name)
	}
	r.CloseLedger(t.Sheet, j.Judge)
}

// readScenarios takes amounts to be in the given denomination, unless a line states its own.
func (r *reader) readScenarios(t *scan.Table, usual denomination) {
	if t == nil {
		return
	}
	r.NoteTitles(t)
	title := r.TakeTitleUnit(t.Name)
	usual = denomination{cmp.Or(title.Scale, usual.units), cmp.Or(title.Currency, usual.currency)}
	current := -1
	for n, line := range t.Lines {
		name := t.Entry(line, t.Column(nameColumn))
		filled := slices.DeleteFunc(t.Filled(line), func(c *scan.Column) bool {
			return c.Position == nameColumn || c.Position > appliesColumn
		})
		if !meaning.IsBlank(&name.Cell) {
			current = r.startScenario(&name)
			if len(filled) == 0 && isNameBelowItsLine(t, n) {
				r.Add(nameDisplaced, name.Location(), say.Quoted("name", meaning.Shown(&name.Cell)))
			} else if len(filled) == 0 && meaning.HoldsFigure(&name.Cell) {
				r.Add(scan.FiguresAside, name.Location(), say.Text("cells", name.Cell.String()))
			}
		}
		switch {
		case len(filled) == 0 || len(r.Scenarios) > MaxScenarios || underStruckName(t, &name.Cell):
		case current < 0:
			r.Add(noScenarioName, name.Location())
		default:
			r.addLine(&r.Scenarios[current], t, line, usual)
		}
	}
	// A name with no lines is a heading or a footnote.
	r.Scenarios = slices.DeleteFunc(r.Scenarios, func(s Scenario) bool { return len(s.Lines) == 0 })
	if len(r.Scenarios) > 0 {
		r.WarnOfHiddenSheet(t.Sheet)
	}
}

// addLine reads one line of a scenario. What is found on the way is about that scenario.
func (r *reader) addLine(s *Scenario, t *scan.Table, line []xlsx.Cell, usual denomination) {
	earlier := len(r.Findings)
	if l, d, sound := r.scenarioLine(t, line, usual); sound {
		input := t.Entry(line, t.Column(inputColumn))
		s.Lines = append(s.Lines, l)
		s.denominations = append(s.denominations, d)
		s.Places = append(s.Places, input.Location())
	}
	for k := earlier; k < len(r.Findings); k++ {
		r.Findings[k] = r.Findings[k].AboutScenario(s.Name)
	}
}

// isNameBelowItsLine holds for a name on a line of its own, just under a line with no name. That line would
// join the scenario before it. It does not hold in a table that starts with a name or a heading on its own.
func isNameBelowItsLine(t *scan.Table, n int) bool {
	if n == 0 || t.LineOf(t.Lines[n-1][0].Address) != t.LineOf(t.Lines[n][0].Address)-1 {
		return false
	}
	has := func(n, position int) bool { return !meaning.IsBlank(new(t.Entry(t.Lines[n], t.Column(position)).Cell)) }
	return has(0, inputColumn) && has(n-1, inputColumn) && !has(n-1, nameColumn) &&
		meaning.ReadsAs(scenarioColumns[nameColumn], new(t.Entry(t.Lines[n], t.Column(nameColumn)).Cell))
}

// underStruckName keeps the later lines of a struck scenario from joining the one before it.
func underStruckName(t *scan.Table, name *xlsx.Cell) bool {
	for line := t.LineOf(name.Address); name.Kind == xlsx.Blank &&
		line > max(0, t.LineOf(name.Address)-MaxScenarios); line-- {
		if above := t.At(t.Address(line, t.FieldOf(name.Address))); above.Kind != xlsx.Blank {
			return above.Struck
		}
	}
	return false
}

// startScenario goes back to an earlier scenario of the same name.
func (r *reader) startScenario(e *meaning.Field) int {
	v, _ := r.Value(scenarioColumns[nameColumn], e)
	if k := slices.IndexFunc(r.Scenarios, func(s Scenario) bool { return strings.EqualFold(s.Name, v.Text) }); k >= 0 {
		return k
	}
	if len(r.Scenarios) == MaxScenarios {
		r.Add(tooManyScenarios, e.Location(), say.Count("limit", MaxScenarios))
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
func ReadScenarios(name string, book *xlsx.Book) (*ScenarioFile, []finding.Located) {
	r, file := newReader(book), &ScenarioFile{}
	if len(r.SheetsNamed(templates.InputsSheet)) > 0 {
		own := newReader(book)
		sheets := scan.Sheets{Inputs: own.OpenSheet(templates.InputsSheet),
			Options: own.OpenSheet(templates.OptionsSheet)}
		own.readLabelled(own.FindAllLabels(&sheets).Found(), nil)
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
			r.renameScenario(&s, s.Name+" (the fund's own)")
		}
		r.Scenarios = append(r.Scenarios, r.forFund(s))
	}
	for _, s := range batch {
		r.Scenarios = append(r.Scenarios, r.forFund(s))
	}
}

// Locate turns a finding at one of the scenario's lines into one that names a cell.
func (s *Scenario) Locate(f whatif.Finding) finding.Located {
	return s.findingAt(f.Line, meta.Get(f.Finding))
}

func (s *Scenario) findingAt(line int, m say.Message) finding.Located {
	if s.File == "" {
		return finding.Of(m, s.Places[line]).AboutScenario(s.Name)
	}
	// The cell is in another workbook.
	return finding.Of(say.Join(m, lineOfFile.With(say.Text("cell", s.Places[line].String()), say.Text("file", s.File))),
		finding.Location{}).AboutScenario(s.Name)
}

// renameScenario keeps its findings with it.
func (r *reader) renameScenario(s *Scenario, name string) {
	for k := range r.Findings {
		if f := &r.Findings[k]; f.Scope == finding.OfScenario && f.Scenario == s.Name {
			f.Scenario = name
		}
	}
	s.Name = name
}
