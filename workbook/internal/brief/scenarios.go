package brief

import (
	"cmp"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/result"
)

// Scenario is one line of the table of scenarios, and what to say of it.
type Scenario struct {
	Name string
	result.Fund
	// Advice says what it costs members, and what would put it right. It is empty for the base.
	Advice string
	// Steps names the next steps that appear or go. Unmeasured is true if a mitigation of 0 would mislead.
	Steps      string
	Unmeasured bool
	// planAlone is true if the harm is all in the plan, which the mitigation does not price.
	planAlone bool
	// Cautions are the warnings about its lines, and then the cautions that the base does not have.
	Cautions []string
}

// Scenarios lists the base, then each scenario that could be valued. It is empty if none could.
func Scenarios(p *say.Printer, valued *result.Record) []Scenario {
	d := newDescriber(p, valued.Fund())
	all := []Scenario{{Name: d.Words(asValued), Fund: d.fund}}
	for _, o := range valued.ValuedScenarios() {
		s := Scenario{Name: o.Name, Fund: result.Under(o),
			Advice: d.paragraph(d.changeTo(result.Under(o)), d.mitigation(o), d.forecastMoves(o.Result))}
		s.Steps, s.Unmeasured = d.Say(d.stepsChange(s.Fund)), result.RepairOf(d.fund, o).Unmeasured()
		s.planAlone = o.Mitigation != nil && *o.Mitigation == 0 && result.PlanWorsened(d.fund, s.Fund)
		for _, f := range valued.WarningsOn(o.Name) {
			s.Cautions = append(s.Cautions, d.Say(f.Message))
		}
		for _, f := range result.NewCautions(d.r, o.Result) {
			s.Cautions = append(s.Cautions, d.Say(meta.Get(f)))
		}
		all = append(all, s)
	}
	if len(all) == 1 {
		return nil
	}
	return all
}

// LeftOut gives the warnings about each scenario that could not be valued.
func LeftOut(p *say.Printer, valued *result.Record) (warnings []string) {
	for _, o := range valued.Scenarios {
		if o.Result != nil {
			continue
		}
		for _, f := range valued.WarningsOn(o.Name) {
			warnings = append(warnings, p.Say(f.Message))
		}
	}
	return warnings
}

// mitigation never says that nothing is needed if the figures did not see a line, or if another got worse.
func (d *describer) mitigation(o *whatif.Outcome) say.Message {
	switch repair := result.RepairOf(d.fund, o); {
	case repair == result.BeyondRepair:
		return beyondRepair.With()
	case repair == result.HarmUnseen:
		return unseenHarm.With()
	case repair == result.NeedsDuration:
		return needsDuration.With()
	case repair == result.NoCashNeeded && d.worse(o.Result).IsZero() && result.PlanMoved(d.fund, result.Under(o)):
		return say.Message{} // a better plan may still not be enough
	case repair == result.NoCashNeeded && d.worse(o.Result).IsZero():
		return nothingNeeded.With()
	case repair != result.NeedsCash && result.PlanWorsened(d.fund, result.Under(o)):
		return say.Message{} // the harm is to the plan, which has just been told
	case repair != result.NeedsCash:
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
	all := []say.Message{wording.With(d.amount("amount", *o.Mitigation))}
	if lost := d.r.Members.Insolvency.FromSponsor - o.Result.Members.Insolvency.FromSponsor; lost > 0 &&
		*o.Mitigation > 1.5*lost && o.Result.Position.Assets == d.r.Position.Assets {
		all = append(all, recoveryFallsBy.With(d.amount("amount", lost)))
	}
	switch gap := o.Result.Members.Insolvency.Shortfall; {
	case !result.Under(o).WindUpKnown():
	case gap == 0:
		all = append(all, beyondWindUp.With())
	case *o.Mitigation > gap*(1+1e-6):
		all = append(all, moreThanWindUp.With(d.amount("amount", gap)))
	}
	if d.r.Members.Insolvency.Coverage > 0 || o.Result.Members.Insolvency.Coverage > 0 {
		all = append(all, withoutProtection.With())
	}
	return say.Join(all...)
}

// forecastMoves is all that shows a change in how the fund is run, which security and the mitigation do not see.
func (d *describer) forecastMoves(r *valuation.Result) say.Message {
	if d.r.Simulation == nil || r.Simulation == nil {
		return say.Message{}
	}
	was, now := &d.r.Simulation.Outcomes, &r.Simulation.Outcomes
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
