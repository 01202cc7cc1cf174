package input

import (
	"math"
	"slices"
	"strings"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

var (
	sponsorLabels   = labelsOf(inputs.OfSponsor)
	sponsorHeadings = headings{match: sponsorLabels.match, accounts: sponsorLabels, enough: func(t *table) bool {
		return slices.ContainsFunc(t.columns, func(c column) bool { return c.position != t.columns[0].position })
	}}
)

func (r *reader) findSponsors(s *inputSheet) *table {
	if s == nil {
		return nil
	}
	t := findTable(s, sponsorHeadings)
	if t == nil {
		if n := slices.IndexFunc(s.Cells, func(c xlsx.Cell) bool { return !onlyWords([]xlsx.Cell{c}) }); n >= 0 {
			r.Add(noSponsorTable, s.at(s.Cells[n].Address))
		}
		return nil
	}
	r.survey(t, inputs.OfSponsor)
	return t
}

func (r *reader) readSponsors(t *table) {
	if t == nil {
		return
	}
	var lines [][]xlsx.Cell
	for _, line := range t.lines {
		if r.isSponsor(t, line, lines) {
			lines = append(lines, line)
		}
	}
	if len(lines) == 0 {
		return
	}
	r.warnOfHiddenSheet(t.inputSheet)
	if len(lines) > valuation.MaxSponsors {
		r.Add(tooManySponsors, t.at(lines[valuation.MaxSponsors][0].Address), say.Count("lines", len(lines)),
			say.Count("maxSponsors", valuation.MaxSponsors))
		return
	}
	r.checkHeaderUnits(t, inputs.OfSponsor)
	if t.latest.at.Row > 0 {
		r.Add(accountsColumn, t.latest.at)
	}
	for k := range inputs.OfSponsor {
		if inputs.OfSponsor[k].Required && t.column(k) == nil {
			r.Add(sponsorColumnMissing, t.at(t.header[0].Address), say.QuotedLabel("label", inputs.OfSponsor[k].Label))
		}
	}
	sponsor := new(valuation.Sponsor)
	r.Case.OtherSponsors, r.sponsors = make([]valuation.Sponsor, len(lines)), lineIndex{t, lines}
	for n, line := range lines {
		at := valuation.Place{Sponsor: n + 1}
		*sponsor = valuation.Sponsor{}
		r.readLine(t, line, inputs.OfSponsor, valuation.Holder{Sponsor: sponsor}, at, r.requiredOrChecked)
		if role := (valuation.InRole.ForSponsor(n + 1)); sponsor.Role == "" && !r.reported[role] {
			sponsor.Role = valuation.Employer
			r.Add(roleBlank, r.Where(role))
		}
		r.Case.OtherSponsors[n] = *sponsor
	}
}

func (r *reader) closeSponsors(s *inputSheet, t *table) {
	var tables []*table
	if t != nil {
		tables = append(tables, t)
	}
	r.closeTables(s, tables, inputs.OfSponsor)
}

func (r *reader) requiredOrChecked(in *valuation.Input, e *entry) (valuation.Entry, outcome) {
	v, o := r.checked(in, e)
	if o == blank && in.Required {
		r.Add(requiredOfSponsor, e.location(), say.Label("label", in.Label))
		return v, unreadable
	}
	return v, o
}

// isSponsor passes over empty lines, headings and totals. A company may be called
// Total, so a line with a role is never one, nor is one whose name goes on.
func (r *reader) isSponsor(t *table, line []xlsx.Cell, above [][]xlsx.Cell) bool {
	filled := t.filled(line)
	total := slices.IndexFunc(line, func(c xlsx.Cell) bool { return isTotal(c.Text) })
	switch {
	case slices.Contains(filled, t.column(sponsorLabels.of(valuation.InRole))):
		return true
	case len(filled) == 0 || (total >= 0 && t.addsUp(line, above, 2)):
		return false
	case total >= 0 && !slices.ContainsFunc(unitWords(line[total].Text), isPartOfAName):
		if !t.addsUp(line, above, 1) && len(above) > 0 {
			r.Add(doubtfulSponsorTotal, t.at(line[total].Address), say.Quoted("text", line[total].Text))
		}
		return false
	case len(filled) == 1 && onlyWords(line):
		c, in := t.cell(line, filled[0].header.Address), inputs.OfSponsor[max(0, filled[0].position)]
		if readsAs(in, &c) && (in.Kind != valuation.TextKind || t.lacksAName()) {
			r.Add(sponsorLineDisplaced, t.at(c.Address), say.Quoted("text", c.Text))
		} else {
			r.Add(sponsorLineSkipped, t.at(line[0].Address))
		}
		return false
	}
	return true
}

// lacksAName reports whether some line has a role and no name.
func (t *table) lacksAName() bool {
	name, role := t.column(sponsorLabels.of(valuation.InName)), t.column(sponsorLabels.of(valuation.InRole))
	return slices.ContainsFunc(t.lines, func(line []xlsx.Cell) bool {
		filled := t.filled(line)
		return slices.Contains(filled, role) && !slices.Contains(filled, name)
	})
}

func isPartOfAName(word string) bool {
	return !isTotalWord(word) && !slices.Contains(strings.Fields("grand sub all of for the other employers sponsors "+
		"companies guarantors shares"), word)
}

// addsUp reports whether a line's EBITDA is blank or the sum of the latest lines above it, at least so many.
func (t *table) addsUp(line []xlsx.Cell, above [][]xlsx.Cell, fewest int) bool {
	column := t.column(sponsorLabels.of(valuation.InEBITDA))
	if column == nil || t.cell(line, column.header.Address).Kind != xlsx.Number {
		return column == nil || t.cell(line, column.header.Address).Kind != xlsx.Text
	}
	sum, total := 0.0, t.cell(line, column.header.Address).Number
	for k, earlier := range slices.Backward(above) {
		sum += t.cell(earlier, column.header.Address).Number
		if len(above)-k >= fewest && math.Abs(sum-total) <= 1e-4*math.Abs(total) {
			return true
		}
	}
	return false
}
