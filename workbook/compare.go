package workbook

import (
	"context"
	"io"
	"path/filepath"
	"strings"

	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/export"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/report"
	"sponsorbook/workbook/internal/result"
)

// Comparison is what changed between two workbooks.
type Comparison struct {
	Before, After *Outcome
	// Findings concern the pair.
	Findings []Finding
	// Change is nil if either workbook failed, or they cannot be compared.
	Change *whatif.Comparison

	record *result.Comparison
}

// Compare values two workbooks and explains the change, altering neither. If out is
// not empty, it writes a workbook there. The error is a [UsageError], a failure to
// write, or the context's.
func Compare(ctx context.Context, before, after, out string, force bool) (*Comparison, error) {
	if out != "" && !strings.EqualFold(filepath.Ext(out), ".xlsx") {
		return nil, UsageError("--out " + out + ": give a file that ends in .xlsx")
	}
	earlier, err := replaceable(out, force, "comparison", func(old *xlsx.Book) bool {
		return graft.AllOurs(old, report.ComparisonTitles)
	})
	if err != nil {
		return nil, err
	}
	c, err := book.Compare(ctx, valueFile(ctx, before), valueFile(ctx, after))
	if ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err == nil && c.Comparison != nil && out != "" {
		err = save(out, earlier, func(w io.Writer) error { return graft.Fresh(w, report.Comparison(c)) })
	}
	return newComparison(c), err
}

func newComparison(c *result.Comparison) *Comparison {
	return &Comparison{newOutcome(c.Before), newOutcome(c.After), findingsOf(c.After.Printer(), c.Findings),
		c.Comparison, c}
}

// In is the same comparison, told in a language such as "de". With none, it is the later workbook's.
func (c *Comparison) In(language string) *Comparison {
	told := *c.record
	told.Before, told.After = new(*told.Before), new(*told.After)
	told.After.Language = language
	told.Before.Language = newOutcome(told.After).Language()
	return newComparison(&told)
}

var errRegister = fault.New(isARegister)

func valueFile(ctx context.Context, path string) *result.Record {
	r := &result.Record{File: path}
	book.Attempt(ctx, r, func() error {
		_, opened, err := readBook(path, &input.Assumptions{}, false)
		if err != nil {
			return err
		} else if opened.IsRegister() {
			return errRegister
		}
		return book.ValueInputs(ctx, r, opened.Inputs(0), valuation.Options{})
	})
	return r
}

// JSON is the comparison as one object on one line.
func (c *Comparison) JSON() ([]byte, error) { return export.ComparisonJSON(c.record) }

// Summary gives the change and its steps, in lines for a person to read.
func (c *Comparison) Summary() []string {
	if c.Change == nil {
		return nil
	}
	p := c.record.After.Printer()
	rows := brief.StepTable(p, c.record, layout.AmountFormat(c.After.Result.Position.TechnicalProvisions).Decimals())
	lines := []string{brief.Changed(p, c.record), ""}
	for _, a := range brief.Watched(p, c.record) {
		lines = append(lines, a.Question+" "+a.Text, "")
	}
	lines = append(lines, brief.Aligned(rows)...)
	return append(lines, "", p.Words(brief.OrderMatters))
}
