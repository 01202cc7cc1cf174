package valuation

import (
	"fmt"
	"math"
	"strconv"
	"strings"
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
}

// Wording is one kind of finding: its code, its severity and its whole text.
type Wording struct {
	Code     string
	Severity Severity
	// Text has a {name} wherever a value goes.
	Text string
}

func refusal(code, text string) *Wording { return &Wording{Code: code, Severity: Error, Text: text} }
func warning(code, text string) *Wording { return &Wording{Code: code, Severity: Warning, Text: text} }
func note(code, text string) *Wording    { return &Wording{Code: code, Severity: Note, Text: text} }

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

type findings []Finding

func (f *findings) add(w *Wording, at Place, values ...string) { *f = append(*f, w.At(at, values...)) }

// plain writes an input as it was typed, without the noise of binary fractions.
func plain(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 12, 64), 64)
	if size := math.Abs(x); size >= 1e15 || (size < 1e-9 && size > 0) {
		return strconv.FormatFloat(rounded, 'g', -1, 64)
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

func percent(x float64) string { return plain(100*x) + "%" }

// amount writes a computed figure to about four digits.
func amount(x float64) string {
	if math.Abs(x) >= 1000 {
		return fmt.Sprintf("%.0f", x)
	}
	return fmt.Sprintf("%.4g", x)
}

func fixed(x float64, decimals int) string { return strconv.FormatFloat(x, 'f', decimals, 64) }
