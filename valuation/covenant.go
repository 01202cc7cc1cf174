package valuation

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"sponsorbook/internal/say"
	"sponsorbook/valuation/internal/solve"
)

// Covenant says whether the employers' cash could repair the deficit and a downside (ours). The UK's code of
// practice names these measures, and leaves their arithmetic to trustees.
type Covenant struct {
	// OwnAssets leave out the contingent ones. The three deficits are against them.
	OwnAssets, LowDependencyLiabilities          float64
	Deficit, LowDependencyDeficit, WindUpDeficit float64
	// Years runs from year 0 to the end of the reliability period.
	Years []CovenantYear
	// WindUpClaim is the part of the wind-up deficit that the employers owe.
	WindUpClaim, LowDependencyFunding float64
	// YearsToRecover and YearsToLowDependency are the fewest in which the employers' cash could meet each deficit.
	// They are nil beyond 100, and take no account of what the employers are bound to.
	YearsToRecover, YearsToLowDependency *int
	// Durations are those of the benefits left after each year, from 0 to YearsToMaturity.
	Durations []float64
	// Bound is the most that they must pay, or nil for no limit.
	Bound *float64
	// MaximumAffordable is the cash left for a downside once the deficit is met.
	MaximumAffordable, UnmetDeficit float64
	// Surplus is that of the own assets over the provisions.
	Surplus float64
	// Downside is the loss over the reliability period that has the chance DownsideChance. It comes
	// from OneYearLoss, the gross SCR once the deficit is met.
	OneYearLoss                        float64
	DownsideChance, Downside, Headroom float64
	// SupportableRiskyShare is today's, or the highest lower one that leaves headroom. It is nil if none does.
	SupportableRiskyShare *float64
	// FurtherSecurity is the least rise in contingent assets that leaves headroom. It is nil if none does.
	FurtherSecurity *float64
	YearsToMaturity int
	// TargetContribution pays off the low dependency deficit over TargetYears.
	TargetYears, TargetContribution float64
}

// CovenantYear is one year of the employers' cash.
type CovenantYear struct {
	FreeCashFlow, DiscountFactor float64
	// SpareCash is the present value of the free cash flow less its other uses, up to this year.
	SpareCash float64
}

const (
	usualDownsideChance = 1.0 / 6
	// longestRecovery is the last year that a recovery is looked for in.
	longestRecovery = 100
)

// freeCashFlows are by year from 1. A blank year repeats the one before.
func (c *Case) freeCashFlows(years int) []float64 {
	flows := make([]float64, years+1)
	latest := orZero(c.Covenant.FreeCashFlow)
	for t := 1; t <= years; t++ {
		if t <= len(c.CashFlows) && c.CashFlows[t-1].FreeCashFlow != nil {
			latest = *c.CashFlows[t-1].FreeCashFlow
		}
		flows[t] = latest
	}
	return flows
}

// covenant is nil unless the case has a reliability period, and so benefits.
func (c *Case) covenant(valued *Result) *Covenant {
	given, p := &c.Covenant, &valued.Position
	if given.ReliabilityPeriod == nil {
		return nil
	}
	n, own := int(*given.ReliabilityPeriod), c.ownAssets(p)
	r := &Covenant{OwnAssets: own, LowDependencyLiabilities: *cmp.Or(given.LowDependency, &p.TechnicalProvisions),
		DownsideChance: *cmp.Or(given.DownsideChance, new(usualDownsideChance)), Bound: c.bound()}
	r.Deficit, r.LowDependencyDeficit = max(0, p.TechnicalProvisions-own), max(0, r.LowDependencyLiabilities-own)
	r.WindUpDeficit = max(0, c.windUpCost(p)-own)
	r.WindUpClaim = r.WindUpDeficit * c.recognisedShare(r.WindUpDeficit, p.FundingRatio,
		valued.Simplified.Pool.Strength)
	r.LowDependencyFunding = own / r.LowDependencyLiabilities

	years := c.spareCash(valued.Plan.DiscountFactors)
	r.Years = slices.Clone(years[:n+1])
	yearsToMeet := func(deficit float64) *int {
		for t := range years {
			if given.LiquidAssets+years[t].SpareCash >= deficit {
				return &t
			}
		}
		return nil
	}
	r.YearsToRecover, r.YearsToLowDependency = yearsToMeet(r.Deficit), yearsToMeet(r.LowDependencyDeficit)

	bound, spare := *cmp.Or(r.Bound, new(math.Inf(1))), years[n].SpareCash
	r.MaximumAffordable = max(0, min(bound-r.Deficit, spare-max(0, r.Deficit-given.LiquidAssets)))
	r.UnmetDeficit = max(0, r.Deficit-min(bound, given.LiquidAssets+max(0, spare)))
	r.Surplus = max(0, own-p.TechnicalProvisions)
	c.testDownside(r, p, &valued.Capital.markets)

	r.Durations = c.durationsToMaturity(p)
	r.YearsToMaturity = len(r.Durations) - 1
	const fewestYears = 3
	r.TargetYears = max(fewestYears, min(float64(r.YearsToMaturity), *cmp.Or(given.Longevity, new(math.Inf(1)))))
	r.TargetContribution = r.LowDependencyDeficit / annuity(r.TargetYears, p.DiscountRate)
	return r
}

// bound counts no support that is at the employers' discretion.
func (c *Case) bound() *float64 {
	switch c.Support.Type {
	case Unlimited:
		return nil
	case Limited:
		return new(*c.Support.Limit)
	default:
		return new(0.0)
	}
}

// spareCash is by year from 0.
func (c *Case) spareCash(factors []float64) []CovenantYear {
	years, flows := make([]CovenantYear, len(factors)), c.freeCashFlows(len(factors)-1)
	years[0].DiscountFactor = 1
	for t := 1; t < len(years); t++ {
		years[t] = CovenantYear{flows[t], factors[t], years[t-1].SpareCash + factors[t]*(flows[t]-c.Covenant.OtherUses)}
	}
	return years
}

// testDownside scales the one-year gross SCR to the period and to the downside's chance. It leaves out
// longevity, inflation and a hedge's collateral.
func (c *Case) testDownside(r *Covenant, p *Position, markets *marketRisk) {
	normal := distuv.UnitNormal
	scale := math.Sqrt(*c.Covenant.ReliabilityPeriod) * normal.Quantile(1-r.DownsideChance) /
		normal.Quantile(c.Risk.Confidence)
	available := r.MaximumAffordable + c.Assets.Contingent + r.Surplus - r.UnmetDeficit
	// The loss is on the assets once the deficit is met, so that paying towards it cannot lower the headroom.
	assets := p.Assets + r.Deficit
	r.OneYearLoss = markets.grossSCR(assets, c.Risk.RiskyShare, c.Risk.HedgeRatio)
	r.Downside = scale * r.OneYearLoss
	r.Headroom = available - r.Downside
	if r.Headroom >= 0 {
		r.SupportableRiskyShare, r.FurtherSecurity = new(c.Risk.RiskyShare), new(0.0)
		return
	}
	// The downside is on all the assets, so it grows with the security.
	if more, found := solve.Rising(0, -100*r.Headroom, -r.Headroom, 1e-9*p.TechnicalProvisions,
		func(x float64) float64 {
			return available + x - scale*markets.grossSCR(assets+x, c.Risk.RiskyShare, c.Risk.HedgeRatio)
		}); found {
		r.FurtherSecurity = &more
	}
	for percent := math.Ceil(round9(100*c.Risk.RiskyShare)) - 1; percent >= 0; percent-- {
		if available >= scale*markets.grossSCR(assets, percent/100, c.Risk.HedgeRatio) {
			r.SupportableRiskyShare = new(percent / 100)
			return
		}
	}
}

// durationsToMaturity are those of the benefits left after each year from 0, up to the first that is mature.
func (c *Case) durationsToMaturity(p *Position) []float64 {
	early := 0.0
	if c.Liabilities.Timing == MidYear {
		early = 0.5
	}
	// Σ (x - t) V(x) over x > t is the sum of L(y) over y >= t.
	durations := make([]float64, p.term()+1)
	first, weighted := p.term(), 0.0
	for t := p.term() - 1; t >= 0; t-- {
		weighted += p.Years[t].Outstanding
		durations[t] = weighted/p.Years[t].Outstanding - early
		if round9(durations[t]) <= cmp.Or(c.Parameters.MatureDuration, matureDuration) {
			first = t
		}
	}
	return durations[:first+1]
}

func (c *Case) checkCovenant(f *findings) {
	given := &c.Covenant
	if given.ReliabilityPeriod == nil {
		return
	}
	if !c.hasBenefits() {
		f.add(covenantNeedsBenefits, InDuration.Place())
	}
	if given.FreeCashFlow == nil && (len(c.CashFlows) == 0 || c.CashFlows[0].FreeCashFlow == nil) {
		f.add(noFreeCashFlow, InFreeCashFlow.Place())
	}
	if given.Longevity != nil && *given.Longevity < *given.ReliabilityPeriod {
		f.add(longevityTooShort, InCovenantLongevity.Place(), say.Number("longevity", *given.Longevity),
			say.Number("period", *given.ReliabilityPeriod))
	}
}
