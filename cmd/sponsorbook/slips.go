package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"sponsorbook/workbook"
)

// withoutSlips stops a flag in the wrong form from being taken for a path, which
// would write into files that the user meant to leave alone.
func withoutSlips(app *cli.App, args []string, windows bool) ([]string, error) {
	args = slices.Clone(args)
	for n := 1; n < len(args); n++ {
		arg := args[n]
		switch {
		case arg == "--":
			return args, nil
		case arg == "/?" || arg == "-?":
			args[n] = "--help"
		case strings.HasPrefix(arg, "--set") || args[n-1] == "--set":
		case windows && strings.Index(arg, `"`) == len(arg)-1 && arg != "":
			args[n] = strings.TrimSuffix(arg, `"`) + `\` // cmd reads "folder\" as folder"
		case windows && strings.Contains(arg, `"`):
			return nil, workbook.UsageError(`a path in quotes ends in \, which swallowed what follows it: ` + arg +
				`; leave out the last \`)
		case strings.HasPrefix(arg, "-") || isValue(app, args[n-1]):
		default:
			if err := checkNotAFlag(app, arg, windows); err != nil {
				return nil, err
			}
		}
	}
	return args, nil
}

func isValue(app *cli.App, before string) bool {
	return strings.HasPrefix(before, "-") && !strings.Contains(before, "=") && takesValue(app, before)
}

func checkNotAFlag(app *cli.App, arg string, windows bool) error {
	// A word processor turns -- into a dash, and other Windows programs take /out.
	name := strings.ToLower(strings.TrimLeft(arg, "/–—−-"))
	if end := strings.IndexAny(name, "=:"); end > 1 {
		name = name[:end]
	}
	isSwitch := windows && strings.HasPrefix(arg, "/") && !strings.ContainsAny(name, `/\.`)
	for _, command := range app.Commands {
		for _, flag := range command.Flags {
			if slices.Contains(flag.Names(), name) && name != "help" && app.Command(arg) == nil && (isSwitch ||
				!exists(arg)) {
				return workbook.UsageError(arg + " is not a file; for the flag, type --" + name)
			}
		}
	}
	if isSwitch || (strings.IndexAny(arg, "–—−") == 0 && !exists(arg)) {
		return workbook.UsageError(arg + " is neither a flag nor a path; flags start with --")
	}
	return nil
}
