package main

import (
	"github.com/urfave/cli/v2"

	"sponsorbook/workbook"
)

func checkCommand() *cli.Command {
	var o batchOptions
	return &cli.Command{
		Name: "check", Usage: "value each workbook and report, writing nothing", ArgsUsage: "PATH...",
		Description: pathHelp + `
It also warns when the results stored in a workbook are stale or were edited.

Examples:
  sponsorbook check fund.xlsx
  sponsorbook check returns --json

` + exitStatuses,
		Flags: o.flags(),
		Action: func(c *cli.Context) error {
			return o.do(c, func() (workbook.Totals, error) { return o.Check(c.Context) })
		},
	}
}
