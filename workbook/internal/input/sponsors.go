package input

import (
	"math"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

var (
	sponsorLabels   = meaning.LabelsOf(schema.OfSponsor)
	sponsorHeadings = scan.Headings{Match: sponsorLabels.Match, Accounts: sponsorLabels,
		Enough: func(t *scan.Table) bool {
			return slices.ContainsFunc(t.Fields, func(c scan.Column) bool { return c.Position != t.Fields[0].Position })
		}}
)

func (r *reader) findSponsors(s *scan.Sheet) *scan.Table {
	if s == nil {
		return nil
	}
	t := scan.FindTable(s, sponsorHeadings)
	if t == nil {
		if n := slices.IndexFunc(s.Cells, func(c xlsx.Cell) bool {
			return !meaning.OnlyWords([]xlsx.Cell{c})
		}); n >= 0 {
			r.Add(noSponsorTable, s.Where(s.Cells[n].Address))
		}
		return nil
	}
	r.Survey(t, schema.OfSponsor)
	r.NoteTitles(t)
	return t
}

func (r *reader) readSponsors(t *scan.Table) {
	if t == nil {
		return
	}
	var lines [][]xlsx.Cell
	for _, line := range t.Lines {
		if r.isSponsor(t, line, lines) {
			lines = append(lines, line)
		}
	}
	if len(lines) == 0 {
		return
	}
	r.WarnOfHiddenSheet(t.Sheet)
	if len(lines) > valuation.MaxSponsors {
		r.Add(tooManySponsors, t.Where(lines[valuation.MaxSponsors][0].Address), say.Count("lines", len(lines)),
			say.Count("maxSponsors", valuation.MaxSponsors))
		return
	}
	r.CheckHeaderUnits(t, schema.OfSponsor)
	if t.Latest.At.Row > 0 {
		r.Add(scan.AccountsColumn, t.Latest.At)
	}
	for k := range schema.OfSponsor {
		if schema.OfSponsor[k].Required && t.Column(k) == nil {
			r.Add(sponsorColumnMissing, t.Where(t.Header[0].Address),
				say.QuotedLabel("label", schema.OfSponsor[k].Label))
		}
	}
	sponsor := new(valuation.Sponsor)
	r.Case.OtherSponsors, r.sponsors = make([]valuation.Sponsor, len(lines)), lineIndex{t, lines}
	for n, line := range lines {
		at := valuation.Place{Sponsor: n + 1}
		*sponsor = valuation.Sponsor{}
		r.readLine(t, line, schema.OfSponsor, valuation.Holder{Sponsor: sponsor}, at, r.requiredOrChecked)
		if role := (valuation.InRole.ForSponsor(n + 1)); sponsor.Role == "" && !r.Reported[role] {
			sponsor.Role = valuation.Employer
			r.Add(roleBlank, r.Where(role))
		}
		r.Case.OtherSponsors[n] = *sponsor
	}
}

func (r *reader) closeSponsors(s *scan.Sheet, t *scan.Table) {
	var tables []*scan.Table
	if t != nil {
		tables = append(tables, t)
	}
	r.CloseTables(s, tables, schema.OfSponsor)
}

func (r *reader) requiredOrChecked(in *valuation.Input, e *meaning.Field) (valuation.Entry, meaning.Reading) {
	v, o := r.Checked(in, e)
	if o == meaning.Blank && in.Required {
		r.Add(requiredOfSponsor, e.Location(), say.Label("label", in.Label))
		return v, meaning.Unreadable
	}
	return v, o
}

// isSponsor passes over empty lines, headings and totals. A company may be called
// Total, so a line with a role is never one, nor is one whose name goes on.
func (r *reader) isSponsor(t *scan.Table, line []xlsx.Cell, above [][]xlsx.Cell) bool {
	filled := t.Filled(line)
	total := slices.IndexFunc(line, func(c xlsx.Cell) bool { return scan.IsTotal(c.Text) })
	switch {
	case slices.Contains(filled, t.Column(sponsorLabels.Of(valuation.InRole))):
		return true
	case len(filled) == 0 || (total >= 0 && addsUp(t, line, above, 2)):
		return false
	case total >= 0 && len(lexicon.Without(lexicon.Words(line[total].Text), lexicon.Total, lexicon.AfterTotal)) == 0:
		if !addsUp(t, line, above, 1) && len(above) > 0 {
			r.Add(doubtfulSponsorTotal, t.Where(line[total].Address), say.Quoted("text", line[total].Text))
		}
		return false
	case len(filled) == 1 && meaning.OnlyWords(line):
		c, in := t.CellOf(line, filled[0].Header.Address), schema.OfSponsor[max(0, filled[0].Position)]
		if meaning.ReadsAs(in, &c) && (in.Kind != valuation.TextKind || lacksAName(t)) {
			r.Add(sponsorLineDisplaced, t.Where(c.Address), say.Quoted("text", c.Text))
		} else {
			r.Add(sponsorLineSkipped, t.Where(line[0].Address))
		}
		return false
	}
	return true
}

// lacksAName reports whether some line has a role and no name.
func lacksAName(t *scan.Table) bool {
	name, role := t.Column(sponsorLabels.Of(valuation.InName)), t.Column(sponsorLabels.Of(valuation.InRole))
	return slices.ContainsFunc(t.Lines, func(line []xlsx.Cell) bool {
		filled := t.Filled(line)
		return slices.Contains(filled, role) && !slices.Contains(filled, name)
	})
}

// addsUp reports whether a line's EBITDA is blank or the sum of the latest lines above it, at least so many.
func addsUp(t *scan.Table, line []xlsx.Cell, above [][]xlsx.Cell, fewest int) bool {
	column := t.Column(sponsorLabels.Of(valuation.InEBITDA))
	if column == nil || t.CellOf(line, column.Header.Address).Kind != xlsx.Number {
		return column == nil || t.CellOf(line, column.Header.Address).Kind != xlsx.Text
	}
	sum, total := 0.0, t.CellOf(line, column.Header.Address).Number
	for k, earlier := range slices.Backward(above) {
		sum += t.CellOf(earlier, column.Header.Address).Number
		if len(above)-k >= fewest && math.Abs(sum-total) <= 1e-4*math.Abs(total) {
			return true
		}
	}
	return false
}
