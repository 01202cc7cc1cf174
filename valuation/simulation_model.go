package valuation

import (
	"math"

	"sponsorbook/valuation/internal/simulation"
)

// simulatedFunds says which of the model's funds gives each value.
type simulatedFunds struct {
	stressed               [stressCount]int
	otherRule, independent int
}

// simulationModel shares a market or a credit model between the funds that a
// stress leaves alike, so that each is simulated once.
func (c *Case) simulationModel(w *stressedStates) (m *simulation.Model, funds simulatedFunds) {
	base := &w[Unstressed]
	m = &simulation.Model{
		Rates: c.Simulation.rates(), Management: c.management(base.position.term()),
		RiskyVolatility: c.Risk.RiskyVolatility,
		BondTerm:        c.Risk.BondTerm, BondCoupon: c.Risk.BondCoupon,
		Recovery: c.Credit.Recovery, Refund: c.Simulation.SurplusRefunded, Limit: math.Inf(1),
	}
	if c.Support.Type == Limited {
		m.Limit = *c.Support.Limit
	}
	chosen, other := 1/float64(c.Recovery.SpreadingYears), 0.0
	if c.Simulation.Rule == WhenExhausted {
		chosen, other = other, chosen
	}
	add := func(fund simulation.Fund) int {
		m.Funds = append(m.Funds, fund)
		return len(m.Funds) - 1
	}
	for s := range stressCount {
		if s >= InflationRises && w[s].position == base.position { // no shock
			continue
		}
		fund := simulation.Fund{Assets: w[s].position.Assets, DeficitShare: chosen, Factor: w[s].recognised}
		if c.Support.Type == Limited {
			fund.Factor = 1 // the limit caps each path instead
		}
		if s != RiskyAssetsFall && s != SponsorDowngraded && s != SpreadsWiden {
			fund.Market, m.Markets = len(m.Markets), append(m.Markets, marketOf(w[s].position))
		}
		if s == Unstressed || s == SponsorDowngraded || s == SpreadsWiden {
			fund.Credit, m.Credits = len(m.Credits), append(m.Credits, c.creditOf(c.Credit.Basis, &w[s]))
		}
		funds.stressed[s] = add(fund)
	}
	otherRule, independent := m.Funds[Unstressed], m.Funds[Unstressed]
	otherRule.DeficitShare = other
	independent.Credit, m.Credits = len(m.Credits), append(m.Credits, simulation.Credit{Defaults: base.defaults})
	// The independent fund comes last, so that the outcome's gap is the wrong-way risk.
	funds.otherRule, funds.independent = add(otherRule), add(independent)
	return m, funds
}

func (c *Case) management(years int) simulation.Management {
	return simulation.Management{
		RiskyShares: c.riskyShares(years), Hedge: c.Risk.HedgeRatio, Cycle: int(orZero(c.Simulation.ValuationCycle)),
		Affordable: c.Support.AffordableContribution, BuyOut: orZero(c.Simulation.BuyOutLevel),
	}
}

// riskyShares is w + (final - w) min(1, (t-1) / de-risking years), for year t from 1 (ours).
func (c *Case) riskyShares(years int) []float64 {
	shares, s := make([]float64, years+1), &c.Simulation
	for t := 1; t <= years; t++ {
		shares[t] = c.Risk.RiskyShare
		if s.FinalRiskyShare != nil {
			shares[t] += (*s.FinalRiskyShare - shares[t]) * min(1, float64(t-1) / *s.DeRiskingYears)
		}
	}
	return shares
}

// marketOf carries each benefit to the end of its year, as V(t) / DF(t).
func marketOf(p *Position) simulation.Market {
	benefits := make([]float64, len(p.Years))
	for t, year := range p.Years {
		benefits[t] = year.Scaled / year.DiscountFactor
	}
	return simulation.Market{Discount: p.curve, Benefits: benefits}
}

func (c *Case) creditOf(basis Basis, w *stressedState) simulation.Credit {
	credit := simulation.Credit{Defaults: w.defaults, Correlation: c.Risk.DefaultCorrelation}
	if (basis == TransitionBasis || basis == SpreadBasis) && w.rating != Defaulted {
		credit.Migration, credit.Rating = new(c.Parameters.migration()), int(w.rating-AAA)
	}
	return credit
}
