package main

import (
	"github.com/urfave/cli/v2"

	"sponsorbook/workbook"
)

type runOptions struct {
	batchOptions
	out string
}

func runCommand() *cli.Command {
	var o runOptions
	return &cli.Command{
		Name: "run", Usage: "value each workbook and write the results into it", ArgsUsage: "PATH...",
		Description: pathHelp + `
A workbook with errors is left as it was, and the others go on.

Examples:
  sponsorbook run fund.xlsx
  sponsorbook run clients --out completed --simulate
  sponsorbook run *.xlsm --set "Recovery rate=5%"

` + exitStatuses,
		Flags: o.flags(&cli.StringFlag{Name: "out", Usage: "complete copies under `DIR`, keeping subfolders, and " +
			"leave the originals", Destination: &o.out}),
		Action: func(c *cli.Context) error {
			collectGarbageSeldom(c.Context)
			return o.do(c, func() (workbook.Totals, error) { return o.Run(c.Context, o.out) })
		},
	}
}
