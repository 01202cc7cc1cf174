package collection

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"sort"

	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/internal/watch"
	"sponsorbook/valuation"
)

// Trend follows the funds of one currency that are present at each of its dates, so that joiners and leavers do not
// pass for a change.
type Trend struct {
	Currency string
	Points   []Point
	// Funds are those followed, out of All. WithLoss counts those of them that have an expected loss at each date.
	Funds, All, WithLoss int
	// Jumped counts those followed whose size or funding jumped, so that a slip may be in the totals.
	Jumped int
	// ByYear is true where the funds' dates differ, so that each point is a calendar year.
	ByYear bool
}

// Point has the totals at one date, in millions.
type Point struct {
	Label                                       string
	Assets, Provisions, Shortfall, ExpectedLoss float64
}

// HasHistory reports whether some fund has two returns or more.
func (x *Collection) HasHistory() bool {
	return slices.ContainsFunc(x.Funds, func(f Fund) bool { return len(f.History) > 1 })
}

// HasDates reports whether the returns that stand are at two dates or more.
func (x *Collection) HasDates() bool {
	return x.HasHistory() || slices.ContainsFunc(x.Funds, func(f Fund) bool { return f.Day != x.Funds[0].Day })
}

// findTrends gives one for each currency in which some funds can be followed.
func (x *Collection) findTrends() (all []Trend) {
	for _, currency := range x.Currencies() {
		t := x.trend(currency, func(day watch.Day) watch.Day { return day })
		byYear := x.trend(currency, func(day watch.Day) watch.Day { return day - watch.Day(day.Date().YearDay()-1) })
		// Exact dates are plainer, so they give way only if they lose many funds.
		if 4*byYear.Funds*len(byYear.Points) > 5*t.Funds*len(t.Points) {
			t, t.ByYear = byYear, true
			for k := range t.Points {
				t.Points[k].Label = t.Points[k].Label[:len("2025")]
			}
		}
		if len(t.Points) > 1 {
			all = append(all, t)
		}
	}
	return all
}

// periodOf gives the first day of the period that a date is in.
type periodOf func(watch.Day) watch.Day

// trend starts from the commonest period. It adds each next commonest that keeps at least half of the funds.
func (x *Collection) trend(currency string, period periodOf) Trend {
	t := Trend{Currency: currency}
	var followed []*Fund
	for k := range x.Funds {
		if f := &x.Funds[k]; f.Currency == currency {
			t.All++
			if len(f.History) > 1 {
				followed = append(followed, f)
			}
		}
	}
	var chosen []watch.Day
	least := 1
	for _, start := range x.commonestPeriods(followed, period) {
		present := slices.DeleteFunc(slices.Clone(followed), func(f *Fund) bool {
			return x.within(f, start, period) == nil
		})
		if len(present) >= least {
			followed, chosen = present, append(chosen, start)
		}
		if len(chosen) == 2 { // the second is taken with whatever funds it has
			least = (len(followed) + 1) / 2
		}
	}
	if len(chosen) > 1 {
		slices.Sort(chosen)
		x.addUp(&t, followed, chosen, period)
	}
	return t
}

func (x *Collection) commonestPeriods(funds []*Fund, period periodOf) []watch.Day {
	const most = 24
	counts := map[watch.Day]int{}
	for _, f := range funds {
		for n, k := range f.History {
			if start := period(x.Filings[k].Day); n == 0 || start != period(x.Filings[f.History[n-1]].Day) {
				counts[start]++
			}
		}
	}
	all := slices.SortedFunc(maps.Keys(counts), func(a, b watch.Day) int {
		return cmp.Or(counts[b]-counts[a], int(b-a))
	})
	return all[:min(len(all), most)]
}

// within is the fund's last return in a period. It is nil if there is none, or that is in another currency.
func (x *Collection) within(f *Fund, start watch.Day, period periodOf) *Filing {
	n := sort.Search(len(f.History), func(n int) bool { return period(x.Filings[f.History[n]].Day) > start })
	if n == 0 {
		return nil
	}
	if e := x.Filings[f.History[n-1]]; period(e.Day) == start && e.Currency == f.Currency {
		return e
	}
	return nil
}

func (x *Collection) addUp(t *Trend, funds []*Fund, starts []watch.Day, period periodOf) {
	t.Funds, t.Points = len(funds), make([]Point, len(starts))
	for _, f := range funds {
		hasLoss := !slices.ContainsFunc(starts, func(start watch.Day) bool {
			return math.IsNaN(x.within(f, start, period).ExpectedLoss)
		})
		if hasLoss {
			t.WithLoss++
		}
		if f.Verdict.Has(watch.SizeJumped) || f.Verdict.Has(watch.FundingJumped) {
			t.Jumped++
		}
		for k, start := range starts {
			e, p := x.within(f, start, period), &t.Points[k]
			p.Assets += InMillions(e.Assets)
			p.Provisions += InMillions(e.Provisions)
			p.Shortfall += InMillions(e.Shortfall())
			if hasLoss {
				p.ExpectedLoss += InMillions(e.ExpectedLoss)
			}
		}
	}
	for k, start := range starts {
		t.Points[k].Label = ISODate(start)
	}
}

// InMillions takes an amount of a snapshot.
func InMillions(amount float64) float64 {
	return scale.Convert(amount, valuation.Ones, valuation.Millions)
}

// Basis says which funds the trend covers.
func (t *Trend) Basis() string {
	period := "at each of these dates"
	if t.ByYear {
		period = "in each of these years"
	}
	text := fmt.Sprintf("It follows %d of the %s in %s: those with a return %s.", t.Funds, say.Plural(t.All, "fund"),
		t.Currency, period)
	if t.WithLoss < t.Funds {
		text += fmt.Sprintf(" The expected loss is known throughout for %d of them.", t.WithLoss)
	}
	return text
}

func (t *Trend) caveat() string {
	if t.Jumped == 0 {
		return ""
	}
	return " That includes " + say.Plural(t.Jumped, "fund") + " whose figures jumped, and may be mistyped."
}

// Sentence sets the last date against the one before.
func (t *Trend) Sentence() string {
	was, now := &t.Points[len(t.Points)-2], &t.Points[len(t.Points)-1]
	said := moneyInWords(t.Currency, was.Shortfall, now.Shortfall)
	return fmt.Sprintf("From %s to %s, over the %s followed in %s, funding went from %s to %s, and the shortfalls "+
		"from %s to %s.", was.Label, now.Label, say.Plural(t.Funds, "fund"), t.Currency,
		shareInWords(was.Assets/was.Provisions), shareInWords(now.Assets/now.Provisions), said[0], said[1]) +
		t.caveat()
}

// Moves counts the funds by their previous strength, and then their latest, from the strongest.
func (x *Collection) Moves() (counts [valuation.VeryWeak][valuation.VeryWeak]int) {
	for k := range x.Funds {
		if v := &x.Funds[k].Verdict; v.Previous != nil {
			counts[v.Previous.Strength()-1][v.Latest.Strength()-1]++
		}
	}
	return counts
}
