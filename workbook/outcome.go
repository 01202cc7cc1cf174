package workbook

import (
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/record"
)

// Outcome is what became of one file.
type Outcome struct {
	File string
	// Status is "ok", "warning" or "error", after the worst finding.
	Status   string
	Findings []Finding
	// Result is nil if the status is "error".
	Result *valuation.Result
	// Scenarios includes those that were left out, which have no result.
	Scenarios []*whatif.Outcome

	// Err is why the file as a whole failed, if it did. It keeps its cause for [errors.Is].
	Err error

	record *record.Record
}

// Finding is something that the user should know. Sheet and Cell are empty when
// it concerns no one sheet or cell.
type Finding struct {
	Severity             valuation.Severity
	Sheet, Cell, Message string
	// Code is the same for every finding of a kind, in every release.
	Code string
}

func newOutcome(r *record.Record) *Outcome {
	return &Outcome{File: r.File, Status: r.Status(), Findings: findingsOf(r.Findings), Result: r.Result,
		Scenarios: r.Scenarios, Err: r.Err, record: r}
}

func findingsOf(all []input.Finding) (out []Finding) {
	for _, f := range all {
		out = append(out, Finding{f.Severity, f.Sheet, f.Address.String(), f.Message, f.Code})
	}
	return out
}

// JSON is the outcome as one object on one line. docs/commands.md lists its keys.
func (o *Outcome) JSON() []byte { return o.record.JSON() }

// Summary gives the answer and where it was written, in lines for a person to read.
func (o *Outcome) Summary() []string {
	if o.Result == nil {
		return nil
	}
	told := brief.New(o.record)
	lines := []string{told.Line, told.ForMembers}
	if told.Simulated != "" {
		lines = append(lines, told.Simulated)
	}
	for _, s := range told.Scenarios[min(1, len(told.Scenarios)):] {
		lines = append(lines, s.Name+": "+s.Advice)
	}
	switch output := o.record.Output; {
	case output == "":
	case !o.record.Written:
		lines = append(lines, output+" is already up to date")
	default:
		lines = append(lines, "results written to "+output)
	}
	return lines
}
