package valuation

import "math"

// Security is the shortfall, shared out between those who would meet it and the members who would lose it.
type Security struct {
	Assets, Shortfall float64
	Basis             Basis
	// Recovery is the rate on a claim of the recognised shortfall.
	Recovery float64
	// Exposure is the sum of q(t) E(t-1).
	Exposure, Sponsor float64
	// Offers and GuarantorProbabilities have one for each guarantor.
	Offers                 []Offer
	GuarantorProbabilities []float64
	Guarantee              float64
	// TopUp is the protection scheme's value by the cash flow method, on this basis.
	TopUp, ProtectionScheme float64
	// WindUpLoss is what defaults cost beyond the shortfall that nobody meets, and is part of ExpectedLoss.
	WindUpLoss, ExpectedLoss float64
	// Ratio is 1 - ExpectedLoss / provisions. WithoutProtection leaves out the protection scheme.
	Ratio, WithoutProtection float64
}

// security holds the stages' strengths, the maximum support and the capacities, whatever the position's assets.
func (b *obligors) security(p *Position, stages *Stages, failed *Insolvency) *Security {
	c, who := b.Case, b.who
	s := &Security{Assets: p.Assets, Shortfall: p.Shortfall, Basis: c.membersBasis()}
	recognised := c.recognisedShare(p.Shortfall, p.FundingRatio, stages.Pool.Strength)
	recovery := c.recovery(&who.pool.accounts, recognised*p.Shortfall).Rate
	s.Recovery = recovery
	defaults := c.blendedDefaults(s.Basis, c.debtors(s.Basis, who, stages, p), p.term())
	deficits := c.chosenDeficits(p)
	s.Exposure = exposure(defaults, deficits)
	s.Sponsor = c.capped(supportValue(recognised, p, s.Exposure, recovery), b.maximum)
	if c.Support.TotalAssets != nil {
		s.Sponsor = max(s.Sponsor, recovery*recognised*p.Shortfall)
	}
	left := p.Shortfall - s.Sponsor
	for _, g := range who.guarantors {
		chance := c.Parameters.calibrate(c.Parameters.adjust(&g.accounts, 1, p, 0).DefaultProbability, g.rating)
		s.GuarantorProbabilities = append(s.GuarantorProbabilities, chance)
		s.Offers = append(s.Offers,
			Offer{Share: g.share, PerShare: min(g.capacity/g.share, left*meanSurvival(chance, deficits))})
	}
	s.Guarantee = takeOffers(s.Offers)
	if coverage := failed.Coverage; coverage > 0 {
		for _, year := range c.cashFlowYears(p, defaults, deficits, recovery) {
			s.TopUp += year.Protection
		}
		if left > 0 {
			s.ProtectionScheme = recognised * s.TopUp * (1 - s.Guarantee/left)
		}
		floor := coverage*p.TechnicalProvisions - p.Assets - s.Sponsor - s.Guarantee
		s.ProtectionScheme = max(0, s.ProtectionScheme, floor*math.Pow(1-c.Protection.DefaultProbability,
			float64(p.WholeDuration)))
	}
	unprotected := left - s.Guarantee
	unmet := unprotected - s.ProtectionScheme
	withScheme, without := lossOnWindUp(p, defaults, deficits, failed, failed.Coverage)
	if failed.Shortfall > 0 {
		s.WindUpLoss, unprotected = max(0, withScheme-unmet), max(unprotected, without)
	}
	s.ExpectedLoss = unmet + s.WindUpLoss
	s.Ratio, s.WithoutProtection = 1-s.ExpectedLoss/p.TechnicalProvisions, 1-unprotected/p.TechnicalProvisions
	return s
}

// lossOnWindUp is what members expect to lose because assets buy fewer pensions from an insurer, with the
// protection scheme's coverage κ and without. It assumes that the fund never gets ahead of its provisions.
// With λ the share of a wind-up shortfall that nobody would meet:
//
//	G(t) = max(0, L(t) - (max(0, L(t) - E(t)) + max(0, A - L)) L / W)
//	loss = Σ q(t) min(λ G(t-1), (1-κ) L(t-1))
func lossOnWindUp(p *Position, d defaultCurve, deficits []float64, failed *Insolvency, coverage float64) (withScheme,
	without float64) {
	if failed.Shortfall == 0 {
		return 0, 0
	}
	unmet, buys := (1-failed.Today)*failed.WindUpCost/failed.Shortfall, p.TechnicalProvisions/failed.WindUpCost
	alive, surplus := 1.0, max(0, p.surplus())
	for t := 1; t < len(deficits); t++ {
		owed := p.Years[t-1].Outstanding
		lost := unmet * max(0, owed-(max(0, owed-deficits[t-1])+surplus)*buys)
		withScheme += alive * d[t] * min(lost, (1-coverage)*owed)
		without += alive * d[t] * lost
		alive *= 1 - d[t]
	}
	return withScheme, without
}

// meanSurvival is Σ E(t-1) (1-p)^t / Σ E(t-1): the chance that a guarantor is there when it is needed.
func meanSurvival(p float64, deficits []float64) float64 {
	alive, weighted, total := 1.0, 0.0, 0.0
	for _, deficit := range deficits[:len(deficits)-1] {
		alive *= 1 - p
		weighted, total = weighted+alive*deficit, total+deficit
	}
	if total == 0 {
		return 1
	}
	return weighted / total
}
