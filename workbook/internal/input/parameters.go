package input

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// ParameterFile is the tables from a workbook given with --parameters.
type ParameterFile struct {
	Name   string
	Tables valuation.Parameters
}

// ReadParameters reads a workbook's Parameters sheet. The tables can be used
// unless a finding is an error.
func ReadParameters(name string, book *xlsx.Book) (*ParameterFile, []finding.Located) {
	r := newReader(book)
	s := r.OpenSheet(templates.ParametersSheet)
	found := r.findParameters(s)
	if len(found) == 0 && !finding.Failed(r.Findings) {
		r.Findings = nil
		r.Add(noParameters, finding.Location{})
	}
	r.readParameters(found)
	r.refuse(r.Case.Parameters.Check())
	return &ParameterFile{name, r.Case.Parameters}, r.Findings
}

// parameterTable is one of the tables, as found on the sheet.
type parameterTable struct {
	*scan.Table
	model schema.Table
	name  xlsx.Address
}

func (r *reader) findParameters(s *scan.Sheet) (found []parameterTable) {
	if s == nil {
		return nil
	}
	models, names := schema.Tables(&r.Case.Parameters), meaning.Labels{}
	for k := range models {
		names.Add(k, models[k].Name)
	}
	rows, end := s.Rows(), 0
	var strays []xlsx.Cell
	for n, row := range rows {
		k, _, named := names.Find(row[0].Text)
		switch {
		case named && slices.ContainsFunc(found, func(t parameterTable) bool { return t.model.Name == models[k].Name }):
			r.Add(tableTwice, s.Where(row[0].Address), say.Text("name", models[k].Name))
		case named:
			if t := r.findParameterTable(s, models[k], rows[n:], names); t != nil {
				found = append(found, *t)
				end = slices.Concat([][]xlsx.Cell{t.Header}, t.Lines)[len(t.Lines)][0].Row
			}
		case row[0].Row > end && !meaning.OnlyWords(row):
			strays = append(strays, row[0])
			s.Ledger.EnterAll(row)
		}
	}
	switch {
	case len(found) == 0 && len(s.Cells) > 0:
		r.Add(foreignParameters, finding.Location{Sheet: s.Name})
	case s.IsHidden:
		r.WarnOfHiddenSheet(s)
	case len(strays) > 0 && !finding.Failed(r.Findings):
		r.Add(strayFigures, s.Where(strays[0].Address))
	}
	return found
}

// findParameterTable takes the rows from a table's name onwards. The table ends at
// the next name, or at a line of text after an empty row.
func (r *reader) findParameterTable(s *scan.Sheet, model schema.Table, rows [][]xlsx.Cell,
	names meaning.Labels) *parameterTable {
	headers, rowLabels := meaning.Labels{}, meaning.Labels{}
	for k, name := range model.Columns {
		headers.Add(k, name)
	}
	for k, row := range model.Rows {
		rowLabels.Add(k, row.Label)
	}
	t := &parameterTable{Table: &scan.Table{Sheet: s}, model: model, name: rows[0][0].Address}
	for n, row := range rows[1:] {
		_, _, next := names.Find(row[0].Text)
		_, _, ours := rowLabels.Find(row[0].Text)
		if next || (t.Header != nil && row[0].Row > rows[n][0].Row+1 && !ours && meaning.OnlyWords(row)) {
			break
		}
		if t.Header != nil {
			t.Lines = append(t.Lines, row)
			continue
		}
		for at, c := range row {
			if k, stated, found := headers.Find(c.Text); found {
				t.Fields = append(t.Fields, scan.Column{Position: k, Header: c, Unit: stated})
				if t.Header == nil {
					t.Header, t.Heading = row[at:], row // the first is without the corner
				}
			}
		}
	}
	var columns []*valuation.Input
	for k, name := range model.Columns {
		columns = append(columns, &valuation.Input{Label: name, Kind: model.Rows[0].Cells[k].Input.Kind})
		if t.Column(k) == nil {
			r.Add(parameterColumnMissing, s.Where(t.name), say.Text("name", model.Name), say.Quoted("column", name))
			return nil
		}
	}
	r.Survey(t.Table, columns)
	return t
}

// closeParameters takes any figure beside the tables for the user's own, since a gap in one is an error.
func (r *reader) closeParameters(s *scan.Sheet, found []parameterTable) {
	if len(found) == 0 {
		return
	}
	for _, t := range found {
		for _, line := range t.Lines {
			s.Ledger.Enter(line[0].Address)
		}
	}
	r.CloseLedger(s, scan.FigureAside)
}

func (r *reader) readParameters(found []parameterTable) {
	r.parameters = map[valuation.Place]finding.Location{}
	for _, t := range found {
		r.ParameterSource = "the sheet " + t.Name
		lines := t.Lines
		if t.model.Resize != nil {
			t.model = t.model.Resize(len(lines))
			r.parameters[valuation.Place{Input: t.model.Name}] = t.Where(t.name)
		} else {
			lines = r.matchRows(&t)
		}
		for row, line := range lines {
			for k := 0; line != nil && k < len(t.model.Columns); k++ {
				figure, e := &t.model.Rows[row].Cells[k], t.Entry(line, t.Column(k))
				e.Label = figureInTable.With(say.Text("table", t.model.Name))
				place := valuation.Place{Input: t.model.Name, Row: row + 1, Column: k + 1}
				read := r.Value
				if figure.Input.Range != (valuation.Range{}) {
					read = r.Checked
				}
				v, o := read(figure.Input, &e)
				if o == meaning.Blank {
					r.Add(parameterBlank, e.Location(), say.Named("label", e.Label))
				}
				r.parameters[place], r.Reported[place] = e.Location(), o != meaning.Given
				if o == meaning.Given {
					figure.Set(v)
				}
			}
		}
	}
}

// matchRows puts the lines in the order of the model's rows. A missing one is nil.
func (r *reader) matchRows(t *parameterTable) [][]xlsx.Cell {
	lines := make([][]xlsx.Cell, len(t.model.Rows))
	for _, line := range t.Lines {
		label, _ := meaning.SplitBrackets(line[0].Text)
		row := slices.IndexFunc(t.model.Rows, func(row schema.Row) bool {
			return meaning.KeyOf(row.Label) == meaning.KeyOf(label)
		})
		switch at := t.Where(line[0].Address); {
		case row < 0 && len(line) == 1 && meaning.OnlyWords(line): // a remark
		case row < 0:
			r.Add(unknownRow, at, say.Quoted("line", meaning.Shown(&line[0])), say.Text("name", t.model.Name))
		case lines[row] != nil:
			r.Add(rowTwice, at, say.Quoted("text", line[0].Text), say.Text("name", t.model.Name))
		default:
			lines[row] = line
		}
	}
	for row, line := range lines {
		if line == nil {
			r.Add(rowMissing, t.Where(t.name), say.Text("name", t.model.Name),
				say.QuotedLabel("label", t.model.Rows[row].Label))
		}
	}
	return lines
}
