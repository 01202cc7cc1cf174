package report

import (
	"math"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// The sections of Results after its first page. Each writes nothing if it does not apply.

func (b *builder) methodsSection(p *layout.Page) {
	r := b.Result
	if r.ClosedForm == nil {
		return
	}
	p.Heading("The methods side by side, and why they differ")
	if r.Position.Shortfall == 0 {
		p.Write("The simplified and cash flow methods value only today's shortfall, and there is none.", layout.Prose)
	} else {
		show(p, "Simplified", b.simplified.value, "EIOPA's method. Today's shortfall is paid off over a set period, "+
			"and nothing is recovered if the sponsor fails.")
	}
	if r.CashFlow != nil && r.Position.Shortfall > 0 {
		why := "Follows the deficit year by year (" + string(b.c.Recovery.Path) + "), and recovers " +
			brief.Percentage(say.English, b.c.Credit.Recovery) + " of it if the sponsor fails."
		if r.CashFlow.Value < r.CashFlow.ValueBeforeMaximum {
			why += " Here it is cut to the most that the sponsor could afford."
		}
		show(p, "Cash flow", b.cashFlow.value, why)
		p.Wide(label("   with 5% and 50% recovered"), p.Echo(b.cashFlow.lowRecovery, layout.Figure),
			p.Echo(b.cashFlow.highRecovery, layout.Figure), remark("The range that EIOPA discusses."))
	}
	if r.Simulation != nil {
		show(p, "Simulation", b.simulation.value, "Lets markets move, so it also values the deficits that may arise "+
			"later. It can exceed today's shortfall.")
	}
	show(p, "Option formula (a cross-check)", b.closedForm.wrongWay,
		"Lets markets move, with one unlimited payment at the liabilities' mean term. It can exceed today's shortfall.")
	p.Write(b.Brief.Bases, layout.Aside)
}

func (b *builder) sensitivitiesSection(p *layout.Page) {
	s, told := &b.Result.Simplified, &b.Brief.Sensitivities
	if told.Series == nil {
		return
	}
	p.Heading(told.Title)
	p.Header("Assumption", "Uncovered", "Change", "Shortfall", "Support")
	base := told.Series[0].Values[0]
	first := p.Line(sheet.Text("As valued", layout.Total), p.Calc(base, layout.Key.As(b.amount), "MAX(0,-{0})",
		b.balance.at(netAssetsLine, 0)),
		sheet.Cell{Style: layout.Figure}, p.Echo(b.position.shortfall, layout.Key),
		p.Echo(b.simplified.value, layout.Key))
	for k, v := range s.Sensitivities {
		if b.Result.Position.Shortfall == 0 && v.Shortfall == 0 {
			continue
		}
		audited := b.simplified.sensitivities.Move(k, 0)
		p.Line(label(v.Description), p.Echo(audited.Move(0, 4), layout.Figure),
			p.Calc(v.Uncovered-base, layout.Figure.As(b.amount), "{0}-{1}", p.Ref(p.Row, 2).Relative(),
				first.Move(0, 1)),
			p.Echo(audited.Move(0, 3), layout.Figure), p.Echo(audited.Move(0, 1), layout.Figure))
	}
	p.Write("Uncovered is after any guarantee. A step is one of the six strengths. "+layout.RatesNote, layout.Aside)
	rows := len(told.Categories)
	p.Section()
	p.Draw(sheet.Chart{
		Kind: sheet.Bars, Title: "Left uncovered under each assumption, " + b.unit, Labelled: true,
		ValueFormat: b.amount,
		Categories:  down(first, rows), Series: []sheet.Series{{Name: "Left uncovered",
			Values: down(first.Move(0, 1), rows), Colour: layout.Amber}},
	}, max(6, rows+1))
}

func (b *builder) cliffsSection(p *layout.Page) {
	s := &b.Result.Simplified
	if len(s.Cliffs) == 0 || b.Result.Position.Shortfall == 0 { // with no shortfall, no strength gives any support
		return
	}
	whose := "the strength"
	if s.Separate {
		whose = "the principal sponsor's strength"
	}
	p.Heading("What would change " + whose)
	p.Header("The method moves in steps", "Of more than", "New strength", "Support then")
	for _, c := range s.Cliffs {
		move := "A fall in "
		if c.Rise {
			move = "A rise in "
		}
		p.Line(label(move+"the sponsor's "+c.Figure), computed(math.Abs(c.Change), b.amount),
			sheet.Text(c.Strength.String(),
				layout.Computed), computed(c.Value, b.amount))
	}
}

// mostListed keeps an industry-wide scheme's Results short; the audit has every sponsor.
const mostListed = 12

func (b *builder) sponsorsSection(p *layout.Page) {
	rows := b.sponsors.rows
	if len(rows) == 0 {
		return
	}
	p.Heading("The sponsors, each on its own")
	columns := 5
	if b.Result.Position.Shortfall == 0 {
		columns--
	}
	p.Header([]string{"Name", "Role", "Share", "Strength", "Value alone"}[:columns]...)
	for k := range rows[:min(len(rows), mostListed)] {
		row := &rows[k]
		portion := p.Echo(row.share, layout.Figure)
		portion.Style.Format = sheet.Percent1
		p.Line([]sheet.Cell{label(brief.SponsorName(say.English, b.c, row.Sponsor)),
			sheet.Text(string(row.role), layout.Figure),
			portion,
			p.Echo(row.strength, layout.Figure), p.Echo(row.value, layout.Figure)}[:columns]...)
	}
	s := &b.Result.Simplified
	note := "A group company counts only for what it adds beyond the employers."
	if s.Separate {
		note = "Each employer answers for its own share, so their values are added."
	} else if len(s.Employers) > 1 {
		note = "The employers are jointly liable, so their accounts are added and valued as one."
	}
	if len(rows) > mostListed {
		note += " All " + say.Plural(len(rows), "sponsor") + " are on " + b.sponsors.name + "."
	}
	p.Write(note, layout.Aside)
	if len(s.Failures) > 0 && b.Result.Position.Shortfall > 0 {
		p.Heading("If employers fail, weakest first")
		b.failureTable(p, s.Failures[:min(len(s.Failures), mostListed)])
	}
}

func (b *builder) memorandumSection(p *layout.Page) {
	r := b.Result
	p.Heading("Memorandum items, not in the balance sheet")
	show(p, "Maximum support", b.members.maximum, "The most that the sponsor could afford, after its interest bill.")
	if len(r.Simplified.GroupCompanies) > 0 {
		show(p, "Wider group", b.simplified.widerGroup, "Further support that the group might give, but is not "+
			"bound to.")
	}
	if r.Simplified.LossAbsorbing != nil {
		show(p, "Loss-absorbing capacity", b.simplified.capacity, "How much the simplified support would rise after "+
			"a severe loss in the fund.")
	}
	if r.CashFlow != nil {
		show(p, "Adequacy adjustment", b.cashFlow.adequacy, "The cut in the provisions if less than perfect "+
			"security is accepted.")
		show(p, "Fund's net assets after that", b.balance.at(afterAdequacyLine, b.balance.headline),
			"On the "+string(r.Headline.Method)+" method.")
	}
	if r.Position.LevelB != nil {
		show(p, "Level B provisions", b.position.levelB, "The benefits discounted at the expected return instead of "+
			"a risk-free rate.")
	}
	if r.ClosedForm != nil {
		show(p, "Equivalent funding", b.closedForm.equivalent, "With unlimited support from this sponsor, as secure "+
			"for members as "+
			brief.Percentage(say.English, r.ClosedForm.StandaloneFunding)+" funding with none.")
		p.Write(b.Brief.Basis, layout.Aside)
	}
}

func (b *builder) leftOutSection(p *layout.Page) {
	r := b.Result
	if r.Simulation != nil {
		return
	}
	p.Heading("Left out, and what would bring it")
	missing := func(what, remedy string) { p.Wide(label(what), remark(remedy)) }
	if r.CashFlow == nil {
		missing("Security, cash flow method and capital", "Give a Duration from 2 to 40 on the Inputs sheet, or the "+
			"benefits by year on Cash flows.")
	}
	if r.ClosedForm == nil {
		missing("Option formulas", "Give the cash flows, or a Duration.")
	}
	if r.Simplified.LossAbsorbing == nil {
		missing("Loss-absorbing capacity", "Give the cash flows, a Duration, or Gross SCR on the Options sheet.")
	}
	missing("Simulation", "With cash flows or a Duration, set Run simulation to yes on the Options sheet.")
}
