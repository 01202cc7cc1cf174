package bundle

import (
	"archive/zip"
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

	"github.com/chromedp/cdproto/emulation"
	cdp "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"sponsorbook/cmd/internal/browser"
	"sponsorbook/templates"
	"sponsorbook/valuation"
)

const (
	samples  = root + "/samples/"
	takeover = samples + "workbooks/takeover.xlsx"
	save     = "[data-download=workbook]"
	submit   = "#form [type=submit]"
)

var number = regexp.MustCompile(`:(-?[0-9][0-9.e+-]*)`)

func (v *visit) read(path string) string {
	v.Helper()
	data, err := os.ReadFile(path)
	v.try(err)
	return string(data)
}

// agrees holds every figure of the answer on show to the command line's.
func (v *visit) agrees(path string) {
	v.Helper()
	figures := func(line string) [][]string {
		return number.FindAllStringSubmatch(line[strings.Index(line, `"position"`):], -1)
	}
	got, want := figures(v.read(v.download("[data-download=json]"))), figures(string(v.check(path).JSON()))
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
	if o := v.check(path); o.Result == nil || strings.Contains(fmt.Sprint(o.Findings), "stored") ||
		!strings.Contains(v.read(path), "sponsorbook1.xml") {
		v.Errorf("the download is not completed and up to date: %+v", o.Findings)
	}
}

func (v *visit) printsOnOnePage(name string) {
	v.Helper()
	var printed []byte
	v.do(chromedp.ActionFunc(func(ctx context.Context) (err error) {
		printed, _, err = cdp.PrintToPDF().WithPreferCSSPageSize(true).Do(ctx)
		return err
	}))
	if pages := len(regexp.MustCompile(`/Type /Page\b`).FindAll(printed, -1)); pages != 1 {
		v.Errorf("%s prints on %d pages", name, pages)
	}
	if *shots != "" {
		v.try(os.WriteFile(filepath.Join(*shots, name+".pdf"), printed, 0o666))
	}
	const a4 = 695 // pixels between the margins
	v.do(emulation.SetEmulatedMedia().WithMedia("print"), chromedp.EmulateViewport(a4, 800))
	v.holds(`[...document.querySelectorAll("table")].every(t => t.getBoundingClientRect().right <= innerWidth + 1)`)
	v.sees("footer", "sponsorbook 1.")
	v.do(emulation.SetEmulatedMedia(), chromedp.EmulateViewport(1200, 800))
}

func TestAWorkbookItsWhatIfAndItsChangedFigures(t *testing.T) {
	v := opened(t)
	v.review("start")
	v.choose(takeover)
	v.sees("#brief .answer", "could pay about 69%")
	v.sees("#brief .covenant", "The three deficits")
	v.agrees(takeover)
	v.holds(`document.querySelector("#moved").innerText === "" && !document.querySelector("#rest details").open`)
	v.do(browser.Move("dividend", 25, new(float64)), browser.Move("borrowing", 10, new(float64)),
		browser.Move("rates", -1, new(float64)))
	v.sees("#moved", "Net assets: from GBP 760.0 million to GBP 560.0 million.")
	v.sees("#moves", "GBP 200 million")
	v.do(browser.Move("contribution", 50, new(float64)))
	v.sees("#moved", "The deficit left after each year")
	v.review("workbook")
	v.printsOnOnePage("workbook")
	v.agrees(v.download(save)) // the sliders changed no input

	v.enter("#kept-name", "A raid")
	v.press("#keep button")
	v.sees("#rest", "A raid")
	v.awaits(`document.activeElement.id === "kept"`)
	v.press("#edit")
	v.sees(box(valuation.InFinancialAssets)+"-echo", "= GBP 820 million")
	v.holds(`document.querySelector("` + box(valuation.InUnits) + `").disabled`)
	v.enter(box(valuation.InFinancialAssets), "0.9bn")
	v.press(submit)
	v.sees("#brief", "It holds GBP 900 million")
	saved := v.download(save)
	v.upToDate(saved)
	v.agrees(saved)
	if o := v.check(saved); len(o.Scenarios) != 5 || o.Scenarios[4].Name != "A raid" ||
		len(o.Result.Simplified.GroupCompanies) != 1 {
		t.Errorf("the download has %d scenarios, or has lost its other sponsor", len(o.Scenarios))
	}

	// The policy stops the request before any name is looked up.
	v.holds(`new Promise((done) => {
		document.onsecuritypolicyviolation = (e) => done(e.effectiveDirective === "connect-src");
		fetch("data:,x").then(() => done(false), () => {});
	})`)
	v.Lock()
	v.complaints = nil
	v.Unlock()
}

func (v *visit) fillIn() {
	for in, text := range map[*valuation.Input]string{
		valuation.InIORPName: `<img src=x onerror=alert(1)> & "Sons"`, valuation.InCurrency: "GBP",
		valuation.InFinancialAssets: "£4.1m", valuation.InTechnicalProvisions: "5,200,000",
		valuation.InDiscountRate: "4.5",
		valuation.InEBITDA:       "460k", valuation.InNetAssets: "2.3m", valuation.InInterestPaid: "0",
		valuation.InDuration: "15",
	} {
		v.enter(box(in), text)
	}
	v.do(chromedp.SendKeys(box(valuation.InValuationDate), "2025-12-31", chromedp.ByQuery))
}

func TestTheFormSpeaksToAPersonAndEchoesWhatItUnderstood(t *testing.T) {
	v := opened(t)
	v.press("#begin")
	v.sees(box(valuation.InCountry)+"-echo", "British rules apply") // as the browser's locale suggests
	v.holds(value(valuation.InCurrency) + ` === "GBP"`)
	v.holds(`[...document.querySelectorAll("input[type=text], textarea")].every(e => !e.spellcheck)`)
	v.enter(box(valuation.InCountry), "")
	v.press(submit)
	v.sees(box(valuation.InIORPName)+"-echo", "Please answer this.")
	v.review("form-blank")
	v.holds(`[...document.querySelectorAll(".box")]
		.every(b => (b.ariaInvalid === "true") === b.labels[0].textContent.endsWith("*"))`)
	v.fillIn()
	v.sees(box(valuation.InEBITDA)+"-echo", "= GBP 460,000")
	v.sees(box(valuation.InFinancialAssets)+"-echo", "= GBP 4.1 million")
	v.sees(box(valuation.InValuationDate)+"-echo", "= 31 December 2025")

	v.eval(`(data => (data.setData("text", "410\t545"), document.querySelector("` + box(valuation.InNetAssets) +
		`").dispatchEvent(new ClipboardEvent("paste",
		{clipboardData: data, bubbles: true, cancelable: true})), ""))(new DataTransfer())`)
	v.sees(box(valuation.InNetAssets)+"-echo", "more than one figure")
	v.enter("#pasted", "1 900000\n2 2100000\n4 2700000")
	v.sees("#understood", "4 years of pensions, GBP 5.70 million in all")
	v.sees("#pasted-echo", "No benefits are given for year 3")
	v.review("form")
	v.enter(box(valuation.InNetAssets), "2.3m")
	v.enter("#pasted", "")
	v.press(submit)
	v.sees("#brief h2", `<img src=x onerror=alert(1)> & "Sons"`)
	v.sees("#brief", "could pay at most 79%")
	v.review("answer")
	v.printsOnOnePage("answer")
	v.holds(`!/IORP|Inputs!|sheet|\bones\b/.test(document.querySelector("#form").textContent
		.replace(/balance sheet/g, "") + document.querySelector("#brief").innerText)`)
	v.do(chromedp.EmulateViewport(360, 700))
	v.awaits(`document.querySelector("#brief + #actions")`)

	// An assumption leads to its box, and the covenant tests are a further step.
	v.press(".assumed li:nth-child(2) button")
	v.sees("#form", "Each one that you answer")
	v.holds(`"#" + document.activeElement.id === "` + box(valuation.InWindUpCost) + `"`)
	v.enter(box(valuation.InWindUpCost), "6m")
	asks := func(in *valuation.Input) string { return `document.querySelector("` + box(in) + `").checkVisibility()` }
	v.holds("!" + asks(valuation.InProtectedLiabilities) + " && !" + asks(valuation.InPensionersShare))
	v.press(`[data-step="0"]`)
	v.enter(box(valuation.InCountry), "Wales")
	v.sees(box(valuation.InCountry)+"-echo", "British rules apply")
	v.press("#next")
	v.sees("#form", "What are the section 179 liabilities?")
	v.holds("!" + asks(valuation.InCoverage) + " && !" + asks(valuation.InPensionersShare))
	v.review("form-optional")
	v.press("#next")
	v.enter(box(valuation.InRiskyAssetShare), "0.4")
	v.sees(box(valuation.InRiskyAssetShare)+"-echo", "If you mean 40%")
	v.enter(box(valuation.InReliabilityPeriod), "4")
	v.press(submit)
	v.sees(box(valuation.InFreeCashFlow)+"-echo", "needs this one too")
	v.review("form-covenant")
	v.enter(box(valuation.InFreeCashFlow), "300k")
	v.press(submit)
	v.sees("#brief .covenant", "would close the gap")
	v.sees("#brief .cautions", "If you mean 40%")
	saved := v.download(save)
	v.upToDate(saved)
	v.agrees(saved)
}

func TestEachBadFileGetsItsOwnMessage(t *testing.T) {
	v, folder := opened(t), t.TempDir()
	junk, huge, pdf := filepath.Join(folder, "<b>junk.xlsx"), filepath.Join(folder, "huge.xlsx"),
		filepath.Join(folder, "accounts.pdf")
	v.try(errors.Join(os.WriteFile(junk, []byte("junk"), 0o666), os.WriteFile(huge, nil, 0o666),
		os.Truncate(huge, 101<<20),
		os.WriteFile(pdf, []byte("%PDF-1.7"), 0o666)))
	for path, words := range map[string]string{junk: "<b>junk.xlsx could not be used",
		huge: "over the limit of 100 MB", pdf: "This is a PDF"} {
		v.choose(path)
		v.sees("#brief", words)
	}
	v.choose(samples + "exercise/return-12-faulty.xlsx")
	v.sees("#brief", "Error at Inputs!B14: Discount rate is 2.8")
	v.review("errors")
}

func TestItDoesWhatTheCommandLineDoes(t *testing.T) {
	v := opened(t)
	for _, blank := range []string{"#template", "#register"} {
		if o := v.check(v.download(blank)); o.Result != nil || o.Findings[0].Code == "not-a-workbook" {
			t.Errorf("%s gives %+v", blank, o.Findings)
		}
	}
	v.choose(samples + "sector/scenarios.xlsx")
	v.sees("#shared", "These scenarios are applied to every fund: scenarios.xlsx")
	v.choose(samples+"exercise/return-01.xlsx", samples+"exercise/return-12-faulty.xlsx",
		samples+"sector/register.xlsx")
	v.sees("#brief", "302 returns, of which 301 counted")
	v.sees("#brief", "The worst scenario for funds in EUR")
	v.review("summary")
	v.printsOnOnePage("summary")
	if o := v.check(v.download(save)); o.Findings[0].Code != "not-a-return" {
		t.Errorf("the download is no collection: %+v", o.Findings)
	}
	if table := v.read(v.download("[data-download=csv]")); strings.Count(table, "\n") != 303 ||
		!strings.Contains(table, "scenarios.Recession") {
		t.Errorf("the CSV starts %.200s", table)
	}

	// A long download shows its progress, and can be asked for again after it is cancelled.
	v.press("[data-download=zip]")
	v.do(chromedp.WaitReady("#progress[value]", chromedp.ByQuery))
	v.press("#cancel")
	v.do(chromedp.WaitNotVisible("#busy", chromedp.ByQuery))
	v.holds(strconv.FormatBool(len(v.saved) == 0))
	packed := v.read(v.download("[data-download=zip]"))
	archive, err := zip.NewReader(strings.NewReader(packed), int64(len(packed)))
	if v.try(err); len(archive.File) != 2 || archive.File[0].Name != "return-01 (completed).xlsx" {
		t.Errorf("the zip has %d files", len(archive.File))
	}
	v.sees("#told", "return-12-faulty.xlsx is not in the zip")

	v.choose(samples+"compare/2025.xlsx", samples+"compare/2024.xlsx")
	v.press("#compare")
	v.sees("#brief", "what members might get rises from 85.6% to 89.9%")
	v.press("#shared button")
	v.do(chromedp.WaitNotVisible("#shared", chromedp.ByQuery))
	v.review("comparison")
	v.printsOnOnePage("comparison")
}

func TestTheSimulationCanBeCancelled(t *testing.T) {
	v, c := opened(t), templates.SmallExample()
	c.Simulation.Paths = 1_500_000
	data, err := templates.Template(&c)
	endless := filepath.Join(t.TempDir(), "endless.xlsx")
	v.try(errors.Join(err, os.WriteFile(endless, data, 0o666)))
	v.choose(endless)
	v.press("#simulate")
	v.do(chromedp.WaitReady("#progress[value]", chromedp.ByQuery))
	v.review("busy") // which needs the main thread
	v.press("#cancel")
	v.do(browser.Move("earnings", -30, new(float64)))
	v.sees("#moved", "The chance of that within ten years rises")

	v.choose(samples + "workbooks/charity.xlsx")
	v.sees("#brief", "Hospice")
	v.press("#simulate")
	v.awaits(`document.activeElement.matches(".outlook")`)

	const path = samples + "workbooks/buy-out.xlsx"
	v.choose(path)
	v.sees("#rest", "The chance of a buy-out is")
	v.agrees(path)
	v.review("simulation")
	for name, feature := range map[string]emulation.MediaFeature{"dark": {Name: "prefers-color-scheme", Value: "dark"},
		"forced": {Name: "forced-colors", Value: "active"}} {
		v.do(emulation.SetEmulatedMedia().WithFeatures([]*emulation.MediaFeature{&feature}))
		v.holds(`getComputedStyle(document.documentElement).color !== "rgb(27, 34, 48)"`)
		if name == "dark" { // axe cannot see forced colours
			v.review(name)
		}
		v.shoot(name + "-colours")
	}
}

func TestWhereItCannotWorkItSaysWhy(t *testing.T) {
	v := start(t, "en-GB")
	const notice = "Save the whole file, then open it in a browser"
	goTo := func(path string) { v.do(chromedp.Navigate(browser.Address(path))) }
	for _, change := range []func([]byte) []byte{
		func(page []byte) []byte { return page[:bytes.Index(page, []byte("<script>"))+100] },
		func(page []byte) []byte { return page[:bytes.Index(page, []byte("<script"))] },
	} {
		goTo(pageFile(t, change))
		v.sees("#preview", notice)
		v.holds(`![...document.querySelectorAll("button")].some(b => b.checkVisibility())`)
	}

	// The sandboxed frame tells its parent what it shows.
	report := `<script>onmessage = (e) => e.source.postMessage(document.body.innerText, "*")</script>`
	inner := pageFile(t, func(page []byte) []byte {
		return bytes.Replace(page, []byte("<head>"),
			[]byte("<head>"+report), 1)
	})
	outer := filepath.Join(filepath.Dir(inner), "preview.html")
	v.try(os.WriteFile(outer, []byte(`<iframe sandbox="allow-scripts" src="`+FileName+`"></iframe>`), 0o666))
	goTo(outer)
	shown := v.eval(`new Promise((done) => (onmessage = (e) => done(e.data), frames[0].postMessage("", "*")))`)
	if !strings.Contains(shown, notice) || strings.Contains(shown, "Start the form") {
		t.Errorf("a sandboxed preview shows: %s", shown)
	}

	goTo(pageFile(t, func(page []byte) []byte {
		return bytes.Replace(page, []byte(`"text/plain">H4sI`), []byte(`"text/plain">AAAA`), 1)
	}))
	v.sees("#stops", "damaged")
	goTo(pageFile(t, func(page []byte) []byte { return page[:len(page)/2] }))
	v.sees("#stops", "damaged")
	goTo(pageFile(t, func(page []byte) []byte {
		return bytes.Replace(page, []byte("<head>"), []byte("<head><script>delete WebAssembly</script>"), 1)
	}))
	v.sees("#stops", "WebAssembly switched off")
	v.review("no-webassembly")
}
