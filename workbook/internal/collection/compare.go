package collection

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/result"

	"gonum.org/v1/gonum/stat"
)

// CompareReturns lists what shows only beside the other returns.
func (x *Collection) CompareReturns() {
	if x.compared {
		return
	}
	x.compared = true
	x.listDuplicates()
	x.compareDates()
	x.findTwins()
	percent := func(v float64) string { return fmt.Sprintf("%.1f%%", 100*v) }
	plain := func(v float64) string { return fmt.Sprintf("%.4g", v) }
	x.findOutliers("The funding ratio", result.FundingRatio, percent, 0.1, false)
	x.findOutliers("The discount rate", result.DiscountRate, percent, 0.005, false)
	x.findOutliers("The duration", result.Duration, plain, 3, false)
	x.findOutliers("The income cover", result.IncomeCover, plain, 0.7, true)
	x.findOutliers("The size of the provisions, in millions,", result.Provisions, plain, 1.2, true)
	slices.SortStableFunc(x.Issues, func(a, b Issue) int { return int(a.Kind - b.Kind) })
}

func (x *Collection) listDuplicates() {
	for k := range x.Filings {
		e := &x.Filings[k]
		if e.why != nil {
			x.Issues = append(x.Issues, Issue{Kind: Duplicate, Filing: k, Code: e.why.Code,
				Detail: e.why.With(say.Text("other", strings.TrimPrefix(e.duplicateOf, x.Root))).String()})
		}
	}
}

// commonDate is the valuation date of most returns, the latest if several tie.
func (x *Collection) commonDate() (common time.Time) {
	counts := map[time.Time]int{}
	for k := range x.Filings {
		if e := &x.Filings[k]; e.Counted() {
			date := e.Scheme.ValuationDate
			counts[date]++
			if counts[date] > counts[common] || (counts[date] == counts[common] && date.After(common)) {
				common = date
			}
		}
	}
	return common
}

func (x *Collection) compareDates() {
	common := x.commonDate()
	for k := range x.Filings {
		if e := &x.Filings[k]; e.Counted() && !e.Scheme.ValuationDate.Equal(common) {
			x.Issues = append(x.Issues, Issue{Kind: oddDate, Filing: k,
				Detail: fmt.Sprintf("It is valued at %s; the commonest date is %s.",
					e.Scheme.ValuationDate.Format(time.DateOnly), common.Format(time.DateOnly))})
		}
	}
}

// findTwins points out rows of one register that have no identifier and look alike. They still count, since
// nothing proves them to be one fund.
func (x *Collection) findTwins() {
	type likeness struct {
		name   folded
		date   time.Time
		assets float64
	}
	first := map[likeness]string{}
	for k := range x.Filings {
		e := &x.Filings[k]
		if !e.Counted() || identifies(e.Scheme.Identifier) {
			continue
		}
		key := likeness{fold(e.Scheme.Name), e.Scheme.ValuationDate, e.Number(result.Assets)}
		if earlier, seen := first[key]; seen {
			x.Issues = append(x.Issues, Issue{Kind: otherWarning, Filing: k, Detail: "It has no identifier, and the " +
				"same name, date and assets as " + earlier + ". Both are counted."})
		} else {
			first[key] = e.NameFrom(x.Root)
		}
	}
}

// findOutliers flags figures more than four robust deviations from the median.
// The deviation is at least leastSpread, or a uniform exercise would flag trifles.
func (x *Collection) findOutliers(name string, figure *result.Figure, show func(float64) string,
	leastSpread float64, logarithmic bool) {
	var positions []int
	var values []float64
	for k := range x.Filings {
		if v, has := x.Filings[k].Get(figure); has && x.Filings[k].Counted() && (v > 0 || !logarithmic) {
			if logarithmic {
				v = math.Log(v)
			}
			positions = append(positions, k)
			values = append(values, v)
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
			x.Issues = append(x.Issues, Issue{Kind: outlier, Filing: k, Detail: name + " is " +
				show(x.Filings[k].Number(figure)) + "; the median is " + show(centre) + "."})
		}
	}
}
