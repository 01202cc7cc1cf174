package valuation

import "slices"

// Simplified is EIOPA's simplified approach (its chapter 4).
type Simplified struct {
	Stages
	// Employers has each employer on its own share, the principal sponsor first.
	Employers []Assessment
	// Failures is the weakest-first table of jointly liable employers.
	Failures []Failure
	// LossAbsorbing is nil when there is no gross SCR.
	LossAbsorbing *LossAbsorbing
	Sensitivities []Sensitivity
	Cliffs        []Cliff
	CrossChecks   CrossChecks
	// CashFlow is the employers', as EIOPA's maximum support counts it.
	CashFlow float64
}

// Stages is the outcome of stages 1 to 5.
type Stages struct {
	// Pool assesses the employers' summed accounts. Its covers, strength and
	// probability are the reported ones.
	Pool Assessment
	// Separate is true when the value is the sum of several employers' own, not the pool's.
	Separate bool
	// Contribution is the total a year, and Period the longest.
	Contribution, Period float64
	// Value is RecognisedShare x Unrecognised.
	Unrecognised, RecognisedShare, Value float64
	Guarantee, WiderGroup                float64
	Guarantors, GroupCompanies           []Assessment

	// liable are those whose values add up to Unrecognised.
	liable []Assessment
}

// WithGroup is the value with the guarantee and the wider group added.
func (s *Stages) WithGroup() float64 { return s.Value + s.Guarantee + s.WiderGroup }

func (c *Case) stages(who *sponsors, s scenario) Stages {
	r := Stages{Pool: c.assess(&who.pool, &s), Separate: who.separate}
	r.liable = []Assessment{r.Pool}
	if who.separate {
		r.liable = c.assessEach(who.employers, &s)
	}
	for k := range r.liable {
		r.Unrecognised += r.liable[k].Value
		r.Contribution += r.liable[k].Contribution
		r.Period = max(r.Period, r.liable[k].Period)
	}
	r.RecognisedShare = c.recognisedShare(s.shortfall, s.fundingRatio, r.Pool.Strength)
	r.Value = r.RecognisedShare * r.Unrecognised
	r.Guarantors, r.Guarantee = c.addedSupport(who.guarantors, &s, r.Value)
	r.GroupCompanies, r.WiderGroup = c.addedSupport(who.wider, &s, r.Value+r.Guarantee)
	return r
}

func (c *Case) simplified(who *sponsors, p *Position) Simplified {
	s := c.scenario(p)
	r := Simplified{Stages: c.stages(who, s), Employers: c.assessEach(who.employers, &s)}
	if len(who.employers) > 1 && !who.separate {
		r.Failures = c.failures(r.Employers, &s)
	}
	r.CashFlow = c.sponsorCashFlow(&r.Pool.Accounts)
	return r
}

// LossAbsorbing is stage 6: how much more the sponsors would pay after a loss
// the size of the gross SCR (EIOPA 94-97).
type LossAbsorbing struct {
	GrossSCR float64
	// Stressed is stages 1 to 5 on the enlarged shortfall.
	Stressed            Stages
	Capacity, WithGroup float64
}

func (c *Case) lossAbsorbing(who *sponsors, p *Position, base *Stages, grossSCR float64) *LossAbsorbing {
	s := c.scenario(p)
	loss := max(0, grossSCR-c.Support.BenefitAdjustment)
	s.shortfall, s.fundingRatio = p.Shortfall+loss, p.Assets/(p.TechnicalProvisions+loss)
	after := c.stages(who, s)
	r := &LossAbsorbing{GrossSCR: grossSCR, Stressed: after}
	if anyAboveVeryWeak(after.liable) || anyAboveVeryWeak(after.Guarantors) {
		r.Capacity = max(0, after.Value+after.Guarantee-base.Value-base.Guarantee)
	} else if !anyAboveVeryWeak(after.GroupCompanies) {
		return r
	}
	r.WithGroup = max(0, after.WithGroup()-base.WithGroup())
	return r
}

func anyAboveVeryWeak(all []Assessment) bool {
	return slices.ContainsFunc(all, func(a Assessment) bool { return a.Strength != VeryWeak })
}
