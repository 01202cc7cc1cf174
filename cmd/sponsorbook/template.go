package main

import (
	"github.com/urfave/cli/v2"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

type templateOptions struct {
	example, register, force bool
}

func templateCommand() *cli.Command {
	var o templateOptions
	return &cli.Command{
		Name: "template", Usage: "write a template to fill in", ArgsUsage: "FILE",
		Description: `Examples:
  sponsorbook template fund.xlsx
  sponsorbook template example.xlsx --example
  sponsorbook template return.xlsx --set "Valuation date=2025-12-31" --set Units=millions`,
		Flags: []cli.Flag{
			&cli.BoolFlag{Name: "example", Usage: "fill it in for an invented fund", Destination: &o.example,
				DisableDefaultText: true},
			&cli.BoolFlag{Name: "register", Usage: "write a table with a row for each of many funds",
				Destination: &o.register, DisableDefaultText: true},
			setFlag("fill in an input, as `\"Label=value\"`; repeatable"),
			forceFlag(&o.force),
		},
		Action: func(c *cli.Context) error {
			path, err := onePath(c)
			if err != nil {
				return err
			}
			if o.register {
				return o.writeRegister(c, path)
			}
			start, next := valuation.NewCase(), "Fill in its Inputs sheet, then: sponsorbook run "
			if o.example {
				start, next = templates.Example(), "Next: sponsorbook run "
			}
			if err := workbook.WriteTemplate(path, start, c.StringSlice("set"), o.force); err != nil {
				return err
			}
			say(c.App.Writer, "Wrote "+path+". "+next+path)
			return nil
		},
	}
}

func (o *templateOptions) writeRegister(c *cli.Context, path string) error {
	if c.IsSet("set") {
		return workbook.UsageError("a register takes no --set here; give it to run or collect")
	}
	var funds []valuation.Case
	if o.example {
		funds = templates.ExampleRegister()
	}
	if err := workbook.WriteRegister(path, funds, o.force); err != nil {
		return err
	}
	say(c.App.Writer, "Wrote "+path+". Give each fund a row, then: sponsorbook run "+path)
	return nil
}
