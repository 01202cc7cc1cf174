package valuation

import "sponsorbook/internal/say"

// Variation is one of stage 7's changes of assumption (EIOPA 98).
type Variation struct {
	// Key is stable, and is used in JSON and CSV.
	Key         string
	Description string
}

// Sensitivity is the simplified value under a variation.
type Sensitivity struct {
	Variation
	// WithGroup adds the guarantee and the wider group to Value.
	Value, WithGroup float64
	// Uncovered is what Value and the guarantee leave of the Shortfall.
	Shortfall, Uncovered float64
}

// Variations lists every variation. A result omits those that its inputs do not allow.
func Variations() []Variation {
	all := make([]Variation, len(variations))
	for k, v := range variations {
		all[k] = v.Variation
	}
	return all
}

// change alters the scenario and reports whether the case allows it.
type change func(c *Case, p *Position, s *scenario) bool

var variations = []struct {
	Variation
	apply change
}{
	{Variation{"two_steps_weaker", "Two steps weaker"}, always(func(s *scenario) { s.weakerBy = 2 })},
	{Variation{"one_step_weaker", "One step weaker"}, always(func(s *scenario) { s.weakerBy = 1 })},
	{Variation{"one_step_stronger", "One step stronger"}, always(func(s *scenario) { s.weakerBy = -1 })},
	{Variation{"short_period", "Short payment period"}, always(func(s *scenario) { s.period = ShortPeriod })},
	{Variation{"medium_period", "Medium payment period"}, always(func(s *scenario) { s.period = MediumPeriod })},
	{Variation{"long_period", "Long payment period"}, always(func(s *scenario) { s.period = LongPeriod })},
	{Variation{"default_x1_5", "Default probability x 1.5"}, always(func(s *scenario) { s.probabilityFactor = 1.5 })},
	{Variation{"default_x2", "Default probability x 2"}, always(func(s *scenario) { s.probabilityFactor = 2 })},
	{Variation{"rate_down_150", "Discount rate -1.5 points"}, always(func(s *scenario) { s.rate -= 0.015 })},
	{Variation{"rate_down_100", "Discount rate -1 point"}, always(func(s *scenario) { s.rate -= 0.01 })},
	{Variation{"rate_up_100", "Discount rate +1 point"}, always(func(s *scenario) { s.rate += 0.01 })},
	{Variation{"rate_up_150", "Discount rate +1.5 points"}, always(func(s *scenario) { s.rate += 0.015 })},
	{Variation{"with_recovery", "With recoveries on default"}, func(c *Case, _ *Position, s *scenario) bool {
		s.recovery = c.Credit.Recovery
		return true
	}},
	{Variation{"market_rates_down_100", "Market rates -1 point"}, marketRates(-0.01)},
	{Variation{"market_rates_up_100", "Market rates +1 point"}, marketRates(0.01)},
	{Variation{"own_default", "Own default probability"}, func(c *Case, _ *Position, s *scenario) bool {
		s.ownProbability = c.Credit.OwnProbability
		return s.ownProbability != nil
	}},
}

func always(vary func(*scenario)) change {
	return func(_ *Case, _ *Position, s *scenario) bool {
		vary(s)
		return true
	}
}

// marketRates is ours: holding the shortfall, as EIOPA does, hides nearly all rate risk.
func marketRates(shift float64) change {
	return func(c *Case, p *Position, s *scenario) bool {
		if p.Years == nil {
			return false
		}
		moved := c.afterRateMove(p, func(_ int, spot float64) float64 { return spot + shift })
		*s = c.scenario(&moved)
		return true
	}
}

func (c *Case) sensitivities(who *sponsors, p *Position) []Sensitivity {
	all := make([]Sensitivity, 0, len(variations))
	for _, v := range variations {
		if s := c.scenario(p); v.apply(c, p, &s) {
			r := c.stages(who, s)
			sheet := BalanceSheet{NetAssets: r.Value - s.shortfall + r.Guarantee}
			all = append(all, Sensitivity{v.Variation, r.Value, r.WithGroup(), s.shortfall, sheet.Uncovered()})
		}
	}
	return all
}

func init() {
	for _, v := range variations {
		say.Words(v.Description)
	}
}
