// Package brief is what a reader is told of a result: sentences, key figures and
// chart series. It knows no medium, so that every one tells the same story.
package brief

import (
	"math"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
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
	// LeftOut says why other scenarios could not be valued.
	LeftOut []string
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
	PaidNextYear
	Dividends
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

// describer puts one case and its result into words, in the printer's language.
type describer struct {
	*say.Printer
	// fund makes the judgements. c and r are its case and its result.
	fund result.Fund
	c    *valuation.Case
	r    *valuation.Result
	// detail is how much a summary has room for.
	detail detail
}

func newDescriber(p *say.Printer, fund result.Fund) *describer {
	return &describer{Printer: p, fund: fund, c: fund.Case, r: fund.Result}
}

// money gives the amounts of one sentence one scale and precision.
func (d *describer) money(amounts ...float64) []say.Message { return moneyOf(&d.c.Scheme, amounts...) }

// amount is one that stands alone in its sentence.
func (d *describer) amount(name string, x float64) say.Arg { return say.Named(name, d.money(x)[0]) }

// toThreeFigures and toTwoFigures round an amount that is known to no more than that.
func (d *describer) toThreeFigures(name string, x float64) say.Arg { return d.rounded(name, x, 3) }
func (d *describer) toTwoFigures(name string, x float64) say.Arg   { return d.rounded(name, x, 2) }

// toPlanningFigures rounds an estimate by no more than 2%: 44, but 14.6.
func (d *describer) toPlanningFigures(name string, x float64) say.Arg {
	if x != 0 && math.Abs(x)/math.Pow(10, math.Floor(math.Log10(math.Abs(x)))) < 2.5 {
		return d.toThreeFigures(name, x)
	}
	return d.toTwoFigures(name, x)
}

// asked is the contribution to ask for. With a term it is rounded up, so that the printed amount clears the deficit.
func (d *describer) asked(name string) say.Arg {
	x := d.r.Plan.AskContribution
	if d.r.Plan.AskYears == nil || x == 0 {
		return d.toPlanningFigures(name, x)
	}
	up := func(figures int) float64 {
		step := math.Pow(10, math.Floor(math.Log10(x))+1-float64(figures))
		return math.Ceil(x/step-1e-9) * step
	}
	if up(2) <= 1.01*x {
		return d.toTwoFigures(name, up(2))
	}
	return d.toThreeFigures(name, up(3))
}

func (d *describer) rounded(name string, x float64, figures int) say.Arg {
	return say.Named(name, say.RoundMoney(d.c.Scheme.Currency, say.Significant(x*d.c.Scheme.Units.Size(), figures)))
}

func (d *describer) shown(x float64) string { return d.Value(d.amount("", x)) }

func (d *describer) paragraph(sentences ...say.Message) string { return d.Say(say.Join(sentences...)) }

// New tells the story of a record that has a result.
func New(p *say.Printer, valued *result.Record) *Brief {
	d := newDescriber(p, valued.Fund())
	scheme := &d.c.Scheme
	date, status := supportAt.With(say.Date("date", scheme.ValuationDate)), notLaw.With()
	b := &Brief{
		Title:    scheme.Name,
		Subtitle: d.paragraph(date, d.amountsAreIn(), status), Dated: d.paragraph(date, status),
		Sensitivities: d.sensitivities(),
		Answer:        d.answer(), Key: d.keyFigures(), Backing: d.backing(),
		ForMembers: d.membersSentence(), RestsOn: d.restsOn(), Members: d.membersFigures(), Covers: d.coverFigures(),
		SupportLabel: d.supportLabel(), Basis: d.Say(d.basisCaveat()), Bases: d.basesCaveat(), Outlook: d.outlook(),
	}
	b.Cautions, b.MoreWarnings = d.cautions(valued.Warnings(finding.OfFund))
	b.Scenarios = Scenarios(p, valued)
	b.LeftOut = LeftOut(p, valued)
	b.WindUp = d.Say(d.windUpCaveat())
	return b
}

func (d *describer) amountsAreIn() say.Message {
	currency := say.Text("currency", d.c.Scheme.Currency)
	if d.c.Scheme.Units == valuation.Ones {
		return amountsInOnes.With(currency)
	}
	return amountsInUnits.With(currency, say.Choice("units", d.c.Scheme.Units))
}

// Line is the whole story in a line, which is all that a register's row gets.
func Line(p *say.Printer, valued *result.Record) string {
	d := newDescriber(p, valued.Fund())
	said := d.money(d.r.Headline.SponsorSupport, d.r.Position.Shortfall)
	return p.Words(inALine, say.Text("name", d.c.Scheme.Name),
		say.Text("share", FloorInBrief(p, d.fund.FloorKind(), d.r.Members.Floor.Share)),
		odds("odds", d.r.Members.TenYearFailureProbability), say.Named("support", said[0]),
		say.Choice("method", d.r.Headline.Method), say.Named("shortfall", said[1]))
}
