package scan

import (
	"slices"
	"strconv"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// FormatLabel is the position of the template's format number, which is no input.
const FormatLabel = -1

// InputLabels are all that may stand on the Inputs and Options sheets.
var InputLabels = meaning.LabelsOf(schema.Inputs).Add(FormatLabel, templates.FormatLabel)

// Labelled is a label that was found, and the cell beside it.
type Labelled struct {
	meaning.Field
	Position int
	LabelAt  xlsx.Address
	Hidden   bool
	// Beside is the scale that the next cell states. It is held to Units, as a remark is.
	Beside meaning.Unit
	// everyday is the label's text, if that is only an everyday name for the input.
	everyday string
	// Stored is the cell as a formula finds it.
	Stored xlsx.Cell
}

// MostUnknown stops a sheet of the user's own from burying the other findings.
const MostUnknown = 25

// LabelSearches are those of the Inputs and Options sheets.
type LabelSearches []*labelSearch

// FindAllLabels goes through the Inputs and Options sheets. It reads no value yet.
func (r *Scanner) FindAllLabels(sheets *Sheets) (all LabelSearches) {
	for _, s := range []*Sheet{sheets.Inputs, sheets.Options} {
		if s != nil {
			all = append(all, r.findLabels(s))
		}
	}
	r.settleEverydayNames(all)
	return all
}

// Found lists the labels of both sheets.
func (all LabelSearches) Found() (found []Labelled) {
	for _, search := range all {
		found = append(found, search.found...)
	}
	return found
}

// CloseLabels closes those sheets' ledgers, once their values have been read.
func (r *Scanner) CloseLabels(all LabelSearches) {
	for _, search := range all {
		r.warnOfValuesInLabels(search, all)
		r.CloseLedger(search.Sheet, search.judgeBesideLabels())
	}
}

func (r *Scanner) findLabels(s *Sheet) *labelSearch {
	search := &labelSearch{Scanner: r, Sheet: s}
	for _, row := range s.Rows() {
		if !search.takeHeader(row) {
			search.row(row)
		}
	}
	r.warnOfUnknown(s, search.unknown)
	if slices.ContainsFunc(search.found, func(l Labelled) bool { return !meaning.IsBlank(&l.Cell) }) {
		r.WarnOfHiddenSheet(s)
	}
	if r.Watcher != nil {
		r.Watcher.labels(s, search.found)
	}
	return search
}

// labelSearch goes through one sheet, row by row.
type labelSearch struct {
	*Scanner
	*Sheet
	found   []Labelled
	unknown []xlsx.Cell
	// mergedDown are the values found so far whose merged blocks may reach the row in hand.
	mergedDown []Labelled
	// captions are texts with no value beside them, which may hold one themselves.
	captions []xlsx.Cell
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
		if matched && beside.Kind == xlsx.Blank && len(c.Text) > meaning.LongestBareLabel {
			continue // a line of help
		}
		position, stated, known := FindInputLabel(c.Text)
		switch {
		case known && position == FormatLabel:
			s.checkFormat(s.Sheet, &beside)
		case known:
			beside = s.take(Labelled{Field: meaning.Field{Sheet: s.Name, Unit: stated}, Position: position,
				LabelAt: c.Address}, row[n:])
			if beside.Kind == xlsx.Blank {
				s.captions = append(s.captions, *c)
			}
		case c.Column == s.columns.unit && isMarker(c):
			continue
		case s.looksLikeInput(c, &beside, matched):
			s.unknown = append(s.unknown, *c)
		default:
			if matched || beside.Kind != xlsx.Blank {
				s.noteRemark(s.Sheet, c)
			} else {
				s.NoteTitle(s.Sheet, c)
			}
			if !matched && len(c.Text) <= meaning.LongestLabel {
				s.captions = append(s.captions, *c)
			}
			continue
		}
		matched = true
		for k := n; k < len(row) && row[k].Column <= beside.Column; k++ {
			s.Ledger.Enter(row[k].Address)
		}
		if known {
			taken = beside.Column
		}
	}
}

// take finds the value of the label that starts the cells, and returns the last cell used.
func (s *labelSearch) take(l Labelled, cells []xlsx.Cell) (last xlsx.Cell) {
	in, text := schema.Inputs[l.Position], cells[0].Text
	if cells[0].Struck {
		if beside := s.Beside(l.LabelAt); !meaning.IsBlank(&beside) {
			s.warnOfStruck(s.Where(l.LabelAt), text)
		}
		return s.Beside(l.LabelAt)
	}
	s.Locale.ObserveLabel(text)
	if !in.Kind.Numeric() && in != valuation.InUnits { // it may head a section, and speak for the amounts below
		s.noteRemark(s.Sheet, &cells[0])
	}
	if meaning.IsEveryday(text) {
		l.everyday = text
	}
	if last, taken := s.takeYears(l); taken {
		s.reviewBrackets(qualified{in, text, s.Where(l.LabelAt), nil})
		return last
	}
	l.Cell = s.valueBeside(&l)
	if in.Kind == valuation.AmountKind && l.Cell.Column == s.columns.value.Column {
		l.Unit = l.Unit.Or(meaning.UnitOf(s.columns.value.Text).OfMoney())
		if _, brackets := meaning.SplitBrackets(s.columns.value.Text); len(brackets) > 0 && !meaning.IsBlank(&l.Cell) {
			s.reviewHeading(s.Where(s.columns.value.Address), s.columns.value.Text, in)
		}
	}
	if in.Kind.Numeric() {
		s.takeUnitBeside(&l)
		s.warnOfFurtherFigures(in.Label, &l.Cell)
		if !meaning.IsBlank(&l.Cell) {
			s.reviewBrackets(qualified{in, text, s.Where(l.LabelAt), &l.Cell})
		}
	}
	s.keep(l)
	return l.Cell
}

func (s *labelSearch) keep(l Labelled) {
	in := schema.Inputs[l.Position]
	l.Unit, l.Hidden, l.Stored = l.Unit.Or(s.unit), s.Hidden(&l.Cell), s.Whole.At(l.Cell.Address)
	s.found = append(s.found, l)
	if s.End(l.Cell.Address).Row > l.Cell.Row && !meaning.IsBlank(&l.Cell) {
		s.mergedDown = append(s.mergedDown, l)
	}
	if in.Kind.Numeric() || in == valuation.InCountry {
		s.Observe(in, &l.Cell)
	}
	s.reviewEntry(s.Sheet, in.Label, &l.Cell)
}

// looksLikeInput holds for unknown text with a value beside it. To the right of
// another label stand units and help, so there it takes a number and a near miss.
func (r *Scanner) looksLikeInput(c, beside *xlsx.Cell, afterLabel bool) bool {
	if (afterLabel && beside.Kind != xlsx.Number) || meaning.IsBlank(beside) || meaning.KeyOf(c.Text) == "" ||
		meaning.IsUnitCell(c) {
		return false
	}
	if afterLabel {
		_, slip := meaning.Nearest(c.Text, schema.Inputs)
		return slip
	}
	_, _, heading := InputLabels.Find(beside.Text)
	return !heading
}

func (r *Scanner) warnOfUnknown(s *Sheet, unknown []xlsx.Cell) {
	for n, c := range unknown {
		if n == MostUnknown {
			r.Add(moreUnknown, s.Where(c.Address), say.Count("unknown", len(unknown)-n))
			return
		}
		label, _ := meaning.Nearest(c.Text, schema.Inputs)
		r.Add(unknownLabel, s.Where(c.Address), say.Quoted("text", c.Text), say.QuotedLabel("label", label))
	}
}

func (r *Scanner) checkFormat(s *Sheet, c *xlsx.Cell) {
	if format, err := strconv.Atoi(meaning.Tidy(meaning.Shown(c))); err == nil && format > templates.Format {
		r.Reported[valuation.Place{Input: templates.FormatLabel}] = true
		r.Findings = nil
		r.Add(newerFormat, s.Where(c.Address), say.Count("format", format), say.Count("latest", templates.Format))
	}
}

type labelMatch struct {
	position int
	stated   meaning.Unit
	known    bool
}

var labelMatches meaning.Memo[labelMatch]

// FindInputLabel is InputLabels.Find with a memory, since returns repeat their template's words.
func FindInputLabel(text string) (position int, stated meaning.Unit, known bool) {
	if len(text) > meaning.LongestLabel {
		return 0, meaning.Unit{}, false
	}
	m := labelMatches.Of(text, func(text string) (m labelMatch) {
		m.position, m.stated, m.known = InputLabels.Find(text)
		return m
	})
	return m.position, m.stated, m.known
}
