package input

import (
	"strings"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// csvHabits is how the program that wrote a CSV ends its lines. A line that breaks those habits has
// lost or gained a field, and its figures may stand under the wrong headings.
type csvHabits struct {
	// fields is the number that a whole line has.
	fields int
	// ragged is true if the writer leaves out blank fields at the end of a line.
	ragged bool
}

func (t *table) habits() csvHabits {
	headed := t.header[len(t.header)-1].Column
	h := csvHabits{fields: max(headed, t.shapes[t.heading[0].Row].fields)}
	counts, short, padded := map[int]int{}, 0, false
	for _, line := range t.lines {
		shape := t.shapes[line[0].Row]
		counts[shape.fields]++
		padded = padded || shape.endsEmpty
		if shape.fields < headed && len(line) > 1 {
			short++
		}
	}
	// Some writers end every line but the header with a separator, or the other way round.
	for _, fields := range []int{headed, h.fields + 1} {
		if counts[fields] > counts[h.fields] && counts[fields] > 1 {
			h.fields = fields
		}
	}
	h.ragged = !padded && short > 1 && 4*short >= len(t.lines)
	return h
}

// reviewShape is the error for a line whose fields may have shifted, or nil.
func (t *table) reviewShape(line []xlsx.Cell, h csvHabits) *finding.Finding {
	end, shape := &line[len(line)-1], t.shapes[line[0].Row]
	headed := t.header[len(t.header)-1].Column
	switch {
	case end.Column > headed:
		return new(finding.New(tooManyFields, t.at(end.Address)))
	case shape.fields > h.fields && (!t.endsInWords() || holdsFigure(end) || end.Column != headed):
		return new(finding.New(tooManyFields, t.at(xlsx.Address{Row: end.Row, Column: shape.fields})))
	case shape.fields >= h.fields || h.ragged || (shape.fields >= headed && end.Column == headed):
		return nil
	case t.endsInWords() && !shape.endsEmpty && holdsFigure(end):
		return nil // had a figure been lost, the line would end in those words or in a blank
	}
	return new(finding.New(tooFewFields, t.at(xlsx.Address{Row: end.Row, Column: shape.fields}),
		say.Count("fields", shape.fields), say.Count("expected", h.fields)))
}

// endsInWords reports whether the last heading is that of a name, a choice or a rating.
func (t *table) endsInWords() bool {
	last := &t.columns[len(t.columns)-1]
	in := inputs.All[max(0, last.position)]
	return last.header.Address == t.header[len(t.header)-1].Address && last.position >= 0 && !in.Kind.Numeric() &&
		in != valuation.InIdentifier && in.Kind != valuation.DateKind
}

// zeroDashes turns the padded dash of an accounting format back into the zero that it showed.
// A bare dash is a blank, as people type it.
func (t *table) zeroDashes() {
	for _, column := range t.columns {
		if column.position < 0 {
			continue
		}
		if in := inputs.All[column.position]; in.Kind != valuation.AmountKind || !in.Range.Contains(0) {
			continue
		}
		for _, line := range t.lines {
			if c := t.find(line, column.header.Address); c != nil && isAccountingZero(c.Text) {
				c.Text = "0"
			}
		}
	}
}

func isAccountingZero(text string) bool {
	before, after, dashed := strings.Cut(text, "-")
	if !dashed || len(text) > 20 || strings.ContainsAny(text, "0123456789") || strings.Contains(after, "-") {
		return false
	}
	stated, whole := parseUnit(before + " " + after)
	return whole && (stated.currency != "" || (after != "" && strings.TrimSpace(before+after) == ""))
}
