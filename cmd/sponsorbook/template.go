package main

import (
	"github.com/urfave/cli/v2"

	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

type templateOptions struct {
	example, register, force bool
	language                 string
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
			forceFlag(&o.force), languageFlag(&o.language),
		},
		Action: func(c *cli.Context) error {
			path, err := onePath(c)
			if err != nil {
				return err
			}
			if o.register {
				return o.writeRegister(c, path)
			}
			start, next := valuation.NewCase(), wroteTemplate
			if o.example {
				start, next = templates.Example(), wroteExample
			}
			settings := c.StringSlice("set")
			if o.language != "" {
				settings = append(settings, valuation.InLanguage.Label+"="+o.language)
			}
			if err := workbook.WriteTemplate(path, start, settings, o.force); err != nil {
				return err
			}
			printLine(c.App.Writer, say.In(o.language).Words(next, say.Text("path", path)))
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
	if err := workbook.WriteRegisterIn(o.language, path, funds, o.force); err != nil {
		return err
	}
	printLine(c.App.Writer, say.In(o.language).Words(wroteRegister, say.Text("path", path)))
	return nil
}
