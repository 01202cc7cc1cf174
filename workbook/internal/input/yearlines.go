package input

import (
	"math"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// yearLine is a line of the table and its year.
type yearLine struct {
	year  int
	cell  xlsx.Cell
	cells []xlsx.Cell
}

// yearLines passes over titles, totals and years with nothing beside them.
func (r *reader) yearLines(t *scan.Table) []*yearLine {
	var lines []*yearLine
	years, calendar := t.Column(scan.YearColumn), false
	for _, cells := range t.Lines {
		c := t.CellOf(cells, years.Header.Address)
		figures := slices.DeleteFunc(t.Filled(cells),
			func(c *scan.Column) bool { return c.Position == scan.YearColumn })
		year, asCalendar, fault := r.Year(&c)
		switch {
		case len(figures) == 0:
			if fault.IsZero() && year >= 1 && year <= valuation.MaxYears {
				r.noteEmptyYear(year, t.Where(c.Address))
				if benefits := t.Column(scan.BenefitsColumn); benefits != nil {
					r.unfilled = append(r.unfilled, unfilledYear{year,
						t.Where(t.CellOf(cells, benefits.Header.Address).Address)})
				}
			} else if !meaning.IsBlank(&c) && meaning.HoldsFigure(&c) &&
				(!fault.IsZero() || (!asCalendar && year > 2*valuation.MaxYears)) &&
				!c.Formula {
				r.Add(scan.CellsNotRead, t.Where(c.Address), say.Text("cells", c.String()))
			}
		case fault.IsZero():
			lines, calendar = append(lines, &yearLine{year, c, cells}), calendar || asCalendar
		case slices.ContainsFunc(cells, func(c xlsx.Cell) bool { return scan.IsTotal(c.Text) }):
			r.reviewTotal(t, lines, cells)
		case meaning.OnlyWords(cells):
		case meaning.IsBlank(&c) && r.sumsUp(t, lines, cells):
			r.Add(totalSkipped, t.Where(c.Address))
		case meaning.IsBlank(&c):
			r.Add(noYear, t.Where(c.Address))
		default:
			r.Describe(t.Where(c.Address), meaning.YearLabel, &c, fault)
		}
	}
	if end := r.Case.Scheme.ValuationDate; calendar && !end.IsZero() && end.YearDay() > 1 &&
		end.AddDate(0, 0, 1).YearDay() > 1 {
		r.Add(calendarYears, t.Where(years.Header.Address), say.Anniversary("end", end))
	}
	return lines
}

func (r *reader) noteEmptyYear(year int, at finding.Location) {
	if r.emptyYears == nil {
		r.emptyYears = map[int]finding.Location{}
	}
	r.emptyYears[year] = at
}

// reviewTotal says nothing of a total that adds up. One with further words may stand for the later years.
func (r *reader) reviewTotal(t *scan.Table, above []*yearLine, cells []xlsx.Cell) {
	label := t.CellOf(cells, t.Column(scan.YearColumn).Header.Address)
	switch {
	case r.sumsUp(t, above, cells):
	case len(lexicon.Words(label.Text)) > 1:
		r.Add(doubtfulTotal, t.Where(label.Address), say.Quoted("text", label.Text))
	default:
		r.Add(totalNotSum, t.Where(cells[0].Address))
	}
}

func (r *reader) sumsUp(t *scan.Table, above []*yearLine, cells []xlsx.Cell) bool {
	benefits := t.Column(scan.BenefitsColumn)
	if benefits == nil || len(above) < 2 {
		return false
	}
	figure := func(cells []xlsx.Cell) float64 {
		x, _ := meaning.FigureIn(new(t.CellOf(cells, benefits.Header.Address)), r.Marks.All())
		return x
	}
	total := 0.0
	for _, line := range above {
		total += figure(line.cells)
	}
	return total != 0 && math.Abs(figure(cells)/total-1) < 1e-4
}

// placeYears puts the lines in order, year 1 first. A year with no line is nil.
func (r *reader) placeYears(t *scan.Table, lines []*yearLine) []*yearLine {
	start, offset := r.Case.Scheme.ValuationDate, 0
	if start.IsZero() && len(lines) > 0 { // that is already an error; go on, to find the others
		offset = slices.MinFunc(lines, func(a, b *yearLine) int { return a.year - b.year }).year - 1
	}
	var placed []*yearLine
	tooLong, uncalculated := false, false
	for _, line := range lines {
		year, at := line.year-offset, t.Where(line.cell.Address)
		switch {
		case (year < 1 || year > valuation.MaxYears) && allZero(t, line.cells):
			if line.cell.Formula && line.cell.Number == 0 && len(placed) > 0 && !r.Book.Stale && !uncalculated {
				uncalculated = true
				r.WarnOfStale(at, meaning.YearLabel)
			}
		case year < 1:
			r.Describe(at, meaning.YearLabel, &line.cell, yearTooEarly.With(say.ISODate("start", start)))
		case year > valuation.MaxYears:
			if !tooLong {
				r.Describe(at, meaning.YearLabel, &line.cell, yearTooLate.With(say.Count("limit", valuation.MaxYears)))
			}
			tooLong = true
		case year <= len(placed) && placed[year-1] != nil:
			r.Describe(at, meaning.YearLabel, &line.cell,
				yearTwice.With(say.Text("cell", placed[year-1].cell.String())))
		default:
			placed = append(placed, make([]*yearLine, max(0, year-len(placed)))...)
			placed[year-1] = line
		}
	}
	return placed
}

func allZero(t *scan.Table, cells []xlsx.Cell) bool {
	return !slices.ContainsFunc(t.Filled(cells), func(c *scan.Column) bool {
		figure := t.CellOf(cells, c.Header.Address)
		return c.Position != scan.YearColumn && (figure.Kind != xlsx.Number || figure.Number != 0)
	})
}
