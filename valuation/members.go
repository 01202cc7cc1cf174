package valuation

// Members is what the support means for members (ours). It counts each protection
// once, and moves smoothly with the sponsor's accounts.
type Members struct {
	// Adjusted and Calibrated are those of the employers' summed accounts. The second is a yearly chance of default.
	Adjusted   Adjusted
	Calibrated float64
	// CashFlow is the sponsor's, and may be negative. Maximum takes any such loss off the recovery plan.
	CashFlow float64
	Maximum  MaximumSupport
	// Recovery is that of the claim in Insolvency.
	Recovery   Recovery
	Insolvency Insolvency
	Floor      Floor
	// InsolvencyAfterStress has the assets lowered by the gross SCR. It is nil if there is none.
	InsolvencyAfterStress *Insolvency
	// FailureProbability is the chance that the sponsor fails within a year, and the other within ten.
	FailureProbability, TenYearFailureProbability float64

	AffordableContribution float64
	// YearsToRepay is nil beyond 100 years.
	YearsToRepay *float64
	// Security and AfterStress need cash flows. The second has the assets lowered by the gross SCR.
	Security, AfterStress *Security

	// survival is Q(t) on the basis of the chances of failure, by year from 0.
	survival [decade + 1]float64
}

const decade = 10

// obligors are those who stand behind a fund, and what is held fixed when its assets change.
type obligors struct {
	*Case
	who *sponsors
	// maximum is the most that the employers could give, and windUp what the pensions would cost to insure.
	maximum, windUp float64
}

// members takes nil if there is no gross SCR.
func (c *Case) members(p *Position, who *sponsors, stages *Stages, grossSCR *float64) Members {
	pool := &who.pool.accounts
	m := Members{Adjusted: c.adjustEmployer(&who.pool, p), Calibrated: c.yearlyChance(CalibratedBasis, &who.pool, p),
		CashFlow: c.prudentCashFlow(pool)}
	m.Maximum = c.prudentMaximum(p, pool, m.CashFlow)
	b := &obligors{c, who, m.Maximum.Total, c.windUpCost(p)}
	m.Insolvency = b.insolvency(p, stages.Pool.Strength)
	m.Recovery = m.Insolvency.Recovery
	m.Floor = c.floor(p, &m.Insolvency)

	copy(m.survival[:], c.survival(who, stages, p))
	m.FailureProbability, m.TenYearFailureProbability = 1-m.survival[1], 1-m.survival[decade]

	m.AffordableContribution = c.affordable(pool, m.CashFlow)
	if p.Shortfall == 0 {
		m.YearsToRepay = new(0.0)
	} else if m.AffordableContribution*annuity(longestPeriod, p.DiscountRate) >= p.Shortfall {
		m.YearsToRepay = new(yearsToRepay(p.Shortfall, m.AffordableContribution, p.DiscountRate))
	}

	if p.Years != nil {
		m.Security = b.security(p, stages, &m.Insolvency)
	}
	if grossSCR != nil {
		stressed := p.withAssets(max(0, p.Assets-*grossSCR))
		m.InsolvencyAfterStress = new(b.insolvency(&stressed, stages.Pool.Strength))
		if p.Years != nil {
			m.AfterStress = b.security(&stressed, stages, m.InsolvencyAfterStress)
		}
	}
	return m
}

// survival is Q(t) for ten years, on the basis of the chances of failure.
func (c *Case) survival(who *sponsors, stages *Stages, p *Position) []float64 {
	basis := c.forecastBasis()
	return c.blendedDefaults(basis, c.debtors(basis, who, stages, p), decade).survival()
}

// membersBasis is the chosen one, but calibrated in place of strength.
func (c *Case) membersBasis() Basis {
	if c.Credit.Basis == StrengthBasis {
		return CalibratedBasis
	}
	return c.Credit.Basis
}

// forecastBasis is the same, except that a market spread is a price and no forecast.
func (c *Case) forecastBasis() Basis {
	if c.Credit.Basis == SpreadBasis {
		return TransitionBasis
	}
	return c.membersBasis()
}
