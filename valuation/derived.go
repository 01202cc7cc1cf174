package valuation

// The methods here derive one case from another, for package whatif.

// MarketMove is a move in the markets, all at once.
type MarketMove struct {
	// Rates and Inflation are added; RiskyAssets and Longevity are proportional changes.
	Rates, Inflation, RiskyAssets, Longevity float64
}

// prepared is a sound case with its model benefits, and its position.
func (c *Case) prepared() (*Case, *Position, error) {
	if refusal := c.Check(); len(refusal) > 0 {
		return nil, nil, refusal
	}
	c = c.withModelBenefits()
	p, err := c.position()
	return c, &p, err
}

// After returns an ordinary case with the moved curve, benefits, provisions and
// financial assets. The error is a [Refusal].
func (c *Case) After(move MarketMove) (*Case, error) {
	c, base, err := c.prepared()
	if err != nil {
		return nil, err
	}
	if base.Years == nil {
		return nil, Refusal{findingAt(InDuration.Place(), marketsNeedBenefits.With())}
	}
	spots := base.movedSpots(func(_ int, spot float64) float64 { return spot + move.Rates })
	hedged := c.revalued(base, spots, c.shockedBenefits(base, move.Inflation, 0))
	moved := c.restated(new(c.revalued(base, spots, c.shockedBenefits(base, move.Inflation, move.Longevity))))
	moved.Assets.Financial += c.matchingGain(base, &hedged) + base.Assets*c.Risk.RiskyShare*move.RiskyAssets
	return moved, nil
}

// OnRatesOf returns the case with its benefits on another's discount curve, its
// provisions revalued and its assets held. Without benefits, only the rate moves.
func (c *Case) OnRatesOf(other *Case) (*Case, error) {
	c, base, err := c.prepared()
	if err != nil {
		return nil, err
	}
	other, theirs, err := other.prepared()
	if err != nil {
		return nil, err
	}
	if base.Years == nil {
		moved := c.Clone()
		moved.Liabilities.DiscountRate = &theirs.DiscountRate
		return moved, nil
	}
	discount, err := other.curveTo(len(base.curve) - 1)
	if err != nil {
		return nil, err
	}
	spots := base.movedSpots(func(t int, _ float64) float64 { return discount.Spot(t) })
	return c.restated(new(c.revalued(base, spots, c.benefits()))), nil
}

// restated is a copy that has these liabilities as plain inputs, and is not revalued or extrapolated again.
func (c *Case) restated(p *Position) *Case {
	out := c.Clone()
	l := &out.Liabilities
	out.modelled, out.Curve = false, p.spots[1:]
	l.TechnicalProvisions, l.RiskMargin, l.DiscountRate, l.Duration = &p.TechnicalProvisions, 0, nil, nil
	l.Revalue, l.RiskFreeRate, l.SmoothingPoint, l.UltimateForwardRate = false, nil, false, nil
	for t := 1; t < len(p.Years); t++ {
		out.CashFlows[t-1].Benefits = p.Years[t].Benefits
	}
	return out
}

// SecurityWithCash returns a function that gives members' security, today and after
// a bad year, with so much more in the fund and no protection scheme. It is far
// quicker than [Value], and nil if the case has no benefits.
func (c *Case) SecurityWithCash() (func(cash float64) (today, afterStress float64), error) {
	c, base, err := c.prepared()
	if err != nil || base.Years == nil {
		return nil, err
	}
	who := c.sponsors(base)
	up, down := c.afterRateMove(base, c.Parameters.ratesUp), c.afterRateMove(base, c.Parameters.ratesDown)
	return func(cash float64) (today, afterStress float64) {
		p := base.withAssets(base.Assets + cash)
		loss := c.grossSCR(&p, &up, &down)
		if c.Support.GrossSCR != nil {
			loss = *c.Support.GrossSCR
		}
		m := c.members(&p, who, new(c.stages(who, c.scenario(&p))), loss)
		return m.Security.WithoutProtection, m.AfterStress.WithoutProtection
	}, nil
}
