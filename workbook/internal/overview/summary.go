package overview

import (
	"slices"
	"strconv"
	"strings"

	"sponsorbook/internal/watch"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/result"
)

// summary lays out the totals as live formulas over the table of returns.
type summary struct {
	*layout.Page
	returns *returnsTable
}

func share(x float64) sheet.Cell { return sheet.Number(x, layout.Figure.As(sheet.Percent1)) }

func label(text string) sheet.Cell { return sheet.Text(text, layout.Label) }

func summarySheet(x *collection.Collection, at *place, returns *returnsTable, changed sheet.Ref) *sheet.Sheet {
	d := x.Digest()
	subtitle := "Valued afresh by sponsorbook " + x.Version + ". The methods are from discussion papers, not " +
		"current law, and default rates are historical unless a fund says otherwise."
	s := &summary{layout.New(at.name(summaryTitle), d.Title, subtitle, 31, 6.5, 10.5, 10.5, 10.5, 10.5, 9.5, 8),
		returns}
	s.Tab = layout.Navy
	if !changed.IsZero() {
		s.staleBar(changed)
	}
	for k, paragraph := range d.Conclusion {
		s.Write(paragraph, sheet.Style{Size: 11, Bold: k == 0, Wrap: true})
	}
	counted := selection{x.CountedFilings(), s.Formula("ISNUMBER({0})", returns.cells(countedColumn))}
	s.first(d, at)
	counts(x, s, counted, at, d)
	if len(counted.filings) == 0 {
		return s.Finish()
	}
	var all []selection
	for k := range d.Currencies {
		all = append(all, s.currency(counted, d.Currencies[k].Currency))
		s.headroom(all[k], &d.Currencies[k])
	}
	s.nextSteps(counted, d)
	s.security(counted, d.Bands)
	s.charts(counted)
	for k, of := range all {
		s.sensitivities(of, d.Currencies[k].Currency)
	}
	return s.Finish()
}

// staleBar turns red when one of the register's columns has changed. A highlight can read only its own
// sheet, so the count of them is repeated below the bar.
func (s *summary) staleBar(changed sheet.Ref) {
	const fresh = "OK: the register's columns add up as they did at this run."
	bar := s.Across(s.CalcText(fresh, sheet.Style{Bold: true, Ink: layout.Navy, Fill: layout.Mist, Indent: 1},
		`IF(SUM({0})>0,"OUT OF DATE: the register has changed since this run. Run sponsorbook again.","`+fresh+
			`")`, changed))
	count := s.Line(sheet.Text("Columns changed since", layout.Aside),
		s.Calc(0, layout.Aside.As(sheet.Decimal0), "SUM({0})", changed)).Move(0, 1)
	s.Highlights = append(s.Highlights, sheet.Highlight{Cells: bar, When: s.Formula("{0}>0", count),
		Ink: layout.White, Fill: layout.Red})
}

// first are the first of the watch list.
func (s *summary) first(d *collection.Digest, at *place) {
	if len(d.First) == 0 {
		return
	}
	s.Heading("The funds to look at first")
	header := s.Header("Fund", "", "", "Can count on", "", "Chance in ten years", "Triggers", "Queries")
	s.Span(header.First.Row, 2, 3, sheet.Text("Identifier", layout.Head))
	count := func(signs watch.Signs) sheet.Cell { return sheet.Number(float64(len(signs.List())), layout.Figure) }
	for k := range d.First {
		f := &d.First[k]
		row := s.Line(label(f.Name), label(""), label(""), share(f.Floor), sheet.Text(f.FloorCaveat(), layout.Remark),
			share(f.TenYearFailure), count(f.Verdict.Triggers()), count(f.Verdict.Queries())).First.Row
		s.Span(row, 2, 3, label(f.Identifier))
	}
	s.Write(at.name(watchTitle)+" has every fund, with its reasons. "+collection.TriggersAreNoForecast, layout.Aside)
}

// headroom counts and totals the funds that fail the covenant tests.
func (s *summary) headroom(all selection, t *collection.Totals) {
	if t.Tested == 0 {
		return
	}
	tested := s.having(all, result.Headroom)
	lacksHeadroom := func(e *collection.Filing) bool { return e.Number(result.Headroom) < 0 }
	lacking := selection{collection.Only(tested.filings, lacksHeadroom),
		tested.condition + s.Formula("*({0}<0)", s.cellsOf(result.Headroom))}
	s.Heading("Covenant tests, in " + t.Currency + " millions")
	s.Header("", "Funds", "Headroom")
	s.Line(label("With covenant tests"), s.count(tested, layout.Figure), sheet.Cell{Style: layout.Figure})
	s.Line(label("With negative headroom"), s.count(lacking, layout.Figure),
		s.sum(lacking, result.Headroom, layout.Key.As(s.formatOf(all))))
}

// nextSteps counts the funds by what their trustees should consider, and by how long their plans take.
func (s *summary) nextSteps(counted selection, d *collection.Digest) {
	s.Heading("Next steps for trustees to consider")
	first := s.Header("Step", "Funds").Move(1, 0)
	for k, step := range d.Steps {
		s.Line(label(step.Name), s.Calc(float64(step.Funds), layout.Figure.As(sheet.Decimal0),
			"SUMPRODUCT("+counted.condition+"*ISNUMBER(SEARCH({0},{1})))", first.Move(k, 0),
			s.returns.cells(stepsColumn)))
	}
	s.beside(first, len(d.Steps), "Funds by next step")
	s.Heading("How long the recovery plans take")
	first = s.Header("Plan in force", "Funds").Move(1, 0)
	for _, plan := range d.Plans {
		name := s.Line(label(plan.Name))
		s.Put(name.First.Row, 2, s.count(s.where(counted, planColumn, name), layout.Figure))
	}
	s.beside(first, len(d.Plans), "Funds by the length of their plan")
}

var notKnown = sheet.Text("n/a", layout.Figure)

func (s *summary) security(counted selection, bands []collection.Band) {
	known, cells := s.having(counted, result.Security), s.cellsOf(result.Security)
	if len(known.filings) == 0 {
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

func counts(x *collection.Collection, s *summary, counted selection, at *place, d *collection.Digest) {
	s.Heading("Returns")
	affected := x.Affected()
	line := func(name string, figure sheet.Cell, remark string) {
		s.Wide(label(name), figure, sheet.Text(remark, layout.Remark))
	}
	number := func(n int) sheet.Cell { return sheet.Number(float64(n), layout.Figure.As(sheet.Decimal0)) }
	line("Returns found", number(len(x.Filings)), "")
	line("Failed", number(affected[collection.Failed]), "Not in the totals.")
	line("Duplicates", number(affected[collection.Duplicate]), "A fund counts once at a date.")
	if d.Earlier > 0 {
		line("Earlier returns", number(d.Earlier),
			"Only a fund's latest counts. "+at.name(historyTitle)+" has them all.")
	}
	warned, _ := x.Warned()
	s.Wide(sheet.Text("Counted", layout.Total), s.count(counted, layout.Key), sheet.Text("", layout.Remark))
	line("With warnings", number(warned), "Of those valued. "+at.name(qualityTitle)+" lists them.")
	var queries []string
	for kind := collection.StoredDiffers; kind < collection.IssueKinds; kind++ {
		if affected[kind] > 0 {
			queries = append(queries, strconv.Itoa(affected[kind])+" under "+collection.IssueWords[kind].Name)
		}
	}
	if len(queries) > 0 {
		s.Write("Returns to follow up on "+at.name(qualityTitle)+": "+strings.Join(queries, ", ")+".", layout.Aside)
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
		s.Put(name.First.Row, 2, s.count(s.where(counted, strengthColumn, name), layout.Figure))
	}
	s.beside(first, int(valuation.VeryWeak), "Funds by the sponsor's strength")
	s.Heading("Support against funding")
	s.Draw(sheet.Chart{
		Kind: sheet.Scatter, Title: "Each point is a return", CategoryTitle: "Funding ratio",
		ValueTitle:     "Support / provisions",
		CategoryFormat: sheet.Percent0, ValueFormat: sheet.Percent0, Categories: s.cellsOf(result.FundingRatio),
		Series: []sheet.Series{{Name: "Returns", Values: s.cellsOf(result.SupportShare), Colour: layout.Navy}},
	}, 16)
}

// currency writes one currency's totals. Currencies are never added together.
func (s *summary) currency(counted selection, code string) selection {
	s.Heading("Totals in " + code + " millions")
	columns := []*result.Figure{result.Provisions, result.Shortfall, result.Support, result.Uncovered, result.SCR}
	var headings []string
	for _, f := range columns {
		headings = append(headings, f.Label)
	}
	header := func(first string) sheet.Ref {
		return s.Header(slices.Concat([]string{first, "Funds"}, headings, []string{"With an SCR"})...)
	}
	all := s.where(counted, currencyColumn, header(code))
	format := s.formatOf(all)
	totals := func(name sheet.Ref, of selection, style sheet.Style) {
		s.Put(name.First.Row, 2, s.count(of, style))
		for k, key := range columns {
			s.Put(name.First.Row, 3+k, s.sum(of, key, style.As(format)))
		}
		calculated := s.having(of, result.SCR)
		if len(calculated.filings) == 0 {
			s.Put(name.First.Row, 2+len(columns), notKnown)
		}
		s.Put(name.First.Row, 3+len(columns), s.count(calculated, style))
	}
	breakdown := func(heading string, key *column, groups []string) {
		header(heading)
		for _, group := range groups {
			name := s.Line(label(group))
			totals(name, s.where(all, key, name), layout.Figure)
		}
	}
	totals(s.Line(sheet.Text("Total", layout.Total)), all, layout.Key)
	breakdown("By country", countryColumn, collection.Distinct(all.filings,
		func(e *collection.Filing) string { return e.Country }))
	var strengths []string
	for strength := valuation.VeryStrong; strength <= valuation.VeryWeak; strength++ {
		if slices.ContainsFunc(all.filings, func(e *collection.Filing) bool { return e.Strength() == strength }) {
			strengths = append(strengths, strength.String())
		}
	}
	breakdown("By strength", strengthColumn, strengths)
	s.Write("Support is on each return's headline method. The solvency capital requirement (SCR) needs cash flows, "+
		"and is a plain sum of the returns that have one.", layout.Aside)
	return all
}

func (s *summary) formatOf(all selection) sheet.Format {
	return layout.AmountFormat(s.sum(all, result.Provisions, layout.Figure).Number / 5)
}

func (s *summary) sensitivities(all selection, code string) {
	style := layout.Figure.As(s.formatOf(all))
	s.Heading("Left uncovered under other assumptions, on the simplified method, in " + code + " millions")
	s.Header("Assumption", "Funds", "As valued", "Varied", "Change")
	for _, varied := range result.UncoveredByVariation {
		of := s.having(all, varied)
		if len(of.filings) == 0 {
			continue
		}
		base, after := s.sum(of, result.SimplifiedUncovered, style), s.sum(of, varied, style)
		s.Line(label(varied.Label), s.count(of, layout.Figure), base, after,
			s.Calc(after.Number-base.Number, style, "{0}-{1}", s.Ref(s.Row, 4).Relative(), s.Ref(s.Row, 3).Relative()))
	}
	s.Write(layout.RatesNote, layout.Aside)
}
