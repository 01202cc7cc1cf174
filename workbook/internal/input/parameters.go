package input

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/tables"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// ParameterFile is the tables from a workbook given with --parameters.
type ParameterFile struct {
	Name   string
	Tables valuation.Parameters
}

// ReadParameters reads a workbook's Parameters sheet. The tables can be used
// unless a finding is an error.
func ReadParameters(name string, book *xlsx.Book) (*ParameterFile, []finding.Finding) {
	r := newReader(book)
	s := r.openSheet(templates.ParametersSheet)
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
	*table
	model tables.Table
	name  xlsx.Address
}

func (r *reader) findParameters(s *inputSheet) (found []parameterTable) {
	if s == nil {
		return nil
	}
	models, names := tables.All(&r.Case.Parameters), labels{}
	for k := range models {
		names.add(k, models[k].Name)
	}
	rows, end := s.Rows(), 0
	var strays []xlsx.Cell
	for n, row := range rows {
		k, _, named := names.find(row[0].Text)
		switch {
		case named && slices.ContainsFunc(found, func(t parameterTable) bool { return t.model.Name == models[k].Name }):
			r.Add(tableTwice, s.at(row[0].Address), say.Text("name", models[k].Name))
		case named:
			if t := r.findParameterTable(s, models[k], rows[n:], names); t != nil {
				found = append(found, *t)
				end = slices.Concat([][]xlsx.Cell{t.header}, t.lines)[len(t.lines)][0].Row
			}
		case row[0].Row > end && !onlyWords(row):
			strays = append(strays, row[0])
			s.ledger.enterAll(row)
		}
	}
	switch {
	case len(found) == 0 && len(s.Cells) > 0:
		r.Add(foreignParameters, finding.Location{Sheet: s.Name})
	case s.hidden:
		r.warnOfHiddenSheet(s)
	case len(strays) > 0 && !finding.Failed(r.Findings):
		r.Add(strayFigures, s.at(strays[0].Address))
	}
	return found
}

// findParameterTable takes the rows from a table's name onwards. The table ends at
// the next name, or at a line of text after an empty row.
func (r *reader) findParameterTable(s *inputSheet, model tables.Table, rows [][]xlsx.Cell,
	names labels) *parameterTable {
	headers, rowLabels := labels{}, labels{}
	for k, name := range model.Columns {
		headers.add(k, name)
	}
	for k, row := range model.Rows {
		rowLabels.add(k, row.Label)
	}
	t := &parameterTable{table: &table{inputSheet: s}, model: model, name: rows[0][0].Address}
	for n, row := range rows[1:] {
		_, _, next := names.find(row[0].Text)
		_, _, ours := rowLabels.find(row[0].Text)
		if next || (t.header != nil && row[0].Row > rows[n][0].Row+1 && !ours && onlyWords(row)) {
			break
		}
		if t.header != nil {
			t.lines = append(t.lines, row)
			continue
		}
		for at, c := range row {
			if k, stated, found := headers.find(c.Text); found {
				t.columns = append(t.columns, column{position: k, header: c, unit: stated})
				if t.header == nil {
					t.header, t.heading = row[at:], row // the first is without the corner
				}
			}
		}
	}
	var columns []*valuation.Input
	for k, name := range model.Columns {
		columns = append(columns, &valuation.Input{Label: name, Kind: model.Rows[0].Cells[k].Input.Kind})
		if t.column(k) == nil {
			r.Add(parameterColumnMissing, s.at(t.name), say.Text("name", model.Name), say.Quoted("column", name))
			return nil
		}
	}
	r.survey(t.table, columns)
	return t
}

// closeParameters takes any figure beside the tables for the user's own, since a gap in one is an error.
func (r *reader) closeParameters(s *inputSheet, found []parameterTable) {
	if len(found) == 0 {
		return
	}
	for _, t := range found {
		for _, line := range t.lines {
			s.ledger.enter(line[0].Address)
		}
	}
	r.closeLedger(s, figureAside)
}

func (r *reader) readParameters(found []parameterTable) {
	r.parameters = map[valuation.Place]finding.Location{}
	for _, t := range found {
		r.ParameterSource = "the sheet " + t.Name
		lines := t.lines
		if t.model.Resize != nil {
			t.model = t.model.Resize(len(lines))
			r.parameters[valuation.Place{Input: t.model.Name}] = t.at(t.name)
		} else {
			lines = r.matchRows(&t)
		}
		for row, line := range lines {
			for k := 0; line != nil && k < len(t.model.Columns); k++ {
				figure, e := &t.model.Rows[row].Cells[k], t.entry(line, t.column(k))
				e.label = figureInTable.With(say.Text("table", t.model.Name))
				place := valuation.Place{Input: t.model.Name, Row: row + 1, Column: k + 1}
				v, o := r.value(figure.Input, &e)
				if o == blank {
					r.Add(parameterBlank, e.location(), say.Named("label", e.label))
				}
				r.parameters[place], r.reported[place] = e.location(), o != given
				if o == given {
					figure.Set(v)
				}
			}
		}
	}
}

// matchRows puts the lines in the order of the model's rows. A missing one is nil.
func (r *reader) matchRows(t *parameterTable) [][]xlsx.Cell {
	lines := make([][]xlsx.Cell, len(t.model.Rows))
	for _, line := range t.lines {
		label, _ := splitBrackets(line[0].Text)
		row := slices.IndexFunc(t.model.Rows, func(row tables.Row) bool {
			return keyOf(row.Label) == keyOf(label)
		})
		switch at := t.at(line[0].Address); {
		case row < 0 && len(line) == 1 && onlyWords(line): // a remark
		case row < 0:
			r.Add(unknownRow, at, say.Quoted("line", Shown(&line[0])), say.Text("name", t.model.Name))
		case lines[row] != nil:
			r.Add(rowTwice, at, say.Quoted("text", line[0].Text), say.Text("name", t.model.Name))
		default:
			lines[row] = line
		}
	}
	for row, line := range lines {
		if line == nil {
			r.Add(rowMissing, t.at(t.name), say.Text("name", t.model.Name),
				say.QuotedLabel("label", t.model.Rows[row].Label))
		}
	}
	return lines
}
