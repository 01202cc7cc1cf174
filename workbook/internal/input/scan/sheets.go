package scan

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/csvtext"
	"sponsorbook/workbook/internal/input/lexicon"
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

// SheetsNamed finds the sheets of an English name, and failing that those of its translations.
func (r *Scanner) SheetsNamed(name string) (found []xlsx.Sheet) {
	if found = r.sheetsCalled(name); len(found) > 0 {
		return found
	}
	for _, translated := range say.Spellings(say.OfSheet, name)[1:] {
		found = append(found, r.sheetsCalled(translated)...)
	}
	if len(found) == 0 || !r.isInEnglish() {
		return found
	}
	// Beside English inputs, a sheet such as Optionen may well be the user's own.
	return slices.DeleteFunc(found, func(s xlsx.Sheet) bool { return !r.hasOurLabels(s, name) })
}

func (r *Scanner) isInEnglish() bool {
	return len(r.sheetsCalled(templates.InputsSheet))+len(r.sheetsCalled(templates.RegisterSheet)) > 0
}

// hasOurLabels asks for two near the top of a table, since a heading such as Year is in many.
func (r *Scanner) hasOurLabels(s xlsx.Sheet, name string) bool {
	head, err := r.Book.Grid(s, HeadRows)
	count := 0
	for k := 0; err == nil && k < len(head.Cells); k++ {
		text, _ := meaning.SplitBrackets(head.Cells[k].Text)
		if _, _, isInput := FindInputLabel(text); isInput && name == templates.OptionsSheet {
			return true
		} else if name != templates.OptionsSheet && meaning.IsTerm(say.OfLabel, text) {
			count++
		}
	}
	return count >= 2
}

// sheetsCalled puts exact matches before those that carry something in brackets, such as the copy "Inputs (2)".
func (r *Scanner) sheetsCalled(name string) []xlsx.Sheet {
	var exact, bracketed []xlsx.Sheet
	key := meaning.KeyOf(name)
	for _, s := range r.Book.Sheets {
		own := meaning.KeyOf(s.Name)
		if !s.Worksheet || !strings.Contains(string(own), string(key)) {
			continue
		} else if own == key+"sponsorbook" {
			return []xlsx.Sheet{s} // named so because the user has a sheet of the plain name
		}
		if own == key {
			exact = append(exact, s)
		} else if (meaning.Labels{key: 0}).Has(withoutTableName(s.Name)) {
			bracketed = append(bracketed, s)
		}
	}
	return append(exact, bracketed...)
}

// tableName is what Numbers adds to a sheet's name when it exports each table as a worksheet.
var tableName = regexp.MustCompile(`^(.*) - (\pL+) ?[0-9]*(?:-[0-9]+)?$`)

func withoutTableName(name string) string {
	if parts := tableName.FindStringSubmatch(name); parts != nil && lexicon.TableName.Is(parts[2]) {
		return parts[1]
	}
	return name
}

// OpenSheet loads the sheet of that name, and reports rivals and near misses. It is nil if there is none.
func (r *Scanner) OpenSheet(name string) *Sheet {
	matches := r.SheetsNamed(name)
	if len(matches) == 0 {
		r.warnOfMisspelling(name)
		return nil
	}
	chosen, exact := matches[0], func(s xlsx.Sheet) bool {
		return meaning.EnglishKey(say.OfSheet,
			s.Name) == meaning.KeyOf(name)
	}
	for _, other := range matches[1:] {
		if exact(other) == exact(chosen) {
			r.Add(TwoSheets, finding.Location{Sheet: other.Name}, say.Quoted("first", chosen.Name),
				say.Quoted("second", other.Name), say.Sheet("sheet", name))
		} else {
			r.Add(otherSheetRead, finding.Location{Sheet: other.Name}, say.Quoted("other", chosen.Name),
				say.Sheet("sheet", name))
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
	_, stated, _ := meaning.Labels{}.Add(0, say.Spellings(say.OfSheet, name)...).Find(chosen.Name)
	stated.Per = 0 // a sheet holds amounts as well as rates
	return &Sheet{Grid: grid, Whole: grid.Stored(), unit: stated, IsHidden: chosen.Hidden, Ledger: NewLedger(grid)}
}

func (r *Scanner) warnOfMisspelling(name string) {
	spellings := say.Spellings(say.OfSheet, name)
	if r.isInEnglish() {
		spellings = spellings[:1]
	}
	want := string(meaning.KeyOf(name))
	for _, s := range r.Book.Sheets {
		got := string(meaning.KeyOf(s.Name))
		// "Outputs" is close to "Inputs" and "Options" but is no slip, nor is our own "Audit inputs".
		if strings.HasPrefix(got, "audit") || strings.HasPrefix(got, "output") {
			continue
		}
		contains := strings.Contains(got, strings.TrimSuffix(want, "s")) &&
			slices.Contains([]string{templates.CashFlowsSheet, templates.SponsorsSheet}, name)
		near := slices.ContainsFunc(spellings, func(spelling string) bool {
			return meaning.Distance(got,
				string(meaning.KeyOf(spelling))) <= 2
		})
		if contains || (near && !meaning.IsTerm(say.OfSheet, s.Name)) ||
			(name == templates.SponsorsSheet && got == "sponsors") {
			r.Add(sheetMisspelt, finding.Location{Sheet: s.Name}, say.Quoted("name", s.Name), say.Sheet("sheet", name))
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
func IsFigureInput(position int) bool { return schema.Inputs[position].Kind.Numeric() }

// RegisterRoom allows for titles, totals and a header on every printed page.
var RegisterRoom = xlsx.Room{Rows: MaxFunds + MaxFunds/10, Cells: 6_000_000}

// MaxFunds is the most rows in a register.
const MaxFunds = 300_000
