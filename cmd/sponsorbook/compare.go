package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"sponsorbook/internal/say"
	"sponsorbook/workbook"
)

type compareOptions struct {
	out, language string
	json, force   bool
}

func compareCommand() *cli.Command {
	var o compareOptions
	return &cli.Command{
		Name: "compare", Usage: "say what changed between two workbooks, and why", ArgsUsage: "BEFORE AFTER",
		Description: `Neither workbook is changed.

Example:
  sponsorbook compare 2024.xlsx 2025.xlsx --out change.xlsx

` + exitStatuses,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "out", Usage: "also write the steps and their charts to `FILE`", Destination: &o.out},
			&cli.BoolFlag{Name: "json", Usage: "print one JSON object", Destination: &o.json, DisableDefaultText: true},
			forceFlag(&o.force), languageFlag(&o.language),
		},
		Action: o.run,
	}
}

func (o *compareOptions) run(c *cli.Context) error {
	if c.NArg() != 2 {
		return workbook.UsageError("compare takes two workbooks, the earlier first. For more, use collect")
	}
	result, err := workbook.Compare(c.Context, c.Args().Get(0), c.Args().Get(1), o.out, o.force)
	if err != nil {
		return err
	}
	result = result.In(o.language)
	out := newPrinter(c.App.Writer, c.App.ErrWriter, o.json)
	if o.json {
		line, err := result.JSON()
		if err != nil {
			return err
		}
		out.write(append(line, '\n'))
	} else {
		o.print(out, result)
	}
	if result.Change == nil {
		return errSomeFailed
	}
	return out.err
}

func (o *compareOptions) print(out *printer, result *workbook.Comparison) {
	var text []byte
	words := say.In(result.After.Language())
	for _, side := range []*workbook.Outcome{result.Before, result.After} {
		if side.Status != "ok" {
			text = out.appendFindings(fmt.Appendf(text, "%-8s %s\n", side.Status, printable(side.File)), words,
				side.Findings)
		}
	}
	text = out.appendFindings(text, words, result.Findings)
	for _, line := range result.Summary() {
		if strings.Contains(line, "  ") { // a row of the table
			text = append(text, printable(line)+"\n"...)
		} else {
			text = out.appendWrapped(text, "", line)
		}
	}
	if o.out != "" && result.Change != nil {
		text = append(text, printable(words.Words(writtenTo, say.Text("path", o.out)))+"\n"...)
	}
	out.write(text)
}
