package overview

import (
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/result"
)

// selection is some of the returns, and the array condition that picks them out.
type selection struct {
	filings   []*collection.Filing
	condition string
}

// where narrows a selection to the returns whose text in a column is a cell's.
func (s *summary) where(from selection, c *column, equals sheet.Ref) selection {
	wanted := equals.Cell().Text
	return selection{
		collection.Only(from.filings, func(e *collection.Filing) bool { return c.text(e) == wanted }),
		from.condition + s.Formula("*({0}={1})", s.returns.cells(c), equals),
	}
}

func (s *summary) count(of selection, style sheet.Style) sheet.Cell {
	return s.Calc(float64(len(of.filings)), style.As(sheet.Decimal0), "SUMPRODUCT(--"+of.condition+")")
}

// having narrows a selection to the returns that have a figure.
func (s *summary) having(from selection, f *result.Figure) selection {
	return selection{
		collection.Only(from.filings, func(e *collection.Filing) bool {
			_, has := e.Get(f)
			return has
		}),
		from.condition + s.Formula("*ISNUMBER({0})", s.cellsOf(f)),
	}
}

func (s *summary) sum(of selection, f *result.Figure, style sheet.Style) sheet.Cell {
	total := 0.0
	for _, e := range of.filings {
		total += e.Number(f)
	}
	return s.Calc(total, style, "SUMPRODUCT(--"+of.condition+",{0})", s.cellsOf(f))
}

// cellsOf are a figure's in the table of returns.
func (s *summary) cellsOf(f *result.Figure) sheet.Ref { return s.returns.cells(columnOf(f)) }
