package collection

import (
	"cmp"
	"slices"

	"sponsorbook/internal/watch"
)

// findNewerFailures marks each fund with a failed return that is later than its latest, or has no date.
func (x *Collection) findNewerFailures() {
	failed := map[fundKey][]watch.Day{}
	for _, e := range x.Filings {
		if key := keyOf(e); !e.valued && key != (fundKey{}) && (!key.byName || e.Row == 0) {
			failed[key] = append(failed[key], e.Day)
		}
	}
	for k := 0; k < len(x.Funds) && len(failed) > 0; k++ {
		f := &x.Funds[k]
		f.newerFailed = slices.ContainsFunc(failed[keyOf(f.Filing)], func(day watch.Day) bool {
			return day == 0 || day > f.Day
		})
	}
}

// findPredecessors pairs each fund that has just appeared with one that has stopped: of the same name, or else the
// nearest in size of those left. Where funds report in different years, stopping means little, so only a name counts
// among many.
func (x *Collection) findPredecessors(due watch.Day, yearly bool) {
	const few = 10
	var stopped []*Filing
	var newcomers []*Fund
	named := map[folded]*Filing{}
	for k := range x.Funds {
		switch f := &x.Funds[k]; {
		case x.yearApart(f.Day, due) && !f.newerFailed:
			stopped = append(stopped, f.Filing)
			named[fold(f.Name)] = f.Filing
		case !x.yearApart(f.Day, due) && len(f.History) == 1:
			newcomers = append(newcomers, f)
		}
	}
	if len(stopped) == 0 {
		return
	}
	succeeded := map[*Filing]bool{}
	for _, f := range newcomers {
		f.predecessor = named[fold(f.Name)]
		succeeded[f.predecessor] = true
	}
	stopped = slices.DeleteFunc(stopped, func(e *Filing) bool { return succeeded[e] })
	if len(stopped) == 0 || (!yearly && len(stopped) > few) {
		return
	}
	slices.SortStableFunc(stopped, bySize)
	for _, f := range newcomers {
		if f.predecessor == nil {
			f.predecessor = nearestInSize(stopped, f.Filing)
		}
	}
}

func bySize(a, b *Filing) int { return cmp.Compare(a.Provisions, b.Provisions) }

// nearestInSize needs some filings, sorted by size.
func nearestInSize(sorted []*Filing, e *Filing) *Filing {
	n, _ := slices.BinarySearchFunc(sorted, e, bySize)
	if n == len(sorted) || (n > 0 && e.Provisions/sorted[n-1].Provisions < sorted[n].Provisions/e.Provisions) {
		n--
	}
	return sorted[n]
}
