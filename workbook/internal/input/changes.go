package input

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Changes are the cells to type so that the workbook gives another case, with further scenarios. The case may
// differ in its labelled inputs and its benefits. A default is typed out if its label is shown. It is false if some
// change has no plain place to go.
func (r *Return) Changes(book *xlsx.Book, to *valuation.Case, more []whatif.Scenario,
	shown []string) (cells []graft.Typed,
	found bool) {
	w := &retyper{Printer: say.In(r.Case.Scheme.Language), book: book}
	free := r.nextFree
	for k, in := range schema.Inputs {
		was, had := in.Get(r.Case.Holder())
		now, has := in.Get(to.Holder())
		at := finding.At(r.Sources[k].Sheet, r.Sources[k].Cell.Address)
		// Such an input's default says something that a blank does not.
		cleared := schema.TellsTyped(in) && r.Typed(in) && !schema.DiffersFromDefault(in, to.Holder())
		switch {
		case was == now && had == has && !cleared && (r.Typed(in) || in.Usual || !slices.Contains(shown, in.Label)):
			continue
		case at.Sheet == "": // the template was older than the input
			w.text(free, w.Term(say.OfLabel, in.Label))
			at = free
			at.Column++
			free.Row++
		}
		if has && !cleared {
			w.value(at, in.Kind, now)
		} else {
			w.text(at, "")
		}
	}
	if !r.changeBenefits(w, to.CashFlows) || (len(more) > 0 && r.nextLine == nil) {
		return nil, false
	}
	w.scenarios(r.nextLine, more)
	return w.cells, true
}

// Formulas lists the inputs that are worked out in their cells: those that would be typed over, and the rest.
func (r *Return) Formulas(typed []graft.Typed) (lost, kept []finding.Location) {
	seen := map[finding.Location]bool{}
	note := func(sheet string, c *xlsx.Cell) {
		at := finding.At(sheet, c.Address)
		switch {
		case !c.Formula || seen[at]:
		case slices.ContainsFunc(typed, func(t graft.Typed) bool { return finding.At(t.Sheet, t.At) == at }):
			lost = append(lost, at)
		default:
			kept = append(kept, at)
		}
		seen[at] = true
	}
	for k := range r.Watched.Entries {
		note(r.Watched.Entries[k].Sheet, &r.Watched.Entries[k].Cell)
	}
	for _, block := range r.Watched.Blocks {
		for _, c := range slices.Concat(block.Strips...) {
			note(block.Sheet, &c)
		}
	}
	return lost, kept
}

type unfilledYear struct {
	year     int
	benefits finding.Location
}

func (r *Return) changeBenefits(w *retyper, to []valuation.CashFlow) bool {
	benefit := func(flows []valuation.CashFlow, year int) float64 {
		if year > len(flows) {
			return 0
		}
		return flows[year-1].Benefits
	}
	for year := 1; year <= max(len(to), len(r.Case.CashFlows)); year++ {
		now, at := benefit(to, year), r.Where(valuation.InBenefits.ForYear(year))
		if k := slices.IndexFunc(r.unfilled, func(u unfilledYear) bool { return u.year == year }); k >= 0 {
			at = r.unfilled[k].benefits
		}
		if now == benefit(r.Case.CashFlows, year) {
			continue
		} else if at.Row == 0 {
			return false
		}
		if year > len(to) {
			w.text(at, "")
		} else {
			w.value(at, valuation.AmountKind, valuation.Entry{Number: now})
		}
	}
	return true
}

func nextLineOf(t *scan.Table) (next []finding.Location) {
	if t == nil || t.Across || len(t.Cells) == 0 {
		return nil
	}
	for _, position := range []int{nameColumn, inputColumn, changeColumn, valueColumn} {
		next = append(next, t.Where(xlsx.Address{Row: t.Cells[len(t.Cells)-1].Row + 1,
			Column: t.Column(position).Header.Column}))
	}
	return next
}

// retyper gathers cells, in the workbook's own language.
type retyper struct {
	*say.Printer
	book  *xlsx.Book
	cells []graft.Typed
}

func (w *retyper) text(at finding.Location, text string) {
	w.cells = append(w.cells, graft.Typed{Sheet: at.Sheet, At: at.Address, Text: text})
}

// value falls back on text where the cell's format would show a date or a percentage as a bare number.
func (w *retyper) value(at finding.Location, kind valuation.Kind, v valuation.Entry) {
	c := graft.Typed{Sheet: at.Sheet, At: at.Address, Text: schema.Display(kind, v)}
	switch kind {
	case valuation.DateKind:
		c.Number, c.Needs = new(w.book.Serial(v.Date)), xlsx.Date
	case valuation.PercentageKind:
		c.Number, c.Needs = &v.Number, xlsx.Percent
	case valuation.AmountKind, valuation.NumberKind:
		c.Number = &v.Number
	case valuation.ChoiceKind:
		c.Text = w.Term(say.OfChoice, v.Text)
	default:
	}
	w.cells = append(w.cells, c)
}

func (w *retyper) scenarios(first []finding.Location, all []whatif.Scenario) {
	row := 0
	at := func(column int) finding.Location {
		l := first[column]
		l.Row += row
		return l
	}
	for _, s := range all {
		w.text(at(nameColumn), s.Name)
		for k := range s.Lines {
			line := &s.Lines[k]
			w.text(at(inputColumn), w.Term(say.OfLabel, line.Label()))
			w.text(at(changeColumn), w.Term(say.OfChoice, string(line.Change)))
			w.value(at(valueColumn), line.Kind(), line.Value)
			row++
		}
	}
}
