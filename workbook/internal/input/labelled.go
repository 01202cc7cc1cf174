package input

import (
	"slices"
	"strconv"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

const formatLabel = -1

var inputLabels = labelsOf(templates.Inputs(new(valuation.Case))).add(formatLabel, templates.FormatLabel)

// labelled is a label that was found, and the cell beside it.
type labelled struct {
	entry
	position int
	label    xlsx.Address
	hidden   bool
	// stored is the cell as a formula finds it.
	stored xlsx.Cell
}

// mostUnknown stops a sheet of the user's own from burying the other findings.
const mostUnknown = 25

// labelSearches are those of the Inputs and Options sheets.
type labelSearches []*labelSearch

func (r *reader) findAllLabels(sheets *inputSheets) (all labelSearches) {
	for _, s := range []*inputSheet{sheets.inputs, sheets.options} {
		if s != nil {
			all = append(all, r.findLabels(s))
		}
	}
	return all
}

func (all labelSearches) found() (found []labelled) {
	for _, search := range all {
		found = append(found, search.found...)
	}
	return found
}

func (r *reader) closeLabels(all labelSearches) {
	for _, search := range all {
		r.closeLedger(search.inputSheet, search.judgeBesideLabels())
	}
}

func (r *reader) findLabels(s *inputSheet) *labelSearch {
	search := &labelSearch{reader: r, inputSheet: s}
	for _, row := range s.Rows() {
		if !search.takeHeader(row) {
			search.row(row)
		}
	}
	r.warnOfUnknown(s, search.unknown)
	if slices.ContainsFunc(search.found, func(l labelled) bool { return !isBlank(&l.cell) }) {
		r.warnOfHiddenSheet(s)
	}
	r.Watched.labels(s, search.found)
	return search
}

// labelSearch goes through one sheet, row by row.
type labelSearch struct {
	*reader
	*inputSheet
	found   []labelled
	unknown []xlsx.Cell
	// columns is what the latest row of headings says.
	columns        valueColumns
	warnedOfColumn bool
}

func (s *labelSearch) row(row []xlsx.Cell) {
	taken, matched := 0, false
	for n := range row {
		c := &row[n]
		if c.Kind != xlsx.Text || c.Column <= taken {
			continue
		}
		beside := s.Beside(c.Address)
		if matched && beside.Kind == xlsx.Blank && len(c.Text) > longestBareLabel {
			continue // a line of help
		}
		position, stated, known := findInputLabel(c.Text)
		switch {
		case known && position == formatLabel:
			s.checkFormat(s.inputSheet, &beside)
		case known:
			beside = s.take(labelled{entry: entry{sheet: s.Name, unit: stated}, position: position,
				label: c.Address}, row[n:])
		case s.looksLikeInput(c, &beside, matched):
			s.unknown = append(s.unknown, *c)
		default:
			s.noteRemark(s.inputSheet, c)
			continue
		}
		matched = true
		for k := n; k < len(row) && row[k].Column <= beside.Column; k++ {
			s.ledger.enter(row[k].Address)
		}
		if known {
			taken = beside.Column
		}
	}
}

// take finds the value of the label that starts the cells, and returns the last cell used.
func (s *labelSearch) take(l labelled, cells []xlsx.Cell) (last xlsx.Cell) {
	in, text := &s.Inputs[l.position], cells[0].Text
	if cells[0].Struck {
		if beside := s.Beside(l.label); !isBlank(&beside) {
			s.warnOfStruck(s.at(l.label), text)
		}
		return s.Beside(l.label)
	}
	if last, taken := s.takeYears(l); taken {
		return last
	}
	l.cell = s.valueBeside(&l)
	if in.Kind == templates.Amount && l.cell.Column == s.columns.value.Column {
		above := unitOf(s.columns.value.Text)
		l.unit = l.unit.or(unit{scale: above.scale, currency: above.currency})
	}
	if in.Kind.Numeric() {
		s.takeUnitBeside(&l)
		s.warnOfFurtherFigures(in.Label, &l.cell)
		if !isBlank(&l.cell) {
			s.warnOfQualifier(s.at(l.label), text, in.Label)
		}
	}
	s.keep(l)
	return l.cell
}

func (s *labelSearch) keep(l labelled) {
	in := &s.Inputs[l.position]
	l.unit, l.hidden, l.stored = l.unit.or(s.unit), s.Hidden(&l.cell), s.whole.At(l.cell.Address)
	s.found = append(s.found, l)
	if in.Kind.Numeric() {
		s.observe(in, &l.cell)
	}
	s.reviewEntry(s.inputSheet, in.Label, &l.cell)
}

// looksLikeInput holds for unknown text with a value beside it. To the right of
// another label stand units and help, so there it takes a number and a near miss.
func (r *reader) looksLikeInput(c, beside *xlsx.Cell, afterLabel bool) bool {
	if (afterLabel && beside.Kind != xlsx.Number) || isBlank(beside) || keyOf(c.Text) == "" {
		return false
	}
	if afterLabel {
		_, slip := nearest(c.Text, r.Inputs)
		return slip
	}
	_, _, heading := inputLabels.find(beside.Text)
	return !heading
}

func (r *reader) warnOfUnknown(s *inputSheet, unknown []xlsx.Cell) {
	for n, c := range unknown {
		if n == mostUnknown {
			r.add(moreUnknown, s.at(c.Address), strconv.Itoa(len(unknown)-n))
			return
		}
		label, _ := nearest(c.Text, r.Inputs)
		r.add(unknownLabel, s.at(c.Address), quote(c.Text), quote(label))
	}
}

func (r *reader) checkFormat(s *inputSheet, c *xlsx.Cell) {
	if format, err := strconv.Atoi(tidy(Shown(c))); err == nil && format > templates.Format {
		r.reported[valuation.Place{Input: templates.FormatLabel}] = true
		r.Findings = nil
		r.add(newerFormat, s.at(c.Address), strconv.Itoa(format), strconv.Itoa(templates.Format))
	}
}

// readLabelled goes in the table's order, so Currency and Units are known before any amount.
func (r *reader) readLabelled(found []labelled, settings []Setting) {
	for k := range r.Inputs {
		in, source := &r.Inputs[k], &r.Sources[k]
		var setting *Setting
		for n := range settings {
			if settings[n].position == k {
				setting = &settings[n]
			}
		}
		reported := len(r.Findings)
		v, o := r.agreedValue(k, found)
		if typed, was := v, o; setting != nil {
			r.Findings, source.Flag = r.Findings[:reported], setting.flag // the cell plays no part
			v, o = r.settingValue(in, setting)
			if in.Key == valuation.InDiscountRate && was == given && typed != v &&
				r.Case.Liabilities.TechnicalProvisions != nil {
				r.add(provisionsNotMoved, Location{source.Sheet, source.Cell.Address})
			}
			if (in.Key == valuation.InUnits || in.Kind == templates.Currency) && was == given && typed != v {
				r.add(notConverted, Location{source.Sheet, source.Cell.Address}, in.Label, typed.Text)
			}
		} else if in.Key == valuation.InUnits && o == given {
			r.checkUnit(in.Label, Location{source.Sheet, source.Cell.Address},
				unit{currency: unitOf(source.Cell.Text).currency}, "", false)
		}
		r.store(in, valuation.Place{}, v, o)
		if o == blank && in.Required {
			r.refuse(valuation.Refusal{required.At(in.Key.Place(), in.Label)})
		}
	}
}

// agreedValue reads every cell beside the input's label; those with values must agree.
func (r *reader) agreedValue(position int, found []labelled) (agreed templates.Value, result outcome) {
	in, source := &r.Inputs[position], &r.Sources[position]
	for n := range found {
		e := &found[n]
		if e.position != position {
			continue
		}
		if !r.unwatched {
			r.Watched.Entries = append(r.Watched.Entries, WatchedEntry{in.Label, e.sheet, e.stored})
		}
		if e.hidden && !isBlank(&e.cell) && slices.ContainsFunc(found, func(l labelled) bool {
			return l.position == position && !l.hidden && !isBlank(&l.cell)
		}) {
			r.Findings = slices.DeleteFunc(r.Findings, func(f Finding) bool { return f.Location == e.location() })
			r.warnOfHiddenTwin(e.location(), in.Label)
			continue
		}
		v, o := r.checked(in, &e.entry)
		if o != blank && in.Kind == templates.Amount {
			r.checkUnit(in.Label, Location{e.sheet, e.label}, e.unit, r.unitsOf(&e.entry), true)
		}
		switch {
		case result == blank && (o != blank || source.Sheet == ""):
			*source, agreed, result = Source{Sheet: e.sheet, Cell: e.cell, Typed: o != blank}, v, o
		case result == given && o == given && v != agreed:
			r.add(twoValues, e.location(), in.Label, quote(in.Display(v)), quote(in.Display(agreed)),
				Location{source.Sheet, source.Cell.Address}.String())
		}
	}
	return agreed, result
}

type labelMatch struct {
	position int
	stated   unit
	known    bool
}

var labelMatches memo[labelMatch]

func findInputLabel(text string) (position int, stated unit, known bool) {
	if len(text) > longestLabel {
		return 0, unit{}, false
	}
	m := labelMatches.of(text, func(text string) (m labelMatch) {
		m.position, m.stated, m.known = inputLabels.find(text)
		return m
	})
	return m.position, m.stated, m.known
}
