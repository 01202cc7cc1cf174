package input

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// inputSheet is a sheet of inputs, and the unit that its name may state.
type inputSheet struct {
	*xlsx.Grid
	// whole is all of the sheet, as a formula finds it.
	whole  *xlsx.Grid
	unit   unit
	hidden bool
	// ledger is shared by all the parts that a sheet is cut into.
	ledger *ledger
	// shapes has each line of a CSV, and is nil for a worksheet.
	shapes map[int]lineShape
}

func (s *inputSheet) at(a xlsx.Address) finding.Location { return finding.At(s.Name, a) }

// inputSheets has nil for each sheet that the workbook lacks.
type inputSheets struct {
	inputs, options, cashFlows, sponsors, parameters *inputSheet
}

var usualRoom = xlsx.Room{Rows: xlsx.MaxRow, Cells: xlsx.MaxCells}

// sheetsNamed puts exact matches before those that carry something in brackets,
// such as the copy "Inputs (2)".
func (r *scanner) sheetsNamed(name string) []xlsx.Sheet {
	var exact, bracketed []xlsx.Sheet
	want := labels{keyOf(name): 0}
	for _, s := range r.book.Sheets {
		if keyOf(s.Name) == keyOf(name+"sponsorbook") && s.Worksheet {
			return []xlsx.Sheet{s} // named so because the user has a sheet of the plain name
		}
		if _, _, found := want.find(withoutTableName(s.Name)); !found || !s.Worksheet {
			continue
		}
		if keyOf(s.Name) == keyOf(name) {
			exact = append(exact, s)
		} else {
			bracketed = append(bracketed, s)
		}
	}
	return append(exact, bracketed...)
}

// tableName is what Numbers adds to a sheet's name when it exports each table as a worksheet.
var tableName = regexp.MustCompile(`(?i) - tab(?:le|elle|leau|el|ella|la|ell|ela) ?[0-9]*(?:-[0-9]+)?$`)

func withoutTableName(name string) string {
	if !strings.Contains(name, " - ") {
		return name
	}
	return tableName.ReplaceAllString(name, "")
}

func (r *scanner) openSheet(name string) *inputSheet {
	matches := r.sheetsNamed(name)
	if len(matches) == 0 {
		r.warnOfMisspelling(name)
		return nil
	}
	chosen, exact := matches[0], func(s xlsx.Sheet) bool { return keyOf(s.Name) == keyOf(name) }
	for _, other := range matches[1:] {
		if exact(other) == exact(chosen) {
			r.Add(twoSheets, finding.Location{Sheet: other.Name}, say.Quoted("first", chosen.Name),
				say.Quoted("second", other.Name), say.Text("sheet", name))
		} else {
			r.Add(otherSheetRead, finding.Location{Sheet: other.Name}, say.Quoted("other", chosen.Name),
				say.Text("sheet", name))
		}
	}
	return r.load(chosen, name, usualRoom)
}

func (r *scanner) load(chosen xlsx.Sheet, name string, room xlsx.Room) *inputSheet {
	r.opened = append(r.opened, chosen.Name)
	grid, err := r.book.WholeGrid(chosen, room)
	if room == registerRoom && errors.Is(err, xlsx.ErrTooManyCells) {
		r.Add(registerTooLarge, finding.Location{Sheet: chosen.Name})
		return nil
	} else if err != nil {
		r.Findings = append(r.Findings, finding.Failure(err, finding.Location{Sheet: chosen.Name}))
		return nil
	}

	return sheetOf(grid, chosen, name)
}

func sheetOf(grid *xlsx.Grid, chosen xlsx.Sheet, name string) *inputSheet {
	_, stated, _ := labels{keyOf(name): 0}.find(chosen.Name)
	stated.per = 0 // a sheet holds amounts as well as rates
	return &inputSheet{Grid: grid, whole: grid.Stored(), unit: stated, hidden: chosen.Hidden, ledger: newLedger(grid)}
}

func (r *scanner) warnOfMisspelling(name string) {
	want := string(keyOf(name))
	for _, s := range r.book.Sheets {
		got := string(keyOf(s.Name))
		// "Outputs" is close to "Inputs" and "Options" but is no slip, nor is our own "Audit inputs".
		if strings.HasPrefix(got, "audit") || strings.HasPrefix(got, "output") {
			continue
		}
		contains := strings.Contains(got, strings.TrimSuffix(want, "s")) &&
			slices.Contains([]string{templates.CashFlowsSheet, templates.SponsorsSheet}, name)
		if contains || distance(got, want) <= 2 || (name == templates.SponsorsSheet && got == "sponsors") {
			r.Add(sheetMisspelt, finding.Location{Sheet: s.Name}, say.Quoted("name", s.Name), say.Text("sheet", name))
		}
	}
}

// findOptional looks for our table on a sheet whose name advisers use too. Without
// our headings near its top, the sheet is not opened.
func (r *scanner) findOptional(name string, h headings, room xlsx.Room) *inputSheet {
	for _, s := range r.sheetsNamed(name) {
		head, err := r.book.Grid(s, headRows)
		if err != nil || findTable(&inputSheet{Grid: head}, h) == nil {
			continue
		}
		if !head.Cut { // as with most, so it need not be read twice
			r.opened = append(r.opened, s.Name)
			return sheetOf(head, s, name)
		}
		if opened := r.load(s, name, room); opened != nil && findTable(opened, h) != nil {
			return opened
		}
	}
	return nil
}

// headRows is how far down a sheet of the user's we look for headings and labels of ours.
const headRows = 50

// mostOtherSheets bounds the time spent on a large workbook of the user's.
const mostOtherSheets = 100

// otherSheets goes through the top of each worksheet that is neither read nor written by us.
func (r *scanner) otherSheets(yield func(xlsx.Sheet, *inputSheet) bool) {
	for _, s := range r.book.Sheets[:min(len(r.book.Sheets), mostOtherSheets)] {
		if !s.Worksheet || slices.Contains(r.opened, s.Name) {
			continue
		}
		if first, err := r.book.Grid(s, 1); err != nil || graft.Marks(first) {
			continue
		}
		if head, err := r.book.Grid(s, headRows); err == nil && !graft.Marks(head) && !yield(s, sheetOf(head, s, "")) {
			return
		}
	}
}

func isFigureInput(position int) bool { return inputs.All[position].Kind.Numeric() }

// registerRoom allows for titles, totals and a header on every printed page.
var registerRoom = xlsx.Room{Rows: MaxFunds + MaxFunds/10, Cells: 4_000_000}

// MaxFunds is the most rows in a register.
const MaxFunds = 100_000
