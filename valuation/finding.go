package valuation

import (
	"strings"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
)

// Severity is how much a finding matters.
type Severity string

// The severities. Only an error stops a valuation.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

// Place identifies the input that a finding concerns. The numbers count from 1,
// and are 0 where they do not apply.
type Place struct {
	// Input is the label on the template, or the name of a parameter table.
	Input string
	// Year is a position in Case.CashFlows, and Sponsor one in Case.OtherSponsors.
	Year, Sponsor int
	// Row and Column are a cell of a parameter table.
	Row, Column int
}

// Finding is something that the user should know, with what to do about it.
type Finding struct {
	Place
	Severity Severity
	Message  string
	// Code is the same for every finding of a kind, in every release.
	Code string

	// said is Message as data, from which it can be translated.
	said //nolint:unused // package meta reads it
}

type said = meta.Field[say.Message] //nolint:unused // as its field

// Wording is one kind of finding: its code, its severity and its whole text.
//
// Deprecated: the project no longer words its findings with it. Read a [Finding].
type Wording struct {
	Code     string
	Severity Severity
	// Text has a {name} wherever a value goes.
	Text string
}

// Say fills the text's holes with the values, in order.
func (w *Wording) Say(values ...string) string {
	var said strings.Builder
	rest := w.Text
	for _, value := range values {
		before, hole, _ := strings.Cut(rest, "{")
		_, rest, _ = strings.Cut(hole, "}")
		said.WriteString(before + value)
	}
	return said.String() + rest
}

// At is the finding at a place.
func (w *Wording) At(place Place, values ...string) Finding {
	return Finding{Place: place, Severity: w.Severity, Message: w.Say(values...), Code: w.Code}
}

// Refusal is the error for a case that cannot be valued. It lists every reason.
type Refusal []Finding

func (r Refusal) Error() string {
	messages := make([]string, len(r))
	for k, f := range r {
		messages[k] = f.Message
	}
	return strings.Join(messages, "\n")
}

// findingAt is a finding with its message in English.
func findingAt(at Place, m say.Message) Finding {
	f := Finding{Place: at, Severity: Severity(m.Wording().Severity), Message: m.String(), Code: m.Wording().Code}
	meta.Set(&f, m)
	return f
}

// findings gathers those of one case.
type findings []Finding

func (f *findings) add(w *say.Wording, at Place, args ...say.Arg) { f.addMessage(at, w.With(args...)) }

func (f *findings) addMessage(at Place, m say.Message) { *f = append(*f, findingAt(at, m)) }
