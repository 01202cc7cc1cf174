package brief

import (
	"strings"

	"sponsorbook/internal/inputs"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/record"
)

// Summary is for a trustee who has never heard of EIOPA. It gives one answer to each question, and so shows
// no strength, no second loss and no second probability.
type Summary struct {
	Title, Dated string
	// Cautions come before all else. MoreWarnings counts those that there is no room for.
	Cautions     []string
	MoreWarnings int
	// Lead is what members would get if the employer failed, and how likely that is.
	Lead    string
	Answers []Answer
	// Cover sets the assets beside the provisions and any wind-up cost. It belongs to the first answer.
	Cover Chart
	// Assumed is the last question. Its text is empty unless there are no Assumptions.
	Assumed     Answer
	Assumptions []Assumption
	// Status says what the figures are, and are not.
	Status string
}

// Answer is a trustee's question, and a few sentences on it.
type Answer struct{ Question, Text string }

// Summarise tells a trustee of a record that has a result.
func Summarise(p *say.Printer, valued *record.Record) *Summary {
	t := &teller{p, &valued.Return.Case, valued.Result}
	ask := func(question *say.Wording, sentences ...say.Message) Answer {
		return Answer{t.Words(question), t.paragraph(sentences...)}
	}
	s := &Summary{Title: t.c.Scheme.Name, Dated: t.Words(summaryAt, say.Date("date", t.c.Scheme.ValuationDate)),
		Lead: t.Say(t.lead()), Cover: t.cover(), Status: t.Words(estimatesOnly),
		Answers: []Answer{
			ask(isThereEnough, t.funding(), t.insurersPrice(), t.pledged()),
			ask(whatIsSupportWorth, t.supportsWorth()),
			ask(whatIfItFailed, t.onFailure()),
			ask(howLikely, t.likelihood(), t.simulatedLikelihood()),
			ask(canItRepair, t.paysToday(), t.repair()),
		},
		Assumed: ask(whatWasAssumed), Assumptions: t.assumptions(valued.Return),
	}
	if len(s.Assumptions) == 0 {
		s.Assumed.Text = t.Words(nothingAssumed)
	}
	s.Cautions, s.MoreWarnings = t.plainCautions(valued.Findings)
	return s
}

func (t *teller) windUpKnown() bool { return inputs.WindUpKnown(t.c) }

func (t *teller) lead() say.Message {
	failed := &t.r.Members.Insolvency
	wording, protected := wouldGet, say.Message{}
	switch whole := isWhole(failed.Today); {
	case whole && t.windUpKnown():
		wording = wouldGetAll
	case whole:
		wording = mightGetLess
	case !t.windUpKnown():
		wording = wouldGetLess
	}
	if failed.WithProtection > failed.Today+0.005 {
		protected = protectionRaises.With(wholeShare("share", failed.WithProtection))
	} else if coverage := t.c.Protection.Coverage; coverage > 0 && wording == mightGetLess {
		protected = protectionFloor.With(wholeShare("share", coverage))
	}
	chance := failsWithin
	if t.inCrisis() {
		chance = failsWithinOrMore
	}
	return say.Join(wording.With(wholeShare("share", failed.Today)), protected,
		chance.With(odds("odds", t.r.Members.TenYearFailureProbability)))
}

func (t *teller) cover() Chart {
	p := &t.r.Position
	chart := Chart{Title: t.Words(coverTitle),
		Categories: []string{t.Words(fundHolds), t.Words(pensionsValued)},
		Series:     []Series{{Part: Assets, Values: []float64{p.Assets, p.TechnicalProvisions}}}}
	if t.windUpKnown() {
		chart.Categories = append(chart.Categories, t.Words(insurerCharges))
		chart.Series[0].Values = append(chart.Series[0].Values, t.r.Members.Insolvency.WindUpCost)
	}
	chart.Series[0].Name = t.Say(t.amountsAreIn())
	return chart
}

// likeTheFund gives amounts the precision of the provisions and the shortfall, so that one figure reads the
// same in two answers.
func (t *teller) likeTheFund(amounts ...float64) []say.Message {
	return t.money(append(amounts, t.r.Position.TechnicalProvisions, t.r.Position.Shortfall)...)
}

func (t *teller) funding() say.Message {
	p, wording := &t.r.Position, notEnough
	switch {
	case p.Shortfall > 0:
	case t.windUpKnown() && t.r.Members.Insolvency.Shortfall == 0:
		wording = enough
	case t.c.Support.Type == valuation.NoSupport || t.c.Support.Type == valuation.Conditional || t.inCrisis():
		wording = enoughToday
	default:
		wording = enoughForNow
	}
	said := t.likeTheFund(p.Assets, p.TechnicalProvisions, p.Shortfall)
	return wording.With(say.Named("assets", said[0]), say.Named("provisions", said[1]), say.Named("gap", said[2]))
}

func (t *teller) insurersPrice() say.Message {
	failed := &t.r.Members.Insolvency
	said := t.likeTheFund(failed.WindUpCost, failed.Shortfall)
	switch {
	case !t.windUpKnown():
		return say.Message{}
	case failed.Shortfall == 0:
		return coversInsurer.With(say.Named("cost", said[0]))
	}
	return lacksForInsurer.With(say.Named("cost", said[0]), say.Named("gap", said[1]))
}

func (t *teller) pledged() say.Message {
	if t.c.Assets.Contingent == 0 {
		return say.Message{}
	}
	return includesPledged.With(say.Named("amount", t.likeTheFund(t.c.Assets.Contingent)[0]))
}

func (t *teller) supportsWorth() say.Message {
	p, headline := &t.r.Position, &t.r.Headline
	said := t.likeTheFund(headline.SponsorSupport, p.Shortfall, headline.Guarantee)
	wording := worthAgainst
	switch {
	case t.c.Support.Type == valuation.NoSupport ||
		(t.c.Support.Type == valuation.Conditional && t.r.Simplified.RecognisedShare == 0):
		wording = worthNothing
	case headline.SponsorSupport > t.r.Members.Maximum.Total+1e-12*p.TechnicalProvisions:
		wording = worthOnPaper
	case p.Shortfall == 0 && headline.SponsorSupport == 0:
		wording = worthNothingToday
	case p.Shortfall == 0:
		wording = worthLater
	}
	all := []say.Message{wording.With(say.Named("worth", said[0]), say.Named("shortfall", said[1]),
		say.Choice("method", headline.Method))}
	switch t.c.Support.Type {
	case valuation.Conditional:
		all = append(all, paysIfItChooses.With())
	case valuation.Limited:
		all = append(all, paysUpTo.With(t.amount("limit", *t.c.Support.Limit)))
	default:
	}
	if headline.Guarantee > 0 {
		all = append(all, guaranteeAdds.With(say.Named("amount", said[2])))
	}
	return say.Join(all...)
}

// Lines is the summary for a terminal, which lists the findings itself.
func (s *Summary) Lines() []string {
	lines := []string{s.Lead}
	for _, a := range s.Answers {
		lines = append(lines, a.Question+" "+a.Text)
	}
	lines = append(lines, strings.TrimSpace(s.Assumed.Question+" "+s.Assumed.Text))
	for _, a := range s.Assumptions {
		lines = append(lines, "- "+a.Text+" "+a.Remedy)
	}
	return lines
}
