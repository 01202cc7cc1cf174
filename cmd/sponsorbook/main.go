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
	"time"

	"sponsorbook/internal/temporary"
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
	// A reader that has seen enough, as head does, must not stop the files from being written.
	signal.Ignore(syscall.SIGPIPE)
	finished := make(chan int)
	go func() { finished <- execute(ctx, os.Args, os.Stdout, os.Stderr) }()
	var status int
	select {
	case status = <-finished:
		stop()
	case <-ctx.Done():
		status = awaitOrAbandon(finished)
	}
	runtime.KeepAlive(ballast)
	keepWindowOpen()
	os.Exit(status)
}

const interrupted = "interrupted; each file is either finished or as it was"

// awaitOrAbandon gives the work a moment to stop by itself. A file is only ever replaced whole, so ending the
// program in the middle of a long step loses nothing.
func awaitOrAbandon(finished <-chan int) (status int) {
	select {
	case status = <-finished:
		return status
	case <-time.After(500 * time.Millisecond):
		temporary.Abandon()
		printLine(os.Stderr, "sponsorbook: "+interrupted)
		return exitInterrupted
	}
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
		complain(interrupted)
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
