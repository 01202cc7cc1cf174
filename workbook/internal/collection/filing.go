package collection

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/internal/watch"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

// Filing is what is kept of one return.
type Filing struct {
	File, Name, Identifier string
	// Row is the fund's row in a register, or 0.
	Row int
	// Snapshot has at most its date, unless the return was valued.
	watch.Snapshot
	*Detail

	// cells are those of [watch.QueriedInputs].
	cells *queriedCells
	// why is the finding that keeps it out of the totals, if one does. instead is then the return that counts.
	why              *say.Wording
	instead, lineage int32
	// valued is false if it failed. warned is true if it has a warning of its own that lasts, and warnedToday if any.
	valued, warned, warnedToday bool
	// byName is true once it has been taken for another return's fund by its name alone.
	byName bool
}

// Detail is what the sheets show of a return. It is empty for an earlier one, and where no sheet is to be written.
type Detail struct {
	Country, Language string

	// The rest are set only if the return was valued.
	Employer    string
	Method      valuation.Method
	WindUpKnown bool
	// NetLeftOut is true if the floor does without a safety net that the fund may need.
	NetLeftOut bool
	PlanLength result.PlanLength
	Steps      result.ActionSet
	FloorKind  result.FloorKind
	// Figures are those of [result.Returns].
	Figures
	// Stresses are under the scenarios that funds share.
	Stresses []Stress
}

// noDetail is shared, and never changed.
var noDetail Detail

// Figures are a fund's numbers for one place, with amounts in millions. The zero value has none.
type Figures struct {
	place result.Place
	// numbers is parallel to the place's figures, and NaN where the fund has none.
	numbers []float64
}

func figuresOf(place result.Place, fund result.Fund) Figures {
	kept := Figures{place, make([]float64, len(place.Figures()))}
	for k, spot := range place.Figures() {
		switch v := spot.Of(fund); {
		case v.State != result.Present:
			kept.numbers[k] = math.NaN()
		case spot.Kind == result.Amount:
			kept.numbers[k] = scale.Convert(v.Number, fund.Case.Scheme.Units, valuation.Millions)
		default:
			kept.numbers[k] = v.Number
		}
	}
	return kept
}

// Get is the number of one of the place's figures, and whether the fund has it.
func (kept *Figures) Get(f *result.Figure) (float64, bool) {
	if kept.numbers == nil {
		return 0, false
	}
	x := kept.numbers[kept.place.Position(f)]
	if math.IsNaN(x) {
		return 0, false
	}
	return x, true
}

// Number is 0 for a figure that the fund does not have.
func (kept *Figures) Number(f *result.Figure) float64 {
	x, _ := kept.Get(f)
	return x
}

// Valued reports whether there are figures.
func (kept *Figures) Valued() bool { return kept.numbers != nil }

// Valued is false for a return that failed.
func (e *Filing) Valued() bool { return e.valued }

// Counted reports whether the return is in the totals: valued, its fund's latest, and no duplicate.
func (e *Filing) Counted() bool { return e.valued && e.why == nil }

// IsEarlier reports whether the fund is there at a later date.
func (e *Filing) IsEarlier() bool { return e.why == superseded }

// IsDuplicate reports whether another return stands for the fund at this date.
func (e *Filing) IsDuplicate() bool { return e.why != nil && !e.IsEarlier() }

// Status follows the worst finding that lasts, with those about its place among the others.
func (e *Filing) Status() string {
	switch {
	case !e.valued:
		return result.Error
	case e.warned || e.byName || e.IsDuplicate():
		return result.Warning
	}
	return result.OK
}

func (e *Filing) givesWayTo(position int32, why *say.Wording) { e.instead, e.why = position, why }

// NameFrom tells one return from another.
func (e *Filing) NameFrom(root string) string { return Name(strings.TrimPrefix(e.File, root), e.Row) }

func (e *Filing) place() string { return Name(e.File, e.Row) }

// Name is a file, or a row of one.
func Name(file string, row int) string {
	if row == 0 {
		return file
	}
	return file + ", row " + strconv.Itoa(row)
}

func (e *Detail) take(fund result.Fund) {
	e.Method = fund.Result.Headline.Method
	e.Employer = fund.Case.Sponsor.Name
	e.WindUpKnown = fund.WindUpKnown()
	e.FloorKind, e.PlanLength, e.Steps = fund.FloorKind(), fund.PlanLength(), fund.ActionSet()
	e.NetLeftOut = fund.Result.Members.Floor.Exposed && fund.Result.Members.Floor.SafetyNet == nil
	e.Figures = figuresOf(result.Returns, fund)
}

// queriedCells is parallel to [watch.QueriedInputs], and ends with the identifier's and the name's cells. Thousands
// of returns share one, since a row's own number is left out.
type queriedCells [len(watch.QueriedInputs) + 2]finding.Location

var locatedInputs = append(watch.QueriedInputs[:], valuation.InIdentifier, valuation.InIORPName)

// ownRow stands for a register's row.
const ownRow = -1

func (x *Collection) cellsOf(r *result.Record) *queriedCells {
	var cells queriedCells
	for k, in := range locatedInputs {
		if cells[k] = r.Return.Where(in.Place()); r.Row() > 0 && cells[k].Row == r.Row() {
			cells[k].Row = ownRow
		}
	}
	if x.layouts[cells] == nil {
		if x.layouts == nil {
			x.layouts = map[queriedCells]*queriedCells{}
		}
		x.layouts[cells] = new(cells)
	}
	return x.layouts[cells]
}

// cellOf is where one of the located inputs stands, if anywhere.
func (e *Filing) cellOf(in *valuation.Input) finding.Location {
	at := e.cells[slices.Index(locatedInputs, in)]
	if at.Row == ownRow {
		at.Row = e.Row
	}
	return at
}

// amongOthers locates a finding about the return's place in the collection.
func (e *Filing) amongOthers(m say.Message) finding.Located {
	at := valuation.InIORPName
	if identifies(e.Identifier) {
		at = valuation.InIdentifier
	}
	return finding.Of(m, e.cellOf(at)).AboutCollection()
}
