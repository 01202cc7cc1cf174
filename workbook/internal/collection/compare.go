package collection

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"sponsorbook/internal/watch"
	"sponsorbook/workbook/internal/result"

	"gonum.org/v1/gonum/stat"
)

// compareReturns lists what shows only beside the other returns.
func (x *Collection) compareReturns(common watch.Day) {
	own := len(x.Issues)
	x.listStandings(common)
	x.findTwins()
	percent := func(v float64) string { return fmt.Sprintf("%.1f%%", 100*v) }
	plain := func(v float64) string { return fmt.Sprintf("%.4g", v) }
	x.findOutliers("The funding ratio", result.FundingRatio, percent, 0.1, false)
	x.findOutliers("The discount rate", result.DiscountRate, percent, 0.005, false)
	x.findOutliers("The duration", result.Duration, plain, 3, false)
	x.findOutliers("The income cover", result.IncomeCover, plain, 0.7, true)
	x.findOutliers("The size of the provisions, in millions,", result.Provisions, plain, 1.2, true)
	for k := own; k < len(x.Issues); k++ {
		x.Issues[k].concluded = true
	}
	slices.SortStableFunc(x.Issues, func(a, b Issue) int { return cmp.Or(int(a.Kind-b.Kind), a.Filing-b.Filing) })
}

// listStandings leaves out an earlier return, which is no fault.
func (x *Collection) listStandings(common watch.Day) {
	for k, e := range x.Filings {
		if e.IsDuplicate() {
			x.Issues = append(x.Issues, issueOf(Duplicate, k, x.keptOut(e, x.Root)))
		}
	}
	for k := range x.Funds {
		f := &x.Funds[k]
		for _, said := range x.standing(f, x.Root) {
			switch said.Code {
			case matchedByName.Code:
				x.Issues = append(x.Issues, issueOf(otherWarning, f.Position(), said))
			case newOrRenamed.Code:
				x.Issues = append(x.Issues, issueOf(newcomer, f.Position(), said))
			}
		}
		if f.Day != common {
			x.Issues = append(x.Issues, Issue{Kind: oddDate, Filing: f.Position(), text: fmt.Sprintf(
				"It is valued at %s; the commonest date is %s.", ISODate(f.Day), ISODate(common))})
		}
	}
}

// ISODate is how the sheets write a date.
func ISODate(day watch.Day) string { return day.Date().Format(time.DateOnly) }

// findTwins points out rows of one register that have no identifier and look alike. They still count, since
// nothing proves them to be one fund.
func (x *Collection) findTwins() {
	type likeness struct {
		name   folded
		day    watch.Day
		assets float64
	}
	first := map[likeness]string{}
	for k, e := range x.Filings {
		if !e.Counted() || identifies(e.Identifier) {
			continue
		}
		key := likeness{fold(e.Name), e.Day, e.Assets}
		if earlier, seen := first[key]; seen {
			x.Issues = append(x.Issues, Issue{Kind: otherWarning, Filing: k, text: "It has no identifier, and the " +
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
			x.Issues = append(x.Issues, Issue{Kind: outlier, Filing: k, text: name + " is " +
				show(x.Filings[k].Number(figure)) + "; the median is " + show(centre) + "."})
		}
	}
}
