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
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	cdp "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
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
	// questions are those that the page has asked. Each is accepted, unless declines is set.
	questions chan string
	declines  atomic.Bool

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
	v := &visit{T: t, downloads: t.TempDir(), saved: make(chan string, 8), questions: make(chan string, 16),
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
		reply := cdppage.HandleJavaScriptDialog(!v.declines.Load())
		go func() {
			_ = chromedp.Run(v.ctx, reply) // the test fails if it stays open
			if e.Type == cdppage.DialogTypeConfirm {
				v.questions <- e.Message
			}
		}()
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
	v.awaits(fmt.Sprintf("(e => e?.checkVisibility() && e.innerText.includes(%q))(document.querySelector(%q))", words,
		selector))
}

// awaits waits for an expression to be true.
func (v *visit) awaits(expression string) {
	v.Helper()
	if err := chromedp.Run(v.ctx, chromedp.Poll("!!("+expression+")", nil,
		chromedp.WithPollingInterval(20*time.Millisecond), chromedp.WithPollingTimeout(15*time.Second))); err != nil {
		v.Fatalf("it is never so that %s. The page has: %s", expression, v.eval("document.body.innerText"))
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

// value is an expression for what is in an input's box.
func value(in *valuation.Input) string { return `document.querySelector("` + box(in) + `").value` }

func (v *visit) reload() {
	v.Helper()
	v.do(chromedp.Reload(), chromedp.WaitReady("body[data-ready]", chromedp.ByQuery))
}

// drop drags files or folders onto the page.
func (v *visit) drop(paths ...string) {
	v.Helper()
	dropped := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{input.DragEnter, input.DragOver, input.Drop} {
		v.do(input.DispatchDragEvent(step, 300, 200, dropped))
	}
}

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

// asked waits for a question with these words.
func (v *visit) asked(words string) {
	v.Helper()
	select {
	case question := <-v.questions:
		if !strings.Contains(question, words) {
			v.Errorf("the page asks %q", question)
		}
	case <-time.After(90 * time.Second):
		v.Fatalf("the page never asks %q", words)
	}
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
		v.eval(`new Promise((done) => requestAnimationFrame(() => done("")))`) // by when the page knows its new size
		if over := v.eval("String(document.documentElement.scrollWidth > innerWidth)"); over != "false" {
			v.Errorf("%s is wider than %d pixels", state, width)
		}
		if cut := v.eval(`[...document.querySelectorAll(".scrolls")].filter(e => e.scrollWidth > e.clientWidth + 1)
			.map(e => e.firstChild.ariaLabel).join()`); cut != "" {
			v.Errorf("%s at %d pixels: a table runs off the screen: %s", state, width, cut)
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
