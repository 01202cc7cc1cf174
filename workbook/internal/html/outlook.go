package html

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/brief"
)

func (w *writer) outlook(o *brief.Outlook, money func(float64) string) {
	w.section("card later outlook", w.p.Words(outlookHeading), func() {
		w.element("p", "advice", o.Summary)
		w.figures(o.Figures)
		w.element("p", "aside", o.Assumed)
		w.raw(`<div class="columns">`)
		w.stack(&o.Fates)
		if len(o.Fan.Categories) > 2 {
			w.fan(&o.Fan, o.FanNote)
		}
		w.raw("</div>")
		w.element("p", "", o.Adequacy)
		w.element("p", "", o.AtRisk)
		var rows [][]string
		for k, level := range o.Falls.Categories {
			rows = append(rows, []string{level, money(o.Falls.Series[0].Values[k])})
		}
		w.folded(o.Falls.Title, func() {
			w.table(o.Falls.Title,
				[]string{w.p.Words(percentile), o.Falls.Series[0].Name}, rows)
		})
	})
}

// plot frames shapes drawn over years across, and shares from 0 to top. The axes' labels are text,
// so they stay readable at any width.
func (w *writer) plot(c *brief.Chart, top float64, shapes string, show func(share float64) string) {
	last := len(c.Categories) - 1
	lastYear := w.p.Words(yearNumber, say.Text("number", c.Categories[last]))
	var described []string
	for _, s := range c.Series {
		described = append(described, s.Name+" "+show(s.Values[last]))
	}
	w.element("figcaption", "", c.Title)
	w.raw(`<div class="plot"><div class="up">`)
	for _, share := range []float64{top, top / 2, 0} {
		w.element("span", "", show(share))
	}
	w.raw(fmt.Sprintf(`</div><svg viewBox="0 %g %d %g" preserveAspectRatio="none" role="img" aria-label="`, -top,
		last, top),
		escape(lastYear+": "+strings.Join(described, ", ")), `">`, shapes,
		fmt.Sprintf(`<path class="rule" d="M0 %gH%d"/></svg><div class="across">`, -top/2, last))
	w.element("span", "", w.p.Words(today))
	w.element("span", "", lastYear)
	w.raw("</div></div>")
}

func (w *writer) percentage(share float64) string { return w.p.Value(say.Percent("", share, 0)) }

// points runs along the values, or back along them.
func points(values []float64, back bool) string {
	all := make([]string, len(values))
	for year, x := range values {
		all[year] = fmt.Sprintf("%d,%.4f", year, -x)
	}
	if back {
		slices.Reverse(all)
	}
	return strings.Join(all, " ")
}

func band(class string, low, high []float64) string {
	return `<polygon class="` + class + `" points="` + points(low, false) + " " + points(high, true) + `"/>`
}

// stack draws series that add up to 1.
func (w *writer) stack(c *brief.Chart) {
	shapes, low := "", make([]float64, len(c.Categories))
	for _, s := range c.Series {
		high := floats.AddTo(make([]float64, len(low)), low, s.Values)
		shapes, low = shapes+band(partClass(s.Part), low, high), high
	}
	w.open("figure", "")
	w.plot(c, 1, shapes, w.percentage)
	w.legend(c)
	w.raw("</figure>")
}

// fan draws five percentiles as two bands and a median.
func (w *writer) fan(c *brief.Chart, note string) {
	at := func(k int) []float64 { return c.Series[k].Values }
	w.open("figure", "")
	w.plot(c, max(1, math.Ceil(slices.Max(at(4)))), band("part2", at(0), at(4))+band("part1", at(1), at(3))+
		`<polyline class="median" points="`+points(at(2), false)+`"/>`, w.percentage)
	w.legend(&brief.Chart{Series: []brief.Series{{Name: w.p.Words(brief.Median)},
		{Name: w.p.Words(halfOfPaths), Part: 1},
		{Name: w.p.Words(mostPaths), Part: 2}}})
	w.element("p", "aside", note)
	w.raw("</figure>")
}
