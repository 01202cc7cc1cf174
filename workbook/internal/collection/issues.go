package collection

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// Issue is something for the supervisor to act on.
type Issue struct {
	Kind issueKind
	// Filing is the return's position, or -1 for all of them.
	Filing int
	At     finding.Location
	// message is a finding's, which can be said in the fund's language. text is English, and follows it.
	message say.Message
	text    string
	// Beyond is true of a finding that is too far down its return's list for Data quality. The last that is not
	// counts them in Further.
	Further int32
	Beyond  bool
	// OfClock is true of one that holds only today, and ofStress of one about a scenario that the fund did not choose.
	OfClock, ofStress bool
	// concluded is true of one that shows only beside the other returns.
	concluded bool
}

// Detail says what was found.
func (i *Issue) Detail() string {
	if i.message.IsZero() {
		return i.text
	}
	return i.message.String() + i.text
}

// Code is the finding's, or else that of its kind.
func (i *Issue) Code() string {
	if i.message.IsZero() {
		return IssueWords[i.Kind].Code
	}
	return i.message.Wording().Code
}

func issueOf(kind issueKind, filing int, f finding.Located) Issue {
	return Issue{Kind: kind, Filing: filing, At: f.Location, message: f.Message, OfClock: f.Scope == finding.OfClock}
}

type issueKind int

// The kinds, most pressing first.
const (
	WholeTable issueKind = iota
	Failed
	Duplicate
	StoredDiffers
	newcomer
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
	Duplicate:     {"Duplicate", "duplicate", "Not in the totals. Remove whichever is out of date."},
	StoredDiffers: {"Stored results differ", "", "The totals use our figures. Ask the IORP why its own differ."},
	newcomer:      {"New or renamed", "", "In the totals. Ask whether it is the fund that stopped."},
	oddDate:       {"Odd valuation date", "odd-date", "In the totals. Ask for figures at the common date."},
	outlier:       {"Outlier", "outlier", "In the totals. Check the figure and its units."},
	override:      {"Override", "override", "In the totals. Judge whether the reason holds."},
	nonStandard: {"Non-standard parameter", "non-standard-parameter",
		"In the totals. Use --parameters to put all on one set."},
	otherWarning: {"Warning", "possible-duplicate", "In the totals. Read it, and ask if in doubt."},
}

// noteIssues lists what can be seen in the latest return alone.
func (x *Collection) noteIssues(r *result.Record, a *input.Assumptions) {
	k, findings := len(x.Filings)-1, r.Findings
	add := func(kind issueKind, at finding.Location, detail string) {
		x.Issues = append(x.Issues, Issue{Kind: kind, Filing: k, At: at, text: detail})
	}
	if r.Return != nil && r.Return.OnTable <= len(findings) {
		for _, f := range findings[:r.Return.OnTable] {
			x.Issues = append(x.Issues, issueOf(WholeTable, k, f))
		}
		findings = findings[r.Return.OnTable:]
	}
	if r.Result == nil {
		x.noteFindings(r, findings, Failed, 20)
		return
	}
	x.noteFindings(r, findings, otherWarning, 3)
	x.noteUnmeasured(r, findings)
	if r.Stored != nil {
		x.Issues = append(x.Issues, issueOf(StoredDiffers, k, *r.Stored))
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

// noteFindings marks all but the first few, since one broken return must not bury the rest.
func (x *Collection) noteFindings(r *result.Record, findings []finding.Located, kind issueKind, listed int) {
	all := slices.DeleteFunc(slices.Clone(findings), func(f finding.Located) bool {
		return f.Severity == valuation.Note || (r.Stored != nil && f == *r.Stored) || isRecurring(r, &f)
	})
	// Errors come first.
	slices.SortStableFunc(all, func(a, b finding.Located) int { return cmp.Compare(a.Severity, b.Severity) })
	lasting, n := len(finding.Lasting(all)), 0
	for _, f := range all {
		i := issueOf(kind, len(x.Filings)-1, f)
		i.ofStress = f.Scope == finding.OfScenario && r.IsShared(f.Scenario)
		if !i.OfClock {
			n++
			i.Beyond = n > listed
		}
		if n == listed && lasting > listed && !i.OfClock {
			i.Further = int32(lasting - listed)
		}
		x.Issues = append(x.Issues, i)
	}
}

const notMeasured = "not-measured"

// recurring is an issue that stands for several funds.
type recurring struct {
	issue, others int
	message       say.Message
}

// isRecurring holds for the warning that a stress test gives alike to half a sector.
func isRecurring(r *result.Record, f *finding.Located) bool {
	return f.Code == notMeasured && r.IsShared(f.Scenario)
}

// noteUnmeasured lists each such warning once.
func (x *Collection) noteUnmeasured(r *result.Record, findings []finding.Located) {
	for _, f := range findings {
		if !isRecurring(r, &f) {
			continue
		}
		detail := f.Message.String()
		if first := x.unmeasured[detail]; first != nil {
			first.others++
			x.sharingWarnings = append(x.sharingWarnings, len(x.Filings)-1)
			x.Issues[first.issue].text = fmt.Sprintf(" Other funds with this warning: %d.", first.others)
			continue
		}
		if x.unmeasured == nil {
			x.unmeasured = map[string]*recurring{}
		}
		x.unmeasured[detail] = &recurring{issue: len(x.Issues), message: f.Message}
		i := issueOf(otherWarning, len(x.Filings)-1, f)
		i.ofStress = true
		x.Issues = append(x.Issues, i)
	}
}

// Warned counts the valued returns that have a warning: one that lasts, and with today's too.
func (x *Collection) Warned() (lasting, today int) {
	x.Conclude()
	for _, e := range x.Filings {
		if e.Status() == result.Warning {
			lasting++
		}
		if e.Status() == result.Warning || e.warnedToday {
			today++
		}
	}
	return lasting, today
}

// Affected counts the returns that have each kind of issue, with those whose warning is listed once for them all.
func (x *Collection) Affected() (counts [IssueKinds]int) {
	seen := make([][IssueKinds]bool, len(x.Filings)+1)
	count := func(kind issueKind, filing int) {
		if !seen[filing+1][kind] {
			seen[filing+1][kind] = true
			counts[kind]++
		}
	}
	for k := range x.Issues {
		if i := &x.Issues[k]; !i.OfClock {
			count(i.Kind, i.Filing)
		}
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
		if i.Kind == Failed && !i.Beyond {
			cause, _, _ := strings.Cut(i.Detail(), ". ")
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

// IssuesByKind has every issue of a concluded collection.
func (x *Collection) IssuesByKind() (all [IssueKinds][]*Issue) {
	for k := range x.Issues {
		all[x.Issues[k].Kind] = append(all[x.Issues[k].Kind], &x.Issues[k])
	}
	return all
}

// Describe is an issue in one line: its return, its cell and what was found.
func (x *Collection) Describe(i *Issue) string {
	var parts []string
	if i.Kind == WholeTable {
		parts = append(parts, strings.TrimPrefix(x.Filings[i.Filing].File, x.Root))
	} else if i.Filing >= 0 {
		parts = append(parts, x.Filings[i.Filing].NameFrom(x.Root))
	}
	if at := i.At.String(); at != "" {
		parts = append(parts, at)
	}
	return strings.Join(append(parts, i.Detail()), ": ")
}
