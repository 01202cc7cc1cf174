package input

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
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

// registerFlows are the cash flows beside a register. Each fund has a column under its identifier or its
// name, or lines that start with it.
type registerFlows struct {
	tables []*scan.Table
	// known gives the register's identifier for each way of writing it. It is empty where two funds could be meant.
	known   map[identifier]identifier
	columns map[identifier][]*scan.Column
	lines   map[identifier][][]xlsx.Cell
}

func (f *registerFlows) fundNamed(text string) identifier {
	id := identifierOf(text)
	if found := cmp.Or(f.known[id], f.known[id.loose()]); found != "" {
		return found
	}
	return f.known[keyOfFund("", text)]
}

func (r *reader) findRegisterFlows(s *scan.Sheet, funds []fundRow) (f registerFlows) {
	if s == nil {
		return f
	}
	f = registerFlows{known: identifiersOf(funds), columns: map[identifier][]*scan.Column{}}
	h := scan.Headings{Enough: flowHeadings.Enough, Match: func(above, text string) (int, meaning.Unit, bool) {
		outside, brackets := meaning.SplitBrackets(text)
		k, _, isInput := scan.FindInputLabel(text)
		switch {
		case f.fundNamed(text) != "":
			return scan.FundColumn, meaning.Unit{}, true
		case len(brackets) == 1 && meaning.IsUnitWord(brackets[0]) && f.fundNamed(outside) != "":
			return scan.FundColumn, meaning.UnitOf(brackets[0]), true
		case isInput && k >= 0 &&
			(schema.Inputs[k] == valuation.InIdentifier || schema.Inputs[k] == valuation.InIORPName):
			return scan.IdentifierColumn, meaning.Unit{}, true
		}
		return matchFlowHeading(above, text)
	}}
	if scan.FindTable(s, h) == nil { // with a row for each fund, the corner may say Identifier and not Year
		match := h.Match
		h.Match = func(above, text string) (int, meaning.Unit, bool) {
			position, stated, found := match(above, text)
			if position == scan.IdentifierColumn {
				position = scan.YearColumn
			}
			return position, stated, found
		}
	}
	r.HeadedByFunds = len(f.known) > 0
	f.tables = r.findCashFlows(s, h)
	r.HeadedByFunds = false
	for _, t := range f.tables {
		f.takeColumns(t)
		if r.Typed(valuation.InUnits) {
			for k := range t.Fields {
				t.Fields[k].Units = r.Case.Scheme.Units // the columns that all funds share
			}
		}
		if t.Column(scan.IdentifierColumn) != nil {
			r.takeFundLines(&f, t)
		}
	}
	return f
}

// keyOfFund is what a fund's benefits are kept under: its identifier, or failing that its name.
func keyOfFund(id, name string) identifier {
	return cmp.Or(identifierOf(id), identifier("\x00"+meaning.KeyOf(name)))
}

// identifiersOf knows each fund by its identifier, as typed or as a spreadsheet changes it, and by its name.
func identifiersOf(funds []fundRow) map[identifier]identifier {
	known, loose := map[identifier]identifier{}, map[identifier]identifier{}
	suggest := func(spelling, id identifier) {
		if other, seen := loose[spelling]; seen && other != id {
			id = ""
		}
		loose[spelling] = id
	}
	for k := range funds {
		c, name, text := funds[k].input(valuation.InIdentifier), funds[k].input(valuation.InIORPName), ""
		if !meaning.IsBlank(&c) {
			text = meaning.AsText(&c)
		}
		id := keyOfFund(text, meaning.AsText(&name))
		if text != "" {
			known[id] = id
			suggest(id.loose(), id)
			suggest(identifierOf(meaning.Shown(&c)).loose(), id) // without what its format adds
		}
		if _, isHeading := flowLabels[meaning.KeyOf(name.Text)]; !isHeading && meaning.KeyOf(name.Text) != "" {
			suggest(keyOfFund("", name.Text), id)
		}
	}
	delete(loose, "")
	maps.Copy(loose, known)
	return loose
}

// takeColumns moves the funds' own columns out of a table.
func (f *registerFlows) takeColumns(t *scan.Table) {
	all := t.Fields
	t.Fields = slices.DeleteFunc(slices.Clone(all), func(c scan.Column) bool { return c.Position == scan.FundColumn })
	for k := range all {
		if heading := meaning.AsText(&all[k].Header); all[k].Position == scan.FundColumn {
			outside, _ := meaning.SplitBrackets(heading)
			id := cmp.Or(f.fundNamed(heading), f.fundNamed(meaning.Shown(&all[k].Header)), f.fundNamed(outside))
			all[k].Table = t
			f.columns[id] = append(f.columns[id], &all[k])
		}
	}
	t.Surveyed = true
}

// takeFundLines shares out a table that has a line for each fund and year. A blank identifier is the one above.
func (r *reader) takeFundLines(f *registerFlows, t *scan.Table) {
	// Where the lines have both the identifier and the name, the identifier counts.
	var chosen *scan.Column
	for k := range t.Fields {
		c := &t.Fields[k]
		if position, _, _ := scan.FindInputLabel(c.Header.Text); c.Position == scan.IdentifierColumn &&
			(chosen == nil || position == scan.InputLabels.Of(valuation.InIdentifier)) {
			chosen = c
		}
	}
	f.lines = map[identifier][][]xlsx.Cell{}
	var id identifier
	var unmatched []string
	for _, line := range t.Lines {
		if c := t.CellOf(line, chosen.Header.Address); !meaning.IsBlank(&c) {
			id = f.fundNamed(meaning.AsText(&c))
			if id == "" && !scan.IsTotal(c.Text) && !meaning.OnlyWords(line) &&
				!slices.Contains(unmatched, meaning.AsText(&c)) &&
				len(unmatched) < scan.MostUnknown {
				unmatched = append(unmatched, meaning.AsText(&c))
				r.Add(scan.IdentifierUnmatched, t.Where(c.Address), say.Quoted("text", meaning.AsText(&c)))
			}
		} else if len(f.lines) == 0 {
			r.Add(scan.CellsNotRead, t.Where(line[0].Address), say.Text("cells", line[0].String()))
		}
		f.lines[id] = append(f.lines[id], line)
	}
	delete(f.lines, "")
}

// of are the tables of flows, with the fund's own benefits in place of any that all share.
func (f *registerFlows) of(r *reader) (tables []*scan.Table) {
	id := keyOfFund(r.Case.Scheme.Identifier, r.Case.Scheme.Name)
	own := f.columns[id]
	if len(own) > 1 {
		r.RefuseSecondColumn(own[1].Table, own[1], own[0])
	}
	for _, shared := range f.tables {
		t := *shared
		t.Fields = slices.Clone(t.Fields)
		if len(own) > 0 {
			t.Fields = slices.DeleteFunc(t.Fields, func(c scan.Column) bool {
				return c.Position == scan.BenefitsColumn || c.Position == scan.PartColumn
			})
		}
		if len(own) > 0 && own[0].Table == shared {
			t.Fields = append(t.Fields, scan.Column{Position: scan.BenefitsColumn, Header: own[0].Header,
				Unit: own[0].Unit})
		}
		if t.Column(scan.IdentifierColumn) != nil {
			t.Lines = f.lines[id]
			t.Fields = slices.DeleteFunc(t.Fields,
				func(c scan.Column) bool { return c.Position == scan.IdentifierColumn })
			for k := range t.Fields {
				t.Fields[k].Units = "" // they are the fund's own
			}
		}
		if len(t.Fields) > 1 && len(t.Lines) > 0 {
			tables = append(tables, &t)
		}
	}
	return tables
}
