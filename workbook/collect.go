package workbook

import (
	"cmp"
	"context"
	"errors"
	"io"
	"path/filepath"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/export"
	"sponsorbook/workbook/internal/overview"
	"sponsorbook/workbook/internal/result"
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
	earlier, err := earlierCollection(to)
	if err != nil {
		return Totals{}, err
	}
	inOneLanguage := *b
	inOneLanguage.Language = cmp.Or(b.Language, say.English.Language()) // whatever each return's own
	p, err := inOneLanguage.prepare(to.Path)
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

// earlierCollection is the file to replace, or nil. A CSV of ours is known by its start, and may be very large.
func earlierCollection(to Collection) (*batch.Original, error) {
	if start, err := batch.ReadStart(to.Path, 64); err == nil && export.IsCSV(start.Data) {
		return start, nil
	}
	return replaceable(to.Path, to.Force, "collection", overview.IsCollection)
}

func (p *processor) collectCSV(ctx context.Context, w io.Writer, to Collection) error {
	return batch.Spool(to.Path, func(spool io.ReadWriteSeeker) error {
		out := collection.NewCSV(spool, to.Semicolons, p.assumptions.Scenarios)
		_, err := p.each(ctx, &task{finish: p.check, everyFigure: true, keep: func(r *result.Record) {
			out.Add(r, &p.assumptions)
		}})
		if err = errors.Join(err, out.Close()); err == nil {
			_, err = spool.Seek(0, io.SeekStart)
		}
		if err != nil {
			return err
		}
		_, p.totals.Warned = out.Warned()
		return out.Finish(w, spool)
	})
}

func (p *processor) collectWorkbook(ctx context.Context, w io.Writer, to Collection) error {
	all := &collection.Collection{Version: Version, Assumptions: p.assumptions.Described}
	if _, err := p.each(ctx, &task{finish: p.check, keep: func(r *result.Record) {
		all.Add(r, &p.assumptions)
	}}); err != nil {
		return err
	}
	_, p.totals.Warned = all.Warned() // a copy is known for one only once its original is met
	return overview.Write(all, w, filepath.Dir(to.Path))
}

func (p *processor) describeAssumptions() (all []string) {
	if p.Curve != "" {
		all = append(all, "the curve in "+filepath.Base(p.Curve))
	}
	if p.Parameters != "" {
		all = append(all, "the tables in "+filepath.Base(p.Parameters))
	}
	if p.Scenarios != "" {
		all = append(all, "the scenarios in "+filepath.Base(p.Scenarios))
	}
	if p.Simulate {
		all = append(all, "the simulation")
	}
	return append(all, p.Settings...)
}
