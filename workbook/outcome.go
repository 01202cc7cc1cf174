package workbook

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/export"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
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

	record *result.Record
}

// Finding is something that the user should know. Sheet and Cell are empty when
// it concerns no one sheet or cell.
type Finding struct {
	Severity             valuation.Severity
	Sheet, Cell, Message string
	// Code is the same for every finding of a kind, in every release.
	Code string
	// Scenario names the one that it is about, and is empty for a finding about the fund itself.
	Scenario string
}

func newOutcome(r *result.Record) *Outcome {
	return &Outcome{File: r.File, Row: r.Row(), Status: r.Status(), Findings: findingsOf(r.Printer(), r.Findings),
		Result:    r.Result,
		Scenarios: r.Scenarios, Err: r.Err, record: r}
}

func findingsOf(p *say.Printer, all []finding.Located) (out []Finding) {
	for _, f := range all {
		out = append(out, Finding{Severity: f.Severity, Sheet: f.Sheet, Cell: f.Address.String(),
			Message: p.Say(f.Message), Code: f.Code, Scenario: f.Scenario})
	}
	return out
}

// JSON is the outcome as one object on one line. docs/commands.md lists its keys.
func (o *Outcome) JSON() []byte { return export.JSON(o.record) }

// Summary gives the trustees' summary, any scenarios and where they were written, in lines for a person to read.
// A register's row gets one line.
func (o *Outcome) Summary() []string {
	if o.Result == nil || o.Row > 0 {
		return o.Headline()
	}
	p := o.record.Printer()
	lines := append([]string{o.record.Return.Case.Scheme.Name}, brief.Summarise(p, o.record).Lines()...)
	scenarios := brief.Scenarios(p, o.record)
	if len(scenarios) > 0 {
		lines = append(append(lines, ""), brief.Aligned(brief.ScenarioTable(p, result.ScenarioLines, scenarios))...)
	}
	for _, s := range scenarios {
		if s.Steps != "" {
			lines = append(lines, p.Words(scenarioAdvice, say.Quoted("name", s.Name), say.Text("advice", s.Steps)))
		}
	}
	return o.withOutput(lines)
}

// Headline is Summary with the answer in one line, for a long list of files.
func (o *Outcome) Headline() []string {
	if o.Result == nil {
		return o.withOutput(nil)
	}
	return o.withOutput([]string{brief.Line(o.record.Printer(), o.record)})
}

func (o *Outcome) withOutput(lines []string) []string {
	wording := resultsWritten
	if o.record.Output == "" {
		return lines
	} else if !o.record.Written {
		wording = upToDate
	}
	return append(lines, o.record.Printer().Words(wording, say.Text("path", o.record.Output)))
}

// Language is the code of the one that the outcome is told in, such as "de".
func (o *Outcome) Language() string { return o.record.Printer().Language() }
