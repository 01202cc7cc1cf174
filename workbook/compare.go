package workbook

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/brief"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/record"
	"sponsorbook/workbook/internal/report"
)

// Comparison is what changed between two workbooks.
type Comparison struct {
	Before, After *Outcome
	// Findings concern the pair.
	Findings []Finding
	// Change is nil if either workbook failed, or they cannot be compared.
	Change *whatif.Comparison

	record *record.Comparison
}

var errCurrencies = fault.New(currenciesDiffer)

// Compare values two workbooks and explains the change, altering neither. If out is
// not empty, it writes a workbook there. The error is a [UsageError], a failure to
// write, or the context's.
func Compare(ctx context.Context, before, after, out string, force bool) (*Comparison, error) {
	if out != "" && !strings.EqualFold(filepath.Ext(out), ".xlsx") {
		return nil, UsageError("--out " + out + ": give a file that ends in .xlsx")
	}
	earlier, err := replaceable(out, force, "comparison", func(book *xlsx.Book) bool {
		return graft.AllOurs(book, report.ComparisonTitles)
	})
	if err != nil {
		return nil, err
	}
	c := &record.Comparison{Before: valueFile(ctx, before), After: valueFile(ctx, after)}
	if c.Before.Result != nil && c.After.Result != nil {
		c.Findings = append(pairFindings(&c.Before.Return.Case.Scheme, &c.After.Return.Case.Scheme),
			sizeFindings(c.Before, c.After)...)
		c.Comparison, err = whatif.Compare(ctx, &c.Before.Return.Case, &c.After.Return.Case, valuation.Options{})
	}
	if c.Comparison != nil {
		c.Earlier, err = restated(ctx, &c.Before.Return.Case, c.After.Return.Case.Scheme.Units)
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, whatif.ErrCurrencies):
		c.Findings, err = append(c.Findings,
			finding.Failure(errCurrencies, c.After.Return.Where(valuation.InCurrency.Place()))), nil
	case err == nil && c.Comparison != nil && out != "":
		err = save(out, earlier, func(w io.Writer) error { return graft.Fresh(w, report.Comparison(c)) })
	}
	return newComparison(c), err
}

func newComparison(c *record.Comparison) *Comparison {
	return &Comparison{newOutcome(c.Before), newOutcome(c.After), findingsOf(c.After.Printer(), c.Findings),
		c.Comparison, c}
}

// In is the same comparison, told in a language such as "de". With none, it is the later workbook's.
func (c *Comparison) In(language string) *Comparison {
	told := *c.record
	told.Before, told.After = new(*told.Before), new(*told.After)
	told.Before.Language, told.After.Language = language, language
	return newComparison(&told)
}

// restated values a case in other units, with no simulation unless that is its headline.
func restated(ctx context.Context, c *valuation.Case, units valuation.Units) (*valuation.Result, error) {
	c = c.Clone()
	c.Rescale(scale.Convert(1, c.Scheme.Units, units))
	c.Scheme.Units, c.Simulation.Run = units, false
	return valuation.Value(ctx, c, valuation.Options{})
}

var errRegister = fault.New(isARegister)

func valueFile(ctx context.Context, path string) *record.Record {
	r := &record.Record{File: path}
	attempt(ctx, r, func() error {
		_, book, err := readBook(path, &input.Assumptions{})
		if err != nil {
			return err
		} else if book.IsRegister() {
			return errRegister
		}
		return value(ctx, r, book.read, valuation.Options{})
	})
	return r
}

func pairFindings(before, after *valuation.Scheme) (all []finding.Finding) {
	if !strings.EqualFold(before.Identifier, after.Identifier) {
		all = append(all, finding.New(otherIdentifier, finding.Location{}, say.Quoted("before", before.Identifier),
			say.Quoted("after", after.Identifier)))
	}
	if before.ValuationDate.After(after.ValuationDate) {
		all = append(all, finding.New(laterFirst, finding.Location{}))
	}
	return all
}

// sizeFindings catches amounts retyped in other units, with Units left as it was. A fund may double, but
// it does not grow a hundredfold.
func sizeFindings(before, after *record.Record) []finding.Finding {
	was := scale.Convert(before.Result.Position.TechnicalProvisions, before.Return.Case.Scheme.Units,
		after.Return.Case.Scheme.Units)
	now := after.Result.Position.TechnicalProvisions
	if apart := max(was/now, now/was); apart >= 100 {
		return []finding.Finding{finding.New(pairSizesApart, after.Return.Where(valuation.InUnits.Place()),
			say.Fixed("times", apart, 0))}
	}
	return nil
}

// JSON is the comparison as one object on one line.
func (c *Comparison) JSON() ([]byte, error) { return c.record.JSON() }

// Summary gives the change and its steps, in lines for a person to read.
func (c *Comparison) Summary() []string {
	if c.Change == nil {
		return nil
	}
	p := c.record.After.Printer()
	rows := brief.StepTable(p, c.record, layout.AmountFormat(c.After.Result.Position.TechnicalProvisions).Decimals())
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for k, cell := range row {
			widths[k] = max(widths[k], utf8.RuneCountInString(cell))
		}
	}
	lines := []string{brief.Changed(p, c.record), ""}
	for _, row := range rows {
		line := fmt.Sprintf("%-*s", widths[0], row[0])
		for k := 1; k < len(row); k++ {
			line += fmt.Sprintf("  %*s", widths[k], row[k])
		}
		lines = append(lines, line)
	}
	return append(lines, "", p.Words(brief.OrderMatters))
}
