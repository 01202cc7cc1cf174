package bundle

import (
	"fmt"
	"strings"
	"testing"

	"sponsorbook/cmd/internal/browser"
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

func TestNothingIsClippedInAnyLanguage(t *testing.T) {
	v := opened(t)
	for _, code := range say.Languages()[1:] {
		v.enter("#language", code)
		v.holds(fmt.Sprintf("document.documentElement.lang === %q", code))
		v.review("start-" + code)
		v.press("#begin")
		v.review("form-" + code)
		v.press("#form .back")
		v.choose(takeover)
		v.sees("#brief .answer", "69")
		if answer := v.text("#brief .answer"); strings.Contains(answer, "employer") {
			t.Errorf("in %s: %s", code, answer)
		}
		v.do(browser.Move("dividend", 25, new(float64)))
		v.review("workbook-" + code)
		v.printsOnOnePage("workbook-" + code)
		v.press("#home")
	}
}
