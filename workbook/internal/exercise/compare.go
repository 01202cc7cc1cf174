package exercise

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"sponsorbook/internal/say"

	"gonum.org/v1/gonum/stat"
)

// CompareReturns lists what shows only beside the other returns.
func (x *Exercise) CompareReturns() {
	if x.compared {
		return
	}
	x.compared = true
	x.listDuplicates()
	x.compareDates()
	x.findTwins()
	percent := func(v float64) string { return fmt.Sprintf("%.1f%%", 100*v) }
	plain := func(v float64) string { return fmt.Sprintf("%.4g", v) }
	x.findOutliers("The funding ratio", func(e *Entry) *float64 { return &e.Funding }, percent, 0.1, false)
	x.findOutliers("The discount rate", func(e *Entry) *float64 { return &e.Rate }, percent, 0.005, false)
	x.findOutliers("The duration", func(e *Entry) *float64 { return e.Duration }, plain, 3, false)
	x.findOutliers("The income cover", func(e *Entry) *float64 { return e.IncomeCover }, plain, 0.7, true)
	x.findOutliers("The size of the provisions, in millions,", func(e *Entry) *float64 {
		return &e.Provisions
	}, plain, 1.2, true)
	slices.SortStableFunc(x.Issues, func(a, b Issue) int { return int(a.Kind - b.Kind) })
}

func (x *Exercise) listDuplicates() {
	for k := range x.Entries {
		e := &x.Entries[k]
		if other := strings.TrimPrefix(e.duplicateOf, x.Root); e.IsSuperseded {
			x.Issues = append(x.Issues, Issue{Kind: Duplicate, Entry: k,
				Detail: Superseded.With(say.Text("other", other)).String(),
				Code:   Superseded.Code})
		} else if other != "" {
			x.Issues = append(x.Issues, Issue{Kind: Duplicate, Entry: k, Detail: "Same identifier and date as " +
				other + ", so it is not in the totals."})
		}
	}
}

// commonDate is the valuation date of most returns, the latest if several tie.
func (x *Exercise) commonDate() (common time.Time) {
	counts := map[time.Time]int{}
	for k := range x.Entries {
		if e := &x.Entries[k]; e.Counted() {
			date := e.Scheme.ValuationDate
			counts[date]++
			if counts[date] > counts[common] || (counts[date] == counts[common] && date.After(common)) {
				common = date
			}
		}
	}
	return common
}

func (x *Exercise) compareDates() {
	common := x.commonDate()
	for k := range x.Entries {
		if e := &x.Entries[k]; e.Counted() && !e.Scheme.ValuationDate.Equal(common) {
			x.Issues = append(x.Issues, Issue{Kind: oddDate, Entry: k,
				Detail: fmt.Sprintf("It is valued at %s; the commonest date is %s.",
					e.Scheme.ValuationDate.Format(time.DateOnly), common.Format(time.DateOnly))})
		}
	}
}

// findTwins points out returns with no identifier that look alike. They still
// count, since nothing proves them to be one fund.
func (x *Exercise) findTwins() {
	type likeness struct {
		name   folded
		date   time.Time
		assets float64
	}
	first := map[likeness]string{}
	for k := range x.Entries {
		e := &x.Entries[k]
		if !e.Counted() || identifies(e.Scheme.Identifier) {
			continue
		}
		key := likeness{fold(e.Scheme.Name), e.Scheme.ValuationDate, e.Assets}
		if earlier, seen := first[key]; seen {
			x.Issues = append(x.Issues, Issue{Kind: otherWarning, Entry: k, Detail: "It has no identifier, and the " +
				"same name, date and assets as " + earlier + ". Both are counted."})
		} else {
			first[key] = e.NameFrom(x.Root)
		}
	}
}

// findOutliers flags figures more than four robust deviations from the median.
// The deviation is at least leastSpread, or a uniform exercise would flag trifles.
func (x *Exercise) findOutliers(name string, of func(*Entry) *float64, show func(float64) string,
	leastSpread float64, logarithmic bool) {
	var positions []int
	var values []float64
	for k := range x.Entries {
		if v := of(&x.Entries[k]); x.Entries[k].Counted() && v != nil && (*v > 0 || !logarithmic) {
			positions, values = append(positions, k), append(values, *v)
			if logarithmic {
				values[len(values)-1] = math.Log(*v)
			}
		}
	}
	const fewest = 5
	if len(values) < fewest {
		return
	}
	median := func(all []float64) float64 {
		return stat.Quantile(0.5, stat.Empirical, slices.Sorted(slices.Values(all)), nil)
	}
	centre, gaps := median(values), make([]float64, len(values))
	for k, v := range values {
		gaps[k] = math.Abs(v - centre)
	}
	// 1.4826 median deviations make one standard deviation of a normal distribution.
	limit := 4 * max(leastSpread, 1.4826*median(gaps))
	if logarithmic {
		centre = math.Exp(centre)
	}
	for n, k := range positions {
		if gaps[n] > limit {
			x.Issues = append(x.Issues, Issue{Kind: outlier, Entry: k, Detail: name + " is " +
				show(*of(&x.Entries[k])) + "; the median is " + show(centre) + "."})
		}
	}
}
