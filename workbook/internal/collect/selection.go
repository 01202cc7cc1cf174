package collect

import (
	"sponsorbook/workbook/internal/exercise"
	"sponsorbook/workbook/internal/ooxml/sheet"
)

// selection is some of the returns, and the array condition that picks them out.
type selection struct {
	entries   []*exercise.Entry
	condition string
}

// where narrows a selection to the returns whose text in a column is a cell's.
func (s *summary) where(from selection, key columnKey, equals sheet.Ref) selection {
	c, cells := s.returns.find(key)
	wanted := equals.Cell().Text
	return selection{
		exercise.Only(from.entries, func(e *exercise.Entry) bool { return c.text(e) == wanted }),
		from.condition + s.Formula("*({0}={1})", cells, equals),
	}
}

func (s *summary) count(of selection, style sheet.Style) sheet.Cell {
	return s.Calc(float64(len(of.entries)), style.As(sheet.Decimal0), "SUMPRODUCT(--"+of.condition+")")
}

// having narrows a selection to the returns with a figure in a column.
func (s *summary) having(from selection, key columnKey) selection {
	c, cells := s.returns.find(key)
	return selection{
		exercise.Only(from.entries, func(e *exercise.Entry) bool { return c.figure(e) != nil }),
		from.condition + s.Formula("*ISNUMBER({0})", cells),
	}
}

func (s *summary) sum(of selection, key columnKey, style sheet.Style) sheet.Cell {
	c, cells := s.returns.find(key)
	total := 0.0
	for _, e := range of.entries {
		if x := c.figure(e); x != nil {
			total += *x
		}
	}
	return s.Calc(total, style, "SUMPRODUCT(--"+of.condition+",{0})", cells)
}
