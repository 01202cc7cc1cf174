// Command sponsorbook values the sponsor support of pension funds in Excel workbooks.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"strings"
	"syscall"

	"sponsorbook/workbook"
)

// The exit statuses.
const (
	exitOK          = 0
	exitFailed      = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// errSomeFailed has already been reported, file by file.
var errSomeFailed = errors.New("some file failed")

func main() {
	// Little memory is live between files, so the collector would otherwise run
	// for every few. The ballast is never touched, and so takes no real memory.
	ballast := make([]byte, 16<<20)
	// A thread that waits for a sync keeps its turn on a core for a while, so spare turns keep the cores busy.
	if cores := runtime.GOMAXPROCS(0); os.Getenv("GOMAXPROCS") == "" {
		runtime.GOMAXPROCS(cores + cores/2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	status := execute(ctx, os.Args, os.Stdout, os.Stderr)
	runtime.KeepAlive(ballast)
	keepWindowOpen()
	os.Exit(status)
}

// execute is the one place that decides the exit status.
func execute(ctx context.Context, args []string, stdout, stderr io.Writer) (status int) {
	complain := func(message string) {
		for line := range strings.SplitSeq(message, "\n") {
			printLine(stderr, "sponsorbook: "+line)
		}
	}
	defer func() {
		if cause := recover(); cause != nil {
			complain(fmt.Sprintf("met a fault of its own (%v); please report it", cause))
			status = exitFailed
		}
	}()
	app := newApp(stdout, stderr)
	args, err := arrange(app, args)
	if err == nil {
		err = app.RunContext(ctx, args)
	}
	var usage workbook.UsageError
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, context.Canceled):
		complain("interrupted; each file is either finished or as it was")
		return exitInterrupted
	case errors.As(err, &usage):
		complain(err.Error())
		printLine(stderr, "Try: sponsorbook --help")
		return exitUsage
	case !errors.Is(err, errSomeFailed):
		complain(err.Error())
	}
	return exitFailed
}
