package scan

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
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
}

// After reports whether these accounts are for a year after the valuation date, as a budget would be.
func (y *yearHeading) After(date time.Time) bool { return y.year > date.Year() && !date.IsZero() }

// thisYear stands for the year of a column headed "Current year".
const thisYear = 1

var headingText = regexp.MustCompile(`^(?i:(?:fy|ye|gj|year|actuals?|audited) ?)?'?((?:19|20)?[0-9]{2})(?: ?[/-] ` +
	`?((?:20)?[0-9]{2}))?(?i:a| actuals?| restated)?$`)

// headingYear also reads a year-end date.
func (s *labelSearch) headingYear(c *xlsx.Cell) (year int, isYear bool) {
	if year, isYear = yearOfHeading(c); isYear || (c.Kind == xlsx.Number && c.Format != xlsx.Date) ||
		(c.Kind == xlsx.Text && !strings.ContainsAny(c.Text, "0123456789")) {
		return year, isYear
	}
	day, fault := s.ValuationDate(c)
	return day.Year(), fault.IsZero() && (c.Kind == xlsx.Number || !meaning.IsFigure(c))
}

// yearOfHeading reads 2025, FY25, 2024/25 or "Prior year", with any unit.
func yearOfHeading(c *xlsx.Cell) (year int, isYear bool) {
	if c.Kind == xlsx.Number && c.Format != xlsx.Date {
		return int(c.Number), c.Number == math.Trunc(c.Number) && c.Number >= 1980 && c.Number < 2090
	}
	if c.Kind == xlsx.Text && !strings.ContainsAny(c.Text, "0123456789") &&
		!strings.Contains(strings.ToLower(c.Text), "year") && meaning.KeyOf(c.Text) != "vorjahr" {
		return 0, false
	}
	outside, _ := meaning.SplitBrackets(meaning.Tidy(meaning.WithoutRaised(meaning.Shown(c))))
	words := strings.Fields(outside)
	for len(words) > 1 && meaning.IsUnitWord(words[len(words)-1]) && meaning.KeyOf(words[len(words)-1]) != "year" {
		words = words[:len(words)-1]
	}
	text := strings.Join(words, " ")
	switch meaning.KeyOf(text) {
	case "currentyear", "thisyear", "latestyear":
		return thisYear, true
	case "prioryear", "previousyear", "lastyear", "vorjahr":
		return thisYear - 1, true
	}
	if parts := headingText.FindStringSubmatch(text); parts != nil && len(text) > 2 {
		year, _ = strconv.Atoi(cmp.Or(parts[2], parts[1]))
		return 2000 + year%100, true
	}
	return 0, false
}

// areAccountingYears sorts the years, latest first. They must follow one another,
// or a line of figures could pass for them.
func areAccountingYears(years []yearHeading, withNotes bool) bool {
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
		s.keep(one)
	}
	return last, true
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
