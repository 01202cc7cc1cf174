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

func (b *builder) scenariosSheet() {
	p := b.newPage(scenarioResults, "What if: "+b.Brief.Title, "Each scenario is valued in full by the program. "+
		"Amounts are in "+b.unit+
		". Support is on the headline method. "+b.Brief.Bases, b.widths(30, 11.5, 9)...)
	p.Tab, p.Landscape, p.Widths[2] = layout.Navy, true, 13
	p.Heading("Beside the fund as valued")
	first := p.Header("Scenario", "Shortfall", "Sponsor's strength", "Support", "Uncovered", "If it failed today",
		"Members' security", "After a bad year", "SCR", "Cash to put it right").Move(1, 0)
	for k := range b.Brief.Scenarios {
		p.Line(b.scenarioLine(&b.Brief.Scenarios[k], k == 0)...)
	}
	p.Heading("What would put it right")
	for _, s := range b.Brief.Scenarios[1:] {
		p.Wide(sheet.Text(s.Name, layout.Total),
			label(strings.Join(append([]string{s.Advice}, s.Cautions...), "\nCaution: ")))
	}
	b.lossChart(p, first)
	b.changesTable(p)
}

func (b *builder) scenarioLine(s *brief.Scenario, base bool) []sheet.Cell {
	r, none := s.Result, sheet.Text("n/a", layout.Computed)
	line := []sheet.Cell{
		label(s.Name), computed(r.Position.Shortfall, b.amount), sheet.Text(r.Simplified.Pool.Strength.String(),
			layout.Computed),
		computed(r.Headline.SponsorSupport, b.amount), computed(max(0, -r.Headline.NetAssets), b.amount),
		computed(r.Members.Insolvency.Today, sheet.Percent1), none, none, none, none,
	}
	if m := &r.Members; m.Security != nil {
		line[6], line[7], line[8] = computed(m.Security.Ratio, sheet.Percent1), computed(m.AfterStress.Ratio,
			sheet.Percent1), computed(r.Capital.SCR, b.amount)
	}
	if s.Mitigation != nil {
		line[9] = computed(*s.Mitigation, b.amount)
	}
	for k := 0; base && k < len(line); k++ {
		line[k].Style.Bold = true
	}
	if base {
		line[9] = sheet.Cell{Style: layout.Computed}
	}
	return line
}

// lossChart shows what is missing from 100%, since bars of 97% and 94% look alike.
func (b *builder) lossChart(p *layout.Page, first sheet.Ref) {
	const todayColumn = 5
	rows := min(len(b.Brief.Scenarios), mostCharted)
	names := []string{"If the sponsor failed today", "Expected", "Expected after a bad year"}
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
			of := first.Move(row, todayColumn+k)
			line = append(line, of.Cell())
			if of.Cell().Kind == xlsx.Number {
				line[k+1] = p.Calc(1-of.Cell().Number, layout.Figure.As(sheet.Percent1), "1-{0}", of.Relative())
			}
		}
		p.Line(line...)
	}
	for k, name := range names {
		chart.Series = append(chart.Series, sheet.Series{Name: name, Values: down(corner.Move(0, k+1), rows),
			Colour: []sheet.Colour{layout.Silver, layout.Navy, layout.Amber}[k]})
	}
	height := min(26, 4+2*rows)
	chart.Over = corner.Move(-1, 4).To(p.Ref(corner.First.Row+height, len(p.Widths)))
	p.Charts, p.Row = append(p.Charts, chart), max(p.Row, corner.First.Row+height+1)
}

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
			kind := valuation.PercentageKind
			if line.Input != nil && line.Change != whatif.ChangeBy {
				kind = line.Input.Kind
			}
			cells := []sheet.Cell{label(name), {}, {}, {}, sheet.Text(string(line.Change), layout.Input),
				layout.Entry(kind, &line.Value, b.amount), {Style: layout.Input}, {Style: layout.Input}}
			if line.Input != nil && k < len(o.Effects) {
				cells[6], cells[7] = layout.Entry(line.Input.Kind, o.Effects[k].Before, b.amount),
					layout.Entry(line.Input.Kind, o.Effects[k].After, b.amount)
			}
			row := p.Line(cells...).First.Row
			p.Span(row, 2, 4, label(strings.TrimSuffix(line.Label()+", of "+line.AppliesTo, ", of ")))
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
