package overview

import (
	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/result"
)

// watchColumn is one of the watch list's. Its cell takes the fund and its rank.
type watchColumn struct {
	heading string
	width   float64
	cell    func(f fund, rank int) sheet.Cell
}

func watchColumns(x *collection.Collection) []watchColumn {
	amount := layout.Figure.As(amountFormat(x))
	return []watchColumn{
		{"Rank", 6, func(_ fund, rank int) sheet.Cell {
			return sheet.Number(float64(rank), layout.Key.Aligned(sheet.Left))
		}},
		{"IORP", 21, func(f fund, _ int) sheet.Cell { return label(f.Name) }},
		{"Identifier", 10, func(f fund, _ int) sheet.Cell { return label(f.Identifier) }},
		{"Employer", 15, func(f fund, _ int) sheet.Cell { return label(f.Employer) }},
		{"Can count on", 7.5, func(f fund, _ int) sheet.Cell { return share(f.Floor) }},
		{"Which is", 9, func(f fund, _ int) sheet.Cell { return sheet.Text(f.FloorCaveat(), layout.Remark) }},
		{"Chance of failure in ten years", 8, func(f fund, _ int) sheet.Cell { return share(f.TenYearFailure) }},
		{"Provisions", 10, func(f fund, _ int) sheet.Cell {
			return sheet.Number(f.Number(result.Provisions), amount)
		}},
		{"Shortfall", 9, func(f fund, _ int) sheet.Cell {
			return sheet.Number(f.Number(result.Shortfall), amount)
		}},
		{"In", 5.5, func(f fund, _ int) sheet.Cell { return sheet.Text(f.Currency, layout.Remark) }},
		{"Reasons", 44, func(f fund, _ int) sheet.Cell { return label(f.Reasons()) }},
		{"Queries", 11, func(f fund, _ int) sheet.Cell { return sheet.Text(f.Doubts(), layout.Remark) }},
		{"Compared with", 10.5, func(f fund, _ int) sheet.Cell {
			if previous := f.Verdict.Previous; previous != nil {
				return label(collection.ISODate(previous.Day))
			}
			return label("")
		}},
	}
}

func watchSheet(x *collection.Collection, at *place) *sheet.Sheet {
	columns := watchColumns(x)
	var widths []float64
	var titles []string
	for _, c := range columns {
		widths, titles = append(widths, c.width), append(titles, c.heading)
	}
	p := layout.New(at.name(watchTitle), "Watch list", "Funds are ranked by the employer's chance of failure, raised "+
		"where its net assets or earnings fell, times the share of a wind-up that the fund's own assets lack. "+
		"Size and safety nets play no part. "+collection.TriggersAreNoForecast+" Amounts are in millions.", widths...)
	p.Landscape, p.Tab, p.Leads = true, layout.Navy, true
	header := p.Line(headings(titles...)...)
	p.Freeze(2)
	p.SetHeight(header.First.Row, 70) // keeps the filter buttons clear of the headings
	p.Lines(len(x.Funds), func(line, column int) sheet.Cell { return columns[column].cell(&x.Funds[line], line+1) })
	p.Filter = header.To(p.Ref(p.Row-1, len(widths)))
	return p.Finish()
}

// queriesSheet has its headings in the first row, where a mail merge looks for them. So the mark that makes the
// sheet ours heads a column of numbers.
func queriesSheet(x *collection.Collection, at *place) *sheet.Sheet {
	name, letters := at.name(queriesTitle), x.Letters()
	p := &layout.Page{Sheet: &sheet.Sheet{Name: name, Widths: []float64{13, 14, 30, 24, 10, 100}, Tab: layout.Navy,
		Landscape: true, Leads: true}, Row: 1}
	titles := headings(graft.Marker(name), "Identifier", "Name", "File", "Language", "Text")
	titles[0].Style.Bold, titles[0].Style.Size = false, 8
	header := p.Line(titles...)
	p.Freeze(0)
	p.Lines(len(letters), func(line, column int) sheet.Cell {
		switch l := letters[line]; column {
		case 0:
			return sheet.Number(float64(line+1), layout.Label)
		case 1:
			return label(l.Identifier)
		case 2:
			return label(l.Name)
		case 3:
			return label(l.NameFrom(x.Root))
		case 4:
			return label(say.In(l.Language).Language())
		default:
			return label(x.Text(l))
		}
	})
	if len(letters) > 0 {
		p.Filter = header.To(p.Ref(p.Row-1, len(p.Widths)))
	}
	return p.Finish()
}
