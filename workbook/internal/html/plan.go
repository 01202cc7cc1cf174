package html

import (
	"gonum.org/v1/gonum/floats"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
)

func (w *writer) plan(told *brief.Plan, scheme *valuation.Scheme) {
	w.open("section", "card later plan")
	w.element("h2", "", told.Title)
	w.element("p", "answer", told.Conclusion)
	if len(told.Terms) > 0 {
		var rows [][]string
		for _, t := range told.Terms {
			rows = append(rows, []string{t.Years, t.Contribution, t.Affordable, t.Chance})
		}
		w.raw(`<div class="columns">`)
		w.deficitLeft(&told.Left, scheme)
		w.section("", told.TermsHeading, func() {
			w.table(told.TermsHeading, told.TermColumns[:], rows)
			w.figures(told.Beside)
		})
		w.raw("</div>")
	}
	w.nextSteps(told.Next, told.Steps)
	w.element("h3", "", told.LeavesOut.Question)
	w.element("p", "aside", told.LeavesOut.Text)
	w.raw("</section>")
}

func (w *writer) nextSteps(next brief.Answer, steps []string) {
	w.element("h3", "", next.Question)
	w.list("steps", steps)
	w.element("p", "", next.Text)
}

// deficitLeft draws a line for each plan, as a share of the largest deficit.
func (w *writer) deficitLeft(c *brief.Chart, scheme *valuation.Scheme) {
	top := 0.0
	for _, s := range c.Series {
		top = max(top, s.Values[0])
	}
	if top == 0 {
		return
	}
	scaled, lines := brief.Chart{Title: c.Title, Categories: c.Categories}, ""
	for _, s := range c.Series {
		s.Values = floats.ScaleTo(make([]float64, len(s.Values)), 1/top, s.Values)
		scaled.Series = append(scaled.Series, s)
		lines += `<polyline class="line ` + partClass(s.Part) + `" points="` + points(s.Values, false) + `"/>`
	}
	w.open("figure", "")
	w.plot(&scaled, 1, lines, func(share float64) string { return brief.Money(w.p, share*top, scheme) })
	w.legend(c)
	w.raw("</figure>")
}
