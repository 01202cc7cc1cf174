package collect

import (
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

func (x *Exercise) stressSheet(at *place) *sheet.Sheet {
	p := layout.New(at.name(stressSheet), "Stress test", "Each fund is valued in full under each scenario. "+
		"The base beside each total covers the same funds. "+
		at.name(stressedSheet)+" has a line for each.", 28, 9, 9, 11, 11, 12, 12, 13.5, 13.5, 9, 9)
	p.Tab, p.Landscape = layout.Navy, true
	for _, currency := range distinct(x.counted(), func(e *entry) string { return e.scheme.Currency }) {
		funds := x.inCurrency(currency)
		format := layout.AmountFormat(x.totals(currency).Provisions / 5)
		p.Heading("By scenario, in " + currency + " millions")
		p.Write(x.stressSentence(currency), sheet.Style{Bold: true, Wrap: true})
		first := impactHeader(p, "Scenario").Move(1, 0)
		for k, name := range x.scenarios.Names {
			impactLine(p, name, impactOn(funds, k), format)
		}
		rows := min(len(x.scenarios.Names), 12)
		column := func(k int) sheet.Ref { return first.Move(0, k).To(first.Move(rows-1, k)) }
		p.Draw(sheet.Chart{
			Kind: sheet.Bars, Title: "Left uncovered, " + currency + " millions", Labelled: true,
			ValueFormat: format, Categories: column(0),
			Series: []sheet.Series{{Name: "As valued", Values: column(5), Colour: layout.Silver},
				{Name: "Under the scenario", Values: column(6), Colour: layout.Amber}},
		}, 5+2*rows)
		for k, name := range x.scenarios.Names {
			p.Heading(name + ", in " + currency + " millions")
			breakdown(p, funds, k, format)
		}
	}
	x.leftOut(p)
	return p.Finish()
}

func impactHeader(p *layout.Page, corner string) sheet.Ref {
	return p.Header(corner, "Funds stressed", "Not stressed", "Shortfall, base", "Shortfall, stressed",
		"Uncovered, base", "Uncovered, stressed",
		"Expected loss, base", "Expected loss, stressed", "Rated weaker", "Rated stronger")
}

func impactLine(p *layout.Page, name string, i impact, format sheet.Format) {
	count := func(n int) sheet.Cell { return sheet.Number(float64(n), layout.Computed.As(sheet.Decimal0)) }
	line := []sheet.Cell{label(name), count(i.stressed), count(i.leftOut)}
	for k, total := range []pair{i.shortfall, i.uncovered, i.loss} {
		if i.stressed == 0 || (k == 2 && i.withLoss == 0) {
			line = append(line, notKnown, notKnown)
		} else {
			line = append(line, sheet.Number(total.base, layout.Computed.As(format)),
				sheet.Number(total.stressed, layout.Computed.As(format)))
		}
	}
	p.Line(append(line, count(i.weaker), count(i.stronger))...)
}

func breakdown(p *layout.Page, funds []*entry, scenario int, format sheet.Format) {
	impactHeader(p, "By country")
	for _, country := range distinct(funds, func(e *entry) string { return e.scheme.Country }) {
		impactLine(p, country, impactOn(only(funds, func(e *entry) bool { return e.scheme.Country == country }),
			scenario), format)
	}
	impactHeader(p, "By strength, as valued")
	for s := valuation.VeryStrong; s <= valuation.VeryWeak; s++ {
		if some := only(funds, func(e *entry) bool { return e.strength == s }); len(some) > 0 {
			impactLine(p, s.String(), impactOn(some, scenario), format)
		}
	}
}

// leftOut names the first of the funds that could not be stressed. The sheet of stressed funds has them all.
func (x *Exercise) leftOut(p *layout.Page) {
	const most = 200
	listed := 0
	for _, e := range x.counted() {
		var reasons []string
		for k, name := range x.scenarios.Names {
			if s := e.under(k); s == nil {
				reasons = append(reasons, "The scenario "+name+" is another register's.")
			} else if s.why != "" {
				reasons = append(reasons, s.why)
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
			p.Wide(label(e.scheme.Name), sheet.Text(strings.Join(reasons, "\n"), layout.Remark))
		}
	}
	if listed > most {
		p.Write("And "+layout.Plural(listed-most, "more fund")+".", layout.Aside)
	}
}

func (x *Exercise) stressedSheet(at *place) *sheet.Sheet {
	const mostLines = 200_000
	p := layout.New(at.name(stressedSheet), "Each fund under each scenario",
		"Amounts are in millions of each fund's currency.", 26, 36, 14, 10, 14, 12, 12, 12, 12, 12, 60)
	p.Landscape = true
	header := p.Line(headings("Scenario", "IORP", "Identifier", "Currency", "Strength", "Shortfall", "Uncovered",
		"Members' security", "Expected loss", "Cash to put it right", "Why it is left out")...)
	p.Freeze(2)
	p.SetHeight(header.First.Row, 44)
	figure := func(x *float64, f sheet.Format) sheet.Cell {
		if x == nil {
			return sheet.Cell{Style: layout.Computed}
		}
		return sheet.Number(*x, layout.Computed.As(f))
	}
	for _, e := range x.counted() {
		for _, s := range e.stresses {
			if p.Row > mostLines {
				p.Write("The list stops here. Collect to a CSV for every fund.", layout.Aside)
				return p.Finish()
			}
			shortfall, uncovered := &s.shortfall, &s.uncovered
			if s.why != "" {
				shortfall, uncovered = nil, nil
			}
			p.Line(label(x.scenarios.Names[s.scenario]), label(e.scheme.Name), label(e.scheme.Identifier),
				label(e.scheme.Currency), label(s.strength.String()),
				figure(shortfall, sheet.Decimal2), figure(uncovered, sheet.Decimal2),
				figure(s.security, sheet.Percent1), figure(s.loss, sheet.Decimal2),
				figure(s.mitigation, sheet.Decimal2), sheet.Text(s.why, layout.Remark))
		}
	}
	p.Filter = header.To(p.Ref(p.Row-1, len(p.Widths)))
	return p.Finish()
}
