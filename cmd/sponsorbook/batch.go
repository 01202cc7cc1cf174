package main

import (
	"context"
	"fmt"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/urfave/cli/v2"

	"sponsorbook/workbook"
)

// batchOptions are the flags that run, check and collect share.
type batchOptions struct {
	workbook.Batch
	json bool
}

func (o *batchOptions) flags(own ...cli.Flag) []cli.Flag {
	return append(own,
		&cli.BoolFlag{Name: "json", Usage: "print one JSON object a line for each file", Destination: &o.json,
			DisableDefaultText: true},
		&cli.BoolFlag{Name: "simulate", Usage: "run the simulation for every workbook with cash flows",
			Destination: &o.Simulate, DisableDefaultText: true},
		&cli.StringFlag{Name: "curve", Usage: "discount on EIOPA's monthly Term_Structures `FILE`",
			Destination: &o.Curve},
		&cli.StringFlag{Name: "parameters", Usage: "use the tables in `FILE`, as the parameters command writes it",
			Destination: &o.Parameters},
		&cli.StringFlag{Name: "scenarios", Usage: "add the scenarios in `FILE` to every fund's own",
			Destination: &o.Scenarios},
		setFlag("override an input in every workbook, as `\"Label=value\"`; repeatable"),
		languageFlag(&o.Language),
		&cli.IntFlag{Name: "jobs", Usage: "work on `N` files at once, and simulate on N cores",
			Destination: &o.Jobs, DefaultText: "all the cores"},
	)
}

const pathHelp = "A PATH is a workbook, a register in CSV, a folder (searched in depth) or a pattern such as *.xlsx."

// do runs the batch, printing each file's outcome and then the totals.
func (o *batchOptions) do(c *cli.Context, work func() (workbook.Totals, error)) error {
	if c.NArg() == 0 {
		return workbook.UsageError(c.Command.Name + " needs a workbook, folder or pattern")
	}
	if c.IsSet("jobs") && o.Jobs < 1 {
		return workbook.UsageError("--jobs must be 1 or more")
	}
	out := newPrinter(c.App.Writer, c.App.ErrWriter, o.json)
	// Of thousands of returns, a supervisor wants to read only those that failed.
	out.failuresOnly, out.allNotes = c.Command.Name == "collect", c.Command.Name == "check"
	out.language, out.whole = o.Language, c.NArg() == 1 && isFile(c.Args().First())
	o.MainFigures = !o.json // only JSON shows the rest
	o.Paths, o.Settings, o.Each = c.Args().Slice(), c.StringSlice("set"), out.outcome
	if isTerminal(c.App.ErrWriter) {
		o.Progress = out.progress
	}
	totals, err := work()
	out.finish(totals)
	switch {
	case err != nil:
		return err
	case out.err != nil:
		return fmt.Errorf("the results could not be printed: %w", out.err)
	case totals.Failed > 0 || totals.Found == 0:
		return errSomeFailed
	}
	return nil
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// collectGarbageSeldom suits a batch, whose funds each leave much garbage and keep little. The collector runs
// seldom, until memory nears a limit. That rises with what is kept, or a large sector would do little but collect.
func collectGarbageSeldom(ctx context.Context) {
	if os.Getenv("GOMEMLIMIT") != "" || os.Getenv("GOGC") != "" {
		return
	}
	const least, most, leastRoom = 240 << 20, 455 << 20, 60 << 20
	debug.SetGCPercent(200)
	debug.SetMemoryLimit(least)
	go func() {
		kept, tick := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}, time.Tick(50*time.Millisecond)
		for ctx.Err() == nil {
			<-tick
			metrics.Read(kept)
			live := int64(kept[0].Value.Uint64())
			debug.SetMemoryLimit(max(least, min(2*live, most), live+leastRoom))
		}
	}()
}
