package brief

import (
	"slices"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// figure puts a label and an explanation into words.
func (t *teller) figure(id ID, label *say.Wording, shown string, explanation say.Message) Figure {
	return Figure{id, t.Words(label), shown, t.Say(explanation)}
}

// keyFigures are the headline method's and EIOPA's.
func (t *teller) keyFigures() []Figure {
	s, p, headline := &t.r.Simplified, &t.r.Position, &t.r.Headline
	basis := lessWhatIsLost.With()
	if headline.Method != valuation.SimplifiedMethod {
		basis = onMethodAndBasis.With(say.Choice("method", headline.Method), say.Choice("basis", t.c.Credit.Basis))
	}
	strength := onSixSteps.With()
	switch {
	case t.c.Support.StrengthOverride != 0:
		strength = setByOverride.With(say.Choice("strength", s.Pool.MatrixStrength.String()))
	case len(s.Employers) > 1:
		strength = ofAllEmployers.With(say.Count("count", len(s.Employers)))
	}
	period := forYears
	if s.Separate {
		period = forUpToYears
	}
	return []Figure{
		{Support, t.supportLabel(), t.shown(headline.SponsorSupport), t.Say(basis)},
		t.figure(Shortfall, shortfallLabel, t.shown(p.Shortfall), beyondTheAssets.With()),
		t.figure(Funding, fundingLabel, Percentage(t.Printer, p.FundingRatio), assetsOverProvisions.With()),
		t.figure(NetAssets, netAssetsLabel, t.shown(headline.NetAssets), belowZero.With()),
		t.figure(Strength, strengthLabel, StrengthName(t.Printer, s.Pool.Strength), strength),
		t.figure(DefaultProbability, defaultLabel, t.Value(say.Percent("", s.Pool.DefaultProbability, 2)),
			eiopasFigure.With()),
		t.figure(Contribution, contributionLabel, t.shown(s.Contribution),
			period.With(say.Number("years", say.Significant(s.Period, 3)))),
	}
}

// backing has a bar for each method, made of what stands behind the provisions.
func (t *teller) backing() Chart {
	chart := Chart{Title: t.Words(whatBacks, t.amount("amount", t.r.Position.TechnicalProvisions))}
	series := []Series{{Name: t.Words(assetsLabel)}, {Name: t.supportLabel()}, {Name: t.Words(guaranteeLabel)},
		{Name: t.Words(protectionLabel)}, {Name: t.Words(uncoveredLabel)}}
	for _, s := range t.r.BalanceSheets {
		chart.Categories = append(chart.Categories, say.Capitalised(t.Value(say.Choice("", s.Method))))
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
	if t.r.Position.Shortfall == 0 { // only a move in market rates can then leave anything uncovered
		all = slices.DeleteFunc(slices.Clone(all), func(v valuation.Sensitivity) bool { return v.Shortfall == 0 })
	}
	if len(all) == 0 {
		return Chart{}
	}
	names, values := []string{t.Words(asValued)}, []float64{max(0, -t.r.BalanceSheets[0].NetAssets)}
	for _, v := range all {
		names, values = append(names, t.Term("", v.Description)), append(values, v.Uncovered)
	}
	return Chart{t.Words(underOtherAssumptions), names, []Series{{t.Words(uncoveredLabel), Uncovered, values}}}
}

// coverFigures are the two credit ratios, each with how near it is to a weaker strength.
func (t *teller) coverFigures() []Figure {
	shown := func(c valuation.Cover) string {
		if ratio, defined := c.Ratio(); defined {
			return t.Words(times, say.Fixed("ratio", ratio, 2))
		}
		return t.Words(NotKnown)
	}
	pool := &t.r.Simplified.Pool
	return []Figure{
		t.figure(IncomeCover, incomeCoverLabel, shown(pool.IncomeCover),
			say.Join(incomeCoverMeans.With(), t.cliff(valuation.InEBITDA))),
		t.figure(AssetCover, assetCoverLabel, shown(pool.AssetCover),
			say.Join(assetCoverMeans.With(), t.cliff(valuation.InNetAssets))),
	}
}

// cliff says what fall in one figure of the accounts would weaken the strength, if any would.
func (t *teller) cliff(figure *valuation.Input) say.Message {
	for _, c := range t.r.Simplified.Cliffs {
		strength := say.Choice("strength", c.Strength.String())
		switch {
		case hidden.Get(c) != figure || c.Rise:
		case c.Change != 0:
			return fallWouldMake.With(t.amount("amount", -c.Change), strength)
		default:
			return anyFallWouldMake.With(strength)
		}
	}
	return say.Message{}
}
