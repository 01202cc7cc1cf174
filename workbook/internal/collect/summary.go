package collect

import (
	"slices"
	"strconv"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// summary lays out the totals as live formulas over the table of returns.
type summary struct {
	*layout.Page
	returns *returnsTable
}

func label(text string) sheet.Cell { return sheet.Text(text, layout.Label) }

func (x *Exercise) summarySheet(at *place, returns *returnsTable, changed sheet.Ref) *sheet.Sheet {
	d := x.Digest()
	subtitle := "Valued afresh by sponsorbook " + x.Version + ". The methods are from discussion papers, not " +
		"current law, and default rates are historical unless a fund says otherwise."
	s := &summary{layout.New(at.name(summarySheet), d.Title, subtitle, 31, 6.5, 10.5, 10.5, 10.5, 10.5, 9.5, 8),
		returns}
	s.Tab = layout.Navy
	if !changed.IsZero() {
		s.staleBar(changed)
	}
	for k, paragraph := range d.Conclusion {
		s.Write(paragraph, sheet.Style{Size: 11, Bold: k == 0, Wrap: true})
	}
	counted := selection{x.counted(), s.Formula(`({0}="yes")`, returns.cells("Counted"))}
	x.counts(s, counted, at)
	if len(counted.entries) == 0 {
		return s.Finish()
	}
	var all []selection
	for k := range d.Currencies {
		all = append(all, s.currency(counted, d.Currencies[k].Currency))
		s.largest(&d.Currencies[k])
	}
	s.security(counted, d.Bands)
	s.charts(counted)
	for k, of := range all {
		s.sensitivities(of, d.Currencies[k].Currency)
	}
	return s.Finish()
}

func (s *summary) staleBar(changed sheet.Ref) {
	const fresh = "OK: the register's columns add up as they did at this run."
	bar := s.Across(s.CalcText(fresh, sheet.Style{Bold: true, Ink: layout.Navy, Fill: layout.Mist, Indent: 1},
		`IF(SUM({0})>0,"OUT OF DATE: the register has changed since this run. Run sponsorbook again.","`+fresh+
			`")`, changed))
	s.Highlights = append(s.Highlights, sheet.Highlight{Cells: bar, When: s.Formula(`LEFT({0},2)<>"OK"`, bar),
		Ink: layout.White, Fill: layout.Red})
}

func (s *summary) largest(t *Totals) {
	s.Heading("The funds whose members stand to lose most, in " + t.Currency + " millions")
	header := s.Header("Fund", "", "Strength", "", "Shortfall", "Uncovered", "Expected loss", "Security")
	s.Span(header.First.Row, 3, 4, sheet.Text("Strength", layout.Head))

	for _, f := range t.Largest {
		line := make([]sheet.Cell, 4)
		for _, heading := range []string{"Shortfall", "Uncovered", "Expected loss", "Members' security"} {
			figure := notKnown
			if cell := s.returns.cells(heading).Move(f.position, 0); cell.Cell().Kind == xlsx.Number {
				figure = s.Echo(cell, layout.Figure)
			}
			line = append(line, figure)
		}
		row := s.Line(line...).First.Row
		s.Span(row, 1, 2, label(f.Name))
		s.Span(row, 3, 4, label(f.Strength.String()))
	}
	s.Write("By members' expected loss, or by what is uncovered where that is not known.", layout.Aside)
}

var notKnown = sheet.Text("n/a", layout.Figure)

func (s *summary) security(counted selection, bands []Band) {
	known, cells := s.having(counted, "Members' security"), s.returns.cells("Members' security")
	if len(known.entries) == 0 {
		return
	}
	s.Heading("Members' security")
	first := s.Header("Security", "Funds", "From").Move(1, 0)
	for k, b := range bands {
		within := s.Formula("*({0}>={1})", cells, first.Move(k, 2))
		if k > 0 {
			within += s.Formula("*({0}<{1})", cells, first.Move(k-1, 2))
		}
		s.Line(label(b.Name), s.Calc(float64(b.Funds), layout.Figure.As(sheet.Decimal0), "SUMPRODUCT(--"+
			known.condition+within+")"), sheet.Number(b.Floor, layout.Input.As(sheet.Percent0)))
	}
	s.beside(first, len(bands), "Funds by members' security")
}

// beside draws the counts of a table just written to its right.
func (s *summary) beside(first sheet.Ref, rows int, title string) {
	last := first.Move(rows-1, 0)
	s.Charts = append(s.Charts, sheet.Chart{
		Kind: sheet.Bars, Title: title, Untitled: true, Labelled: true, ValueFormat: sheet.Decimal0,
		Categories: first.To(last),
		Series:     []sheet.Series{{Name: "Funds", Values: first.Move(0, 1).To(last.Move(0, 1)), Colour: layout.Blue}},
		Over:       first.Move(-1, 3).To(s.Ref(s.Row, len(s.Widths))),
	})
	s.Row++
}

// distinct lists the values of a text, the commonest first.
func distinct(entries []*entry, text func(*entry) string) []string {
	type tally struct {
		text  string
		count int
	}
	all := make([]string, len(entries))
	for k, e := range entries {
		all[k] = text(e)
	}
	slices.Sort(all)
	var tallies []tally
	for k, t := range all {
		if k == 0 || t != all[k-1] {
			tallies = append(tallies, tally{text: t})
		}
		tallies[len(tallies)-1].count++
	}
	slices.SortStableFunc(tallies, func(a, b tally) int { return b.count - a.count })
	for k, t := range tallies {
		all[k] = t.text
	}
	return all[:len(tallies)]
}

func (x *Exercise) counts(s *summary, counted selection, at *place) {
	s.Heading("Returns")
	var affected [issueKinds]int
	seen := map[issue]bool{}
	for _, i := range x.issues {
		if key := (issue{kind: i.kind, entry: i.entry}); !seen[key] {
			seen[key] = true
			affected[i.kind]++
		}
	}
	line := func(name string, figure sheet.Cell, remark string) {
		s.Wide(label(name), figure, sheet.Text(remark, layout.Remark))
	}
	number := func(n int) sheet.Cell { return sheet.Number(float64(n), layout.Figure.As(sheet.Decimal0)) }
	line("Returns found", number(len(x.entries)), "")
	line("Failed", number(affected[failed]), "Not in the totals.")
	line("Duplicates", number(affected[duplicate]), "A fund counts once, at its latest date.")
	s.Wide(sheet.Text("Counted", layout.Total), s.count(counted, layout.Key), sheet.Text("", layout.Remark))
	var queries []string
	for kind := storedDiffers; kind < issueKinds; kind++ {
		if affected[kind] > 0 {
			queries = append(queries, strconv.Itoa(affected[kind])+" under "+issueWords[kind].name)
		}
	}
	if len(queries) > 0 {
		s.Write("Returns to follow up on "+at.name(qualitySheet)+": "+strings.Join(queries, ", ")+".", layout.Aside)
	}
	if len(x.Assumptions) > 0 {
		s.Write("Applied to every return: "+strings.Join(x.Assumptions, "; ")+".", layout.Aside)
	}
}

func (s *summary) charts(counted selection) {
	s.Heading("Strength of the sponsors")
	first := s.Header("Strength", "Funds").Move(1, 0)
	for strength := valuation.VeryStrong; strength <= valuation.VeryWeak; strength++ {
		name := s.Line(label(strength.String()))
		s.Put(name.First.Row, 2, s.count(s.where(counted, "Strength", name), layout.Figure))
	}
	s.beside(first, int(valuation.VeryWeak), "Funds by the sponsor's strength")
	s.Heading("Support against funding")
	s.Draw(sheet.Chart{
		Kind: sheet.Scatter, Title: "Each point is a return", CategoryTitle: "Funding ratio",
		ValueTitle:     "Support / provisions",
		CategoryFormat: sheet.Percent0, ValueFormat: sheet.Percent0, Categories: s.returns.cells("Funding ratio"),
		Series: []sheet.Series{{Name: "Returns", Values: s.returns.cells("Support / provisions"), Colour: layout.Navy}},
	}, 16)
}

// currency writes one currency's totals. Currencies are never added together.
func (s *summary) currency(counted selection, code string) selection {
	s.Heading("Totals in " + code + " millions")
	columns := []string{"Provisions", "Shortfall", "Support", "Uncovered", "SCR"}
	header := func(first string) sheet.Ref {
		return s.Header(slices.Concat([]string{first, "Funds"}, columns, []string{"With an SCR"})...)
	}
	all := s.where(counted, "Currency", header(code))
	format := s.formatOf(all)
	totals := func(name sheet.Ref, of selection, style sheet.Style) {
		s.Put(name.First.Row, 2, s.count(of, style))
		for k, heading := range columns {
			s.Put(name.First.Row, 3+k, s.sum(of, heading, style.As(format)))
		}
		calculated := s.having(of, "SCR")
		if len(calculated.entries) == 0 {
			s.Put(name.First.Row, 2+len(columns), notKnown)
		}
		s.Put(name.First.Row, 3+len(columns), s.count(calculated, style))
	}
	breakdown := func(heading string, groups []string) {
		header("By " + strings.ToLower(heading))
		for _, group := range groups {
			name := s.Line(label(group))
			totals(name, s.where(all, heading, name), layout.Figure)
		}
	}
	totals(s.Line(sheet.Text("Total", layout.Total)), all, layout.Key)
	breakdown("Country", distinct(all.entries, func(e *entry) string { return e.scheme.Country }))
	var strengths []string
	for strength := valuation.VeryStrong; strength <= valuation.VeryWeak; strength++ {
		if slices.ContainsFunc(all.entries, func(e *entry) bool { return e.strength == strength }) {
			strengths = append(strengths, strength.String())
		}
	}
	breakdown("Strength", strengths)
	s.Write("Support is on each return's headline method. The solvency capital requirement (SCR) needs cash flows, "+
		"and is a plain sum of the returns that have one.", layout.Aside)
	return all
}

func (s *summary) formatOf(all selection) sheet.Format {
	return layout.AmountFormat(s.sum(all, "Provisions", layout.Figure).Number / 5)
}

func (s *summary) sensitivities(all selection, code string) {
	style := layout.Figure.As(s.formatOf(all))
	s.Heading("Left uncovered under other assumptions, on the simplified method, in " + code + " millions")
	s.Header("Assumption", "Funds", "As valued", "Varied", "Change")
	for _, v := range valuation.Variations() {
		of := s.having(all, v.Description)
		if len(of.entries) == 0 {
			continue
		}
		base, varied := s.sum(of, "Uncovered, simplified", style), s.sum(of, v.Description, style)
		s.Line(label(v.Description), s.count(of, layout.Figure), base, varied,
			s.Calc(varied.Number-base.Number, style, "{0}-{1}", s.Ref(s.Row, 4).Relative(), s.Ref(s.Row, 3).Relative()))
	}
	s.Write(layout.RatesNote, layout.Aside)
}
