package html

import (
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/record"
)

// Return is the story of one valuation, or why there is none.
func Return(name string, r *record.Record) string {
	w := new(writer)
	if r.Result == nil {
		w.element("h2", "", name+" could not be valued")
		w.element("p", "", "Nothing has been changed. Correct these, and try again.")
		w.list("errors", findingLines(r.Findings))
		return w.String()
	}
	b, scheme := brief.New(say.English, r), &r.Return.Case.Scheme
	money := func(x float64) string { return brief.Money(say.English, x, scheme) }
	w.element("h2", "", b.Title)
	w.element("p", "aside", b.Dated)
	w.list("cautions", b.Cautions)
	w.element("p", "answer", b.Answer)
	w.element("p", "lead", b.ForMembers)
	w.raw(`<div class="columns">`)
	w.section("", "What it means for members", func() { w.figures(b.Members) })
	w.section("", "Key figures", func() { w.figures(b.Key) })
	w.raw("</div>")
	w.section("", "Holistic balance sheet", func() {
		w.bars(&b.Backing, money)
		w.element("p", "aside", b.Bases)
	})
	w.section("", "What it rests on", func() { w.element("p", "", b.RestsOn) })
	if b.Outlook != nil {
		w.outlook(b.Outlook, money)
	}
	if len(b.Scenarios) > 0 {
		w.section("later", "The workbook's scenarios", func() {
			w.scenarios(b.Scenarios, scheme)
			for _, s := range b.Scenarios[1:] {
				w.element("p", "", s.Name+". "+s.Advice)
			}
		})
	}
	w.raw(`<details><summary>Other assumptions, all findings and all figures</summary>`)
	if len(b.Sensitivities.Categories) > 0 {
		w.bars(&b.Sensitivities, money)
	}
	w.list("", findingLines(r.Findings))
	w.element("pre", "json", string(r.JSON()))
	w.raw("</details>")
	return w.String()
}

func findingLines(findings []finding.Finding) (lines []string) {
	const most = 100
	for _, f := range findings[:min(len(findings), most)] {
		lines = append(lines, say.Capitalised(f.Severity)+strings.TrimSuffix(" at "+f.String(), " at ")+": "+
			f.Message.String())
	}
	if len(findings) > most {
		lines = append(lines, "And "+say.Plural(len(findings)-most, "more finding")+".")
	}
	return lines
}

// scenarios has a row for each, or if there is one, a column beside the base's.
func (w *writer) scenarios(all []brief.Scenario, scheme *valuation.Scheme) {
	rows := [][]string{{"Scenario", "Shortfall", "Sponsor's strength", "Support", "Uncovered",
		"If it failed today", "Members' security", "After a bad year"}}
	for _, s := range all {
		r := s.Result
		said := scheme.Say(r.Position.Shortfall, r.Headline.SponsorSupport, max(0, -r.Headline.NetAssets))
		row := []string{s.Name, said[0], r.Simplified.Pool.Strength.String(), said[1], said[2],
			brief.Percentage(say.English, r.Members.Insolvency.Today), "n/a", "n/a"}
		if m := &r.Members; m.Security != nil {
			row[6], row[7] = brief.Percentage(say.English, m.Security.Ratio), brief.Percentage(say.English,
				m.AfterStress.Ratio)
		}
		rows = append(rows, row)
	}
	if len(all) == 2 {
		turned := make([][]string, len(rows[0]))
		for k := range turned {
			turned[k] = []string{rows[0][k], rows[1][k], rows[2][k]}
		}
		rows, turned[0][0] = turned, "Figure"
	}
	w.table(all[1].Name+", beside the fund as valued", rows[0], rows[1:])
}

// WhatIf sets a record's one scenario beside its base.
func WhatIf(r *record.Record) string {
	w, all, scheme := new(writer), brief.New(say.English, r).Scenarios, &r.Return.Case.Scheme
	o := r.Scenarios[0]
	if o.Result == nil {
		w.element("p", "lead", o.Findings[len(o.Findings)-1].Message)
		return w.String()
	}
	w.element("p", "advice", all[1].Advice)
	w.list("cautions", all[1].Cautions)
	w.scenarios(all, scheme)
	w.element("p", "aside", brief.Changes(say.English, scheme, o))
	return w.String()
}
