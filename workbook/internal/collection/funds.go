package collection

import (
	"cmp"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/watch"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

// Fund is one that counts: its latest return, its history, and what is seen in them.
type Fund struct {
	*Filing
	// History has the positions of its returns among the filings, by date. The last is the one that counts.
	History []int32
	Verdict watch.Verdict
	// predecessor is a fund that stopped as this one appeared, or nil.
	predecessor *Filing
	// newerFailed is true if it sent what may be a later return, which could not be valued.
	newerFailed bool
}

// Position is that of its latest return among the filings.
func (f *Fund) Position() int { return int(f.History[len(f.History)-1]) }

// Conclude settles which returns count, ranks their funds, and lists what shows only beside the other returns.
func (x *Collection) Conclude() {
	if x.concluded {
		return
	}
	x.concluded = true
	x.thresholds = watch.InForce(x.given)
	x.gatherFunds()
	due, yearly := x.commonDay(), x.isYearly()
	for k := range x.Funds {
		f := &x.Funds[k]
		f.Verdict = watch.Judge(&f.Snapshot, x.previous(f), x.thresholds)
		if yearly && x.yearApart(f.Day, due) {
			f.Verdict.SetLate(due)
		}
	}
	x.findNewerFailures()
	x.findPredecessors(due, yearly)
	slices.SortFunc(x.Funds, func(a, b Fund) int {
		return cmp.Or(cmp.Compare(b.Verdict.Score, a.Verdict.Score), a.Position()-b.Position())
	})
	if !x.Lean {
		x.compareReturns(due)
		x.Trends = x.findTrends()
	}
}

// reopen undoes the conclusion, for a further record.
func (x *Collection) reopen() {
	x.concluded, x.Funds = false, nil
	x.Issues = slices.DeleteFunc(x.Issues, func(i Issue) bool { return i.concluded })
	for _, first := range x.unmeasured {
		first.issue = slices.IndexFunc(x.Issues, func(i Issue) bool { return i.message == first.message })
	}
	for _, e := range x.Filings {
		if e.byName = false; e.IsEarlier() {
			e.why = nil
		}
	}
}

// gatherFunds makes a fund of each lineage, or of each return under a name that is shared.
func (x *Collection) gatherFunds() {
	var standing []int32
	for k, e := range x.Filings {
		if e.Counted() {
			standing = append(standing, int32(k))
		}
	}
	slices.SortStableFunc(standing, func(a, b int32) int {
		return cmp.Or(cmp.Compare(x.Filings[a].lineage, x.Filings[b].lineage),
			cmp.Compare(x.Filings[a].Day, x.Filings[b].Day))
	})
	x.Funds = make([]Fund, 0, len(x.sightings.lineages))
	for len(standing) > 0 {
		k, count := x.Filings[standing[0]].lineage, 1
		line := &x.sightings.lineages[k]
		for !line.shared && count < len(standing) && x.Filings[standing[count]].lineage == k {
			count++
		}
		latest := x.Filings[standing[count-1]]
		latest.byName = line.byName && count > 1
		for _, earlier := range standing[:count-1] {
			x.Filings[earlier].givesWayTo(standing[count-1], superseded)
		}
		x.Funds, standing = append(x.Funds, Fund{Filing: latest, History: standing[:count]}), standing[count:]
	}
}

func (x *Collection) yearApart(from, to watch.Day) bool {
	return float64(to-from) >= x.thresholds.YearApart
}

// previous is the latest return that is about a year older, or else the earliest. It is nil with no history.
func (x *Collection) previous(f *Fund) (found *watch.Snapshot) {
	for _, k := range slices.Backward(f.History[:len(f.History)-1]) {
		if found = &x.Filings[k].Snapshot; x.yearApart(found.Day, f.Day) {
			break
		}
	}
	return found
}

// commonDay is the commonest of the funds' latest dates, the later if two tie.
func (x *Collection) commonDay() (common watch.Day) {
	counts := map[watch.Day]int{}
	for k := range x.Funds {
		day := x.Funds[k].Day
		counts[day]++
		if counts[day] > counts[common] || (counts[day] == counts[common] && day > common) {
			common = day
		}
	}
	return common
}

// isYearly holds if most funds with a history report every year. Where they do not, nobody is late.
func (x *Collection) isYearly() bool {
	withHistory, yearly := 0, 0
	for k := range x.Funds {
		if f := &x.Funds[k]; len(f.History) > 1 {
			withHistory++
			if float64(f.Day-x.Filings[f.History[len(f.History)-2]].Day) <= x.thresholds.YearlyWithin {
				yearly++
			}
		}
	}
	return 2*yearly > withHistory
}

// standing gives the findings on a fund's latest return that concern its history. Files are named from the root.
func (x *Collection) standing(f *Fund, root string) (all []finding.Located) {
	const mostNamed = 5
	if earlier := f.History[:len(f.History)-1]; len(earlier) > 0 {
		var names []string
		for _, k := range earlier[max(0, len(earlier)-mostNamed):] {
			names = append(names, x.Filings[k].NameFrom(root))
		}
		all = append(all, f.amongOthers(supersedes.With(say.Text("other", names[len(names)-1]))))
		if f.byName {
			all = append(all, f.amongOthers(matchedByName.With(say.Text("others", strings.Join(names, "; ")))))
		}
	}
	if old := f.predecessor; old != nil {
		all = append(all, f.amongOthers(newOrRenamed.With(say.Text("name", old.Name),
			say.Text("other", old.NameFrom(root)), say.Date("date", old.Day.Date()))))
	}
	return all
}

// keptOut is the finding on a return that gives way to another.
func (x *Collection) keptOut(e *Filing, root string) finding.Located {
	return e.amongOthers(e.why.With(say.Text("other", x.Filings[e.instead].NameFrom(root))))
}

// Reasons words the fund's triggers.
func (f *Fund) Reasons() string {
	if f.Verdict.Triggers() == 0 {
		return "No trigger."
	}
	return f.Verdict.Reasons().String()
}

// Doubts names its queries, and says if it may be another fund's successor.
func (f *Fund) Doubts() string {
	all := f.Verdict.Queries().Codes()
	if f.predecessor != nil {
		all = append(all, newOrRenamed.Code)
	}
	if f.newerFailed {
		all = append(all, "a newer return failed")
	}
	return strings.ReplaceAll(strings.Join(all, "; "), "-", " ")
}

// FloorCaveat is what must be read with the floor, if anything.
func (f *Fund) FloorCaveat() string {
	return [...]string{result.BeforeSafetyNet: "before the safety net", result.FundAtMost: "at most",
		result.CostUnknown: "the wind-up cost is not known", result.FromSafetyNet: "from the safety net",
		result.IfCovered: "if the safety net covers it"}[f.FloorKind]
}
