package report

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/result"
)

// mostCharted keeps the chart readable.
const mostCharted = 16

var warningStyle = sheet.Style{Ink: layout.Brown, Fill: layout.Cream, Size: 9, Wrap: true}

var notApplicable = sheet.Text("n/a", layout.Computed)

func (b *builder) scenariosSheet() {
	columns := brief.ScenarioColumns(result.ScenarioSheet, b.Brief.Scenarios)
	p := b.newPage(scenarioResults, "What if: "+b.Brief.Title, "Each scenario is valued in full by the program. "+
		"Amounts are in "+b.unit+". Support is on the headline method. "+b.Brief.Bases,
		b.widths(27, 11, max(9, len(columns)))...)
	p.Tab, p.Landscape, p.Widths[2] = layout.Navy, true, 13
	p.Heading("Beside the fund as valued")
	first := b.scenarioTable(p, columns)
	p.Write(strings.TrimSpace("What members might get counts money from the failed employer, which often pays far "+
		"less. Security allows for the chance that it does not fail. "+b.Brief.WindUp), layout.Aside)
	if b.Result.Covenant != nil {
		p.Heading("Covenant tests")
		b.scenarioTable(p, result.CovenantScenarios.Figures())
		p.Write("Recovery lost is the share of its recovery in an insolvency that the fund loses, and needs Sponsor "+
			"total assets. Profit lost is the fall in Profit before tax over the wind-up deficit. The UK's "+
			"contribution notice tests look at both, and the law sets no threshold for either.", layout.Aside)
	}
	p.Heading("What would put it right")
	for _, s := range b.Brief.Scenarios[1:] {
		p.Wide(sheet.Text(s.Name, layout.Total),
			label(adviceWithCautions(&s)))
	}
	for _, warning := range b.Brief.LeftOut {
		p.Write(warning, warningStyle)
	}
	b.lossChart(p, first, columns)
	b.changesTable(p)
}

// lossChart shows what is missing from 100%, since bars of 97% and 94% look alike.
func (b *builder) lossChart(p *layout.Page, first sheet.Ref, columns []result.Spot) {
	rows := min(len(b.Brief.Scenarios), mostCharted)
	names := []string{"If the sponsor failed today", "If it failed after a bad year", "Expected"}
	from := []*result.Figure{result.Today, result.AfterStress, result.Security}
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
			of := first.Move(row, 1+slices.IndexFunc(columns, func(s result.Spot) bool { return s.Figure == from[k] }))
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

// scenariosSection gives the first few on Results, each with its warnings.
func (b *builder) scenariosSection(p *layout.Page) {
	const most = 5
	all := b.Brief.Scenarios
	if len(all)+len(b.Brief.LeftOut) == 0 {
		return
	}
	p.Heading("What if, and what would put it right")
	for _, warning := range b.Brief.LeftOut[:min(len(b.Brief.LeftOut), most)] {
		p.Write(warning, warningStyle)
	}
	if len(all) == 0 {
		return
	}
	for _, s := range all[1:min(len(all), 1+most)] {
		p.Wide(label(s.Name), label(adviceWithCautions(&s)))
	}
	p.Write("Every scenario is on "+b.Host.NameFor(scenarioResults)+".", layout.Aside)
}

func adviceWithCautions(s *brief.Scenario) string {
	return strings.Join(append([]string{s.Advice}, s.Cautions...), "\nCaution: ")
}

// scenarioTable returns the label of its first line, which is the base.
func (b *builder) scenarioTable(p *layout.Page, columns []result.Spot) sheet.Ref {
	headings := []string{"Scenario"}
	for _, spot := range columns {
		headings = append(headings, spot.Heading)
	}
	first := p.Header(headings...).Move(1, 0)
	for _, s := range b.Brief.Scenarios {
		line := []sheet.Cell{label(s.Name)}
		for _, spot := range columns {
			line = append(line, b.scenarioCell(spot.Figure, &s))
		}
		for k := range line {
			line[k].Style.Bold = s.Scenario == nil
		}
		p.Line(line...)
	}
	return first
}

func (b *builder) scenarioCell(f *result.Figure, s *brief.Scenario) sheet.Cell {
	switch v, words := f.Of(s.Fund), s.InWords(say.English, f); {
	case f.OfScenario && s.Scenario == nil:
		return sheet.Cell{Style: layout.Computed}
	case words != "":
		style := layout.Computed
		style.Wrap = true
		return sheet.Text(words, style)
	case v.State != result.Present:
		return notApplicable
	default:
		return layout.FigureCell(f, v, layout.Computed, b.amount)
	}
}
