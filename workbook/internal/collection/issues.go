package collection

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// Issue is something for the supervisor to act on.
type Issue struct {
	Kind issueKind
	// Filing is the return's position, or -1 for all of them.
	Filing       int
	At           finding.Location
	Detail, Code string
}

type issueKind int

// The kinds, most pressing first.
const (
	WholeTable issueKind = iota
	Failed
	Duplicate
	StoredDiffers
	oddDate
	outlier
	override
	nonStandard
	otherWarning
	IssueKinds
)

// IssueWords name each kind of issue, and say what to do about it.
var IssueWords = [IssueKinds]struct{ Name, Code, Action string }{
	Failed:        {"Failed", "", "Not in the totals. Send the findings back to the IORP."},
	WholeTable:    {"Whole register", "", "It may bear on every fund in the file. Mend the file, and collect again."},
	Duplicate:     {"Duplicate", "duplicate", "Not in the totals. Remove the one that is superseded."},
	StoredDiffers: {"Stored results differ", "", "The totals use our figures. Ask the IORP why its own differ."},
	oddDate:       {"Odd valuation date", "odd-date", "In the totals. Ask for figures at the common date."},
	outlier:       {"Outlier", "outlier", "In the totals. Check the figure and its units."},
	override:      {"Override", "override", "In the totals. Judge whether the reason holds."},
	nonStandard: {"Non-standard parameter", "non-standard-parameter",
		"In the totals. Use --parameters to put all on one set."},
	otherWarning: {"Warning", "possible-duplicate", "In the totals. Read it, and ask if in doubt."},
}

// noteIssues lists what can be seen in the latest return alone.
func (x *Collection) noteIssues(r *result.Record, findings []finding.Located, a *input.Assumptions) {
	k := len(x.Filings) - 1
	add := func(kind issueKind, at finding.Location, detail string) {
		x.Issues = append(x.Issues, Issue{kind, k, at, detail, IssueWords[kind].Code})
	}
	if r.Return != nil && r.Return.OnTable <= len(findings) {
		for _, f := range findings[:r.Return.OnTable] {
			x.Issues = append(x.Issues, Issue{WholeTable, k, f.Location, f.Message.String(), f.Code})
		}
		findings = findings[r.Return.OnTable:]
	}
	// One broken return must not bury the rest.
	addFindings := func(kind issueKind, most int) {
		all := slices.DeleteFunc(slices.Clone(findings), func(f finding.Located) bool {
			return f.Severity == valuation.Note || (r.Stored != nil && f == *r.Stored) || f.Code == notMeasured
		})
		// errors first
		slices.SortStableFunc(all, func(a, b finding.Located) int { return cmp.Compare(a.Severity, b.Severity) })
		for _, f := range all[:min(len(all), most)] {
			x.Issues = append(x.Issues, Issue{kind, k, f.Location, f.Message.String(), f.Code})
		}
		if len(all) > most {
			x.Issues[len(x.Issues)-1].Detail += fmt.Sprintf(" (%d more: sponsorbook check lists them all.)",
				len(all)-most)
		}
	}
	if r.Result == nil {
		addFindings(Failed, 20)
		return
	}
	addFindings(otherWarning, 3)
	x.noteUnmeasured(findings)
	if r.Stored != nil {
		x.Issues = append(x.Issues, Issue{StoredDiffers, k, r.Stored.Location, r.Stored.Message.String(),
			r.Stored.Code})
	}
	where := func(key *valuation.Input) finding.Location { return r.Return.Where(key.Place()) }
	support := &r.Return.Case.Support
	if support.StrengthOverride != 0 {
		add(override, where(valuation.InStrengthOverride),
			fmt.Sprintf("The strength is set to %s; the credit ratios give %s. Reason: %s",
				support.StrengthOverride, r.Result.Simplified.Pool.MatrixStrength, support.OverrideReason))
	}
	if support.Maximum != nil {
		add(override, where(valuation.InMaximumSponsorSupport),
			fmt.Sprintf("The maximum support is set to %g, in place of EIOPA's formula.", *support.Maximum))
	}
	if credit := &r.Return.Case.Credit; credit.Basis == valuation.OwnBasis {
		add(override, where(valuation.InOwnDefaultProbability),
			fmt.Sprintf("The default basis is the IORP's own %.4g%% a year.", 100**credit.OwnProbability))
	}
	if a.Parameters != nil { // the same for all, so listed once
		k = -1
		if x.sharedTables {
			return
		}
		x.sharedTables = true
	}
	for _, d := range r.Return.Differences() {
		add(nonStandard, finding.Location{}, d.String())
	}
}

const notMeasured = "not-measured"

// recurring is an issue that stands for several funds.
type recurring struct{ issue, others int }

// noteUnmeasured lists each such warning once, since a stress test gives the same one to half a sector.
func (x *Collection) noteUnmeasured(findings []finding.Located) {
	for _, f := range findings {
		if f.Code != notMeasured {
			continue
		}
		detail := f.Message.String()
		if first := x.unmeasured[detail]; first != nil {
			first.others++
			x.sharingWarnings = append(x.sharingWarnings, len(x.Filings)-1)
			x.Issues[first.issue].Detail = fmt.Sprintf("%s Other funds with this warning: %d.", detail, first.others)
			continue
		}
		if x.unmeasured == nil {
			x.unmeasured = map[string]*recurring{}
		}
		x.unmeasured[detail] = &recurring{issue: len(x.Issues)}
		x.Issues = append(x.Issues, Issue{otherWarning, len(x.Filings) - 1, f.Location, detail, f.Code})
	}
}

// Warned counts the valued returns that have a warning, as the terminal does.
func (x *Collection) Warned() (count int) {
	for k := range x.Filings {
		if x.Filings[k].Status == result.Warning {
			count++
		}
	}
	return count
}

// Affected counts the returns that have each kind of issue, with those whose warning is listed once for them all.
func (x *Collection) Affected() (counts [IssueKinds]int) {
	seen := map[Issue]bool{}
	count := func(kind issueKind, filing int) {
		if key := (Issue{Kind: kind, Filing: filing}); !seen[key] {
			seen[key] = true
			counts[kind]++
		}
	}
	for _, i := range x.Issues {
		count(i.Kind, i.Filing)
	}
	for _, filing := range x.sharingWarnings {
		count(otherWarning, filing)
	}
	return counts
}

// CommonestCauses names the few findings that recur, so that a long list can be taken in at a glance.
func (x *Collection) CommonestCauses() string {
	const most, fewest = 3, 5
	counts := map[string]int{}
	for _, i := range x.Issues {
		if i.Kind == Failed {
			cause, _, _ := strings.Cut(i.Detail, ". ")
			counts[cause]++
		}
	}
	causes := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], strings.Compare(a, b))
	})
	text := ""
	for _, cause := range causes[:min(len(causes), most)] {
		if counts[cause] >= fewest {
			text += fmt.Sprintf(" %d fail with “%s”.", counts[cause], cause)
		}
	}
	return text
}
