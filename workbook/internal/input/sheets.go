package input

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"sponsorbook/templates"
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

func (s *inputSheet) at(a xlsx.Address) Location { return Location{s.Name, a} }

// inputSheets has nil for each sheet that the workbook lacks.
type inputSheets struct {
	inputs, options, cashFlows, sponsors, parameters *inputSheet
}

var usualRoom = xlsx.Room{Rows: xlsx.MaxRow, Cells: xlsx.MaxCells}

// openSheets needs a sheet of labels, unless there is a register.
func (r *reader) openSheets(a *Assumptions, register bool) (sheets inputSheets, found bool) {
	sheets = inputSheets{
		inputs: r.openSheet(templates.InputsSheet), options: r.openSheet(templates.OptionsSheet),
		cashFlows: r.openSheet(templates.CashFlowsSheet), sponsors: r.openSheet(templates.SponsorsSheet),
	}
	if a.Parameters == nil {
		sheets.parameters = r.openSheet(templates.ParametersSheet)
	} else if own := r.sheetsNamed(templates.ParametersSheet); len(own) > 0 {
		r.add(parametersOverridden, Location{Sheet: own[0].Name})
	}
	if Failed(r.Findings) || register {
		return sheets, !Failed(r.Findings)
	}
	first := sheets.inputs
	if first == nil {
		first = sheets.options
	}
	if first == nil {
		if !r.explainNearRegister(true) {
			r.add(noInputsSheet, Location{})
		}
		return sheets, false
	}
	if at, pasted := pastedTable(first); pasted {
		r.add(tableOnInputs, first.at(at))
		return sheets, false
	}
	r.nextFree = first.at(xlsx.Address{Row: 1, Column: 1})
	if n := len(first.Cells); n > 0 {
		r.nextFree.Row = min(xlsx.MaxRow, first.Cells[n-1].Row+1)
	}
	return sheets, true
}

// sheetsNamed puts exact matches before those that carry something in brackets,
// such as the copy "Inputs (2)".
func (r *reader) sheetsNamed(name string) []xlsx.Sheet {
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

func (r *reader) openSheet(name string) *inputSheet {
	matches := r.sheetsNamed(name)
	if len(matches) == 0 {
		r.warnOfMisspelling(name)
		return nil
	}
	chosen, exact := matches[0], func(s xlsx.Sheet) bool { return keyOf(s.Name) == keyOf(name) }
	for _, other := range matches[1:] {
		if exact(other) == exact(chosen) {
			r.add(twoSheets, Location{Sheet: other.Name}, quote(chosen.Name), quote(other.Name), name)
		} else {
			r.add(otherSheetRead, Location{Sheet: other.Name}, quote(chosen.Name), name)
		}
	}
	return r.load(chosen, name, usualRoom)
}

func (r *reader) load(chosen xlsx.Sheet, name string, room xlsx.Room) *inputSheet {
	r.opened = append(r.opened, chosen.Name)
	grid, err := r.book.WholeGrid(chosen, room)
	if room == registerRoom && errors.Is(err, xlsx.ErrTooManyCells) {
		r.add(registerTooLarge, Location{Sheet: chosen.Name})
		return nil
	} else if err != nil {
		r.Findings = append(r.Findings, Failure(err, Location{Sheet: chosen.Name}))
		return nil
	}

	return sheetOf(grid, chosen, name)
}

func sheetOf(grid *xlsx.Grid, chosen xlsx.Sheet, name string) *inputSheet {
	_, stated, _ := labels{keyOf(name): 0}.find(chosen.Name)
	stated.per = 0 // a sheet holds amounts as well as rates
	return &inputSheet{Grid: grid, whole: grid.Stored(), unit: stated, hidden: chosen.Hidden, ledger: newLedger(grid)}
}

func (r *reader) warnOfMisspelling(name string) {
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
			r.add(sheetMisspelt, Location{Sheet: s.Name}, quote(s.Name), name)
		}
	}
}

// HasInputs reports whether a workbook has an Inputs sheet or a Register.
func HasInputs(book *xlsx.Book) bool {
	r := newReader(book)
	return len(r.sheetsNamed(templates.InputsSheet))+len(r.sheetsNamed(templates.RegisterSheet)) > 0 ||
		r.findUnnamedRegister() != nil || Failed(r.Findings)
}
