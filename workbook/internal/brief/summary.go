package brief

import (
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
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
func Summarise(p *say.Printer, valued *result.Record) *Summary {
	d := newDescriber(p, valued.Fund())
	ask := func(question *say.Wording, sentences ...say.Message) Answer {
		return Answer{d.Words(question), d.paragraph(sentences...)}
	}
	s := &Summary{Title: d.c.Scheme.Name, Dated: d.Words(summaryAt, say.Date("date", d.c.Scheme.ValuationDate)),
		Lead: d.Say(d.lead()), Cover: d.cover(), Status: d.Words(estimatesOnly),
		Answers: []Answer{
			ask(isThereEnough, d.funding(), d.insurersPrice(), d.pledged()),
			ask(whatIsSupportWorth, d.supportsWorth()),
			ask(whatIfItFailed, d.onFailure()),
			ask(howLikely, d.likelihood(), d.simulatedLikelihood()),
			ask(canItRepair, d.paysToday(), d.repair()),
		},
		Assumed: ask(whatWasAssumed), Assumptions: d.assumptions(valued.BlanksThatMatter()),
	}
	if len(s.Assumptions) == 0 {
		s.Assumed.Text = d.Words(nothingAssumed)
	}
	s.Cautions, s.MoreWarnings = d.plainCautions(valued.Warnings(finding.OfFund))
	return s
}

func (d *describer) lead() say.Message {
	failed := &d.r.Members.Insolvency
	wording, protected := wouldGet, say.Message{}
	switch whole := result.IsWhole(failed.Today); {
	case whole && d.fund.WindUpKnown():
		wording = wouldGetAll
	case whole:
		wording = mightGetLess
	case !d.fund.WindUpKnown():
		wording = wouldGetLess
	}
	if d.fund.ProtectionHelps() {
		protected = protectionRaises.With(wholeShare("share", failed.WithProtection))
	} else if coverage := d.c.Protection.Coverage; coverage > 0 && wording == mightGetLess {
		protected = protectionFloor.With(wholeShare("share", coverage))
	}
	chance := failsWithin
	if d.fund.InCrisis() {
		chance = failsWithinOrMore
	}
	return say.Join(wording.With(wholeShare("share", failed.Today)), protected,
		chance.With(odds("odds", d.r.Members.TenYearFailureProbability)))
}

func (d *describer) cover() Chart {
	p := &d.r.Position
	chart := Chart{Title: d.Words(coverTitle),
		Categories: []string{d.Words(fundHolds), d.Words(pensionsValued)},
		Series:     []Series{{Part: Assets, Values: []float64{p.Assets, p.TechnicalProvisions}}}}
	if d.fund.WindUpKnown() {
		chart.Categories = append(chart.Categories, d.Words(insurerCharges))
		chart.Series[0].Values = append(chart.Series[0].Values, d.r.Members.Insolvency.WindUpCost)
	}
	chart.Series[0].Name = d.Say(d.amountsAreIn())
	return chart
}

// likeTheFund gives amounts the precision of the provisions and the shortfall, so that one figure reads the
// same in two answers.
func (d *describer) likeTheFund(amounts ...float64) []say.Message {
	return d.money(append(amounts, d.r.Position.TechnicalProvisions, d.r.Position.Shortfall)...)
}

func (d *describer) funding() say.Message {
	wording := [...]*say.Wording{result.Short: notEnough, result.EnoughToday: enoughToday,
		result.EnoughWithEmployer: enoughForNow, result.EnoughToWindUp: enough}[d.fund.Funding()]
	p := &d.r.Position
	said := d.likeTheFund(p.Assets, p.TechnicalProvisions, p.Shortfall)
	return wording.With(say.Named("assets", said[0]), say.Named("provisions", said[1]), say.Named("gap", said[2]))
}

func (d *describer) insurersPrice() say.Message {
	failed := &d.r.Members.Insolvency
	said := d.likeTheFund(failed.WindUpCost, failed.Shortfall)
	switch {
	case !d.fund.WindUpKnown():
		return say.Message{}
	case failed.Shortfall == 0:
		return coversInsurer.With(say.Named("cost", said[0]))
	}
	return lacksForInsurer.With(say.Named("cost", said[0]), say.Named("gap", said[1]))
}

func (d *describer) pledged() say.Message {
	if d.c.Assets.Contingent == 0 {
		return say.Message{}
	}
	return includesPledged.With(say.Named("amount", d.likeTheFund(d.c.Assets.Contingent)[0]))
}

func (d *describer) supportsWorth() say.Message {
	p, headline := &d.r.Position, &d.r.Headline
	said := d.likeTheFund(headline.SponsorSupport, p.Shortfall, headline.Guarantee)
	wording := worthAgainst
	switch {
	case d.fund.SupportCountsForNothing():
		wording = worthNothing
	case d.fund.SupportUnaffordable():
		wording = worthOnPaper
	case p.Shortfall == 0 && headline.SponsorSupport == 0:
		wording = worthNothingToday
	case p.Shortfall == 0:
		wording = worthLater
	}
	all := []say.Message{wording.With(say.Named("worth", said[0]), say.Named("shortfall", said[1]),
		say.Choice("method", headline.Method))}
	switch d.c.Support.Type {
	case valuation.Conditional:
		all = append(all, paysIfItChooses.With())
	case valuation.Limited:
		all = append(all, paysUpTo.With(d.amount("limit", *d.c.Support.Limit)))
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
