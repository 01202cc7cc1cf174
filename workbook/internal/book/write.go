package book

import (
	"errors"
	"io"
	"slices"

	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/overview"
	"sponsorbook/workbook/internal/report"
	"sponsorbook/workbook/internal/result"
)

// ErrNotValued is the error of writing a book that has not been valued, or could not be.
var ErrNotValued = errors.New("the workbook has not been valued")

// Write writes the workbook with the results of [Book.Value] in it. For a CSV, it
// writes a workbook of the results alone.
func (b *Book) Write(w io.Writer) error {
	r := &result.Record{}
	switch {
	case b.File == nil && b.summary != nil:
		return overview.Write(b.summary, w, "")
	case b.summary != nil:
	case b.valued == nil || b.valued.Result == nil:
		return ErrNotValued
	default:
		*r = *b.valued
	}
	_, completed, err := b.Complete(r)
	if err != nil {
		return err
	}
	defer completed.Release()
	return completed.Write(w)
}

// Complete adds any findings about our sheets to the record.
func (b *Book) Complete(r *result.Record) (*graft.Host, *graft.Package, error) {
	host, err := report.Survey(b.File)
	if err != nil {
		return nil, nil, err
	}
	if b.register != nil {
		return b.completeRegister(host, r)
	}
	sheets, err := buildReport(host, r)
	if err != nil {
		return nil, nil, err
	}
	r.Findings = slices.Concat(r.Findings, sheets.Findings)
	completed, err := host.Apply(sheets.Sheets, sheets.Names)
	return host, completed, err
}

func (b *Book) completeRegister(host *graft.Host, r *result.Record) (*graft.Host, *graft.Package, error) {
	sheets := overview.RegisterSheets(b.summary, host, b.register.Totals())
	written := slices.DeleteFunc(slices.Clone(layout.RegisterTitles), func(title string) bool {
		return !slices.ContainsFunc(sheets, func(s *sheet.Sheet) bool { return s.Name == host.NameFor(title) })
	})
	standIns, findings, err := report.StandIns(host, written)
	if err != nil {
		return nil, nil, err
	}
	r.Findings = append(r.Findings, findings...)
	completed, err := host.Apply(append(sheets, standIns...), nil)
	return host, completed, err
}

func buildReport(host *graft.Host, r *result.Record) (*report.Report, error) {
	return report.Build(report.About(host, r, Version))
}
