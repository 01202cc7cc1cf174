package bundle

import (
	"path/filepath"
	"testing"

	"github.com/xuri/excelize/v2"

	"sponsorbook/cmd/internal/browser"
	"sponsorbook/valuation"
)

func TestNothingTypedIsLost(t *testing.T) {
	v := opened(t)
	v.press("#begin")
	v.fillIn()
	v.press("#next")
	v.reload()
	v.sees("#form", "Each one that you answer")
	v.eval(`history.back(), ""`)
	v.sees("#form", "must be answered")
	v.press("#form .back")
	v.press("#example")
	v.sees("#is-example", "invented")
	v.press("#edit")
	v.sees(box(valuation.InFinancialAssets)+"-echo", "= EUR 410 million")
	v.eval(`history.go(-2), ""`)
	v.press("#begin")
	v.sees(box(valuation.InFinancialAssets)+"-echo", "= GBP 4.1 million")
	v.holds(`localStorage.length === 0 && ` + value(valuation.InDeficitContributions) + ` === ""`)

	v.press(submit)
	v.sees("#brief", "It holds GBP 4.1")
	v.do(browser.Move("dividend", 25, new(float64)))
	v.enter("#kept-name", "A raid")
	v.press("#keep button")
	v.sees("#rest", "A raid")
	v.reload()
	v.sees("#rest", "A raid")
	v.press("#kept button")
	v.awaits(`!document.body.innerText.includes("A raid") && document.activeElement.id === "whatif-title"`)

	v.declines.Store(true)
	v.press("#home")
	v.asked("Discard them?")
	v.sees("#brief", "It holds GBP 4.1")
	v.declines.Store(false)
	v.press("#home")
	v.asked("Discard them?")
	v.press("#begin")
	v.sees("#form", "must be answered")
	v.holds(value(valuation.InIORPName) + ` === "" && !JSON.stringify(sessionStorage).includes("Sons")`)
}

func TestAnswersThatAnEarlierReleaseKeptAreLoadedAndThenRemoved(t *testing.T) {
	v := opened(t)
	v.eval(`localStorage.setItem("sponsorbook answers", ` + "`" + v.read("testdata/answers-1.2.0.json") + "`" + `), ""`)
	v.press("#begin")
	v.sees(box(valuation.InFinancialAssets)+"-echo", "= EUR 410 million")
	v.press(submit)
	v.sees("#kept", "A raid")
	v.holds(`localStorage.length === 1`)
	o := v.check(v.download(save))
	if len(o.Scenarios) != 1 || o.Scenarios[0].Lines[0].Value.Number != 50 {
		t.Errorf("the dividend of 50 million is lost: %+v", o.Scenarios)
	}
	v.holds(`localStorage.length === 0`)
}

func TestChangesToADroppedWorkbookOutlastAReloadAndAskBeforeAFormula(t *testing.T) {
	v, path, assets := opened(t), filepath.Join(t.TempDir(), "own.xlsx"), box(valuation.InFinancialAssets)
	f, err := excelize.OpenFile(takeover)
	v.try(err)
	v.try(f.SetCellFormula("Inputs", "B12", "800+20"))
	v.try(f.SaveAs(path))
	v.choose(path)
	v.press("#edit")
	v.enter(assets, "900")
	v.reload()
	v.sees(assets+"-echo", "= GBP 900 million")
	v.declines.Store(true)
	v.press(submit)
	v.asked("replace a formula in Inputs!B12")
	v.sees(assets+"-echo", "= GBP 900 million")
	v.declines.Store(false)
	v.press(submit)
	v.asked("replace a formula in Inputs!B12")
	v.sees("#brief", "It holds GBP 900")
	v.declines.Store(true)
	v.drop(takeover)
	v.asked("Discard them?")
	v.sees("#brief", "It holds GBP 900")
	if o := v.check(v.download(save)); len(o.Scenarios) != 4 {
		t.Errorf("the download has %d of the workbook's scenarios", len(o.Scenarios))
	}
}
