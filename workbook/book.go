package workbook

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/collect"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/record"
	"sponsorbook/workbook/internal/report"
)

// Book is one workbook in memory. It touches no file, and never changes the bytes that it is given.
type Book struct {
	file        *xlsx.Book
	assumptions *input.Assumptions
	// read is the inputs, and valued what became of them.
	read   *input.Return
	valued *record.Record
}

// Open reads a workbook. The settings are "Label=value" texts, which override its
// inputs. Mistakes in the inputs are findings, not errors.
func Open(data []byte, settings ...string) (*Book, error) {
	parsed, err := input.ParseSettings(settings)
	if err != nil {
		return nil, UsageError(err.Error())
	}
	return openBook(data, &input.Assumptions{Settings: parsed})
}

var errCollection = fault.New("not-a-return", "This is a workbook that collect wrote, not a return. Move it out of "+
	"the folder of returns.")

func openBook(data []byte, a *input.Assumptions) (*Book, error) {
	file, err := xlsx.Open(data)
	if err != nil {
		return nil, err
	}
	if collect.IsCollection(file) {
		return nil, errCollection
	}
	return &Book{file: file, assumptions: a, read: input.Read(file, a)}, nil
}

// Len is the number of cases in the book.
func (b *Book) Len() int { return 1 }

// Case gives a copy of a case, counted from 0, and the findings on reading it. The
// case is nil if one of them is an error.
func (b *Book) Case(k int) (*valuation.Case, []Finding) {
	read := b.inputs(k)
	if input.Failed(read.Findings) {
		return nil, findingsOf(read.Findings)
	}
	return read.Case.Clone(), findingsOf(read.Findings)
}

func (b *Book) inputs(int) *input.Return { return b.read }

// Value values each case, and gives its outcome to each, in order. A case that
// cannot be valued is an outcome; the error is the context's.
func (b *Book) Value(ctx context.Context, options valuation.Options, each func(*Outcome)) error {
	r := &record.Record{}
	if err := value(ctx, r, b.read, options); ctx.Err() != nil {
		return ctx.Err()
	} else if err != nil {
		r.Fail(err)
	}
	b.valued = r
	if each != nil {
		each(newOutcome(r))
	}
	return nil
}

// value leaves the record's result nil if the inputs have errors.
func value(ctx context.Context, r *record.Record, read *input.Return, options valuation.Options) (err error) {
	r.Return, r.Findings = read, slices.Clip(read.Findings)
	if input.Failed(r.Findings) {
		return nil
	}
	options.Typed = read.Typed
	r.Result, err = valuation.Value(ctx, &read.Case, options)
	if refusal, refused := errors.AsType[valuation.Refusal](err); refused {
		return fault.New(refusal[0].Code, err.Error()).From(err)
	} else if err != nil {
		return err
	}
	for _, f := range r.Result.Findings {
		r.Findings = append(r.Findings, read.Locate(f))
	}
	options.Progress = nil
	for k := range read.Scenarios {
		s := &read.Scenarios[k]
		o, err := whatif.Run(ctx, &read.Case, r.Result, s.Scenario, options)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		r.Scenarios = append(r.Scenarios, o)
		for _, f := range o.Findings {
			r.Findings = append(r.Findings, s.Locate(f))
		}
	}
	return nil
}

// ErrNotValued is the error of writing a book that has not been valued, or could not be.
var ErrNotValued = errors.New("the workbook has not been valued")

// Write writes the workbook with the results of [Book.Value] in it.
func (b *Book) Write(w io.Writer) error {
	if b.valued == nil || b.valued.Result == nil {
		return ErrNotValued
	}
	_, completed, err := b.complete(new(*b.valued))
	if err != nil {
		return err
	}
	defer completed.Release()
	return completed.Write(w)
}

// complete adds any findings about our sheets to the record.
func (b *Book) complete(r *record.Record) (*graft.Host, *graft.Package, error) {
	host, err := report.Survey(b.file)
	if err != nil {
		return nil, nil, err
	}
	sheets, err := buildReport(host, r)
	if err != nil {
		return nil, nil, err
	}
	defer sheets.Release()
	r.Findings = sheets.Findings
	completed, err := host.Apply(sheets.Sheets, sheets.Names)
	return host, completed, err
}

func buildReport(host *graft.Host, r *record.Record) (*report.Report, error) {
	return report.Build(report.Subject{Host: host, Return: r.Return, Result: r.Result, Scenarios: r.Scenarios,
		Brief:    brief.New(r),
		Findings: r.Findings, Version: Version})
}
