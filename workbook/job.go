package workbook

import (
	"context"
	"errors"
	"fmt"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/record"
)

// job is one file on its way from inputs to results.
type job struct {
	record.Record
	// position is in the batch's files.
	position int
	original *batch.Original
	book     *Book
	// done is the part of the file already reported as progress.
	done float64
}

// process reads and values a file, and then does the work. It returns nil if it
// was interrupted before anything was written.
func (p *processor) process(ctx context.Context, k int, work func(context.Context, *job) error) (r *record.Record) {
	j := &job{Record: record.Record{File: p.files[k].Path}, position: k}
	defer func() {
		if cause := recover(); cause != nil {
			j.Fail(ownFault(fmt.Sprint(cause)))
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
		j.original, err = batch.Read(j.File, xlsx.MaxFileSize)
	}
	if err == nil {
		j.book, err = openBook(j.original.Data, &p.assumptions)
	}
	if err == nil {
		err = value(ctx, &j.Record, j.book.read, valuation.Options{Workers: p.Jobs, Progress: func(done, total int) {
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
		j.Fail(err)
	}
	return &j.Record
}

func (p *processor) check(ctx context.Context, j *job) error {
	return j.book.checkStored(ctx, &j.Record, valuation.Options{Workers: p.Jobs})
}

func ownFault(cause string) error {
	return fault.New("own-fault", fmt.Sprintf("sponsorbook met a fault of its own (%s), and left the file as it "+
		"was. Please report it.", cause))
}
