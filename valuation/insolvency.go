package valuation

// Recovery is the share of its claim that the fund gets from an insolvent sponsor.
type Recovery struct {
	// Creditors is what others are owed, and Secured the part that ranks first. Both need the sponsor's total assets.
	Creditors, Secured float64
	Rate               float64

	// raised is what the assets leave for the unsecured claims, and rivals are those other than the fund's.
	raised, rivals float64
	fromAccounts   bool
}

// On is the rate that another claim would get from the same sponsor.
func (r *Recovery) On(claim float64) float64 {
	switch {
	case !r.fromAccounts:
		return r.Rate
	case r.rivals+claim > 0:
		return min(1, r.raised/(r.rivals+claim))
	}
	return 1
}

// Insolvency is what members would have if the sponsor failed today, and the pensions were bought from an insurer.
type Insolvency struct {
	// Shortfall is what the Assets lack of the WindUpCost, and Claim the part that the employers owe.
	Assets, WindUpCost, Shortfall, Claim float64
	// CostKnown is false where the provisions only stand in for an insurer's price, or the price is doubtful.
	CostKnown bool
	// Coverage is the protection scheme's, as the fund gives it. The country's rule plays no part.
	Coverage                    float64
	Recovery                    Recovery
	FromSponsor, FromGuarantors float64
	// Offers has one for each guarantor.
	Offers []Offer
	// Today and WithProtection are shares of the wind-up cost.
	Today, WithProtection float64
}

// windUpKnown reports whether the fund has said, believably, what an insurer would charge.
func (c *Case) windUpKnown(p *Position) bool {
	return (c.Liabilities.WindUpCost != nil || c.Simulation.BuyOutLevel != nil) && !c.windUpDoubtful(p)
}

// windUpDoubtful holds for a cost that may be the deficit, or in other units.
func (c *Case) windUpDoubtful(p *Position) bool {
	const lowest, highest = 0.8, 3
	if c.Liabilities.WindUpCost == nil {
		return false
	}
	multiple := round9(*c.Liabilities.WindUpCost / p.TechnicalProvisions)
	return multiple < lowest || multiple > highest
}

// windUpCost falls back on the provisions, although a wind-up usually costs more.
func (c *Case) windUpCost(p *Position) float64 {
	switch {
	case c.Liabilities.WindUpCost != nil:
		return *c.Liabilities.WindUpCost
	case c.Simulation.BuyOutLevel != nil:
		return *c.Simulation.BuyOutLevel * p.TechnicalProvisions
	}
	return p.TechnicalProvisions
}

// recovery shares what the employers' tangible assets would raise, after secured debt, among all other claims.
func (c *Case) recovery(pool *Accounts, claim float64) Recovery {
	s := &c.Support
	if s.TotalAssets == nil {
		return Recovery{Rate: c.Credit.Recovery}
	}
	r := Recovery{Creditors: max(0, *s.TotalAssets-pool.NetAssets-max(0, pool.Provision)), fromAccounts: true}
	r.Secured = min(r.Creditors, orZero(s.SecuredDebt))
	r.raised = max(0, s.Realisation*(*s.TotalAssets-pool.Intangibles)-r.Secured)
	r.rivals = r.Creditors - r.Secured + pool.OtherShortfalls
	r.Rate = r.On(claim)
	return r
}

// insolvency takes the sponsor's strength only to value conditional support.
func (b *obligors) insolvency(p *Position, strength Strength) Insolvency {
	r := Insolvency{Assets: p.Assets, WindUpCost: b.windUp, CostKnown: b.windUpKnown(p), Coverage: b.coverage(p),
		Shortfall: max(0, b.windUp-p.Assets)}
	r.Claim = b.recognisedShare(r.Shortfall, p.FundingRatio, strength) * r.Shortfall
	r.Recovery = b.recovery(&b.who.pool.accounts, r.Claim)
	r.FromSponsor = r.Recovery.Rate * r.Claim
	if b.Support.TotalAssets == nil {
		r.FromSponsor = min(r.FromSponsor, b.maximum)
	}
	left := r.Shortfall - r.FromSponsor
	for _, g := range b.who.guarantors {
		r.Offers = append(r.Offers, Offer{Share: g.share, PerShare: min(left, g.capacity/g.share)})
	}
	r.FromGuarantors = takeOffers(r.Offers)
	r.Today = 1 - (left-r.FromGuarantors)/b.windUp
	r.WithProtection = max(r.Today, r.Coverage)
	return r
}
