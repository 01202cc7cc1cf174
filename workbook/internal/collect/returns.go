package collect

import (
	"slices"
	"time"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// column is a column of the table of returns. It has either text or a figure.
type column struct {
	heading string
	width   float64
	text    func(*entry) string
	figure  func(*entry) *float64
	format  sheet.Format
}

// returnsTable is the sheet, and how to find its columns.
type returnsTable struct {
	*layout.Page
	columns []column
	rows    int
	// amount is the number format of one return's amounts.
	amount sheet.Format
}

func (t *returnsTable) find(heading string) (*column, sheet.Ref) {
	k := slices.IndexFunc(t.columns, func(c column) bool { return c.heading == heading })
	return &t.columns[k], t.Ref(t.FrozenRows+1, k+1).To(t.Ref(t.FrozenRows+max(1, t.rows), k+1))
}

func (t *returnsTable) cells(heading string) sheet.Ref {
	_, cells := t.find(heading)
	return cells
}

func returnColumns(amount sheet.Format) []column {
	text := func(heading string, width float64, of func(*entry) string) column {
		return column{heading: heading, width: width, text: of}
	}
	ifValued := func(heading string, width float64, of func(*entry) string) column {
		return text(heading, width, func(e *entry) string {
			if !e.valued {
				return ""
			}
			return of(e)
		})
	}
	figure := func(heading string, f sheet.Format, of func(*entry) *float64) column {
		return column{heading: heading, width: 12.5, figure: of, format: f}
	}
	columns := []column{
		text("File", 18, func(e *entry) string { return e.file }),
		text("IORP", 34, func(e *entry) string { return e.scheme.Name }),
		text("Status", 9.5, func(e *entry) string { return e.status }),
		text("Counted", 11, func(e *entry) string {
			switch {
			case e.counted():
				return "yes"
			case e.superseded:
				return "superseded"
			case e.valued:
				return "duplicate"
			}
			return "failed"
		}),
		text("Identifier", 16, func(e *entry) string { return e.scheme.Identifier }),
		ifValued("Country", 11, func(e *entry) string { return e.scheme.Country }),
		ifValued("Valuation date", 14, func(e *entry) string { return e.scheme.ValuationDate.Format(time.DateOnly) }),
		ifValued("Currency", 11, func(e *entry) string { return e.scheme.Currency }),
		text("Strength", 14, func(e *entry) string { return e.strength.String() }),
		text("Headline method", 11, func(e *entry) string { return string(e.method) }),
		figure("Assets", amount, func(e *entry) *float64 { return &e.assets }),
		figure("Provisions", amount, func(e *entry) *float64 { return &e.provisions }),
		figure("Shortfall", amount, func(e *entry) *float64 { return &e.shortfall }),
		figure("Support", amount, func(e *entry) *float64 { return &e.support }),
		figure("Guarantee or protection", amount, func(e *entry) *float64 { return &e.guarantee }),
		figure("Net assets", amount, func(e *entry) *float64 { return &e.netAssets }),
		figure("Uncovered", amount, func(e *entry) *float64 { return &e.uncovered }),
		figure("If it failed today", sheet.Percent1, func(e *entry) *float64 { return &e.today }),
		figure("Members' security", sheet.Percent1, func(e *entry) *float64 { return e.security }),
		figure("After a bad year", sheet.Percent1, func(e *entry) *float64 { return e.afterStress }),
		figure("Expected loss", amount, func(e *entry) *float64 { return e.loss }),
		figure("SCR", amount, func(e *entry) *float64 { return e.scr }),
		figure("Funding ratio", sheet.Percent1, func(e *entry) *float64 { return &e.funding }),
		figure("Support / provisions", sheet.Percent1, func(e *entry) *float64 {
			if !e.counted() { // which keeps it off the chart
				return nil
			}
			return new(e.support / e.provisions)
		}),
		figure("Discount rate", sheet.Percent2, func(e *entry) *float64 { return &e.rate }),
		figure("Duration", sheet.Decimal1, func(e *entry) *float64 { return e.duration }),
		figure("Income cover", sheet.Times2, func(e *entry) *float64 { return e.incomeCover }),
		figure("Asset cover", sheet.Times2, func(e *entry) *float64 { return e.assetCover }),
		figure("Cash flow value", amount, func(e *entry) *float64 { return e.cashFlow }),
		figure("Simulated value", amount, func(e *entry) *float64 { return e.simulated }),
		figure("Full SCR", amount, func(e *entry) *float64 { return e.fullSCR }),
		figure("Chance of a loss", sheet.Percent1, func(e *entry) *float64 { return e.lossChance }),
		figure("Chance of a buy-out", sheet.Percent1, func(e *entry) *float64 { return e.buyOutChance }),
		figure("Simplified value", amount, func(e *entry) *float64 { return &e.simplified }),
		figure("Uncovered, simplified", amount, func(e *entry) *float64 { return &e.simplifiedUncovered }),
	}
	for k, v := range valuation.Variations() {
		columns = append(columns, figure(v.Description, amount, func(e *entry) *float64 { return e.sensitivities[k] }))
	}
	return columns
}

func (x *Exercise) returnsSheet(at *place) *returnsTable {
	var sizes []float64
	for k := range x.entries {
		if x.entries[k].valued {
			sizes = append(sizes, x.entries[k].provisions)
		}
	}
	t := &returnsTable{amount: sheet.Decimal1, rows: len(x.entries)}
	slices.Sort(sizes)
	if len(sizes) > 0 {
		t.amount = layout.AmountFormat(sizes[len(sizes)/2])
	}
	t.columns = returnColumns(t.amount)
	widths, line := make([]float64, len(t.columns)), make([]sheet.Cell, len(t.columns))
	for k, c := range t.columns {
		widths[k], line[k] = c.width, sheet.Text(c.heading, layout.Head)
		if c.figure != nil {
			line[k].Style.Align = sheet.Right
		}
	}
	t.Page = layout.New(at.name(returnsSheet), "Returns", "Every return, valued afresh. Amounts are in millions of "+
		"each return's currency. Support is on its headline method; the last columns give what the simplified method "+
		"leaves uncovered under other assumptions."+x.rootWords(), widths...)
	t.Landscape, t.PagesWide, t.Tab = true, 4, layout.Navy
	header := t.Line(line...)
	t.Freeze(1)
	t.SetHeight(header.First.Row, 62) // keeps the filter buttons clear of the headings
	for n := range x.entries {
		e := &x.entries[n]
		for k, c := range t.columns {
			line[k] = (sheet.Cell{})
			if c.text != nil {
				line[k] = sheet.Text(c.text(e), layout.Label)
			} else if e.valued {
				line[k].Style = layout.Figure
				if c.figure(e) != nil {
					line[k] = sheet.Number(*c.figure(e), layout.Figure.As(c.format))
				}
			}
		}
		t.Line(line...)
		x.link(t.Page, 1, e, at)
	}
	t.Filter = header.To(t.Ref(t.Row-1, len(t.columns)))
	return t
}
