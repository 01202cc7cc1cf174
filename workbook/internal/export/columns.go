package export

import (
	"slices"

	"sponsorbook/workbook/internal/result"
)

// A CSV's columns never move, since programs may read them by position. So each release's columns stand after
// those of the one before: first the fund's own, and then those of each scenario.

// section is the columns that one release added.
type section struct {
	fund []*result.Figure
	// ofBatch are those of each scenario of --scenarios, and ofRegister those of each scenario of a register.
	ofBatch, ofRegister []*result.Figure
}

// registersStressedSince is the release that first gave a register's own scenarios their columns.
const registersStressedSince result.Release = 2

// sections has one for each release, from the first.
var sections = func() []section {
	var all []section
	of := func(r result.Release) *section {
		all = append(all, make([]section, max(0, int(r)+1-len(all)))...)
		return &all[r]
	}
	for _, f := range result.All() {
		if f.Key != "" && !f.OfScenario {
			s := of(f.Since)
			s.fund = append(s.fund, f)
		}
	}
	for _, spot := range result.ScenarioColumns.Figures() {
		s := of(spot.Added)
		s.ofBatch = append(s.ofBatch, spot.Figure)
		s = of(max(spot.Added, registersStressedSince))
		s.ofRegister = append(s.ofRegister, spot.Figure)
	}
	return slices.Clip(all)
}()

// aboutColumns stand after the first release's figures.
var aboutColumns = []string{"duplicate_of", "findings", "codes", "row"}

// watchColumns end the section of the release that added them.
var watchColumns = []string{"watch.rank", "watch.score", "watch.previous_date", "watch.triggers", "watch.queries"}

const watchedSince = 3
