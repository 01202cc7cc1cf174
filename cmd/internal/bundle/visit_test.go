package bundle

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"sync"
	"testing"
	"time"

	cdp "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"sponsorbook/cmd/internal/browser"
	"sponsorbook/cmd/internal/tool"
	"sponsorbook/internal/form"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

const root = "../../.."

var shots = flag.String("shots", "", "a folder for a screenshot of each state")

// visit is the page in a browser.
type visit struct {
	*testing.T
	ctx             context.Context
	page, downloads string
	saved           chan string
	// dialogs are those that opened. Each is accepted.
	dialogs chan cdppage.DialogType

	sync.Mutex
	complaints []string
}

// built is the page, made once for all the tests.
var built = sync.OnceValues(func() ([]byte, error) { return Build(root) })

// pageFile writes the page, or what a change makes of it.
func pageFile(t *testing.T, change func(page []byte) []byte) string {
	content, err := built()
	path := filepath.Join(t.TempDir(), FileName)
	if change != nil {
		content = change(bytes.Clone(content))
	}
	if err = errors.Join(err, os.WriteFile(path, content, 0o666)); err != nil {
		t.Fatal(err)
	}
	return path
}

// start opens Chromium, with no page yet.
func start(t *testing.T, language string) *visit {
	program := tool.Need(t, browser.Names...)
	v := &visit{T: t, downloads: t.TempDir(), saved: make(chan string, 8), dialogs: make(chan cdppage.DialogType, 8),
		page: pageFile(t, nil)}
	ctx, stop := browser.Start(context.Background(), program, language)
	t.Cleanup(stop)
	v.ctx = ctx
	chromedp.ListenTarget(ctx, v.listen)
	v.try(chromedp.Run(ctx))
	v.do(cdp.SetDownloadBehavior(cdp.SetDownloadBehaviorBehaviorAllowAndName).
		WithDownloadPath(v.downloads).WithEventsEnabled(true))
	return v
}

// opened is Chromium with the page ready. Any complaint of the browser's fails the test.
func opened(t *testing.T) *visit {
	v := start(t, "en-GB")
	v.do(browser.Open(v.page))
	t.Cleanup(func() {
		v.Lock()
		defer v.Unlock()
		if len(v.complaints) > 0 {
			t.Errorf("the browser complains: %q", v.complaints)
		}
	})
	return v
}

func (v *visit) listen(event any) {
	complaint := ""
	switch e := event.(type) {
	case *cdp.EventDownloadProgress:
		if e.State == cdp.DownloadProgressStateCompleted {
			v.saved <- e.GUID
		}
	case *cdppage.EventJavascriptDialogOpening:
		v.dialogs <- e.Type
		go func() { _ = chromedp.Run(v.ctx, cdppage.HandleJavaScriptDialog(true)) }() // the test fails if it stays open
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
	ctx, cancel := context.WithTimeout(v.ctx, 90*time.Second)
	defer cancel()
	if err := chromedp.Run(ctx, chromedp.Poll(fmt.Sprintf("(e => !!e?.checkVisibility() && "+
		"e.innerText.includes(%q))(document.querySelector(%q))", words, selector), nil,
		chromedp.WithPollingInterval(20*time.Millisecond), chromedp.WithPollingTimeout(60*time.Second))); err != nil {
		v.Fatalf("%s never shows %q. The page has: %s", selector, words, v.eval("document.body.innerText"))
	}
}

// holds fails unless an expression is true.
func (v *visit) holds(expression string) {
	v.Helper()
	if v.eval("Promise.resolve("+expression+").then(String)") != "true" {
		v.Errorf("it is not so that %s", expression)
	}
}

func box(in *valuation.Input) string { return "#box" + strconv.Itoa(form.Position(in.Label)) }

// enter replaces what is in a box, as typing would.
func (v *visit) enter(selector, text string) {
	v.Helper()
	v.do(chromedp.WaitVisible(selector, chromedp.ByQuery))
	v.eval(fmt.Sprintf(`(e => (e.value = %q, e.dispatchEvent(new Event("input", {bubbles: true})),
		e.dispatchEvent(new Event("change", {bubbles: true})), ""))(document.querySelector(%q))`, text, selector))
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
		v.try(os.Rename(path, path+".xlsx")) // whatever it is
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
		v.shoot(fmt.Sprintf("%s-%d", state, width))
	}
}

func (v *visit) shoot(name string) {
	if *shots != "" {
		var picture []byte
		v.do(chromedp.FullScreenshot(&picture, 100))
		v.try(os.WriteFile(filepath.Join(*shots, name+".png"), picture, 0o666))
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
