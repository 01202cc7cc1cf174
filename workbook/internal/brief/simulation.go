package brief

import (
	"math"
	"slices"
	"strconv"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Outlook is the simulation's forecast for members.
type Outlook struct {
	// Summary is the forecast in a sentence or two, and Assumed says what it rests on.
	Summary, Assumed string
	Figures          []Figure
	// Fates has the chances of bought out, running and failed by year.
	Fates Chart
	// Fan has the 5th, 25th, 50th, 75th and 95th percentiles of the funding ratio. FanNote says if it is cut off.
	Fan Chart

	FanNote string
	// Adequacy sets the simulated value against the deterministic one.
	Adequacy string
	// AtRisk sets the one-year value at risk against the SCR, and Falls is its distribution.
	AtRisk string
	Falls  Chart
}

func (d *describer) outlook() *Outlook {
	s := d.r.Simulation
	if s == nil {
		return nil
	}
	o := &Outlook{Summary: d.odds(), Assumed: d.assumed(), Figures: d.outcomeFigures(), Fates: d.fates(),
		Adequacy: d.adequacy(), AtRisk: d.atRisk(), Falls: d.falls(),
	}
	note := keepsLastRatio.With()
	o.Fan.Title = d.Words(fanTitle)
	for _, name := range []*say.Wording{fifth, twentyFifth, Median, seventyFifth, ninetyFifth} {
		o.Fan.Series = append(o.Fan.Series, Series{Name: d.Words(name)})
	}
	ceiling, highest := max(2, math.Ceil(1.5*d.r.Position.FundingRatio)), 0.0
	for year, percentiles := range s.Outcomes.Fan {
		o.Fan.Categories = append(o.Fan.Categories, strconv.Itoa(year))
		for k, ratio := range percentiles {
			o.Fan.Series[k].Values, highest = append(o.Fan.Series[k].Values, min(ratio, ceiling)), max(highest, ratio)
		}
	}
	if highest > ceiling {
		note = say.Join(note, chartStops.With(say.Percent("ratio", ceiling, 0)))
		if d.c.Simulation.BuyOutLevel == nil {
			note = say.Join(note, surplusBuildsUp.With())
		}
	}
	o.FanNote = d.Say(note)
	return o
}

// chance never shows a possible event as impossible.
func chance(name string, p float64) say.Arg {
	if p < 0.0005 {
		return say.Named(name, lessThan.With(say.Percent("share", 0.001, 1)))
	}
	return say.Share(name, p)
}

// odds is the forecast in a sentence or two. It says which protections the forecast leaves out or overstates.
func (d *describer) odds() string {
	o, wording := &d.r.Simulation.Outcomes, simulatedOdds
	limited, protected := d.c.Support.Type != valuation.Unlimited, d.fund.HasOtherProtection()
	switch {
	case limited && protected:
		wording = oddsUnlimitedUnprotected
	case limited:
		wording = oddsUnlimited
	case protected:
		wording = oddsUnprotected
	}
	return d.paragraph(wording.With(chance("chance", o.LossProbability.Value),
		d.toThreeFigures("loss", o.ExpectedLoss.Value)), d.buyOutOdds())
}

func (d *describer) buyOutOdds() say.Message {
	o := &d.r.Simulation.Outcomes
	if o.BuyOutProbability == nil {
		return say.Message{}
	}
	p := chance("chance", o.BuyOutProbability.Value)
	if d.r.Position.FundingRatio >= *d.c.Simulation.BuyOutLevel {
		return buyOutToday.With(p)
	}
	if year := slices.IndexFunc(o.Fates, func(f valuation.Fate) bool { return f.BoughtOut >= 0.5 }); year > 0 {
		return buyOutWithin.With(p, say.Count("count", year))
	}
	return buyOutChance.With(p)
}

// assumed says what the forecast rests on.
func (d *describer) assumed() string {
	o := &d.r.Simulation.Outcomes
	all := []say.Message{aForecast.With(say.Share("premium", d.c.Risk.Premium), say.Choice("basis", o.Basis),
		say.Share("recovery", o.Recovery))}
	if o.BuyOutProbability != nil {
		all = append(all, takesReturns.With())
	}
	if d.c.Support.Type != valuation.Unlimited {
		all = append(all, forecastFlatters.With())
	}
	return d.paragraph(all...)
}

func (d *describer) outcomeFigures() []Figure {
	o := &d.r.Simulation.Outcomes
	figures := []Figure{
		d.figure(LossProbability, lossChanceLabel, d.Value(chance("", o.LossProbability.Value)),
			lossChanceMeans.With(say.Percent("share", valuation.MaterialLoss, 0))),
		d.figure(ForecastLoss, simulatedLossLabel, d.Value(d.toThreeFigures("", o.ExpectedLoss.Value)),
			meanOverPaths.With()),
	}
	if p := o.BuyOutProbability; p != nil {
		figures = append(figures, d.figure(BuyOutProbability, buyOutLabel, d.Value(chance("", p.Value)),
			buyOutMeans.With(say.Share("level", *d.c.Simulation.BuyOutLevel))))
	}
	return figures
}

func (d *describer) fates() Chart {
	chart := Chart{Title: d.Words(fatesTitle)}
	boughtOut, running, failed := Series{Name: d.Words(boughtOutLabel), Part: Assets},
		Series{Name: d.Words(runningLabel), Part: Guarantee},
		Series{Name: d.Words(failedLabel), Part: Uncovered}
	all := d.r.Simulation.Outcomes.Fates
	last := len(all) - 1
	// Once hardly any fund is running, later years add nothing.
	if year := slices.IndexFunc(all, func(f valuation.Fate) bool { return f.Running < 0.01 }); year > 0 {
		last = min(last, max(year, 10))
	}
	// At most 26 labels fit under a chart. After the last benefit nothing changes.
	step := (last + 24) / 25
	for year := 0; year < last+step; year += step {
		f := all[min(year, len(all)-1)]

		chart.Categories = append(chart.Categories, strconv.Itoa(year))
		boughtOut.Values, running.Values, failed.Values = append(boughtOut.Values, f.BoughtOut),
			append(running.Values, f.Running), append(failed.Values, f.Failed)
	}
	chart.Series = []Series{boughtOut, running, failed}
	if d.c.Simulation.BuyOutLevel == nil {
		chart.Series = chart.Series[1:]
	}
	return chart
}

// adequacy sets the simulated value against the deterministic one.
func (d *describer) adequacy() string {
	bridge := &d.r.Simulation.Bridge
	said, verdict := d.money(bridge.Simulated.Value, bridge.Deterministic), simpleOverstates
	if bridge.Adequate {
		verdict = simpleAdequate
	} else if bridge.Gap > 0 {
		verdict = simpleUnderstates
	}
	return d.paragraph(twoValues.With(say.Named("simulated", said[0]), say.Named("deterministic", said[1])),
		verdict.With(say.Share("gap", math.Abs(bridge.Gap))))
}

func (d *describer) atRisk() string {
	said := d.money(d.r.Simulation.ValueAtRisk.Value, d.r.Capital.SCR)
	return d.Words(valueAtRisk, say.Named("value", said[0]), say.Named("scr", said[1]))
}

func (d *describer) falls() Chart {
	chart := Chart{Title: d.Words(fallsTitle),
		Series: []Series{{Name: d.Words(fallLabel)}, {Name: d.Words(scrLabel), Part: Uncovered}}}
	for _, p := range d.r.Simulation.ValueAtRisk.Distribution {
		chart.Categories = append(chart.Categories, d.Value(say.Rate("", p.Level)))
		chart.Series[0].Values = append(chart.Series[0].Values, p.Fall)
		chart.Series[1].Values = append(chart.Series[1].Values, d.r.Capital.SCR)
	}
	return chart
}
