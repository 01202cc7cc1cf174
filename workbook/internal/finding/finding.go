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

// Finding keeps its message as data, for whoever shows it to put into words. It is comparable.
type Finding struct {
	Severity valuation.Severity
	Location
	Message say.Message
	Code    string
}

// New is the finding that a wording makes at a place.
func New(w *say.Wording, at Location, args ...say.Arg) Finding { return Of(w.With(args...), at) }

// Of is the finding that a message makes at a place.
func Of(m say.Message, at Location) Finding {
	return Finding{valuation.Severity(m.Wording().Severity), at, m, m.Wording().Code}
}

// Failure is the finding for an error about a file or a sheet as a whole.
func Failure(err error, at Location) Finding { return Of(fault.MessageOf(err), at) }

// Failed reports whether any of the findings is an error.
func Failed(findings []Finding) bool {
	return slices.ContainsFunc(findings, func(f Finding) bool { return f.Severity == valuation.Error })
}

// Log gathers the findings on one workbook or row.
type Log struct{ Findings []Finding }

// Add makes a finding and keeps it.
func (l *Log) Add(w *say.Wording, at Location, args ...say.Arg) {
	l.Findings = append(l.Findings, New(w, at, args...))
}

// Keep adds a finding that is already made.
func (l *Log) Keep(f Finding) { l.Findings = append(l.Findings, f) }

// Mentions reports whether a finding is already about the sheet.
func (l *Log) Mentions(sheet string) bool {
	return slices.ContainsFunc(l.Findings, func(f Finding) bool { return f.Sheet == sheet })
}
