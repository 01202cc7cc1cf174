// Package collection sums up many returns for a supervisor, in no medium. Package overview lays the sums out
// as sheets, and package html as a page.
package collection

import (
	"cmp"
	"path/filepath"
	"strings"

	"sponsorbook/internal/country"
	"sponsorbook/internal/watch"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// Collection is what is kept of each return: a line, not its workings, so that a whole sector fits in memory.
type Collection struct {
	// Register names the sheet of the one register, if the summary goes into its workbook.
	Register string
	// Assumptions describe what was applied to every return.
	Assumptions []string
	Version     string

	// Lean keeps only what a CSV or JSON needs: no detail, and no issues.
	Lean bool

	// Root is the folder that all the files are in, with its separator.
	Root      string
	Filings   []*Filing
	Issues    []Issue
	Scenarios result.SharedScenarios
	// Funds are those that count, in the order of their rank. [Collection.Conclude] finds them, and the Trends.
	Funds  []Fund
	Trends []Trend

	sightings sightings
	// given are the thresholds of --parameters or of a register, if any.
	given      valuation.WatchThresholds
	thresholds *valuation.WatchThresholds
	layouts    map[queriedCells]*queriedCells
	countries  map[folded]string
	// sharedTables is true once the differences of a --parameters file are listed.
	sharedTables bool
	// unmeasured has the one issue for each scenario line that funds' figures do not see, by its message.
	unmeasured map[string]*recurring
	// sharingWarnings are the positions of the later returns with such a warning.
	sharingWarnings []int
	concluded       bool
}

// Add takes the next record, and adds findings to it if its fund has been seen before.
func (x *Collection) Add(r *result.Record, a *input.Assumptions) {
	if x.concluded {
		x.reopen()
	}
	e := &Filing{File: r.File, Row: r.Row(), Detail: &noDetail, valued: r.Result != nil,
		warned:      result.StatusOf(finding.Lasting(r.Findings)) == result.Warning,
		warnedToday: r.Status() == result.Warning}
	if r.Return != nil {
		scheme := &r.Return.Case.Scheme
		// A name may be part of a row's whole text, which should not stay in memory for it.
		e.Name, e.Identifier = strings.Clone(scheme.Name), strings.Clone(scheme.Identifier)
		if !scheme.ValuationDate.IsZero() {
			e.Day = watch.DayOf(scheme.ValuationDate)
		}
	}
	x.Filings = append(x.Filings, e)
	x.widenRoot(r.File)
	if !x.Lean {
		x.takeDetail(e, r)
		x.noteIssues(r, a)
	}
	if !e.valued {
		return
	}
	e.Snapshot, e.cells = watch.Of(&r.Return.Case, r.Result), x.cellsOf(r)
	// A single return's own tables may not choose the tests that it is put to.
	if x.given == (valuation.WatchThresholds{}) &&
		(a.Parameters != nil || (r.Row() > 0 && r.Return.ParameterSource != "")) {
		x.given = r.Return.Case.Parameters.Watch
	}
	for _, m := range x.sight(int32(len(x.Filings) - 1)) {
		r.Findings = append(r.Findings, e.amongOthers(m))
	}
}

func (x *Collection) takeDetail(e *Filing, r *result.Record) {
	e.Detail = &Detail{}
	if r.Return != nil {
		e.Country, e.Language = x.countryOf(r.Return.Case.Scheme.Country), r.Return.Case.Scheme.Language
	}
	if e.valued {
		e.take(r.Fund())
		x.takeStresses(e, r)
	}
}

func (x *Collection) widenRoot(file string) {
	if len(x.Filings) == 1 {
		x.Root, _ = filepath.Split(file)
	}
	for !strings.HasPrefix(file, x.Root) {
		x.Root, _ = filepath.Split(x.Root[:len(x.Root)-1])
	}
}

// countryOf takes "nl", "NL" and "Netherlands" for one. One that is not in the table is spelt as first seen.
func (x *Collection) countryOf(typed string) string {
	if code := country.Code(typed); code != "" {
		return code
	}
	if x.countries == nil {
		x.countries = map[folded]string{"": "(not given)"}
	}
	x.countries[fold(typed)] = cmp.Or(x.countries[fold(typed)], typed)
	return x.countries[fold(typed)]
}
