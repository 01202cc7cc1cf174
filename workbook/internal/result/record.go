// Package result is what became of each return: its [Record], the one table of the figures in it, and the
// judgements that are made on them. It words nothing and lays nothing out.
package result

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
)

// Record is what became of one file.
type Record struct {
	File     string
	Findings []finding.Located
	// Return is nil if the workbook could not be opened, and Result if it was not valued.
	Return *input.Return
	Result *valuation.Result
	// Scenarios is parallel to the return's.
	Scenarios []*whatif.Outcome

	// Output is the completed workbook, if there is one. Written is false if it
	// was already up to date.
	Output  string
	Written bool
	// Stored is the finding that the stored results differ from ours, if they do.
	Stored *finding.Located
	// Language, if set, beats the return's own.
	Language string
	// Err is why the file as a whole failed, if it did.
	Err error
}

// Row is the fund's row in a register, or 0.
func (r *Record) Row() int {
	if r.Return == nil {
		return 0
	}
	return r.Return.Row
}

// Printer writes in the record's language.
func (r *Record) Printer() *say.Printer {
	if r.Language == "" && r.Return != nil {
		return say.In(r.Return.Case.Scheme.Language)
	}
	return say.In(r.Language)
}

// Fail adds an error about the file as a whole.
func (r *Record) Fail(err error) {
	r.Findings, r.Err = append(r.Findings, finding.Failure(err, finding.Location{})), err
}

// The statuses.
const (
	OK      = "ok"
	Warning = "warning"
	Error   = "error"
)

// Status follows the worst finding.
func (r *Record) Status() string { return StatusOf(r.Findings) }

// StatusOf follows the worst of some findings.
func StatusOf(findings []finding.Located) string {
	switch {
	case finding.Failed(findings):
		return Error
	case slices.ContainsFunc(findings, func(f finding.Located) bool { return f.Severity == valuation.Warning }):
		return Warning
	}
	return OK
}

// Fund is the record's fund as valued.
func (r *Record) Fund() Fund {
	fund := Fund{Result: r.Result}
	if r.Return != nil && (r.Return.Labelled || r.Result != nil) {
		fund.Case = &r.Return.Case
	}
	return fund
}

// ValuedScenarios leaves out those that could not be valued for this fund.
func (r *Record) ValuedScenarios() []*whatif.Outcome {
	if r.Result == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(r.Scenarios), func(o *whatif.Outcome) bool { return o.Result == nil })
}
