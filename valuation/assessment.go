package valuation

import "math"

// Assessment is EIOPA's stages 1 to 4 for one sponsor or for a pool of employers.
type Assessment struct {
	// Sponsor is a position in Case.OtherSponsors counted from 1, or 0 for the
	// principal sponsor or a pool.
	Sponsor  int
	Share    float64
	Accounts Accounts
	// Shortfall is the part that this sponsor answers for.
	Shortfall               float64
	IncomeCover, AssetCover Cover
	// MatrixStrength is Table 4's; Strength is after any override.
	MatrixStrength, Strength Strength
	DefaultProbability       float64
	// TablePeriod and LevelContribution are before the contribution bounds.
	TablePeriod, LevelContribution float64
	Period, Contribution           float64
	// NetRate is the discount rate with default allowed for.
	NetRate float64
	// Value is before the recognised share.
	Value float64
	// Uplift, per unit of share, and ShareTaken are stage 5's, for group companies.
	Uplift, ShareTaken float64
	// Capacity is the most that a group company could pay, and Uncapped its uplift without that limit.
	Capacity, Uncapped float64
}

// scenario is what stages 6 and 7 vary.
type scenario struct {
	shortfall, rate, fundingRatio float64
	period                        Period
	weakerBy                      int
	probabilityFactor             float64
	ownProbability                *float64
	recovery                      float64
	// leadStrength, if set, replaces that of the principal sponsor or the pool.
	leadStrength Strength
}

func (c *Case) scenario(p *Position) scenario {
	return scenario{shortfall: p.Shortfall, rate: p.DiscountRate, fundingRatio: p.FundingRatio,
		period: c.Support.Period, probabilityFactor: 1}
}

// party is a sponsor ready to be assessed.
type party struct {
	position    int
	role        Role
	share       float64
	willingness float64
	capacity    float64
	rating      Rating
	accounts    Accounts
}

// longestPeriod stops a capped contribution from being paid for ever (ours).
const longestPeriod = 100

func (c *Case) assess(who *party, s *scenario) Assessment {
	a := Assessment{Sponsor: who.position, Share: who.share, Accounts: who.accounts, Shortfall: who.share * s.shortfall}
	tables, employer := &c.Parameters, who.role == Employer

	a.IncomeCover, a.AssetCover, a.MatrixStrength = tables.rate(&who.accounts, a.Shortfall)
	a.Strength = a.MatrixStrength
	if employer && c.Support.StrengthOverride != 0 {
		a.Strength = c.Support.StrengthOverride
	}
	if who.position == 0 && s.leadStrength != 0 {
		a.Strength = s.leadStrength
	}
	a.Strength = a.Strength.weakened(s.weakerBy)

	a.TablePeriod = tables.period(a.Strength, s.period)
	a.DefaultProbability = tables.StrengthProbability[a.Strength-1]
	if s.probabilityFactor != 1 {
		a.DefaultProbability = min(0.9999, s.probabilityFactor*a.DefaultProbability)
	}
	if employer && s.ownProbability != nil {
		a.DefaultProbability = *s.ownProbability
	}

	a.LevelContribution = a.Shortfall / annuity(a.TablePeriod, s.rate)
	a.Contribution, a.Period = a.LevelContribution, a.TablePeriod
	if employer && a.Shortfall > 0 {
		a.Contribution = c.Support.bounded(a.LevelContribution, who.share)
		if a.Contribution != a.LevelContribution {
			a.Period = yearsToRepay(a.Shortfall, a.Contribution, s.rate)
		}
	}

	a.NetRate = (1+s.rate)/(1-a.DefaultProbability) - 1
	a.Value = a.Contribution * annuity(a.Period, a.NetRate)
	if s.recovery > 0 {
		a.Value += s.recovery * (a.Contribution*annuity(a.Period, s.rate) - a.Value)
	}
	return a
}

func (s *Support) bounded(contribution, share float64) float64 {
	if s.MaximumContribution != nil {
		contribution = min(contribution, share**s.MaximumContribution)
	}
	return max(contribution, share*s.MinimumContribution)
}

// annuity is 1 a year paid continuously: (1 - (1+r)^-n) / ln(1+r). EIOPA's
// Tables 8 and 10 assume that timing.
func annuity(years, rate float64) float64 {
	force := math.Log1p(rate)
	if force == 0 {
		return years
	}
	return -math.Expm1(-years*force) / force
}

// yearsToRepay solves contribution x annuity(n, rate) = shortfall.
func yearsToRepay(shortfall, contribution, rate float64) float64 {
	force, multiple := math.Log1p(rate), shortfall/contribution
	switch {
	case force == 0:
		return min(longestPeriod, multiple)
	case multiple*force >= 1:
		return longestPeriod
	}
	return min(longestPeriod, -math.Log1p(-multiple*force)/force)
}

// recognisedShare is θ, the part of the employers' value that the balance sheet counts.
func (c *Case) recognisedShare(shortfall, fundingRatio float64, s Strength) float64 {
	switch c.Support.Type {
	case NoSupport:
		return 0
	case Limited:
		if shortfall > 0 {
			return min(1, *c.Support.Limit/shortfall) // ours
		}
	case Conditional:
		if c.Support.DiscretionFactor != nil {
			return *c.Support.DiscretionFactor
		}
		return c.Parameters.DiscretionFactors[s-1][band(fundingRatio, c.Parameters.FundingEdges[:])]
	case Unlimited:
	}
	return 1
}
