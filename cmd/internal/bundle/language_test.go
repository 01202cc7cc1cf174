package bundle

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sponsorbook/cmd/internal/browser"
	"sponsorbook/internal/form"
	"sponsorbook/internal/say"
	"sponsorbook/valuation"
)

func TestThePageStartsInTheBrowsersLanguageAndASwitchKeepsWhatWasTyped(t *testing.T) {
	v := start(t, "de-AT")
	v.do(browser.Open(v.page))
	v.holds(`document.documentElement.lang === "de" && document.querySelector("#translated").checkVisibility()`)
	v.press("#begin")
	v.fillIn()
	v.enter(box(valuation.InEBITDA), "460.000")
	v.enter(box(valuation.InDiscountRate), "4,5")
	v.sees(box(valuation.InValuationDate)+"-echo", "31. Dezember 2025")
	v.press(submit)
	v.sees("#brief .answer", "Arbeitgeber")
	german := v.check(v.download(save))
	if german.Language() != "de" || german.Result == nil {
		t.Fatalf("the download is in %s: %+v", german.Language(), german.Findings)
	}

	// The figures stay as they were meant, though English writes its separators the other way round.
	v.enter("#language", "en")
	v.sees("#brief .answer", "the fund alone could pay")
	english := v.check(v.download(save))
	if english.Language() != "en" || english.Result == nil ||
		english.Result.Members.Security.Ratio != german.Result.Members.Security.Ratio {
		t.Errorf("after the switch, in %s: %+v", english.Language(), english.Findings)
	}
	v.press("#edit")
	v.sees(box(valuation.InEBITDA)+"-echo", "= GBP 460,000")
}

func TestTypedAndPastedFiguresKeepTheirMeaningInAnotherLanguage(t *testing.T) {
	v, assets := opened(t), valuation.InFinancialAssets
	v.press("#begin")
	v.fillIn()
	v.enter(box(assets), "4.125m")
	v.do(chromedp.Focus("#language", chromedp.ByQuery), chromedp.KeyEvent(kb.ArrowDown))
	v.awaits(value(assets) + ` === "4,1250m"`)
	v.enter("#pasted", "100.000\n200.000\n300.000")
	v.sees("#understood", "600.000")
	v.do(chromedp.KeyEvent(kb.ArrowDown), chromedp.KeyEvent(kb.ArrowDown)) // the list still has the focus
	v.awaits(`document.documentElement.lang === "nl"`)
	v.enter(box(assets), "4,1350m")
	v.sees(box(assets)+"-echo", "4,135 miljoen")
	v.enter("#language", "fr")
	v.awaits(`/600\s000/.test(document.querySelector("#understood").innerText)`)
	v.reload()
	v.awaits(`/600\s000/.test(document.querySelector("#understood").innerText)`)
	v.awaits(`/4,135\smillions/.test(document.querySelector("` + box(assets) + `-echo").innerText)`)
}

func TestNothingIsClippedInAnyLanguage(t *testing.T) {
	v := opened(t)
	for _, code := range say.Languages() {
		v.enter("#language", code)
		v.holds(fmt.Sprintf("document.documentElement.lang === %q", code))
		v.review("start-" + code)
		v.press("#begin")
		for step := range form.Steps {
			v.press(fmt.Sprintf(`[data-step="%d"]`, step))
			v.review(fmt.Sprintf("form-%d-%s", step, code))
		}
		v.choose(takeover)
		v.sees("#brief .answer", "69")
		if answer := v.text("#brief .answer"); strings.Contains(answer, "employer") != (code == "en") {
			t.Errorf("in %s: %s", code, answer)
		}
		v.do(browser.Move("dividend", 25, new(float64)))
		v.printsOnOnePage("workbook-" + code)
		v.eval(`document.querySelectorAll("main details").forEach(d => d.open = true), ""`)
		v.review("workbook-" + code)
		v.choose(samples+"compare/2025.xlsx", samples+"compare/2024.xlsx")
		v.sees("#brief", "2 returns")
		v.review("summary-" + code)
		v.press("#compare")
		v.awaits(`document.querySelector("#compare").hidden`)
		v.review("comparison-" + code)
		v.press("#home")
	}
}
