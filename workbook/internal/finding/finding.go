// Package finding is something to tell the user, and the cell that it concerns.
package finding

import (
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Location is a cell, a whole sheet, or nowhere in particular.
type Location struct {
	Sheet string
	xlsx.Address
}

// At is the location of a cell.
func At(sheet string, cell xlsx.Address) Location { return Location{sheet, cell} }

// String is Sheet!A1, or as much of that as there is.
func (l Location) String() string {
	if l.Row == 0 {
		return l.Sheet
	}
	return l.Sheet + "!" + l.Address.String()
}

// Located is a finding with its cell. It keeps its message as data, for whoever shows it to put into words. It is
// comparable.
type Located struct {
	Severity valuation.Severity
	Location
	Message say.Message
	Code    string
	// Scope is what it is about, which decides where it is shown. Scenario is the name of one that it is about.
	Scope    Scope
	Scenario string
}

// Scope is what a finding is about.
type Scope int

// The scopes.
const (
	// OfFund is the fund's own inputs and results, or its file.
	OfFund Scope = iota
	// OfScenario is one scenario, and leaves the fund's own figures as they are.
	OfScenario
	// OfCollection is how a return stands to others.
	OfCollection
	// OfClock holds only on the day. It is never written into a workbook, whose bytes must not depend on that.
	OfClock
)

// AboutScenario is the same finding, about the scenario of this name.
func (f Located) AboutScenario(name string) Located {
	f.Scope = OfScenario
	f.Scenario = name
	return f
}

// AboutCollection is the same finding, about a return among others.
func (f Located) AboutCollection() Located {
	f.Scope = OfCollection
	return f
}

// Lasting leaves out the findings that hold only on the day.
func Lasting(findings []Located) []Located {
	ofClock := func(f Located) bool { return f.Scope == OfClock }
	if !slices.ContainsFunc(findings, ofClock) {
		return findings
	}
	return slices.DeleteFunc(slices.Clone(findings), ofClock)
}

// New is the finding that a wording makes at a place.
func New(w *say.Wording, at Location, args ...say.Arg) Located { return Of(w.With(args...), at) }

// Of is the finding that a message makes at a place.
func Of(m say.Message, at Location) Located {
	return Located{Severity: valuation.Severity(m.Wording().Severity), Location: at, Message: m, Code: m.Wording().Code}
}

// Failure is the finding for an error about a file or a sheet as a whole.
func Failure(err error, at Location) Located { return Of(fault.MessageOf(err), at) }

// Failed reports whether any of the findings is an error.
func Failed(findings []Located) bool {
	return slices.ContainsFunc(findings, func(f Located) bool { return f.Severity == valuation.Error })
}

// Log gathers the findings on one workbook or row.
type Log struct{ Findings []Located }

// Add makes a finding and keeps it.
func (l *Log) Add(w *say.Wording, at Location, args ...say.Arg) {
	l.Findings = append(l.Findings, New(w, at, args...))
}

// Keep adds a finding that is already made.
func (l *Log) Keep(f Located) { l.Findings = append(l.Findings, f) }

// Mentions reports whether a finding is already about the sheet.
func (l *Log) Mentions(sheet string) bool {
	return slices.ContainsFunc(l.Findings, func(f Located) bool { return f.Sheet == sheet })
}
