package workbook_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook"
	"sponsorbook/workbook/internal/input/meaning"
)

// A term must mean one thing, whichever language it is read in. That holds against the labels' aliases too.
func TestNoTwoTermsCollide(t *testing.T) {
	type term struct {
		context say.Context
		key     meaning.Key
	}
	meant := map[term]string{}
	for _, list := range [][]*valuation.Input{schema.OfSponsor, schema.OfYear, schema.Inputs} {
		for _, in := range list {
			for _, alias := range append(in.Aliases, in.Label) {
				meant[term{say.OfLabel, meaning.KeyOf(alias)}] = in.Label
			}
		}
	}
	for _, w := range say.All() {
		if !slices.Contains([]say.Context{say.OfLabel, say.OfChoice, say.OfSheet, say.OfMarker}, w.Context) {
			continue
		}
		for _, spelling := range say.Spellings(w.Context, w.Text) {
			key := term{w.Context, meaning.KeyOf(spelling)}
			if other, taken := meant[key]; taken && other != w.Text {
				t.Errorf("the %s %q means both %q and %q", w.Context, spelling, other, w.Text)
			}
			meant[key] = w.Text
			// A comma would split a drop-down list, and brackets hold a unit.
			if strings.ContainsAny(spelling, ",()[]:/\\?*%") || len(spelling) >= meaning.LongestBareLabel ||
				(w.Context == say.OfSheet && (utf8.RuneCountInString(spelling) > 31 ||
					strings.Contains(spelling, "'"))) {
				t.Errorf("the %s %q cannot be used in a workbook", w.Context, spelling)
			}
		}
	}
}

// varied has every kind of input, on every sheet. Its own texts have no letters.
func varied(language string) (*valuation.Case, []whatif.Scenario) {
	c := templates.Example()
	c.Scheme.Language, c.Scheme.Name, c.Sponsor.Name, c.Scheme.Identifier, c.Scheme.Country = language, "№ 1", "№ 2",
		"3", ""
	c.Liabilities.Timing, c.Liabilities.WindUpCost, c.Recovery.Path = valuation.MidYear, new(700.0),
		valuation.StraightLine
	c.Support.Type, c.Support.Limit, c.Support.ApplyMaximum = valuation.Limited, new(300.0), false
	c.Support.StrengthOverride, c.Support.OverrideReason, c.Protection.Coverage = valuation.MediumStrong, "№ 4", 0.9
	c.Support.SponsorType, c.Simulation.Run, c.Simulation.Paths = valuation.Financial, true, 200
	c.Covenant = valuation.CovenantInputs{ReliabilityPeriod: new(5.0), FreeCashFlow: new(35.0)}
	c.OtherSponsors = []valuation.Sponsor{{Name: "№ 5", Role: valuation.Guarantor, EBITDA: 40, NetAssets: 250,
		Interest: new(39.0)},
		{Name: "№ 6", Role: valuation.WiderGroup, Willingness: new(0.2), EBITDA: 900, NetAssets: 4000,
			Interest: new(9.0)}}
	return &c, []whatif.Scenario{{Name: "№ 7", Lines: []whatif.Line{
		{Deal: whatif.Dividend, Change: whatif.Add, Value: valuation.Entry{Number: 50}},
		{Market: whatif.RiskyAssets, Change: whatif.ChangeBy, Value: valuation.Entry{Number: -0.3}},
		{Input: valuation.InSupportType, Change: whatif.SetTo, Value: valuation.Entry{Text: "unlimited"}},
	}}}
}

func written(t *testing.T, c *valuation.Case, scenarios ...whatif.Scenario) string {
	data, err := templates.WithScenarios(c, scenarios)
	try(t, err)
	path := filepath.Join(t.TempDir(), "1.xlsx")
	try(t, os.WriteFile(path, data, 0o666))
	return path
}

func TestTheSameFundGivesTheSameFiguresInEachLanguage(t *testing.T) {
	var english, englishFormulas string
	for _, code := range say.Languages() {
		c, scenarios := varied(code)
		path := written(t, c, scenarios...)
		o := valued(t, run(t, path))
		got := string(o.JSON())
		got = got[strings.Index(got, `"scheme"`):]
		for _, f := range o.Findings {
			got += f.Code + f.Cell
		}
		// The audit of changes alone points at the input sheets, whose names are translated.
		f, formulas := open(t, path), ""
		for _, name := range f.GetSheetList()[6 : len(f.GetSheetList())-1] {
			for row := 1; row < 60; row++ {
				formulas += must(f.GetCellFormula(name, fmt.Sprint("A", row))) +
					must(f.GetCellFormula(name, fmt.Sprint("B", row)))
			}
		}
		// A longer text may take another row.
		formulas = regexp.MustCompile(`\d+<>`).ReplaceAllString(formulas, "")
		if code == "en" {
			english, englishFormulas = got, formulas
		}
		if got != english || formulas != englishFormulas || len(o.Scenarios) != 1 || o.Language() != code ||
			f.GetSheetName(6) != "Trustee summary" || check(t, path).Status != o.Status {
			t.Errorf("in %s: %+v", code, o.Findings)
		}
		if lead := strings.Join(o.Summary(), " "); strings.Contains(lead, "members could count on") != (code == "en") {
			t.Errorf("in %s: %s", code, lead)
		}
	}
}

func TestABlankTemplateAndARegisterAreReadInEachLanguage(t *testing.T) {
	for _, code := range say.Languages() {
		blank := valuation.NewCase()
		blank.Scheme.Language = code
		o := check(t, written(t, &blank))
		if o.Language() != code || slices.ContainsFunc(o.Findings,
			func(f workbook.Finding) bool { return f.Code != "missing-input" }) {
			t.Errorf("in %s: %+v", code, o.Findings)
		}
		path := filepath.Join(t.TempDir(), "funds.xlsx")
		try(t, workbook.WriteRegisterIn(code, path, templates.ExampleRegister(), false))
		if all := checkAll(t, workbook.Batch{Paths: []string{path}}); len(all) != 2 || all[1].Status != "ok" ||
			all[0].Status != "ok" || all[1].Language() != code {
			t.Errorf("the register in %s: %+v", code, all[0].Findings)
		}
	}
}

func TestLanguagesMixAndTheFlagBeatsTheWorkbook(t *testing.T) {
	german, dutch, french := say.In("de"), say.In("nl"), say.In("fr")
	b := fund().with(german.Term(say.OfLabel, "Support type")+"="+french.Term(say.OfChoice, "none"),
		dutch.Term(say.OfLabel, "Language")+"=Français")
	b.tabs[1].name = german.Term(say.OfSheet, "Cash flows")
	// This sheet is the user's own, and release 1.1.0 left it alone.
	path := b.add(german.Term(say.OfSheet, "Options"), row("Variante A", "5"), row("Variante B", "7")).save(t)
	if o := valued(t, check(t, path)); o.Language() != "fr" || o.Result.Headline.SponsorSupport != 0 ||
		o.Result.CashFlow == nil ||
		slices.ContainsFunc(o.Findings, func(f workbook.Finding) bool { return f.Code == "unknown-label" }) {
		t.Errorf("%s: %+v", o.Language(), o.Findings)
	}
	if o := runAll(t, workbook.Batch{Paths: []string{path}, Language: "nl"}, "")[0]; o.Language() != "nl" ||
		check(t, path).Status != o.Status {
		t.Errorf("%s: %+v", o.Language(), check(t, path).Findings)
	}
}

var (
	// These are the same in every language: markup, paths, cells, codes, an English template's sheets
	// and the program's own marks.
	notEnglish = regexp.MustCompile(`<[^>]*>|&\w+;|\S*\.xlsx|Written by sponsorbook as "[^"]*"|sponsorbook|\b[0-9a-f]{16}\b|\b[A-Z]{1,3}[0-9]*\b|Checks|\ben\b|qaa|(?:Inputs|Options|Other sponsors|Scenarios)!`)
	word       = regexp.MustCompile(`[A-Za-z]{2,}`)
)

func TestAPseudoLanguageFindsNoStrayEnglish(t *testing.T) {
	inspect := func(what, text string) {
		if stray := word.FindAllString(notEnglish.ReplaceAllString(text, ""), -1); len(stray) > 0 {
			t.Errorf("%s has %q", what, stray)
		}
	}
	sheets := func(f *excelize.File, names ...string) {
		for _, name := range names {
			rows, err := f.GetRows(name)
			try(t, err)
			inspect(name, fmt.Sprint(rows))
		}
	}
	c, scenarios := varied(say.PseudoLanguage)
	form := open(t, written(t, c, scenarios...))
	sheets(form, form.GetSheetList()...)
	inspect("the sheets' names", fmt.Sprint(form.GetSheetList()))

	c.Scheme.Language = ""
	earlier := written(t, c)
	c.Sponsor.NetAssets, c.Support.StrengthOverride, c.Support.OverrideReason = -20, 0, ""
	path := written(t, c, scenarios...)
	o := valued(t, runAll(t, workbook.Batch{Paths: []string{path}, Language: say.PseudoLanguage}, "")[0])
	f := open(t, path)
	sheets(f, "Trustee summary", "Covenant tests")
	inspect("the terminal", strings.Join(append(o.Summary(), o.Headline()...), " "))
	inspect("the page", o.HTML())
	change := must(workbook.Compare(t.Context(), earlier, path, "", false))
	inspect("a comparison", strings.ReplaceAll(strings.Join(change.In(say.PseudoLanguage).Summary(), " "), "EUR m", ""))

	faulty := fund().with("Discount rate=2.8", "Support type=№", "Valuation date=1/2/2025", "Net assets=1,260", "№=5",
		"Duration=-1").save(t)
	for _, o := range append(checkAll(t, workbook.Batch{Paths: []string{faulty, "gone.xlsx"},
		Language: say.PseudoLanguage}), o) {
		for _, finding := range o.Findings {
			inspect(finding.Code, finding.Message)
		}
	}
}

// Excel offers to repair a workbook whose validation has a longer text.
func TestTheTemplatesPromptsFitExcelInEachLanguage(t *testing.T) {
	for _, code := range say.Languages() {
		blank := valuation.NewCase()
		blank.Scheme.Language = code
		f := open(t, written(t, &blank))
		for _, name := range f.GetSheetList()[1:] {
			rules, err := f.GetDataValidations(name)
			try(t, err)
			if len(rules) == 0 {
				t.Errorf("%s checks nothing", name)
			}
			for _, rule := range rules {
				for text, most := range map[*string]int{rule.ErrorTitle: 32, rule.Error: 225, rule.Prompt: 255} {
					if text != nil && utf8.RuneCountInString(*text) > most {
						t.Errorf("in %s, over %d letters: %s", code, most, *text)
					}
				}
			}
		}
	}
}

func TestScenarioVerbsAndOddsAreReadInEachLanguage(t *testing.T) {
	for _, verb := range []string{"senken um", "verlagen met", "Réduire de"} {
		o := valued(t, check(t, fund().with("Downside chance=1 zu 10").add("Scenarios",
			row("Scenario", "Input", "Change", "Value"), row("A", "Financial assets", verb, "10")).save(t)))
		if len(o.Scenarios) != 1 || o.Scenarios[0].Result.Position.Assets != o.Result.Position.Assets-10 {
			t.Errorf("%s: %+v", verb, o.Findings)
		}
	}
}

func TestAScaleWordAgreesWithItsFigure(t *testing.T) {
	for _, test := range []struct {
		code   string
		amount float64
		want   string
	}{{"de", 1e6, "1 Million "}, {"de", 1.7e6, "1,7 Millionen "}, {"fr", 1.7e6, "1,7 million "},
		{"fr", 2.5e9, "2,5 milliards "}} {
		got := say.In(test.code).Say(say.RoundMoney("EUR", test.amount))
		if strings.ReplaceAll(got, "\u00a0", " ") != test.want+"EUR" {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
