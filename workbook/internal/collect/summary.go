package collect

import (
	"slices"
	"strconv"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// summary lays out the totals as live formulas over the table of returns.
type summary struct {
	*layout.Page
	returns *returnsTable
}

// selection is some of the returns, and the array condition that picks them out.
type selection struct {
	entries   []*entry
	condition string
}

// where narrows a selection to the returns whose text in a column is a cell's.
func (s *summary) where(from selection, heading string, equals sheet.Ref) selection {
	c, cells := s.returns.find(heading)
	wanted := equals.Cell().Text
	return selection{
		slices.DeleteFunc(slices.Clone(from.entries), func(e *entry) bool { return c.text(e) != wanted }),
		from.condition + s.Formula("*({0}={1})", cells, equals),
	}
}

func (s *summary) count(of selection, style sheet.Style) sheet.Cell {
	return s.Calc(float64(len(of.entries)), style.As(sheet.Decimal0), "SUMPRODUCT(--"+of.condition+")")
}

// having narrows a selection to the returns with a figure in a column.
func (s *summary) having(from selection, heading string) selection {
	c, cells := s.returns.find(heading)
	return selection{
		slices.DeleteFunc(slices.Clone(from.entries), func(e *entry) bool { return c.figure(e) == nil }),
		from.condition + s.Formula("*ISNUMBER({0})", cells),
	}
}

func (s *summary) sum(of selection, heading string, style sheet.Style) sheet.Cell {
	c, cells := s.returns.find(heading)
	total := 0.0
	for _, e := range of.entries {
		if x := c.figure(e); x != nil {
			total += *x
		}
	}
	return s.Calc(total, style, "SUMPRODUCT(--"+of.condition+",{0})", cells)
}

func label(text string) sheet.Cell { return sheet.Text(text, layout.Label) }

func (x *Exercise) summarySheet(returns *returnsTable) *sheet.Sheet {
	subtitle := "Every return was valued afresh by sponsorbook " + x.Version + ". The methods are from published " +
		"discussion papers, and are not current law."
	title := "Sponsor support: summary of the returns"
	if date := x.commonDate(); !date.IsZero() {
		title = "Sponsor support at " + date.Format("2 January 2006")
	}
	s := &summary{layout.New(summaryTitle, title, subtitle, 26, 8, 11.5, 11.5, 11.5, 11.5, 11.5, 11.5), returns}
	s.Tab = layout.Navy
	counted := selection{condition: s.Formula(`({0}="yes")`, returns.cells("Counted"))}
	for k := range x.entries {
		if x.entries[k].counted() {
			counted.entries = append(counted.entries, &x.entries[k])
		}
	}
	x.counts(s, counted)
	if len(counted.entries) == 0 {
		return s.Finish()
	}
	s.charts(counted)
	for _, currency := range distinct(counted, func(e *entry) string { return e.scheme.Currency }) {
		s.currency(counted, currency)
	}
	return s.Finish()
}

// distinct lists the values of a text, the commonest first.
func distinct(of selection, text func(*entry) string) []string {
	type tally struct {
		text  string
		count int
	}
	all := make([]string, len(of.entries))
	for k, e := range of.entries {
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

func (x *Exercise) counts(s *summary, counted selection) {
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
	line("Files found", number(len(x.entries)), "")
	line("Failed", number(affected[failed]), "Not in the totals.")
	line("Duplicates", number(affected[duplicate]), "Same identifier and date as an earlier file. Not in the totals.")
	s.Wide(sheet.Text("Counted", layout.Total), s.count(counted, layout.Key), sheet.Text("", layout.Remark))
	var queries []string
	for kind := storedDiffers; kind < issueKinds; kind++ {
		if affected[kind] > 0 {
			queries = append(queries, strings.ToLower(issueWords[kind].name)+" "+strconv.Itoa(affected[kind]))
		}
	}
	if len(queries) > 0 {
		s.Write("Returns to follow up on "+qualityTitle+": "+strings.Join(queries, ", ")+".", layout.Aside)
	}
	if len(x.Assumptions) > 0 {
		s.Write("Applied to every return: "+strings.Join(x.Assumptions, "; ")+".", layout.Aside)
	}
}

func (s *summary) charts(counted selection) {
	s.Heading("Strength of the sponsors")
	first := s.Header("Strength", "Returns").Move(1, 0)
	for strength := valuation.VeryStrong; strength <= valuation.VeryWeak; strength++ {
		name := s.Line(label(strength.String()))
		s.Put(name.First.Row, 2, s.count(s.where(counted, "Strength", name), layout.Figure))
	}
	last := s.Ref(s.Row-1, 1)
	s.Draw(sheet.Chart{
		Kind: sheet.Columns, Title: "Returns by the sponsor's strength", Labelled: true,
		ValueFormat: sheet.Decimal0, Categories: first.To(last),
		Series: []sheet.Series{{Name: "Returns", Values: first.Move(0, 1).To(last.Move(0, 1)), Colour: layout.Blue}},
	}, 13)
	s.Heading("Support against funding")
	s.Draw(sheet.Chart{
		Kind: sheet.Scatter, Title: "Each point is a return", CategoryTitle: "Funding ratio",
		ValueTitle:     "Support / provisions",
		CategoryFormat: sheet.Percent0, ValueFormat: sheet.Percent0, Categories: s.returns.cells("Funding ratio"),
		Series: []sheet.Series{{Name: "Returns", Values: s.returns.cells("Support / provisions"), Colour: layout.Navy}},
	}, 16)
}

// currency writes one currency's totals. Currencies are never added together.
func (s *summary) currency(counted selection, code string) {
	s.Heading("Totals in " + code + " millions")
	columns := []string{"Assets", "Provisions", "Shortfall", "Support", "SCR"}
	header := func(first string) sheet.Ref {
		return s.Header(slices.Concat([]string{first, "Returns"}, columns, []string{"With an SCR"})...)
	}
	all := s.where(counted, "Currency", header(code))
	format := layout.AmountFormat(s.sum(all, "Provisions", layout.Figure).Number / 5)
	totals := func(name sheet.Ref, of selection, style sheet.Style) {
		s.Put(name.First.Row, 2, s.count(of, style))
		for k, heading := range columns {
			s.Put(name.First.Row, 3+k, s.sum(of, heading, style.As(format)))
		}
		s.Put(name.First.Row, 3+len(columns), s.count(s.having(of, "SCR"), style))
	}
	breakdown := func(heading string, groups []string) {
		header("By " + strings.ToLower(heading))
		for _, group := range groups {
			name := s.Line(label(group))
			totals(name, s.where(all, heading, name), layout.Figure)
		}
	}
	totals(s.Line(sheet.Text("Total", layout.Total)), all, layout.Key)
	breakdown("Country", distinct(all, func(e *entry) string { return e.scheme.Country }))
	var strengths []string
	for strength := valuation.VeryStrong; strength <= valuation.VeryWeak; strength++ {
		if slices.ContainsFunc(all.entries, func(e *entry) bool { return e.strength == strength }) {
			strengths = append(strengths, strength.String())
		}
	}
	breakdown("Strength", strengths)
	s.Write("Support is on each return's headline method. The solvency capital requirement (SCR) needs cash flows, "+
		"and is a plain sum of the returns that have one.", layout.Aside)
	s.sensitivities(all, code, layout.Figure.As(format))
}

func (s *summary) sensitivities(all selection, code string, style sheet.Style) {
	s.Heading("Simplified support under other assumptions, in " + code + " millions")
	s.Header("Assumption", "Returns", "As valued", "Varied", "Change")
	for _, v := range valuation.Variations() {
		of := s.having(all, v.Description)
		if len(of.entries) == 0 {
			continue
		}
		base, varied, change := s.sum(of, "Simplified value", style), s.sum(of, v.Description, style),
			sheet.Cell{Style: layout.Figure}
		if base.Number > 0 {
			change = s.Calc(varied.Number/base.Number-1, style.As(sheet.Change2), "{0}/{1}-1",
				s.Ref(s.Row, 4).Relative(), s.Ref(s.Row, 3).Relative())
		}
		s.Line(label(v.Description), s.count(of, layout.Figure), base, varied, change)
	}
	s.Write(layout.RatesNote, layout.Aside)
}
