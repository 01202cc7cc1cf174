package input

import (
	"math"
	"slices"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/meaning"
)

// runningTotal is one column of amounts, kept so that any run of rows is summed in one step.
type runningTotal struct {
	figures []float64
	// sums[k] is that of the first k figures. sameFrom[k] is where the run of figures equal to figures[k] starts.
	sums     []float64
	sameFrom []int32
}

func newRunningTotals(columns, rows int) runningTotals {
	all := make(runningTotals, columns)
	for k := range all {
		all[k] = runningTotal{make([]float64, 0, rows), make([]float64, 0, rows+1), make([]int32, 0, rows)}
	}
	return all
}

func (t *runningTotal) add(x float64) {
	n := len(t.figures)
	from := int32(n)
	if n == 0 {
		t.sums = append(t.sums, 0)
	} else if t.figures[n-1] == x {
		from = t.sameFrom[n-1]
	}
	t.figures = append(t.figures, x)
	t.sums = append(t.sums, t.sums[n]+x)
	t.sameFrom = append(t.sameFrom, from)
}

// sum is that of the rows from one position up to another, which is left out.
func (t *runningTotal) sum(from, to int) float64 {
	if from == to {
		return 0
	}
	return t.sums[to] - t.sums[from]
}

// repeats reports whether every row of such a run has this figure.
func (t *runningTotal) repeats(x float64, from, to int) bool {
	return t.figures[to-1] == x && int(t.sameFrom[to-1]) <= from
}

// runningTotals has the financial assets first. Those are never negative, so their sums only rise.
type runningTotals []runningTotal

func amountsOf(rows []fundRow, mark meaning.DecimalMarks) runningTotals {
	inputs := []*valuation.Input{valuation.InFinancialAssets}
	for _, in := range schema.Inputs {
		if in.Kind == valuation.AmountKind && in != inputs[0] && rows[0].Column(schema.Position(in.Label)) != nil {
			inputs = append(inputs, in)
		}
	}
	all := newRunningTotals(len(inputs), len(rows))
	for k := range rows {
		for column, in := range inputs {
			x, _ := meaning.FigureIn(new(rows[k].input(in)), mark)
			if column == 0 {
				x = max(0, x)
			}
			all[column].add(x)
		}
	}
	return all
}

// run is some neighbouring rows that a total may cover.
type run struct {
	of       runningTotals
	from, to int
}

// addsUp tries the runs of rows that a total could cover. A row that looks like any other fund is held
// to the whole table or the whole block above it, since among thousands some short run will fit by chance.
func (s *totalSearch) addsUp(row *fundRow, suspect, identified bool) bool {
	assets, n, fewest := s.all[0].figures[s.at], len(s.funds), 2
	if suspect {
		fewest = 1
	} else if lacks, _ := s.lacking(row); identified && lacks == 0 {
		fewest = 3
	}
	starts := []int{s.blockStart, 0}
	if suspect && n > 0 {
		from, _ := slices.BinarySearch(s.kept[0].sums, s.kept[0].sums[n]-assets)
		starts = append(starts, from, from-1)
	}
	for _, from := range starts {
		if from < 0 || n-from < fewest {
			continue
		}
		above, sum, count := run{s.kept, from, n}, s.kept[0].sum(from, n), float64(n-from)
		if near(assets, sum, suspect) && s.sums(row, above, 1, suspect) {
			return true
		}
		mayBeMean := !identified && (count > 2 || (suspect && count > 1))
		if mayBeMean && near(assets, sum/count, suspect) && !s.namedLikeANeighbour(row) &&
			s.sums(row, above, count, suspect) {
			return true
		}
	}
	return (n == 0 || (suspect && s.blockStart == n) || row.calledTotal()) && s.sumsRowsBelow(row, suspect)
}

// sumsRowsBelow finds a total that heads its rows, as in a pivot table. Only the few runs whose assets come
// nearest to it are tried, and the run to the end.
func (s *totalSearch) sumsRowsBelow(row *fundRow, suspect bool) bool {
	const nearest = 4
	assets, from, end := &s.all[0], s.at+1, len(s.all[0].figures)
	fits := func(to int) bool {
		return to > from && to <= end && near(assets.figures[s.at], assets.sum(from, to), suspect) &&
			s.sums(row, run{s.all, from, to}, 1, suspect)
	}
	reached, _ := slices.BinarySearch(assets.sums, assets.sums[from]+assets.figures[s.at])
	for to := reached - nearest; suspect && to <= reached; to++ {
		if fits(to) {
			return true
		}
	}
	return (suspect || end-from > 2) && fits(end)
}

// sums reports whether a row's amounts are those of the others, added up and divided. One column of a
// suspect may be out, as when its formula misses a row.
func (s *totalSearch) sums(row *fundRow, others run, divisor float64, suspect bool) bool {
	agree, differ, copied := 0, 0, true
	for column := range s.all {
		x, terms := s.all[column].figures[s.at], &others.of[column]
		if x == 0 {
			continue
		}
		copied = copied && terms.repeats(x, others.from, others.to)
		if near(x, terms.sum(others.from, others.to)/divisor, suspect) {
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
func (s *totalSearch) inBreakdown() bool {
	const mostGroups = 60
	if s.breakdown > 0 {
		s.breakdown--
		return true
	}
	for k := range min(len(s.rest), len(s.funds)-1, mostGroups) {
		groups := run{s.all, s.at, s.at + k + 2}
		if near(s.all[0].sum(groups.from, groups.to), s.kept[0].sum(0, len(s.funds)), true) && s.sumsAllFunds(groups) {
			if slices.ContainsFunc(s.rest[:k+1],
				func(row fundRow) bool { return row.identified() || !s.isSparse(&row) }) {
				return false
			}
			s.breakdown = k + 1
			return true
		}
	}
	return false
}

func (s *totalSearch) sumsAllFunds(groups run) bool {
	agree := 0
	for column := range s.all {
		if x := groups.of[column].sum(groups.from, groups.to); near(x, s.kept[column].sum(0, len(s.funds)), true) {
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
