package input

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// identifier is a fund's, without its case and outer spaces.
type identifier string

func identifierOf(text string) identifier {
	return identifier(strings.ToUpper(strings.TrimSpace(text)))
}

// loose drops what a spreadsheet or a script adds to a number or takes from it: 00412 and 412.0 are 412.
func (id identifier) loose() identifier {
	digits := strings.TrimSuffix(string(id), ".0")
	if strings.Trim(digits, "0123456789") != "" {
		return id
	}
	return identifier(strings.TrimLeft(digits, "0"))
}

// registerFlows are the cash flows beside a register. Each fund has a column under its identifier, or
// lines that start with it.
type registerFlows struct {
	tables []*table
	// known gives the register's identifier for each way of writing it. It is empty where two funds could be meant.
	known   map[identifier]identifier
	columns map[identifier][]*column
	lines   map[identifier][][]xlsx.Cell
}

func (f *registerFlows) fundNamed(text string) identifier {
	id := identifierOf(text)
	return cmp.Or(f.known[id], f.known[id.loose()])
}

func (r *reader) findRegisterFlows(s *inputSheet, funds []fundRow) (f registerFlows) {
	if s == nil {
		return f
	}
	f = registerFlows{known: identifiersOf(funds), columns: map[identifier][]*column{}}
	h := headings{enough: flowHeadings.enough, match: func(above, text string) (int, unit, bool) {
		if f.fundNamed(text) != "" {
			return fundColumn, unit{}, true
		} else if keyOf(text) == keyOf(valuation.InIdentifier.Label) {
			return identifierColumn, unit{}, true
		}
		return matchFlowHeading(above, text)
	}}
	if findTable(s, h) == nil { // with a row for each fund, the corner may say Identifier and not Year
		match := h.match
		h.match = func(above, text string) (int, unit, bool) {
			position, stated, found := match(above, text)
			if position == identifierColumn {
				position = yearColumn
			}
			return position, stated, found
		}
	}
	r.headedByFunds = len(f.known) > 0
	f.tables = r.findCashFlows(s, h)
	r.headedByFunds = false
	for _, t := range f.tables {
		f.takeColumns(t)
		if r.Typed(valuation.InUnits) {
			for k := range t.columns {
				t.columns[k].units = r.Case.Scheme.Units // the columns that all funds share
			}
		}
		if t.column(identifierColumn) != nil {
			r.takeFundLines(&f, t)
		}
	}
	return f
}

func identifiersOf(funds []fundRow) map[identifier]identifier {
	known, loose := map[identifier]identifier{}, map[identifier]identifier{}
	for k := range funds {
		if c := funds[k].input(valuation.InIdentifier); !isBlank(&c) {
			id := identifierOf(asText(&c))
			known[id] = id
			if other, seen := loose[id.loose()]; seen && other != id {
				loose[id.loose()] = ""
			} else {
				loose[id.loose()] = id
			}
		}
	}
	delete(loose, "")
	maps.Copy(loose, known)
	return loose
}

// takeColumns moves the funds' own columns out of a table.
func (f *registerFlows) takeColumns(t *table) {
	all := t.columns
	t.columns = slices.DeleteFunc(slices.Clone(all), func(c column) bool { return c.position == fundColumn })
	for k := range all {
		if id := f.fundNamed(Shown(&all[k].header)); all[k].position == fundColumn {
			all[k].table = t
			f.columns[id] = append(f.columns[id], &all[k])
		}
	}
	t.surveyed = true
}

// takeFundLines shares out a table that has a line for each fund and year. A blank identifier is the one above.
func (r *reader) takeFundLines(f *registerFlows, t *table) {
	f.lines = map[identifier][][]xlsx.Cell{}
	var id identifier
	var unmatched []string
	for _, line := range t.lines {
		if c := t.cell(line, t.column(identifierColumn).header.Address); !isBlank(&c) {
			id = f.fundNamed(asText(&c))
			if id == "" && !isTotal(c.Text) && !onlyWords(line) && !slices.Contains(unmatched, asText(&c)) &&
				len(unmatched) < mostUnknown {
				unmatched = append(unmatched, asText(&c))
				r.Add(identifierUnmatched, t.at(c.Address), say.Quoted("text", asText(&c)))
			}
		} else if len(f.lines) == 0 {
			r.Add(cellsNotRead, t.at(line[0].Address), say.Text("cells", line[0].String()))
		}
		f.lines[id] = append(f.lines[id], line)
	}
	delete(f.lines, "")
}

// of are the tables of flows, with the fund's own benefits in place of any that all share.
func (f *registerFlows) of(r *reader) (tables []*table) {
	id := identifierOf(r.Case.Scheme.Identifier)
	own := f.columns[id]
	if len(own) > 1 {
		r.refuseSecondColumn(own[1].table, own[1], own[0])
	}
	for _, shared := range f.tables {
		t := *shared
		t.columns = slices.Clone(t.columns)
		if len(own) > 0 {
			t.columns = slices.DeleteFunc(t.columns, func(c column) bool {
				return c.position == benefitsColumn || c.position == partColumn
			})
		}
		if len(own) > 0 && own[0].table == shared {
			t.columns = append(t.columns, column{position: benefitsColumn, header: own[0].header, unit: own[0].unit})
		}
		if t.column(identifierColumn) != nil {
			t.lines = f.lines[id]
			t.columns = slices.DeleteFunc(t.columns, func(c column) bool { return c.position == identifierColumn })
			for k := range t.columns {
				t.columns[k].units = "" // they are the fund's own
			}
		}
		if len(t.columns) > 1 && len(t.lines) > 0 {
			tables = append(tables, &t)
		}
	}
	return tables
}
