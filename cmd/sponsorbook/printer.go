package main

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"sponsorbook/workbook"
)

// printer writes outcomes to standard output, around a progress bar on standard error.
type printer struct {
	stdout, stderr     io.Writer
	json, failuresOnly bool

	sync.Mutex
	started time.Time
	bar     *progressbar.ProgressBar
	// err is the first failure to write.
	err error
}

func newPrinter(stdout, stderr io.Writer, json bool) *printer {
	return &printer{stdout: stdout, stderr: stderr, json: json, started: time.Now()}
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

// say prints a line whose loss would leave nowhere to report it.
func say(w io.Writer, line string) { _, _ = io.WriteString(w, printable(line)+"\n") }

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
	if _, err := p.stdout.Write(text); p.err == nil {
		p.err = err
	}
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
	if o.Row > 0 {
		name += ", row " + strconv.Itoa(o.Row)
	}
	text := fmt.Appendf(nil, "%-8s %s\n", o.Status, name)

	for _, line := range o.Summary() {
		text = append(text, indent+printable(line)+"\n"...)
	}
	p.write(appendFindings(text, o.Findings))
}

const indent = "         "

func appendFindings(text []byte, findings []workbook.Finding) []byte {
	for _, f := range findings {
		place := ""
		if f.Sheet != "" {
			place = " at " + strings.TrimSuffix(f.Sheet+"!"+f.Cell, "!")
		}
		text = append(text, indent+printable(string(f.Severity)+place+": "+f.Message)+"\n"...)
	}
	return text
}

func (p *printer) finish(t workbook.Totals) {
	p.clearBar()
	for _, path := range t.Empty {
		say(p.stderr, "sponsorbook: no workbook was found in "+path)
	}
	if p.json || t.Found == 0 {
		return
	}
	found, failed := workbooks(t.Found), "failed and left unchanged"
	if t.Registers > 0 {
		found, failed = strings.Replace(found, "workbook", "fund", 1), "failed"
	}
	text := fmt.Sprintf("%s: %d valued", found, t.Valued)
	if t.Warned > 0 {
		text += fmt.Sprintf(" (%d with warnings)", t.Warned)
	}
	if t.Failed > 0 {
		text += fmt.Sprintf(", %d %s", t.Failed, failed)
	}
	if left := t.Found - t.Valued - t.Failed; left > 0 {
		text += fmt.Sprintf(", %d not reached", left)
	}
	p.write([]byte(text + ".\n"))
}

func workbooks(n int) string {
	if n == 1 {
		return "1 workbook"
	}
	return strconv.Itoa(n) + " workbooks"
}
