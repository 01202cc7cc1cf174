package main

import (
	"github.com/urfave/cli/v2"

	"sponsorbook/workbook"
)

func parametersCommand() *cli.Command {
	var force bool
	return &cli.Command{
		Name: "parameters", Usage: "write the built-in tables, to edit and pass back", ArgsUsage: "FILE",
		Description: `Example:
  sponsorbook parameters tables.xlsx
  sponsorbook run returns --parameters tables.xlsx`,
		Flags: []cli.Flag{forceFlag(&force)},
		Action: func(c *cli.Context) error {
			path, err := onePath(c)
			if err != nil {
				return err
			}
			if err := workbook.WriteParameters(path, force); err != nil {
				return err
			}
			printLine(c.App.Writer, "Wrote "+path+". Edit it, then pass it with --parameters.")
			return nil
		},
	}
}
