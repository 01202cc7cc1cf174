package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// printer writes outcomes to standard output, around a progress bar on standard error.
type printer struct {
	stdout, stderr     io.Writer
	json, failuresOnly bool
	// language is that of the closing lines: the flag's, else the first fund's.
	language string
	// width is the terminal's, or 0 if the lines go elsewhere and are not wrapped.
	width int
	// whole gives each fund its whole summary, and not one line.
	whole bool
	// allNotes prints even the notes that need no action.
	allNotes bool

	sync.Mutex
	started time.Time
	bar     *progressbar.ProgressBar
	// err is the first failure to write.
	err error
}

func newPrinter(stdout, stderr io.Writer, json bool) *printer {
	p := &printer{stdout: stdout, stderr: stderr, json: json, started: time.Now()}
	if f, isFile := stdout.(*os.File); isFile {
		p.width, _, _ = term.GetSize(int(f.Fd())) // a pipe has none
	}
	return p
}

func isTerminal(w io.Writer) bool {
	f, isFile := w.(*os.File)
	return isFile && term.IsTerminal(int(f.Fd()))
}

// printable spells out the characters with which a user's text could steer a terminal.
func printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// printLine prints a line whose loss would leave nowhere to report it.
func printLine(w io.Writer, line string) { _, _ = io.WriteString(w, printable(line)+"\n") }

func (p *printer) progress(done float64, total int) {
	const steps = 1000
	p.Lock()
	defer p.Unlock()
	if p.bar == nil {
		if time.Since(p.started) < 200*time.Millisecond { // a quick job needs no bar
			return
		}
		p.bar = progressbar.NewOptions(steps, progressbar.OptionSetWriter(p.stderr), progressbar.OptionSetWidth(30),
			progressbar.OptionSetDescription("Valuing "+workbooks(total)),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set(min(steps-1, int(steps*done/float64(total)))) // the bar is only a courtesy
}

func (p *printer) clearBar() {
	if p.bar != nil {
		_ = p.bar.Clear() // the bar is only a courtesy
	}
}

func (p *printer) write(text []byte) {
	p.Lock()
	defer p.Unlock()
	if isTerminal(p.stdout) {
		p.clearBar()
	}
	if _, err := p.stdout.Write(text); p.err == nil && !isClosedPipe(err) {
		p.err = err
	}
}

// isClosedPipe holds once the reader of the output has gone. Windows has two errors of its own for that.
func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) ||
		(runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData)))
}

func (p *printer) outcome(o *workbook.Outcome) {
	if p.json {
		p.write(append(o.JSON(), '\n'))
		return
	}
	if p.failuresOnly && o.Result != nil {
		return
	}
	name := printable(o.File)
	words := say.In(o.Language())
	if o.Row > 0 {
		name = words.Words(fileAndRow, say.Text("file", name), say.Count("row", o.Row))
	}
	text := fmt.Appendf(nil, "%-8s %s\n", o.Status, name)

	lines := o.Headline
	if p.whole {
		lines = o.Summary
	}
	// A warning about the fund comes before the answer. One about a scenario follows the scenarios.
	var before, after []workbook.Finding
	for _, f := range o.Findings {
		switch {
		case f.Severity == valuation.Note && !p.allNotes && slices.Contains(needNoAction, f.Code):
		case f.Severity == valuation.Note || f.Scenario != "":
			after = append(after, f)
		default:
			before = append(before, f)
		}
	}
	text = p.appendFindings(text, words, before)
	for _, line := range lines() {
		text = p.appendWrapped(text, indent, line)
	}
	p.write(p.appendFindings(text, words, after))
	p.language = cmp.Or(p.language, o.Language())
}

// needNoAction are the notes that only explain. Any other says how something was read, or that it was not used.
var needNoAction = []string{"rate-above-observed", "surplus-ignored", "strength-overridden", "calendar-years",
	"everyday-name", "schedule-set-aside", "supersedes", "superseded"}

const indent = "         "

// appendWrapped breaks a line between words, to fit a terminal. Its further lines are indented a little more.
func (p *printer) appendWrapped(text []byte, margin, line string) []byte {
	const narrowest, widest = 40, 110
	text = append(text, margin...)
	used := len(margin)
	for k, word := range strings.Split(printable(line), " ") {
		length := utf8.RuneCountInString(word)
		if k > 0 && p.width >= narrowest && used+1+length >= min(p.width, widest) {
			text, used = append(text, "\n "+margin...), len(margin)+1
		}
		if k > 0 {
			text, used = append(text, ' '), used+1
		}
		text, used = append(text, word...), used+length
	}
	return append(text, '\n')
}

func (p *printer) appendFindings(text []byte, words *say.Printer, findings []workbook.Finding) []byte {
	for _, f := range findings {
		place := strings.TrimSuffix(f.Sheet+"!"+f.Cell, "!")
		text = p.appendWrapped(text, indent, words.Finding(say.Severity(f.Severity), place, f.Message))
	}
	return text
}

func (p *printer) finish(t workbook.Totals) {
	p.clearBar()
	for _, path := range t.Empty {
		printLine(p.stderr, "sponsorbook: no workbook was found in "+path)
	}
	if p.json || t.Found == 0 {
		return
	}
	words, found, failed := say.In(p.language), workbooksValued, failedUnchanged
	if t.Registers > 0 {
		found, failed = fundsValued, failedCount
	}
	count := func(w *say.Wording, n int) say.Message {
		if n == 0 {
			return say.Message{}
		}
		return w.With(say.Count("count", n))
	}
	p.write([]byte(words.Say(say.Join(count(found, t.Found).With(say.Count("valued", t.Valued)),
		count(warnedCount, t.Warned),
		count(failed, t.Failed), count(notReached, t.Found-t.Valued-t.Failed))) + "\n"))
}

func workbooks(n int) string {
	if n == 1 {
		return "1 workbook"
	}
	return strconv.Itoa(n) + " workbooks"
}
