package scan

import (
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// valueColumns is what a row of headings says about the cells beside the labels below it.
type valueColumns struct {
	// value may state the amounts' unit.
	value xlsx.Cell
	// note and unit are column numbers, or 0.
	note, unit int
	// years has the latest first.
	years []yearHeading
}

// takeHeader reports whether the row heads the columns of values.
func (s *labelSearch) takeHeader(row []xlsx.Cell) bool {
	// The word Sponsor may be the corner of its accounts, but any other label has a value beside it.
	k, _, isLabel := FindInputLabel(row[0].Text)
	if isLabel && k != InputLabels.Of(valuation.InSponsorName) {
		return false
	}
	var found valueColumns
	for n := range row {
		c := &row[n]
		if len(c.Text) > meaning.LongestName || c.Struck {
			continue
		}
		switch marginOf(c.Text) {
		case ofValues:
			// Beside a mistyped label, "amount" is the unit of its value, and heads nothing.
			isUnit := c.Column == s.columns.unit || slices.ContainsFunc(row[min(1, n):n], s.isPlainFigure)
			if n > 0 && !isUnit && (found.value.Row == 0 || s.Hidden(&found.value)) {
				found.value = *c
			}
		case ofNotes:
			found.note = c.Column
		case ofUnits:
			found.unit = c.Column
		default:
		}
		if year := s.headingYear(c); year != 0 && !s.ColumnHidden(c.Column) {
			stated, _ := meaning.StatedIn(c.Text)
			found.years = append(found.years, yearHeading{year, s.Where(c.Address),
				stated.Or(meaning.Unit{Currency: meaning.UnitOf(c.Text).Currency}), c.Text})
		}
	}
	if !areAccountingYears(found.years, found.note != 0) {
		found.years = nil
	}
	if (found.value.Row == 0 || isLabel) && found.years == nil {
		return false
	}
	for n := range row {
		if row[n].Address != found.value.Address {
			s.noteRemark(s.Sheet, &row[n])
		}
		if !s.isPlainFigure(row[n]) {
			s.Ledger.Enter(row[n].Address)
		}
	}
	s.columns = found
	return true
}

// isPlainFigure holds for a figure that could head no column, as a year or a date could.
func (s *labelSearch) isPlainFigure(c xlsx.Cell) bool {
	return meaning.IsFigure(&c) && s.headingYear(&c) == 0 && c.Format != xlsx.Date
}

// valueBeside is the cell to the right of a label. It looks past a note's number,
// a unit, a hidden column and a struck figure, if a value follows them.
func (s *labelSearch) valueBeside(l *Labelled) xlsx.Cell {
	in, c := schema.Inputs[l.Position], s.Beside(l.LabelAt)
	for range 2 * MostUnknown {
		next := s.Beside(c.Address)
		switch {
		case c.Column == s.columns.note && c.Column < s.columns.value.Column:
		case in.Kind.Numeric() && meaning.IsUnitCell(&c) && meaning.IsFigure(&next):
			l.Unit, l.UnitBeside = l.Unit.Or(meaning.UnitOf(c.Text)), true
		case s.ColumnHidden(c.Column) && !s.ColumnHidden(l.LabelAt.Column) && s.figuresInViewBeyond(c.Column):
			if !meaning.IsBlank(&c) && !s.warnedOfColumn {
				s.warnedOfColumn = true
				s.Add(hiddenColumn, s.Where(c.Address))
			}
		case c.Struck && !meaning.IsBlank(&c):
			s.warnOfStruck(s.Where(c.Address), meaning.Shown(&c))
			if !meaning.IsFigure(&next) {

				return xlsx.Cell{Address: c.Address}
			}
		default:
			s.warnOfMerged(in.Label, &c)
			return c
		}
		c = next
	}
	return c
}

// figuresInViewBeyond looks at the first column in view after a hidden one.
func (s *labelSearch) figuresInViewBeyond(column int) bool {
	for s.ColumnHidden(column) {
		column++
	}
	return slices.ContainsFunc(s.Cells, func(c xlsx.Cell) bool { return c.Column == column && meaning.IsFigure(&c) })
}

// warnOfMerged catches a blank that a person sees filled, by a value merged down from above.
func (s *labelSearch) warnOfMerged(label string, c *xlsx.Cell) {
	if c.Kind != xlsx.Blank {
		return
	}
	s.mergedDown = slices.DeleteFunc(s.mergedDown, func(l Labelled) bool { return s.End(l.Cell.Address).Row < c.Row })
	for _, above := range s.mergedDown {
		if above.Cell.Column == c.Column && above.Cell.Row < c.Row {
			s.Add(mergedDown, s.Where(above.Cell.Address), say.Label("label", label))
			return
		}
	}
}

// takeUnitBeside reads a unit that follows the value. The template's own Unit column only says how to type,
// and stands further off, but a user may type over it.
func (s *labelSearch) takeUnitBeside(l *Labelled) {
	if meaning.IsBlank(&l.Cell) {
		return
	}
	next, inColumn := s.Beside(l.Cell.Address), s.At(xlsx.Address{Row: l.Cell.Row, Column: s.columns.unit})
	heading := s.At(xlsx.Address{Row: s.columns.value.Row, Column: next.Column})
	switch {
	case s.columns.unit <= next.Column:
		s.takeUnit(l, &next)
	case meaning.EnglishKey(say.OfLabel, heading.Text) != "needed":
		s.takeUnit(l, &inColumn)
	default:
		s.takeUnit(l, &next)
		if schema.Inputs[l.Position].Kind == valuation.AmountKind {
			s.takeUnit(l, &inColumn)
		}
	}
}

func (s *labelSearch) takeUnit(l *Labelled, c *xlsx.Cell) {
	const longest, shortRemark = 80, 40
	if c.Kind != xlsx.Text || len(c.Text) > longest || (meaning.KeyOf(c.Text) != "" && isMarker(c)) {
		return
	}
	in := schema.Inputs[l.Position]
	if side := meaning.SideOf(c.Text); side != 0 && meta.Get(in).Side != 0 {
		l.Side = side
		return
	}
	if !meaning.IsUnitCell(c) {
		said := meaning.QualifierOf(c.Text)
		if len(c.Text) > shortRemark { // it may speak of months or a budget for other reasons
			said = meaning.Qualifier{Negative: said.Negative}
		}
		said.Negative = said.Negative && !meaning.IsBlank(c)
		said.Year = 0 // a date there may be when the figure was checked
		if _, _, isLabel := FindInputLabel(c.Text); !isLabel {
			s.reviewWords(qualified{in, c.Text, s.Where(c.Address), &l.Cell}, said, remarkIgnored)
			s.noteCurrency(in, c)
		}
		return
	}
	stated := meaning.UnitOf(c.Text)
	if stated.Scale == "" {
		l.Unit, l.UnitBeside = l.Unit.Or(stated), l.Unit.Per == 0
		return
	}
	// A scale is a remark, which is held to Units with the others. Here even a letter is one.
	l.Beside = stated.OfMoney()
	if statementIn(c).unit.Scale == "" {
		s.Remarks = append(s.Remarks,
			remark{at: s.Where(c.Address), text: c.Text, unit: meaning.Unit{Scale: stated.Scale}})
	}
	if stated.Currency != "" {
		s.currencies = append(s.currencies, statedCurrency{s.Where(c.Address), l.Position, stated.Currency})
	}
}

// noteCurrency looks for a currency that a remark beside an amount says the figure is in.
func (s *labelSearch) noteCurrency(in *valuation.Input, c *xlsx.Cell) {
	if said := statementIn(c); in.Kind == valuation.AmountKind && said.outright && said.unit.Currency != "" {
		s.Remarks = append(s.Remarks, remark{at: s.Where(c.Address), text: c.Text,
			unit: meaning.Unit{Currency: said.unit.Currency}, ofFigure: true})
	}
}

// warnOfFurtherFigures catches a value one cell too far right, and several figures for one label.
func (s *labelSearch) warnOfFurtherFigures(label string, value *xlsx.Cell) {
	further := s.Beside(value.Address)
	if further.Kind == xlsx.Blank && value.Kind != xlsx.Blank { // accounts leave a column between the years
		further = s.Beside(further.Address)
		if further.Kind != xlsx.Number {
			return
		}
	}
	switch {
	case !meaning.IsFigure(&further) || further.Struck || s.Hidden(&further) || further.Column == s.columns.note:
		return
	case value.Kind == xlsx.Blank:
		s.Add(valueDisplaced, s.Where(value.Address), say.Label("label", label), say.Text("address", further.String()))
	default:
		s.Add(severalFigures, s.Where(value.Address), say.Label("label", label), say.Text("address", further.String()))
	}
	s.Ledger.Enter(further.Address)
}
