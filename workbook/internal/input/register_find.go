package input

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// OpenRegister gives nil if the workbook has no register.
func OpenRegister(book *xlsx.Book, a *Assumptions) *Register {
	r := newReader(book)
	s := r.FindOptional(templates.RegisterSheet, registerHeadings, scan.RegisterRoom)
	if s == nil && !finding.Failed(r.Findings) && len(r.SheetsNamed(templates.InputsSheet)) == 0 {
		s = r.findUnnamedRegister()
	}
	switch {
	case finding.Failed(r.Findings):
		return &Register{Findings: r.Findings}
	case s == nil:
		return nil
	}
	return r.register(s, a)
}

// findUnnamedRegister takes the one sheet that has a register's header, whatever its name.
func (r *reader) findUnnamedRegister() *scan.Sheet {
	var found []xlsx.Sheet
	for s, head := range r.OtherSheets {
		if !slices.Contains(r.SheetsNamed(templates.OptionsSheet), s) && scan.FindTable(head, registerHeadings) != nil {
			found = append(found, s)
		}
	}
	switch len(found) {
	case 0:
		return nil
	case 1:
		return r.Load(found[0], templates.RegisterSheet, scan.RegisterRoom)
	}
	r.Add(scan.TwoSheets, finding.Location{Sheet: found[1].Name}, say.Quoted("first", found[0].Name),
		say.Quoted("second", found[1].Name), say.Sheet("sheet", templates.RegisterSheet))
	return nil
}

// explainNearRegister looks for a sheet that was meant as a register, and reports whether it found one.
func (r *reader) explainNearRegister(anyName bool) bool {
	for s, head := range r.OtherSheets {
		named := slices.Contains(r.SheetsNamed(templates.RegisterSheet), s)
		if (named || anyName) && r.explainRegister(head, named) {
			return true
		}
	}
	return false
}

// explainRegister says what keeps a sheet from being a register, if it has our labels in a row or
// a column. It takes more of them on a sheet that is not called one.
func (r *reader) explainRegister(s *scan.Sheet, named bool) bool {
	fewest := 4
	if named {
		fewest = 2
	}
	across := scan.FindTable(s, scan.Headings{Match: matchInput, Enough: func(t *scan.Table) bool {
		return t.Across && len(t.Fields) > 2 && len(t.Lines) > 0 && (named || len(t.Lines) > 1) &&
			t.Column(scan.InputLabels.Of(valuation.InIORPName)) != nil
	}})
	down := scan.FindTable(s, scan.Headings{Match: matchInput, Enough: func(t *scan.Table) bool {
		return !t.Across && len(t.Fields) >= fewest
	}})
	switch {
	case down != nil:
		for _, in := range []*valuation.Input{valuation.InIORPName, valuation.InFinancialAssets} {
			if down.Column(scan.InputLabels.Of(in)) == nil {
				r.Add(registerColumnMissing, down.Where(nearestHeading(down, in.Label)),
					say.QuotedLabel("label", in.Label))
			}
		}
	case across != nil:
		r.Add(fundsAcross, across.Where(across.Header[0].Address))
	}
	return down != nil || across != nil
}

// nearestHeading is the unknown heading that shares a word with a label, else the first heading.
func nearestHeading(t *scan.Table, label string) xlsx.Address {
	words := lexicon.Words(label)
	for _, h := range t.Header {
		if !t.Knows(h.Address) && slices.Contains(lexicon.Words(h.Text), words[len(words)-1]) {
			return h.Address
		}
	}
	return t.Header[0].Address
}

// pastedTable finds a register's header on a sheet of labels. There a label has a value beside it, not another label.
func pastedTable(s *scan.Sheet) (at xlsx.Address, found bool) {
	for _, row := range s.Rows() {
		labels := 0
		for k := 0; k < len(row) && len(row) > 2; k++ {
			if _, _, known := scan.FindInputLabel(row[k].Text); !known ||
				(k > 0 && row[k].Column != row[k-1].Column+1) {
				labels = 0
			} else if labels++; labels == 3 {
				return row[0].Address, true
			}
		}
	}
	return at, false
}
