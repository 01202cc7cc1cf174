package page

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/form"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
)

func TestABoxKeepsItsMeaningThroughEveryLanguage(t *testing.T) {
	for in, texts := range map[*valuation.Input][]string{
		valuation.InFinancialAssets: {"4.125m", "460k", "1,250.5", "0.125", "4,100,000", "1.5bn", "12345.678"},
		valuation.InNetAssets:       {"-2.125m", "(300)"},
		valuation.InDiscountRate:    {"4.125", "3.5%"},
		valuation.InDuration:        {"14.5"},
		valuation.InValuationDate:   {"31 March 2025", "2025-04-03"},
	} {
		for _, text := range texts {
			v, d := &visit{T: t}, example().with(in, text)
			meant := func() valuation.Entry {
				e, _ := in.Get(readDraft(say.English, blankCase(""), d).c.Holder())
				return e
			}
			want := meant()
			for _, language := range []string{"nl", "fr", "de", "en"} {
				d.Boxes = v.ask(request{Action: readBoxes, Language: language, Source: &source{Draft: d}}).Boxes
				if b := d.Boxes[form.Position(in.Label)]; b.Language != language || meant() != want {
					t.Errorf("%q became %+v, which is %v and not %v", text, b, meant(), want)
				}
			}
		}
	}
}

func TestAPasteIsRestatedOnlyIfItKeepsItsMeaning(t *testing.T) {
	for typed, want := range map[box]string{
		{"2026\t300.000\n2027\t1.250.000", "de"}:       "2026\t300000\n2027\t1250000",
		{"31.12.2026;1.300,5\n31.12.2027;12,25", "de"}: "31.12.2026;1300.5\n31.12.2027;12.25",
		{"2026;1,125\n2027;2,5", "de"}:                 "2026;1.125\n2027;2.5",
		{"2026;1,125\n2027;2,250", "de"}:               "",
		{"5\n6", "en"}:                                 "",
	} {
		d, got := example(), ""
		d.Pasted = typed
		v := &visit{T: t}
		if b := v.ask(request{Action: readBoxes, Language: "en", Source: &source{Draft: d}}).Pasted; b != nil {
			got = b.Text
		}
		if got != want {
			t.Errorf("%q becomes %q", typed.Text, got)
		}
	}
}

func TestASlipIsSaidBesideItsBoxBeforeTheFormIsFinished(t *testing.T) {
	soon := time.Now().AddDate(0, 6, 0).Format(time.DateOnly)
	for in, text := range map[*valuation.Input]string{valuation.InValuationDate: soon,
		valuation.InFinancialAssets: "410000"} {
		d := example().with(valuation.InIORPName, "").with(in, text)
		echoes := (&visit{T: t}).ask(request{Action: readBoxes, Source: &source{Draft: d}}).Echoes
		if e := echoes[form.Position(in.Label)]; e.Severity != valuation.Warning {
			t.Errorf("%s of %s gives %+v", in.Label, text, e)
		}
	}
}

func TestAWorkbookIsSentOnceForAllItsKeystrokes(t *testing.T) {
	v := &visit{T: t}
	typeInto := func(id int, files []file) bool {
		return v.ask(request{Action: readBoxes, ID: id, Source: &source{Draft: example(), Files: files}}).State == done
	}
	if typeInto(7, nil) || !typeInto(7, v.drop(withFormula(t))) || !typeInto(7, nil) || typeInto(8, nil) {
		t.Error("a workbook is known by its number, once it has been sent")
	}
}

func TestAFaultAtAnInputWithNoBoxStopsTheForm(t *testing.T) {
	base := blankCase("")
	base.Recovery.SpreadingYears = 99
	if a := readDraft(say.English, base, example()); !a.failed() || len(a.elsewhere) != 1 {
		t.Errorf("%+v", a.elsewhere)
	}
}

func TestAKeptWhatIfKeepsItsWorthInOtherUnits(t *testing.T) {
	for units, want := range map[string]float64{"millions": 20, "thousands": 20_000} {
		v, d := &visit{T: t}, example().with(valuation.InUnits, units)
		d.Kept = []keptScenario{{"Dividend", moves{Dividend: 20e6}}}
		v.ask(request{Action: show, Source: &source{Draft: d}})
		if got := v.shown.fund.Return.Scenarios[0].Lines[0].Value.Number; got != want {
			t.Errorf("in %s the dividend is %v", units, got)
		}
	}
}

// withFormula is the example, with a sheet of the user's own, and a formula in place of the financial assets.
func withFormula(t *testing.T) []byte {
	data, err := templates.Template(new(templates.Example()))
	try(t, err)
	f, err := excelize.OpenReader(bytes.NewReader(data))
	try(t, err)
	_, err = f.NewSheet("My notes")
	try(t, err)
	try(t, f.SetCellFormula("Inputs", "B12", "400+10"))
	edited, err := f.WriteToBuffer()
	try(t, err)
	return edited.Bytes()
}

func TestAWorkbookWithAFormulaIsChangedOnlyWhereItWasEdited(t *testing.T) {
	v := &visit{T: t}
	files := v.drop(withFormula(t))
	d := &draft{Boxes: v.ask(request{Action: show, Source: &source{Files: files}}).Boxes}
	ask := request{Action: show, Source: &source{Files: files, Draft: d}}
	saved := func() (formula string, c *valuation.Case) {
		data := v.ask(request{Action: download, Kind: oneWorkbook}).data
		f, err := excelize.OpenReader(bytes.NewReader(data))
		try(t, err)
		if !slices.Contains(f.GetSheetList(), "My notes") {
			t.Errorf("the download has only %q", f.GetSheetList())
		}
		formula, err = f.GetCellFormula("Inputs", "B12")
		try(t, err)
		return formula, caseIn(t, data)
	}
	const stale = "A formula in Inputs!B12 may depend"
	if shown := v.ask(ask); shown.State != done || strings.Contains(shown.HTML, stale) {
		t.Errorf("with nothing changed: %+v", shown)
	}

	d.with(valuation.InNetAssets, "300")
	shown := v.ask(ask)
	if formula, c := saved(); !strings.Contains(shown.HTML, stale) || formula != "400+10" ||
		c.Sponsor.NetAssets != 300 {
		t.Errorf("with another cell changed, the formula is %q: %s", formula, shown.HTML)
	}

	again := v.drop(v.ask(request{Action: download, Kind: oneWorkbook}).data)
	html := v.ask(request{Action: show, Source: &source{Files: again}}).HTML
	if !strings.Contains(html, "Ctrl+Alt+F9") {
		t.Errorf("the download's stale formula gets no warning: %s", html)
	}

	d.with(valuation.InFinancialAssets, "420")
	question := v.ask(ask)
	if question.State != unconfirmed || !slices.Equal(question.Formulas, []string{"Inputs!B12"}) {
		t.Fatalf("typing over the formula gives %+v", question)
	}
	d.Overwrite = question.Formulas
	shown = v.ask(ask)
	if formula, c := saved(); strings.Contains(shown.HTML, stale) || formula != "" || c.Assets.Financial != 420 {
		t.Errorf("once agreed, the formula is %q: %s", formula, shown.HTML)
	}
}
