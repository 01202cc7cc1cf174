package page

import (
	"context"
	"math"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/html"
	"sponsorbook/workbook/internal/result"
)

func slidersFor(fund *result.Record) *sliders {
	c, r := &fund.Return.Case, fund.Result
	least, paid := r.Position.TechnicalProvisions/100, 0.0
	if r.Plan.FromSchedule {
		paid = r.Plan.Payments[1]
	} else if given := c.Sponsor.DeficitContributions; given != nil {
		paid = *given
	}
	inOnes := func(x float64) float64 { return say.Significant(x*c.Scheme.Units.Size(), 1) }
	markets := r.CashFlow != nil
	return &sliders{Reach: inOnes(max(math.Abs(c.Sponsor.NetAssets), math.Abs(c.Sponsor.EBITDA), least)),
		Paid: paid * c.Scheme.Units.Size(), MostPaid: inOnes(1.5 * max(paid, r.Plan.Level(result.ShortestAsk), least)),
		Markets: markets, Inflation: markets && c.Risk.InflationLinked > 0}
}

// usualInterest is the rate on new debt for a sponsor that gives none.
const usualInterest = 0.07

// lines are in the sliders' order, whether moved or not.
func (m *moves) lines(units valuation.Units) []whatif.Line {
	contribution := whatif.Line{Input: valuation.InDeficitContributions, Change: whatif.Add}
	if m.Contribution != nil {
		contribution.Change, contribution.Value.Number = whatif.SetTo, say.Significant(*m.Contribution/units.Size(), 12)
	}
	deal := func(d whatif.Deal, x float64) whatif.Line {
		return whatif.Line{Deal: d, Change: d.Change(), Value: valuation.Entry{Number: say.Significant(x, 12)}}
	}
	market := func(name whatif.Market, x float64) whatif.Line {
		return whatif.Line{Market: name, Change: name.Change(), Value: valuation.Entry{Number: say.Significant(x, 12)}}
	}
	return []whatif.Line{contribution, deal(whatif.Dividend, m.Dividend/units.Size()),
		deal(whatif.Borrowing, m.Borrowing/units.Size()), deal(whatif.Earnings, m.Earnings),
		market(whatif.RiskyAssets, m.RiskyAssets), market(whatif.MarketRates, m.Rates),
		market(whatif.Inflation, m.Inflation), market(whatif.Longevity, m.Longevity)}
}

func isAtRest(l whatif.Line) bool { return l.Value.Number == 0 && l.Change != whatif.SetTo }

func (m *moves) assumesInterest(c *valuation.Case) bool {
	return m.Borrowing != 0 && c.Sponsor.InterestRate == nil
}

func (m *moves) scenario(name string, c *valuation.Case) whatif.Scenario {
	lines := slices.DeleteFunc(m.lines(c.Scheme.Units), isAtRest)
	if m.assumesInterest(c) {
		lines = slices.Insert(lines, 0, whatif.Line{Input: valuation.InInterestRateOnDebt, Change: whatif.SetTo,
			Value: valuation.Entry{Number: usualInterest}})
	}
	return whatif.Scenario{Name: name, Lines: lines}
}

// whatIf says nothing until a slider has moved.
func (s *shown) whatIf(r *request) reply {
	c, out := &s.fund.Return.Case, reply{State: done}
	for _, line := range r.Moves.lines(c.Scheme.Units) {
		x, position := line.Value.Number, ""
		switch {
		case isAtRest(line):
		case line.Kind() == valuation.AmountKind:
			position = s.printer.Say(say.RoundMoney(c.Scheme.Currency, x*c.Scheme.Units.Size()))
		case x > 0:
			position = "+" + s.printer.Value(say.Rate("", x))
		default:
			position = s.printer.Value(say.Rate("", x))
		}
		out.Positions = append(out.Positions, position)
	}
	if r.Moves == (moves{}) {
		return out
	}
	scenario := r.Moves.scenario(s.printer.Words(whatIfName), c)
	tried, err := book.Try(context.Background(), s.fund, scenario)
	if err != nil {
		return *r.refusal(scenario.Name, err)
	}
	out.HTML = html.WhatIf(s.printer, tried)
	if r.Moves.assumesInterest(c) {
		out.Told = []string{s.printer.Words(interestAssumed, say.Rate("rate", usualInterest))}
	}
	return out
}
