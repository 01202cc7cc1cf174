package schema

import (
	"slices"

	"sponsorbook/valuation"
)

// Table is one parameter table, bound to its place in a set of parameters.
type Table struct {
	Name, Source string
	// Corner heads the row labels.
	Corner  string
	Columns []string
	Rows    []Row
	// Resize is set on a table whose rows have no labels and may be any number.
	// It returns the table with that many blank rows.
	Resize func(rows int) Table
}

// Row has a cell for each column.
type Row struct {
	Label string
	Cells []Cell
}

// Cell is one entry of a table. Its Input gives its kind and choices. The parameters check their own ranges, so
// it has one only where a typed figure is held to more than they are.
type Cell struct {
	Input    *valuation.Input
	figure   *float64
	strength *valuation.Strength
}

var (
	number        = &valuation.Input{Kind: valuation.NumberKind}
	percentage    = &valuation.Input{Kind: valuation.PercentageKind}
	strengthEntry = &valuation.Input{Kind: valuation.StrengthKind, Choices: []string{"VS", "S", "M+", "M", "W", "VW"}}

	// The parameters take a zero in these for the built-in figure, so it may not be typed.
	aboveZero = &valuation.Input{Kind: valuation.PercentageKind,
		Range: valuation.Range{Max: 1, OpenMin: true, Percent: true}}
	aboveOne = &valuation.Input{Kind: valuation.NumberKind,
		Range: valuation.Range{Min: 1, Max: 10_000, OpenMin: true}}
	matureDuration = &valuation.Input{Kind: valuation.NumberKind, Range: valuation.Range{Max: 50, OpenMin: true}}
)

// Get returns the value, and false for a strength that is not set.
func (c *Cell) Get() (valuation.Entry, bool) {
	if c.figure != nil {
		return valuation.Entry{Number: *c.figure}, true
	}
	return valuation.Entry{Text: c.strength.Code()}, c.strength.Code() != ""
}

// Set stores a value.
func (c *Cell) Set(v valuation.Entry) {
	if c.figure != nil {
		*c.figure = v.Number
	} else {
		*c.strength = valuation.Strength(1 + slices.Index(c.Input.Choices, v.Text))
	}
}
