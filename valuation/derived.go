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
	after := hedged
	if move.Longevity != 0 {
		after = c.revalued(base, spots, c.shockedBenefits(base, move.Inflation, move.Longevity))
	}
	moved := c.restated(base, &after)
	moved.Assets.Financial += c.matchingGain(base, &hedged) + c.ownAssets(base)*c.Risk.RiskyShare*move.RiskyAssets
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
	return c.restated(base, new(c.revalued(base, spots, c.benefits()))), nil
}

// restated is a copy that has these liabilities as plain inputs, and is not revalued or extrapolated again.
// The other measures of the liabilities move in proportion to the provisions.
func (c *Case) restated(base, p *Position) *Case {
	out := c.Clone()
	l := &out.Liabilities
	for _, other := range []*float64{l.WindUpCost, out.Covenant.LowDependency, out.Protection.Liabilities} {
		if other != nil {
			*other *= p.TechnicalProvisions / base.TechnicalProvisions
		}
	}
	out.modelled, out.Curve = false, p.spots[1:]
	l.TechnicalProvisions, l.RiskMargin, l.DiscountRate, l.Duration = &p.TechnicalProvisions, 0, nil, nil
	l.Revalue, l.RiskFreeRate, l.SmoothingPoint, l.UltimateForwardRate = false, nil, false, nil
	for t := 1; t < len(p.Years); t++ {
		out.CashFlows[t-1].Benefits = p.Years[t].Benefits
	}
	return out
}
