package valuation

import "math"

// Members is what the support means for members (ours). It counts each protection
// once, and moves smoothly with the sponsor's accounts.
type Members struct {
	// Adjusted is that of the employers' summed accounts.
	Adjusted Adjusted
	// CashFlow is the sponsor's, and may be negative. Maximum takes any such loss off the recovery plan.
	CashFlow   float64
	Maximum    MaximumSupport
	Recovery   Recovery
	Insolvency Insolvency

	AffordableContribution float64
	// YearsToRepay is nil beyond 100 years.
	YearsToRepay *float64

	// Security and AfterStress need cash flows. The second has the assets lowered by the gross SCR.
	Security, AfterStress *Security
}

// Recovery is the share of its claim that the fund gets from an insolvent sponsor.
type Recovery struct {
	// Creditors is what others are owed, and Secured the part that ranks first. Both need the sponsor's total assets.
	Creditors, Secured float64
	Rate               float64
}

// Insolvency is what members would have if the sponsor failed today.
type Insolvency struct {
	FromSponsor, FromGuarantors float64
	// Offers has one for each guarantor.
	Offers []Offer
	// Today and WithProtection are shares of the provisions.
	Today, WithProtection float64
}

// Security is the shortfall, shared out between those who would meet it and the members who would lose it.
type Security struct {
	Assets, Shortfall float64
	Basis             Basis
	// Exposure is the sum of q(t) E(t-1).
	Exposure, Sponsor float64
	// Offers and GuarantorProbabilities have one for each guarantor.
	Offers                 []Offer
	GuarantorProbabilities []float64
	Guarantee              float64
	// TopUp is the protection scheme's value by the cash flow method, on this basis.
	TopUp, ProtectionScheme float64
	ExpectedLoss            float64
	// Ratio is 1 - ExpectedLoss / provisions. WithoutProtection leaves out the protection scheme.
	Ratio, WithoutProtection float64
}

func (c *Case) members(p *Position, who *sponsors, stages *Stages, grossSCR float64) Members {
	pool := &who.pool.accounts
	m := Members{Adjusted: c.adjustEmployer(&who.pool, p), CashFlow: c.sponsorCashFlow(pool)}
	m.Maximum = c.maximumLess(p, pool, max(0, -m.CashFlow))
	m.Recovery = c.recovery(pool, stages.RecognisedShare*p.Shortfall)
	m.Insolvency = c.insolvency(p, who, m.Recovery.Rate*stages.RecognisedShare*p.Shortfall, m.Maximum.Total)

	m.AffordableContribution = max(0, pool.DeficitContributions+min(m.CashFlow, c.Parameters.CashFlowWeight*m.CashFlow))
	if given := c.Support.AffordableContribution; given != nil {
		m.AffordableContribution = *given
	}
	if p.Shortfall == 0 {
		m.YearsToRepay = new(0.0)
	} else if m.AffordableContribution*annuity(longestPeriod, p.DiscountRate) >= p.Shortfall {
		m.YearsToRepay = new(yearsToRepay(p.Shortfall, m.AffordableContribution, p.DiscountRate))
	}
	if p.Years != nil {
		m.Security = c.security(p, who, stages, m.Maximum.Total)
		m.AfterStress = c.security(new(p.withAssets(max(0, p.Assets-grossSCR))), who, stages, m.Maximum.Total)
	}
	return m
}

// recovery shares what the employers' assets would raise, after secured debt, among all other claims.
func (c *Case) recovery(pool *Accounts, claim float64) Recovery {
	s := &c.Support
	if s.TotalAssets == nil {
		return Recovery{Rate: c.Credit.Recovery}
	}
	r := Recovery{Creditors: max(0, *s.TotalAssets-pool.NetAssets-max(0, pool.Provision)), Rate: 1}
	r.Secured = min(r.Creditors, orZero(s.SecuredDebt))
	if claims := r.Creditors - r.Secured + claim + pool.OtherShortfalls; claims > 0 {
		r.Rate = min(1, max(0, s.Realisation**s.TotalAssets-r.Secured)/claims)
	}
	return r
}

func (c *Case) insolvency(p *Position, who *sponsors, recovered, maximum float64) Insolvency {
	r := Insolvency{FromSponsor: recovered}
	if c.Support.TotalAssets == nil {
		r.FromSponsor = min(recovered, maximum)
	}
	left := p.Shortfall - r.FromSponsor
	for _, g := range who.guarantors {
		r.Offers = append(r.Offers, Offer{Share: g.share, PerShare: min(left, g.capacity/g.share)})
	}
	r.FromGuarantors = takeOffers(r.Offers)
	r.Today = 1 - (left-r.FromGuarantors)/p.TechnicalProvisions
	r.WithProtection = max(r.Today, c.Protection.Coverage)
	return r
}

// membersBasis is the chosen one, but adjusted in place of strength.
func (c *Case) membersBasis() Basis {
	if c.Credit.Basis == StrengthBasis {
		return AdjustedBasis
	}
	return c.Credit.Basis
}

// security holds the stages' strengths, the maximum support and the capacities, whatever the position's assets.
func (c *Case) security(p *Position, who *sponsors, stages *Stages, maximum float64) *Security {
	s := &Security{Assets: p.Assets, Shortfall: p.Shortfall, Basis: c.membersBasis()}
	recognised := c.recognisedShare(p.Shortfall, p.FundingRatio, stages.Pool.Strength)
	recovery := c.recovery(&who.pool.accounts, recognised*p.Shortfall).Rate
	defaults := c.blendedDefaults(s.Basis, c.debtors(s.Basis, who, stages, p), p.term())
	deficits := c.chosenDeficits(p)
	s.Exposure = exposure(defaults, deficits)
	s.Sponsor = c.capped(supportValue(recognised, p, s.Exposure, recovery), maximum)
	if c.Support.TotalAssets != nil {
		s.Sponsor = max(s.Sponsor, recovery*recognised*p.Shortfall)
	}
	left := p.Shortfall - s.Sponsor
	for _, g := range who.guarantors {
		chance := c.Parameters.adjust(&g.accounts, 1, p).DefaultProbability
		s.GuarantorProbabilities = append(s.GuarantorProbabilities, chance)
		s.Offers = append(s.Offers,
			Offer{Share: g.share, PerShare: min(g.capacity/g.share, left*meanSurvival(chance, deficits))})
	}
	s.Guarantee = takeOffers(s.Offers)
	if coverage := c.Protection.Coverage; coverage > 0 {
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
	s.ExpectedLoss = left - s.Guarantee - s.ProtectionScheme
	s.Ratio, s.WithoutProtection = 1-s.ExpectedLoss/p.TechnicalProvisions, 1-(left-s.Guarantee)/p.TechnicalProvisions
	return s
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
