package page

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// table is a paste as rows of cells, with a header and years.
type table struct {
	rows [][]string
	// added is 1 if the header is ours, and turned is true if the paste ran across.
	added  int
	turned bool
	// numbered is true if the years are ours.
	numbered bool
	// blanks are the lines of a lone column that hold nothing.
	blanks []int
}

const mostPasted = 2 * valuation.MaxYears

// pastedTable splits what was pasted from a spreadsheet or a report. It gives no rows if there is a fault.
func pastedTable(text string) (t table, fault say.Message) {
	text = strings.TrimRight(strings.ReplaceAll(text, "\r", ""), " \n")
	if strings.TrimSpace(text) == "" {
		return t, fault
	}
	rows := cellsOf(strings.Split(text, "\n"))
	width := len(slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) }))
	if max(len(rows), width) > mostPasted {
		return t, pasteTooLong.With(say.Count("limit", valuation.MaxYears))
	}
	for k := range rows {
		rows[k] = append(rows[k], make([]string, width-len(rows[k]))...)
	}
	yearsAcross := len(rows) == 2 && width > 2 && countsYears(rows[0])
	if t.turned = yearsAcross || (len(rows) <= 2 && width > len(rows)+1); t.turned {
		rows = turned(rows)
	}
	headed := slices.ContainsFunc(rows[0], isHeading)
	body := rows
	if headed {
		body = rows[1:]
	}
	hasYears := len(rows[0]) > 1 && ((headed && isYearHeading(rows[0][0])) || countsYears(column(body, 0)))
	figures := len(rows[0])
	if hasYears {
		figures--
	}
	switch {
	case figures > 1 && !headed:
		return table{}, pasteHasColumns.With(say.Count("count", figures))
	case !headed:
		rows, t.added = slices.Insert(rows, 0, make([]string, len(rows[0]))), 1
	}
	if t.numbered = !hasYears; t.numbered {
		for year := range rows {
			if year > 0 && strings.TrimSpace(strings.Join(rows[year], "")) == "" {
				t.blanks = append(t.blanks, year+1-t.added)
			}
			rows[year] = slices.Insert(rows[year], 0, strconv.Itoa(year))
		}
	}
	rows[0][0] = "Year"
	if figures == 1 && !meaning.LabelsOf(schema.OfYear).Has(rows[0][1]) {
		// Whatever the one column is called, it is the benefits. Its heading may still state a unit or a period.
		outside, brackets := meaning.SplitBrackets(rows[0][1])
		rows[0][1] = valuation.InBenefits.Label + " (" + strings.Join(append(brackets, outside), ") (") + ")"
	}
	t.rows = rows
	return t, fault
}

// isHeading holds for words that are neither a year nor a figure, and for a unit such as £000.
func isHeading(cell string) bool {
	c := &xlsx.Cell{Kind: xlsx.Text, Text: cell}
	if _, isYear := yearIn(cell); isYear || meaning.IsBlank(c) {
		return false
	}
	return (meaning.IsUnitWord(cell) && meaning.UnitOf(cell).Scale != "") ||
		(strings.ContainsFunc(cell, unicode.IsLetter) && !meaning.HoldsFigure(c) && !unicode.IsDigit([]rune(cell)[0]))
}

// yearIn is a year's number or a calendar year, in any form that a sheet may have, or the year of a date.
func yearIn(cell string) (year int, found bool) {
	if year, found = meaning.YearNamed(meaning.Tidy(cell)); found {
		return year, true
	}
	year, err := strconv.Atoi(yearInADate.FindString(cell))
	return year, err == nil && isDate.MatchString(cell)
}

func isYearHeading(cell string) bool {
	return meaning.Labels{}.Add(0, "Year", "Years", "Year end", "Date").Has(cell)
}

func column(rows [][]string, k int) (cells []string) {
	for _, row := range rows {
		cells = append(cells, row[k])
	}
	return cells
}

func turned(rows [][]string) (all [][]string) {
	for k := range rows[0] {
		all = append(all, column(rows, k))
	}
	return all
}

var (
	yearThenRest = regexp.MustCompile(`^((?:\pL+ ?)?[0-9]{1,4}(?:/[0-9]{2,4})?|\pL[\pL ]*?)(?::? +|, *)(\S.*)$`)
	isDate       = regexp.MustCompile(`[0-9].*[-/. ].*[-/. ].*[0-9]|\pL.*[-/ ][0-9]{4}$`)
	yearInADate  = regexp.MustCompile(`(?:19|2[01])[0-9]{2}`)
)

// cellsOf parts lines at tabs or semicolons. A space or a comma parts them only after a run of years, since it
// may belong to a figure, as in 1 250.
func cellsOf(lines []string) (rows [][]string) {
	all := strings.Join(lines, "")
	for _, separator := range []string{"\t", ";"} {
		if strings.Contains(all, separator) {
			for _, line := range lines {
				rows = append(rows, strings.Split(line, separator))
			}
			return rows
		}
	}
	var starts []string
	for _, line := range lines {
		if parts := yearThenRest.FindStringSubmatch(strings.TrimSpace(line)); parts != nil {
			rows, starts = append(rows, parts[1:]), append(starts, parts[1])
		} else {
			rows = append(rows, []string{"", line})
		}
	}
	// No figure of its own starts with 0 and goes on in digits, as the end of 2 050 does.
	grouped := slices.ContainsFunc(rows, func(row []string) bool {
		return len(row[1]) > 1 && row[1][0] == '0' && meaning.IsDigits(row[1][1:2])
	})
	if !grouped && 2*len(starts) > len(lines) && countsYears(slices.DeleteFunc(starts, isHeading)) {
		return rows
	}
	rows = nil
	for _, line := range lines {
		rows = append(rows, []string{line})
	}
	return rows
}

// countsYears holds if the cells start at year 1 or a calendar year, and then rise: all the way, or mostly by one.
func countsYears(cells []string) bool {
	var years []int
	for _, cell := range cells {
		if year, found := yearIn(cell); found {
			years = append(years, year)
		}
	}
	if len(years) < 2 || 2*len(years) <= len(cells) || (years[0] > 2 && (years[0] < 1980 || years[0] > 2100)) {
		return false
	}
	byOne, rising := 0, true
	for k := 1; k < len(years); k++ {
		step := years[k] - years[k-1]
		rising = rising && step > 0 && step <= 10
		if step == 1 {
			byOne++
		}
	}
	return rising || 2*byOne >= len(years)
}
