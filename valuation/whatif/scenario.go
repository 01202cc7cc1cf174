// Package whatif helps to decide: what a scenario would do, what would put it
// right, and why two valuations differ. The methods are ours.
package whatif

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

// Scenario is the base case with some lines applied in order.
type Scenario struct {
	Name  string
	Lines []Line
}

// Line changes one input, moves a market or makes a deal.
type Line struct {
	Input  *valuation.Input
	Market Market
	Deal   Deal
	Change Change
	Value  valuation.Entry
	// AppliesTo names one of the other sponsors. It is empty for the case's own inputs.
	AppliesTo string
}

// Change is how a line uses its value.
type Change string

// The changes. ChangeBy takes a fraction, so -0.3 is a fall of 30%.
const (
	SetTo    Change = "set to"
	Add      Change = "add"
	ChangeBy Change = "change by"
)

// Market is something that moves the assets and the provisions together.
type Market string

// The markets. Their lines add up, and act after the others.
const (
	MarketRates Market = "Market rates"
	RiskyAssets Market = "Risky assets"
	Inflation   Market = "Inflation"
	Longevity   Market = "Longevity"
)

// Change is the one that the market's lines must have.
func (m Market) Change() Change {
	if m == MarketRates || m == Inflation {
		return Add
	}
	return ChangeBy
}

// Label is the name of what the line changes.
func (l *Line) Label() string {
	if l.Input != nil {
		return l.Input.Label
	}
	return string(l.Market) + string(l.Deal)
}

// Kind is that of the line's value.
func (l *Line) Kind() valuation.Kind {
	switch {
	case l.Change == ChangeBy || l.Market != "":
		return valuation.PercentageKind
	case l.Input == nil:
		return valuation.AmountKind
	}
	return l.Input.Kind
}

// Outcome is a scenario valued in full.
type Outcome struct {
	Scenario
	// Case and Result are nil if the scenario cannot be valued for this fund. A finding says why.
	Case   *valuation.Case
	Result *valuation.Result
	// Effects has one for each line that was reached.
	Effects []Effect
	// Mitigation is the least cash that restores members' security, and what they would get if the sponsor
	// failed today or after a bad year. It is nil if none would. SetBy is the figure that needs most.
	Mitigation *float64
	SetBy      Measure
	// RecoveryLost is the share of its recovery in an insolvency that the fund loses, and ProfitLost the fall in
	// profit over the wind-up deficit. Each is nil unless the covenant tests run and have its inputs.
	RecoveryLost, ProfitLost *float64
	Findings                 []Finding
}

// Effect is an input before and after a line. Either is nil where it is blank, and both for a market.
// A deal has its effect on net assets, interest or the latest EBITDA.
type Effect struct {
	Before, After *valuation.Entry
}

// Finding concerns a line, counted from 0.
type Finding struct {
	Line int
	valuation.Finding
}

// Run values a scenario. The base is the case's own result, and the error is the context's.
func Run(ctx context.Context, c *valuation.Case, base *valuation.Result, s Scenario,
	options valuation.Options) (*Outcome, error) {
	o := &Outcome{Scenario: s}
	o.reviewAmounts(c, base)
	changed, err := o.apply(c.Clone())
	if err == nil {
		o.Result, err = valuation.Value(ctx, changed, options)
	}
	if refusal, refused := errors.AsType[valuation.Refusal](err); refused {
		o.note(o.blame(refusal[0].Place), leftOut, say.Text("name", s.Name),
			say.Named("reason", meta.Get(refusal[0])))
		return o, nil
	} else if err != nil {
		return nil, err
	}
	o.Case = changed
	o.mitigate(&base.Members)
	o.noticeRatios(c, base)
	o.reviewUnmeasured(c)
	return o, nil
}

func (o *Outcome) note(line int, w *say.Wording, args ...say.Arg) {
	o.Findings = append(o.Findings, Finding{line, findingOf(w.With(args...))})
}

// blame picks the line behind a refusal: the one that stopped, else the last to
// change that input, else the first deal or market move, else the first.
func (o *Outcome) blame(at valuation.Place) int {
	if len(o.Effects) < len(o.Lines) {
		return len(o.Effects)
	}
	for k, line := range slices.Backward(o.Lines) {
		if line.Label() == at.Input {
			return k
		}
	}
	return max(0, slices.IndexFunc(o.Lines, func(l Line) bool { return l.Input == nil }))
}

func (o *Outcome) apply(c *valuation.Case) (*valuation.Case, error) {
	var move valuation.MarketMove
	markets := []Market{MarketRates, RiskyAssets, Inflation, Longevity}
	moves := []*float64{&move.Rates, &move.RiskyAssets, &move.Inflation, &move.Longevity}
	movesMarket, paidOut := false, 0.0
	setsLinkedShare := slices.ContainsFunc(o.Lines, func(l Line) bool {
		return l.Input == valuation.InInflationLinkedShare
	})
	for k := range o.Lines {
		line, effect := &o.Lines[k], Effect{}
		var err error
		switch market := slices.Index(markets, line.Market); {
		case line.Input != nil:
			effect, err = line.change(c)
		case market >= 0 && line.Change == line.Market.Change():
			*moves[market] += line.Value.Number
			movesMarket = true
		case slices.Contains([]Deal{Dividend, Borrowing, Earnings}, line.Deal) && line.Change == line.Deal.Change():
			var paid float64
			effect, paid, err = line.transact(c)
			paidOut += paid
		default:
			err = refuse(unsoundLine, say.Label("label", line.Label()), say.Choice("change", line.Change))
		}
		if err != nil {
			return nil, err
		}
		o.setScheduleAside(k, effect, c)
		o.review(k, effect, c, setsLinkedShare)
		o.Effects = append(o.Effects, effect)
	}
	if err := o.settleDeals(c, paidOut); err != nil {
		return nil, err
	}
	if movesMarket {
		return c.After(move)
	}
	return c, nil
}

// setScheduleAside lets a new offer of contributions replace the agreed ones in the plan.
func (o *Outcome) setScheduleAside(k int, effect Effect, c *valuation.Case) {
	in := o.Lines[k].Input
	isOffer := (in == valuation.InDeficitContributions || in == valuation.InRecoveryPlanYears) && effect.After != nil
	if isOffer && !c.Recovery.ScheduleSetAside &&
		slices.ContainsFunc(c.CashFlows, func(f valuation.CashFlow) bool { return f.AgreedContributions > 0 }) {
		c.Recovery.ScheduleSetAside = true
		o.note(k, scheduleSetAside, say.Text("name", o.Name))
	}
}

// reviewAmounts looks for a line in other units than the fund's, or with the wrong sign.
func (o *Outcome) reviewAmounts(c *valuation.Case, base *valuation.Result) {
	size := max(base.Position.TechnicalProvisions, math.Abs(c.Sponsor.NetAssets), math.Abs(c.Sponsor.EBITDA))
	for k := range o.Lines {
		switch line := &o.Lines[k]; {
		case line.Kind() == valuation.AmountKind && line.AppliesTo == "" && math.Abs(line.Value.Number) > 100*size:
			o.note(k, hugeLine, say.Text("name", o.Name), say.Label("label", line.Label()))
		case line.Deal == Dividend && line.Value.Number < 0:
			o.note(k, negativeDividend, say.Text("name", o.Name))
		}
	}
}

// review says where a line does not do what it seems to.
func (o *Outcome) review(k int, effect Effect, c *valuation.Case, setsLinkedShare bool) {
	switch line := &o.Lines[k]; {
	case line.Input == valuation.InDiscountRate && c.Liabilities.TechnicalProvisions != nil:
		o.note(k, provisionsNotMoved, say.Text("name", o.Name))
	case line.Change == Add && effect.Before == nil && line.Input != nil && meta.Get(line.Input).BlankIsNotZero:
		o.note(k, addsToBlank, say.Text("name", o.Name), say.Label("label", line.Label()))
	case line.Input != nil && effect.After == nil:
		o.note(k, changesNothing, say.Text("name", o.Name), say.Label("label", line.Label()))
	case line.Market == Inflation && c.Risk.InflationLinked == 0 && !setsLinkedShare:
		o.note(k, changesNothing, say.Text("name", o.Name), say.Label("label", valuation.InInflationLinkedShare.Label))
	}
}

func (l *Line) change(c *valuation.Case) (effect Effect, err error) {
	in := l.Input
	holder, err := l.holder(c)
	if err != nil {
		return effect, err
	}
	v, given := in.InForce(holder)
	if given {
		effect.Before = new(v)
	}
	switch {
	case l.Change == SetTo:
		v = l.Value
	case l.Change == Add && in.Kind.Numeric():
		v.Number += l.Value.Number
	case l.Change == ChangeBy && in.Kind.Numeric() && given:
		v.Number *= 1 + l.Value.Number
	case l.Change == ChangeBy && in.Kind.Numeric():
		return effect, nil
	default:
		return effect, refuse(unsoundLine, say.Label("label", in.Label), say.Choice("change", l.Change))
	}
	// Binary fractions must not take 0.7 + 0.2 + 0.1 out of range.
	if rounded := math.Round(v.Number*1e12) / 1e12; in.Kind.Numeric() && !in.Range.Contains(v.Number) {
		if !in.Range.Contains(rounded) {
			return effect, refuse(outOfRange, say.Label("label", in.Label),
				say.Number("value", say.Significant(v.Number, 8)), say.Named("range", meta.Range(in.Range).Words()))
		}
		v.Number = rounded
	}
	in.Set(holder, v)
	effect.After = &v
	return effect, nil
}

// holder finds the sponsor that the line names, whatever its case and spacing.
func (l *Line) holder(c *valuation.Case) (valuation.Holder, error) {
	named := func(s valuation.Sponsor) bool {
		return strings.EqualFold(strings.Join(strings.Fields(s.Name), " "),
			strings.Join(strings.Fields(l.AppliesTo), " "))
	}
	k := slices.IndexFunc(c.OtherSponsors, named)
	switch {
	case l.Input.Scope == valuation.OfYear:
		return valuation.Holder{}, refuse(unsoundLine, say.Label("label", l.Input.Label),
			say.Choice("change", l.Change))
	case l.AppliesTo == "" || (k < 0 && named(c.Sponsor)):
		return c.Holder(), nil
	case k < 0 || slices.ContainsFunc(c.OtherSponsors[k+1:], named):
		return valuation.Holder{}, refuse(noSuchSponsor, say.Text("name", l.AppliesTo))
	}
	return valuation.Holder{Case: c, Sponsor: &c.OtherSponsors[k]}, nil
}
