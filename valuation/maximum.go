package valuation

import "gonum.org/v1/gonum/stat"

// MaximumSupport is the most that the employers could afford (EIOPA 17).
type MaximumSupport struct {
	NetAssets, Provision, Plan, CashFlow float64
	// FromAgreed is true when the plan is the agreed contributions.
	FromAgreed bool
	// Total is the sum of the parts, unless the case gives its own figure.
	Total float64
}

// sponsorCashFlow is EIOPA's: the input, or else what is left of the employers' mean income after its service
// cost (ours).
func (c *Case) sponsorCashFlow(pool *Accounts) float64 {
	if c.Support.ExpectedCashFlow != nil {
		return *c.Support.ExpectedCashFlow
	}
	return pool.Income - pool.Service
}

// prudentCashFlow is the members' figures'. It takes the trustees' own forecast where there is one.
func (c *Case) prudentCashFlow(pool *Accounts) float64 {
	switch n := c.Covenant.ReliabilityPeriod; {
	case c.Support.ExpectedCashFlow != nil:
		return *c.Support.ExpectedCashFlow
	case n != nil:
		return stat.Mean(c.freeCashFlows(int(*n))[1:], nil) - pool.DeficitContributions
	}
	return pool.PrudentIncome - pool.Service
}

// maximumSupport is EIOPA's (17).
func (c *Case) maximumSupport(p *Position, pool *Accounts) MaximumSupport {
	m := c.Parameters.means(p, pool, c.sponsorCashFlow(pool), max(0, pool.NetAssets))
	return c.withPlan(m, p, pool, 0)
}

// prudentMaximum is the members' figures' (ours). It counts only tangible net assets, and takes a yearly
// loss off the recovery plan.
func (c *Case) prudentMaximum(p *Position, pool *Accounts, cashFlow float64) MaximumSupport {
	m := c.Parameters.means(p, pool, cashFlow, pool.NetAssets-pool.Intangibles)
	return c.withPlan(m, p, pool, max(0, -cashFlow))
}

// withPlan adds the recovery plan, less a yearly loss down to 0. A figure that the case gives replaces the total.
func (c *Case) withPlan(m MaximumSupport, p *Position, pool *Accounts, loss float64) MaximumSupport {
	m.FromAgreed = c.hasAgreedContributions()
	for t := 1; t <= p.supportYears(); t++ {
		plan := c.yearlyPayment(pool, t)
		if m.FromAgreed {
			plan = c.agreed(t)
		}
		m.Plan += p.curve[t] * max(0, plan-loss)
	}
	m.Total += m.Plan
	if c.Support.Maximum != nil {
		m.Total = *c.Support.Maximum
	}
	return m
}

// means is the maximum support with no recovery plan. Negative net assets count in full against the
// provision, so that it gives nothing to a sponsor that is insolvent without it.
func (p *Parameters) means(fund *Position, a *Accounts, cashFlow, netAssets float64) MaximumSupport {
	m := MaximumSupport{
		Provision: p.ProvisionWeight * max(0, a.Provision),
		CashFlow:  fund.Annuity * p.CashFlowWeight * max(0, cashFlow),
	}
	m.NetAssets = max(-m.Provision, min(netAssets, p.NetAssetsWeight*netAssets))
	m.Total = m.NetAssets + m.Provision + m.CashFlow
	return m
}

// capacity is the most that a group company could pay, after its own pension funds and within any limit (ours).
func (p *Parameters) capacity(fund *Position, a *Accounts, limit *float64) float64 {
	means := p.means(fund, a, a.PrudentIncome-a.Service, a.NetAssets-a.Intangibles)
	capacity := max(0, means.Total-a.OtherShortfalls)
	if limit != nil {
		return min(capacity, *limit)
	}
	return capacity
}
