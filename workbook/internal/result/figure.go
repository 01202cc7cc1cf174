package result

import (
	"cmp"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Fund is one valuation of one fund, as valued or under a scenario. Figures and judgements are taken from it.
type Fund struct {
	// Case is nil if the inputs could not be read, and Result if they could not be valued.
	Case   *valuation.Case
	Result *valuation.Result
	// Scenario is nil for the fund as valued.
	Scenario *whatif.Outcome
}

// Under is the fund under a scenario that could be valued.
func Under(o *whatif.Outcome) Fund { return Fund{Case: o.Case, Result: o.Result, Scenario: o} }

// Figure is one row of the table of figures.
type Figure struct {
	// Key is the JSON keys joined by dots, which heads its column in a CSV. It is empty for a figure that only
	// readers are shown.
	Key string
	// Label is its heading, in English.
	Label string
	Kind  Kind
	Good  Direction
	// Since is the release that added its key.
	Since Release
	// OnlyIfMoved is true of a figure that a table of scenarios leaves out unless one of them moves it.
	OnlyIfMoved bool
	// OfScenario is true of a figure that only a scenario has, such as the cash that would put it right.
	OfScenario bool

	value func(Fund) Value
	spots []Spot
	// columns has its column in each place, counted from 1, or 0.
	columns [placeCount]int
}

// Kind says how a figure is written.
type Kind int

// The kinds. An amount is in the fund's units. Shares and rates are fractions; a rate is shown with a decimal more.
const (
	Amount Kind = iota
	Share
	Rate
	Ratio
	Years
	// WholeYears are null if they never end.
	WholeYears
	Count
	// Strength has the credit step as its number, and the step's code as its text.
	Strength
	Text
	// Codes is a list of them, with spaces between.
	Codes
)

// Direction is the way in which a figure is better for members.
type Direction int

// The directions.
const (
	Neither Direction = 0
	Higher  Direction = 1
	Lower   Direction = -1
)

// Release is a minor version of the program: 2 is release 1.2.
type Release int

// Value is what a figure comes to for one fund.
type Value struct {
	State  State
	Number float64
	Text   string
}

// State tells a figure that does not apply from one that applies and has no value.
type State int

// The states. JSON leaves out an absent figure, and writes null for one with no value, such as a debt never repaid.
const (
	Absent State = iota
	Null
	Present
)

// Of is the figure's value for a fund.
func (f *Figure) Of(fund Fund) Value { return f.value(fund) }

// In is the figure's number in a result, and whether it has one.
func (f *Figure) In(r *valuation.Result) (float64, bool) {
	v := f.value(Fund{Result: r})
	return v.Number, v.State == Present
}

// Place is a table in which figures are shown side by side.
type Place int

// The places.
const (
	// Returns has a row for each return of a collection.
	Returns Place = iota
	// ScenarioSheet and CovenantScenarios are the two tables on Scenario results.
	ScenarioSheet
	CovenantScenarios
	// ScenarioBrief is the shorter table of scenarios on the page.
	ScenarioBrief
	// ScenarioLines is the shortest, at the terminal.
	ScenarioLines
	// ScenarioColumns are those that a CSV has for each scenario.
	ScenarioColumns
	// Advice names a figure in a scenario's sentences if it gets worse.
	Advice
	// Steps are the columns of a comparison.
	Steps
	// StressedFunds has a row for each fund under each scenario, and StressTotals their sums.
	StressedFunds
	StressTotals
	placeCount
)

// Spot is where a figure stands in one place.
type Spot struct {
	*Figure
	// Heading is the figure's label, unless this place words it otherwise.
	Heading string
	// Added is the release that put it there. It matters where programs read the columns by position.
	Added Release

	place    Place
	position int
}

// at puts a figure in a place. Positions need not be consecutive, and a tie keeps the order of the table.
func (p Place) at(position int) Spot { return Spot{place: p, position: position} }

// since puts a figure after those that earlier releases put there.
func (p Place) since(r Release) Spot { return p.at(int(r)).added(r) }

func (s Spot) added(r Release) Spot {
	s.Added = r
	return s
}

func (s Spot) headed(heading string) Spot {
	s.Heading = heading
	return s
}

// isTranslated is true of the places that a trustee reads.
func (p Place) isTranslated() bool {
	return p == ScenarioBrief || p == ScenarioLines || p == Steps || p == Advice
}

// shown gives the figure its label and its places.
func (f *Figure) shown(label string, spots ...Spot) *Figure {
	f.Label = label
	for _, s := range spots {
		s.Figure = f
		s.Heading = cmp.Or(s.Heading, label)
		if s.place.isTranslated() {
			say.Words(s.Heading)
		}
		f.spots = append(f.spots, s)
	}
	return f
}

func (f *Figure) better(d Direction) *Figure {
	f.Good = d
	return f
}

func (f *Figure) ifMoved() *Figure {
	f.OnlyIfMoved = true
	return f
}

func (f *Figure) since(r Release) *Figure {
	f.Since = r
	return f
}

// Figures lists the figures of a place, in order. The list must not be changed.
func (p Place) Figures() []Spot { return spotsByPlace[p] }

// Position is the place's column for a figure, counted from 0, or -1.
func (p Place) Position(f *Figure) int { return f.columns[p] - 1 }

// All lists the table's rows in the order of JSON. The list must not be changed.
func All() []*Figure { return table }

var (
	// table is filled as the rows of figures.go are declared.
	table        []*Figure
	spotsByPlace [placeCount][]Spot
)

// init runs once every row has been declared.
func init() {
	for _, f := range table {
		for _, s := range f.spots {
			spotsByPlace[s.place] = append(spotsByPlace[s.place], s)
		}
	}
	for place, spots := range spotsByPlace {
		slices.SortStableFunc(spots, func(a, b Spot) int { return a.position - b.position })
		for k, s := range spots {
			s.columns[place] = k + 1
		}
	}
}
