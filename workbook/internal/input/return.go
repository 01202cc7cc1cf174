// Package input gathers what a fund needs into a valuation.Case, with findings that name the cells.
// Below it, package scan finds the labels and tables on a sheet, and package meaning reads each cell.
package input

import (
	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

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
	Case valuation.Case
	finding.Log
	// Sources is parallel to the table of inputs.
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
	Watched scan.Watched
	// Labelled is true once the labels have been read, so that the scheme is known.
	Labelled bool

	// years has an index for each table of cash flows.
	years      []lineIndex
	sponsors   lineIndex
	parameters map[valuation.Place]finding.Location
	// unfilled are the years that have a line and no figures.
	unfilled []unfilledYear
	// nextLine is where each column of a further line of scenarios would go, if there is a table of them.
	nextLine []finding.Location
	// nextFree is where a missing label could be added.
	nextFree finding.Location
}

// Assumptions apply to every workbook of a batch.
type Assumptions struct {
	Settings   []Setting
	Curve      *Release
	Parameters *ParameterFile
	Scenarios  *ScenarioFile
	// Language, if set, beats each workbook's own. It moves no figure.
	Language string
	// Described lists the others in words, for a collection.
	Described []string
}

// Empty reports whether the workbooks are valued on their own inputs alone.
func (a *Assumptions) Empty() bool {
	return len(a.Settings) == 0 && a.Curve == nil && a.Parameters == nil && a.Scenarios == nil

}

// Where gives the cell of an input.
func (r *Return) Where(at valuation.Place) finding.Location {
	switch l, isParameter := r.parameters[at]; {
	case isParameter:
		return l
	case at.Year > 0:
		for _, table := range r.years {
			if table.Column(flowLabels[meaning.KeyOf(at.Input)]) != nil || len(r.years) == 1 {
				return table.locate(at.Year, flowLabels, at.Input)
			}
		}
		return finding.Location{}
	case at.Sponsor > 0:
		return r.sponsors.locate(at.Sponsor, sponsorLabels, at.Input)
	}
	if s := r.Source(at.Input); s.Sheet != "" && s.Flag == "" {
		return finding.At(s.Sheet, s.Cell.Address)
	}
	return finding.Location{}
}

// Source gives the source of the input with this label.
func (r *Return) Source(label string) Source {
	if k := schema.Position(label); k >= 0 && k < len(r.Sources) {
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
func (r *Return) Locate(f valuation.Finding) finding.Located {
	return r.locate(f.Place, meta.Get(f))
}

func (r *Return) locate(at valuation.Place, m say.Message) finding.Located {
	located := finding.Of(m, r.Where(at))
	switch flag := r.Source(at.Input).Flag; {
	case located.Sheet != "":
	case flag != "":
		located.Message = say.Join(located.Message, comesFromFlag.With(say.Label("label", at.Input),
			say.Text("flag", flag)))
	case located.Severity == valuation.Error && at == valuation.Place{Input: at.Input}:
		located.Location = r.nextFree
		if r.Row > 0 {
			located.Message = say.Join(located.Message, columnMissing.With(say.QuotedLabel("label", at.Input)))
			break
		}

		located.Message = say.Join(located.Message, labelMissing.With(say.QuotedLabel("label", at.Input)))
	}
	return located
}
