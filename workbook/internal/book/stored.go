package book

import (
	"context"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/report"
	"sponsorbook/workbook/internal/result"
)

// CheckStored adds a warning if results stored in the workbook are not ours.
func (b *Book) CheckStored(ctx context.Context, r *result.Record, options valuation.Options) error {
	host, err := report.Survey(b.File)
	if err != nil || !host.Completed() {
		return err
	}
	stored, valued := report.NewStored(host), r
	fresh, err := buildReport(host, r)
	if err != nil {
		return err
	}
	// A return completed on its own inputs is not stale just because the batch has other assumptions.
	if !stored.SameRun(fresh) && !b.assumptions.Empty() && len(stored.Flags(fresh)) == 0 {
		plain := &result.Record{}
		if err := ValueInputs(ctx, plain, input.Read(b.File, &input.Assumptions{}), options); err != nil {
			return err
		}
		if plain.Result != nil {
			if fresh, err = buildReport(host, plain); err != nil {
				return err
			}
			valued = plain
		}
	}
	r.Stored = stored.Difference(fresh, valued.Result.Position.TechnicalProvisions)
	if r.Stored != nil {
		r.Findings = append(r.Findings, *r.Stored)
	}
	return nil
}
