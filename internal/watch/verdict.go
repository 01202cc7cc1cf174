package watch

import (
	"cmp"
	"math"

	"sponsorbook/internal/meta"
	"sponsorbook/valuation"
)

// Sign is a trigger, which is about the fund, or a query, which is about its figures.
type Sign uint8

// The triggers, and then the queries, in the order in which they are listed.
const (
	NetAssetsFell Sign = iota
	EarningsFell
	FundingFell
	FailureDoubled
	RatingFell
	SecuredDebtRose
	WeakEmployer
	PlanFallsShort
	NoHeadroom

	SizeJumped
	FundingJumped
	AccountsUnchanged
	InputDropped
	OwnView
	Late
	signCount
)

var codes = [signCount]string{"net-assets-fell", "earnings-fell", "funding-fell", "failure-doubled", "rating-fell",
	"secured-debt-rose", "weak-employer", "plan-falls-short", "no-headroom",
	"size-jumped", "funding-jumped", "accounts-unchanged", "input-dropped", "own-view", "late"}

// String is its code.
func (s Sign) String() string { return codes[s] }

// Signs is a set of them.
type Signs uint16

// Has reports whether a sign is in the set.
func (s Signs) Has(sign Sign) bool { return s&(1<<sign) != 0 }

// Triggers are those of the set.
func (s Signs) Triggers() Signs { return s & (1<<SizeJumped - 1) }

// Queries are those of the set.
func (s Signs) Queries() Signs { return s &^ s.Triggers() }

// List is in order.
func (s Signs) List() (all []Sign) {
	for sign := range signCount {
		if s.Has(sign) {
			all = append(all, sign)
		}
	}
	return all
}

// Codes are the same in every release.
func (s Signs) Codes() (all []string) {
	for _, sign := range s.List() {
		all = append(all, codes[sign])
	}
	return all
}

// Verdict is what is seen in one fund.
type Verdict struct {
	// Previous is nil for a fund with no history.
	Latest, Previous *Snapshot
	// Due is the date that most funds have reached, if this one is late.
	Due Day
	Signs
	// Score is an order, and no probability.
	Score float64

	thresholds *valuation.WatchThresholds
}

// InForce gives the built-in thresholds for the zero ones.
func InForce(t valuation.WatchThresholds) *valuation.WatchThresholds {
	return new(cmp.Or(t, valuation.BuiltInParameters().Watch))
}

// Judge takes nil for a fund with no previous return. Whether it is late depends on the others: see [Verdict.SetLate].
func Judge(latest, previous *Snapshot, t *valuation.WatchThresholds) Verdict {
	const leastUnmet = 0.1
	v := Verdict{Latest: latest, Previous: previous, thresholds: t}
	v.note(WeakEmployer, atLeast(latest.Failure, t.WeakEmployer))
	v.note(PlanFallsShort, meta.IsMaterial(latest.Unfunded, latest.Provisions))
	v.note(NoHeadroom, latest.Headroom < 0)
	v.note(OwnView, latest.Override || latest.OwnBasis)
	if previous != nil {
		v.compareShares()
	}
	if previous != nil && previous.Currency == latest.Currency {
		v.compareAmounts()
	}
	v.Score = latest.Failure * v.Weight() * max(leastUnmet, latest.Unmet)
	return v
}

// Weight is how many times the falls in net assets and earnings raise the score.
func (s Signs) Weight() float64 {
	weight := 1.0
	if s.Has(NetAssetsFell) {
		weight *= 2
	}
	if s.Has(EarningsFell) {
		weight *= 1.5
	}
	return weight
}

// SetLate adds that query, given the date that most funds have reached.
func (v *Verdict) SetLate(due Day) {
	v.Due = due
	v.note(Late, true)
}

func (v *Verdict) note(sign Sign, seen bool) {
	if seen {
		v.Signs |= 1 << sign
	}
}

func (v *Verdict) compareShares() {
	was, now, t := v.Previous, v.Latest, v.thresholds
	v.note(FundingFell, now.Exposed && atLeast(was.Funding()-now.Funding(), t.FundingFall))
	v.note(FailureDoubled, now.Failure > 0 && atLeast(now.Failure/was.Failure, t.FailureMultiple))
	v.note(RatingFell, was.Rating() != valuation.Unrated && now.Rating() > was.Rating())
	v.note(FundingJumped, atLeast(math.Abs(now.Funding()-was.Funding()), t.FundingJump))
	v.note(InputDropped, len(v.dropped()) > 0)
}

func (v *Verdict) compareAmounts() {
	was, now, t := v.Previous, v.Latest, v.thresholds
	fell := func(from, to, share float64) bool { return atLeast((from-to)/math.Abs(from), share) }
	v.note(NetAssetsFell, fell(was.NetAssets, now.NetAssets, t.NetAssetsFall))
	v.note(EarningsFell, fell(was.EBITDA, now.EBITDA, t.EarningsFall))
	v.note(SecuredDebtRose, atLeast((now.SecuredDebt-was.SecuredDebt)/now.TotalAssets, t.SecuredDebtRise))
	v.note(SizeJumped, len(v.jumped()) > 0)
	same := func(a, b float64) bool { return a == b || meta.Round9(a/b) == 1 }
	v.note(AccountsUnchanged, same(was.NetAssets, now.NetAssets) && same(was.EBITDA, now.EBITDA) &&
		float64(now.Day-was.Day) >= t.YearApart)
}

// change is an input with its figure in both returns.
type change struct {
	input    *valuation.Input
	from, to float64
}

// jumped lists the amounts that look as if they were typed in other units.
func (v *Verdict) jumped() (all []change) {
	was, now := v.Previous, v.Latest
	jumps := func(c change) bool {
		return atLeast(c.to/c.from, v.thresholds.SizeMultiple) || atLeast(c.from/c.to, v.thresholds.SizeMultiple)
	}
	for _, c := range []change{{valuation.InFinancialAssets, was.Assets, now.Assets},
		{valuation.InTechnicalProvisions, was.Provisions, now.Provisions}} {
		if jumps(c) {
			all = append(all, c)
		}
	}
	net := change{valuation.InNetAssets, was.NetAssets, now.NetAssets}
	earnings := change{valuation.InEBITDA, was.EBITDA, now.EBITDA}
	if net.from*net.to > 0 && earnings.from*earnings.to > 0 && jumps(net) && jumps(earnings) {
		all = append(all, net, earnings)
	}
	return all
}

// dropped lists the inputs that only the previous return gave. A blank can flatter the rank.
func (v *Verdict) dropped() (all []change) {
	was, now := v.Previous, v.Latest
	if was.Rating() != valuation.Unrated && now.Rating() == valuation.Unrated {
		all = append(all, change{input: valuation.InCreditRating})
	}
	for _, c := range []change{{valuation.InWindUpCost, was.WindUpCost, now.WindUpCost},
		{valuation.InTotalAssets, was.TotalAssets, now.TotalAssets},
		{valuation.InDeficitContributions, was.Contributions, now.Contributions}} {
		if !math.IsNaN(c.from) && math.IsNaN(c.to) {
			all = append(all, c)
		}
	}
	return all
}

// atLeast compares at nine decimals. It is false for NaN, and so for a blank and for 0 over 0.
func atLeast(x, threshold float64) bool { return meta.Round9(x) >= meta.Round9(threshold) }
