package input

import (
	"slices"

	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Role is what a workbook is for.
type Role int

// The roles. A workbook may hold both scenarios and parameters.
const (
	GivesCurve Role = 1 << iota
	GivesScenarios
	GivesParameters
)

// RoleOf is 0 for a return or a register, and for a workbook that is none of these.
func RoleOf(book *xlsx.Book) (role Role) {
	r := newReader(book)
	has := func(name string) bool { return len(r.SheetsNamed(name)) > 0 }
	if has(spotSheet) {
		return GivesCurve
	} else if has(templates.RegisterSheet) || (!has(templates.ScenariosSheet) && !has(templates.ParametersSheet)) {
		return 0
	}
	// Such a file may have an Inputs sheet for its units, but it names no fund and gives it no assets.
	sheets := scan.Sheets{Inputs: r.OpenSheet(templates.InputsSheet)}
	if slices.ContainsFunc(r.FindAllLabels(&sheets).Found(), func(l scan.Labelled) bool {
		return schema.Inputs[l.Position].Required && !meaning.IsBlank(&l.Cell) &&
			schema.Inputs[l.Position] != valuation.InValuationDate
	}) || (sheets.Inputs == nil && r.findUnnamedRegister() != nil) {
		return 0
	}
	if t := r.findScenarios(); t != nil && len(t.Lines) > 0 {
		role |= GivesScenarios
	}
	if len(r.findParameters(r.OpenSheet(templates.ParametersSheet))) > 0 {
		role |= GivesParameters
	}
	return role
}
