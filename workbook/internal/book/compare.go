package book

import (
	"context"
	"errors"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/scale"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

var errCurrencies = fault.New(currenciesDiffer)

// Compare explains the change between two records. If either has no result, or they are in different
// currencies, it has findings alone. The error is the context's.
func Compare(ctx context.Context, before, after *result.Record) (c *result.Comparison, err error) {
	c = &result.Comparison{Before: before, After: after}
	if before.Result == nil || after.Result == nil {
		return c, ctx.Err()
	}
	was, now := &before.Return.Case, &after.Return.Case
	c.Findings = append(pairFindings(&was.Scheme, &now.Scheme), sizeFindings(before, after)...)
	c.Comparison, err = whatif.Compare(ctx, was, now, valuation.Options{})
	if errors.Is(err, whatif.ErrCurrencies) {
		c.Findings = append(c.Findings, finding.Failure(errCurrencies,
			after.Return.Where(valuation.InCurrency.Place())))
		return c, nil
	}
	return c, err
}

func pairFindings(before, after *valuation.Scheme) (all []finding.Located) {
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
func sizeFindings(before, after *result.Record) []finding.Located {
	was := scale.Convert(before.Result.Position.TechnicalProvisions, before.Return.Case.Scheme.Units,
		after.Return.Case.Scheme.Units)
	now := after.Result.Position.TechnicalProvisions
	if apart := max(was/now, now/was); apart >= 100 {
		return []finding.Located{finding.New(pairSizesApart, after.Return.Where(valuation.InUnits.Place()),
			say.Fixed("times", apart, 0))}
	}
	return nil
}
