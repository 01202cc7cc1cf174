// Package workbook values Excel workbooks: it finds them, reads their inputs, and
// writes results and audit sheets back without touching anything else in them.
package workbook

import (
	"context"
	"runtime"

	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// Version is this release's, as written into every completed workbook.
const Version = book.Version

// Batch is a set of workbooks, and the assumptions for all of them.
type Batch struct {
	// Paths are files, folders and patterns.
	Paths []string
	// Curve, Parameters and Scenarios name workbooks. Settings are "Label=value".
	Curve, Parameters, Scenarios string
	Settings                     []string
	Simulate                     bool
	// MainFigures values a register's scenarios as [valuation.Options] describes it, and its rows without any grid
	// that is not written. No file changes for it.
	MainFigures bool
	// Language, such as "de", beats each workbook's own.
	Language string
	// Jobs is the number of files worked on at once; 0 suits the machine.
	Jobs int
	// Each, if set, gets every file's outcome in the order of the paths.
	Each func(*Outcome)
	// Progress, if set, is told how many files are done, counting parts of a
	// simulation. It may be called from several goroutines at once.
	Progress func(done float64, total int)
}

// Totals count a batch's outcomes.
type Totals struct {
	// Valued includes those that are Warned. Each row of a register counts as one.
	Found, Valued, Warned, Failed int
	// Empty lists the folders and patterns that held no workbook.
	Empty []string
	// Registers counts the files that were registers.
	Registers int
}

// UsageError means that nothing was done because an option cannot be used.
type UsageError string

func (e UsageError) Error() string { return string(e) }

// Check values each workbook, and writes nothing. A file that fails is an
// outcome; the error is a [UsageError] or the context's.
func (b *Batch) Check(ctx context.Context) (Totals, error) {
	p, err := b.prepare()
	if err != nil {
		return Totals{}, err
	}
	return p.each(ctx, &task{finish: p.check})
}

// Run values each workbook and writes the results into it, or into a copy under
// the folder out, if that is not empty. Its errors are those of Check.
func (b *Batch) Run(ctx context.Context, out string) (Totals, error) {
	if err := checkFolder(out); err != nil {
		return Totals{}, err
	}
	p, err := b.prepare(out)
	if err != nil {
		return Totals{}, err
	}
	targets := make([]string, len(p.files))
	if out != "" {
		p.copies = batch.PlanCopies(p.files, out)
	}
	for k := range targets {
		targets[k] = p.files[k].Path
		if out != "" {
			targets[k] = p.copies[k].Path
		}
	}
	batch.ClearStrays(targets)
	return p.each(ctx, &task{finish: p.complete, writes: true})
}

// processor is a batch whose files are found and whose assumptions are read.
type processor struct {
	*Batch
	assumptions input.Assumptions
	files       []batch.File
	// copies is parallel to files, or nil when writing in place.
	copies   []batch.Copy
	totals   Totals
	progress progress
	units    book.UnitsReview
}

func (b *Batch) prepare(excluded ...string) (*processor, error) {
	p := &processor{Batch: b}
	if err := p.readAssumptions(); err != nil {
		return nil, err
	}
	p.files, p.totals.Empty = batch.Find(b.Paths, append(excluded, b.Curve, b.Parameters, b.Scenarios),
		input.IsRegisterCSV)
	p.totals.Found = len(p.files)
	p.progress.report, p.progress.total = b.Progress, len(p.files)
	return p, nil
}

// each works on every file.
func (p *processor) each(ctx context.Context, t *task) (Totals, error) {
	jobs := p.Jobs
	if jobs <= 0 {
		jobs = runtime.GOMAXPROCS(0) + 1 // one may be waiting for the disk
	}
	emit := func(r *result.Record) {
		p.units.Review(r, &p.assumptions)
		if t.keep != nil {
			t.keep(r)
		}
		p.totals.count(r)
		if p.Each != nil {
			p.Each(newOutcome(r))
		}
	}
	p.progress.advance(0)
	batch.Ordered(ctx, len(p.files), jobs, func(k int) *job { return p.process(ctx, k, t) }, func(j *job) {
		switch {
		case j == nil:
		case j.book != nil:
			p.rows(ctx, j, t, emit)
		default:
			emit(&j.Record)
		}
	})
	return p.totals, ctx.Err()
}

func (t *Totals) count(r *result.Record) {
	switch r.Status() {
	case result.Error:
		t.Failed++
	case result.Warning:
		t.Warned++
		t.Valued++
	default:
		t.Valued++
	}
}
