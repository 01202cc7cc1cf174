package overview

import (
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/result"
)

func stressSheet(x *collection.Collection, at *place) *sheet.Sheet {
	p := layout.New(at.name(stressTitle), "Stress test", "Each fund is valued in full under each scenario. "+
		"The base beside each total covers the same funds. "+
		at.name(stressedTitle)+" has a line for each.", impactWidths()...)
	p.Tab, p.Landscape = layout.Navy, true
	for _, currency := range x.Currencies() {
		funds := x.InCurrency(currency)
		format := layout.AmountFormat(x.TotalsIn(currency).Provisions / 5)
		p.Heading("By scenario, in " + currency + " millions")
		p.Write(x.StressSentence(currency), sheet.Style{Bold: true, Wrap: true})
		first := impactHeader(p, "Scenario").Move(1, 0)
		for k, name := range x.Scenarios.Names {
			impactLine(p, name, collection.ImpactOn(funds, k), format)
		}
		rows := min(len(x.Scenarios.Names), 12)
		column := func(k int) sheet.Ref { return first.Move(0, k).To(first.Move(rows-1, k)) }
		uncovered := firstTotal + 2*result.StressTotals.Position(result.Uncovered)
		p.Draw(sheet.Chart{
			Kind: sheet.Bars, Title: "Left uncovered, " + currency + " millions", Labelled: true,
			ValueFormat: format, Categories: column(0),
			Series: []sheet.Series{{Name: "As valued", Values: column(uncovered), Colour: layout.Silver},
				{Name: "Under the scenario", Values: column(uncovered + 1), Colour: layout.Amber}},
		}, 5+2*rows)
		for k, name := range x.Scenarios.Names {
			p.Heading(name + ", in " + currency + " millions")
			breakdown(p, funds, k, format)
		}
	}
	leftOut(x, p)
	return p.Finish()
}

// impactWidths leave room for the longer headings.
func impactWidths() []float64 {
	widths := []float64{28, 9, 9}
	for _, spot := range result.StressTotals.Figures() {
		width := max(12, float64(len(spot.Heading))+0.5)
		widths = append(widths, width, width)
	}
	return append(widths, 9, 9)
}

// firstTotal is the column of the first figure's base, counted from 0.
const firstTotal = 3

func impactHeader(p *layout.Page, corner string) sheet.Ref {
	header := []string{corner, "Funds stressed", "Not stressed"}
	for _, spot := range result.StressTotals.Figures() {
		header = append(header, spot.Heading+", base", spot.Heading+", stressed")
	}
	return p.Header(append(header, "Rated weaker", "Rated stronger")...)
}

func impactLine(p *layout.Page, name string, i collection.Impact, format sheet.Format) {
	count := func(n int) sheet.Cell { return sheet.Number(float64(n), layout.Computed.As(sheet.Decimal0)) }
	line := []sheet.Cell{label(name), count(i.Stressed), count(i.LeftOut)}
	for _, total := range i.Totals {
		if total.Funds == 0 {
			line = append(line, notKnown, notKnown)
		} else {
			line = append(line, sheet.Number(total.Base, layout.Computed.As(format)),
				sheet.Number(total.Stressed, layout.Computed.As(format)))
		}
	}
	p.Line(append(line, count(i.Weaker), count(i.Stronger))...)
}

func breakdown(p *layout.Page, funds []*collection.Filing, scenario int, format sheet.Format) {
	impactHeader(p, "By country")
	for _, country := range collection.Distinct(funds, func(e *collection.Filing) string { return e.Country }) {
		impactLine(p, country, collection.ImpactOn(collection.Only(funds,
			func(e *collection.Filing) bool { return e.Country == country }),
			scenario), format)
	}
	impactHeader(p, "By strength, as valued")
	for s := valuation.VeryStrong; s <= valuation.VeryWeak; s++ {
		if some := collection.Only(funds, func(e *collection.Filing) bool { return e.Strength() == s }); len(some) > 0 {
			impactLine(p, s.String(), collection.ImpactOn(some, scenario), format)
		}
	}
}

// leftOut names the first of the funds that could not be stressed. The sheet of stressed funds has them all.
func leftOut(x *collection.Collection, p *layout.Page) {
	const most = 200
	listed := 0
	for _, e := range x.CountedFilings() {
		var reasons []string
		for k, name := range x.Scenarios.Names {
			if s := e.Under(k); s == nil {
				reasons = append(reasons, "The scenario "+name+" is another register's.")
			} else if s.Why != "" {
				reasons = append(reasons, s.Why)
			}
		}
		if len(reasons) == 0 {
			continue
		}
		if listed == 0 {
			p.Heading("Funds that could not be stressed")
		}
		listed++
		if listed <= most {
			p.Wide(label(e.Name), sheet.Text(strings.Join(reasons, "\n"), layout.Remark))
		}
	}
	if listed > most {
		p.Write("And "+say.Plural(listed-most, "more fund")+".", layout.Aside)
	}
}

func stressedSheet(x *collection.Collection, at *place) *sheet.Sheet {
	const mostLines = 200_000
	header, widths := []string{"Scenario", "IORP", "Identifier", "Currency"}, []float64{26, 36, 14, 10}
	for _, spot := range result.StressedFunds.Figures() {
		header = append(header, spot.Heading)
		widths = append(widths, 12)
		if spot.Kind == result.Strength {
			widths[len(widths)-1] = 14
		}
	}
	p := layout.New(at.name(stressedTitle), "Each fund under each scenario",
		"Amounts are in millions of each fund's currency.", append(widths, 60)...)
	p.Landscape = true
	first := p.Line(headings(append(header, "Why it is left out")...)...)
	p.Freeze(2)
	p.SetHeight(first.First.Row, 44)
	var lines []stressedLine
	for _, e := range x.CountedFilings() {
		for k := range e.Stresses {
			lines = append(lines, stressedLine{e, &e.Stresses[k]})
		}
	}
	p.Lines(min(len(lines), mostLines), func(line, column int) sheet.Cell { return lines[line].cell(x, column) })
	p.Filter = first.To(p.Ref(p.Row-1, len(p.Widths)))
	if len(lines) > mostLines {
		p.Write("The list stops here. Collect to a CSV for every fund.", layout.Aside)
	}
	return p.Finish()
}

// stressedLine is one fund under one scenario.
type stressedLine struct {
	fund   *collection.Filing
	stress *collection.Stress
}

func (l stressedLine) cell(x *collection.Collection, column int) sheet.Cell {
	fund, figures := l.fund, result.StressedFunds.Figures()
	names := [...]string{x.Scenarios.Names[l.stress.Scenario], fund.Name, fund.Identifier, fund.Currency}
	if column < len(names) {
		return label(names[column])
	} else if column == len(names)+len(figures) {
		return sheet.Text(l.stress.Why, layout.Remark)
	}
	spot, style := figures[column-len(names)], layout.Computed
	if spot.Kind == result.Strength {
		style = layout.Label
	}
	if number, has := l.stress.Get(spot.Figure); has {
		return layout.FigureCell(spot.Figure, result.Value{Number: number}, style, sheet.Decimal2)
	}
	return sheet.Cell{Style: style}
}
