package collection

import (
	"errors"
	"io"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/export"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// CSV is an exercise as a table. Its rows are spooled, since a later one may supersede one already written.
type CSV struct {
	out        *export.CSV
	duplicates Duplicates
	late       map[int]export.Late
	err        error
}

// NewCSV takes the scenarios that every fund is given, or nil.
func NewCSV(spool io.Writer, semicolons bool, shared *input.ScenarioFile) *CSV {
	return &CSV{out: export.NewCSV(spool, semicolons, shared), late: map[int]export.Late{}}
}

// Add takes the next record, and adds a finding to it if its fund has been seen before.
func (c *CSV) Add(r *result.Record) {
	clash := c.duplicates.Add(r)
	if clash.Supersedes >= 0 {
		name := Name(r.File, r.Row())
		c.late[clash.Supersedes] = export.Late{Located: finding.New(clash.Why, finding.Location{},
			say.Text("other", name)), Counted: name}
	}
	if c.err == nil {
		c.err = c.out.Write(r, clash.Counted)
	}
}

// Close ends the spool, and gives the first failure to write to it.
func (c *CSV) Close() error { return errors.Join(c.err, c.out.Close()) }

// Finish writes the table from the spool, which must be closed and rewound.
func (c *CSV) Finish(to io.Writer, spool io.Reader) error { return c.out.Finish(to, spool, c.late) }
