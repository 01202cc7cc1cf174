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
	// YearsToRecover is nil beyond 100. It takes no account of what the employers are bound to.
	YearsToRecover *int
	// Bound is the most that they must pay, or nil for no limit.
	Bound *float64
	// MaximumAffordable is the cash left for a downside once the deficit is met.
	MaximumAffordable, UnmetDeficit float64
	// Surplus is over the larger of the provisions and the low dependency liabilities.
	Surplus float64
	// Downside is the loss over the reliability period that has the chance DownsideChance.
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
func (c *Case) covenant(p *Position, markets *marketRisk) *Covenant {
	given := &c.Covenant
	if given.ReliabilityPeriod == nil {
		return nil
	}
	n, own := int(*given.ReliabilityPeriod), p.Assets-c.Assets.Contingent
	r := &Covenant{OwnAssets: own, LowDependencyLiabilities: *cmp.Or(given.LowDependency, &p.TechnicalProvisions),
		DownsideChance: *cmp.Or(given.DownsideChance, new(usualDownsideChance)), Bound: c.bound()}
	r.Deficit, r.LowDependencyDeficit = max(0, p.TechnicalProvisions-own), max(0, r.LowDependencyLiabilities-own)
	r.WindUpDeficit = max(0, c.windUpCost(p)-own)

	years := c.spareCash(p)
	r.Years = slices.Clone(years[:n+1])
	recovered := func(y CovenantYear) bool { return given.LiquidAssets+y.SpareCash >= r.Deficit }
	if t := slices.IndexFunc(years, recovered); t >= 0 {
		r.YearsToRecover = &t
	}

	bound, spare := *cmp.Or(r.Bound, new(math.Inf(1))), years[n].SpareCash
	r.MaximumAffordable = max(0, min(bound-r.Deficit, spare-max(0, r.Deficit-given.LiquidAssets)))
	r.UnmetDeficit = max(0, r.Deficit-min(bound, given.LiquidAssets+max(0, spare)))
	r.Surplus = max(0, own-max(p.TechnicalProvisions, r.LowDependencyLiabilities))
	c.testDownside(r, p, markets)

	r.YearsToMaturity = c.yearsToMaturity(p)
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

// spareCash is by year from 0. Beyond the position's curve, its last forward rate continues.
func (c *Case) spareCash(p *Position) []CovenantYear {
	discount := p.curve
	if len(discount) <= longestRecovery {
		if longer, err := c.curveTo(longestRecovery); err == nil {
			discount = longer
		}
	}
	years, flows := make([]CovenantYear, longestRecovery+1), c.freeCashFlows(longestRecovery)
	years[0].DiscountFactor = 1
	for t, last := 1, len(discount)-1; t < len(years); t++ {
		factor := years[t-1].DiscountFactor * discount[min(t, last)] / discount[min(t, last)-1]
		years[t] = CovenantYear{flows[t], factor, years[t-1].SpareCash + factor*(flows[t]-c.Covenant.OtherUses)}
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
	r.Downside = scale * markets.grossSCR(p.Assets, c.Risk.RiskyShare, c.Risk.HedgeRatio)
	r.Headroom = available - r.Downside
	if r.Headroom >= 0 {
		r.SupportableRiskyShare, r.FurtherSecurity = new(c.Risk.RiskyShare), new(0.0)
		return
	}
	// The downside is on all the assets, so it grows with the security.
	if more, found := solve.Rising(0, -100*r.Headroom, -r.Headroom, 1e-9*p.TechnicalProvisions,
		func(x float64) float64 {
			return available + x - scale*markets.grossSCR(p.Assets+x, c.Risk.RiskyShare, c.Risk.HedgeRatio)
		}); found {
		r.FurtherSecurity = &more
	}
	for percent := math.Ceil(round9(100*c.Risk.RiskyShare)) - 1; percent >= 0; percent-- {
		if available >= scale*markets.grossSCR(p.Assets, percent/100, c.Risk.HedgeRatio) {
			r.SupportableRiskyShare = new(percent / 100)
			return
		}
	}
}

// yearsToMaturity is the first year after which the remaining benefits have the mature duration or less.
func (c *Case) yearsToMaturity(p *Position) int {
	early := 0.0
	if c.Liabilities.Timing == MidYear {
		early = 0.5
	}
	// Σ (x - t) V(x) over x > t is the sum of L(y) over y >= t.
	first, weighted := p.term(), 0.0
	for t := p.term() - 1; t >= 0; t-- {
		weighted += p.Years[t].Outstanding
		if round9(weighted/p.Years[t].Outstanding-early) <= cmp.Or(c.Parameters.MatureDuration, matureDuration) {
			first = t
		}
	}
	return first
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
