package workbook

import (
	"cmp"
	"context"
	"io"
	"slices"

	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/html"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/overview"
	"sponsorbook/workbook/internal/result"
)

// These serve a caller's own page. Their markup has the classes of our style sheet, and may change from
// release to release.

// HTML is the outcome's story, or its errors, as a fragment of a page.
func (o *Outcome) HTML() string {
	if o.Result == nil {
		return html.Failure(o.record.Printer(), cmp.Or(o.File, "The workbook"), o.record.Findings)
	}
	return html.Return(o.record.Printer(), o.record, false)
}

// WhatIfHTML values a scenario on a copy of the outcome's case, with no simulation,
// and sets it beside the base. The error is [ErrNotValued] or the context's.
func (o *Outcome) WhatIfHTML(ctx context.Context, s whatif.Scenario) (string, error) {
	if o.Result == nil {
		return "", ErrNotValued
	}
	r, err := book.Try(ctx, o.record, s)
	if err != nil {
		return "", err
	}
	return html.WhatIf(o.record.Printer(), r), nil
}

// Failure is the outcome of a file that could not be opened.
func Failure(file string, err error) *Outcome {
	r := &result.Record{File: file}
	r.Fail(err)
	return newOutcome(r)
}

// Exercise sums up outcomes in memory, as [Batch.Collect] does files. Its zero value is ready to use.
type Exercise struct{ summary collection.Collection }

// Add takes the next outcome, under the name in its File.
func (x *Exercise) Add(o *Outcome) {
	r := *o.record
	// A register has already found its own duplicates, which are now found among all.
	r.File, r.Findings = o.File, slices.DeleteFunc(slices.Clone(r.Findings), collection.IsClash)
	x.summary.Version = Version
	x.summary.Add(&r, &input.Assumptions{})
}

// Write writes the collected workbook.
func (x *Exercise) Write(w io.Writer) error { return overview.Write(&x.summary, w, "") }

// HTML is its conclusion, as a fragment of a page.
func (x *Exercise) HTML() string { return html.Summary(&x.summary) }
