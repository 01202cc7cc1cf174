package valuation

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"sponsorbook/valuation/internal/option"
)

// ClosedForm treats the benefits as one payment at their duration, and the
// support as unlimited.
type ClosedForm struct {
	// Volatility is that of assets against liabilities, a year; TotalVolatility
	// is over the duration.
	Volatility, TotalVolatility float64
	// DefaultProbability is the chance of default within the duration.
	DefaultProbability float64

	// StandaloneFunding is what a fund with no sponsor needs; EquivalentFunding
	// serves members as well with this sponsor. Covenant is the gap (Kemp). All
	// are fractions of the provisions.
	StandaloneFunding, EquivalentFunding, Covenant float64
	// MembersValue is the worth of 1 of promise at the actual funding.
	MembersValue float64
	// ImpliedSpread is the yearly discount that MembersValue amounts to. It is
	// nil when the promise is worthless.
	ImpliedSpread *float64

	// These value the support as a put on the assets (Turnbull 2.5, Appendix A).
	RiskFreeValue, IndependentValue, WrongWayValue, LinearValue float64
}

func (c *Case) closedForm(p *Position, all []debtor) *ClosedForm {
	risk := &c.Risk
	a, l := risk.RiskyShare*risk.RiskyVolatility, risk.LiabilityVolatility
	r := &ClosedForm{Volatility: math.Sqrt(max(0, a*a+l*l-2*risk.AssetLiabilityCorrelation*a*l))}
	r.TotalVolatility = r.Volatility * math.Sqrt(p.Duration)

	// ln Q is linear within the year.
	whole, part := math.Modf(p.Duration)
	d := c.blendedDefaults(c.Credit.Basis, all, int(whole)+1)
	r.DefaultProbability = 1 - d.survival()[int(whole)]*math.Pow(1-d[int(whole)+1], part)

	promise := option.Promise{Volatility: r.TotalVolatility, Default: r.DefaultProbability,
		SurplusShare: risk.SurplusShare}
	r.StandaloneFunding = math.Exp(r.Volatility * math.Sqrt(risk.Horizon) * distuv.UnitNormal.Quantile(risk.Confidence))
	r.EquivalentFunding = promise.EquivalentFunding(r.StandaloneFunding)
	r.Covenant = r.StandaloneFunding - r.EquivalentFunding
	r.MembersValue = promise.Value(p.FundingRatio)
	if r.MembersValue > 0 {
		r.ImpliedSpread = new(math.Log(1/r.MembersValue) / p.Duration)
	}

	lost := 1 - c.Credit.Recovery
	defaulted := option.DefaultedPut{
		Spot: p.Assets, Strike: p.TechnicalProvisions, Volatility: r.TotalVolatility,
		Default: r.DefaultProbability, Correlation: risk.DefaultCorrelation,
	}
	r.RiskFreeValue = option.Put(p.Assets, p.TechnicalProvisions, r.TotalVolatility)
	r.IndependentValue = r.RiskFreeValue * (1 - lost*r.DefaultProbability)
	r.WrongWayValue = r.RiskFreeValue - lost*defaulted.Value()
	r.LinearValue = r.RiskFreeValue - lost*defaulted.Linear()
	return r
}
