// Package collect sums up many returns for a supervisor.
package collect

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/record"
)

// Exercise is what is kept of each return: a line, not its workings, so that ten
// thousand fit in memory.
type Exercise struct {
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
}

// folded is text without its case and spacing.
type folded string

func fold(text string) folded { return folded(strings.ToUpper(strings.Join(strings.Fields(text), ""))) }

// entry is a return's line. Its amounts are in millions.
type entry struct {
	file, status string
	scheme       valuation.Scheme
	duplicateOf  string
	valued       bool

	method                                            valuation.Method
	strength                                          valuation.Strength
	assets, provisions, shortfall, support, netAssets float64
	guarantee, simplified                             float64
	funding, rate                                     float64
	incomeCover, assetCover, duration                 *float64
	cashFlow, simulated, scr                          *float64
	// sensitivities is parallel to valuation.Variations.
	sensitivities []*float64
}

func (e *entry) counted() bool { return e.valued && e.duplicateOf == "" }

// Duplicates finds returns with the same identifier and date. The first one valued counts.
type Duplicates struct {
	first map[returnKey]string
}

type returnKey struct {
	identifier folded
	date       time.Time
}

// identifies is false for a blank, and for what people type when they have no identifier.
func identifies(identifier string) bool {
	return !slices.Contains([]folded{"", "NONE", "NA", "NIL", "TBC", "TBD", "UNKNOWN", "0", "?", "X"}, fold(identifier))
}

// Of returns the earlier file that this record duplicates, or "".
func (d *Duplicates) Of(r *record.Record) string {
	if r.Result == nil || !identifies(r.Return.Case.Scheme.Identifier) {
		return ""
	}
	if d.first == nil {
		d.first = map[returnKey]string{}
	}
	key := returnKey{fold(r.Return.Case.Scheme.Identifier), r.Return.Case.Scheme.ValuationDate}
	earlier := d.first[key]
	if earlier == "" {
		d.first[key] = r.File
	}
	return earlier
}

// Add takes the next record, and returns the file that it duplicates, if any.
func (x *Exercise) Add(r *record.Record, a *input.Assumptions) string {
	e := entry{file: r.File, status: r.Status(), duplicateOf: x.duplicates.Of(r)}
	if r.Return != nil {
		e.scheme = r.Return.Case.Scheme
		e.scheme.Country = x.country(e.scheme.Country)
	}
	if r.Result != nil {
		e.take(r.Result, e.scheme.Units.Size()/valuation.Millions.Size())
	}
	if len(x.entries) == 0 {
		x.root, _ = filepath.Split(r.File)
	}
	for !strings.HasPrefix(r.File, x.root) {
		x.root, _ = filepath.Split(x.root[:len(x.root)-1])
	}
	x.entries = append(x.entries, e)
	x.noteIssues(r, a)
	return e.duplicateOf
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

func (e *entry) take(r *valuation.Result, toMillions float64) {
	p, s, scaled := &r.Position, &r.Simplified, func(x float64) *float64 { return new(x * toMillions) }
	e.valued, e.method, e.strength, e.funding, e.rate = true, r.Headline.Method, s.Pool.Strength, p.FundingRatio,
		p.DiscountRate
	e.assets, e.provisions, e.shortfall = p.Assets*toMillions, p.TechnicalProvisions*toMillions, p.Shortfall*toMillions
	e.support, e.netAssets = r.Headline.SponsorSupport*toMillions, r.Headline.NetAssets*toMillions
	e.guarantee, e.simplified = (r.Headline.Guarantee+r.Headline.ProtectionScheme)*toMillions, s.Value*toMillions
	if ratio, defined := s.Pool.IncomeCover.Ratio(); defined {
		e.incomeCover = &ratio
	}
	if ratio, defined := s.Pool.AssetCover.Ratio(); defined {
		e.assetCover = &ratio
	}
	if p.Duration > 0 {
		e.duration = new(p.Duration)
	}
	if r.CashFlow != nil {
		e.cashFlow, e.scr = scaled(r.CashFlow.Value), scaled(r.Capital.SCR)
	}
	if r.Simulation != nil {
		e.simulated = scaled(r.Simulation.Capital.BalanceSheets[valuation.Unstressed].SponsorSupport)
	}
	variations := valuation.Variations()
	e.sensitivities = make([]*float64, len(variations))
	for _, v := range s.Sensitivities {
		e.sensitivities[slices.Index(variations, v.Variation)] = scaled(v.Value)
	}
}
