package xlsx

import (
	"slices"
	"strings"
	"testing"
)

func TestPackedRowsComeBackTheSame(t *testing.T) {
	var rows [][]Cell
	var p Packed
	for n := 1; n <= 3000; n++ { // enough for several blocks
		rare := Cell{Address: Address{n, MaxColumn}, Kind: Text, Struck: true, MonthOnly: n%2 == 0}
		rare.Trim("é", "whole")
		rows = append(rows, []Cell{{Address: Address{n, 1}, Kind: Text, Text: strings.Repeat("x", n)},
			{Address: Address{n, 3}, Kind: Number, Number: -1 / float64(n), Format: Percent, Formula: true,
				Bracketed: true},
			rare})
		p.Add(rows[n-1])
	}
	for n, want := range rows {
		if got := p.Row(n); !slices.Equal(got, want) {
			t.Fatalf("%+v, want %+v", got, want)
		}
	}
}
