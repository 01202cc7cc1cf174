package input

import (
	"fmt"
	"slices"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/xlsx"
)

var (
	sponsorColumns = templates.SponsorColumns(new(valuation.Sponsor))
	sponsorLabels  = labelsOf(sponsorColumns)
)

func (r *reader) findSponsors(s *inputSheet) *table {
	if s == nil {
		return nil
	}
	t := findTable(s, sponsorLabels, func(t *table) bool {
		return slices.ContainsFunc(t.columns, func(c column) bool { return c.position != t.columns[0].position })
	})
	if t == nil {
		if n := slices.IndexFunc(s.Cells, func(c xlsx.Cell) bool { return !onlyWords([]xlsx.Cell{c}) }); n >= 0 {
			r.fail(s.at(s.Cells[n].Address), "This sheet has figures but no table headed Name, Role and so on. Give it the template's headings.")
		}
		return nil
	}
	r.survey(t, sponsorColumns)
	return t
}

func (r *reader) readSponsors(t *table) {
	if t == nil {
		return
	}
	lines := slices.DeleteFunc(slices.Clone(t.lines), func(line []xlsx.Cell) bool { return !r.isSponsor(t, line) })
	if len(lines) == 0 {
		return
	}
	if len(lines) > valuation.MaxSponsors {
		r.fail(t.at(lines[valuation.MaxSponsors][0].Address), fmt.Sprintf("There are %d other sponsors; the limit is %d. Combine the smallest ones.",
			len(lines), valuation.MaxSponsors))
		return
	}
	r.checkHeaderUnits(t, sponsorColumns)
	for k := range sponsorColumns {
		if sponsorColumns[k].Required && t.column(k) == nil {
			r.fail(t.at(t.header[0].Address), fmt.Sprintf("The table has no column headed %q, which is required. Add it.", sponsorColumns[k].Label))
		}
	}
	sponsor := new(valuation.Sponsor)
	inputs := templates.SponsorColumns(sponsor)
	r.Case.OtherSponsors, r.sponsors = make([]valuation.Sponsor, len(lines)), lineIndex{t, lines}
	for n, line := range lines {
		at := valuation.Place{Sponsor: n + 1}
		*sponsor = valuation.Sponsor{}
		r.readLine(t, line, inputs, at, r.requiredOrChecked)
		if role := (valuation.Place{Input: "Role", Sponsor: n + 1}); sponsor.Role == "" && !r.reported[role] {
			sponsor.Role = valuation.Employer
			r.warn(r.Where(role), "Role is blank, so this sponsor is taken as an employer. Choose employer, guarantor or wider group.")
		}
		r.Case.OtherSponsors[n] = *sponsor
	}
}

func (r *reader) requiredOrChecked(in *templates.Input, e *entry) (templates.Value, outcome) {
	v, o := r.checked(in, e)
	if o == blank && in.Required {
		r.fail(e.location(), in.Label+" is required for every sponsor. Fill it in.")
		return v, unreadable
	}
	return v, o
}

// isSponsor passes over empty lines, headings and totals. A company may be called
// Total, so a line with a role is never one.
func (r *reader) isSponsor(t *table, line []xlsx.Cell) bool {
	filled := t.filled(line)
	switch {
	case slices.Contains(filled, t.column(sponsorLabels["role"])):
		return true
	case len(filled) == 0 || slices.ContainsFunc(line, func(c xlsx.Cell) bool { return isTotal(c.Text) }):
		return false
	case len(filled) == 1 && onlyWords(line):
		r.note(t.at(line[0].Address), "This line has no role and no figures, so it is passed over.")
		return false
	}
	return true
}
