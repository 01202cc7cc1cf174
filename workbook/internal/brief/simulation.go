package brief

import (
	"fmt"
	"math"
	"slices"
	"strconv"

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

func (t *teller) outlook() *Outlook {
	s := t.r.Simulation
	if s == nil {
		return nil
	}
	o := &Outlook{Summary: t.odds(), Assumed: t.assumed(), Figures: t.outcomeFigures(), Fates: t.fates(),
		Adequacy: t.adequacy(), AtRisk: t.atRisk(), Falls: t.falls(),
		FanNote: "A fund that has been bought out or wound up keeps its last ratio."}
	o.Fan.Title = "Funding ratio, with real-world returns"
	for _, name := range []string{"5th", "25th", "Median", "75th", "95th"} {
		o.Fan.Series = append(o.Fan.Series, Series{Name: name})
	}
	ceiling, highest := max(2, math.Ceil(1.5*t.r.Position.FundingRatio)), 0.0
	for year, percentiles := range s.Outcomes.Fan {
		o.Fan.Categories = append(o.Fan.Categories, strconv.Itoa(year))
		for k, ratio := range percentiles {
			o.Fan.Series[k].Values, highest = append(o.Fan.Series[k].Values, min(ratio, ceiling)), max(highest, ratio)
		}
	}
	if highest > ceiling {
		o.FanNote += " The chart stops at " + valuation.Grouped(100*ceiling, 0) + "%."
		if t.c.Simulation.BuyOutLevel == nil {
			o.FanNote += " Surplus builds up because no Buy-out level is given."
		}
	}
	return o
}

// chance never shows a possible event as impossible.
func chance(p float64) string {
	if p < 0.0005 {
		return "under 0.1%"
	}
	return Percentage(p)
}

// roughly gives three figures, since a simulated amount is known to no more.
func (t *teller) roughly(amount float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(amount, 'e', 2, 64), 64) // it was just formatted
	return t.say(rounded)
}

func (t *teller) odds() string {
	o := &t.r.Simulation.Outcomes
	text := "With markets simulated over the fund's life"
	if t.c.Support.Type != valuation.Unlimited {
		text += ", and as if support were unlimited"
	}
	if t.c.Protection.Coverage > 0 || len(t.r.Members.Insolvency.Offers) > 0 {
		text += ", before any guarantee or protection scheme"
	}
	text += fmt.Sprintf(", the chance that members lose part of their pensions is %s, and their expected loss is %s.",
		chance(o.LossProbability.Value), t.roughly(o.ExpectedLoss.Value))
	if o.BuyOutProbability == nil {
		return text
	}
	text += " The chance of a buy-out is " + chance(o.BuyOutProbability.Value)
	if t.r.Position.FundingRatio >= *t.c.Simulation.BuyOutLevel {
		return text + " if it waits a year or more, but the fund could buy out today."
	}
	if year := slices.IndexFunc(o.Fates, func(f valuation.Fate) bool { return f.BoughtOut >= 0.5 }); year > 0 {
		text += ", more likely than not within " + Plural(year, "year")
	}
	return text + "."
}
func (t *teller) assumed() string {
	o := &t.r.Simulation.Outcomes
	text := fmt.Sprintf("This is a forecast, not a price: risky assets earn %s above cash, and default is on the %s "+
		"basis. If the sponsor fails, the fund winds up and recovers %s of its deficit. No guarantee or protection "+
		"scheme is counted.",
		Percentage(t.c.Risk.Premium), o.Basis, Percentage(o.Recovery))
	if o.BuyOutProbability != nil {
		text += " Contributions only ever chase the deficit, so it takes returns to reach the buy-out level."
	}
	if t.c.Support.Type != valuation.Unlimited {
		text += " Support is taken as unlimited, which this fund's is not, so the forecast flatters it."
	}
	return text
}

func (t *teller) outcomeFigures() []Figure {
	o := &t.r.Simulation.Outcomes
	figures := []Figure{
		{LossProbability, "Chance of a loss", chance(o.LossProbability.Value),
			"That members lose over " + valuation.Grouped(100*valuation.MaterialLoss, 0) + "% of today's provisions."},
		{ForecastLoss, "Expected loss, simulated", t.roughly(o.ExpectedLoss.Value),
			"The mean over all paths, in today's value."},
	}
	if p := o.BuyOutProbability; p != nil {
		figures = append(figures, Figure{BuyOutProbability, "Chance of a buy-out", chance(p.Value),
			"That funding reaches " + Percentage(*t.c.Simulation.BuyOutLevel) + " before the sponsor fails."})
	}
	return figures
}

func (t *teller) fates() Chart {
	chart := Chart{Title: "What has become of the fund, by year"}
	boughtOut, running, failed := Series{Name: "Bought out", Part: Assets}, Series{Name: "Running", Part: Guarantee},
		Series{Name: "Sponsor failed", Part: Uncovered}
	all := t.r.Simulation.Outcomes.Fates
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
	if t.c.Simulation.BuyOutLevel == nil {
		chart.Series = chart.Series[1:]
	}
	return chart
}

func (t *teller) adequacy() string {
	bridge := &t.r.Simulation.Bridge
	said := t.c.Scheme.Say(bridge.Simulated.Value, bridge.Deterministic)
	text := fmt.Sprintf("The simulation gives %s and the deterministic cash flow method, on the same contribution "+
		"rule, %s. The gap is %s of the provisions", said[0], said[1], Percentage(math.Abs(bridge.Gap)))
	switch {
	case bridge.Adequate:
		return text + ". That is within our test of 2%, so the simple method is adequate for this scheme's support, " +
			"though it may not be for its capital."
	case bridge.Gap > 0:
		return text + ", beyond our test of 2%. The simple method is not adequate for this scheme: it understates " +
			"the support, and so errs on the safe side."
	}
	return text + ", beyond our test of 2%. The simple method is not adequate for this scheme: it overstates the " +
		"support."
}

func (t *teller) atRisk() string {
	said := t.c.Scheme.Say(t.r.Simulation.ValueAtRisk.Value, t.r.Capital.SCR)
	return fmt.Sprintf("The one-year value at risk is %s, against an SCR of %s by the cash flow method. The SCR "+
		"takes four stresses one at a time, and combines them as if losses were normal and added up. The value at "+
		"risk moves all four together and values the support again, so it sees that a default comes all at once, and "+
		"costs most when the assets have just fallen.", said[0], said[1])
}

func (t *teller) falls() Chart {
	chart := Chart{Title: "Fall in the fund's net assets over a year, by percentile",
		Series: []Series{{Name: "Fall (a gain is negative)"}, {Name: "SCR", Part: Uncovered}}}
	for _, p := range t.r.Simulation.ValueAtRisk.Distribution {
		chart.Categories = append(chart.Categories, strconv.FormatFloat(100*p.Level, 'g', 4, 64)+"%")
		chart.Series[0].Values = append(chart.Series[0].Values, p.Fall)
		chart.Series[1].Values = append(chart.Series[1].Values, t.r.Capital.SCR)
	}
	return chart
}
