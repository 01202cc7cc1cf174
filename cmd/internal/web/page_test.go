package web

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	cdp "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"sponsorbook/cmd/internal/browser"
	"sponsorbook/templates"
)

func TestThePageInChromium(t *testing.T) {
	v := start(t)
	v.review("start")
	for _, step := range []func(*visit){aWorkbook, theForm, badFiles, several, theSimulation} {
		step(v)
		v.press("#result .back")
	}
	v.Lock()
	if len(v.complaints) > 0 {
		t.Errorf("the browser complains: %q", v.complaints)
	}
	v.Unlock()
	// The policy stops the request before any name is looked up.
	const blocked = `new Promise((done) => {
		document.onsecuritypolicyviolation = (e) => done(e.effectiveDirective);
		fetch("data:,x").then(() => done("allowed"), () => {});
	})`
	if got := v.eval(blocked); got != "connect-src" {
		t.Errorf("a request is %s", got)
	}
}

var number = regexp.MustCompile(`:(-?[0-9][0-9.e+-]*)`)

// agrees holds every figure on show to the command line's.
func (v *visit) agrees(path string) {
	v.Helper()
	figures := func(line string) [][]string {
		return number.FindAllStringSubmatch(line[strings.Index(line, `"position"`):], -1)
	}
	got, want := figures(v.text("pre.json")), figures(string(v.check(path).JSON()))
	if len(got) != len(want) || len(got) < 100 {
		v.Fatalf("%d figures, want %d", len(got), len(want))
	}
	for k := range got {
		x, _ := strconv.ParseFloat(got[k][1], 64)
		y, _ := strconv.ParseFloat(want[k][1], 64)
		if math.Abs(x-y) > 1e-9*max(1, math.Abs(y)) {
			v.Errorf("figure %d is %v, want %v", k, x, y)
		}
	}
}

func (v *visit) upToDate(path string) {
	v.Helper()
	data, err := os.ReadFile(path)
	v.try(err)
	if o := v.check(path); o.Result == nil || strings.Contains(fmt.Sprint(o.Findings), "stored") ||
		!bytes.Contains(data, []byte("sponsorbook1.xml")) {
		v.Errorf("the download is not completed and up to date: %+v", o.Findings)
	}
}

func aWorkbook(v *visit) {
	const path = root + "/samples/workbooks/takeover.xlsx"
	v.choose(path)
	v.sees("#moved", "Nothing is needed")
	v.agrees(path)
	v.do(browser.Move("netAssets", -60, new(float64)), browser.Move("rates", -1, new(float64)))
	v.sees("#moved", "Net assets: from GBP 760.0 million to GBP 304.0 million.")
	v.sees("#moved", "To restore it, the fund needs")
	v.review("workbook")
	saved := v.download("#download")
	v.upToDate(saved)
	v.agrees(saved) // the sliders changed no input
}

func theForm(v *visit) {
	if o := v.check(v.download("#template")); o.Findings[0].Code != "missing-input" {
		v.Errorf("the blank template gives %+v", o.Findings)
	}
	v.press("#begin")
	v.press("#form [type=submit]")
	v.sees("#field0-notice", "IORP name is required")
	v.review("form")
	v.press("#form .back")
	v.press("#example")
	v.sees("#brief", "modelled from a duration of 16.0 years")
	v.sees("#moved", "stays at")
	v.review("example")
	v.printsOnOnePage()

	const name = `<img src=x onerror=alert(1)> & "Sons"`
	v.press("#edit")
	v.do(chromedp.SetValue("#field0", name), chromedp.SetValue("#flows", "2026\t200\n2027\t200\n2028\t170,5"))
	v.press("#form [type=submit]")
	v.sees("#brief h2", name)
	v.sees("#brief", "with a duration of 1.9 years")
	saved := v.download("#download")
	v.upToDate(saved)
	v.agrees(saved)
}

func (v *visit) printsOnOnePage() {
	var printed []byte
	v.do(chromedp.ActionFunc(func(ctx context.Context) (err error) {
		printed, _, err = cdp.PrintToPDF().WithPreferCSSPageSize(true).Do(ctx)
		return err
	}))
	if pages := len(regexp.MustCompile(`/Type /Page\b`).FindAll(printed, -1)); pages != 1 {
		v.Errorf("it prints on %d pages", pages)
	}
	if *shots != "" {
		v.try(os.WriteFile(filepath.Join(*shots, "printed.pdf"), printed, 0o666))
	}
}

func badFiles(v *visit) {
	junk, huge := filepath.Join(v.TempDir(), "<b>junk.xlsx"), filepath.Join(v.TempDir(), "huge.xlsx")
	v.try(errors.Join(os.WriteFile(junk, []byte("junk"), 0o666), os.WriteFile(huge, nil, 0o666),
		os.Truncate(huge, 101<<20)))
	v.choose(junk)
	v.sees("#brief", "<b>junk.xlsx could not be valued")
	v.choose(huge)
	v.sees("#brief", "over the limit of 100 MB")
	v.choose(root + "/samples/exercise/return-12-faulty.xlsx")
	v.sees("#brief", "Error at Inputs!B14: Discount rate is 2.8")
	v.review("errors")
}

func several(v *visit) {
	v.choose(root+"/samples/exercise/return-01.xlsx", root+"/samples/exercise/return-12-faulty.xlsx",
		root+"/samples/sector/register.xlsx")
	v.sees("#brief", "302 returns, of which 301 counted")
	v.review("summary")
	if o := v.check(v.download("#download")); o.Findings[0].Code != "not-a-return" {
		v.Errorf("the download is no collection: %+v", o.Findings)
	}
}

func theSimulation(v *visit) {
	c := templates.SmallExample()
	c.Simulation.Paths = 1_500_000
	data, err := templates.Template(&c)
	endless := filepath.Join(v.TempDir(), "endless.xlsx")
	v.try(errors.Join(err, os.WriteFile(endless, data, 0o666)))
	v.choose(endless)
	v.press("#simulate")
	v.do(chromedp.WaitReady("#progress[value]", chromedp.ByQuery))
	v.review("busy") // which needs the main thread
	v.press("#cancel")
	v.sees("#moved", "stays at")

	const path = root + "/samples/workbooks/buy-out.xlsx"
	v.choose(path)
	v.sees("#brief", "The chance of a buy-out is")
	v.agrees(path)
	v.review("simulation")
	v.upToDate(v.download("#download"))
}
