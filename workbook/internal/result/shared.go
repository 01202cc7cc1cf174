package result

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sponsorbook/workbook/internal/input"
)

// SharedScenarios are those of a batch and of its registers. A return's own are its business alone.
// Two of one name that do different things are kept apart.
type SharedScenarios struct {
	// Names are in the order of first sight. A name that is taken gets its file's after it.
	Names []string
	seen  map[scenarioKey]int
}

type scenarioKey struct{ name, identity string }

// Position is the place among the names of a record's scenario, or -1 if it is the return's own.
func (s *SharedScenarios) Position(r *Record, scenario int) int {
	own := &r.Return.Scenarios[scenario]
	if own.File == "" && r.Row() == 0 {
		return -1
	}
	return s.Add(own, filepath.Base(r.File))
}

// Add finds a scenario from a file, and gives it a place if it is new.
func (s *SharedScenarios) Add(scenario *input.Scenario, file string) int {
	key := scenarioKey{strings.ToLower(scenario.Name), scenario.Identity()}
	if position, found := s.seen[key]; found {
		return position
	}
	if s.seen == nil {
		s.seen = map[scenarioKey]int{}
	}
	name := scenario.Name
	taken := func(other string) bool { return strings.EqualFold(other, name) }
	for n := 1; slices.ContainsFunc(s.Names, taken); n++ {
		name = fmt.Sprintf("%s (%s)", scenario.Name, file)
		if n > 1 {
			name = fmt.Sprintf("%s (%s, %d)", scenario.Name, file, n)
		}
	}
	s.seen[key], s.Names = len(s.Names), append(s.Names, name)
	return s.seen[key]
}

// IsShared reports whether the scenario of this name is the batch's or the register's, and not the return's own.
func (r *Record) IsShared(scenario string) bool {
	return r.Row() > 0 || slices.ContainsFunc(r.Return.Scenarios, func(s input.Scenario) bool {
		return s.Name == scenario && s.File != ""
	})
}
