package brief

import (
	"cmp"
	"context"
	"math"
	"slices"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
)

// Assumption is what a blank was taken to mean, and the input that would replace it.
type Assumption struct {
	Input        *valuation.Input
	Text, Remedy string
}

// blank is an input that a fund may have left out, and another value that it might well have.
type blank struct {
	input *valuation.Input
	text  say.Message
	other valuation.Entry
}

func (t *teller) blanks() []blank {
	provisions, pool := t.r.Position.TechnicalProvisions, &t.r.Simplified.Pool.Accounts
	all := []blank{
		{valuation.InSupportType, assumedUnlimited.With(), valuation.Entry{Text: string(valuation.NoSupport)}},
		{valuation.InCoverage, assumedUnprotected.With(), valuation.Entry{Number: 0.9}},
		{valuation.InTotalAssets, assumedRecovery.With(wholeShare("share", t.c.Credit.Recovery)),
			valuation.Entry{Number: 2.5 * max(math.Abs(pool.NetAssets), pool.Intangibles)}},
		{valuation.InRiskyAssetShare, assumedRisky.With(wholeShare("share", t.c.Risk.RiskyShare)),
			valuation.Entry{Number: 0.2}},
		{valuation.InHedgeRatio, assumedUnhedged.With(), valuation.Entry{Number: 0.9}},
	}
	if !t.windUpKnown() {
		all = append(all, blank{valuation.InWindUpCost, assumedWindUp.With(),
			valuation.Entry{Number: 1.25 * provisions}})
	}
	if t.r.Position.Years == nil {
		all = append(all, blank{valuation.InDuration, assumedCalm.With(), valuation.Entry{Number: 15}})
	}
	return all
}

// assumptions are the blanks that would most move what members would get. Each is valued at its other value.
func (t *teller) assumptions(read *input.Return) []Assumption {
	const most, material = 4, 0.01
	type weighed struct {
		blank
		move float64
	}
	var all []weighed
	for _, b := range t.blanks() {
		// A duration outside the model's range is typed, and yet gives no bad year.
		_, given := b.input.Get(t.c.Holder()) // a flag may have emptied it
		if b.input != valuation.InDuration && ((given && read.Typed(b.input)) ||
			inputs.DiffersFromDefault(b.input, t.c.Holder())) {
			continue
		}
		c := t.c.Clone()
		c.Simulation.Run, c.Support.Headline = false, valuation.SimplifiedMethod
		b.input.Set(c.Holder(), b.other)
		if r, err := valuation.Value(context.Background(), c, valuation.Options{MainFigures: true}); err == nil {
			if move := distance(&t.r.Members, &r.Members); move >= material || b.input == valuation.InWindUpCost {
				all = append(all, weighed{b, move})
			}
		}
	}
	// The wind-up cost comes first, since the summary speaks of it.
	first := func(w weighed) float64 {
		if w.input == valuation.InWindUpCost {
			return math.Inf(1)
		}
		return w.move
	}
	slices.SortStableFunc(all, func(a, b weighed) int { return cmp.Compare(first(b), first(a)) })
	var shown []Assumption
	for _, w := range all[:min(len(all), most)] {
		shown = append(shown, Assumption{w.input, t.Say(w.text),
			t.Words(ifNotGive, say.QuotedLabel("label", w.input.Label))})
	}
	return shown
}

// distance adds the moves in what members would get today, and after a bad year.
func distance(a, b *valuation.Members) float64 {
	stressed := func(m *valuation.Members) float64 {
		return cmp.Or(m.InsolvencyAfterStress, &m.Insolvency).WithProtection
	}
	return math.Abs(a.Insolvency.WithProtection-b.Insolvency.WithProtection) + math.Abs(stressed(a)-stressed(b))
}
