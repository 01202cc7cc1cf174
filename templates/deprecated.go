package templates

import (
	"cmp"
	"time"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
)

// This file keeps an earlier form of the table of inputs for other programs. The project itself does not use it.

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

	holder valuation.Holder
	cell   *schema.Cell
}

// Get returns the value, and false if the input is absent.
func (in *Input) Get() (Value, bool) {
	if in.cell != nil {
		v, given := in.cell.Get()
		return Value(v), given
	}
	v, given := in.Key.Get(in.holder)
	return Value(v), given
}

// Set stores a value.
func (in *Input) Set(v Value) {
	if in.cell != nil {
		in.cell.Set(valuation.Entry(v))
	} else {
		in.Key.Set(in.holder, valuation.Entry(v))
	}
}

// Unit says what the figure is measured in, given the name of the amounts' unit.
func (in *Input) Unit(amounts string) string {
	return schema.Unit(cmp.Or(in.Key, &valuation.Input{Kind: valuation.Kind(in.Kind)}), amounts)
}

// Display writes a value of this input as a person would type it.
func (in *Input) Display(v Value) string {
	return schema.Display(valuation.Kind(in.Kind), valuation.Entry(v))
}

// Inputs lists the labelled inputs of the Inputs and Options sheets, bound to c.
//
// Deprecated: use [valuation.Inputs].
func Inputs(c *valuation.Case) []Input { return bind(valuation.Inputs(), c.Holder(), true) }

// SponsorColumns lists the columns of the Other sponsors sheet, bound to s.
//
// Deprecated: use [valuation.SponsorInputs].
func SponsorColumns(s *valuation.Sponsor) []Input {
	return bind(valuation.SponsorInputs(), valuation.Holder{Sponsor: s}, false)
}

// CashFlowColumns lists the columns of the Cash flows sheet after Year, bound to flow.
//
// Deprecated: use [valuation.CashFlowInputs].
func CashFlowColumns(flow *valuation.CashFlow) []Input {
	return bind(valuation.CashFlowInputs(), valuation.Holder{Flow: flow}, false)
}

func bind(keys []*valuation.Input, holder valuation.Holder, grouped bool) []Input {
	bound := make([]Input, len(keys))
	for k, key := range keys {
		bound[k] = Input{
			Key: key, Label: key.Label, Aliases: key.Aliases, Kind: Kind(key.Kind), Choices: key.Choices,
			Required: key.Required, Help: key.Help, holder: holder,
		}
		if grouped {
			bound[k].Group = key.Group
		}
	}
	return bound
}

// Table is one parameter table, bound to its place in a set of parameters.
type Table struct {
	Name, Source string
	// Corner heads the row labels.
	Corner  string
	Columns []string
	Rows    []TableRow
	// Resize is set on a table whose rows have no labels and may be any number.
	// It returns the table with that many blank rows.
	Resize func(rows int) Table
}

// TableRow has a cell for each column.
type TableRow struct {
	Label string
	Cells []Input
}

// Tables lists every parameter table, bound to p.
//
// Deprecated: use [valuation.Parameters].
func Tables(p *valuation.Parameters) (all []Table) {
	for _, t := range schema.Tables(p) {
		all = append(all, bindTable(t))
	}
	return all
}

func bindTable(from schema.Table) Table {
	t := Table{Name: from.Name, Source: from.Source, Corner: from.Corner, Columns: from.Columns}
	if from.Resize != nil {
		t.Resize = func(rows int) Table { return bindTable(from.Resize(rows)) }
	}
	for _, row := range from.Rows {
		bound := TableRow{Label: row.Label}
		for _, c := range row.Cells {
			bound.Cells = append(bound.Cells, Input{Label: "This figure in " + t.Name, Kind: Kind(c.Input.Kind),
				Choices: c.Input.Choices, cell: &c})
		}
		t.Rows = append(t.Rows, bound)
	}
	return t
}
