package collect

import (
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/exercise"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

func stressSheet(x *exercise.Exercise, at *place) *sheet.Sheet {
	p := layout.New(at.name(stressTitle), "Stress test", "Each fund is valued in full under each scenario. "+
		"The base beside each total covers the same funds. "+
		at.name(stressedTitle)+" has a line for each.", 28, 9, 9, 11, 11, 12, 12, 13.5, 13.5, 9, 9)
	p.Tab, p.Landscape = layout.Navy, true
	for _, currency := range exercise.Distinct(x.CountedEntries(),
		func(e *exercise.Entry) string { return e.Scheme.Currency }) {
		funds := x.InCurrency(currency)
		format := layout.AmountFormat(x.TotalsIn(currency).Provisions / 5)
		p.Heading("By scenario, in " + currency + " millions")
		p.Write(x.StressSentence(currency), sheet.Style{Bold: true, Wrap: true})
		first := impactHeader(p, "Scenario").Move(1, 0)
		for k, name := range x.Scenarios.Names {
			impactLine(p, name, exercise.ImpactOn(funds, k), format)
		}
		rows := min(len(x.Scenarios.Names), 12)
		column := func(k int) sheet.Ref { return first.Move(0, k).To(first.Move(rows-1, k)) }
		p.Draw(sheet.Chart{
			Kind: sheet.Bars, Title: "Left uncovered, " + currency + " millions", Labelled: true,
			ValueFormat: format, Categories: column(0),
			Series: []sheet.Series{{Name: "As valued", Values: column(5), Colour: layout.Silver},
				{Name: "Under the scenario", Values: column(6), Colour: layout.Amber}},
		}, 5+2*rows)
		for k, name := range x.Scenarios.Names {
			p.Heading(name + ", in " + currency + " millions")
			breakdown(p, funds, k, format)
		}
	}
	leftOut(x, p)
	return p.Finish()
}

func impactHeader(p *layout.Page, corner string) sheet.Ref {
	return p.Header(corner, "Funds stressed", "Not stressed", "Shortfall, base", "Shortfall, stressed",
		"Uncovered, base", "Uncovered, stressed",
		"Expected loss, base", "Expected loss, stressed", "Rated weaker", "Rated stronger")
}

func impactLine(p *layout.Page, name string, i exercise.Impact, format sheet.Format) {
	count := func(n int) sheet.Cell { return sheet.Number(float64(n), layout.Computed.As(sheet.Decimal0)) }
	line := []sheet.Cell{label(name), count(i.Stressed), count(i.LeftOut)}
	for k, total := range []exercise.Pair{i.Shortfall, i.Uncovered, i.Loss} {
		if i.Stressed == 0 || (k == 2 && i.WithLoss == 0) {
			line = append(line, notKnown, notKnown)
		} else {
			line = append(line, sheet.Number(total.Base, layout.Computed.As(format)),
				sheet.Number(total.Stressed, layout.Computed.As(format)))
		}
	}
	p.Line(append(line, count(i.Weaker), count(i.Stronger))...)
}

func breakdown(p *layout.Page, funds []*exercise.Entry, scenario int, format sheet.Format) {
	impactHeader(p, "By country")
	for _, country := range exercise.Distinct(funds, func(e *exercise.Entry) string { return e.Scheme.Country }) {
		impactLine(p, country, exercise.ImpactOn(exercise.Only(funds,
			func(e *exercise.Entry) bool { return e.Scheme.Country == country }),
			scenario), format)
	}
	impactHeader(p, "By strength, as valued")
	for s := valuation.VeryStrong; s <= valuation.VeryWeak; s++ {
		if some := exercise.Only(funds, func(e *exercise.Entry) bool { return e.Strength == s }); len(some) > 0 {
			impactLine(p, s.String(), exercise.ImpactOn(some, scenario), format)
		}
	}
}

// leftOut names the first of the funds that could not be stressed. The sheet of stressed funds has them all.
func leftOut(x *exercise.Exercise, p *layout.Page) {
	const most = 200
	listed := 0
	for _, e := range x.CountedEntries() {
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
			p.Wide(label(e.Scheme.Name), sheet.Text(strings.Join(reasons, "\n"), layout.Remark))
		}
	}
	if listed > most {
		p.Write("And "+say.Plural(listed-most, "more fund")+".", layout.Aside)
	}
}

func stressedSheet(x *exercise.Exercise, at *place) *sheet.Sheet {
	const mostLines = 200_000
	p := layout.New(at.name(stressedTitle), "Each fund under each scenario",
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
	for _, e := range x.CountedEntries() {
		for _, s := range e.Stresses {
			if p.Row > mostLines {
				p.Write("The list stops here. Collect to a CSV for every fund.", layout.Aside)
				return p.Finish()
			}
			shortfall, uncovered := &s.Shortfall, &s.Uncovered
			if s.Why != "" {
				shortfall, uncovered = nil, nil
			}
			p.Line(label(x.Scenarios.Names[s.Scenario]), label(e.Scheme.Name), label(e.Scheme.Identifier),
				label(e.Scheme.Currency), label(s.Strength.String()),
				figure(shortfall, sheet.Decimal2), figure(uncovered, sheet.Decimal2),
				figure(s.Security, sheet.Percent1), figure(s.Loss, sheet.Decimal2),
				figure(s.Mitigation, sheet.Decimal2), sheet.Text(s.Why, layout.Remark))
		}
	}
	p.Filter = header.To(p.Ref(p.Row-1, len(p.Widths)))
	return p.Finish()
}
