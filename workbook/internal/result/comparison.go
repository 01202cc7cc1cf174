package result

import (
	"cmp"
	"math"
	"slices"

	"sponsorbook/internal/watch"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
)

// Comparison is two records and what lies between them.
type Comparison struct {
	Before, After *Record
	// Findings concern the pair.
	Findings []finding.Located
	// Comparison is nil if either failed, or they cannot be compared.
	*whatif.Comparison
}

// Status follows the worst finding of the three.
func (c *Comparison) Status() string {
	return StatusOf(slices.Concat(c.Findings, c.Before.Findings, c.After.Findings))
}

// Verdict has the triggers and queries between the two, which must have been compared.
func (c *Comparison) Verdict() watch.Verdict {
	before, after := &c.Before.Return.Case, &c.After.Return.Case
	return watch.Judge(new(watch.Of(after, c.After.Result)), new(watch.Of(before, c.Before.Result)),
		watch.InForce(after.Parameters.Watch))
}

// Movement is how one figure got from before to after.
type Movement struct {
	Spot
	Before, After float64
	// Changes has one for each step. They add up to the whole change.
	Changes []float64
}

// Followed are the figures of [Steps] that have a number before, after and at every step between.
func (c *Comparison) Followed() (all []Movement) {
	for _, spot := range Steps.Figures() {
		if m, followed := c.Follow(spot.Figure); followed {
			m.Spot = spot
			all = append(all, m)
		}
	}
	return all
}

// Follow traces a figure through the steps. It is false if some step leaves the figure without a number.
func (c *Comparison) Follow(f *Figure) (m Movement, followed bool) {
	m.Figure = f
	m.Before, followed = f.In(c.Start)
	m.After = m.Before
	for _, step := range c.Steps {
		now, known := f.In(step.Result)
		m.Changes = append(m.Changes, now-m.After)
		m.After = now
		followed = followed && known
	}
	return m, followed
}

// MainCause is the step that does most in the direction of the whole change. It is false if there was no change.
func (m *Movement) MainCause() (step int, moved bool) {
	whole := m.After - m.Before
	largest := slices.MaxFunc(m.Changes, func(a, b float64) int { return cmp.Compare(whole*a, whole*b) })
	return slices.Index(m.Changes, largest), math.Abs(whole) > 1e-9
}

// Earlier is the fund before, in the later one's units.
func (c *Comparison) Earlier() Fund {
	earlier, units := c.Before.Return.Case.Clone(), c.After.Return.Case.Scheme.Units
	earlier.Rescale(earlier.Scheme.Units.Size() / units.Size())
	earlier.Scheme.Units = units
	return Fund{Case: earlier, Result: c.Start}
}
