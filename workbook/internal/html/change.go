package html

import (
	"cmp"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/record"
)

// scenarios has a row for each, or if there is one, a column beside the base's.
func (w *writer) scenarios(all []brief.Scenario, scheme *valuation.Scheme) {
	header := []string{w.p.Words(scenarioHeading), w.p.Words(brief.MembersGet), w.p.Words(afterBadYearHeading),
		w.p.Words(brief.TenYearChance), w.p.Words(shortfallHeading)}
	tested := all[0].Result.Covenant != nil
	if tested {
		header = append(header, w.p.Words(headroomHeading), w.p.Words(recoveryLost), w.p.Words(profitLost))
	}
	share := func(x *float64) string {
		if x == nil {
			return "–"
		}
		return brief.Percentage(w.p, *x)
	}
	rows, money := [][]string{header}, w.money(scheme)
	for _, s := range all {
		m, o := &s.Result.Members, cmp.Or(s.Outcome, &whatif.Outcome{})
		row := []string{s.Name, share(&m.Insolvency.Today), share(nil), share(&m.TenYearFailureProbability),
			money(s.Result.Position.Shortfall)}
		if m.InsolvencyAfterStress != nil {
			row[2] = share(&m.InsolvencyAfterStress.Today)
		}
		if tested {
			row = append(row, money(s.Result.Covenant.Headroom), share(o.RecoveryLost), share(o.ProfitLost))
		}
		rows = append(rows, row)
	}
	if len(all) == 2 {
		turned := make([][]string, len(header))
		for k := range turned {
			turned[k] = []string{rows[0][k], rows[1][k], rows[2][k]}
		}
		rows = turned
	}
	w.table(all[1].Name, rows[0], rows[1:])
}

// WhatIf sets a record's one scenario beside its base.
func WhatIf(p *say.Printer, r *record.Record) string {
	w, scheme, o := &writer{p: p}, &r.Return.Case.Scheme, r.Scenarios[0]
	var warnings []string
	for _, f := range o.Findings {
		warnings = append(warnings, p.Say(hidden.Get(f.Finding)))
	}
	if o.Result == nil {
		w.list("cautions", warnings[len(warnings)-1:])
		return w.String()
	}
	all := brief.Scenarios(p, r)
	w.element("p", "advice", all[1].Advice)
	w.list("cautions", append(warnings, all[1].Cautions...))
	w.scenarios(all, scheme)
	// These are named by their labels, even for someone who answered questions.
	w.element("p", "aside", brief.Changes(say.In(p.Language()), scheme, o))
	return w.String()
}

// Comparison is what changed between two dates, step by step. Both must have been compared.
func Comparison(p *say.Printer, c *record.Comparison) string {
	w, before, after := &writer{p: p}, &c.Before.Return.Case.Scheme, &c.After.Return.Case.Scheme
	w.open("section", "card")
	w.element("h2", "", after.Name)
	dates := p.Words(changedBetween, say.Date("from", before.ValuationDate), say.Date("to", after.ValuationDate))
	w.element("p", "aside", dates)
	w.list("cautions", w.findingLines(c.Findings))
	w.element("p", "advice", brief.Changed(p, c))
	rows := brief.StepTable(p, c, layout.AmountFormat(c.After.Result.Position.TechnicalProvisions).Decimals())
	w.table(dates, rows[0], rows[1:])
	w.element("p", "aside", p.Words(brief.OrderMatters))
	w.raw("</section>")
	return w.String()
}
