package html

import (
	"fmt"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/collection"
)

// Summary is the conclusion of an exercise. Like the collected workbook, it is in English.
func Summary(x *collection.Collection) string {
	w, d := &writer{p: say.English}, x.Digest()
	w.raw(`<section class="card" lang="en">`)
	w.element("h2", "", d.Title)
	w.element("p", "aside", fmt.Sprintf("%s, of which %d counted. The download has every figure, and what to ask "+
		"each fund.", say.Plural(d.Found, "return"), d.Counted))
	w.list("cautions", issueCounts(x))
	w.element("p", "answer", d.Conclusion[0])
	for _, paragraph := range d.Conclusion[1:] {
		w.element("p", "", paragraph)
	}
	w.watchList(d.First)
	w.issues(x)
	for k := range d.Trends {
		w.trend(&d.Trends[k])
	}
	w.counts("Next steps for trustees to consider", d.Steps)
	w.counts("How long the recovery plans take", d.Plans)
	w.counts("Members' security", d.Bands)
	w.raw("</section>")
	return w.String()
}

// issueCounts say, before any figure, how much there is to follow up. A fault in a whole register can move every
// total, so the first few of those are given in full.
func issueCounts(x *collection.Collection) []string {
	const mostAtTop = 3
	var kinds []string
	for kind, all := range x.IssuesByKind() {
		if len(all) > 0 {
			kinds = append(kinds, fmt.Sprintf("%s %d", collection.IssueWords[kind].Name, len(all)))
		}
	}
	if kinds == nil {
		return nil
	}
	_, warned := x.Warned()
	all := []string{fmt.Sprintf("Returns that failed: %d. Returns with warnings: %d. Findings listed below: %s.",
		x.Affected()[collection.Failed], warned, strings.Join(kinds, "; "))}
	whole := x.IssuesByKind()[collection.WholeTable]
	for _, i := range whole[:min(len(whole), mostAtTop)] {
		all = append(all, x.Describe(i))
	}
	return all
}

// issues lists every one. A long list is folded away under its count.
func (w *writer) issues(x *collection.Collection) {
	const mostOpen = 10
	if len(x.Issues) == 0 {
		return
	}
	w.section("follow-up", "What to follow up", func() {
		for kind, all := range x.IssuesByKind() {
			words := collection.IssueWords[kind]
			if len(all) == 0 {
				continue
			}
			w.details(fmt.Sprintf("%s (%d)", words.Name, len(all)), len(all) <= mostOpen, func() {
				w.element("p", "aside", words.Action)
				w.open("ul", "findings")
				for _, i := range all {
					w.element("li", "", x.Describe(i))
				}
				w.raw("</ul>")
			})
		}
	})
}

func (w *writer) watchList(funds []collection.Fund) {
	if len(funds) == 0 {
		return
	}
	w.section("", "The funds to look at first", func() {
		w.open("ol", "watch")
		for k := range funds {
			f := &funds[k]
			name := f.Name
			if f.Identifier != "" {
				name += " (" + f.Identifier + ")"
			}
			w.raw("<li>")
			w.element("b", "", name)
			w.raw(escape(fmt.Sprintf(" Floor: %s. Failure in ten years: %s. ",
				brief.FloorInBrief(w.p, f.FloorKind, f.Floor), brief.Percentage(w.p, f.TenYearFailure))))
			w.element("span", "reasons", f.Reasons())
			if doubts := f.Doubts(); doubts != "" {
				w.element("span", "reasons", " Queries: "+doubts+".")
			}
			w.raw("</li>")
		}
		w.raw("</ol>")
		w.element("p", "aside", collection.TriggersAreNoForecast)
	})
}

func (w *writer) trend(t *collection.Trend) {
	title := "By date, in " + t.Currency + " millions"
	var rows [][]string
	for _, p := range t.Points {
		loss := "n/a"
		if t.WithLoss > 0 {
			loss = valuation.Grouped(p.ExpectedLoss, 1)
		}
		rows = append(rows, []string{p.Label, brief.Percentage(w.p, p.Assets/p.Provisions),
			valuation.Grouped(p.Shortfall, 1), loss})
	}
	w.section("later", title, func() {
		w.table(title, []string{"Date", "Funding ratio", "Shortfall", "Expected loss"}, rows)
		w.element("p", "aside", t.Basis())
	})
}

// counts draws nothing if every band is empty.
func (w *writer) counts(heading string, bands []collection.Band) {
	chart := brief.Chart{Title: "Number of funds", Series: []brief.Series{{Name: "Funds", Part: brief.SponsorSupport}}}
	for _, b := range bands {
		chart.Categories = append(chart.Categories, b.Name)
		chart.Series[0].Values = append(chart.Series[0].Values, float64(b.Funds))
	}
	if slices.Max(chart.Series[0].Values) > 0 {
		w.section("later", heading, func() {
			w.bars(&chart, func(x float64) string { return valuation.Grouped(x, 0) })
		})
	}
}
