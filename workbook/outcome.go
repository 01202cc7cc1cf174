package workbook

import (
	"fmt"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/record"
	"sponsorbook/workbook/internal/report"
)

// Outcome is what became of one file.
type Outcome struct {
	File string
	// Status is "ok", "warning" or "error", after the worst finding.
	Status   string
	Findings []Finding
	// Result is nil if the status is "error".
	Result *valuation.Result

	record *record.Record
}

// Finding is something that the user should know. Sheet and Cell are empty when
// it concerns no one sheet or cell.
type Finding struct {
	Severity             valuation.Severity
	Sheet, Cell, Message string
}

func newOutcome(r *record.Record) *Outcome {
	o := &Outcome{File: r.File, Status: r.Status(), Result: r.Result, record: r}
	for _, f := range r.Findings {
		o.Findings = append(o.Findings, Finding{f.Severity, f.Sheet, f.Address.String(), f.Message})
	}
	return o
}

// JSON is the outcome as one object on one line. docs/commands.md lists its keys.
func (o *Outcome) JSON() []byte { return o.record.JSON() }

// Summary gives the answer and where it was written, in lines for a person to read.
func (o *Outcome) Summary() []string {
	r := o.Result
	if r == nil {
		return nil
	}
	scheme := &o.record.Return.Case.Scheme
	money := func(amount float64) string { return report.Money(amount, scheme) }
	lines := []string{fmt.Sprintf("%s: support %s (%s), shortfall %s, sponsor %s", scheme.Name,
		money(r.Headline.SponsorSupport), r.Headline.Method, money(r.Position.Shortfall), r.Simplified.Pool.Strength)}
	if s := r.Simulation; s != nil {
		lines = append(lines, fmt.Sprintf("simulated support %s, standard error %s", money(s.Bridge.Simulated.Value), money(s.Bridge.Simulated.StandardError)))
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
