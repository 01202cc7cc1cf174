package sheet

import (
	"math"
	"strings"
	"testing"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

func TestFormulasFillNamedAndNumberedHoles(t *testing.T) {
	s := &Sheet{Name: "Ours"}
	far := Elsewhere("It's", xlsx.Address{Row: 2, Column: 28})
	for pattern, want := range map[string]string{"{rate}*{size}/{rate}": "A1*'It''s'!$AB$2/A1",
		"{1}-{0}": "'It''s'!$AB$2-A1"} {
		if got := s.Formula(pattern, s.Ref(1, 1).Relative(), far); got != want {
			t.Errorf("%s gives %s, want %s", pattern, got, want)
		}
	}
}

func TestARowGrowsWithItsText(t *testing.T) {
	s := &Sheet{Widths: []float64{10, 10}}
	for row, words := range []int{1, 12} {
		s.Span(row+1, 1, 2, Text(strings.Repeat("word ", words), Style{Wrap: true}))
	}
	if s.Height(1) != RowHeight || s.Height(2) != 41 {
		t.Errorf("heights of %g and %g", s.Height(1), s.Height(2))
	}
}

type oneStyle struct{}

func (oneStyle) Cell(Style) int          { return 7 }
func (oneStyle) Highlight(Highlight) int { return 0 }

func TestCellsAreWrittenWithTheirValues(t *testing.T) {
	s := &Sheet{Name: "Ours"}
	s.Put(1, 1, Text("=A&B", Style{}))
	s.Put(1, 2, Cell{Kind: xlsx.Number, Number: 0.5, Formula: "1/2"})
	got, err := s.AppendXML(nil, oneStyle{}, false, nil)
	const want = `<c r="A1" s="7" t="inlineStr"><is><t>=A&amp;B</t></is></c><c r="B1" s="7"><f>1/2</f><v>0.5</v></c>`
	if err != nil || !strings.Contains(string(got), want) {
		t.Errorf("%s (%v)", got, err)
	}
	s.Put(2, 1, Number(math.NaN(), Style{}))
	if _, err := s.AppendXML(nil, oneStyle{}, false, nil); err == nil {
		t.Error("a figure that is no number is written")
	}
}
