package main

import (
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"sponsorbook/workbook"
)

// arrange puts the command first and the flags before the paths. urfave/cli stops
// reading flags at the first path, so it would take "run a.xlsx --out x" for
// three paths and write into the original.
func arrange(app *cli.App, args []string) ([]string, error) {
	args, err := withoutSlips(app, args, runtime.GOOS == "windows")
	if err != nil {
		return nil, err
	}
	var flags, paths []string
	literal := false
	for n := 1; n < len(args); n++ {
		switch arg := args[n]; {
		case arg == "--":
			literal = len(paths) == 0
			paths, n = append(paths, args[n+1:]...), len(args)
		case !strings.HasPrefix(arg, "-") || arg == "-":
			paths = append(paths, arg)
		case !takesValue(app, arg):
			flags = append(flags, arg)
		default:
			name, value, joined := strings.Cut(arg, "=")
			if !joined && n+1 < len(args) && !strings.HasPrefix(args[n+1], "--") {
				n++
				value = args[n]
			}
			if value == "" { // such as an unset variable after --out
				return nil, workbook.UsageError(name + " needs a value")
			}
			flags = append(flags, name+"="+value)
		}
	}
	command := "run"
	switch {
	case len(paths) == 0:
		return append(args[:1:1], flags...), nil
	case literal:
	case paths[0] == "help" && len(paths) == 1:
		return []string{args[0], "--help"}, nil
	case paths[0] == "help" && app.Command(paths[1]) != nil:
		return []string{args[0], paths[1], "--help"}, nil
	case app.Command(paths[0]) != nil:
		command, paths = paths[0], paths[1:]
	case !looksLikePath(paths[0]):
		// A mistyped "check" must not become a run that writes.
		return nil, workbook.UsageError(paths[0] + " is neither a command nor a file or folder")
	}
	if k := slices.IndexFunc(paths, func(path string) bool {
		return app.Command(path) != nil && !exists(path)
	}); k >= 0 && command == "run" {
		return nil, workbook.UsageError(paths[k] + " is a command; put it first")
	}
	if slices.ContainsFunc(flags, func(flag string) bool { return flag == "--help" || flag == "-h" }) {
		return []string{args[0], command, "--help"}, nil
	}
	return slices.Concat([]string{args[0], command}, flags, []string{"--"}, paths), nil
}

func takesValue(app *cli.App, arg string) bool {
	name, _, _ := strings.Cut(strings.TrimLeft(arg, "-"), "=")
	for _, command := range app.Commands {
		for _, flag := range command.Flags {
			if _, isSwitch := flag.(*cli.BoolFlag); !isSwitch && slices.Contains(flag.Names(), name) {
				return true
			}
		}
	}
	return false
}

func looksLikePath(arg string) bool { return exists(arg) || strings.ContainsAny(arg, `./\*?`) }

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
