package valuation

import "math"

// modelTerm is the number of years of model benefits, or 0 if none stand in.
func (c *Case) modelTerm() int {
	duration := orZero(c.Liabilities.Duration)
	if c.term() > 0 || !(duration >= 2 && duration <= 40) {
		return 0
	}
	return min(100, int(math.Ceil(4*duration))+10)
}

func (c *Case) hasBenefits() bool { return c.term() > 0 || c.modelTerm() > 0 }

// withModelBenefits is the case itself, or a copy in which a bell of benefits has
// its duration and its provisions at the flat discount rate (ours):
//
//	benefit(t) ∝ exp(-((t - μ) / 16)² / 2)
func (c *Case) withModelBenefits() *Case {
	years, l := c.modelTerm(), &c.Liabilities
	if years == 0 {
		return c
	}
	const variance = 16 * 16
	mean, force := *l.Duration, math.Log1p(*l.DiscountRate)
	if l.Timing == MidYear {
		mean += 0.5
	}
	// Discounting only moves a bell's centre, so find the centre of the present
	// values. Their mean term rises with it at the rate of their own variance / 16².
	centre, values := mean, make([]float64, years+1)
	for range 100 {
		var total, first, second float64
		for t := 1; t <= years; t++ {
			x := float64(t)
			values[t] = math.Exp(-(x - centre) * (x - centre) / (2 * variance))
			total, first, second = total+values[t], first+x*values[t], second+x*x*values[t]
		}
		gap := first/total - mean
		if math.Abs(gap) < 1e-13*mean {
			break
		}
		centre -= gap * variance / (second/total - first*first/(total*total))
	}
	model := *c
	model.modelled, model.CashFlows = true, make([]CashFlow, max(years, len(c.CashFlows)))
	copy(model.CashFlows, c.CashFlows)
	for t := 1; t <= years; t++ {
		model.CashFlows[t-1].Benefits = values[t] * math.Exp(force*float64(t))
	}
	size := *l.TechnicalProvisions / model.valueAtRate(*l.DiscountRate)
	for t := range years {
		model.CashFlows[t].Benefits *= size
	}
	return &model
}
