// Package html renders a brief for the browser page. Every text is escaped here,
// and no markup carries a style or a script.
package html

import (
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/brief"
)

// writer builds markup, in a printer's language.
type writer struct {
	strings.Builder
	p *say.Printer
}

func (w *writer) raw(markup ...string) {
	for _, m := range markup {
		w.WriteString(m)
	}
}

func (w *writer) open(tag, class string) {
	if class == "" {
		w.raw("<", tag, ">")
	} else {
		w.raw("<", tag, ` class="`, class, `">`)
	}
}

// element writes nothing for an empty text.
func (w *writer) element(tag, class, text string) {
	if text != "" {
		w.open(tag, class)
		w.raw(escape(text), "</", tag, ">")
	}
}

func (w *writer) section(class, heading string, body func()) {
	w.open("section", class)
	w.element("h3", "", heading)
	body()
	w.raw("</section>")
}

// folded is a part that opens on request.
func (w *writer) folded(heading string, body func()) { w.details(heading, false, body) }

func (w *writer) details(heading string, open bool, body func()) {
	if open {
		w.raw("<details open>")
	} else {
		w.raw("<details>")
	}
	w.element("summary", "", heading)
	body()
	w.raw("</details>")
}

func (w *writer) list(class string, items []string) {
	if len(items) == 0 {
		return
	}
	w.open("ul", class)
	for _, item := range items {
		w.element("li", "", item)
	}
	w.raw("</ul>")
}

// table gives each cell its heading, since the page shows one that is too wide as a list.
func (w *writer) table(name string, header []string, rows [][]string) {
	w.raw(`<div class="scrolls"><table aria-label="`, escape(name), `"><thead><tr>`)
	for _, heading := range header {
		w.raw(`<th scope="col">`, escape(heading), "</th>")
	}
	w.raw("</tr></thead><tbody>")
	for _, row := range rows {
		w.raw(`<tr><th scope="row">`, escape(row[0]), "</th>")
		for k, cell := range row[1:] {
			w.raw(`<td data-heading="`, escape(header[k+1]), `">`, escape(cell), "</td>")
		}
		w.raw("</tr>")
	}
	w.raw("</tbody></table></div>")
}

func (w *writer) figures(all []brief.Figure) {
	w.open("dl", "figures")
	for _, f := range all {
		w.raw("<div>")
		w.element("dt", "", f.Label)
		w.element("dd", "shown", f.Shown)
		w.element("dd", "why", f.Explanation)
		w.raw("</div>")
	}
	w.raw("</dl>")
}

// escape leaves apostrophes, since attributes here have double quotes.
var escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;").Replace
