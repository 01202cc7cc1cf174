package book

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"time"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// Value values each case, and gives its record to each, in order. A case that
// cannot be valued is a record; the error is the context's.
func (b *Book) Value(ctx context.Context, options valuation.Options, each func(*result.Record)) error {
	b.StartSummary(b.assumptions.Described)
	b.ValueAll(ctx, options, func(r *result.Record) {
		if b.IsSigned() {
			r.Findings = append(r.Findings, finding.New(SignatureBroken, finding.Location{}))
		}
		b.Keep(r)
		each(r)
	})
	if ctx.Err() != nil {
		b.valued, b.summary = nil, nil
	}
	return ctx.Err()
}

// StartSummary readies a register to keep what [Book.Write] needs.
func (b *Book) StartSummary(assumptions []string) {
	if b.register != nil {
		b.summary = &collection.Collection{Version: Version, Assumptions: assumptions}
		if b.File != nil {
			b.summary.Register = b.register.Sheet()
		}
	}
}

// Keep holds what [Book.Write] needs of a record.
func (b *Book) Keep(r *result.Record) {
	if b.register != nil {
		b.summary.Add(r, b.assumptions)
	} else {
		b.valued = r
	}
}

// ValueAll works on several rows at once. A register's progress is in rows, and a return's in paths.
func (b *Book) ValueAll(ctx context.Context, options valuation.Options, emit func(*result.Record)) {
	progress, done := options.Progress, 0
	if b.register != nil {
		options.Progress = nil
	}
	batch.Ordered(ctx, b.Len(), cmp.Or(max(0, options.Workers), runtime.GOMAXPROCS(0)), func(k int) *result.Record {
		r := &result.Record{File: b.name, Language: b.assumptions.Language}
		if !Attempt(ctx, r, func() error { return ValueInputs(ctx, r, b.Inputs(k), options) }) {
			return nil
		}
		return r
	}, func(r *result.Record) {
		if r != nil {
			emit(r)
		}
		done++
		if b.register != nil && progress != nil {
			progress(done, b.Len())
		}
	})
}

// Attempt turns an error or a panic into the record's failure. It is false if the context ended the work.
func Attempt(ctx context.Context, r *result.Record, work func() error) (finished bool) {
	defer func() {
		if cause := recover(); cause != nil {
			r.Fail(fault.New(ownFault, say.Text("cause", fmt.Sprint(cause))))
			finished = true
		}
		if r.Status() == result.Error {
			r.Result, r.Scenarios = nil, nil
		}
	}()
	err := work()
	if err != nil && errors.Is(err, ctx.Err()) {
		return false
	} else if err != nil {
		r.Fail(err)
	}
	return true
}

// ValueInputs leaves the record's result nil if the inputs have errors.
func ValueInputs(ctx context.Context, r *result.Record, read *input.Return, options valuation.Options) (err error) {
	r.Return, r.Findings = read, slices.Clip(read.Findings)
	if finding.Failed(r.Findings) {
		return nil
	}
	mainFigures := options.MainFigures && read.Row > 0 // of the scenarios alone
	options.Typed, options.MainFigures = read.Typed, false
	r.Result, err = valuation.Value(ctx, &read.Case, options)
	if refusal, refused := errors.AsType[valuation.Refusal](err); refused {
		return &fault.Error{Message: meta.Get(refusal[0]), Cause: err}
	} else if err != nil {
		return err
	}
	for _, f := range r.Result.Findings {
		r.Findings = append(r.Findings, read.Locate(f))
	}
	if doubt := DateDoubt(read.Case.Scheme.ValuationDate); !doubt.IsZero() {
		f := finding.Of(doubt, read.Where(valuation.InValuationDate.Place()))
		f.Scope = finding.OfClock
		r.Findings = append(r.Findings, f)
	}
	options.Progress, options.MainFigures = nil, mainFigures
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

// DateDoubt is a warning about a valuation date that is far ahead of the clock's, or else empty.
func DateDoubt(date time.Time) say.Message {
	if date.After(time.Now().AddDate(1, 0, 0)) {
		return dateInFuture.With(say.Date("date", date))
	}
	return say.Message{}
}

// Try values a scenario on a copy of a record's case, with no simulation. The error is the context's.
func Try(ctx context.Context, base *result.Record, s whatif.Scenario) (*result.Record, error) {
	r := &result.Record{Return: &input.Return{Case: *base.Return.Case.Clone()}, Result: base.Result}
	c := &r.Return.Case
	c.Simulation.Run = false
	var err error
	if c.Support.Headline == valuation.SimulationMethod {
		c.Support.Headline = valuation.CashFlowMethod
		if r.Result, err = valuation.Value(ctx, c, valuation.Options{}); err != nil {
			return nil, err
		}
	}
	changed, err := whatif.Run(ctx, c, r.Result, s, valuation.Options{})
	if err != nil {
		return nil, err
	}
	r.Scenarios = []*whatif.Outcome{changed}
	return r, nil
}

// UnitsReview warns when one amount of a batch's means different sums to different funds. It takes them in order.
type UnitsReview struct{ first valuation.Units }

// Review adds the warning to a record.
func (u *UnitsReview) Review(r *result.Record, a *input.Assumptions) {
	if r.Result == nil || !a.LeavesUnitsOpen() {
		return
	}
	units := r.Return.Case.Scheme.Units
	if u.first = cmp.Or(u.first, units); units != u.first {
		r.Findings = append(r.Findings, finding.New(unitsLeftOpen, r.Return.Where(valuation.InUnits.Place()),
			say.Choice("units", units), say.Choice("other", u.first)))
	}
}
