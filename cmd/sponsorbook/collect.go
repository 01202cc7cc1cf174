package main

import (
	"errors"

	"github.com/urfave/cli/v2"

	"sponsorbook/workbook"
)

type collectOptions struct {
	batchOptions
	to workbook.Collection
}

func collectCommand() *cli.Command {
	var o collectOptions
	return &cli.Command{
		Name: "collect", Usage: "sum up many returns in one workbook or CSV, changing none of them",
		ArgsUsage: "PATH... --out FILE",
		Description: pathHelp + `
Every return is valued afresh. The file is written even if some returns fail.

Examples:
  sponsorbook collect returns --out exercise.xlsx
  sponsorbook collect returns --out exercise.csv --set "Payment period=long"

` + exitStatuses,
		Flags: o.flags(
			&cli.StringFlag{Name: "out", Usage: "write the collection to `FILE`, ending in .xlsx or .csv",
				Destination: &o.to.Path},
			&cli.BoolFlag{Name: "semicolons", Usage: "write the CSV with semicolons and decimal commas",
				Destination: &o.to.Semicolons, DisableDefaultText: true},
			forceFlag(&o.to.Force),
		),
		Action: func(c *cli.Context) error {
			if o.to.Path == "" {
				return workbook.UsageError("collect needs --out FILE, ending in .xlsx or .csv")
			}
			collectGarbageSeldom(c.Context)
			var totals workbook.Totals
			err := o.do(c, func() (_ workbook.Totals, err error) {
				totals, err = o.Collect(c.Context, o.to)
				return totals, err
			})
			if (err == nil || errors.Is(err, errSomeFailed)) && totals.Found > 0 && !o.json {
				printLine(c.App.Writer, "Collected in "+o.to.Path+".")
			}
			return err
		},
	}
}
