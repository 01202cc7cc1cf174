package overview

import (
	"slices"
	"time"

	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/result"
)

// column is a column of the table of returns. It has either text or a number.
type column struct {
	heading string
	width   float64
	text    func(*collection.Filing) string
	number  func(*collection.Filing) (float64, bool)
	kind    result.Kind
}

func textColumn(heading string, width float64, text func(*collection.Filing) string) *column {
	return &column{heading: heading, width: width, text: text}
}

// ifValued leaves a text blank for a return that failed.
func ifValued(text func(*collection.Filing) string) func(*collection.Filing) string {
	return func(e *collection.Filing) string {
		if !e.Valued() {
			return ""
		}
		return text(e)
	}
}

// The columns that the summary's formulas test.
var (
	countryColumn  = textColumn("Country", 11, ifValued(func(e *collection.Filing) string { return e.Scheme.Country }))
	currencyColumn = textColumn("Currency", 11,
		ifValued(func(e *collection.Filing) string { return e.Scheme.Currency }))
	strengthColumn = textColumn("Strength", 14, func(e *collection.Filing) string { return e.Strength.String() })
	stepsColumn    = textColumn("Next steps", 44, (*collection.Filing).StepsInWords)
	planColumn     = textColumn("Length of the plan", 15,
		ifValued(func(e *collection.Filing) string { return collection.PlanLengthNames[e.PlanLength] }))
	// countedColumn holds a number, so that no formula depends on the words under Counted.
	countedColumn = &column{heading: "In the totals", width: figureWidth, kind: result.Count,
		number: func(e *collection.Filing) (float64, bool) { return 1, e.Counted() }}
)

const figureWidth = 12.5

// figureColumns is parallel to the figures of [result.Returns].
var figureColumns = func() (all []*column) {
	for _, spot := range result.Returns.Figures() {
		all = append(all, &column{heading: spot.Heading, width: figureWidth, kind: spot.Kind,
			number: func(e *collection.Filing) (float64, bool) {
				x, has := e.Get(spot.Figure)
				// The chart draws this column, and should show only the returns that count.
				return x, has && (spot.Figure != result.SupportShare || e.Counted())
			}})
	}
	return all
}()

func columnOf(f *result.Figure) *column { return figureColumns[result.Returns.Position(f)] }

var returnColumns = slices.Concat([]*column{
	textColumn("File", 18, func(e *collection.Filing) string { return e.File }),
	textColumn("IORP", 34, func(e *collection.Filing) string { return e.Scheme.Name }),
	textColumn("Status", 9.5, func(e *collection.Filing) string { return e.Status }),
	textColumn("Counted", 11, countedInWords),
	textColumn("Identifier", 16, func(e *collection.Filing) string { return e.Scheme.Identifier }),
	countryColumn,
	textColumn("Valuation date", 14,
		ifValued(func(e *collection.Filing) string { return e.Scheme.ValuationDate.Format(time.DateOnly) })),
	currencyColumn,
	strengthColumn,
	textColumn("Headline method", 11, func(e *collection.Filing) string { return string(e.Method) }),
}, figureColumns, []*column{planColumn, stepsColumn, countedColumn})

func countedInWords(e *collection.Filing) string {
	switch {
	case e.Counted():
		return "yes"
	case e.IsSuperseded():
		return "superseded"
	case e.Valued():
		return "duplicate"
	}
	return "failed"
}

// returnsTable is the sheet, and how to find its columns.
type returnsTable struct {
	*layout.Page
	rows int
	// amount is the number format of one return's amounts.
	amount sheet.Format
}

// cells are those of a column, below its heading.
func (t *returnsTable) cells(c *column) sheet.Ref {
	k := slices.Index(returnColumns, c)
	return t.Ref(t.FrozenRows+1, k+1).To(t.Ref(t.FrozenRows+max(1, t.rows), k+1))
}

// cell shows a return's entry in a column.
func (t *returnsTable) cell(c *column, e *collection.Filing) sheet.Cell {
	if c.text != nil {
		return label(c.text(e))
	}
	switch x, has := c.number(e); {
	case has:
		return sheet.Number(x, layout.Figure.As(layout.FormatOf(c.kind, t.amount)))
	case e.Valued():
		return sheet.Cell{Style: layout.Figure}
	}
	return sheet.Cell{}
}

func returnsSheet(x *collection.Collection, at *place) *returnsTable {
	var sizes []float64
	for k := range x.Filings {
		if x.Filings[k].Valued() {
			sizes = append(sizes, x.Filings[k].Number(result.Provisions))
		}
	}
	t := &returnsTable{amount: sheet.Decimal1, rows: len(x.Filings)}
	slices.Sort(sizes)
	if len(sizes) > 0 {
		t.amount = layout.AmountFormat(sizes[len(sizes)/2])
	}
	widths, line := make([]float64, len(returnColumns)), make([]sheet.Cell, len(returnColumns))
	for k, c := range returnColumns {
		widths[k], line[k] = c.width, sheet.Text(c.heading, layout.Head)
		if c.number != nil {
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
	first := t.Lines(len(x.Filings), func(line, column int) sheet.Cell {
		if column == 0 {
			return fileCell(x, &x.Filings[line], at)
		}
		return t.cell(returnColumns[column], &x.Filings[line])
	})
	for n := range x.Filings {
		link(x, t.Page, first.Move(n, 0), &x.Filings[n], at)
	}
	t.Filter = header.To(t.Ref(t.Row-1, len(returnColumns)))
	return t
}
