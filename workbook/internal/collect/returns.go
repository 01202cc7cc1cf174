package collect

import (
	"slices"
	"time"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/exercise"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// columnKey picks out a column that the summary's formulas read. The others have none.
type columnKey int

const (
	countryColumn columnKey = iota + 1
	currencyColumn
	strengthColumn
	provisionsColumn
	shortfallColumn
	supportColumn
	uncoveredColumn
	securityColumn
	lossColumn
	scrColumn
	fundingColumn
	supportShareColumn
	simplifiedUncoveredColumn
	todayColumn
	failureColumn
	headroomColumn
	countedColumn
	firstVariationColumn
)

// variationColumn takes a position in valuation.Variations.
func variationColumn(k int) columnKey { return firstVariationColumn + columnKey(k) }

// column is a column of the table of returns. It has either text or a figure.
type column struct {
	key     columnKey
	heading string
	width   float64
	text    func(*exercise.Entry) string
	figure  func(*exercise.Entry) *float64
	format  sheet.Format
}

func (c column) as(key columnKey) column {
	c.key = key
	return c
}

// returnsTable is the sheet, and how to find its columns.
type returnsTable struct {
	*layout.Page
	columns []column
	rows    int
	// amount is the number format of one return's amounts.
	amount sheet.Format
}

func (t *returnsTable) find(key columnKey) (*column, sheet.Ref) {
	k := slices.IndexFunc(t.columns, func(c column) bool { return c.key == key })
	return &t.columns[k], t.Ref(t.FrozenRows+1, k+1).To(t.Ref(t.FrozenRows+max(1, t.rows), k+1))
}

func (t *returnsTable) cells(key columnKey) sheet.Ref {
	_, cells := t.find(key)
	return cells
}

func returnColumns(amount sheet.Format) []column {
	text := func(heading string, width float64, of func(*exercise.Entry) string) column {
		return column{heading: heading, width: width, text: of}
	}
	ifValued := func(heading string, width float64, of func(*exercise.Entry) string) column {
		return text(heading, width, func(e *exercise.Entry) string {
			if !e.Valued {
				return ""
			}
			return of(e)
		})
	}
	figure := func(heading string, f sheet.Format, of func(*exercise.Entry) *float64) column {
		return column{heading: heading, width: 12.5, figure: of, format: f}
	}
	columns := []column{
		text("File", 18, func(e *exercise.Entry) string { return e.File }),
		text("IORP", 34, func(e *exercise.Entry) string { return e.Scheme.Name }),
		text("Status", 9.5, func(e *exercise.Entry) string { return e.Status }),
		text("Counted", 11, func(e *exercise.Entry) string {
			switch {
			case e.Counted():
				return "yes"
			case e.IsSuperseded:
				return "superseded"
			case e.Valued:
				return "duplicate"
			}
			return "failed"
		}),
		text("Identifier", 16, func(e *exercise.Entry) string { return e.Scheme.Identifier }),
		ifValued("Country", 11, func(e *exercise.Entry) string { return e.Scheme.Country }).as(countryColumn),
		ifValued("Valuation date", 14, func(e *exercise.Entry) string {
			return e.Scheme.ValuationDate.Format(time.DateOnly)
		}),
		ifValued("Currency", 11, func(e *exercise.Entry) string { return e.Scheme.Currency }).as(currencyColumn),
		text("Strength", 14, func(e *exercise.Entry) string { return e.Strength.String() }).as(strengthColumn),
		text("Headline method", 11, func(e *exercise.Entry) string { return string(e.Method) }),
		figure("Assets", amount, func(e *exercise.Entry) *float64 { return &e.Assets }),
		figure("Provisions", amount, func(e *exercise.Entry) *float64 { return &e.Provisions }).as(provisionsColumn),
		figure("Shortfall", amount, func(e *exercise.Entry) *float64 { return &e.Shortfall }).as(shortfallColumn),
		figure("Support", amount, func(e *exercise.Entry) *float64 { return &e.Support }).as(supportColumn),
		figure("Guarantee or protection", amount, func(e *exercise.Entry) *float64 { return &e.Guarantee }),
		figure("Net assets", amount, func(e *exercise.Entry) *float64 { return &e.NetAssets }),
		figure("Uncovered", amount, func(e *exercise.Entry) *float64 { return &e.Uncovered }).as(uncoveredColumn),
		figure("If it failed today", sheet.Percent1,
			func(e *exercise.Entry) *float64 { return &e.Today }).as(todayColumn),
		figure("Members' security", sheet.Percent1,
			func(e *exercise.Entry) *float64 { return e.Security }).as(securityColumn),
		figure("Security after a bad year", sheet.Percent1, func(e *exercise.Entry) *float64 { return e.AfterStress }),
		figure("Expected loss", amount, func(e *exercise.Entry) *float64 { return e.Loss }).as(lossColumn),
		figure("SCR", amount, func(e *exercise.Entry) *float64 { return e.SCR }).as(scrColumn),
		figure("Funding ratio", sheet.Percent1,
			func(e *exercise.Entry) *float64 { return &e.Funding }).as(fundingColumn),
		figure("Support / provisions", sheet.Percent1, func(e *exercise.Entry) *float64 {
			if !e.Counted() { // which keeps it off the chart
				return nil
			}
			return new(e.Support / e.Provisions)
		}).as(supportShareColumn),
		figure("Discount rate", sheet.Percent2, func(e *exercise.Entry) *float64 { return &e.Rate }),
		figure("Duration", sheet.Decimal1, func(e *exercise.Entry) *float64 { return e.Duration }),
		figure("Income cover", sheet.Times2, func(e *exercise.Entry) *float64 { return e.IncomeCover }),
		figure("Asset cover", sheet.Times2, func(e *exercise.Entry) *float64 { return e.AssetCover }),
		figure("Cash flow value", amount, func(e *exercise.Entry) *float64 { return e.CashFlow }),
		figure("Simulated value", amount, func(e *exercise.Entry) *float64 { return e.Simulated }),
		figure("Full SCR", amount, func(e *exercise.Entry) *float64 { return e.FullSCR }),
		figure("Chance of a loss", sheet.Percent1, func(e *exercise.Entry) *float64 { return e.LossChance }),
		figure("Chance of a buy-out", sheet.Percent1, func(e *exercise.Entry) *float64 { return e.BuyOutChance }),
		figure("Simplified value", amount, func(e *exercise.Entry) *float64 { return &e.Simplified }),
		figure("Uncovered, simplified", amount,
			func(e *exercise.Entry) *float64 { return &e.SimplifiedUncovered }).as(simplifiedUncoveredColumn),
	}
	for k, v := range valuation.Variations() {
		columns = append(columns, figure(v.Description, amount,
			func(e *exercise.Entry) *float64 { return e.Sensitivities[k] }).as(variationColumn(k)))
	}
	// Newer columns follow, so that the older keep their letters.
	columns = append(columns,
		figure("Chance of failure in ten years", sheet.Percent1,
			func(e *exercise.Entry) *float64 { return &e.Failure }).as(failureColumn),
		figure("Wind-up cost", amount, func(e *exercise.Entry) *float64 { return &e.WindUp }),
		figure("Headroom", amount, func(e *exercise.Entry) *float64 { return e.Headroom }).as(headroomColumn))
	// The summary's formulas test this, and not the words under Counted.
	return append(columns, figure("In the totals", sheet.Decimal0, func(e *exercise.Entry) *float64 {
		if !e.Counted() {
			return nil
		}
		return new(1.0)
	}).as(countedColumn))
}

func returnsSheet(x *exercise.Exercise, at *place) *returnsTable {
	var sizes []float64
	for k := range x.Entries {
		if x.Entries[k].Valued {
			sizes = append(sizes, x.Entries[k].Provisions)
		}
	}
	t := &returnsTable{amount: sheet.Decimal1, rows: len(x.Entries)}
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
	t.Page = layout.New(at.name(returnsTitle), "Returns", "Every return, valued afresh. Amounts are in millions of "+
		"each return's currency. Support is on its headline method; the columns named for an assumption give "+
		"what the simplified method leaves uncovered under it."+rootWords(x), widths...)
	t.Landscape, t.PagesWide, t.Tab = true, 4, layout.Navy
	header := t.Line(line...)
	t.Freeze(1)
	t.SetHeight(header.First.Row, 62) // keeps the filter buttons clear of the headings
	for n := range x.Entries {
		e := &x.Entries[n]
		for k, c := range t.columns {
			line[k] = (sheet.Cell{})
			if c.text != nil {
				line[k] = sheet.Text(c.text(e), layout.Label)
			} else if e.Valued {
				line[k].Style = layout.Figure
				if c.figure(e) != nil {
					line[k] = sheet.Number(*c.figure(e), layout.Figure.As(c.format))
				}
			}
		}
		t.Line(line...)
		link(x, t.Page, 1, e, at)
	}
	t.Filter = header.To(t.Ref(t.Row-1, len(t.columns)))
	return t
}
