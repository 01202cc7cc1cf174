// Package collect sums up many returns for a supervisor.
package collect

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/internal/scale"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/record"
)

// Exercise is what is kept of each return: a line, not its workings, so that ten
// thousand fit in memory.
type Exercise struct {
	// Register names the sheet of the one register, if the summary goes into its workbook.
	Register string
	// Assumptions describe what was applied to every return.
	Assumptions []string
	Version     string

	// root is the folder that all the files are in, with its separator.
	root       string
	entries    []entry
	issues     []issue
	duplicates Duplicates
	countries  map[folded]string
	// sharedTables is true once the differences of a --parameters file are listed.
	sharedTables bool
	scenarios    record.SharedScenarios
	// compared is true once the returns have been set against one another.
	compared bool
}

// folded is text without its case and spacing.
type folded string

func fold(text string) folded { return folded(strings.ToUpper(strings.Join(strings.Fields(text), ""))) }

// entry is a return's line. Its amounts are in millions.
type entry struct {
	file, status string
	scheme       valuation.Scheme
	// row is the fund's row in a register, or 0.
	row int
	// duplicateOf names the return that counts in this one's place, and superseded is true if that is of a later date.
	duplicateOf        string
	valued, superseded bool

	method                                            valuation.Method
	strength                                          valuation.Strength
	assets, provisions, shortfall, support, netAssets float64
	guarantee, simplified                             float64
	funding, rate, today                              float64
	security, afterStress, loss                       *float64
	incomeCover, assetCover, duration                 *float64
	fullSCR, lossChance, buyOutChance                 *float64
	cashFlow, simulated, scr                          *float64
	// sensitivities are what each of valuation.Variations leaves uncovered.
	sensitivities                  []*float64
	uncovered, simplifiedUncovered float64
	// stresses are under the scenarios that funds share.
	stresses []stress
}

func (e *entry) counted() bool { return e.valued && e.duplicateOf == "" }

// name tells one return from another.
func (e *entry) name(root string) string { return Name(strings.TrimPrefix(e.file, root), e.row) }

// Name is a file, or a row of one.
func Name(file string, row int) string {
	if row == 0 {
		return file
	}
	return file + ", row " + strconv.Itoa(row)
}

// Add takes the next record, and adds a finding to it if its fund has been seen before.
func (x *Exercise) Add(r *record.Record, a *input.Assumptions) {
	own, clash := len(r.Findings), x.duplicates.Add(r)
	e := entry{file: r.File, row: r.Row(), status: r.Status(), duplicateOf: clash.Counted, superseded: clash.Later}
	if clash.Supersedes >= 0 {
		old := &x.entries[clash.Supersedes]
		old.duplicateOf, old.superseded, old.status = Name(r.File, r.Row()), true, record.Warning
	}
	if r.Return != nil {
		e.scheme = r.Return.Case.Scheme
		e.scheme.Country = x.country(e.scheme.Country)
	}
	if r.Result != nil {
		e.take(r.Result)
		x.takeStresses(&e, r)
	}
	if len(x.entries) == 0 {
		x.root, _ = filepath.Split(r.File)
	}
	for !strings.HasPrefix(r.File, x.root) {
		x.root, _ = filepath.Split(x.root[:len(x.root)-1])
	}
	x.entries = append(x.entries, e)
	x.noteIssues(r, r.Findings[:own], a)
}

// country takes "nl", "NL" and "Netherlands" for one. One that is not in the table is spelt as first seen.
func (x *Exercise) country(typed string) string {
	if code, known := countryCodes[fold(typed)]; known {
		return code
	}
	if x.countries == nil {
		x.countries = map[folded]string{"": "(not given)"}
	}
	x.countries[fold(typed)] = cmp.Or(x.countries[fold(typed)], typed)
	return x.countries[fold(typed)]
}

// inMillions restates one of the fund's amounts.
func (e *entry) inMillions(x float64) float64 {
	return scale.Convert(x, e.scheme.Units, valuation.Millions)
}

func (e *entry) take(r *valuation.Result) {
	p, s, scaled := &r.Position, &r.Simplified, func(x float64) *float64 { return new(e.inMillions(x)) }
	e.valued, e.method, e.strength, e.funding, e.rate = true, r.Headline.Method, s.Pool.Strength, p.FundingRatio,
		p.DiscountRate
	e.assets, e.provisions, e.shortfall = e.inMillions(p.Assets), e.inMillions(p.TechnicalProvisions),
		e.inMillions(p.Shortfall)
	e.support, e.netAssets = e.inMillions(r.Headline.SponsorSupport), e.inMillions(r.Headline.NetAssets)
	e.guarantee, e.simplified = e.inMillions(r.Headline.Guarantee+r.Headline.ProtectionScheme), e.inMillions(s.Value)
	if ratio, defined := s.Pool.IncomeCover.Ratio(); defined {
		e.incomeCover = &ratio
	}
	if ratio, defined := s.Pool.AssetCover.Ratio(); defined {
		e.assetCover = &ratio
	}
	e.today, e.uncovered, e.simplifiedUncovered = r.Members.Insolvency.Today, max(0, -e.netAssets),
		e.inMillions(max(0, -r.BalanceSheets[0].NetAssets))
	if p.Duration > 0 {
		e.duration = new(p.Duration)
	}
	if r.CashFlow != nil {
		e.cashFlow, e.scr, e.fullSCR = scaled(r.CashFlow.Value), scaled(r.Capital.SCR), scaled(r.Capital.FullSCR)
		e.security, e.afterStress, e.loss = new(r.Members.Security.Ratio), new(r.Members.AfterStress.Ratio),
			scaled(r.Members.Security.ExpectedLoss)
	}
	if r.Simulation != nil {
		e.simulated = scaled(r.Simulation.Capital.BalanceSheets[valuation.Unstressed].SponsorSupport)
		e.lossChance = new(r.Simulation.Outcomes.LossProbability.Value)
		if p := r.Simulation.Outcomes.BuyOutProbability; p != nil {
			e.buyOutChance = new(p.Value)
		}
	}
	variations := valuation.Variations()
	e.sensitivities = make([]*float64, len(variations))
	for _, v := range s.Sensitivities {
		e.sensitivities[slices.Index(variations, v.Variation)] = scaled(v.Uncovered)
	}
}
