package overview

import (
	"slices"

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
	countryColumn  = textColumn("Country", 11, ifValued(func(e *collection.Filing) string { return e.Country }))
	currencyColumn = textColumn("Currency", 11,
		ifValued(func(e *collection.Filing) string { return e.Currency }))
	strengthColumn = textColumn("Strength", 14, func(e *collection.Filing) string { return e.Strength().String() })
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

// firstColumns are the dozen that people read.
var firstColumns = []*column{
	textColumn("File", 18, func(e *collection.Filing) string { return e.File }),
	textColumn("IORP", 34, func(e *collection.Filing) string { return e.Name }),
	textColumn("Status", 9.5, (*collection.Filing).Status),
	textColumn("Counted", 11, countedInWords),
	textColumn("Identifier", 16, func(e *collection.Filing) string { return e.Identifier }),
	textColumn("Valuation date", 12, ifValued(func(e *collection.Filing) string { return collection.ISODate(e.Day) })),
	currencyColumn, columnOf(result.Provisions), columnOf(result.Shortfall), columnOf(result.Floor),
	columnOf(result.TenYearFailure), stepsColumn,
}

// returnColumns go on with the rest, which can be folded away.
var returnColumns = slices.Concat(firstColumns, []*column{
	textColumn("Employer", 26, func(e *collection.Filing) string { return e.Employer }),
	countryColumn, strengthColumn,
	textColumn("Headline method", 11, func(e *collection.Filing) string { return string(e.Method) }),
	planColumn,
}, slices.DeleteFunc(slices.Clone(figureColumns), func(c *column) bool { return slices.Contains(firstColumns, c) }),
	[]*column{countedColumn})

func countedInWords(e *collection.Filing) string {
	switch {
	case e.Counted():
		return "yes"
	case e.Valued():
		return "duplicate"
	}
	return "failed"
}

// returnsTable is the sheet, and how to find its columns.
type returnsTable struct {
	*layout.Page
	// filings are those listed, which leave out the earlier returns.
	filings []*collection.Filing
	// amount is the number format of one return's amounts.
	amount sheet.Format
}

// cells are those of a column, below its heading.
func (t *returnsTable) cells(c *column) sheet.Ref {
	k := slices.Index(returnColumns, c)
	return t.Ref(t.FrozenRows+1, k+1).To(t.Ref(t.FrozenRows+max(1, len(t.filings)), k+1))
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
	t := &returnsTable{amount: amountFormat(x),
		filings: collection.Only(x.Filings, func(e *collection.Filing) bool { return !e.IsEarlier() })}
	listed := "Every return, valued afresh."
	if x.HasHistory() {
		listed = "Every return, valued afresh, but for the earlier ones on " + at.name(historyTitle) + "."
	}
	widths, line := make([]float64, len(returnColumns)), make([]sheet.Cell, len(returnColumns))
	for k, c := range returnColumns {
		widths[k], line[k] = c.width, sheet.Text(c.heading, layout.Head)
		if c.number != nil {
			line[k].Style.Align = sheet.Right
		}
	}
	t.Page = layout.New(at.name(returnsTitle), "Returns", listed+" Amounts are in millions of "+
		"each return's currency. Support is on its headline method; the columns named for an assumption give "+
		"what the simplified method leaves uncovered under it."+rootWords(x), widths...)
	t.Landscape, t.PagesWide, t.Tab = true, 5, layout.Navy
	t.GroupedFrom = len(firstColumns) + 1
	header := t.Line(line...)
	t.Freeze(2)
	t.SetHeight(header.First.Row, 62) // keeps the filter buttons clear of the headings
	first := t.Lines(len(t.filings), func(line, column int) sheet.Cell {
		if column == 0 {
			return fileCell(x, t.filings[line], at)
		}
		return t.cell(returnColumns[column], t.filings[line])
	})
	for n, e := range t.filings {
		link(x, t.Page, first.Move(n, 0), e, at)
	}
	t.Filter = header.To(t.Ref(t.Row-1, len(returnColumns)))
	return t
}

// amountFormat suits the amounts of the median fund.
func amountFormat(x *collection.Collection) sheet.Format {
	if len(x.Funds) == 0 {
		return sheet.Decimal1
	}
	sizes := make([]float64, len(x.Funds))
	for k := range x.Funds {
		sizes[k] = x.Funds[k].Number(result.Provisions)
	}
	slices.Sort(sizes)
	return layout.AmountFormat(sizes[len(sizes)/2])
}
