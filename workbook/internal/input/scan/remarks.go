package scan

import (
	"cmp"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// remark is a title, heading or note that names a scale or a currency for the amounts.
type remark struct {
	at   finding.Location
	text string
	unit meaning.Unit
	// isTitle is true if it speaks for all of its sheet, and says outright what the figures are in.
	isTitle bool
	// ofFigure is true if it says that of the figure beside it.
	ofFigure bool
}

// statedCurrency stands with a scale beside an input's value, as in "GBP m".
type statedCurrency struct {
	at       finding.Location
	position int
	currency string
}

type statement struct {
	unit     meaning.Unit
	outright bool
}

var statements meaning.Memo[statement]

func statementIn(c *xlsx.Cell) statement {
	if c.Kind != xlsx.Text || len(c.Text) > meaning.LongestLabel {
		return statement{}
	}
	return statements.Of(c.Text, func(text string) (s statement) {
		s.unit, s.outright = meaning.StatedIn(text)
		return s
	})
}

// noteRemark looks for a scale in text that stands beside a label, and may be about that label alone.
func (r *Scanner) noteRemark(s *Sheet, c *xlsx.Cell) {
	stated := statementIn(c).unit
	stated.Currency = ""
	if stated != (meaning.Unit{}) {
		r.Remarks = append(r.Remarks, remark{at: s.Where(c.Address), text: c.Text, unit: stated})
	}
}

// NoteTitle looks at text that stands on its own, above the figures or among them.
func (r *Scanner) NoteTitle(s *Sheet, c *xlsx.Cell) {
	if len(r.Remarks) > 2*MostUnknown || c.Kind != xlsx.Text || len(c.Text) > meaning.LongestLabel {
		return
	}
	at := s.Where(c.Address)
	if said := statementIn(c); said.unit != (meaning.Unit{}) &&
		!slices.ContainsFunc(r.Remarks, func(other remark) bool { return other.at == at }) {
		r.Remarks = append(r.Remarks, remark{at: at, text: c.Text, unit: said.unit, isTitle: said.outright})
	}
	// A long text is help, which may speak of months for other reasons.
	if len(c.Text) <= meaning.LongestName && meaning.QualifierOf(c.Text).PartYear &&
		!slices.ContainsFunc(r.Findings, func(f finding.Located) bool { return f.Location == at }) {
		r.Add(titleOfPartYear, at, say.Quoted("text", c.Text))
	}
}

// NoteTitles takes the texts above a table, and the footnotes below it. An empty table has nothing to misread.
func (r *Scanner) NoteTitles(t *Table) {
	last := len(t.Lines)
	for last > 0 && len(t.Lines[last-1]) == 1 {
		last--
	}
	if last == 0 {
		return
	}
	for n := 0; n < len(t.Cells) && t.Cells[n].Row < t.Heading[0].Row; n++ {
		r.NoteTitle(t.Sheet, &t.Cells[n])
	}
	// A footnote may stand beside a line, under no heading.
	edge := t.FieldOf(t.Header[len(t.Header)-1].Address)
	for _, line := range t.Lines[:min(last, HeadRows)] {
		if c := &line[len(line)-1]; t.FieldOf(c.Address) > edge && statementIn(c).outright {
			r.noteRemark(t.Sheet, c)
		}
	}
	for _, line := range t.Lines[last:] {
		r.NoteTitle(t.Sheet, &line[0])
	}
}

// TitleUnit is what a sheet's titles say of its amounts, and the first title to say so. A scale or a currency is
// left out if they disagree on it.
func (r *Scanner) TitleUnit(sheet string) (agreed meaning.Unit, at finding.Location) {
	var scales, currencies []string
	for _, title := range r.Remarks {
		if !title.isTitle || title.at.Sheet != sheet {
			continue
		}
		agreed, at = agreed.Or(title.unit), cmp.Or(at, title.at)
		scales = append(scales, cmp.Or(string(title.unit.Scale), string(agreed.Scale)))
		currencies = append(currencies, cmp.Or(title.unit.Currency, agreed.Currency))
	}
	differs := func(all []string, one string) bool {
		return slices.ContainsFunc(all, func(other string) bool { return other != "" && other != one })
	}
	if differs(scales, string(agreed.Scale)) || r.Locale.IsOtherScale(agreed) {
		agreed.Scale, agreed.OtherScale = "", ""
	}
	if differs(currencies, agreed.Currency) {
		agreed.Currency = ""
	}
	return agreed, at
}

// TakeTitleUnit is TitleUnit for a reader that converts the sheet's amounts, and so needs no warning of it.
func (r *Scanner) TakeTitleUnit(sheet string) meaning.Unit {
	agreed, _ := r.TitleUnit(sheet)
	r.Remarks = slices.DeleteFunc(r.Remarks, func(title remark) bool {
		return title.at.Sheet == sheet && (!title.isTitle || agreed.Or(title.unit) == agreed)
	})
	return agreed
}

// ReviewRemarks only warns, since a remark may be about something else.
func (r *Scanner) ReviewRemarks() {
	units := r.Scheme.Units
	for _, said := range r.Remarks[:min(len(r.Remarks), MostUnknown)] {
		text := say.Quoted("text", said.text)
		switch {
		case r.Reported[valuation.InUnits.Place()]:
		case r.Locale.IsOtherScale(said.unit):
			r.Add(otherScaleRemarked, said.at, text, say.Choice("units", units))
		case said.unit.Scale != "" && said.unit.Scale != units:
			r.Add(scaleRemarked, said.at, text, say.Choice("scale", said.unit.Scale), say.Choice("units", units))
		}
		if (said.isTitle || said.ofFigure) && !said.unit.Suits(r.Scheme.Currency) &&
			!r.Reported[valuation.InCurrency.Place()] {
			r.Add(currencyRemarked, said.at, text, say.Text("stated", said.unit.Currency),
				say.Text("currency", r.Scheme.Currency))
		}
	}
	for _, s := range r.currencies {
		r.CheckUnit(meaning.LabelOf(schema.Inputs[s.position]), s.at, meaning.Unit{Currency: s.currency}, units, false)
	}
	r.reviewNamedYears()
}
