package scan

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
)

// An everyday name, such as Eigenkapital, may also be a line of the user's own workings. So it counts only where
// its input has no other label with a value, and a note says what it was taken for.

func (r *Scanner) settleEverydayNames(all LabelSearches) {
	taken := map[int]bool{}
	for _, search := range all {
		for k := range search.found {
			if l := &search.found[k]; l.everyday == "" && !meaning.IsBlank(&l.Cell) {
				taken[l.Position] = true
			}
		}
	}
	for _, search := range all {
		search.found = slices.DeleteFunc(search.found, func(l Labelled) bool {
			in, at := schema.Inputs[l.Position], search.Where(l.LabelAt)
			switch {
			case l.everyday == "" || meaning.IsBlank(&l.Cell):
				return false
			case taken[l.Position] || (!in.Required && !in.Kind.Numeric() && !meaning.ReadsAs(in, &l.Cell)):
				r.Add(unknownLabel, at, say.Quoted("text", l.everyday), say.QuotedLabel("label", in.Label))
				return true
			}
			taken[l.Position] = true
			r.Add(everydayName, at, say.Quoted("text", l.everyday), say.QuotedLabel("label", in.Label))
			return false
		})
	}
}

// settleEverydayHeadings leaves a column that gives way to be reported with the unknown ones.
func (r *Scanner) settleEverydayHeadings(t *Table, inputs []*valuation.Input) {
	all := slices.Clone(t.Fields)
	t.Fields = slices.DeleteFunc(t.Fields, func(c Column) bool {
		if c.Position < 0 || !meaning.IsEveryday(c.Header.Text) {
			return false
		}
		givesWay := slices.ContainsFunc(all, func(other Column) bool {
			return other.Position == c.Position &&
				(!meaning.IsEveryday(other.Header.Text) || t.byField(other.Header, c.Header) < 0)
		})
		if !givesWay {
			r.Add(everydayName, t.Where(c.Header.Address), say.Quoted("text", c.Header.Text),
				say.QuotedLabel("label", inputs[c.Position].Label))
		}
		return givesWay
	})
}
