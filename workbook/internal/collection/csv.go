package collection

import (
	"errors"
	"io"
	"slices"

	"sponsorbook/workbook/internal/export"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// CSV is an exercise as a table. Its rows are spooled, since what is said of each depends on those that follow.
type CSV struct {
	Collection
	out *export.CSV
	err error
}

// NewCSV takes the scenarios that every fund is given, or nil.
func NewCSV(spool io.Writer, semicolons bool, shared *input.ScenarioFile) *CSV {
	return &CSV{Collection: Collection{Lean: true}, out: export.NewCSV(spool, semicolons, shared)}
}

// Add takes the next record, and adds findings to it if its fund has been seen before.
func (c *CSV) Add(r *result.Record, a *input.Assumptions) {
	c.Collection.Add(r, a)
	// That a return counts in a copy's place is known at once. Its other standing may yet change.
	own := *r
	own.Findings = slices.DeleteFunc(slices.Clone(r.Findings), func(f finding.Located) bool {
		return IsClash(f) && f.Code != countsForCopy.Code
	})
	if c.err == nil {
		c.err = c.out.Write(&own)
	}
}

// Close ends the spool, and gives the first failure to write to it.
func (c *CSV) Close() error { return errors.Join(c.err, c.out.Close()) }

// Finish writes the table from the spool, which must be closed and rewound.
func (c *CSV) Finish(to io.Writer, spool io.Reader) error {
	c.Conclude()
	ranks := make([]int32, len(c.Filings))
	for k := range c.Funds {
		ranks[c.Funds[k].Position()] = int32(k + 1)
	}
	return c.out.Finish(to, spool, func(position int) (s export.Standing) {
		if e := c.Filings[position]; e.why != nil {
			s.Findings, s.Counted = []finding.Located{c.keptOut(e, "")}, c.Filings[e.instead].place()
		} else if s.Rank = int(ranks[position]); s.Rank > 0 {
			f := &c.Funds[s.Rank-1]
			s.Findings, s.Verdict = c.standing(f, ""), &f.Verdict
		}
		return s
	})
}
