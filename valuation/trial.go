package valuation

// Trial gives the members' figures for a fund with more cash in it and no protection scheme. It is far
// quicker than [Value], since it keeps the liabilities of a result.
type Trial struct {
	b      obligors
	valued *Result
}

// Trial takes the result of this case, or of one that has the same assets and provisions.
func (c *Case) Trial(valued *Result) *Trial {
	p := &valued.Position
	who := c.sponsors(p)
	pool := &who.pool.accounts
	return &Trial{obligors{c, who, c.prudentMaximum(p, pool, c.prudentCashFlow(pool)).Total, c.windUpCost(p)}, valued}
}

func (t *Trial) with(cash float64) (*Position, *Stages) {
	p := t.valued.Position.withAssets(t.valued.Position.Assets + cash)
	return &p, new(t.b.stages(t.b.who, t.b.scenario(&p)))
}

// stressed is the position after a bad year. Without a gross SCR, it is the same.
func (t *Trial) stressed(p *Position) *Position {
	loss := orZero(t.b.Support.GrossSCR)
	if t.b.Support.GrossSCR == nil && t.valued.Capital != nil {
		loss = t.valued.Capital.markets.grossSCR(p.Assets, t.b.Risk.RiskyShare, t.b.Risk.HedgeRatio)
	}
	return new(p.withAssets(max(0, p.Assets-loss)))
}

// Insolvency is what members would get if the sponsor failed, today and after a bad year.
func (t *Trial) Insolvency(cash float64) (today, afterStress float64) {
	p := t.valued.Position.withAssets(t.valued.Position.Assets + cash)
	var strength Strength
	if t.b.Support.Type == Conditional { // no other kind of support depends on it
		strength = t.b.assess(&t.b.who.pool, new(t.b.scenario(&p))).Strength
	}
	return t.b.insolvency(&p, strength).Today, t.b.insolvency(t.stressed(&p), strength).Today
}

// Security is members' security. It is 0 if the fund has no benefits.
func (t *Trial) Security(cash float64) float64 {
	if t.valued.Position.Years == nil {
		return 0
	}
	p, stages := t.with(cash)
	return t.securityOf(p, stages)
}

func (t *Trial) securityOf(p *Position, stages *Stages) float64 {
	return t.b.security(p, stages, new(t.b.insolvency(p, stages.Pool.Strength))).WithoutProtection
}

// Headroom is that of the covenant tests with no more cash. It is 0 if they do not run.
func (t *Trial) Headroom() float64 {
	if t.valued.Covenant == nil {
		return 0
	}
	return t.b.withModelBenefits().covenant(t.valued).Headroom
}

// TenYearFailure is the chance that the employer fails within ten years, with no more cash.
func (t *Trial) TenYearFailure() float64 {
	p, stages := t.with(0)
	return 1 - t.b.survival(t.b.who, stages, p)[decade]
}

// PlanInForce is the part of the [Plan] that says how far the payments go, with no more cash.
func (t *Trial) PlanInForce() Plan {
	return t.b.planInForce(&t.valued.Position, &t.b.who.pool.accounts, t.valued.Plan.DiscountFactors)
}

// SecurityWithCash returns a function that gives members' security, today and after
// a bad year, with so much more in the fund and no protection scheme. It is far
// quicker than [Value], and nil if the case has no benefits.
func (c *Case) SecurityWithCash() (func(cash float64) (today, afterStress float64), error) {
	r, err := valueWithoutSimulation(c)
	if err != nil || r.Position.Years == nil {
		return nil, err
	}
	t := c.Trial(r)
	return func(cash float64) (today, afterStress float64) {
		p, stages := t.with(cash)
		return t.securityOf(p, stages), t.securityOf(t.stressed(p), stages)
	}, nil
}
