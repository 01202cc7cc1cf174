package session

import (
	"context"
	"math"

	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// Moves are the page's sliders. Rates is added to market rates, and Interest is a
// share of mean EBITDA. The others are shares of their own size, so that a fall is a fall even below zero.
type Moves struct {
	Assets    float64 `json:"assets"`
	Rates     float64 `json:"rates"`
	EBITDA    float64 `json:"ebitda"`
	NetAssets float64 `json:"netAssets"`
	Interest  float64 `json:"interest"`
}

func (s *Session) whatIf(m Moves) Reply {
	scenario, c := whatif.Scenario{Name: "What if"}, s.fund
	add := func(in *valuation.Input, change whatif.Change, x float64) {
		scenario.Lines = append(scenario.Lines, whatif.Line{Input: in, Change: change,
			Value: valuation.Entry{Number: x}})
	}
	move := func(in *valuation.Input, share float64) {
		if v, given := in.Get(c.Holder()); given && share != 0 {
			add(in, whatif.Add, share*math.Abs(v.Number))
		}
	}
	move(valuation.InFinancialAssets, m.Assets)
	move(valuation.InEBITDA, m.EBITDA)
	move(valuation.InEBITDAPrevious, m.EBITDA)
	move(valuation.InEBITDATwoYears, m.EBITDA)
	move(valuation.InNetAssets, m.NetAssets)
	if c.Support.TotalAssets != nil && m.NetAssets != 0 { // its debts stay as they are
		add(valuation.InTotalAssets, whatif.Add, m.NetAssets*math.Abs(c.Sponsor.NetAssets))
	}
	if own := &s.outcome.Result.Simplified.Employers[0].Accounts; m.Interest != 0 {
		add(valuation.InInterestPaid, whatif.SetTo, max(0, own.Interest+m.Interest*math.Abs(own.Income)))
	}
	if m.Rates != 0 {
		scenario.Lines = append(scenario.Lines, whatif.Line{Market: whatif.MarketRates, Change: whatif.Add,
			Value: valuation.Entry{Number: m.Rates}})
	}
	markup, err := s.outcome.WhatIfHTML(context.Background(), scenario)
	if err != nil {
		return failure(scenario.Name, err)
	}
	return Reply{State: Valued, HTML: markup}
}
