package report

import (
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// mostCharted keeps the chart readable.
const mostCharted = 16

// scenarioColumn is one figure of every scenario. Its cell is blank where the figure does not apply.
type scenarioColumn struct {
	heading string
	cell    func(*brief.Scenario) sheet.Cell
}

// The places of the columns that the chart reads.
const (
	todayColumn    = 5
	securityColumn = 6
	stressedColumn = 10
)

var notApplicable = sheet.Text("n/a", layout.Computed)

// scenarioColumns are those of the main table, and of the covenant tests' if they run.
func (b *builder) scenarioColumns() (all, covenant []scenarioColumn) {
	figure := func(heading string, f sheet.Format, of func(*valuation.Result) *float64) scenarioColumn {
		return scenarioColumn{heading, func(s *brief.Scenario) sheet.Cell { return optional(of(s.Result), f) }}
	}
	ofOutcome := func(heading string, f sheet.Format, of func(*whatif.Outcome) *float64) scenarioColumn {
		return scenarioColumn{heading, func(s *brief.Scenario) sheet.Cell {
			if s.Outcome == nil {
				return sheet.Cell{Style: layout.Computed}
			}
			return optional(of(s.Outcome), f)
		}}
	}
	security := func(s *valuation.Security) *float64 {
		if s == nil {
			return nil
		}
		return &s.Ratio
	}
	// Newer columns come last, so that a user's formulas keep their figures.
	all = []scenarioColumn{
		{"Scenario", func(s *brief.Scenario) sheet.Cell { return label(s.Name) }},
		figure("Shortfall", b.amount, func(r *valuation.Result) *float64 { return &r.Position.Shortfall }),
		{"Sponsor's strength", func(s *brief.Scenario) sheet.Cell {
			return sheet.Text(s.Result.Simplified.Pool.Strength.String(), layout.Computed)
		}},
		figure("Support", b.amount, func(r *valuation.Result) *float64 { return &r.Headline.SponsorSupport }),
		figure("Uncovered", b.amount, func(r *valuation.Result) *float64 { return new(max(0, -r.Headline.NetAssets)) }),
		figure("If it failed today", sheet.Percent1,
			func(r *valuation.Result) *float64 { return &r.Members.Insolvency.Today }),
		figure("Members' security", sheet.Percent1,
			func(r *valuation.Result) *float64 { return security(r.Members.Security) }),
		figure("Security after a bad year", sheet.Percent1,
			func(r *valuation.Result) *float64 { return security(r.Members.AfterStress) }),
		figure("SCR", b.amount, func(r *valuation.Result) *float64 {
			if r.Capital == nil {
				return nil
			}
			return &r.Capital.SCR
		}),
		ofOutcome("Cash to put it right", b.amount, func(o *whatif.Outcome) *float64 { return o.Mitigation }),
		figure("If it failed after a bad year", sheet.Percent1, func(r *valuation.Result) *float64 {
			if r.Members.InsolvencyAfterStress == nil {
				return nil
			}
			return &r.Members.InsolvencyAfterStress.Today
		}),
		figure("Chance of failing in ten years", sheet.Percent1,
			func(r *valuation.Result) *float64 { return &r.Members.TenYearFailureProbability }),
	}
	if b.Result.Covenant == nil {
		return all, nil
	}
	return all, append(all[:1:1],
		figure("Headroom", b.amount, func(r *valuation.Result) *float64 { return &r.Covenant.Headroom }),
		ofOutcome("Recovery lost", sheet.Percent1, func(o *whatif.Outcome) *float64 { return o.RecoveryLost }),
		ofOutcome("Profit lost", sheet.Percent1, func(o *whatif.Outcome) *float64 { return o.ProfitLost }))
}

func optional(x *float64, f sheet.Format) sheet.Cell {
	if x == nil {
		return notApplicable
	}
	return computed(*x, f)
}

func (b *builder) scenariosSheet() {
	columns, covenant := b.scenarioColumns()
	p := b.newPage(scenarioResults, "What if: "+b.Brief.Title, "Each scenario is valued in full by the program. "+
		"Amounts are in "+b.unit+". Support is on the headline method. "+b.Brief.Bases,
		b.widths(27, 11, len(columns)-1)...)
	p.Tab, p.Landscape, p.Widths[2] = layout.Navy, true, 13
	p.Heading("Beside the fund as valued")
	first := b.scenarioTable(p, columns)
	p.Write(strings.TrimSpace("If it failed is what members would then get. Security allows for the chance that it "+
		"does not. "+b.Brief.WindUp), layout.Aside)
	if covenant != nil {
		p.Heading("Covenant tests")
		b.scenarioTable(p, covenant)
		p.Write("Recovery lost is the share of its recovery in an insolvency that the fund loses, and needs Sponsor "+
			"total assets. Profit lost is the fall in Profit before tax over the wind-up shortfall. The UK's "+
			"contribution notice tests look at both, and the law sets no threshold for either.", layout.Aside)
	}
	p.Heading("What would put it right")
	for _, s := range b.Brief.Scenarios[1:] {
		p.Wide(sheet.Text(s.Name, layout.Total),
			label(strings.Join(append([]string{s.Advice}, s.Cautions...), "\nCaution: ")))
	}
	b.lossChart(p, first)
	b.changesTable(p)
}

// lossChart shows what is missing from 100%, since bars of 97% and 94% look alike.
func (b *builder) lossChart(p *layout.Page, first sheet.Ref) {
	rows := min(len(b.Brief.Scenarios), mostCharted)
	names := []string{"If the sponsor failed today", "If it failed after a bad year", "Expected"}
	from := []int{todayColumn, stressedColumn, securityColumn}
	if b.Result.Members.Security == nil {
		names = names[:1]
	}
	p.Heading("What members stand to lose, as a share of their pensions' value")
	corner := p.Header(append([]string{"Scenario"}, names...)...).Move(1, 0)
	chart := sheet.Chart{Kind: sheet.Bars, Title: "What members stand to lose", Untitled: true, Labelled: true,
		ValueFormat: sheet.Percent1, Categories: down(corner, rows)}
	for row := range rows {
		line := []sheet.Cell{first.Move(row, 0).Cell()}
		for k := range names {
			of := first.Move(row, from[k])
			line = append(line, of.Cell())
			if of.Cell().Kind == xlsx.Number {
				line[k+1] = p.Calc(1-of.Cell().Number, layout.Figure.As(sheet.Percent1), "1-{0}", of.Relative())
			}
		}
		p.Line(line...)
	}
	for k, name := range names {
		chart.Series = append(chart.Series, sheet.Series{Name: name, Values: down(corner.Move(0, k+1), rows),
			Colour: []sheet.Colour{layout.Navy, layout.Amber, layout.Silver}[k]})
	}
	height := min(26, 4+2*rows)
	chart.Over = corner.Move(-1, 4).To(p.Ref(corner.First.Row+height, len(p.Widths)))
	p.Charts, p.Row = append(p.Charts, chart), max(p.Row, corner.First.Row+height+1)
}

var dealsMove = map[whatif.Deal]string{whatif.Dividend: " (moves net assets)", whatif.Borrowing: " (moves interest)",
	whatif.Earnings: " (moves EBITDA)"}

// changesTable lists each line as it was understood, with the input before and after it.
func (b *builder) changesTable(p *layout.Page) {
	p.Heading("The changes, as understood")
	header := p.Header("Scenario", "Input", "", "", "Change", "Value", "Before", "After", "Source", "")
	p.Span(header.First.Row, 2, 4, sheet.Text("Input", layout.Head))
	for n, o := range b.Scenarios {
		source := &b.Return.Scenarios[n]
		for k := range o.Lines {
			line, name := &o.Lines[k], o.Name
			if o.Result == nil {
				name += " (left out)"
			}
			cells := []sheet.Cell{label(name), {}, {}, {}, sheet.Text(string(line.Change), layout.Input),
				layout.Entry(line.Kind(), &line.Value, b.amount), {Style: layout.Input}, {Style: layout.Input}}
			// A deal shows the amount that it moves most directly.
			kind, of := valuation.AmountKind, dealsMove[line.Deal]
			if line.Input != nil {
				kind = line.Input.Kind
			}
			if line.AppliesTo != "" {
				of = ", of " + line.AppliesTo
			}
			if line.Market == "" && k < len(o.Effects) {
				cells[6], cells[7] = layout.Entry(kind, o.Effects[k].Before, b.amount),
					layout.Entry(kind, o.Effects[k].After, b.amount)
			}
			row := p.Line(cells...).First.Row
			p.Span(row, 2, 4, label(line.Label()+of))
			from := p.Span(row, 9, 10, remark(source.File))
			if source.File == "" {
				linkTo(p, from, source.Places[k])
			}
		}
	}
}

// scenariosSection gives the first few on Results.
func (b *builder) scenariosSection(p *layout.Page) {
	all := b.Brief.Scenarios
	if len(all) == 0 {
		return
	}
	p.Heading("What if, and what would put it right")
	for _, s := range all[1:min(len(all), 6)] {
		p.Wide(label(s.Name), label(s.Advice))
	}
	p.Write("Every scenario is on "+b.Host.NameFor(scenarioResults)+".", layout.Aside)
}

// scenarioTable returns the label of its first line, which is the base.
func (b *builder) scenarioTable(p *layout.Page, columns []scenarioColumn) sheet.Ref {
	var headings []string
	for _, c := range columns {
		headings = append(headings, c.heading)
	}
	first := p.Header(headings...).Move(1, 0)
	for k := range b.Brief.Scenarios {
		line := make([]sheet.Cell, len(columns))
		for n, c := range columns {
			line[n] = c.cell(&b.Brief.Scenarios[k])
			line[n].Style.Bold = k == 0
		}
		p.Line(line...)
	}
	return first
}
