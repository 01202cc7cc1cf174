package html

import (
	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/result"
)

// scenarios has a row for each, or if there is one, a column beside the base's.
func (w *writer) scenarios(all []brief.Scenario) {
	rows := brief.ScenarioTable(w.p, result.ScenarioBrief, all)
	if len(all) > 2 {
		w.table(w.p.Words(scenariosHeading), rows[0], rows[1:])
		return
	}
	turned := make([][]string, len(rows[0]))
	for k := range turned {
		turned[k] = []string{rows[0][k], rows[1][k], rows[2][k]}
	}
	w.table(all[1].Name, turned[0], turned[1:])
}

// WhatIf sets a record's one scenario beside its base.
func WhatIf(p *say.Printer, r *result.Record) string {
	w, scheme, o := &writer{p: p}, &r.Return.Case.Scheme, r.Scenarios[0]
	var warnings []string
	for _, f := range o.Findings {
		warnings = append(warnings, p.Say(meta.Get(f.Finding)))
	}
	if o.Result == nil {
		w.list("cautions", warnings[len(warnings)-1:])
		return w.String()
	}
	all := brief.Scenarios(p, r)
	w.element("p", "advice", all[1].Advice)
	w.list("cautions", append(warnings, all[1].Cautions...))
	if chart := brief.PlanChange(p, all[0].Fund, all[1].Fund); result.PlanMoved(all[0].Fund, all[1].Fund) {
		w.deficitLeft(&chart, scheme)
	}
	w.scenarios(all)
	// These are named by their labels, even for someone who answered questions.
	w.element("p", "aside", brief.Changes(say.In(p.Language()), scheme, o))
	return w.String()
}

// Comparison is what changed between two dates, step by step. Both must have been compared.
func Comparison(p *say.Printer, c *result.Comparison) string {
	w, before, after := &writer{p: p}, &c.Before.Return.Case.Scheme, &c.After.Return.Case.Scheme
	w.open("section", "card")
	w.element("h2", "", after.Name)
	dates := p.Words(changedBetween, say.Date("from", before.ValuationDate), say.Date("to", after.ValuationDate))
	w.element("p", "aside", dates)
	lines, notes := w.findingLines(c.Findings), []string(nil)
	for _, side := range []*result.Record{c.Before, c.After} {
		for k, line := range w.findingLines(side.Findings) {
			line = p.Words(inFile, say.Text("file", side.File), say.Text("finding", line))
			if side.Findings[k].Severity == valuation.Note {
				notes = append(notes, line)
			} else {
				lines = append(lines, line)
			}
		}
	}
	w.list("cautions", lines)
	w.element("p", "advice", brief.Changed(p, c))
	for _, a := range brief.Watched(p, c) {
		w.answer(a)
	}
	rows := brief.StepTable(p, c, layout.AmountFormat(c.After.Result.Position.TechnicalProvisions).Decimals())
	w.table(dates, rows[0], rows[1:])
	w.element("p", "aside", p.Words(brief.OrderMatters))
	if len(notes) > 0 {
		w.folded(p.Words(notesCounted, say.Count("count", len(notes))), func() { w.list("findings", notes) })
	}
	w.raw("</section>")
	return w.String()
}

func (w *writer) scenarioStories(b *brief.Brief) {
	w.list("cautions", b.LeftOut)
	if len(b.Scenarios) == 0 {
		return
	}
	for _, s := range b.Scenarios[1:] {
		w.element("h4", "", s.Name)
		w.element("p", "", s.Advice)
		w.list("cautions", s.Cautions)
	}
	w.scenarios(b.Scenarios)
	w.element("p", "aside", b.WindUp)
}
