// Package export writes records as JSON and CSV. Both follow the table of figures in package result.
package export

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

var errNotFinite = fault.New(overflow)

// JSON is a record as one object on one line. A block that does not apply is left out.
func JSON(r *result.Record) []byte {
	w := new(jsonWriter)
	w.record(r)
	if w.err != nil {
		failed := &result.Record{File: r.File, Findings: slices.Clip(r.Findings)}
		failed.Fail(errNotFinite.From(w.err))
		return JSON(failed)
	}
	return inertJSON(w.text)
}

// ComparisonJSON is a comparison as one object on one line.
func ComparisonJSON(c *result.Comparison) ([]byte, error) {
	w := new(jsonWriter)
	w.open('{')
	w.key("status").string(c.Status())
	w.findings(c.After.Printer(), c.Findings)
	w.key("before").record(c.Before)
	w.key("after").record(c.After)
	if c.Comparison != nil {
		w.steps(c)
		signs := c.Verdict().Signs
		w.key("triggers").codes(signs.Triggers().Codes())
		w.key("queries").codes(signs.Queries().Codes())
	}
	w.close('}')
	return inertJSON(w.text), w.err
}

func (w *jsonWriter) record(r *result.Record) {
	w.open('{')
	w.key("file").string(r.File)
	if r.Row() > 0 {
		w.key("row").number(float64(r.Row()))
	}
	w.key("status").string(r.Status())
	w.findings(r.Printer(), r.Findings)
	if r.Output != "" {
		w.key("output").string(r.Output)
		w.key("written").boolean(r.Written)
	}
	w.figures(r.Fund())
	if valued := r.ValuedScenarios(); len(valued) > 0 {
		w.key("scenarios").open('[')
		for _, o := range valued {
			w.open('{')
			w.key("name").string(o.Name)
			w.figures(result.Under(o))
			w.close('}')
		}
		w.close(']')
	}
	w.close('}')
}

func (w *jsonWriter) findings(p *say.Printer, all []finding.Located) {
	w.key("findings").open('[')
	for _, f := range all {
		w.open('{')
		w.key("severity").string(string(f.Severity))
		w.key("sheet").string(f.Sheet)
		w.key("cell").string(f.Address.String())
		w.key("code").string(f.Code)
		w.key("message").string(p.Say(f.Message))
		w.close('}')
	}
	w.close(']')
}

// figures writes each figure that applies, opening and closing the objects that its key names.
func (w *jsonWriter) figures(fund result.Fund) {
	var within []string
	leave := func(depth int) {
		for ; len(within) > depth; within = within[:len(within)-1] {
			w.close('}')
		}
	}
	for _, f := range keyedFigures {
		v := f.Of(fund)
		if v.State == result.Absent {
			continue
		}
		shared := 0
		for shared < min(len(within), len(f.objects)) && within[shared] == f.objects[shared] {
			shared++
		}
		leave(shared)
		for _, object := range f.objects[shared:] {
			w.key(object).open('{')
			within = append(within, object)
		}
		w.key(f.name).value(f.Kind, v)
	}
	leave(0)
}

// keyedFigure is a figure with its key split into the objects that hold it, and its own name.
type keyedFigure struct {
	*result.Figure
	objects []string
	name    string
}

func keyed(f *result.Figure) keyedFigure {
	keys := strings.Split(f.Key, ".")
	return keyedFigure{f, keys[:len(keys)-1], keys[len(keys)-1]}
}

var keyedFigures = func() (all []keyedFigure) {
	for _, f := range result.All() {
		if f.Key != "" {
			all = append(all, keyed(f))
		}
	}
	return all
}()

func (w *jsonWriter) value(kind result.Kind, v result.Value) {
	switch {
	case v.State == result.Null:
		w.null()
	case kind == result.Codes:
		w.codes(strings.Fields(v.Text))
	case kind == result.Text || kind == result.Strength:
		w.string(v.Text)
	default:
		w.number(v.Number)
	}
}

// steps gives each figure under the last part of its key, those of earlier releases first.
func (w *jsonWriter) steps(c *result.Comparison) {
	followed := c.Followed()
	slices.SortStableFunc(followed, func(a, b result.Movement) int { return int(a.Added - b.Added) })
	w.key("steps").open('[')
	for k := range c.Steps {
		w.open('{')
		w.key("name").string(c.Steps[k].Name)
		for _, m := range followed {
			w.key(keyed(m.Figure).name).number(m.Changes[k])
		}
		w.close('}')
	}
	w.close(']')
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

func (w *jsonWriter) codes(all []string) {
	w.open('[')
	for _, code := range all {
		w.string(code)
	}
	w.close(']')
}
