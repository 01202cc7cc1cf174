package workbook

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/collect"
	"sponsorbook/workbook/internal/graft"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/record"
	"sponsorbook/workbook/internal/report"
	"sponsorbook/workbook/internal/xlsx"
)

// job is one file on its way from inputs to results.
type job struct {
	record.Record
	// position is in the batch's files.
	position int
	original *batch.Original
	book     *xlsx.Book
	// done is the part of the file already reported as progress.
	done float64
}

// process reads and values a file, and then does the work. It returns nil if it
// was interrupted before anything was written.
func (p *processor) process(ctx context.Context, k int, work func(context.Context, *job) error) (r *record.Record) {
	j := &job{Record: record.Record{File: p.files[k].Path}, position: k}
	defer func() {
		if cause := recover(); cause != nil {
			j.Fail(fmt.Sprintf("sponsorbook met a fault of its own (%v), and left the file as it was. Please report it.", cause))
			r = &j.Record
		}
		if j.Status() == record.Error {
			j.Result = nil
		}
		j.book, j.original = nil, nil // the record may wait its turn for a while
		p.progress.advance(1 - j.done)
	}()
	err := p.files[k].Err
	if err == nil {
		j.book, j.original, err = open(j.File)
	}
	if err == nil && collect.IsCollection(j.book) {
		err = batch.Failure("This is a workbook that collect wrote, not a return. Move it out of the folder of returns.")
	}
	if err == nil {
		err = j.value(ctx, &p.assumptions, valuation.Options{Workers: p.Jobs, Progress: func(done, total int) {
			part := float64(done) / float64(total)
			p.progress.advance(part - j.done)
			j.done = part
		}})
	}
	if err == nil && j.Result != nil {
		err = work(ctx, j)
	}
	if err != nil && errors.Is(err, ctx.Err()) {
		return nil
	} else if err != nil {
		j.Fail(err.Error())
	}
	return &j.Record
}

// value leaves the result nil if the inputs have errors.
func (j *job) value(ctx context.Context, a *input.Assumptions, options valuation.Options) (err error) {
	j.Return = input.Read(j.book, a)
	if j.Findings = slices.Clip(j.Return.Findings); input.Failed(j.Findings) {
		return nil
	}
	j.Result, err = valuation.Value(ctx, &j.Return.Case, options)
	if err != nil {
		return err
	}
	for _, f := range j.Result.Findings {
		j.Findings = append(j.Findings, j.Return.Locate(f))
	}
	return nil
}

func (j *job) subject(host *graft.Host) report.Subject {
	return report.Subject{Host: host, Return: j.Return, Result: j.Result, Findings: j.Findings, Version: Version}
}

// check adds a warning if results stored in the workbook are not ours.
func (p *processor) check(ctx context.Context, j *job) error {
	host, err := report.Survey(j.book)
	if err != nil || !host.Completed() {
		return err
	}
	stored, valued := report.NewStored(host), j
	fresh, err := report.Build(j.subject(host))
	if err != nil {
		return err
	}
	defer fresh.Release()
	// A return completed on its own inputs is not stale just because the batch has other assumptions.
	if !stored.SameRun(fresh) && !p.assumptions.Empty() && len(stored.Flags(fresh)) == 0 {
		plain := &job{book: j.book}
		if err := plain.value(ctx, &input.Assumptions{}, valuation.Options{Workers: p.Jobs}); err != nil {
			return err
		}
		if plain.Result != nil {
			if fresh, err = report.Build(plain.subject(host)); err != nil {
				return err
			}
			defer fresh.Release()
			valued = plain
		}
	}
	if finding, differs := stored.Difference(fresh, valued.Result.Position.TechnicalProvisions); differs {
		j.Findings, j.Stored = append(j.Findings, finding), &finding
	}
	return nil
}
