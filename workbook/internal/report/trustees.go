package report

import (
	"slices"
	"strings"
	"unicode/utf8"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// The styles of the sheets that a trustee reads. Nothing on them prints below 10 points.
var (
	plainText   = sheet.Style{Size: 11, Wrap: true}
	plainAside  = sheet.Style{Size: 10, Ink: layout.Grey, Wrap: true}
	plainRemark = sheet.Style{Size: 10, Ink: layout.Grey, Border: sheet.RuleBelow, Wrap: true, Indent: 1}
	question    = sheet.Style{Size: 12, Bold: true, Ink: layout.Navy, Border: sheet.RuleBelow, Wrap: true}
	leadStyle   = sheet.Style{Size: 12, Bold: true, Ink: layout.Navy, Fill: layout.Mist, Wrap: true, Indent: 1}
	cautionText = sheet.Style{Size: 10, Ink: layout.Brown, Fill: layout.Cream, Wrap: true, Indent: 1}
)

// plainPage starts a sheet in the reader's language. Its widths fit A4 without scaling, and its fourth row is
// kept for [builder.finishPlain].
func (b *builder) plainPage(title, heading, subtitle string) *layout.Page {
	const labels, page = 31, 94
	amounts := b.widths(labels, 13, 1)[1]
	p := b.newPage(title, heading, subtitle, labels, amounts, amounts, page-labels-2*amounts)
	p.Tab, p.PageWord = layout.Navy, b.Printer.Words(pageWord)
	p.OnePage, p.Leads = true, true
	p.Span(1, 1, len(p.Widths), sheet.Text(graft.Marker(p.Name)+" "+b.Printer.Words(sheetIsReplaced), plainAside))
	p.Put(3, 1, sheet.Text(subtitle, plainAside))
	p.Row++
	return p
}

// finishPlain stamps the sheet, and adds a bar that is empty until the sheet is out of date. The bar's words
// are in a cell on Checks, so that no formula depends on the language.
func (b *builder) finishPlain(p *layout.Page) {
	const barRow = 4
	stamp := p.Wide(sheet.Text("sponsorbook "+b.Version, plainAside),
		sheet.Text(b.fingerprint.Cell().Text, plainAside)).Move(0, 1)
	bar := p.CalcText("", sheet.Style{Size: 10, Bold: true, Indent: 1},
		`IF(OR({stamp}<>{fingerprint},IFERROR({faults},1)>0),{words},"")`,
		stamp, b.fingerprint, b.faults, b.outOfDate)
	bar.Kind = xlsx.Text
	cell := p.Span(barRow, 1, len(p.Widths), bar)
	p.Highlights = append(p.Highlights, sheet.Highlight{Cells: cell, When: p.Formula("LEN({0})>0", p.Ref(barRow, 1)),
		Ink: layout.White, Fill: layout.Red})
}

func gap(p *layout.Page) {
	p.SetHeight(p.Row, 6)
	p.Row++
}

func ask(p *layout.Page, a brief.Answer) {
	gap(p)
	p.Write(a.Question, question)
	if a.Text != "" {
		p.Write(a.Text, plainText)
	}
}

func nextSteps(p *layout.Page, next brief.Answer, steps []string) {
	ask(p, brief.Answer{Question: next.Question})
	for _, step := range steps {
		p.Write("• "+step, plainText)
	}
	p.Write(next.Text, plainText)
}

// summarySheet is one printed page.
func (b *builder) summarySheet() {
	s := b.Summary
	p := b.plainPage(trusteeSummary, s.Title, s.Dated)
	cautions := s.Cautions
	if len(s.MoreWarnings) > 0 {
		wording := moreWarnings
		if len(cautions) == 0 {
			wording = someWarnings
		}
		cautions = append(slices.Clip(cautions), b.Printer.Words(wording,
			say.Count("count", len(s.MoreWarnings)), say.Text("sheet", b.status.Sheet)))
	}
	if len(cautions) > 0 {
		p.Write("• "+strings.Join(cautions, "\n• "), cautionText)
		gap(p)
	}
	b.lead = p.Write(s.Lead, leadStyle)
	for k, a := range s.Answers {
		ask(p, a)
		if k == 0 {
			b.coverChart(p)
		}
	}
	nextSteps(p, s.Next, s.Steps)
	ask(p, s.Assumed)
	for _, a := range s.Assumptions {
		b.assumption(p, a)
	}
	gap(p)
	p.Write(s.Status, plainAside)
	b.finishPlain(p)
}

// assumption links to the input that would replace it. LibreOffice does not wrap a link, so in a long line
// the link stands on a row of its own.
func (b *builder) assumption(p *layout.Page, a brief.Assumption) {
	const lettersInARow = 105
	style := sheet.Style{Size: 10, Wrap: true}
	link := "• " + a.Text + " " + a.Remedy
	if utf8.RuneCountInString(link) > lettersInARow {
		p.Write("• "+a.Text, style)
		link, style.Indent = a.Remedy, 1
	}
	line := p.Write(link, style)
	if at := b.Return.Where(a.Input.Place()); at.Row > 0 {
		p.Links = append(p.Links, sheet.Link{From: line, To: sheet.Elsewhere(at.Sheet, at.Address)})
	}
}

// coverChart has its figures to its left, which label its bars.
func (b *builder) coverChart(p *layout.Page) {
	told := &b.Summary.Cover
	figures := []sheet.Ref{b.position.own, b.position.provisions, b.position.windUp}[:len(told.Categories)]
	first := p.Ref(p.Row, 1)
	for k, name := range told.Categories {
		p.SetHeight(p.Row, 17)
		p.Line(label(name), p.Echo(figures[k], layout.Key))
	}
	p.Charts = append(p.Charts, sheet.Chart{Kind: sheet.Bars, Title: told.Title, Untitled: true, Bare: true,
		Over: first.Move(0, 2).To(p.Ref(p.Row-1, len(p.Widths))), Categories: down(first, len(figures)),
		Series: []sheet.Series{{Name: told.Series[0].Name, Values: down(first.Move(0, 1), len(figures)),
			Colour: layout.Blue}}})
	p.Write(told.Series[0].Name, plainAside)
}
