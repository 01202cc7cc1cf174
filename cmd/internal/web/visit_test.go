package web

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"sync"
	"testing"
	"time"

	cdp "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"sponsorbook/cmd/internal/browser"
	"sponsorbook/cmd/internal/tool"
	"sponsorbook/workbook"
)

const root = "../../.."

var shots = flag.String("shots", "", "a folder for a screenshot of each state")

// visit is the page in a browser.
type visit struct {
	*testing.T
	ctx       context.Context
	downloads string
	saved     chan string

	sync.Mutex
	complaints []string
}

func start(t *testing.T) *visit {
	program := tool.Need(t, browser.Names...)
	content, err := Build(root)
	v := &visit{T: t, downloads: t.TempDir(), saved: make(chan string, 8)}
	path := filepath.Join(t.TempDir(), FileName)
	v.try(errors.Join(err, os.WriteFile(path, content, 0o666)))
	ctx, stop := browser.Start(context.Background(), program)
	t.Cleanup(stop)
	v.ctx = ctx
	chromedp.ListenTarget(ctx, v.listen)
	v.try(chromedp.Run(ctx))
	v.do(cdp.SetDownloadBehavior(cdp.SetDownloadBehaviorBehaviorAllowAndName).WithDownloadPath(
		v.downloads).WithEventsEnabled(true), browser.Open(path))
	return v
}

func (v *visit) listen(event any) {
	complaint := ""
	switch e := event.(type) {
	case *cdp.EventDownloadProgress:
		if e.State == cdp.DownloadProgressStateCompleted {
			v.saved <- e.GUID
		}
	case *network.EventRequestWillBeSent:
		if !regexp.MustCompile(`^(file|blob|data):`).MatchString(e.Request.URL) {
			complaint = "a request for " + e.Request.URL
		}
	case *runtime.EventExceptionThrown:
		complaint = e.ExceptionDetails.Error()
	case *log.EventEntryAdded:
		complaint = e.Entry.Text
	}
	v.Lock()
	defer v.Unlock()
	if complaint != "" {
		v.complaints = append(v.complaints, complaint)
	}
}

func (v *visit) try(err error) {
	v.Helper()
	if err != nil {
		v.Lock()
		defer v.Unlock()
		v.Fatal(err, v.complaints)
	}
}

func (v *visit) do(actions ...chromedp.Action) {
	v.Helper()
	ctx, cancel := context.WithTimeout(v.ctx, 90*time.Second)
	defer cancel()
	v.try(chromedp.Run(ctx, actions...))
}

func (v *visit) eval(expression string) (value string) {
	v.Helper()
	v.do(browser.Await(expression, &value))
	return value
}

func (v *visit) text(selector string) string {
	v.Helper()
	return v.eval(fmt.Sprintf("document.querySelector(%q).textContent", selector))
}

// sees waits for some words in an element that is in view.
func (v *visit) sees(selector, words string) {
	v.Helper()
	v.do(chromedp.Poll(fmt.Sprintf("(e => !!e?.checkVisibility() && "+
		"e.textContent.includes(%q))(document.querySelector(%q))", words, selector), nil,
		chromedp.WithPollingInterval(20*time.Millisecond), chromedp.WithPollingTimeout(80*time.Second)))
}

// press uses the keyboard.
func (v *visit) press(selector string) {
	v.Helper()
	v.do(chromedp.WaitVisible(selector, chromedp.ByQuery), chromedp.Focus(selector, chromedp.ByQuery),
		chromedp.KeyEvent("\r"))
}

func (v *visit) choose(paths ...string) {
	v.Helper()
	for k := range paths {
		var err error
		paths[k], err = filepath.Abs(paths[k])
		v.try(err)
	}
	v.do(chromedp.SetUploadFiles("#files", paths, chromedp.ByQuery))
}

func (v *visit) download(button string) string {
	v.Helper()
	v.press(button)
	select {
	case name := <-v.saved:
		path := filepath.Join(v.downloads, name)
		v.try(os.Rename(path, path+".xlsx"))
		return path + ".xlsx"
	case <-time.After(90 * time.Second):
		v.Fatal("nothing was downloaded")
		return ""
	}
}

// review holds a state to axe, and to the width of a desk and of a phone.
func (v *visit) review(state string) {
	v.Helper()
	axe, err := os.ReadFile(root + "/.ci/node_modules/axe-core/axe.min.js")
	if err != nil && os.Getenv("SPONSORBOOK_NEED_TOOLS") != "" {
		v.Fatal(err)
	}
	for _, width := range []int64{360, 1200} {
		v.do(chromedp.EmulateViewport(width, 800))
		if over := v.eval("String(document.documentElement.scrollWidth > innerWidth)"); over != "false" {
			v.Errorf("%s is wider than %d pixels", state, width)
		}
		if axe != nil {
			const serious = `;axe.run().then(r => r.violations.filter(v => ["serious", "critical"].includes(v.impact))
				.map(v => v.id + " " + v.nodes[0].html).join("\n"))`
			if faults := v.eval(string(axe) + serious); faults != "" {
				v.Errorf("%s at %d pixels: %s", state, width, faults)
			}
		}
		if *shots != "" {
			var picture []byte
			v.do(chromedp.FullScreenshot(&picture, 100))
			v.try(os.WriteFile(filepath.Join(*shots, fmt.Sprintf("%s-%d.png", state, width)), picture, 0o666))
		}
	}
}

// check is the command line's view of a file.
func (v *visit) check(path string) (o *workbook.Outcome) {
	v.Helper()
	_, err := (&workbook.Batch{Paths: []string{path}, Each: func(last *workbook.Outcome) { o = last }}).Check(
		v.Context())
	v.try(err)
	return o
}
