package scan

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/csvtext"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Sheet is a sheet of inputs, and the unit that its name may state.
type Sheet struct {
	*xlsx.Grid
	// Whole is all of the sheet, as a formula finds it.
	Whole    *xlsx.Grid
	unit     meaning.Unit
	IsHidden bool
	// Ledger is shared by all the parts that a sheet is cut into.
	Ledger *Ledger
	// Shapes has each line of a CSV, and is nil for a worksheet.
	Shapes map[int]csvtext.Shape
}

// Where is the location of one of its cells.
func (s *Sheet) Where(a xlsx.Address) finding.Location { return finding.At(s.Name, a) }

// Sheets has nil for each sheet that the workbook lacks.
type Sheets struct {
	Inputs, Options, CashFlows, Sponsors, Parameters *Sheet
}

// UsualRoom is that of any input sheet but a register.
var UsualRoom = xlsx.Room{Rows: xlsx.MaxRow, Cells: xlsx.MaxCells}

// SheetsNamed puts exact matches before those that carry something in brackets,
// such as the copy "Inputs (2)".
func (r *Scanner) SheetsNamed(name string) []xlsx.Sheet {
	var exact, bracketed []xlsx.Sheet
	want := meaning.Labels{meaning.KeyOf(name): 0}
	for _, s := range r.Book.Sheets {
		if meaning.KeyOf(s.Name) == meaning.KeyOf(name+"sponsorbook") && s.Worksheet {
			return []xlsx.Sheet{s} // named so because the user has a sheet of the plain name
		}
		if _, _, found := want.Find(withoutTableName(s.Name)); !found || !s.Worksheet {
			continue
		}
		if meaning.KeyOf(s.Name) == meaning.KeyOf(name) {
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

// OpenSheet loads the sheet of that name, and reports rivals and near misses. It is nil if there is none.
func (r *Scanner) OpenSheet(name string) *Sheet {
	matches := r.SheetsNamed(name)
	if len(matches) == 0 {
		r.warnOfMisspelling(name)
		return nil
	}
	chosen, exact := matches[0], func(s xlsx.Sheet) bool { return meaning.KeyOf(s.Name) == meaning.KeyOf(name) }
	for _, other := range matches[1:] {
		if exact(other) == exact(chosen) {
			r.Add(TwoSheets, finding.Location{Sheet: other.Name}, say.Quoted("first", chosen.Name),
				say.Quoted("second", other.Name), say.Text("sheet", name))
		} else {
			r.Add(otherSheetRead, finding.Location{Sheet: other.Name}, say.Quoted("other", chosen.Name),
				say.Text("sheet", name))
		}
	}
	return r.Load(chosen, name, UsualRoom)
}

// Load reads a whole sheet. It reports a failure, and then gives nil.
func (r *Scanner) Load(chosen xlsx.Sheet, name string, room xlsx.Room) *Sheet {
	r.Opened = append(r.Opened, chosen.Name)
	grid, err := r.Book.WholeGrid(chosen, room)
	if room == RegisterRoom && errors.Is(err, xlsx.ErrTooManyCells) {
		r.Add(csvtext.RegisterTooLarge, finding.Location{Sheet: chosen.Name})
		return nil
	} else if err != nil {
		r.Findings = append(r.Findings, finding.Failure(err, finding.Location{Sheet: chosen.Name}))
		return nil
	}

	return sheetOf(grid, chosen, name)
}

func sheetOf(grid *xlsx.Grid, chosen xlsx.Sheet, name string) *Sheet {
	_, stated, _ := meaning.Labels{meaning.KeyOf(name): 0}.Find(chosen.Name)
	stated.Per = 0 // a sheet holds amounts as well as rates
	return &Sheet{Grid: grid, Whole: grid.Stored(), unit: stated, IsHidden: chosen.Hidden, Ledger: NewLedger(grid)}
}

func (r *Scanner) warnOfMisspelling(name string) {
	want := string(meaning.KeyOf(name))
	for _, s := range r.Book.Sheets {
		got := string(meaning.KeyOf(s.Name))
		// "Outputs" is close to "Inputs" and "Options" but is no slip, nor is our own "Audit inputs".
		if strings.HasPrefix(got, "audit") || strings.HasPrefix(got, "output") {
			continue
		}
		contains := strings.Contains(got, strings.TrimSuffix(want, "s")) &&
			slices.Contains([]string{templates.CashFlowsSheet, templates.SponsorsSheet}, name)
		if contains || meaning.Distance(got, want) <= 2 || (name == templates.SponsorsSheet && got == "sponsors") {
			r.Add(sheetMisspelt, finding.Location{Sheet: s.Name}, say.Quoted("name", s.Name), say.Text("sheet", name))
		}
	}
}

// FindOptional looks for our table on a sheet whose name advisers use too. Without
// our headings near its top, the sheet is not opened.
func (r *Scanner) FindOptional(name string, h Headings, room xlsx.Room) *Sheet {
	for _, s := range r.SheetsNamed(name) {
		head, err := r.Book.Grid(s, HeadRows)
		if err != nil || FindTable(&Sheet{Grid: head}, h) == nil {
			continue
		}
		if !head.Cut { // as with most, so it need not be read twice
			r.Opened = append(r.Opened, s.Name)
			return sheetOf(head, s, name)
		}
		if opened := r.Load(s, name, room); opened != nil && FindTable(opened, h) != nil {
			return opened
		}
	}
	return nil
}

// HeadRows is how far down a sheet of the user's we look for headings and labels of ours.
const HeadRows = 50

// mostOtherSheets bounds the time spent on a large workbook of the user's.
const mostOtherSheets = 100

// OtherSheets goes through the top of each worksheet that is neither read nor written by us.
func (r *Scanner) OtherSheets(yield func(xlsx.Sheet, *Sheet) bool) {
	for _, s := range r.Book.Sheets[:min(len(r.Book.Sheets), mostOtherSheets)] {
		if !s.Worksheet || slices.Contains(r.Opened, s.Name) {
			continue
		}
		if first, err := r.Book.Grid(s, 1); err != nil || graft.Marks(first) {
			continue
		}
		if head, err := r.Book.Grid(s, HeadRows); err == nil && !graft.Marks(head) && !yield(s, sheetOf(head, s, "")) {
			return
		}
	}
}

// IsFigureInput reports whether the input at a position is a number.
func IsFigureInput(position int) bool { return inputs.All[position].Kind.Numeric() }

// RegisterRoom allows for titles, totals and a header on every printed page.
var RegisterRoom = xlsx.Room{Rows: MaxFunds + MaxFunds/10, Cells: 4_000_000}

// MaxFunds is the most rows in a register.
const MaxFunds = 100_000
