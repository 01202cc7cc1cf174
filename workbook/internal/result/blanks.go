package result

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
)

// candidate is an input that a fund may have left blank, and another value that it might well have.
type candidate struct {
	input *valuation.Input
	other valuation.Entry
	// always is true of one that is named whenever there is room, however little that value would move.
	always bool
	// move is how far that value would move the summary's figures.
	move float64
}

func (f Fund) candidates() []candidate {
	pool := &f.Result.Simplified.Pool.Accounts
	total := *cmp.Or(f.Case.Support.TotalAssets, new(2.5*max(math.Abs(pool.NetAssets), pool.Intangibles)))
	all := []candidate{
		{input: valuation.InCreditRating, other: valuation.Entry{Text: valuation.B.String()}, always: true},
		{input: valuation.InLeaseRentals, other: valuation.Entry{Number: math.Abs(pool.PrudentIncome) / 5},
			always: true},
		{input: valuation.InTotalAssets, other: valuation.Entry{Number: total}, always: true},
		{input: valuation.InIntangibleAssets, other: valuation.Entry{Number: total / 5}, always: true},
		{input: valuation.InSupportType, other: valuation.Entry{Text: string(valuation.NoSupport)}},
	}
	if f.Case.Support.TotalAssets != nil {
		all = append(all,
			candidate{input: valuation.InSecuredDebt, other: valuation.Entry{Number: total / 4}, always: true})
	}
	if plan := &f.Result.Plan; f.PlanKnown() && !plan.FromSchedule {
		all = append(all, candidate{input: valuation.InRecoveryPlanYears, other: valuation.Entry{Number: LongestAsk}})
	}
	if f.Result.Covenant != nil {
		all = append(all, candidate{input: valuation.InRiskyAssetShare, other: valuation.Entry{Number: 0.2}},
			candidate{input: valuation.InHedgeRatio, other: valuation.Entry{Number: 0.9}})
	}
	return all
}

// BlanksThatMatter lists the blank inputs that could most move the summary's figures, the weightiest first. They
// are judged before any protection, which would hide the move.
func (r *Record) BlanksThatMatter() (blanks []*valuation.Input) {
	const material = 0.01
	fund := r.Fund()
	floor, rules := &fund.Result.Members.Floor, fund.Rules()
	if r.isBlank(valuation.InCountry) {
		blanks = append(blanks, valuation.InCountry)
	}
	if !fund.WindUpKnown() && !rules.NoBuyOut && r.isBlank(valuation.InWindUpCost) {
		blanks = append(blanks, valuation.InWindUpCost)
	}
	if rules.HalfThenPensioners && floor.Exposed && floor.FundAlone > 0.5 && r.isBlank(valuation.InPensionersShare) {
		blanks = append(blanks, valuation.InPensionersShare)
	}
	base := tried(fund.Case, fund.Result)
	var weighed []candidate
	for _, b := range fund.candidates() {
		if !r.isBlank(b.input) {
			continue
		}
		// Setting an input replaces its field, so a shallow copy leaves the case as it was.
		changed := *fund.Case
		b.input.Set(changed.Holder(), b.other)
		b.move = floats.Distance(tried(&changed, fund.Result), base, 1)
		if b.always || b.move >= material {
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

// tried gives the summary's figures, each as a share. The trial keeps the liabilities as they were valued, so it
// takes microseconds.
func tried(c *valuation.Case, valued *valuation.Result) []float64 {
	trial, provisions := c.Trial(valued), valued.Position.TechnicalProvisions
	today, _ := trial.Insolvency(0)
	return []float64{today, trial.TenYearFailure(), trial.Headroom() / provisions,
		trial.PlanInForce().Unfunded / provisions}
}
