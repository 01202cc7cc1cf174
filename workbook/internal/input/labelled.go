package input

import (
	"slices"
	"strconv"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

const formatLabel = -1

var inputLabels = labelsOf(inputs.All).add(formatLabel, templates.FormatLabel)

// labelled is a label that was found, and the cell beside it.
type labelled struct {
	entry
	position int
	labelAt  xlsx.Address
	hidden   bool
	// stored is the cell as a formula finds it.
	stored xlsx.Cell
}

// mostUnknown stops a sheet of the user's own from burying the other findings.
const mostUnknown = 25

// labelSearches are those of the Inputs and Options sheets.
type labelSearches []*labelSearch

func (r *scanner) findAllLabels(sheets *inputSheets) (all labelSearches) {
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

func (r *scanner) closeLabels(all labelSearches) {
	for _, search := range all {
		r.closeLedger(search.inputSheet, search.judgeBesideLabels())
	}
}

func (r *scanner) findLabels(s *inputSheet) *labelSearch {
	search := &labelSearch{scanner: r, inputSheet: s}
	for _, row := range s.Rows() {
		if !search.takeHeader(row) {
			search.row(row)
		}
	}
	r.warnOfUnknown(s, search.unknown)
	if slices.ContainsFunc(search.found, func(l labelled) bool { return !isBlank(&l.cell) }) {
		r.warnOfHiddenSheet(s)
	}
	if r.watched != nil {
		r.watched.labels(s, search.found)
	}
	return search
}

// labelSearch goes through one sheet, row by row.
type labelSearch struct {
	*scanner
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
				labelAt: c.Address}, row[n:])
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
	in, text := inputs.All[l.position], cells[0].Text
	if cells[0].Struck {
		if beside := s.Beside(l.labelAt); !isBlank(&beside) {
			s.warnOfStruck(s.at(l.labelAt), text)
		}
		return s.Beside(l.labelAt)
	}
	if last, taken := s.takeYears(l); taken {
		return last
	}
	l.cell = s.valueBeside(&l)
	if in.Kind == valuation.AmountKind && l.cell.Column == s.columns.value.Column {
		above := unitOf(s.columns.value.Text)
		l.unit = l.unit.or(unit{scale: above.scale, currency: above.currency})
	}
	if in.Kind.Numeric() {
		s.takeUnitBeside(&l)
		s.warnOfFurtherFigures(in.Label, &l.cell)
		if !isBlank(&l.cell) {
			s.warnOfQualifier(s.at(l.labelAt), text, in.Label)
		}
	}
	s.keep(l)
	return l.cell
}

func (s *labelSearch) keep(l labelled) {
	in := inputs.All[l.position]
	l.unit, l.hidden, l.stored = l.unit.or(s.unit), s.Hidden(&l.cell), s.whole.At(l.cell.Address)
	s.found = append(s.found, l)
	if in.Kind.Numeric() {
		s.observe(in, &l.cell)
	}
	s.reviewEntry(s.inputSheet, in.Label, &l.cell)
}

// looksLikeInput holds for unknown text with a value beside it. To the right of
// another label stand units and help, so there it takes a number and a near miss.
func (r *scanner) looksLikeInput(c, beside *xlsx.Cell, afterLabel bool) bool {
	if (afterLabel && beside.Kind != xlsx.Number) || isBlank(beside) || keyOf(c.Text) == "" {
		return false
	}
	if afterLabel {
		_, slip := nearest(c.Text, inputs.All)
		return slip
	}
	_, _, heading := inputLabels.find(beside.Text)
	return !heading
}

func (r *scanner) warnOfUnknown(s *inputSheet, unknown []xlsx.Cell) {
	for n, c := range unknown {
		if n == mostUnknown {
			r.Add(moreUnknown, s.at(c.Address), say.Count("unknown", len(unknown)-n))
			return
		}
		label, _ := nearest(c.Text, inputs.All)
		r.Add(unknownLabel, s.at(c.Address), say.Quoted("text", c.Text), say.QuotedLabel("label", label))
	}
}

func (r *scanner) checkFormat(s *inputSheet, c *xlsx.Cell) {
	if format, err := strconv.Atoi(tidy(Shown(c))); err == nil && format > templates.Format {
		r.reported[valuation.Place{Input: templates.FormatLabel}] = true
		r.Findings = nil
		r.Add(newerFormat, s.at(c.Address), say.Count("format", format), say.Count("latest", templates.Format))
	}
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
