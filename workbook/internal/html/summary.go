package html

import (
	"fmt"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/result"
)

// Summary is the conclusion of an exercise. Like the collected workbook, it is in English.
func Summary(d *collection.Digest) string {
	w := &writer{p: say.English}
	w.raw(`<section class="card" lang="en">`)
	w.element("h2", "", d.Title)
	w.element("p", "aside", fmt.Sprintf("%s, of which %d counted. The download has every figure, and what to "+
		"follow up.", say.Plural(d.Found, "return"), d.Counted))
	w.element("p", "answer", d.Conclusion[0])
	for _, paragraph := range d.Conclusion[1:] {
		w.element("p", "", paragraph)
	}
	if len(d.Failures) > 0 {
		w.section("", say.Plural(len(d.Failures), "return")+" could not be valued", func() {
			w.list("errors", d.Failures[:min(len(d.Failures), 20)])
		})
	}
	w.counts("Next steps for trustees to consider", d.Steps)
	w.counts("How long the recovery plans take", d.Plans)
	w.counts("Members' security", d.Bands)
	for _, t := range d.Currencies {
		title := "The funds whose members stand to lose most, in " + t.Currency + " millions"
		w.section("", title, func() {
			w.table(title, []string{"Fund", "Expected loss", "Can count on", "Chance in ten years", "Shortfall",
				"Security"},
				largest(t.Largest))
		})
	}
	w.raw("</section>")
	return w.String()
}

func largest(funds []collection.Fund) (rows [][]string) {
	for _, fund := range funds {
		row := []string{fund.Scheme.Name}
		for _, f := range collection.LargestColumns {
			switch x, has := fund.Get(f); {
			case !has:
				row = append(row, "n/a")
			case f.Kind == result.Amount:
				row = append(row, valuation.Grouped(x, 2))
			default:
				row = append(row, brief.Percentage(say.English, x))
			}
		}
		rows = append(rows, row)
	}
	return rows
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
