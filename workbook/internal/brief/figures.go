package brief

import (
	"slices"
	"strconv"

	"sponsorbook/valuation"
)

func (t *teller) keyFigures() []Figure {
	s, p, headline := &t.r.Simplified, &t.r.Position, &t.r.Headline
	basis := "The shortfall, less what is lost if the sponsor fails first."
	if headline.Method != valuation.SimplifiedMethod {
		basis = "On the " + string(headline.Method) + " method, with default on the " + string(t.c.Credit.Basis) +
			" basis."
	}
	strength := "On EIOPA's six steps, from very strong to very weak."
	switch {
	case t.c.Support.StrengthOverride != 0:
		strength = "Set by an override; the credit ratios give " + s.Pool.MatrixStrength.String() + "."
	case len(s.Employers) > 1:
		strength = "Of the " + Plural(len(s.Employers), "employer") + "' accounts added together."
	}
	period := "for "
	if s.Separate {
		period = "for up to "
	}
	period += strconv.FormatFloat(s.Period, 'g', 3, 64)
	return []Figure{
		{Support, t.supportLabel(), t.say(headline.SponsorSupport), basis},
		{Shortfall, "Shortfall", t.say(p.Shortfall), "What the pensions promised cost beyond the assets."},
		{Funding, "Funding ratio", Percentage(p.FundingRatio), "Assets as a share of the technical provisions."},
		{NetAssets, "Fund's net assets with support", t.say(headline.NetAssets),
			"Below zero, the pensions are not fully backed."},
		{Strength, "Sponsor's strength", s.Pool.Strength.String(), strength},
		{DefaultProbability, "Chance of default each year", valuation.Grouped(100*s.Pool.DefaultProbability, 2) + "%",
			"EIOPA's figure for that strength, from past default rates."},
		{Contribution, "Yearly contribution assumed", t.say(s.Contribution), "By the simplified method, " +
			period + " years. Not a demand."},
	}
}

func (t *teller) backing() Chart {
	chart := Chart{Title: "What backs the provisions of " + t.say(t.r.Position.TechnicalProvisions)}
	series := []Series{{Name: "Assets"}, {Name: t.supportLabel()}, {Name: "Guarantee"},
		{Name: "Protection scheme"}, {Name: "Left uncovered"}}
	for _, s := range t.r.BalanceSheets {
		chart.Categories = append(chart.Categories, Capitalised(s.Method))
		for part, value := range []float64{s.Assets, s.SponsorSupport, s.Guarantee, s.ProtectionScheme,
			max(0, -s.NetAssets)} {
			series[part].Part, series[part].Values = Part(part), append(series[part].Values, value)
		}
	}
	chart.Series = slices.DeleteFunc(series, func(s Series) bool {
		return (s.Part == Guarantee || s.Part == Protection) && slices.Max(s.Values) == 0
	})
	return chart
}

// sensitivities shows what is left uncovered: more support is bad news if the shortfall has grown.
func (t *teller) sensitivities() Chart {
	all := t.r.Simplified.Sensitivities
	if !slices.ContainsFunc(all, func(v valuation.Sensitivity) bool { return v.Shortfall != 0 }) {
		return Chart{}
	}
	names, values := []string{"As valued"}, []float64{max(0, -t.r.BalanceSheets[0].NetAssets)}
	for _, v := range all {
		names, values = append(names, v.Description), append(values, v.Uncovered)
	}
	return Chart{"What is left uncovered under other assumptions, on the simplified method", names,
		[]Series{{"Left uncovered", Uncovered, values}}}
}
