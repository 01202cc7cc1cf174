package main

import (
	"io"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/workbook"
)

const exitStatuses = `Exit status:
  0    every workbook was valued, with or without warnings
  1    some file failed, or none was found
  2    wrong usage
  130  interrupted`

func newApp(stdout, stderr io.Writer) *cli.App {
	app := &cli.App{
		Name:      "sponsorbook",
		Usage:     "value the support that a sponsor gives its pension fund, in Excel workbooks",
		UsageText: "sponsorbook COMMAND [PATH...] [FLAGS]\nsponsorbook PATH...   (the same as run)",
		Description: `The methods are from published discussion papers, and are not current law.

Examples:
  sponsorbook template fund.xlsx               write a template to fill in
  sponsorbook run fund.xlsx                    write the results into it
  sponsorbook run clients --out completed      complete copies of a whole folder
  sponsorbook collect returns --out all.xlsx   sum up an exercise
  sponsorbook run --help                       the flags of one command

` + exitStatuses,
		Version: workbook.Version + " (template format " + strconv.Itoa(templates.Format) + ")",
		Commands: []*cli.Command{templateCommand(), runCommand(), checkCommand(), collectCommand(), compareCommand(),
			parametersCommand(), completionCommand()},
		Writer: stdout, ErrWriter: stderr,
		// A value such as "2,5%" is one setting, not two.
		DisableSliceFlagSeparator: true,
		HideHelpCommand:           true,
		OnUsageError:              asUsageError,
		ExitErrHandler:            func(*cli.Context, error) {},
		Action: func(c *cli.Context) error {
			if err := cli.ShowAppHelp(c); err != nil {
				return err
			}
			offerTemplate(c.App.Writer)
			return workbook.UsageError("give a command or a workbook")
		},
	}
	for _, command := range app.Commands {
		command.OnUsageError, command.HideHelpCommand = asUsageError, true
	}
	return app
}

func asUsageError(_ *cli.Context, err error, _ bool) error { return workbook.UsageError(err.Error()) }

// onePath is the argument of a command that writes one file.
func onePath(c *cli.Context) (string, error) {
	if c.NArg() != 1 {
		return "", workbook.UsageError(c.Command.Name + " takes the name of one file to write")
	}
	return c.Args().First(), nil
}

func forceFlag(to *bool) cli.Flag {
	return &cli.BoolFlag{Name: "force", Usage: "replace the file if it exists", Destination: to,
		DisableDefaultText: true}
}

func setFlag(usage string) cli.Flag {
	return &cli.StringSliceFlag{Name: "set", Usage: usage, KeepSpace: true}
}

// languageFlag also takes a locale such as de-AT, and refuses a language that there is no catalogue for.
func languageFlag(to *string) cli.Flag {
	known := strings.Join(say.Languages(), ", ")
	return &cli.StringFlag{Name: "language", Usage: "write in the language `CODE`, whatever a workbook's own: " + known,
		Action: func(_ *cli.Context, typed string) error {
			code, found := say.Match(typed)
			if !found {
				return workbook.UsageError("--language " + typed + ": give one of " + known)
			}
			*to = code
			return nil
		}}
}
