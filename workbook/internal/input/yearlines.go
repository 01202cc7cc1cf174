package input

import (
	"math"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// yearLine is a line of the table and its year.
type yearLine struct {
	year  int
	cell  xlsx.Cell
	cells []xlsx.Cell
}

// yearLines passes over titles, totals and years with nothing beside them.
func (r *reader) yearLines(t *table) []*yearLine {
	var lines []*yearLine
	years, calendar := t.column(yearColumn), false
	for _, cells := range t.lines {
		c := t.cell(cells, years.header.Address)
		figures := slices.DeleteFunc(t.filled(cells), func(c *column) bool { return c.position == yearColumn })
		year, asCalendar, fault := r.year(&c)
		switch {
		case len(figures) == 0:
			if fault.IsZero() && year >= 1 && year <= valuation.MaxYears {
				r.noteEmptyYear(year, t.at(c.Address))
			} else if !isBlank(&c) && holdsFigure(&c) &&
				(!fault.IsZero() || (!asCalendar && year > 2*valuation.MaxYears)) &&
				!c.Formula {
				r.Add(cellsNotRead, t.at(c.Address), say.Text("cells", c.String()))
			}
		case fault.IsZero():
			lines, calendar = append(lines, &yearLine{year, c, cells}), calendar || asCalendar
		case slices.ContainsFunc(cells, func(c xlsx.Cell) bool { return isTotal(c.Text) }):
			r.reviewTotal(t, lines, cells)
		case onlyWords(cells):
		case isBlank(&c) && r.sumsUp(t, lines, cells):
			r.Add(totalSkipped, t.at(c.Address))
		case isBlank(&c):
			r.Add(noYear, t.at(c.Address))
		default:
			r.describe(t.at(c.Address), yearLabel, &c, fault)
		}
	}
	if end := r.Case.Scheme.ValuationDate; calendar && !end.IsZero() && end.YearDay() > 1 &&
		end.AddDate(0, 0, 1).YearDay() > 1 {
		r.Add(calendarYears, t.at(years.header.Address), say.Anniversary("end", end))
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
func (r *reader) reviewTotal(t *table, above []*yearLine, cells []xlsx.Cell) {
	label := t.cell(cells, t.column(yearColumn).header.Address)
	switch {
	case r.sumsUp(t, above, cells):
	case len(unitWords(label.Text)) > 1:
		r.Add(doubtfulTotal, t.at(label.Address), say.Quoted("text", label.Text))
	default:
		r.Add(totalNotSum, t.at(cells[0].Address))
	}
}

func (r *reader) sumsUp(t *table, above []*yearLine, cells []xlsx.Cell) bool {
	benefits := t.column(benefitsColumn)
	if benefits == nil || len(above) < 2 {
		return false
	}
	figure := func(cells []xlsx.Cell) float64 {
		x, _ := figureIn(new(t.cell(cells, benefits.header.Address)), r.marks.all())
		return x
	}
	total := 0.0
	for _, line := range above {
		total += figure(line.cells)
	}
	return total != 0 && math.Abs(figure(cells)/total-1) < 1e-4
}

// placeYears puts the lines in order, year 1 first. A year with no line is nil.
func (r *reader) placeYears(t *table, lines []*yearLine) []*yearLine {
	start, offset := r.Case.Scheme.ValuationDate, 0
	if start.IsZero() && len(lines) > 0 { // that is already an error; go on, to find the others
		offset = slices.MinFunc(lines, func(a, b *yearLine) int { return a.year - b.year }).year - 1
	}
	var placed []*yearLine
	tooLong, uncalculated := false, false
	for _, line := range lines {
		year, at := line.year-offset, t.at(line.cell.Address)
		switch {
		case (year < 1 || year > valuation.MaxYears) && allZero(t, line.cells):
			if line.cell.Formula && line.cell.Number == 0 && len(placed) > 0 && !r.book.Stale && !uncalculated {
				uncalculated = true
				r.warnOfStale(at, yearLabel)
			}
		case year < 1:
			r.describe(at, yearLabel, &line.cell, yearTooEarly.With(say.ISODate("start", start)))
		case year > valuation.MaxYears:
			if !tooLong {
				r.describe(at, yearLabel, &line.cell, yearTooLate.With(say.Count("limit", valuation.MaxYears)))
			}
			tooLong = true
		case year <= len(placed) && placed[year-1] != nil:
			r.describe(at, yearLabel, &line.cell, yearTwice.With(say.Text("cell", placed[year-1].cell.String())))
		default:
			placed = append(placed, make([]*yearLine, max(0, year-len(placed)))...)
			placed[year-1] = line
		}
	}
	return placed
}

func allZero(t *table, cells []xlsx.Cell) bool {
	return !slices.ContainsFunc(t.filled(cells), func(c *column) bool {
		figure := t.cell(cells, c.header.Address)
		return c.position != yearColumn && (figure.Kind != xlsx.Number || figure.Number != 0)
	})
}
