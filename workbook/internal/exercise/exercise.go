// Package exercise sums up many returns for a supervisor, in no medium. Package collect lays the sums out
// as sheets, and package html as a page.
package exercise

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/internal/inputs"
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

	// Root is the folder that all the files are in, with its separator.
	Root       string
	Entries    []Entry
	Issues     []Issue
	duplicates Duplicates
	countries  map[folded]string
	// sharedTables is true once the differences of a --parameters file are listed.
	sharedTables bool
	Scenarios    record.SharedScenarios
	// unmeasured has the one issue for each scenario line that funds' figures do not see, by its message.
	unmeasured map[string]*recurring
	// compared is true once the returns have been set against one another.
	compared bool
}

// folded is text without its case and spacing.
type folded string

func fold(text string) folded { return folded(strings.ToUpper(strings.Join(strings.Fields(text), ""))) }

// Entry is a return's line. Its amounts are in millions.
type Entry struct {
	File, Status string
	Scheme       valuation.Scheme
	// Row is the fund's row in a register, or 0.
	Row int
	// duplicateOf names the return that counts in this one's place, and superseded is true if that is of a later date.
	duplicateOf          string
	Valued, IsSuperseded bool

	Method                                            valuation.Method
	Strength                                          valuation.Strength
	Assets, Provisions, Shortfall, Support, NetAssets float64
	Guarantee, Simplified                             float64
	// Today is what members would get if the sponsor failed, and Failure the chance of that within ten years.
	Funding, Rate, Today, Failure float64
	// WindUp is the wind-up cost. It is the provisions unless WindUpKnown.
	WindUp      float64
	WindUpKnown bool
	// Headroom is nil unless the covenant tests run.
	Headroom                          *float64
	Security, AfterStress, Loss       *float64
	IncomeCover, AssetCover, Duration *float64
	FullSCR, LossChance, BuyOutChance *float64
	CashFlow, Simulated, SCR          *float64
	// Sensitivities are what each of valuation.Variations leaves uncovered.
	Sensitivities                  []*float64
	Uncovered, SimplifiedUncovered float64
	// Stresses are under the scenarios that funds share.
	Stresses []Stress
}

// Counted reports whether the return is in the totals: valued, and no duplicate.
func (e *Entry) Counted() bool { return e.Valued && e.duplicateOf == "" }

// NameFrom tells one return from another.
func (e *Entry) NameFrom(root string) string { return Name(strings.TrimPrefix(e.File, root), e.Row) }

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
	e := Entry{File: r.File, Row: r.Row(), Status: r.Status(), duplicateOf: clash.Counted, IsSuperseded: clash.Later}
	if clash.Supersedes >= 0 {
		old := &x.Entries[clash.Supersedes]
		old.duplicateOf, old.IsSuperseded, old.Status = Name(r.File, r.Row()), true, record.Warning
	}
	if r.Return != nil {
		e.Scheme = r.Return.Case.Scheme
		e.Scheme.Country = x.country(e.Scheme.Country)
	}
	if r.Result != nil {
		e.take(r.Result)
		e.WindUpKnown = inputs.WindUpKnown(&r.Return.Case)
		x.takeStresses(&e, r)
	}
	if len(x.Entries) == 0 {
		x.Root, _ = filepath.Split(r.File)
	}
	for !strings.HasPrefix(r.File, x.Root) {
		x.Root, _ = filepath.Split(x.Root[:len(x.Root)-1])
	}
	x.Entries = append(x.Entries, e)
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
func (e *Entry) inMillions(x float64) float64 {
	return scale.Convert(x, e.Scheme.Units, valuation.Millions)
}

func (e *Entry) take(r *valuation.Result) {
	p, s, scaled := &r.Position, &r.Simplified, func(x float64) *float64 { return new(e.inMillions(x)) }
	e.Valued, e.Method, e.Strength, e.Funding, e.Rate = true, r.Headline.Method, s.Pool.Strength, p.FundingRatio,
		p.DiscountRate
	e.Assets, e.Provisions, e.Shortfall = e.inMillions(p.Assets), e.inMillions(p.TechnicalProvisions),
		e.inMillions(p.Shortfall)
	e.Support, e.NetAssets = e.inMillions(r.Headline.SponsorSupport), e.inMillions(r.Headline.NetAssets)
	e.Guarantee, e.Simplified = e.inMillions(r.Headline.Guarantee+r.Headline.ProtectionScheme), e.inMillions(s.Value)
	if ratio, defined := s.Pool.IncomeCover.Ratio(); defined {
		e.IncomeCover = &ratio
	}
	if ratio, defined := s.Pool.AssetCover.Ratio(); defined {
		e.AssetCover = &ratio
	}
	e.Today, e.Uncovered, e.SimplifiedUncovered = r.Members.Insolvency.Today, max(0, -e.NetAssets),
		e.inMillions(max(0, -r.BalanceSheets[0].NetAssets))
	e.Failure, e.WindUp = r.Members.TenYearFailureProbability, e.inMillions(r.Members.Insolvency.WindUpCost)
	if r.Covenant != nil {
		e.Headroom = scaled(r.Covenant.Headroom)
	}
	if p.Duration > 0 {
		e.Duration = new(p.Duration)
	}
	if r.CashFlow != nil {
		e.CashFlow, e.SCR, e.FullSCR = scaled(r.CashFlow.Value), scaled(r.Capital.SCR), scaled(r.Capital.FullSCR)
		e.Security, e.AfterStress, e.Loss = new(r.Members.Security.Ratio), new(r.Members.AfterStress.Ratio),
			scaled(r.Members.Security.ExpectedLoss)
	}
	if r.Simulation != nil {
		e.Simulated = scaled(r.Simulation.Capital.BalanceSheets[valuation.Unstressed].SponsorSupport)
		e.LossChance = new(r.Simulation.Outcomes.LossProbability.Value)
		if p := r.Simulation.Outcomes.BuyOutProbability; p != nil {
			e.BuyOutChance = new(p.Value)
		}
	}
	variations := valuation.Variations()
	e.Sensitivities = make([]*float64, len(variations))
	for _, v := range s.Sensitivities {
		e.Sensitivities[slices.Index(variations, v.Variation)] = scaled(v.Uncovered)
	}
}
