// Package templates describes what a user fills in, and writes the workbooks
// that they fill in: the template and the parameter tables.
//
// The table of inputs itself is in package valuation, beside the fields.
package templates

import (
	"slices"
	"strconv"
	"time"

	"sponsorbook/valuation"
)

// Format is the version of the template that this release writes, and the
// newest that it reads. FormatLabel stands beside it on the Inputs sheet.
const (
	Format      = 1
	FormatLabel = "Template format"
)

// The names of the input sheets.
const (
	InputsSheet     = "Inputs"
	OptionsSheet    = "Options"
	CashFlowsSheet  = "Cash flows"
	SponsorsSheet   = "Other sponsors"
	ParametersSheet = "Parameters"
	ScenariosSheet  = "Scenarios"
	RegisterSheet   = "Register"
)

// Kind is how an input is typed and read.
type Kind int

// The kinds. An Amount is in the workbook's units; a Number is not.
const (
	Text Kind = iota
	Date
	Currency
	Amount
	Percentage
	Number
	Choice
	Strength
	Rating
)

// Numeric reports whether the kind's values are numbers.
func (k Kind) Numeric() bool { return k == Amount || k == Percentage || k == Number }

// Value is an input's value. Its kind says which field holds it; a choice,
// strength or rating is one of the input's Choices.
type Value struct {
	Number float64
	Text   string
	Date   time.Time
}

// Input is one labelled input, bound to its place in a case.
type Input struct {
	// Key is nil for a cell of a parameter table.
	Key *valuation.Input

	Label   string
	Aliases []string
	// Group is the heading that it stands under; a table's column has none.
	Group    string
	Kind     Kind
	Choices  []string
	Required bool
	Help     string

	sheet  string
	holder valuation.Holder
	// A cell of a parameter table is one of these.
	figure   *float64
	strength *valuation.Strength
}

// Get returns the value, and false if the input is absent.
func (in *Input) Get() (Value, bool) {
	switch {
	case in.figure != nil:
		return Value{Number: *in.figure}, true
	case in.strength != nil:
		return Value{Text: in.strength.Code()}, in.strength.Code() != ""
	}
	v, given := in.Key.Get(in.holder)
	return Value(v), given
}

// Set stores a value.
func (in *Input) Set(v Value) {
	switch {
	case in.figure != nil:
		*in.figure = v.Number
	case in.strength != nil:
		*in.strength = valuation.Strength(1 + slices.Index(in.Choices, v.Text))
	default:
		in.Key.Set(in.holder, valuation.Entry(v))
	}
}

// Unit says what the figure is measured in, given the name of the amounts' unit.
func (in *Input) Unit(amounts string) string {
	switch {
	case in.Kind == Amount:
		return amounts
	case in.Kind == Percentage:
		return "%"
	case in.Key != nil:
		return in.Key.Unit
	}
	return ""
}

// Display writes a value of this input as a person would type it.
func (in *Input) Display(v Value) string {
	switch in.Kind {
	case Date:
		return v.Date.Format(time.DateOnly)
	case Percentage:
		return strconv.FormatFloat(100*v.Number, 'g', 12, 64) + "%"
	case Amount, Number:
		return strconv.FormatFloat(v.Number, 'f', -1, 64)
	default:
		return v.Text
	}
}

// need says how much the template wants the input.
func (in *Input) need() string {
	switch {
	case in.Required:
		return "required"
	case in.Key.Usual:
		return "usually"
	}
	return ""
}
