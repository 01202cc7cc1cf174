package report

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/result"
)

// The sheets of a comparison.
const (
	whatChanged      = "What changed"
	inputsThatDiffer = "Inputs that differ"
)

// ComparisonTitles are those of its sheets.
var ComparisonTitles = []string{whatChanged, inputsThatDiffer}

// Comparison lays out the steps from one valuation to another.
func Comparison(c *result.Comparison) []*sheet.Sheet {
	before, after := &c.Before.Return.Case.Scheme, &c.After.Return.Case.Scheme
	amount, unit := layout.AmountFormat(c.After.Result.Position.TechnicalProvisions), brief.UnitName(after)
	day := func(s *valuation.Scheme) string { return s.ValuationDate.Format("2 January 2006") }
	figures := max(12,
		0.9*float64(len(valuation.Grouped(-c.After.Result.Position.TechnicalProvisions, amount.Decimals()))))
	p := layout.New(whatChanged, "What changed: "+after.Name, fmt.Sprintf("From %s (%s) to %s (%s). Amounts are in %s.",
		day(before), filepath.Base(c.Before.File), day(after), filepath.Base(c.After.File), unit),
		append([]float64{34}, slices.Repeat([]float64{figures}, len(result.Steps.Figures()))...)...)
	p.Tab, p.Landscape = layout.Navy, true
	p.Section()
	p.Write(brief.Changed(say.English, c), sheet.Style{Size: 11, Bold: true, Wrap: true})
	for _, f := range slices.Concat(c.Findings, c.After.Findings) {
		if f.Severity == valuation.Warning {
			p.Write(f.Message.String(), warningStyle)
		}
	}
	for _, a := range brief.Watched(say.English, c) {
		p.Write(a.Question+" "+a.Text, layout.Prose)
	}
	followed := c.Followed()
	first := stepsTable(p, c.Steps, followed, amount)
	p.Write(say.English.Words(brief.OrderMatters), layout.Aside)
	p.Section()
	chartAt := p.Row
	p.Row += 15
	p.Section()
	column := func(f *result.Figure) int {
		return 1 + slices.IndexFunc(followed, func(m result.Movement) bool { return m.Figure == f })
	}
	second := waterfall{"The shortfall, " + unit, column(result.Shortfall), layout.Amber, layout.Blue, amount}
	if c.HasHeadroom {
		second = waterfall{"The headroom, " + unit, column(result.Headroom), layout.Blue, layout.Amber, amount}
	}
	for k, w := range []waterfall{{"What members might get if the sponsor failed", column(result.Today), layout.Blue,
		layout.Amber, sheet.Percent1}, second} {
		chart := w.table(p, first, len(c.Steps)+2)
		chart.Over = p.Ref(chartAt, 1+3*k).To(p.Ref(chartAt+14, 3+5*k))
		p.Charts = append(p.Charts, chart)
	}
	return []*sheet.Sheet{p.Finish(), differencesSheet(c.Differences, amount, unit)}
}

// stepsTable returns the label of its first line.
func stepsTable(p *layout.Page, steps []whatif.Step, followed []result.Movement, amount sheet.Format) sheet.Ref {
	header := []string{"Step"}
	for _, m := range followed {
		header = append(header, m.Heading)
	}
	p.Heading("The steps")
	p.Header(header...)
	first := p.Line(sheet.Text("Before", layout.Total))
	for _, s := range steps {
		p.Line(label(say.Capitalised(s.Name)))
	}
	last := p.Line(sheet.Text("After", layout.Total))
	for k, m := range followed {
		format := layout.FormatOf(m.Kind, amount)
		if m.Kind == result.Share { // a step may move it very little
			format = sheet.Percent2
		}
		top := p.Put(first.First.Row, 2+k, computed(m.Before, format))
		for n, change := range m.Changes {
			p.Put(first.First.Row+1+n, 2+k, computed(change, format))
		}
		p.Put(last.First.Row, 2+k, p.Calc(m.After, layout.Key.As(format), "SUM({0})", down(top, len(steps)+1)))
	}
	return first
}

// waterfall is a chart of one column of the steps.
type waterfall struct {
	title      string
	column     int
	rise, fall sheet.Colour
	format     sheet.Format
}

// table splits each bar into its parts above and below zero, lifted by an unseen base.
func (w waterfall) table(p *layout.Page, steps sheet.Ref, rows int) sheet.Chart {
	p.Heading("For the chart: " + w.title)
	first := p.Header("Step", "Level after", "Base", "Total", "Rise", "Rise", "Fall", "Fall").Move(1, 0)
	style, level := layout.Figure.As(w.format), 0.0
	for k := range rows {
		step := steps.Move(k, w.column).Relative()
		name, x := label(shortStep(steps.Move(k, 0).Cell().Text)), step.Cell().Number
		if k == 0 || k == rows-1 {
			p.Line(name, p.Echo(step, style), sheet.Cell{Style: style}, p.Echo(step, style))
			level = x
			continue
		}
		from, to, was, now := first.Move(k-1, 1).Relative(), first.Move(k, 1).Relative(), level, level+x
		above, below := max(0, now)-max(0, was), min(0, now)-min(0, was)
		p.Line(name, p.Calc(now, style, "{0}+{1}", from, step),
			p.Calc(max(0, min(was, now))+min(0, max(was, now)), style, "MAX(0,MIN({0},{1}))+MIN(0,MAX({0},{1}))",
				from, to), sheet.Cell{Style: style},
			p.Calc(max(0, above), style, "MAX(0,MAX(0,{1})-MAX(0,{0}))", from, to),
			p.Calc(min(0, -below), style, "MIN(0,MIN(0,{0})-MIN(0,{1}))", from, to),
			p.Calc(max(0, -above), style, "MAX(0,MAX(0,{0})-MAX(0,{1}))", from, to),
			p.Calc(min(0, below), style, "MIN(0,MIN(0,{1})-MIN(0,{0}))", from, to))
		level = now
	}
	chart := sheet.Chart{Kind: sheet.StackedBars, Title: w.title, Categories: down(first, rows),
		ValueFormat: sheet.General}
	if w.format == sheet.Percent1 {
		chart.ValueFormat = sheet.Percent0
	}
	for k, colour := range []sheet.Colour{0, layout.Navy, w.rise, w.rise, w.fall, w.fall} {
		chart.Series = append(chart.Series, sheet.Series{Name: first.Move(-1, 2+k).Cell().Text,
			Values: down(first.Move(0, 2+k), rows), Colour: colour})
	}
	return chart
}

// shortStep fits a step's name beside its bar.
func shortStep(name string) string {
	name = strings.NewReplacer("The sponsor's", "Sponsor's", " and costs", "", " and the terms of support",
		", terms", " and tables", "").Replace(name)
	name, _, _ = strings.Cut(name, ", with ")
	return name
}

func differencesSheet(all []whatif.Difference, amount sheet.Format, unit string) *sheet.Sheet {
	p := layout.New(inputsThatDiffer, inputsThatDiffer, "Amounts are in "+unit+", on both sides.", 34, 26, 20, 20, 38)
	p.Landscape = true
	p.Line(sheet.Text("Input", layout.Head), sheet.Text("Of", layout.Head),
		sheet.Text("Before", layout.Head.Aligned(sheet.Right)),
		sheet.Text("After", layout.Head.Aligned(sheet.Right)), sheet.Text("  Step", layout.Head))
	p.Freeze(0)
	for _, d := range all {
		if d.Input == nil {
			p.Line(label(say.Capitalised(d.Of)), label(""), label(""), label(""), remark(d.Step))
		} else {
			p.Line(label(d.Input.Label), label(d.Of), layout.Entry(d.Input.Kind, d.Before, amount),
				layout.Entry(d.Input.Kind, d.After, amount), remark(d.Step))
		}
	}
	if len(all) == 0 {
		p.Write("None.", layout.Prose)
	}
	return p.Finish()
}
