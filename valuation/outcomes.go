package valuation

import "sponsorbook/valuation/internal/simulation"

// Outcomes are a forecast for members, not a price (ours). Risky assets earn their premium, and the fund winds
// up if the sponsor fails. Support is taken as unlimited, and no guarantee or protection scheme is counted.
type Outcomes struct {
	// Basis and Recovery are the default basis and recovery rate used.
	Basis    Basis
	Recovery float64
	// ExpectedLoss is discounted to today. LossProbability is the chance that the loss exceeds MaterialLoss.
	ExpectedLoss, LossProbability Estimate
	// BuyOutProbability is nil without a buy-out level.
	BuyOutProbability *Estimate
	// Fates and Fan are by year from 0. Fan has the percentiles of [Simulation.Fan], and in it a fund
	// that has been bought out or wound up keeps its last funding ratio.
	Fates []Fate
	Fan   [][5]float64
}

// Fate is where the fund stands at the end of a year. The chances add up to 1.
type Fate struct {
	BoughtOut, Running, Failed float64
}

// MaterialLoss is the share of today's provisions above which a loss to members is counted as one.
const MaterialLoss = 0.01

// addForecast shares the first credit model if the basis is the same.
func (c *Case) addForecast(m *simulation.Model, r *Result, base stressedState, who *sponsors) {
	p, basis := base.position, c.forecastBasis()
	m.Forecast = simulation.Forecast{Premium: c.Risk.Premium, Recovery: r.Members.Recovery.Rate,
		Buys: p.TechnicalProvisions / r.Members.Insolvency.WindUpCost, Material: MaterialLoss * p.TechnicalProvisions}
	if basis != c.Credit.Basis {
		base.defaults = c.blendedDefaults(basis, c.debtors(basis, who, &r.Simplified.Stages, p), p.term())
		m.Forecast.Credit, m.Credits = len(m.Credits), append(m.Credits, c.creditOf(basis, &base))
	}
}

func (c *Case) outcomes(m *simulation.Model, out *simulation.Outlook) Outcomes {
	o := Outcomes{Basis: c.forecastBasis(), Recovery: m.Forecast.Recovery, ExpectedLoss: Estimate(out.Loss),
		LossProbability: Estimate(out.Lost), Fan: out.Fan}
	if c.Simulation.BuyOutLevel != nil {
		o.BuyOutProbability = new(Estimate(out.BoughtOut))
	}
	for _, f := range out.Fates {
		o.Fates = append(o.Fates, Fate{f.BoughtOut, max(0, 1-f.BoughtOut-f.Failed), f.Failed})
	}
	return o
}
