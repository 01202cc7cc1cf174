package valuation

// MaximumSupport is the most that the employers could afford (EIOPA 17).
type MaximumSupport struct {
	NetAssets, Provision, Plan, CashFlow float64
	// FromAgreed is true when the plan is the agreed contributions.
	FromAgreed bool
	// Total is the sum of the parts, unless the case gives its own figure.
	Total float64
}

// sponsorCashFlow is the input, or else what is left of the employers' income after its service cost (ours).
func (c *Case) sponsorCashFlow(pool *Accounts) float64 {
	if c.Support.ExpectedCashFlow != nil {
		return *c.Support.ExpectedCashFlow
	}
	return pool.Income - pool.Service
}

// maximumSupport is EIOPA's (17).
func (c *Case) maximumSupport(p *Position, pool *Accounts) MaximumSupport {
	return c.maximumLess(p, pool, 0)
}

// maximumLess takes a yearly loss off each year's plan, down to 0.
func (c *Case) maximumLess(p *Position, pool *Accounts, loss float64) MaximumSupport {
	m := c.Parameters.means(p, pool, c.sponsorCashFlow(pool))
	m.FromAgreed = c.hasAgreedContributions()
	for t := 1; t <= p.supportYears(); t++ {
		plan := pool.DeficitContributions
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

// means is the maximum support with no recovery plan.
func (p *Parameters) means(fund *Position, a *Accounts, cashFlow float64) MaximumSupport {
	m := MaximumSupport{
		NetAssets: p.NetAssetsWeight * max(0, a.NetAssets),
		Provision: p.ProvisionWeight * max(0, a.Provision),
		CashFlow:  fund.Annuity * p.CashFlowWeight * max(0, cashFlow),
	}
	m.Total = m.NetAssets + m.Provision + m.CashFlow
	return m
}

// capacity is the most that a group company could pay, after its own pension funds (ours).
func (p *Parameters) capacity(fund *Position, a *Accounts) float64 {
	return max(0, p.means(fund, a, a.Income-a.Service).Total-a.OtherShortfalls)
}
