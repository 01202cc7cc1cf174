package input

import (
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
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

func habitsOf(t *scan.Table) csvHabits {
	headed := t.Header[len(t.Header)-1].Column
	h := csvHabits{fields: max(headed, t.Shapes[t.Heading[0].Row].Fields)}
	counts, short, padded := map[int]int{}, 0, false
	for _, line := range t.Lines {
		shape := t.Shapes[line[0].Row]
		counts[shape.Fields]++
		padded = padded || shape.EndsEmpty
		if shape.Fields < headed && len(line) > 1 {
			short++
		}
	}
	// Some writers end every line but the header with a separator, or the other way round.
	for _, fields := range []int{headed, h.fields + 1} {
		if counts[fields] > counts[h.fields] && counts[fields] > 1 {
			h.fields = fields
		}
	}
	h.ragged = !padded && short > 1 && 4*short >= len(t.Lines)
	return h
}

// reviewShape is the error for a line whose fields may have shifted, or nil.
func reviewShape(t *scan.Table, line []xlsx.Cell, h csvHabits) *finding.Located {
	end, shape := &line[len(line)-1], t.Shapes[line[0].Row]
	headed := t.Header[len(t.Header)-1].Column
	switch {
	case end.Column > headed:
		return new(finding.New(tooManyFields, t.Where(end.Address)))
	case shape.Fields > h.fields && (!endsInWords(t) || meaning.HoldsFigure(end) || end.Column != headed):
		return new(finding.New(tooManyFields, t.Where(xlsx.Address{Row: end.Row, Column: shape.Fields})))
	case shape.Fields >= h.fields || h.ragged || (shape.Fields >= headed && end.Column == headed):
		return nil
	case endsInWords(t) && !shape.EndsEmpty && meaning.HoldsFigure(end):
		return nil // had a figure been lost, the line would end in those words or in a blank
	}
	return new(finding.New(tooFewFields, t.Where(xlsx.Address{Row: end.Row, Column: shape.Fields}),
		say.Count("fields", shape.Fields), say.Count("expected", h.fields)))
}

// endsInWords reports whether the last heading is that of a name, a choice or a rating.
func endsInWords(t *scan.Table) bool {
	last := &t.Fields[len(t.Fields)-1]
	in := schema.Inputs[max(0, last.Position)]
	return last.Header.Address == t.Header[len(t.Header)-1].Address && last.Position >= 0 && !in.Kind.Numeric() &&
		in != valuation.InIdentifier && in.Kind != valuation.DateKind
}

// zeroDashes turns the padded dash of an accounting format back into the zero that it showed.
// A bare dash is a blank, as people type it.
func zeroDashes(t *scan.Table) {
	for _, column := range t.Fields {
		if column.Position < 0 {
			continue
		}
		if in := schema.Inputs[column.Position]; in.Kind != valuation.AmountKind || !in.Range.Contains(0) {
			continue
		}
		for _, line := range t.Lines {
			if c := t.Find(line, column.Header.Address); c != nil && isAccountingZero(c.Text) {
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
	stated, whole := meaning.ParseUnit(before + " " + after)
	return whole && (stated.Currency != "" || (after != "" && strings.TrimSpace(before+after) == ""))
}
