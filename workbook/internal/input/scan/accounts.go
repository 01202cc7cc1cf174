package scan

import (
	"slices"
	"time"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// yearHeading heads one year's column of accounts.
type yearHeading struct {
	year int
	At   finding.Location
	unit meaning.Unit
	text string
}

// After reports whether these accounts are for a year after the valuation date, as a budget would be.
func (y *yearHeading) After(date time.Time) bool { return y.year > date.Year() && !date.IsZero() }

// headingYear also reads a cell that holds a year-end date. It is 0 for a cell that heads no year.
func (s *labelSearch) headingYear(c *xlsx.Cell) int {
	if c.Kind != xlsx.Number || c.Format != xlsx.Date {
		return meaning.AccountsYear(c)
	}
	if day, fault := s.ValuationDate(c); fault.IsZero() {
		return meaning.YearEnding(day)
	}
	return 0
}

// placeYears gives headings such as "Prior year" their place beside the others, which may be calendar years.
func placeYears(years []*int) {
	latest, hasPrior, hasLatest := meaning.ThisYear, false, false
	for _, year := range years {
		hasPrior = hasPrior || *year == meaning.PriorYear
		hasLatest = hasLatest || *year == meaning.ThisYear || *year > meaning.LastYear
		if *year > meaning.LastYear {
			latest = max(latest, *year)
		}
	}
	for _, year := range years {
		switch {
		case *year == meaning.LastYear && (hasPrior || !hasLatest):
			*year = latest
		case *year == meaning.LastYear:
			*year = latest - 1
		case *year < meaning.LastYear:
			*year += latest - meaning.ThisYear
		}
	}
}

// areAccountingYears sorts the years, latest first. They must follow one another,
// or a line of figures could pass for them.
func areAccountingYears(years []yearHeading, withNotes bool) bool {
	numbers := make([]*int, len(years))
	for k := range years {
		numbers[k] = &years[k].year
	}
	placeYears(numbers)
	slices.SortStableFunc(years, func(a, b yearHeading) int { return b.year - a.year })
	for k := 1; k < len(years); k++ {
		if years[k].year != years[k-1].year-1 {
			return false
		}
	}
	return len(years) > 1 || (len(years) == 1 && withNotes)
}

// takeYears reads a label's figure in the latest year's column, and the earlier EBITDAs.
func (s *labelSearch) takeYears(l Labelled) (last xlsx.Cell, taken bool) {
	in, years := schema.Inputs[l.Position], s.columns.years
	var cells []xlsx.Cell
	var filled []int
	for k, year := range years {
		cells = append(cells, s.At(xlsx.Address{Row: l.LabelAt.Row, Column: year.At.Column}))
		if cells[k].Column <= l.LabelAt.Column {
			return last, false // a label to the right of the accounts
		}
		if !meaning.IsBlank(&cells[k]) && (in.Kind == valuation.DateKind || in.Kind.Numeric() || k == 0) {
			filled = append(filled, k)
		}
		last.Column = max(last.Column, cells[k].Column)
	}
	accounts := in.Kind == valuation.AmountKind && in.Scope == valuation.OfSponsor
	// A line below the accounts with one value next to its label is no part of them.
	if len(filled) == 0 || (len(filled) == 1 && !accounts && cells[filled[0]].Address == s.Beside(l.LabelAt).Address) {
		return last, false
	}
	switch at := s.Where(cells[0].Address); {
	case filled[0] != 0 && len(filled) == 1 && cells[filled[0]].Address == s.Beside(l.LabelAt).Address:
		s.Add(earlierYearRead, s.Where(cells[filled[0]].Address), say.Label("label", in.Label))
		return last, false
	case filled[0] != 0:
		s.Add(latestYearBlank, at, say.Label("label", in.Label))
	case !accounts && len(filled) > 1:
		s.Add(latestOfSeveral, at, say.Label("label", in.Label))
	}
	s.latestAccounts = years[0]
	positions := []int{l.Position}
	if in == valuation.InEBITDA {
		positions = append(positions, InputLabels.Of(valuation.InEBITDAPrevious),
			InputLabels.Of(valuation.InEBITDATwoYears))
	}
	for k := range min(len(positions), len(years)) {
		one := l
		one.Position, one.Cell = positions[k], cells[k]
		one.Unit = l.Unit.Or(s.unitUnder(years[k], in))
		if one.Cell.Struck {
			s.warnOfStruck(one.Location(), meaning.Shown(&one.Cell))
			one.Cell = xlsx.Cell{Address: one.Cell.Address}
		}
		if !meaning.IsBlank(&one.Cell) && in.Kind.Numeric() {
			s.reviewHeading(years[k].At, years[k].text, schema.Inputs[one.Position])
		}
		s.keep(one)
	}
	return last, true
}

// reviewHeading warns of a column that is not for a whole year.
func (r *Scanner) reviewHeading(at finding.Location, text string, in *valuation.Input) {
	said := meaning.QualifierOf(text)
	said.Earlier, said.Year = false, 0 // the heading's year has been applied
	r.reviewWords(qualified{in: in, text: text, at: at}, said, remarkIgnored)
}

// unitUnder is the unit of amounts in a year's heading, or in the cell below it.
func (s *labelSearch) unitUnder(year yearHeading, in *valuation.Input) meaning.Unit {
	if in.Kind != valuation.AmountKind {
		return meaning.Unit{}
	}
	if below := s.At(xlsx.Address{Row: year.At.Row + 1, Column: year.At.Column}); meaning.IsUnitCell(&below) {
		return year.unit.Or(meaning.UnitOf(below.Text))
	}
	return year.unit
}

// ReviewAccountsYear says which column was read. One after the valuation date may be a budget.
func (r *Scanner) ReviewAccountsYear() {
	switch latest, date := r.latestAccounts, r.Scheme.ValuationDate; {
	case latest.At.Row == 0:
	case latest.After(date):
		r.Add(FutureAccounts, latest.At)
	default:
		r.Add(AccountsColumn, latest.At)
	}
}
