// Package brief is what a reader is told of a result: sentences, key figures and
// chart series. It knows no medium, so that every one tells the same story.
package brief

import (
	"fmt"

	"sponsorbook/valuation"
)

// Brief is the story of one valuation.
type Brief struct {
	Title, Subtitle string
	// Line is the whole in a line, and Answer in a few sentences.
	Line, Answer string
	// Simulated is empty without a simulation.
	Simulated string
	Key       []Figure
	// Backing has a bar for each method, which reaches the provisions.
	Backing Chart
	// SupportLabel says what kind of support is valued.
	SupportLabel string
	// Basis must stand beside any figure that uses the default basis, and Bases beside those of several methods.
	Basis, Bases string
}

// Figure is a figure with its label and a plain explanation.
type Figure struct {
	ID    ID
	Label string
	// Shown is the figure as text, with its unit.
	Shown, Explanation string
}

// ID tells a medium which figure it is, so that a sheet can link it to its workings.
type ID int

// The figures.
const (
	Support ID = iota
	Shortfall
	Funding
	NetAssets
	Strength
	DefaultProbability
	Contribution
)

// Chart is some series over the same categories.
type Chart struct {
	Title      string
	Categories []string
	Series     []Series
}

// Series has a value for each category.
type Series struct {
	Name   string
	Part   Part
	Values []float64
}

// Part is what a series stands for, which decides its colour.
type Part int

// The parts.
const (
	Assets Part = iota
	SponsorSupport
	Guarantee
	Protection
	Uncovered
)

// teller is a case and its result.
type teller struct {
	c *valuation.Case
	r *valuation.Result
}

func (t *teller) say(amount float64) string { return Money(amount, &t.c.Scheme) }

// New tells the story of a result.
func New(c *valuation.Case, r *valuation.Result) *Brief {
	t, scheme := &teller{c, r}, &c.Scheme
	amounts := scheme.Currency
	if scheme.Units != valuation.Ones {
		amounts += " " + string(scheme.Units)
	}
	b := &Brief{
		Title: scheme.Name,
		Subtitle: "Sponsor support at " + scheme.ValuationDate.Format("2 January 2006") + ". Amounts are in " +
			amounts + ". The methods are from published discussion papers, and are not current law.",
		Line: fmt.Sprintf("%s: support %s (%s), shortfall %s, sponsor %s", scheme.Name,
			t.say(r.Headline.SponsorSupport), r.Headline.Method, t.say(r.Position.Shortfall),
			r.Simplified.Pool.Strength),
		Answer: t.sentence(), Key: t.keyFigures(), Backing: t.backing(),
		SupportLabel: t.supportLabel(), Basis: t.basisWords(), Bases: t.basesWords(),
	}
	if s := r.Simulation; s != nil {
		b.Simulated = fmt.Sprintf("simulated support %s, standard error %s", t.say(s.Bridge.Simulated.Value),
			t.say(s.Bridge.Simulated.StandardError))
	}
	return b
}
