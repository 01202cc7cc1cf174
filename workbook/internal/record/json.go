package record

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
)

// object is a record as JSON has it.
type object struct {
	File     string          `json:"file"`
	Row      int             `json:"row,omitempty"`
	Status   string          `json:"status"`
	Findings []findingObject `json:"findings"`
	Output   string          `json:"output,omitempty"`
	Written  *bool           `json:"written,omitempty"`
	figures
	Scenarios []scenario `json:"scenarios,omitempty"`
}

type scenario struct {
	Name string `json:"name"`
	figures
	// Mitigation is null where no cash would do.
	Mitigation   *float64 `json:"mitigation"`
	RecoveryLost *float64 `json:"recovery_lost,omitempty"`
	ProfitLost   *float64 `json:"profit_lost,omitempty"`
}

type findingObject struct {
	Severity valuation.Severity `json:"severity"`
	Sheet    string             `json:"sheet"`
	Cell     string             `json:"cell"`
	Code     string             `json:"code"`
	Message  string             `json:"message"`
}

func findingsOf(p *say.Printer, all []finding.Finding) []findingObject {
	out := make([]findingObject, len(all))
	for k, f := range all {
		out[k] = findingObject{f.Severity, f.Sheet, f.Address.String(), f.Code, p.Say(f.Message)}
	}
	return out
}

func (r *Record) object() *object {
	o := &object{File: r.File, Row: r.Row(), Status: r.Status(), Findings: findingsOf(r.Printer(), r.Findings),
		Output:  r.Output,
		figures: r.figures()}
	if r.Output != "" {
		o.Written = &r.Written
	}
	for _, s := range r.Scenarios {
		if s.Result == nil || r.Result == nil {
			continue
		}
		o.Scenarios = append(o.Scenarios, scenario{s.Name, figuresOf(s.Result), s.Mitigation, s.RecoveryLost,
			s.ProfitLost})
	}
	return o
}

var errNotFinite = fault.New(overflow)

// JSON is the record as one object on one line. A block that does not apply is left out.
func (r *Record) JSON() []byte {
	line, err := json.Marshal(r.object())
	if err != nil {
		failed := &Record{File: r.File, Findings: slices.Clip(r.Findings)}
		failed.Fail(errNotFinite.From(err))
		return failed.JSON()
	}
	return inertJSON(line)
}

// inertJSON also escapes the control characters that JSON allows, since the line may go to a terminal.
func inertJSON(line []byte) []byte {
	steers := func(r rune) bool {
		return r >= unicode.MaxASCII && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r))
	}
	if !bytes.ContainsFunc(line, steers) {
		return line
	}
	var out []byte
	for _, r := range string(line) {
		if steers(r) {
			out = fmt.Appendf(out, `\u%04x`, r)
		} else {
			out = utf8.AppendRune(out, r)
		}
	}
	return out
}
