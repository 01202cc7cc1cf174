package html

import (
	"strconv"

	"sponsorbook/internal/form"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

// Failure says why a file could not be valued.
func Failure(p *say.Printer, name string, findings []finding.Located) string {
	w := &writer{p: p}
	w.element("h2", "", p.Words(notValued, say.Text("name", name)))
	w.element("p", "", p.Words(nothingChanged))
	w.list("errors", w.findingLines(findings))
	return w.String()
}

// Return is the trustees' summary, and beneath it the rest of a valuation. With boxes, each assumption has
// a button for the form's question about it.
func Return(p *say.Printer, r *result.Record, boxes bool) string {
	w := &writer{p: p}
	summary := brief.Summarise(p, r)
	summary.Cautions = append(w.findingLines(r.Warnings(finding.OfClock)), summary.Cautions...)
	summary.MoreWarnings = append(summary.MoreWarnings, r.Warnings(finding.OfScenario)...)
	w.summary(summary, &r.Return.Case.Scheme, boxes)
	if plan := brief.Plans(p, r); plan != nil {
		w.plan(plan, &r.Return.Case.Scheme)
	}
	if c := brief.Covenants(p, r); c != nil {
		w.covenant(c, &r.Return.Case.Scheme)
	}
	b, scheme := brief.New(p, r), &r.Return.Case.Scheme
	if b.Outlook != nil {
		w.outlook(b.Outlook, w.money(scheme))
	}
	if len(b.Scenarios)+len(b.LeftOut) > 0 {
		w.section("card later", p.Words(scenariosHeading), func() { w.scenarioStories(b) })
	}
	w.open("div", "card later")
	w.folded(p.Words(actuarysFigures), func() { w.detail(b, scheme) })
	if len(r.Findings) > 0 {
		w.folded(p.Words(allFindings, say.Count("count", len(r.Findings))), func() {
			w.list("findings", w.findingLines(r.Findings))
		})
	}
	w.raw("</div>")
	return w.String()
}

func (w *writer) money(scheme *valuation.Scheme) func(float64) string {
	return func(x float64) string { return brief.Money(w.p, x, scheme) }
}

func (w *writer) summary(s *brief.Summary, scheme *valuation.Scheme, boxes bool) {
	w.open("section", "card summary")
	w.element("h2", "", s.Title)
	w.element("p", "aside", s.Dated)
	w.list("cautions", s.Cautions)
	if more := s.MoreWarnings; len(more) > 0 {
		wording := furtherWarnings
		if len(s.Cautions) == 0 {
			wording = someWarnings
		}
		w.raw(`<div class="cautions further">`)
		w.folded(w.p.Words(wording, say.Count("count", len(more))), func() { w.list("", w.findingLines(more)) })
		w.raw("</div>")
	}
	w.element("p", "answer", s.Lead)
	for k, a := range s.Answers {
		w.answer(a)
		if k == 0 {
			w.bars(&s.Cover, w.money(scheme))
		}
	}
	w.nextSteps(s.Next, s.Steps)
	w.answer(s.Assumed)
	if len(s.Assumptions) > 0 {
		w.open("ul", "assumed")
		for _, a := range s.Assumptions {
			w.raw("<li>", escape(a.Text), " ")
			if box := form.Position(a.Input.Label); boxes && box >= 0 {
				w.raw(`<button type="button" class="link" data-box="`, strconv.Itoa(box), `">`,
					escape(w.p.Words(form.Fields[box].Question)), "</button>")
			} else {
				w.raw(escape(a.Remedy))
			}
			w.raw("</li>")
		}
		w.raw("</ul>")
	}
	w.element("p", "aside", s.Status)
	w.raw("</section>")
}

func (w *writer) answer(a brief.Answer) {
	w.element("h3", "", a.Question)
	w.element("p", "", a.Text)
}

func (w *writer) covenant(c *brief.Covenant, scheme *valuation.Scheme) {
	w.open("section", "card later covenant")
	w.element("h2", "", c.Title)
	w.element("p", "answer", c.Conclusion)
	w.element("p", "", c.Remedy)
	w.raw(`<div class="columns"><div>`)
	w.element("h3", "", c.DeficitsHeading)
	w.figures(c.Deficits)
	w.answer(c.Recovery)
	w.answer(c.Target)
	w.raw("</div><div>")
	w.element("h3", "", c.CashHeading)
	w.figures(c.Cash)
	w.raw("</div></div>")
	w.bars(&c.Against, w.money(scheme))
	w.element("p", "aside", c.Limits)
	w.raw("</section>")
}

// detail is the first page of Results.
func (w *writer) detail(b *brief.Brief, scheme *valuation.Scheme) {
	w.list("cautions", b.Cautions)
	w.element("p", "advice", b.Answer)
	w.element("p", "", b.ForMembers)
	w.raw(`<div class="columns">`)
	w.section("", w.p.Words(keyFigures), func() { w.figures(b.Key) })
	w.section("", w.p.Words(forMembers), func() { w.figures(b.Members) })
	w.raw("</div>")
	w.section("", w.p.Words(balanceSheet), func() {
		w.bars(&b.Backing, w.money(scheme))
		w.element("p", "aside", b.Bases)
	})
	w.section("", w.p.Words(restsOn), func() {
		w.element("p", "", b.RestsOn)
		w.figures(b.Covers)
	})
	if len(b.Sensitivities.Categories) > 0 {
		w.bars(&b.Sensitivities, w.money(scheme))
	}
}

func (w *writer) findingLines(findings []finding.Located) (lines []string) {
	for _, f := range findings {
		lines = append(lines, say.Capitalised(w.p.Finding(say.Severity(f.Severity), f.String(), w.p.Say(f.Message))))
	}
	return lines
}
