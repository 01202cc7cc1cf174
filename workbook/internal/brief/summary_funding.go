package brief

import (
	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/result"
)

func (d *describer) cover() Chart {
	chart := Chart{Title: d.Words(coverTitle),
		Categories: []string{d.Words(fundHolds), d.Words(pensionsValued)},
		Series: []Series{{Name: d.Say(d.amountsAreIn()), Part: Assets,
			Values: []float64{d.r.Members.Floor.OwnAssets, d.r.Position.TechnicalProvisions}}}}
	if d.fund.WindUpKnown() {
		label := insurerCharges
		if d.fund.Rules().NoBuyOut {
			label = settlingCosts
		}
		chart.Categories = append(chart.Categories, d.Words(label))
		chart.Series[0].Values = append(chart.Series[0].Values, d.r.Members.Insolvency.WindUpCost)
	}
	return chart
}

// fundsPrecision is shared by every amount about the fund's funding, so that one figure reads the same throughout.
func (d *describer) fundsPrecision() say.Precision {
	own, provisions := d.r.Members.Floor.OwnAssets, d.r.Position.TechnicalProvisions
	return say.PrecisionOf(d.c.Scheme.Currency, d.c.Scheme.Units.Size(), own, provisions, d.r.Plan.Deficit).
		Trimmed(own, provisions, d.r.Members.Insolvency.WindUpCost)
}

// lacking is what the fund's own assets lack of a cost. It is their difference as they are printed.
func (d *describer) lacking(name string, cost float64) say.Arg {
	p := d.fundsPrecision()
	return say.Named(name, p.Say(p.Round(cost)-p.Round(d.r.Members.Floor.OwnAssets)))
}

func (d *describer) deficit() say.Arg { return d.lacking("deficit", d.r.Position.TechnicalProvisions) }

// funding counts only the fund's own assets, and names pledged ones apart.
func (d *describer) funding() say.Message {
	wording := [...]*say.Wording{result.Short: notEnough, result.EnoughToday: enoughToday,
		result.EnoughWithEmployer: enoughForNow, result.EnoughToWindUp: enough}[d.fund.Funding()]
	p, floor, cost := d.fundsPrecision(), &d.r.Members.Floor, d.r.Members.Insolvency.WindUpCost
	all := []say.Message{wording.With(say.Named("assets", p.Say(floor.OwnAssets)),
		say.Named("provisions", p.Say(d.r.Position.TechnicalProvisions)), d.deficit())}
	if d.fund.WindUpKnown() && !d.fund.Rules().NoBuyOut && p.Round(cost) > p.Round(floor.OwnAssets) {
		all = append(all, d.aside(lacksForInsurer.With(d.lacking("gap", cost))))
	}
	if pledged := d.c.Assets.Contingent; pledged > 0 {
		all = append(all, alsoPledged.With(d.toThreeFigures("amount", pledged)))
	}
	return say.Join(all...)
}

func (d *describer) supportsWorth() say.Message {
	headline := &d.r.Headline
	wording := worthAbout
	switch {
	case d.fund.SupportCountsForNothing():
		wording = worthNothing
	case d.fund.SupportUnaffordable():
		wording = worthOnPaper
	case headline.SponsorSupport == 0:
		wording = worthNothingToday
	case d.fund.ObligationUnknown():
		wording = worthIfBound
	}
	worth := wording.With(d.toThreeFigures("worth", headline.SponsorSupport))
	if headline.Guarantee > 0 {
		return say.Join(worth, d.aside(guaranteeAdds.With(d.toThreeFigures("amount", headline.Guarantee))))
	}
	return worth
}
