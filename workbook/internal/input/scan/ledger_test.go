package scan

import (
	"testing"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

func TestABlockOfStraysGrowsOnlyByCellsThatTouchItOrStandBelowIt(t *testing.T) {
	at := func(row, column int) xlsx.Address { return xlsx.Address{Row: row, Column: column} }
	for _, test := range []struct {
		cell        xlsx.Address
		joins       bool
		first, last xlsx.Address
	}{
		{at(6, 3), true, at(5, 3), at(6, 5)},
		{at(6, 6), true, at(5, 4), at(6, 6)},
		{at(40, 4), true, at(5, 4), at(40, 5)},
		{at(7, 6), false, at(5, 4), at(5, 5)},
		{at(5, 7), false, at(5, 4), at(5, 5)},
		{at(6, 2), false, at(5, 4), at(5, 5)},
	} {
		block := strays{first: at(5, 4), last: at(5, 5), verdict: Decoration + 1}
		if block.extend(test.cell, Decoration) {
			t.Errorf("%s joined a block of another kind", test.cell)
		}
		if block.extend(test.cell, block.verdict) != test.joins ||
			block.first != test.first || block.last != test.last {
			t.Errorf("%s gives %s:%s", test.cell, block.first, block.last)
		}
	}
}
