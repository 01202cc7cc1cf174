// Package browser opens the page in Chromium, for its tests and its benchmark.
package browser

import (
	"context"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// Names are those under which Chromium is installed.
var Names = []string{"chromium", "chromium-browser", "google-chrome"}

// Start runs a headless Chromium with a profile of its own, a language such as en-GB, and no traffic in the background.
func Start(ctx context.Context, program, language string) (context.Context, context.CancelFunc) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(program),
		chromedp.WindowSize(1200, 900),
		chromedp.DisableGPU, chromedp.Flag("accept-lang", language), chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"), chromedp.WSURLReadTimeout(2*time.Minute))
	if os.Geteuid() == 0 { // as which it will not start otherwise
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stopProgram := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx, chromedp.WithErrorf(func(string, ...any) {}))
	return ctx, func() {
		closeTab()
		stopProgram()
	}
}

// Address is the URL of a file.
func Address(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// Open loads the page from its file, and waits for the engine.
func Open(path string) chromedp.Tasks {
	return chromedp.Tasks{chromedp.Navigate(Address(path)), chromedp.WaitReady("body[data-ready]", chromedp.ByQuery)}
}

// Await gives the value of an expression that may be a promise.
func Await[T string | float64 | bool](expression string, to *T) chromedp.Action {
	return chromedp.Evaluate(expression, to, func(p *runtime.EvaluateParams) *runtime.EvaluateParams {
		return p.WithAwaitPromise(true)
	})
}

// Move sets a slider, and gives the milliseconds until the answer has been drawn.
func Move(slider string, to int, took *float64) chromedp.Action {
	return Await(fmt.Sprintf(`new Promise((done) => {
	const began = performance.now(), slider = document.getElementById(%q);
	const drawn = () => requestAnimationFrame(() => setTimeout(() => done(performance.now() - began)));
	new MutationObserver((_, watcher) => (watcher.disconnect(), drawn()))
		.observe(document.getElementById("moved"), { childList: true });
	slider.value = %d;
	slider.dispatchEvent(new Event("input", { bubbles: true }));
})`, slider, to), took)
}
