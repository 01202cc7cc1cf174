package input

import (
	"math"
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
)

func (s *totalSearch) amount(row *fundRow, in *valuation.Input) (float64, bool) {
	return meaning.FigureIn(new(row.input(in)), s.Marks.All())
}

// addsUp tries the runs of rows that a total could cover. A row that looks like any other fund is held
// to the whole table or the whole block above it, since among thousands some short run will fit by chance.
func (s *totalSearch) addsUp(row *fundRow, suspect, identified bool) bool {
	assets, _ := s.amount(row, valuation.InFinancialAssets)
	n, fewest := len(s.funds), 2
	if suspect {
		fewest = 1
	} else if lacks, _ := s.lacking(row); identified && lacks == 0 {
		fewest = 3
	}
	starts := []int{s.blockStart, 0}
	if suspect {
		from, _ := slices.BinarySearch(s.running, s.running[n]-assets)
		starts = append(starts, from, from-1)
	}
	for _, from := range starts {
		if from < 0 || n-from < fewest {
			continue
		}
		sum, count := s.running[n]-s.running[from], float64(n-from)
		mean := (suspect || (!identified && count > 2)) && count > 1 && near(assets, sum/count, suspect)
		if (near(assets, sum, suspect) && s.sums(row, s.funds[from:], 1, suspect)) ||
			(mean && s.sums(row, s.funds[from:], count, suspect)) {
			return true
		}
	}
	return (n == 0 || (suspect && s.blockStart == n) || row.calledTotal()) && s.sumsRowsBelow(row, assets, suspect)
}

// sumsRowsBelow finds a total that heads its rows, as in a pivot table.
func (s *totalSearch) sumsRowsBelow(row *fundRow, assets float64, suspect bool) bool {
	sum := 0.0
	for k := 0; k < len(s.rest) && sum < assets; k++ {
		x, _ := s.amount(&s.rest[k], valuation.InFinancialAssets)
		sum += x
		if (suspect || (k > 1 && k == len(s.rest)-1)) && near(assets, sum, suspect) &&
			s.sums(row, s.rest[:k+1], 1, suspect) {
			return true
		}
	}
	return false
}

// sums reports whether a row's amounts are those of the others, added up and divided. One column of a
// suspect may be out, as when its formula misses a row.
func (s *totalSearch) sums(row *fundRow, others []fundRow, divisor float64, suspect bool) bool {
	agree, differ, copied := 0, 0, true
	for _, in := range s.amounts {
		x, _ := s.amount(row, in)
		if x == 0 {
			continue
		}
		sum := 0.0
		for k := range others {
			term, _ := s.amount(&others[k], in)
			sum, copied = sum+term, copied && term == x
		}
		if near(x, sum/divisor, suspect) {
			agree++
		} else {
			differ++
		}
	}
	if copied { // the same figures twice are no evidence
		return row.calledTotal() || meaning.IsBlank(new(row.input(valuation.InIORPName)))
	}
	return (agree > 1 && differ == 0) || (suspect && agree > 2*differ && (agree > 1 || row.calledTotal()))
}

// inBreakdown holds for each of some rows that together add up to all the funds above, as totals by country do.
func (s *totalSearch) inBreakdown(row *fundRow) bool {
	const mostGroups = 60
	if s.breakdown > 0 {
		s.breakdown--
		return true
	}
	sum, _ := s.amount(row, valuation.InFinancialAssets)
	for k := range min(len(s.rest), len(s.funds)-1, mostGroups) {
		if s.rest[k].identified() || !s.isSparse(&s.rest[k]) {
			return false
		}
		x, _ := s.amount(&s.rest[k], valuation.InFinancialAssets)
		if sum += x; near(sum, s.running[len(s.funds)], true) &&
			s.sameTotals(append([]fundRow{*row}, s.rest[:k+1]...), s.funds) {
			s.breakdown = k + 1
			return true
		}
	}
	return false
}

func (s *totalSearch) total(rows []fundRow, in *valuation.Input) (sum float64) {
	for k := range rows {
		x, _ := s.amount(&rows[k], in)
		sum += x
	}
	return sum
}

func (s *totalSearch) sameTotals(groups, funds []fundRow) bool {
	agree := 0
	for _, in := range s.amounts {
		if x := s.total(groups, in); near(x, s.total(funds, in), true) {
			agree++
		} else if x != 0 {
			return false
		}
	}
	return agree > 1
}

// near allows for a total of figures that are shown rounded.
func near(x, y float64, loosely bool) bool {
	tolerance := 1e-4
	if loosely {
		tolerance = 5e-3
	}
	return y != 0 && math.Abs(x-y) <= tolerance*math.Abs(y)
}
