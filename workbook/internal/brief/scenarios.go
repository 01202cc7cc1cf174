package brief

import (
	"cmp"
	"slices"

	"sponsorbook/internal/hidden"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/record"
)

// Scenario is one line of the table of scenarios, and what to say of it.
type Scenario struct {
	Name string
	// Outcome is nil for the base.
	Outcome *whatif.Outcome
	Result  *valuation.Result
	// Advice says what it costs members, and what would put it right. It is empty for the base.
	Advice string
	// Cautions are those that the base does not have.
	Cautions []string
}

// Scenarios lists the base, then each scenario that could be valued. It is empty if none could.
func Scenarios(p *say.Printer, valued *record.Record) []Scenario {
	t := &teller{p, &valued.Return.Case, valued.Result}
	all := []Scenario{{Name: t.Words(asValued), Result: t.r}}
	for _, o := range valued.Scenarios {
		if o.Result == nil {
			continue
		}
		s := Scenario{Name: o.Name, Outcome: o, Result: o.Result,
			Advice: t.paragraph(t.changeTo(o.Result), t.mitigation(o), t.forecastMoves(o.Result))}
		for _, f := range o.Result.Findings {
			if slices.Contains(cautionCodes, f.Code) && !slices.ContainsFunc(t.r.Findings,
				func(old valuation.Finding) bool { return old.Code == f.Code }) {
				s.Cautions = append(s.Cautions, t.Say(hidden.Get(f)))
			}
		}
		all = append(all, s)
	}
	if len(all) == 1 {
		return nil
	}
	return all
}

// mitigation never says that nothing is needed if the figures did not see a line, or if another got worse.
func (t *teller) mitigation(o *whatif.Outcome) say.Message {
	unseen := slices.ContainsFunc(o.Findings, func(f whatif.Finding) bool { return f.Code == "not-measured" })
	likelier := o.Result.Members.TenYearFailureProbability > t.r.Members.TenYearFailureProbability+1e-9
	switch {
	case o.Mitigation == nil:
		return beyondRepair.With()
	case *o.Mitigation > 0:
	case unseen:
		return unseenHarm.With()
	case t.worse(o.Result).IsZero() && !likelier:
		return nothingNeeded.With()
	default:
		return noCashNeeded.With()
	}
	wording := restoresSecurity
	switch o.SetBy {
	case whatif.InsolvencyToday:
		wording = restoresToday
	case whatif.InsolvencyAfterStress:
		wording = restoresAfterStress
	default:
	}
	all := []say.Message{wording.With(t.amount("amount", *o.Mitigation))}
	if gap := o.Result.Members.Insolvency.Shortfall; *o.Mitigation > gap*(1+1e-6) && gap > 0 {
		all = append(all, moreThanWindUp.With(t.amount("amount", gap)))
	} else if gap == 0 {
		all = append(all, beyondWindUp.With())
	}
	if t.c.Protection.Coverage > 0 || o.Case.Protection.Coverage > 0 {
		all = append(all, withoutProtection.With())
	}
	return say.Join(all...)
}

// forecastMoves is all that shows a change in how the fund is run, which security and the mitigation do not see.
func (t *teller) forecastMoves(r *valuation.Result) say.Message {
	if t.r.Simulation == nil || r.Simulation == nil {
		return say.Message{}
	}
	was, now := &t.r.Simulation.Outcomes, &r.Simulation.Outcomes
	said := lossChanceMoves.between(was.LossProbability.Value, now.LossProbability.Value)
	if was.BuyOutProbability != nil && now.BuyOutProbability != nil {
		said = say.Join(said, buyOutMoves.between(was.BuyOutProbability.Value, now.BuyOutProbability.Value))
	}
	return said
}

// Changes says what a scenario's lines did to amounts and to market rates.
func Changes(p *say.Printer, s *valuation.Scheme, o *whatif.Outcome) string {
	var all []say.Message
	for k, line := range o.Lines {
		moved := line.Input
		switch line.Deal {
		case whatif.Dividend:
			moved = valuation.InNetAssets
		case whatif.Borrowing:
			moved = valuation.InInterestPaid
		case whatif.Earnings:
			moved = valuation.InEBITDA
		}
		if e := o.Effects[k]; e.After != nil && moved.Kind == valuation.AmountKind {
			said := moneyOf(s, cmp.Or(e.Before, &valuation.Entry{}).Number, e.After.Number)
			all = append(all, inputMoves.With(say.Label("label", moved.Label), say.Named("from", said[0]),
				say.Named("to", said[1])))
		}
	}
	return p.Say(say.Join(all...))
}
