// Package collection sums up many returns for a supervisor, in no medium. Package overview lays the sums out
// as sheets, and package html as a page.
package collection

import (
	"cmp"
	"path/filepath"
	"strings"

	"sponsorbook/internal/country"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// Collection is what is kept of each return: a line, not its workings, so that ten
// thousand fit in memory.
type Collection struct {
	// Register names the sheet of the one register, if the summary goes into its workbook.
	Register string
	// Assumptions describe what was applied to every return.
	Assumptions []string
	Version     string

	// Root is the folder that all the files are in, with its separator.
	Root       string
	Filings    []Filing
	Issues     []Issue
	duplicates Duplicates
	countries  map[folded]string
	// sharedTables is true once the differences of a --parameters file are listed.
	sharedTables bool
	Scenarios    result.SharedScenarios
	// unmeasured has the one issue for each scenario line that funds' figures do not see, by its message.
	unmeasured map[string]*recurring
	// sharingWarnings are the positions of the later returns with such a warning.
	sharingWarnings []int
	// compared is true once the returns have been set against one another.
	compared bool
}

// folded is text without its case and spacing.
type folded string

func fold(text string) folded { return folded(strings.ToUpper(strings.Join(strings.Fields(text), ""))) }

// Add takes the next record, and adds a finding to it if its fund has been seen before.
func (x *Collection) Add(r *result.Record, a *input.Assumptions) {
	own, clash := len(r.Findings), x.duplicates.Add(r)
	e := Filing{File: r.File, Row: r.Row(), Status: result.StatusOf(finding.Lasting(r.Findings)),
		duplicateOf: clash.Counted}
	if clash.Counted != "" {
		e.why = clash.Why
	}
	if clash.Supersedes >= 0 {
		old := &x.Filings[clash.Supersedes]
		old.duplicateOf, old.why, old.Status = Name(r.File, r.Row()), clash.Why, result.Warning
	}
	if r.Return != nil {
		e.Scheme = r.Return.Case.Scheme
		e.Scheme.Country = x.countryOf(e.Scheme.Country)
	}
	if r.Result != nil {
		e.take(r.Fund())
		x.takeStresses(&e, r)
	}
	if len(x.Filings) == 0 {
		x.Root, _ = filepath.Split(r.File)
	}
	for !strings.HasPrefix(r.File, x.Root) {
		x.Root, _ = filepath.Split(x.Root[:len(x.Root)-1])
	}
	x.Filings = append(x.Filings, e)
	x.noteIssues(r, finding.Lasting(r.Findings[:own]), a)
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
