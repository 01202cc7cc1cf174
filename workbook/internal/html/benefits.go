package html

import (
	"fmt"
	"strconv"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Benefits shows what a paste was understood to be: a column for each year, and their total.
func Benefits(p *say.Printer, flows []valuation.CashFlow, scheme *valuation.Scheme) string {
	var shapes strings.Builder
	total, highest, last := 0.0, 0.0, 0
	for t, flow := range flows {
		total, highest = total+flow.Benefits, max(highest, flow.Benefits)
		if flow.Benefits > 0 {
			last = t + 1
		}
	}
	if last == 0 {
		return ""
	}
	for t, flow := range flows[:last] {
		height := flow.Benefits / highest
		fmt.Fprintf(&shapes, `<rect class="part1" x="%d.1" width="0.8" y="%.4f" height="%.4f"/>`, t, 1-height, height)
	}
	w := &writer{p: p}
	said := say.Money(scheme.Currency, scheme.Units.Size(), total, flows[0].Benefits)
	caption := p.Words(benefitsUnderstood,
		say.Count("count", last), say.Named("total", said[0]), say.Named("first", said[1]))
	w.open("figure", "years")
	w.raw(`<svg viewBox="0 0 `, strconv.Itoa(max(last, 20)), ` 1" preserveAspectRatio="none" aria-hidden="true">`,
		shapes.String(), "</svg>")
	w.element("figcaption", "", caption)
	w.raw("</figure>")
	return w.String()
}
