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
	mean := *l.Duration
	if l.Timing == MidYear {
		mean += 0.5
	}
	// Discounting only moves a bell's centre, so find the centre of the present
	// values. Their mean term rises with it at the rate of their own variance / 16².
	centre, values := mean, make([]float64, years+1)
	for range 100 {
		var total, first, second float64
		// Each year's value is the last one's times a ratio, which itself falls at a constant rate.
		values[0] = math.Exp(-centre * centre / (2 * variance))
		ratio, fall := math.Exp((2*centre-1)/(2*variance)), math.Exp(-1.0/variance)
		for t := 1; t <= years; t++ {
			x := float64(t)
			values[t], ratio = values[t-1]*ratio, ratio*fall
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
	for t, grown := 1, 1.0; t <= years; t++ {
		grown *= 1 + *l.DiscountRate
		model.CashFlows[t-1].Benefits = values[t] * grown
	}
	size := *l.TechnicalProvisions / model.valueAtRate(*l.DiscountRate)
	for t := range years {
		model.CashFlows[t].Benefits *= size
	}
	return &model
}
