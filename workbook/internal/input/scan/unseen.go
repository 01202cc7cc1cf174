package scan

import (
	"maps"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// What is struck, hidden, merged or stale never counts, or fails to count, in silence.

// reviewEntry looks at a labelled value that is about to be read.
func (r *Scanner) reviewEntry(s *Sheet, label string, c *xlsx.Cell) {
	if meaning.IsBlank(c) {
		return
	}
	at := s.Where(c.Address)
	if s.Hidden(c) {
		r.Add(hiddenInput, at, say.Label("label", label))
	}
	if c.Formula && r.Book.Stale && c.Kind != xlsx.Uncalculated {
		r.WarnOfStale(at, say.Term(say.OfLabel, label))
	}
}

// WarnOfStale reports a formula whose stored value may be old.
func (r *Scanner) WarnOfStale(at finding.Location, label say.Value) {
	r.Add(staleFormula, at, say.Named("label", label))
}

func (r *Scanner) warnOfStruck(at finding.Location, text string) {
	r.Add(struckCell, at, say.Quoted("text", text))
}

// settle makes a table's lines what a person sees in them.
func (r *Scanner) settle(t *Table, inputs []*valuation.Input) {
	r.dropRepeatedHeaders(t)
	r.dropUnseenColumns(t)
	t.followMergedHeadings()
	t.fillDittos()
	r.fillMerged(t, inputs)
	r.dropStruck(t)
	hidden, stale := false, false
	for _, line := range t.Lines {
		for _, column := range t.Fields {
			c := t.CellOf(line, column.Header.Address)
			if !hidden && t.Hidden(&c) && !meaning.IsBlank(&c) && slices.ContainsFunc(t.Filled(line), isData) {
				hidden = true
				r.Add(hiddenLines, t.Where(c.Address))
			}
			if !stale && c.Formula && r.Book.Stale && c.Kind != xlsx.Uncalculated {
				stale = true
				r.WarnOfStale(t.Where(c.Address), say.Quotation(column.Header.Text))
			}
		}
	}
}

func isData(c *Column) bool { return c.Position != YearColumn }

// dropUnseenColumns leaves out a column whose heading is struck, and a hidden one that has a twin in view.
func (r *Scanner) dropUnseenColumns(t *Table) {
	all := slices.Clone(t.Fields)
	t.Fields = slices.DeleteFunc(t.Fields, func(c Column) bool {
		twin := slices.ContainsFunc(all, func(other Column) bool {
			return other.Position == c.Position && c.Position >= YearColumn && !other.Header.Struck &&
				!t.Hidden(&other.Header)
		})
		switch {
		case c.Header.Struck && (twin || c.Position != YearColumn):
			r.warnOfStruck(t.Where(c.Header.Address), c.Header.Text)
		case twin && t.Hidden(&c.Header):
			r.WarnOfHiddenTwin(t.Where(c.Header.Address), c.Header.Text)
		default:
			return false
		}
		t.enterField(c.Header.Address)
		t.Header = slices.DeleteFunc(slices.Clone(t.Header), func(h xlsx.Cell) bool {
			return h.Address == c.Header.Address && len(t.Header) > 1
		})
		return true
	})
}

// followMergedHeadings moves a heading that is merged over several fields to the one that has the figures, if
// that is not the first.
func (t *Table) followMergedHeadings() {
	for k := range t.Fields {
		header := &t.Fields[k].Header
		line, first, last := t.LineOf(header.Address), t.FieldOf(header.Address), t.FieldOf(t.End(header.Address))
		if last == first {
			continue
		}
		filled := map[int]bool{}
		for _, cells := range t.Lines {
			for n := range cells {
				if field := t.FieldOf(cells[n].Address); field >= first && field <= last &&
					!meaning.IsBlank(&cells[n]) && !meaning.IsUnitCell(&cells[n]) {
					filled[field] = true
				}
			}
		}
		if fields := slices.Collect(maps.Keys(filled)); len(fields) == 1 && fields[0] != first {
			t.Ledger.Enter(header.Address)
			at := slices.IndexFunc(t.Header, func(c xlsx.Cell) bool { return c.Address == header.Address })
			header.Address = t.Address(line, fields[0])
			t.Header = slices.Clone(t.Header)
			t.Header[max(0, at)] = *header
		}
	}
}

// WarnOfHiddenTwin reports a hidden copy of something that is in view.
func (r *Scanner) WarnOfHiddenTwin(at finding.Location, text string) {
	r.Add(hiddenTwin, at, say.Quoted("text", text))
}

// fillDittos gives each ditto mark the value above it.
func (t *Table) fillDittos() {
	for _, column := range t.Fields {
		var above *xlsx.Cell
		for n, line := range t.Lines {
			if c := t.Find(line, column.Header.Address); c != nil && above != nil && meaning.IsDitto(c) {
				t.Lines[n] = slices.Clone(line)
				filled := t.Find(t.Lines[n], c.Address)
				*filled, filled.Address = *above, c.Address
			} else if c != nil {
				above = c
			}
		}
	}
}

// fillMerged gives a merged value to every line that it covers.
func (r *Scanner) fillMerged(t *Table, inputs []*valuation.Input) {
	for _, column := range t.Fields {
		var merged xlsx.Cell
		end, warned := 0, false
		for n, line := range t.Lines {
			c := t.CellOf(line, column.Header.Address)
			if c.Kind != xlsx.Blank {
				merged, end = c, t.LineOf(t.End(c.Address))
				if !warned && c.Kind == xlsx.Number && t.coversAnotherColumn(&c) {
					warned = true
					r.Add(mergedAcross, t.Where(c.Address), say.Quoted("text", column.Header.Text))
				}
				continue
			}
			if t.LineOf(c.Address) > end {
				continue
			}
			// A rate or a word holds for each line. An amount or a share might be theirs together.
			if !warned && (column.Position == PartColumn ||
				(column.Position >= 0 && isAdditive(inputs[column.Position]))) {
				warned = true
				r.Add(mergedLines, t.Where(merged.Address), say.Quoted("text", column.Header.Text))
			}
			filled := merged
			filled.Address = c.Address
			t.Lines[n] = append(slices.Clone(line), filled)
			slices.SortFunc(t.Lines[n], t.byField)
		}
	}
}

func isAdditive(in *valuation.Input) bool {
	return in.Kind == valuation.AmountKind || in == valuation.InShare
}

func (t *Table) coversAnotherColumn(c *xlsx.Cell) bool {
	first, last := t.FieldOf(c.Address), t.FieldOf(t.End(c.Address))
	return last > first && slices.ContainsFunc(t.Fields, func(other Column) bool {
		return t.FieldOf(other.Header.Address) > first && t.FieldOf(other.Header.Address) <= last
	})
}

// dropStruck leaves out a line whose first entry is struck, and any other struck cell.
func (r *Scanner) dropStruck(t *Table) {
	var kept [][]xlsx.Cell
	warnings := 0
	for _, line := range t.Lines {
		if !slices.ContainsFunc(line, func(c xlsx.Cell) bool { return c.Struck }) {
			kept = append(kept, line)
			continue
		}
		columns := t.Filled(line)
		if k := slices.IndexFunc(columns, func(c *Column) bool {
			return t.CellOf(line, c.Header.Address).Struck
		}); k >= 0 {
			struck := t.CellOf(line, columns[k].Header.Address)
			warnings++
			if warnings <= MostUnknown && k == 0 {
				r.Add(struckLine, t.Where(struck.Address))
			} else if warnings <= MostUnknown {
				r.warnOfStruck(t.Where(struck.Address), meaning.Shown(&struck))
			}
			if k == 0 {
				t.Ledger.EnterAll(line)
				continue
			}
			line = slices.DeleteFunc(slices.Clone(line), func(c xlsx.Cell) bool { return c.Struck })
		}
		kept = append(kept, line)
	}
	t.Lines = kept
}

// WarnOfHiddenSheet names the sheet in view that may have been meant instead.
func (r *Scanner) WarnOfHiddenSheet(s *Sheet) {
	if s == nil || !s.IsHidden {
		return
	}
	for _, other := range r.Book.Sheets {
		if !other.Hidden && strings.Contains(string(meaning.KeyOf(other.Name)), string(meaning.KeyOf(s.Name))) &&
			!strings.HasPrefix(other.Name, "Audit") {
			r.Add(hiddenSheetWithTwin, finding.Location{Sheet: s.Name}, say.Quoted("name", other.Name))
			return
		}
	}
	r.Add(hiddenSheet, finding.Location{Sheet: s.Name})
}
