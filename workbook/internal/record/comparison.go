package record

import (
	"encoding/json"
	"slices"

	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
)

// Comparison is two records and what lies between them.
type Comparison struct {
	Before, After *Record
	// Findings concern the pair.
	Findings []finding.Finding
	// Comparison is nil if either failed, or they cannot be compared.
	*whatif.Comparison
	// Earlier is the first result in the units of the second. It is set with the comparison.
	Earlier *valuation.Result
}

type step struct {
	Name           string   `json:"name"`
	Shortfall      float64  `json:"shortfall"`
	SponsorSupport float64  `json:"sponsor_support"`
	NetAssets      float64  `json:"net_assets"`
	Security       *float64 `json:"security,omitempty"`
	Insolvency     float64  `json:"insolvency_today"`
	Failure        float64  `json:"ten_year_failure_probability"`
	Headroom       *float64 `json:"headroom,omitempty"`
}

// Status follows the worst finding of the three.
func (c *Comparison) Status() string {
	return (&Record{Findings: slices.Concat(c.Findings, c.Before.Findings, c.After.Findings)}).Status()
}

// JSON is the comparison as one object on one line.
func (c *Comparison) JSON() ([]byte, error) {
	var steps []step
	for k := 0; c.Comparison != nil && k < len(c.Steps); k++ {
		s := &c.Steps[k]
		steps = append(steps, step{Name: s.Name, Shortfall: s.Shortfall, SponsorSupport: s.SponsorSupport,
			NetAssets: s.NetAssets, Insolvency: s.Insolvency, Failure: s.Failure})
		if c.HasHeadroom {
			steps[k].Headroom = &s.Headroom
		}
		if c.HasSecurity {
			steps[k].Security = &s.Security
		}
	}
	line, err := json.Marshal(struct {
		Status   string          `json:"status"`
		Findings []findingObject `json:"findings"`
		Before   *object         `json:"before"`
		After    *object         `json:"after"`
		Steps    []step          `json:"steps,omitempty"`
	}{c.Status(), findingsOf(c.After.Printer(), c.Findings), c.Before.object(), c.After.object(), steps})
	return inertJSON(line), err
}
