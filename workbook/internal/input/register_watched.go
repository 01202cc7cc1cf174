package input

import (
	"cmp"
	"unicode/utf16"

	"sponsorbook/internal/schema"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Totals sums up each column as it stands, so that a completed register can tell when it has changed.
func (g *Register) Totals() []ColumnTotal { return g.totals }

func (g *Register) columnTotals() (all []ColumnTotal) {
	t := g.sections[0]
	for _, c := range t.Fields {
		if c.Position < 0 {
			continue
		}
		total := ColumnTotal{Label: schema.Inputs[c.Position].Label, First: c.Header.Address}
		total.Last = xlsx.Address{Row: min(xlsx.MaxRow, t.Cells[len(t.Cells)-1].Row+scan.Room), Column: c.Header.Column}
		all = append(all, total)
	}
	for _, c := range t.Whole.Cells {
		for k := range all {
			if total := &all[k]; c.Column == total.First.Column && c.Row >= total.First.Row {
				total.add(&c)
			}
		}
	}
	return all
}

// ColumnTotal is the sum of a column's numbers, and of the lengths of its texts.
type ColumnTotal struct {
	Label        string
	First, Last  xlsx.Address
	Sum, Letters float64
	// Broken is true if it holds an error, and so cannot be summed.
	Broken bool
}

func (t *ColumnTotal) add(c *xlsx.Cell) {
	switch c.Kind {
	case xlsx.Number:
		t.Sum += c.Number
	case xlsx.Text:
		t.Letters += float64(len(utf16.Encode([]rune(cmp.Or(c.Untrimmed(), c.Text)))))
	default:
		t.Broken = t.Broken || !meaning.Unusable(c).IsZero()
	}
}
