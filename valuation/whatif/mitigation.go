package whatif

import (
	"sponsorbook/valuation"
	"sponsorbook/valuation/internal/solve"
)

// Measure is one of the three figures that a mitigation restores.
type Measure int

// The measures. Zero is none, where nothing fell.
const (
	InsolvencyToday Measure = iota + 1
	InsolvencyAfterStress
	Security
)

// unmoved is the most by which a figure may differ and still count as the same.
const unmoved = 1e-12

// mitigate finds the least new cash that brings the three figures back to the base's, of those that both
// results have. The protection scheme is left out, since a sponsor may not lean on it.
func (o *Outcome) mitigate(base *valuation.Members) {
	trial, now, provisions := o.Case.Trial(o.Result), &o.Result.Members, o.Result.Position.TechnicalProvisions
	cash := 0.0
	restore := func(m Measure, target float64, figure func(cash float64) float64) bool {
		least, found := solve.Rising(cash, 10*provisions, 0.02*provisions, 1e-9*provisions, func(x float64) float64 {
			return figure(x) - target + unmoved
		})
		if least > cash {
			cash, o.SetBy = least, m
		}
		return found
	}
	// Each figure only rises with cash, so they are restored in turn, the dearest to work out last.
	found := restore(InsolvencyToday, base.Insolvency.Today, func(x float64) float64 {
		today, _ := trial.Insolvency(x)
		return today
	})
	if found && base.InsolvencyAfterStress != nil && now.InsolvencyAfterStress != nil {
		found = restore(InsolvencyAfterStress, base.InsolvencyAfterStress.Today, func(x float64) float64 {
			_, afterStress := trial.Insolvency(x)
			return afterStress
		})
	}
	if found && base.Security != nil && now.Security != nil {
		found = restore(Security, base.Security.WithoutProtection, trial.Security)
	}
	if found {
		o.Mitigation = &cash
	}
}

// noticeRatios are those that the UK's contribution notice tests look at, in sections 38C and 38E of the
// Pensions Act 2004. The law sets no threshold for either. Both are on the employer's debt, which pledged assets
// do not reduce.
func (o *Outcome) noticeRatios(c *valuation.Case, base *valuation.Result) {
	if base.Covenant == nil {
		return
	}
	debt, claim := base.Covenant.WindUpDeficit, base.Covenant.WindUpClaim
	if rate := base.Members.Recovery.On(claim); c.Support.TotalAssets != nil && rate*claim > 0 {
		o.RecoveryLost = new(max(0, 1-o.Result.Members.Recovery.On(claim)/rate))
	}
	if profit := c.Covenant.ProfitBeforeTax; profit != nil && debt > 0 {
		o.ProfitLost = new(max(0, *profit-*o.Case.Covenant.ProfitBeforeTax) / debt)
	}
}
