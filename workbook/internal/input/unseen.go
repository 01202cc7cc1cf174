package input

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// What is struck, hidden, merged or stale never counts, or fails to count, in silence.

// reviewEntry looks at a labelled value that is about to be read.
func (r *scanner) reviewEntry(s *inputSheet, label string, c *xlsx.Cell) {
	if isBlank(c) {
		return
	}
	at := s.at(c.Address)
	if s.Hidden(c) {
		r.Add(hiddenInput, at, say.Label("label", label))
	}
	if c.Formula && r.book.Stale && c.Kind != xlsx.Uncalculated {
		r.warnOfStale(at, say.Term(say.OfLabel, label))
	}
}

func (r *scanner) warnOfStale(at finding.Location, label say.Value) {
	r.Add(staleFormula, at, say.Named("label", label))
}

func (r *scanner) warnOfStruck(at finding.Location, text string) {
	r.Add(struckCell, at, say.Quoted("text", text))
}

// settle makes a table's lines what a person sees in them.
func (r *scanner) settle(t *table, inputs []*valuation.Input) {
	r.dropRepeatedHeaders(t)
	r.dropUnseenColumns(t)
	t.fillDittos()
	r.fillMerged(t, inputs)
	r.dropStruck(t)
	hidden, stale := false, false
	for _, line := range t.lines {
		for _, column := range t.columns {
			c := t.cell(line, column.header.Address)
			if !hidden && t.Hidden(&c) && !isBlank(&c) && slices.ContainsFunc(t.filled(line), isData) {
				hidden = true
				r.Add(hiddenLines, t.at(c.Address))
			}
			if !stale && c.Formula && r.book.Stale && c.Kind != xlsx.Uncalculated {
				stale = true
				r.warnOfStale(t.at(c.Address), say.Quotation(column.header.Text))
			}
		}
	}
}

func isData(c *column) bool { return c.position != yearColumn }

// dropUnseenColumns leaves out a column whose heading is struck, and a hidden one that has a twin in view.
func (r *scanner) dropUnseenColumns(t *table) {
	all := slices.Clone(t.columns)
	t.columns = slices.DeleteFunc(t.columns, func(c column) bool {
		twin := slices.ContainsFunc(all, func(other column) bool {
			return other.position == c.position && c.position >= yearColumn && !other.header.Struck &&
				!t.Hidden(&other.header)
		})
		switch {
		case c.header.Struck && (twin || c.position != yearColumn):
			r.warnOfStruck(t.at(c.header.Address), c.header.Text)
		case twin && t.Hidden(&c.header):
			r.warnOfHiddenTwin(t.at(c.header.Address), c.header.Text)
		default:
			return false
		}
		t.enterField(c.header.Address)
		t.header = slices.DeleteFunc(slices.Clone(t.header), func(h xlsx.Cell) bool {
			return h.Address == c.header.Address && len(t.header) > 1
		})
		return true
	})
}

func (r *scanner) warnOfHiddenTwin(at finding.Location, text string) {
	r.Add(hiddenTwin, at, say.Quoted("text", text))
}

// fillDittos gives each ditto mark the value above it.
func (t *table) fillDittos() {
	for _, column := range t.columns {
		var above *xlsx.Cell
		for n, line := range t.lines {
			if c := t.find(line, column.header.Address); c != nil && above != nil && isDitto(c) {
				t.lines[n] = slices.Clone(line)
				filled := t.find(t.lines[n], c.Address)
				*filled, filled.Address = *above, c.Address
			} else if c != nil {
				above = c
			}
		}
	}
}

// fillMerged gives a merged value to every line that it covers.
func (r *scanner) fillMerged(t *table, inputs []*valuation.Input) {
	for _, column := range t.columns {
		var merged xlsx.Cell
		end, warned := 0, false
		for n, line := range t.lines {
			c := t.cell(line, column.header.Address)
			if c.Kind != xlsx.Blank {
				merged, end = c, t.lineOf(t.End(c.Address))
				if !warned && c.Kind == xlsx.Number && t.coversAnotherColumn(&c) {
					warned = true
					r.Add(mergedAcross, t.at(c.Address), say.Quoted("text", column.header.Text))
				}
				continue
			}
			if t.lineOf(c.Address) > end {
				continue
			}
			// A rate or a word holds for each line. An amount or a share might be theirs together.
			if !warned && (column.position == partColumn ||
				(column.position >= 0 && isAdditive(inputs[column.position]))) {
				warned = true
				r.Add(mergedLines, t.at(merged.Address), say.Quoted("text", column.header.Text))
			}
			filled := merged
			filled.Address = c.Address
			t.lines[n] = append(slices.Clone(line), filled)
			slices.SortFunc(t.lines[n], t.byField)
		}
	}
}

func isAdditive(in *valuation.Input) bool {
	return in.Kind == valuation.AmountKind || in == valuation.InShare
}

func (t *table) coversAnotherColumn(c *xlsx.Cell) bool {
	first, last := t.fieldOf(c.Address), t.fieldOf(t.End(c.Address))
	return last > first && slices.ContainsFunc(t.columns, func(other column) bool {
		return t.fieldOf(other.header.Address) > first && t.fieldOf(other.header.Address) <= last
	})
}

// dropStruck leaves out a line whose first entry is struck, and any other struck cell.
func (r *scanner) dropStruck(t *table) {
	var kept [][]xlsx.Cell
	warnings := 0
	for _, line := range t.lines {
		if !slices.ContainsFunc(line, func(c xlsx.Cell) bool { return c.Struck }) {
			kept = append(kept, line)
			continue
		}
		columns := t.filled(line)
		if k := slices.IndexFunc(columns, func(c *column) bool {
			return t.cell(line, c.header.Address).Struck
		}); k >= 0 {
			struck := t.cell(line, columns[k].header.Address)
			warnings++
			if warnings <= mostUnknown && k == 0 {
				r.Add(struckLine, t.at(struck.Address))
			} else if warnings <= mostUnknown {
				r.warnOfStruck(t.at(struck.Address), Shown(&struck))
			}
			if k == 0 {
				t.ledger.enterAll(line)
				continue
			}
			line = slices.DeleteFunc(slices.Clone(line), func(c xlsx.Cell) bool { return c.Struck })
		}
		kept = append(kept, line)
	}
	t.lines = kept
}

// warnOfHiddenSheet names the sheet in view that may have been meant instead.
func (r *scanner) warnOfHiddenSheet(s *inputSheet) {
	if s == nil || !s.hidden {
		return
	}
	for _, other := range r.book.Sheets {
		if !other.Hidden && strings.Contains(string(keyOf(other.Name)), string(keyOf(s.Name))) &&
			!strings.HasPrefix(other.Name, "Audit") {
			r.Add(hiddenSheetWithTwin, finding.Location{Sheet: s.Name}, say.Quoted("name", other.Name))
			return
		}
	}
	r.Add(hiddenSheet, finding.Location{Sheet: s.Name})
}
