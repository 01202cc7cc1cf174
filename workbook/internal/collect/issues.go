package collect

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"gonum.org/v1/gonum/stat"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/record"
)

// issue is something for the supervisor to act on.
type issue struct {
	kind issueKind
	// entry is the return's position, or -1 for all of them.
	entry  int
	at     input.Location
	detail string
}

type issueKind int

// The kinds, most pressing first.
const (
	failed issueKind = iota
	duplicate
	storedDiffers
	oddDate
	outlier
	override
	nonStandard
	otherWarning
	issueKinds
)

var issueWords = [issueKinds]struct{ name, action string }{
	failed:        {"Failed", "Not in the totals. Send the findings back to the IORP."},
	duplicate:     {"Duplicate", "The first in path order counts. Remove the one that is superseded."},
	storedDiffers: {"Stored results differ", "The totals use our figures. Ask the IORP why its own differ."},
	oddDate:       {"Odd valuation date", "In the totals. Ask for figures at the common date."},
	outlier:       {"Outlier", "In the totals. Check the figure and its units."},
	override:      {"Override", "In the totals. Judge whether the reason holds."},
	nonStandard:   {"Non-standard parameter", "In the totals. Use --parameters to put all on one set."},
	otherWarning:  {"Warning", "In the totals. Read it, and ask if in doubt."},
}

// noteIssues lists what can be seen in the latest return alone.
func (x *Exercise) noteIssues(r *record.Record, a *input.Assumptions) {
	k := len(x.entries) - 1
	add := func(kind issueKind, at input.Location, detail string) {
		x.issues = append(x.issues, issue{kind, k, at, detail})
	}
	// One broken return must not bury the rest.
	const most = 20
	listed := 0
	for _, f := range r.Findings {
		switch {
		case r.Stored != nil && f == *r.Stored:
			add(storedDiffers, f.Location, f.Message)
		case f.Severity == valuation.Note:
		case listed == most:
			add(otherWarning, input.Location{}, "There are more findings: sponsorbook check lists them all.")
			listed++
		case listed > most:
		case r.Result == nil:
			add(failed, f.Location, f.Message)
			listed++
		default:
			add(otherWarning, f.Location, f.Message)
			listed++
		}
	}
	if r.Result == nil {
		return
	}
	where := func(label string) input.Location { return r.Return.Where(valuation.Place{Input: label}) }
	if earlier := x.entries[k].duplicateOf; earlier != "" {
		add(duplicate, where("Identifier"), "Same identifier and date as "+strings.TrimPrefix(earlier, x.root)+", so it is not in the totals.")
	}
	support := &r.Return.Case.Support
	if support.StrengthOverride != 0 {
		add(override, where("Strength override"), fmt.Sprintf("The strength is set to %s; the credit ratios give %s. Reason: %s",
			support.StrengthOverride, r.Result.Simplified.Pool.MatrixStrength, support.OverrideReason))
	}
	if support.Maximum != nil {
		add(override, where("Maximum sponsor support"), fmt.Sprintf("The maximum support is set to %g, in place of EIOPA's formula.", *support.Maximum))
	}
	if credit := &r.Return.Case.Credit; credit.Basis == valuation.OwnBasis {
		add(override, where("Own default probability"), fmt.Sprintf("The default basis is the IORP's own %.4g%% a year.", 100**credit.OwnProbability))
	}
	if a.Parameters != nil { // the same for all, so listed once
		if k = -1; x.sharedTables {
			return
		}
		x.sharedTables = true
	}
	for _, d := range r.Return.Differences() {
		add(nonStandard, input.Location{}, d.String())
	}
}

// compare lists what shows only beside the other returns.
func (x *Exercise) compare() {
	x.compareDates()
	x.findTwins()
	percent := func(v float64) string { return fmt.Sprintf("%.1f%%", 100*v) }
	plain := func(v float64) string { return fmt.Sprintf("%.4g", v) }
	x.findOutliers("The funding ratio", func(e *entry) *float64 { return &e.funding }, percent, 0.1, false)
	x.findOutliers("The discount rate", func(e *entry) *float64 { return &e.rate }, percent, 0.005, false)
	x.findOutliers("The duration", func(e *entry) *float64 { return e.duration }, plain, 3, false)
	x.findOutliers("The income cover", func(e *entry) *float64 { return e.incomeCover }, plain, 0.7, true)
	x.findOutliers("The size of the provisions, in millions,", func(e *entry) *float64 { return &e.provisions }, plain, 1.2, true)
	slices.SortStableFunc(x.issues, func(a, b issue) int { return int(a.kind - b.kind) })
}

// commonDate is the valuation date of most returns, the latest if several tie.
func (x *Exercise) commonDate() (common time.Time) {
	counts := map[time.Time]int{}
	for k := range x.entries {
		if e := &x.entries[k]; e.counted() {
			date := e.scheme.ValuationDate
			if counts[date]++; counts[date] > counts[common] || (counts[date] == counts[common] && date.After(common)) {
				common = date
			}
		}
	}
	return common
}

func (x *Exercise) compareDates() {
	common := x.commonDate()
	for k := range x.entries {
		if e := &x.entries[k]; e.counted() && !e.scheme.ValuationDate.Equal(common) {
			x.issues = append(x.issues, issue{kind: oddDate, entry: k, detail: fmt.Sprintf("It is valued at %s; the commonest date is %s.",
				e.scheme.ValuationDate.Format(time.DateOnly), common.Format(time.DateOnly))})
		}
	}
}

// findTwins points out returns with no identifier that look alike. They still
// count, since nothing proves them to be one fund.
func (x *Exercise) findTwins() {
	type likeness struct {
		returnKey
		assets float64
	}
	first := map[likeness]string{}
	for k := range x.entries {
		e := &x.entries[k]
		if !e.counted() || identifies(e.scheme.Identifier) {
			continue
		}
		key := likeness{returnKey{fold(e.scheme.Name), e.scheme.ValuationDate}, e.assets}
		if earlier, seen := first[key]; seen {
			x.issues = append(x.issues, issue{kind: otherWarning, entry: k, detail: "It has no identifier, and the same name, date and assets as " + earlier + ". Both are counted."})
		} else {
			first[key] = e.file
		}
	}
}

// findOutliers flags figures more than four robust deviations from the median.
// The deviation is at least leastSpread, or a uniform exercise would flag trifles.
func (x *Exercise) findOutliers(name string, of func(*entry) *float64, show func(float64) string, leastSpread float64, logarithmic bool) {
	var positions []int
	var values []float64
	for k := range x.entries {
		if v := of(&x.entries[k]); x.entries[k].counted() && v != nil && (*v > 0 || !logarithmic) {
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
			x.issues = append(x.issues, issue{kind: outlier, entry: k, detail: name + " is " + show(*of(&x.entries[k])) + "; the median is " + show(centre) + "."})
		}
	}
}
