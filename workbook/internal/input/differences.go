package input

import (
	"cmp"
	"fmt"
	"slices"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
)

// Difference is a parameter that is not the built-in figure.
type Difference struct {
	Table, Row, Column string
	// Value or BuiltIn is "none" for a row that only the other has.
	Value, BuiltIn string
}

// String says where the figure is and what it was.
func (d Difference) String() string {
	return fmt.Sprintf("%s, %s, %s: %s (built in: %s)", d.Table, d.Row, d.Column, d.Value, d.BuiltIn)
}

// Differences lists every figure in force that differs from the built-in one.
func (r *Return) Differences() (all []Difference) {
	if r.ParameterSource == "" {
		return nil
	}
	builtIn := schema.Tables(new(valuation.BuiltInParameters()))
	for k, t := range schema.Tables(&r.Case.Parameters) {
		ours, theirs := figuresOf(&builtIn[k]), figuresOf(&t)
		for _, d := range theirs {
			d.BuiltIn = "none"
			if n := slices.IndexFunc(ours, func(o Difference) bool {
				return o.Row == d.Row && o.Column == d.Column
			}); n >= 0 {
				d.BuiltIn = ours[n].Value
				ours = slices.Delete(ours, n, n+1)
			}
			if d.Value != d.BuiltIn {
				all = append(all, d)
			}
		}
		for _, gone := range ours {
			gone.Value, gone.BuiltIn = "none", gone.Value
			all = append(all, gone)
		}
	}
	return all
}

func figuresOf(t *schema.Table) (all []Difference) {
	shown := func(c *schema.Cell) string {
		v, _ := c.Get()
		return schema.Display(c.Input.Kind, v)
	}
	for _, row := range t.Rows {
		for k := range row.Cells {
			if row.Label != "" || k > 0 { // an unlabelled row goes by its first figure
				name := cmp.Or(row.Label, t.Columns[0]+" "+shown(&row.Cells[0]))
				all = append(all, Difference{Table: t.Name, Row: name, Column: t.Columns[k],
					Value: shown(&row.Cells[k])})
			}
		}
	}
	return all
}
