// Package input turns a workbook's cells into a valuation.Case, with findings
// that name the cells. It reads what people type, and never guesses between two
// readings.
package input

import (
	"slices"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Location is a cell, a whole sheet, or nowhere in particular.
type Location struct {
	Sheet string
	xlsx.Address
}

// String is Sheet!A1, or as much of that as there is.
func (l Location) String() string {
	if l.Row == 0 {
		return l.Sheet
	}
	return l.Sheet + "!" + l.Address.String()
}

// Finding is something to tell the user, and where.
type Finding struct {
	Severity valuation.Severity
	Location
	Message, Code string
}

// NewFinding fills a wording's holes with the values.
func NewFinding(w *valuation.Wording, at Location, values ...string) Finding {
	return Finding{Severity: w.Severity, Location: at, Message: w.Say(values...), Code: w.Code}
}

// Failure is the finding for an error about a file or a sheet as a whole.
func Failure(err error, at Location) Finding {
	return Finding{Severity: valuation.Error, Location: at, Message: err.Error(), Code: fault.CodeOf(err)}
}

// Source is where a labelled input came from.
type Source struct {
	// Sheet is empty if the label is on no sheet. Cell is beside the label.
	Sheet string
	Cell  xlsx.Cell
	// Typed is true if the cell holds a value.
	Typed bool
	// Flag is the command-line flag that overrode the cell, if one did.
	Flag string
}

// Return is a workbook's inputs as understood.
type Return struct {
	Case     valuation.Case
	Findings []Finding
	// Inputs is bound to Case, and Sources is parallel to it.
	Inputs  []templates.Input
	Sources []Source
	// CurveSource and ParameterSource are empty when there is no published curve
	// and the tables are the built-in ones.
	CurveSource, ParameterSource string
	ParametersFromFlag           bool
	Scenarios                    []Scenario
	// Row is the fund's row in a register, or 0.
	Row int
	// OnTable counts the findings at the start that concern the whole register, and not this row.
	OnTable int
	Watched Watched
	// Labelled is true once the labels have been read, so that the scheme is known.
	Labelled bool

	// years has an index for each table of cash flows.
	years      []lineIndex
	sponsors   lineIndex
	parameters map[valuation.Place]Location
	// nextFree is where a missing label could be added.
	nextFree Location
}

// Assumptions apply to every workbook of a batch.
type Assumptions struct {
	Settings   []Setting
	Curve      *Release
	Parameters *ParameterFile
	Scenarios  *ScenarioFile
}

// Empty reports whether the workbooks are valued on their own inputs alone.
func (a *Assumptions) Empty() bool {
	return len(a.Settings) == 0 && a.Curve == nil && a.Parameters == nil && a.Scenarios == nil

}

// Failed reports whether any of the findings is an error.
func Failed(findings []Finding) bool {
	return slices.ContainsFunc(findings, func(f Finding) bool { return f.Severity == valuation.Error })
}

// Where gives the cell of an input.
func (r *Return) Where(at valuation.Place) Location {
	switch l, isParameter := r.parameters[at]; {
	case isParameter:
		return l
	case at.Year > 0:
		for _, table := range r.years {
			if table.column(flowLabels[keyOf(at.Input)]) != nil || len(r.years) == 1 {
				return table.locate(at.Year, flowLabels, at.Input)
			}
		}
		return Location{}
	case at.Sponsor > 0:
		return r.sponsors.locate(at.Sponsor, sponsorLabels, at.Input)
	}
	if s := r.Source(at.Input); s.Sheet != "" && s.Flag == "" {
		return Location{s.Sheet, s.Cell.Address}
	}
	return Location{}
}

// positions finds an input by the label that a valuation.Place holds.
var positions = func() map[string]int {
	all := map[string]int{}
	for k, in := range valuation.Inputs() {
		all[in.Label] = k
	}
	return all
}()

// Source gives the source of the input with this label.
func (r *Return) Source(label string) Source {
	if k, found := positions[label]; found {
		return r.Sources[k]
	}
	return Source{}
}

// Typed reports whether the user gave an input, in a cell or by a flag.
func (r *Return) Typed(in *valuation.Input) bool {
	s := r.Source(in.Label)
	return s.Typed || s.Flag != ""
}

// Locate turns the valuation's finding into one that names a cell.
func (r *Return) Locate(f valuation.Finding) Finding {
	located := Finding{f.Severity, r.Where(f.Place), f.Message, f.Code}
	switch flag := r.Source(f.Input).Flag; {
	case located.Sheet != "":
	case flag != "":
		located.Message += " " + comesFromFlag.Say(f.Input, flag)
	case f.Severity == valuation.Error && f.Place == valuation.Place{Input: f.Input}:
		located.Location = r.nextFree
		if r.Row > 0 {
			located.Message += " " + columnMissing.Say(quote(f.Input))
			break
		}

		located.Message += " " + labelMissing.Say(quote(f.Input))
	}
	return located
}
