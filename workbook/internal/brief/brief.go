// Package brief is what a reader is told of a result: sentences, key figures and
// chart series. It knows no medium, so that every one tells the same story.
package brief

import (
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/record"
)

// Brief is the story of one valuation, for an actuary or a supervisor.
type Brief struct {
	// Subtitle names the units, for a medium whose figures have none. Dated does not.
	Title, Subtitle, Dated string
	// Answer is the headline value in a few sentences.
	Answer string
	// Outlook is nil without a simulation.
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
	// Basis says whether the default probabilities are market-consistent, for a figure that uses the chosen
	// basis. Bases says the same for a table of several methods.
	Basis, Bases string
	// WindUp warns that the provisions stand in for the wind-up cost. It is empty if they do not.
	WindUp string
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
	Deficit
	LowDependencyDeficit
	WindUpDeficit
	SpareCash
	Contingent
	Surplus
	UnmetDeficit
	Downside
	Headroom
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

// teller puts one case and its result into words, in the printer's language.
type teller struct {
	*say.Printer
	c *valuation.Case
	r *valuation.Result
}

// money gives the amounts of one sentence one scale and precision.
func (t *teller) money(amounts ...float64) []say.Message { return moneyOf(&t.c.Scheme, amounts...) }

// amount is one that stands alone in its sentence.
func (t *teller) amount(name string, x float64) say.Arg { return say.Named(name, t.money(x)[0]) }

// roughly gives three figures, and about two, for an amount that is known to no more.
func (t *teller) roughly(name string, x float64) say.Arg { return t.rounded(name, x, 3) }
func (t *teller) about(name string, x float64) say.Arg   { return t.rounded(name, x, 2) }

func (t *teller) rounded(name string, x float64, figures int) say.Arg {
	return say.Named(name, say.RoundMoney(t.c.Scheme.Currency, say.Significant(x*t.c.Scheme.Units.Size(), figures)))
}

func (t *teller) shown(x float64) string { return t.Value(t.amount("", x)) }

func (t *teller) paragraph(sentences ...say.Message) string { return t.Say(say.Join(sentences...)) }

// New tells the story of a record that has a result.
func New(p *say.Printer, valued *record.Record) *Brief {
	c, r := &valued.Return.Case, valued.Result
	t, scheme := &teller{p, c, r}, &c.Scheme
	date, status := supportAt.With(say.Date("date", scheme.ValuationDate)), notLaw.With()
	b := &Brief{
		Title:    scheme.Name,
		Subtitle: t.paragraph(date, t.amountsAreIn(), status), Dated: t.paragraph(date, status),
		Sensitivities: t.sensitivities(),
		Answer:        t.answer(), Key: t.keyFigures(), Backing: t.backing(),
		ForMembers: t.membersSentence(), RestsOn: t.restsOn(), Members: t.membersFigures(), Covers: t.coverFigures(),
		SupportLabel: t.supportLabel(), Basis: t.Say(t.basisCaveat()), Bases: t.basesCaveat(), Outlook: t.outlook(),
	}
	b.Cautions, b.MoreWarnings = t.cautions(valued.Findings)
	b.Scenarios = Scenarios(p, valued)
	b.WindUp = t.Say(t.windUpCaveat())
	return b
}

func (t *teller) amountsAreIn() say.Message {
	currency := say.Text("currency", t.c.Scheme.Currency)
	if t.c.Scheme.Units == valuation.Ones {
		return amountsInOnes.With(currency)
	}
	return amountsInUnits.With(currency, say.Choice("units", t.c.Scheme.Units))
}

// Line is the whole story in a line, which is all that a register's row gets.
func Line(p *say.Printer, valued *record.Record) string {
	t := &teller{p, &valued.Return.Case, valued.Result}
	said, wording := t.money(t.r.Headline.SponsorSupport, t.r.Position.Shortfall), inALine
	failed := &t.r.Members.Insolvency
	if failed.WithProtection > failed.Today {
		wording = inALineProtected
	} else if !t.windUpKnown() {
		wording = inALineAtBest
	}
	return p.Words(wording, say.Text("name", t.c.Scheme.Name), wholeShare("share", failed.WithProtection),
		odds("odds", t.r.Members.TenYearFailureProbability), say.Named("support", said[0]),
		say.Choice("method", t.r.Headline.Method), say.Named("shortfall", said[1]))
}
