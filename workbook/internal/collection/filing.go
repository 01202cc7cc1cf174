package collection

import (
	"math"
	"strconv"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/result"
)

// Filing is what is kept of one return. Its amounts are in millions.
type Filing struct {
	File, Status string
	Scheme       valuation.Scheme
	// Row is the fund's row in a register, or 0.
	Row int
	// duplicateOf names the return that counts in this one's place. why is the finding that says so.
	duplicateOf string
	why         *say.Wording

	// The rest are set only if the return was valued.
	Method      valuation.Method
	Strength    valuation.Strength
	WindUpKnown bool
	// NetLeftOut is true if the floor does without a safety net that the fund may need.
	NetLeftOut bool
	FloorKind  result.FloorKind
	PlanLength result.PlanLength
	Steps      result.ActionSet
	// Figures are those of [result.Returns].
	Figures
	// Stresses are under the scenarios that funds share.
	Stresses []Stress
}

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

// Counted reports whether the return is in the totals: valued, and no duplicate.
func (e *Filing) Counted() bool { return e.Valued() && e.duplicateOf == "" }

// IsSuperseded reports whether the fund is there at a later date.
func (e *Filing) IsSuperseded() bool { return e.why == Superseded }

// NameFrom tells one return from another.
func (e *Filing) NameFrom(root string) string { return Name(strings.TrimPrefix(e.File, root), e.Row) }

// Name is a file, or a row of one.
func Name(file string, row int) string {
	if row == 0 {
		return file
	}
	return file + ", row " + strconv.Itoa(row)
}

func (e *Filing) take(fund result.Fund) {
	e.Method = fund.Result.Headline.Method
	e.Strength = fund.Result.Simplified.Pool.Strength
	e.WindUpKnown = fund.WindUpKnown()
	e.FloorKind, e.PlanLength, e.Steps = fund.FloorKind(), fund.PlanLength(), fund.ActionSet()
	e.NetLeftOut = fund.Result.Members.Floor.Exposed && fund.Result.Members.Floor.SafetyNet == nil
	e.Figures = figuresOf(result.Returns, fund)
}
