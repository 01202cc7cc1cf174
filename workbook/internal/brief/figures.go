package brief

import (
	"slices"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// figure puts a label and an explanation into words.
func (d *describer) figure(id ID, label *say.Wording, shown string, explanation say.Message) Figure {
	return Figure{id, d.Words(label), shown, d.Say(explanation)}
}

// keyFigures are the headline method's and EIOPA's.
func (d *describer) keyFigures() []Figure {
	s, p, headline := &d.r.Simplified, &d.r.Position, &d.r.Headline
	basis := lessWhatIsLost.With()
	if headline.Method != valuation.SimplifiedMethod {
		basis = onMethodAndBasis.With(say.Choice("method", headline.Method), say.Choice("basis", d.c.Credit.Basis))
	}
	strength := onSixSteps.With()
	switch {
	case d.c.Support.StrengthOverride != 0:
		strength = setByOverride.With(say.Choice("strength", s.Pool.MatrixStrength.String()))
	case len(s.Employers) > 1:
		strength = ofAllEmployers.With(say.Count("count", len(s.Employers)))
	}
	period := forYears
	if s.Separate {
		period = forUpToYears
	}
	return []Figure{
		{Support, d.supportLabel(), d.shown(headline.SponsorSupport), d.Say(basis)},
		d.figure(Shortfall, shortfallLabel, d.shown(p.Shortfall), beyondTheAssets.With()),
		d.figure(Funding, fundingLabel, Percentage(d.Printer, p.FundingRatio), assetsOverProvisions.With()),
		d.figure(NetAssets, netAssetsLabel, d.shown(headline.NetAssets), belowZero.With()),
		d.figure(Strength, strengthLabel, StrengthName(d.Printer, s.Pool.Strength), strength),
		d.figure(DefaultProbability, defaultLabel, d.Value(say.Percent("", s.Pool.DefaultProbability, 2)),
			eiopasFigure.With()),
		d.figure(Contribution, contributionLabel, d.shown(s.Contribution),
			period.With(say.Number("years", say.Significant(s.Period, 3)))),
	}
}

// backing has a bar for each method, made of what stands behind the provisions.
func (d *describer) backing() Chart {
	chart := Chart{Title: d.Words(whatBacks, d.amount("amount", d.r.Position.TechnicalProvisions))}
	series := []Series{{Name: d.Words(assetsLabel)}, {Name: d.supportLabel()}, {Name: d.Words(guaranteeLabel)},
		{Name: d.Words(protectionLabel)}, {Name: d.Words(uncoveredLabel)}}
	for _, s := range d.r.BalanceSheets {
		chart.Categories = append(chart.Categories, say.Capitalised(d.Value(say.Choice("", s.Method))))
		for part, value := range []float64{s.Assets, s.SponsorSupport, s.Guarantee, s.ProtectionScheme,
			s.Uncovered()} {
			series[part].Part, series[part].Values = Part(part), append(series[part].Values, value)
		}
	}
	chart.Series = slices.DeleteFunc(series, func(s Series) bool {
		return (s.Part == Guarantee || s.Part == Protection) && slices.Max(s.Values) == 0
	})
	return chart
}

// sensitivities shows what is left uncovered: more support is bad news if the shortfall has grown.
func (d *describer) sensitivities() Chart {
	all := d.r.Simplified.Sensitivities
	if d.r.Position.Shortfall == 0 { // only a move in market rates can then leave anything uncovered
		all = slices.DeleteFunc(slices.Clone(all), func(v valuation.Sensitivity) bool { return v.Shortfall == 0 })
	}
	if len(all) == 0 {
		return Chart{}
	}
	names, values := []string{d.Words(asValued)}, []float64{d.r.BalanceSheets[0].Uncovered()}
	for _, v := range all {
		names, values = append(names, d.Term("", v.Description)), append(values, v.Uncovered)
	}
	return Chart{d.Words(underOtherAssumptions), names, []Series{{d.Words(uncoveredLabel), Uncovered, values}}}
}

// coverFigures are the two credit ratios, each with how near it is to a weaker strength.
func (d *describer) coverFigures() []Figure {
	shown := func(c valuation.Cover) string {
		if ratio, defined := c.Ratio(); defined {
			return d.Words(times, say.Fixed("ratio", ratio, 2))
		}
		return d.Words(NotKnown)
	}
	pool := &d.r.Simplified.Pool
	return []Figure{
		d.figure(IncomeCover, incomeCoverLabel, shown(pool.IncomeCover),
			say.Join(incomeCoverMeans.With(), d.cliff(valuation.InEBITDA))),
		d.figure(AssetCover, assetCoverLabel, shown(pool.AssetCover),
			say.Join(assetCoverMeans.With(), d.cliff(valuation.InNetAssets))),
	}
}

// cliff says what fall in one figure of the accounts would weaken the strength, if any would.
func (d *describer) cliff(figure *valuation.Input) say.Message {
	for _, c := range d.r.Simplified.Cliffs {
		strength := say.Choice("strength", c.Strength.String())
		switch {
		case meta.Get(c) != figure || c.Rise:
		case c.Change != 0:
			return fallWouldMake.With(d.amount("amount", -c.Change), strength)
		default:
			return anyFallWouldMake.With(strength)
		}
	}
	return say.Message{}
}
