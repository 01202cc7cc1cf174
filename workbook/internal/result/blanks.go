package result

import (
	"cmp"
	"math"
	"slices"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
)

// candidate is an input that a fund may have left blank, and another value that it might well have.
type candidate struct {
	input *valuation.Input
	other valuation.Entry
	// move is how far that value would move what members get.
	move float64
}

func (f Fund) candidates() []candidate {
	pool := &f.Result.Simplified.Pool.Accounts
	return []candidate{
		{input: valuation.InSupportType, other: valuation.Entry{Text: string(valuation.NoSupport)}},
		{input: valuation.InCoverage, other: valuation.Entry{Number: 0.9}},
		{input: valuation.InTotalAssets,
			other: valuation.Entry{Number: 2.5 * max(math.Abs(pool.NetAssets), pool.Intangibles)}},
		{input: valuation.InRiskyAssetShare, other: valuation.Entry{Number: 0.2}},
		{input: valuation.InHedgeRatio, other: valuation.Entry{Number: 0.9}},
	}
}

// BlanksThatMatter lists the blank inputs that could most move what members would get, the weightiest first.
func (r *Record) BlanksThatMatter() (blanks []*valuation.Input) {
	const material = 0.01
	fund := r.Fund()
	if !fund.WindUpKnown() {
		blanks = append(blanks, valuation.InWindUpCost)
	}
	if fund.Result.Members.InsolvencyAfterStress == nil { // no bad year could be tried
		blanks = append(blanks, valuation.InDuration)
	}
	today, afterStress := protectedShares(fund.Case, fund.Result)
	var weighed []candidate
	for _, b := range fund.candidates() {
		if !r.isBlank(b.input) {
			continue
		}
		// Setting an input replaces its field, so a shallow copy leaves the case as it was.
		changed := *fund.Case
		b.input.Set(changed.Holder(), b.other)
		otherToday, otherAfterStress := protectedShares(&changed, fund.Result)
		b.move = math.Abs(otherToday-today) + math.Abs(otherAfterStress-afterStress)
		if b.move >= material {
			weighed = append(weighed, b)
		}
	}
	slices.SortStableFunc(weighed, func(a, b candidate) int { return cmp.Compare(b.move, a.move) })
	for _, b := range weighed {
		blanks = append(blanks, b.input)
	}
	return blanks
}

// isBlank is true also of a typed input that a flag has emptied.
func (r *Record) isBlank(in *valuation.Input) bool {
	holder := r.Return.Case.Holder()
	_, given := in.Get(holder)
	return (!given || !r.Return.Typed(in)) && !schema.DiffersFromDefault(in, holder)
}

// protectedShares are what members would get if the employer failed, today and after a bad year. The trial keeps
// the liabilities as they were valued, so it takes microseconds.
func protectedShares(c *valuation.Case, valued *valuation.Result) (today, afterStress float64) {
	today, afterStress = c.Trial(valued).Insolvency(0)
	return max(today, c.Protection.Coverage), max(afterStress, c.Protection.Coverage)
}
