package html

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/brief"
)

// partClass names a series' colour in the page's style sheet.
func partClass(p brief.Part) string { return "part" + strconv.Itoa(int(p)) }

func (w *writer) legend(c *brief.Chart) {
	w.open("ul", "legend")
	for _, s := range c.Series {
		if s.Values == nil || slices.Max(s.Values) > 0 {
			w.element("li", partClass(s.Part), s.Name)
		}
	}
	w.raw("</ul>")
}

// bars stacks the series in a bar for each category. The labels are text, so they stay readable at any width.
func (w *writer) bars(c *brief.Chart, show func(float64) string) {
	longest := 0.0
	for k := range c.Categories {
		total := 0.0
		for _, s := range c.Series {
			total += max(0, s.Values[k])
		}
		longest = max(longest, total)
	}
	w.open("figure", "bars")
	w.element("figcaption", "", c.Title)
	for k, category := range c.Categories {
		var described []string
		var shapes strings.Builder
		from := 0.0
		for _, s := range c.Series {
			width := 100 * max(0, s.Values[k]) / max(longest, 1e-300)
			fmt.Fprintf(&shapes, `<rect class="%s" x="%.2f" width="%.2f" height="1"/>`, partClass(s.Part), from, width)
			from, described = from+width, append(described, s.Name+" "+show(s.Values[k]))
		}
		w.raw("<div>")
		w.element("span", "", category)
		w.raw(`<svg viewBox="0 0 100 1" preserveAspectRatio="none" role="img" aria-label="`,
			escape(strings.Join(described, ", ")), `">`, shapes.String(), "</svg>")
		if len(c.Series) == 1 {
			w.element("b", "", show(c.Series[0].Values[k]))
		}
		w.raw("</div>")
	}
	if len(c.Series) > 1 {
		w.legend(c)
	}
	w.raw("</figure>")
}
