package workbook

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/record"
)

// Outcome is what became of one file.
type Outcome struct {
	File string
	// Row is the fund's row in a register, or 0.
	Row int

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
	return &Outcome{File: r.File, Row: r.Row(), Status: r.Status(), Findings: findingsOf(r.Findings), Result: r.Result,
		Scenarios: r.Scenarios, Err: r.Err, record: r}
}

func findingsOf(all []finding.Finding) (out []Finding) {
	for _, f := range all {
		out = append(out, Finding{f.Severity, f.Sheet, f.Address.String(), f.Message.String(), f.Code})
	}
	return out
}

// JSON is the outcome as one object on one line. docs/commands.md lists its keys.
func (o *Outcome) JSON() []byte { return o.record.JSON() }

// Summary gives the answer and where it was written, in lines for a person to read.
func (o *Outcome) Summary() []string {
	var lines []string
	if o.Result != nil && o.Row > 0 {
		lines = []string{brief.Line(say.English, o.record)}
	} else if o.Result != nil {
		lines = brief.New(say.English, o.record).Lines()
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
