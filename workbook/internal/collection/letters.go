package collection

import (
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
)

// Letter is all that one fund must be asked, in its own language.
type Letter struct {
	// Filing is the fund's latest return, or else the first that failed.
	*Filing
	// fund is nil unless one of its returns was valued.
	fund   *Fund
	issues []*Issue
	length int
}

// Letters has one for each fund with an error, a warning or a query. Triggers are the supervisor's own business.
// The longest comes first, since Word's mail merge cuts a column at 255 letters unless an early row has more.
func (x *Collection) Letters() []*Letter {
	var all []*Letter
	funds, letters := make([]*Fund, len(x.Filings)), map[*Filing]*Letter{}
	letterTo := func(e *Filing, f *Fund) *Letter {
		if letters[e] == nil {
			letters[e] = &Letter{Filing: e, fund: f}
			all = append(all, letters[e])
		}
		return letters[e]
	}
	for k := range x.Funds {
		f := &x.Funds[k]
		if funds[f.Position()] = f; f.Verdict.Queries() != 0 {
			letterTo(f.Filing, f)
		}
	}
	addressees := x.addresseesOfFailures()
	for k := range x.Issues {
		i := &x.Issues[k]
		if !i.isForTheFund() || x.Filings[i.Filing].IsEarlier() {
			continue
		}
		to, failed := addressees[i.Filing]
		if !failed {
			to = i.Filing
		}
		for x.Filings[to].why != nil {
			to = int(x.Filings[to].instead)
		}
		l := letterTo(x.Filings[to], funds[to])
		l.issues = append(l.issues, i)
	}
	for _, l := range all {
		l.length = len(x.Text(l))
	}
	if len(all) > 1 {
		longest := slices.MaxFunc(all, func(a, b *Letter) int { return a.length - b.length })
		all = slices.Insert(slices.DeleteFunc(all, func(l *Letter) bool { return l == longest }), 0, longest)
	}
	return all
}

// isForTheFund is false for the supervisor's own remarks, and for what names another fund.
func (i *Issue) isForTheFund() bool {
	return !i.message.IsZero() && i.Kind != WholeTable && i.Kind != newcomer && !i.OfClock && !i.ofStress
}

// addresseesOfFailures gives, for the position of each return that failed, that of the return that stands for its fund.
func (x *Collection) addresseesOfFailures() map[int]int {
	first, to := map[fundKey]int{}, map[int]int{}
	for k, e := range slices.Backward(x.Filings) {
		if !e.valued {
			first[keyOf(e)], to[k] = k, k
		}
	}
	delete(first, fundKey{})
	for k := 0; k < len(x.Funds) && len(first) > 0; k++ {
		key := keyOf(x.Funds[k].Filing)
		if _, found := first[key]; found {
			first[key] = x.Funds[k].Position()
		}
	}
	for k := range to {
		// Rows of a register that share a name may be different funds.
		if key := keyOf(x.Filings[k]); key != (fundKey{}) && (!key.byName || x.Filings[k].Row == 0) {
			to[k] = first[key]
		}
	}
	return to
}

// Text has a line for each point, with its cell.
func (x *Collection) Text(l *Letter) string {
	// most keeps the text within what a cell holds.
	const most = 80
	p, about := say.In(l.Language), l.Filing
	var lines []string
	point := func(at finding.Location, m say.Message) {
		if at.Row > 0 {
			m = atCell.With(say.Text("place", at.String()), say.Named("message", m))
		}
		lines = append(lines, "• "+p.Say(m))
	}
	if l.fund != nil {
		for _, q := range l.fund.Verdict.Questions() {
			// A late fund whose newer return failed has sent one, and is told of its errors instead.
			if q.Input != valuation.InValuationDate || !l.fund.newerFailed {
				point(l.cellOf(q.Input), q.Message)
			}
		}
	}
	// The points about another of the fund's files stand under its name, after those about the latest.
	issues := slices.Clone(l.issues)
	slices.SortStableFunc(issues, func(a, b *Issue) int { return x.orderIn(l, a) - x.orderIn(l, b) })
	for n, i := range issues[:min(len(issues), most)] {
		switch e := x.Filings[i.Filing]; {
		case !e.valued && (e != about || n == 0):
			lines = append(lines, p.Words(notValued, say.Text("file", e.NameFrom(x.Root))))
		case e != about:
			lines = append(lines, e.NameFrom(x.Root))
		}
		about = x.Filings[i.Filing]
		point(i.At, i.message)
	}
	if len(issues) > most {
		lines = append(lines, p.Words(andMore, say.Count("count", len(issues)-most)))
	}
	return strings.Join(lines, "\n")
}

func (x *Collection) orderIn(l *Letter, i *Issue) int {
	if x.Filings[i.Filing] == l.Filing {
		return -1
	}
	return i.Filing
}
