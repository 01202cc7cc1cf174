package brief

import (
	"slices"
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
	// Cautions come before all else. MoreWarnings are those that there is no room for.
	Cautions     []string
	MoreWarnings []finding.Located
	// Lead is what members could count on if the employer failed, and how likely that is.
	Lead    string
	Answers []Answer
	// Cover sets the fund's own assets beside the provisions and any wind-up cost. It belongs to the first answer.
	Cover Chart
	// Next has the first few Steps, and then its own text.
	Next  Answer
	Steps []string
	// Assumed is the last question. Its text is empty unless there are no Assumptions.
	Assumed     Answer
	Assumptions []Assumption
	// Status says what the figures are, and are not.
	Status string
}

// Answer is a trustee's question, and a few sentences on it.
type Answer struct{ Question, Text string }

// StepsInSummary is how many next steps the summary gives. The recovery plan has them all.
const StepsInSummary = 3

// detail is how much a summary says. Each level drops what a trustee can best do without.
type detail int

const (
	everything detail = iota
	withoutAsides
	twoAssumptions
	withoutReasons
	oneCaution
	oneAssumption
	inBrief
	cautionsCounted
	withoutHopes
)

// mostWords leaves room, within the 400 of a page, for what a sheet adds: its marker, its stamp and the chart's
// figures. countingWords are those in which it tells of further warnings.
const mostWords, countingWords = 382, 18

// Summarise tells a trustee of a record that has a result. It says as much as fits on a page.
func Summarise(p *say.Printer, valued *result.Record) (s *Summary) {
	d, blanks := newDescriber(p, valued.Fund()), valued.BlanksThatMatter()
	for d.detail = everything; d.detail <= withoutHopes; d.detail++ {
		if s = d.summary(blanks, valued.Warnings(finding.OfFund)); s.words() <= mostWords {
			break
		}
	}
	return s
}

func (d *describer) summary(blanks []*valuation.Input, warnings []finding.Located) *Summary {
	s := &Summary{Title: d.c.Scheme.Name, Dated: d.dated(), Cover: d.cover(),
		Lead: d.paragraph(d.floorLead(), d.failureLead()),
		Answers: []Answer{
			d.ask(isThereEnough, d.funding(), d.supportsWorth()),
			d.ask(whatIfItFailed, d.onFailure()),
			d.ask(howLikely, d.likelihood()),
			d.ask(isItPayingEnough, d.payments(), d.means(), d.covenantInBrief()),
		},
		Assumed: d.ask(whatWasAssumed), Assumptions: d.assumptions(blanks),
		Status: d.paragraph(estimatesOnly.With(), sentence(d.fund.Rules().Source)),
	}
	steps, more := d.steps(), say.Message{}
	if len(steps) > StepsInSummary {
		more = moreSteps.With(say.Count("count", len(steps)-StepsInSummary))
	}
	s.Steps, s.Next = steps[:min(len(steps), StepsInSummary)], d.ask(whatNext, more, lookAgain.With())
	if len(s.Assumptions) == 0 {
		s.Assumed.Text = d.Words(nothingAssumed)
	}
	s.Cautions, s.MoreWarnings = d.plainCautions(warnings)
	return s
}

func (d *describer) ask(question *say.Wording, sentences ...say.Message) Answer {
	return Answer{d.Words(question), d.paragraph(sentences...)}
}

// sentence is empty for a wording that a country's rules do without.
func sentence(w *say.Wording) say.Message {
	if w == nil {
		return say.Message{}
	}
	return w.With()
}

// or is the shorter of two wordings in a crowded summary.
func (d *describer) or(full, brief *say.Wording) *say.Wording {
	if d.detail >= inBrief && brief != nil {
		return brief
	}
	return full
}

// aside is a sentence that a crowded summary does without.
func (d *describer) aside(m say.Message) say.Message {
	if d.detail >= withoutAsides {
		return say.Message{}
	}
	return m
}

func (d *describer) dated() string {
	date := say.Date("date", d.c.Scheme.ValuationDate)
	if name := d.c.Sponsor.Name; name != "" {
		return d.Words(summaryWithEmployer, date, say.Text("employer", name))
	}
	return d.Words(summaryAt, date)
}

// Lines is the summary for a terminal, which lists the findings itself.
func (s *Summary) Lines() []string {
	lines := []string{s.Lead}
	for _, a := range s.Answers {
		lines = append(lines, a.Question+" "+a.Text)
	}
	lines = append(lines, s.Next.Question)
	for _, step := range s.Steps {
		lines = append(lines, "- "+step)
	}
	lines = append(lines, "- "+s.Next.Text, strings.TrimSpace(s.Assumed.Question+" "+s.Assumed.Text))
	for _, a := range s.Assumptions {
		lines = append(lines, "- "+a.Text+" "+a.Remedy)
	}
	return lines
}

// words counts as a word processor would, so a bullet or a spaced % sign is one.
func (s *Summary) words() int {
	count := len(s.Cautions) + countingWords*min(1, len(s.MoreWarnings))
	for _, text := range slices.Concat(s.Lines(), s.Cautions, s.Cover.Categories,
		[]string{s.Title, s.Dated, s.Status, s.Cover.Series[0].Name}) {
		for range strings.FieldsSeq(text) {
			count++
		}
	}
	return count
}
