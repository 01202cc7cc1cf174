package workbook

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/collect"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/record"
)

// Collection is the file that [Batch.Collect] writes.
type Collection struct {
	// Path ends in .xlsx or .csv.
	Path string
	// Semicolons writes the CSV with semicolons and decimal commas.
	Semicolons bool
	// Force replaces a file that is not an earlier collection. A return is never replaced.
	Force bool
}

// Collect values each return afresh, changes none, and writes one file over all
// of them. Nothing is written if none is found or the context ends.
func (b *Batch) Collect(ctx context.Context, to Collection) (Totals, error) {
	extension := strings.ToLower(filepath.Ext(to.Path))
	if extension != ".xlsx" && extension != ".csv" {
		return Totals{}, UsageError("--out " + to.Path + ": give a file that ends in .xlsx or .csv")
	}
	earlier, err := to.earlier()
	if err != nil {
		return Totals{}, err
	}
	p, err := b.prepare(to.Path)
	if err != nil {
		return Totals{}, err
	}
	if len(p.files) == 0 {
		return p.totals, nil
	}
	write := p.collectWorkbook
	if extension == ".csv" {
		write = p.collectCSV
	}
	// The file is opened first, so that a folder that cannot be written to shows before the work is done.
	err = save(to.Path, earlier, func(w io.Writer) error { return write(ctx, w, to) })
	if ctx.Err() != nil {
		err = ctx.Err()
	}
	return p.totals, err
}

// earlier is the file that the collection will replace, or nil.
func (c *Collection) earlier() (*batch.Original, error) {
	if _, err := os.Lstat(c.Path); err != nil {
		return nil, nil
	}
	old, err := batch.Read(c.Path, xlsx.MaxFileSize)
	if err != nil {
		return nil, UsageError("--out " + c.Path + ": " + err.Error())
	}
	book, err := xlsx.Open(old.Data)
	switch {
	case len(old.Data) == 0 || record.IsCSV(old.Data[:min(len(old.Data), 64)]) ||
		(err == nil && collect.IsCollection(book)):
	case err == nil && input.HasInputs(book):
		return nil, UsageError("--out " + c.Path + " holds inputs, and collect changes no return; give another name")
	case !c.Force:
		return nil, UsageError("--out " + c.Path + " exists and is not just an earlier collection; give another " +
			"name, or --force to replace it")
	}
	return old, nil
}

func (p *processor) collectCSV(ctx context.Context, w io.Writer, to Collection) error {
	out, failure := record.NewCSV(w, to.Semicolons)
	if failure != nil {
		return failure
	}
	var duplicates collect.Duplicates
	_, err := p.each(ctx, p.check, func(r *record.Record) {
		earlier := duplicates.Of(r)
		warnOfDuplicate(r, earlier)
		if failure == nil {
			failure = out.Write(r, earlier)
		}
	})
	return errors.Join(err, failure, out.Close())
}

func (p *processor) collectWorkbook(ctx context.Context, w io.Writer, to Collection) error {
	exercise := &collect.Exercise{Version: Version, Assumptions: p.describeAssumptions()}
	if _, err := p.each(ctx, p.check, func(r *record.Record) {
		warnOfDuplicate(r, exercise.Add(r, &p.assumptions))
	}); err != nil {
		return err
	}
	return exercise.Write(w, filepath.Dir(to.Path))
}

func warnOfDuplicate(r *record.Record, earlier string) {
	if earlier != "" {
		r.Findings = append(r.Findings, input.NewFinding(duplicate, r.Return.Where(valuation.InIdentifier.Place()),
			earlier))
	}
}

func (p *processor) describeAssumptions() (all []string) {
	if p.Curve != "" {
		all = append(all, "the curve in "+filepath.Base(p.Curve))
	}
	if p.Parameters != "" {
		all = append(all, "the tables in "+filepath.Base(p.Parameters))
	}
	if p.Simulate {
		all = append(all, "the simulation")
	}
	return append(all, p.Settings...)
}
