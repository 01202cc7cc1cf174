package workbook

import (
	"context"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/result"
)

// job is one file on its way from inputs to results.
type job struct {
	result.Record
	// position is in the batch's files.
	position int
	original *batch.Original
	book     *book.Book
	// done is the part of the file already reported as progress.
	done float64
}

// task is what a command does with each file.
type task struct {
	// finish, if set, follows the valuation of a return.
	finish func(context.Context, *job) error
	// writes is true if it follows that of a register too.
	writes bool
	// everyFigure is true if what it writes has a register's grids and closed forms.
	everyFigure bool
	// keep, if set, sees each record first, in order.
	keep func(*result.Record)
}

// process reads a file, and values and finishes a return. A register is left open,
// for its rows to be valued in their turn. It gives nil if it was interrupted before anything was written.
func (p *processor) process(ctx context.Context, k int, t *task) *job {
	j := &job{Record: result.Record{File: p.files[k].Path, Language: p.Language}, position: k}
	finished := book.Attempt(ctx, &j.Record, func() (err error) {
		if err = p.files[k].Err; err == nil {
			j.original, j.book, err = readBook(j.File, &p.assumptions, t.writes)
		}
		if err != nil || j.book.IsRegister() {
			return err
		}
		if err = book.ValueInputs(ctx, &j.Record, j.book.Inputs(0), p.options(j)); err != nil || j.Result == nil {
			return err
		}
		return t.finish(ctx, j)
	})
	if j.book == nil || !j.book.IsRegister() {
		j.book, j.original = nil, nil // the record may wait its turn for a while
		p.progress.advance(1 - j.done)
	}
	if !finished {
		return nil
	}
	return j
}

// readBook keeps the original's bytes only if it is to be replaced, so that a large CSV need not stay in memory.
func readBook(path string, a *input.Assumptions, writes bool) (*batch.Original, *book.Book, error) {
	original, err := batch.Read(path, xlsx.MaxFileSize)
	if err != nil {
		return nil, nil, err
	}
	data := original.Data
	if !writes {
		original.Data = nil
	}
	opened, err := book.OpenNamed(path, data, a)
	return original, opened, err
}

func (p *processor) options(j *job) valuation.Options {
	return valuation.Options{Workers: p.Jobs, MainFigures: p.MainFigures, Progress: func(done, total int) {
		part := float64(done) / float64(total)
		p.progress.advance(part - j.done)
		j.done = part
	}}
}

// rows values a register's funds. The last is held back, to say what became of the file.
func (p *processor) rows(ctx context.Context, j *job, t *task, emit func(*result.Record)) {
	p.totals.Found += j.book.Len() - 1
	p.totals.Registers++
	writes := t.writes && j.book.File != nil
	if writes {
		j.book.StartSummary(p.assumptions.Described)
	}
	var last *result.Record
	valued := false
	options := p.options(j)
	options.WithoutGrid = p.MainFigures && !t.everyFigure
	j.book.ValueAll(ctx, options, func(r *result.Record) {
		r.File, valued = j.File, valued || r.Result != nil
		if writes {
			j.book.Keep(r)
		}
		if last != nil {
			emit(last)
		}
		last = r
	})
	switch {
	case last == nil:
		return
	case ctx.Err() != nil || !t.writes || !valued:
	case !writes:
		last.Findings = append(last.Findings, finding.New(csvNotCompleted, finding.Location{}))
	case book.Attempt(ctx, &j.Record, func() error { return t.finish(ctx, j) }) && j.Err == nil:
		last.Findings, last.Output, last.Written = append(last.Findings, j.Findings...), j.Output, j.Written
	}
	emit(last)
	if j.Err != nil {
		p.totals.Found++
		emit(&j.Record)
	}
}

func (p *processor) check(ctx context.Context, j *job) error {
	return j.book.CheckStored(ctx, &j.Record, valuation.Options{Workers: p.Jobs})
}
