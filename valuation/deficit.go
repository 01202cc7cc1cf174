package valuation

// certainContributions is the present value of the agreed contributions that
// are taken as sure to be paid (Nematrian 3).
func (c *Case) certainContributions(p *Position) float64 {
	value := 0.0
	for t := 1; t <= c.Recovery.CertainYears; t++ {
		value += c.agreed(t) * p.curve[t]
	}
	return value
}

// chosenDeficits follows the chosen path, from the shortfall less the certain contributions.
func (c *Case) chosenDeficits(p *Position) []float64 {
	return c.deficits(c.Recovery.Path, p, max(0, p.Shortfall-c.certainContributions(p)))
}

// deficits gives E(t), the present value of the deficit left after year t.
// Nothing is left once the last benefit is paid.
func (c *Case) deficits(path DeficitPath, p *Position, opening float64) []float64 {
	e := make([]float64, len(p.Years))
	// Two paths need a sum over the later years, which waits in each year's place until it is used.
	allPayments := 0.0
	switch path {
	case LevelOverDuration:
		allPayments = levelPaymentsLeft(p, e)
	case SpreadToPayment:
		for t := p.term() - 1; t >= 1; t-- {
			e[t] = e[t+1] + p.Years[t+1].Scaled/float64(t+1)
		}
	default:
	}
	e[0] = opening
	for t := 1; t < p.term(); t++ {
		outstanding := p.Years[t].Outstanding
		switch path {
		case ConstantFunding: // Nematrian (a)
			e[t] = opening * outstanding / p.TechnicalProvisions
		case SpreadToPayment: // Nematrian (b)
			e[t] = opening * max(0, outstanding-float64(t)*e[t]) / p.TechnicalProvisions
		case LevelOverDuration: // Nematrian (c)
			e[t] = opening * e[t] / allPayments
		case StraightLine: // ours
			e[t] = opening * max(0, 1-float64(t)/float64(p.WholeDuration))
		case NoRepair: // Nematrian, after (c)
			e[t] = opening
		case WhenExhausted: // Turnbull's strategy 1
			e[t] = min(e[t-1], outstanding)
		case ShareOfDeficit: // Turnbull's strategy 2
			e[t] = min(e[t-1]*(1-1/float64(c.Recovery.SpreadingYears)), outstanding)
		case AgreedSchedule: // ours
			paid := 0.0
			if t > c.Recovery.CertainYears {
				paid = c.agreed(t) * p.curve[t]
			}
			e[t] = min(max(0, e[t-1]-paid), outstanding)
		}
	}
	return e
}

// levelPaymentsLeft sets each t to the sum of (1+i)^-k over k = t+1 to the whole duration, and returns year 0's.
func levelPaymentsLeft(p *Position, left []float64) float64 {
	factor := 1.0
	for k := 1; k <= p.WholeDuration; k++ {
		factor /= 1 + p.DiscountRate
		left[k-1] = factor
	}
	for t := p.WholeDuration - 1; t >= 0; t-- {
		left[t] += left[t+1]
	}
	return left[0]
}

// exposure is the sum of q(t) E(t-1): a default stops that year's contribution.
func exposure(d defaultCurve, deficits []float64) float64 {
	alive, total := 1.0, 0.0
	for t := 1; t < len(deficits); t++ {
		total += alive * d[t] * deficits[t-1]
		alive *= 1 - d[t]
	}
	return total
}
