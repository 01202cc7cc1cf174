// Package brief is what a reader is told of a result: sentences, key figures and
// chart series. It knows no medium, so that every one tells the same story.
package brief

import (
	"fmt"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/record"
)

// Brief is the story of one valuation.
type Brief struct {
	// Subtitle names the units, for a medium whose figures have none. Dated does not.
	Title, Subtitle, Dated string
	// Line is the whole in a line, and Answer in a few sentences.
	Line, Answer string
	// Simulated is empty without a simulation.
	Simulated string
	// Outlook is nil without one.
	Outlook *Outlook

	// Cautions are the warnings to read with the answer, and MoreWarnings counts the rest.
	Cautions     []string
	MoreWarnings int
	// ForMembers is what it means for them, and RestsOn names the inputs that matter most.
	ForMembers, RestsOn  string
	Key, Members, Covers []Figure
	// Scenarios has the base first, or is empty.
	Scenarios []Scenario
	// Backing has a bar for each method, which reaches the provisions.
	Backing Chart
	// Sensitivities has what each variation leaves uncovered. It is empty with no shortfall.
	Sensitivities Chart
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
	InsolvencyToday
	Security
	SecurityAfterStress
	ExpectedLoss
	Affordable
	AdjustedStrength
	IncomeCover
	AssetCover
	LossProbability
	ForecastLoss
	BuyOutProbability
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
func New(valued *record.Record) *Brief {
	c, r := &valued.Return.Case, valued.Result
	t, scheme := &teller{c, r}, &c.Scheme
	amounts := scheme.Currency
	if scheme.Units != valuation.Ones {
		amounts += " " + string(scheme.Units)
	}
	const status = " The methods are from discussion papers, not current law."
	date := "Sponsor support at " + scheme.ValuationDate.Format("2 January 2006") + "."
	b := &Brief{
		Title:    scheme.Name,
		Subtitle: date + " Amounts are in " + amounts + "." + status, Dated: date + status,
		Sensitivities: t.sensitivities(),
		Line:          Line(valued),
		Answer:        t.sentence(), Key: t.keyFigures(), Backing: t.backing(),
		ForMembers: t.membersSentence(), RestsOn: t.restsOn(), Members: t.membersFigures(), Covers: t.coverFigures(),
		SupportLabel: t.supportLabel(), Basis: t.basisWords(), Bases: t.basesWords(), Outlook: t.outlook(),
	}
	b.Cautions, b.MoreWarnings = cautions(valued.Findings)
	b.Scenarios = t.scenarios(valued.Scenarios)
	if s := r.Simulation; s != nil {
		said := scheme.Say(s.Bridge.Simulated.Value, s.Bridge.Simulated.StandardError)
		b.Simulated = fmt.Sprintf("simulated support %s, standard error %s", said[0], said[1])
	}
	return b
}

// Line is the whole story in a line, which is all that a register's row gets.
func Line(valued *record.Record) string {
	scheme, r := &valued.Return.Case.Scheme, valued.Result
	said := scheme.Say(r.Headline.SponsorSupport, r.Position.Shortfall)
	return fmt.Sprintf("%s: support %s (%s), shortfall %s, sponsor %s", scheme.Name, said[0], r.Headline.Method,
		said[1], r.Simplified.Pool.Strength)
}

// Lines is the story for a terminal.
func (b *Brief) Lines() []string {
	lines := []string{b.Line, b.ForMembers}
	if b.Simulated != "" {
		lines = append(lines, b.Outlook.Summary, b.Simulated)
	}
	for _, s := range b.Scenarios[min(1, len(b.Scenarios)):] {
		lines = append(lines, s.Name+": "+s.Advice)
	}
	return lines
}
