// Package record writes what became of each file as JSON or CSV. One table of
// keys drives both.
package record

import (
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
)

// Record is what became of one file.
type Record struct {
	File     string
	Findings []input.Finding
	// Return is nil if the workbook could not be opened, and Result if it was not valued.
	Return *input.Return
	Result *valuation.Result
	// Output is the completed workbook, if there is one. Written is false if it
	// was already up to date.
	Output  string
	Written bool
	// Stored is the finding that the stored results differ from ours, if they do.
	Stored *input.Finding
}

// Fail adds an error about the file as a whole.
func (r *Record) Fail(message string) {
	r.Findings = append(r.Findings, input.Finding{Severity: valuation.Error, Message: message})
}

// The statuses.
const (
	OK      = "ok"
	Warning = "warning"
	Error   = "error"
)

// Status follows the worst finding.
func (r *Record) Status() string {
	switch {
	case input.Failed(r.Findings):
		return Error
	case slices.ContainsFunc(r.Findings, func(f input.Finding) bool { return f.Severity == valuation.Warning }):
		return Warning
	}
	return OK
}
