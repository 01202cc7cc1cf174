package page

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/form"
	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

func try(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func contents(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	try(t, err)
	return data
}

// visit is a session, and the files that have been dropped on it.
type visit struct {
	*testing.T
	Session
	slots [][]byte
}

func (v *visit) drop(data []byte) []file {
	v.slots = append(v.slots, data)
	return []file{{Name: "fund.xlsx", Size: int64(len(data)), Slot: len(v.slots) - 1}}
}

func (v *visit) ask(r request) (out reply) {
	v.Helper()
	text, err := json.Marshal(r)
	try(v.T, err)
	answer, data := v.Answer(text, func(slot int) []byte { return v.slots[slot] }, func(float64) {})
	try(v.T, json.Unmarshal(answer, &out))
	out.data = data
	return out
}

func (d *draft) with(in *valuation.Input, text string) *draft {
	d.Boxes[form.Position(in.Label)] = box{text, "en"}
	return d
}

func example() *draft {
	return &draft{Boxes: (&Session{}).do(&request{Action: giveExample}).Boxes}
}

func caseIn(t *testing.T, data []byte) *valuation.Case {
	t.Helper()
	book, err := workbook.Open(data)
	try(t, err)
	c, findings := book.Case(0)
	if c == nil {
		t.Fatal(findings)
	}
	return c
}

func TestTheFormAsksForEveryBasicAndInfluentialInput(t *testing.T) {
	for _, in := range schema.Inputs {
		if level := meta.Get(in).Prominence; (level == meta.Basic || level == meta.Influential) &&
			form.Position(in.Label) < 0 {
			t.Errorf("it has no question for %s", in.Label)
		}
	}
}

func TestAPasteIsReadAsTheSheetReaderWould(t *testing.T) {
	for pasted, want := range map[string]string{
		"1,250.5\n1,300\n1,350\n":                           "[1250.5 1300 1350]",
		"1 100\n2 110\n4 130":                               "[100 110 0 130] warning",
		"1 100\n2 050\n3 200":                               "[1100 2050 3200]",
		"5 100\n5 250\n5 300":                               "[5100 5250 5300]",
		"Pensions\r\n5\r\n\r\n6":                            "[5 0 6] warning",
		"2026\t5\n2027\t\n2028\t7":                          "[5 0 7] warning",
		"2027\t5\n2028\t6":                                  "[0 5 6] warning",
		"31.12.2026\t5\n31.12.2027\t6":                      "[5 6]",
		"Year,Benefits\n1,5.5\n2,6\n3,7":                    "[5.5 6 7]",
		"5\t6\t7\t8":                                        "[5 6 7 8]",
		"2026\t2027\t2028\t2029\n5\t6\t7\t8":                "[5 6 7 8]",
		"Year;Actives;Pensioners;Total\n1;5;6;11\n2;4;6;10": "[11 10]",
		"1\t5\t9\n2\t5\t9\n3\t5\t9":                         "error",
		"20\t9\n25\t9\n22\t9":                               "error",
		"1 100\n110\n3 120\n4 130":                          "error",
		"20\n20\n25\n65":                                    "[20 20 25] warning",
		"200 210 220":                                       "[2.0021022e+08] warning",
		"2026\t200,000\n2027\t210,000":                      "[200000 210000]",
		"2026\t200.000\n2027\t210.000":                      "error",
		"2026\t2027\t2028\n5\t6\t7":                         "[5 6 7]",
		"Year 1\t5\nYear 2\t6\nYear 3\t7":                   "[5 6 7]",
		"Year 1 5\nYear 2 6\nYear 3 7":                      "[5 6 7]",
		"Jahr\tRenten\nJahr 1\t5\nJahr 2\t6":                "[5 6]",
		"Year\t€000\n1\t5000\n2\t6000":                      "error",
		"€m\n5\n6":                                          "[5 6]",
		"Projected outgo\n5\n6":                             "[5 6]",
		"5m\n6m":                                            "[5 6]",
		"5\nsix":                                            "error",
	} {
		d := example()
		d.Pasted = box{pasted, "en"}
		a := readDraft(say.English, (*original)(nil).base(""), d)
		var benefits []float64
		for _, flow := range a.c.CashFlows {
			benefits = append(benefits, flow.Benefits)
		}
		e := a.echoes[len(form.Fields)]
		got := strings.TrimSpace(fmt.Sprint(benefits, " ", e.Severity))
		if got != want && (want != "error" || e.Severity != valuation.Error) {
			t.Errorf("%q gives %s: %s", pasted, got, e.Text)
		}
	}
}

func TestAPastesHeadingMayStateTheFundsUnit(t *testing.T) {
	for _, pasted := range []string{"£000\n500\n600", "Year\t£'000\nYear 1\t500\nYear 2\t600"} {
		d := example().with(valuation.InCurrency, "GBP").with(valuation.InUnits, "thousands")
		d.Pasted = box{pasted, "en"}
		a := readDraft(say.English, blankCase(""), d)
		e := a.echoes[len(form.Fields)]
		if e.Severity != "" || len(a.c.CashFlows) != 2 || a.c.CashFlows[0].Benefits != 500 {
			t.Errorf("%q gives %v: %s", pasted, a.c.CashFlows, e.Text)
		}
	}
}

func TestABoxIsReadInTheLanguageThatItWasTypedIn(t *testing.T) {
	for _, test := range []struct{ text, language, want string }{
		{"460k", "en", "= EUR 460,000"}, {"€4.1m", "en", "= EUR 4.1 million"}, {"4,100", "en", "= EUR 4,100"},
		{"410.000", "en", "warning"}, {"£4.1m", "en", "error"}, {"410 | 545", "en", "error"}, {"0", "en", "= EUR 0"},
		{"410.000", "de", "= EUR 410,000"}, {"4,1 Mio.", "de", "= EUR 4.1 million"},
		{"460 Tsd.", "de", "= EUR 460,000"},
		{"4,1 mln", "nl", "= EUR 4.1 million"}, {"4 100 000", "fr", "= EUR 4.1 million"},
		{"4,1 M€", "fr", "= EUR 4.1 million"}, {"410.000", "fr", "error"},
	} {
		d, k := example().with(valuation.InUnits, "ones"), form.Position(valuation.InNetAssets.Label)
		d.Boxes[k] = box{test.text, test.language}
		if e := readDraft(say.English, (*original)(nil).base(""), d).echoes[k]; e.Text != test.want &&
			string(e.Severity) != test.want {
			t.Errorf("%q in %s gives %+v", test.text, test.language, e)
		}
	}
}

func TestTheFormsWarningsReachTheDownload(t *testing.T) {
	v := &visit{T: t}
	saved := v.ask(request{Action: download, Kind: oneWorkbook,
		Source: &source{Draft: example().with(valuation.InDiscountRate, "0.03")}})
	f, err := excelize.OpenReader(bytes.NewReader(saved.data))
	try(t, err)
	for _, name := range []string{"Trustee summary", "Checks"} {
		if rows, _ := f.GetRows(name); !strings.Contains(fmt.Sprint(rows),
			"Discount rate is read as 0.03%. If you mean 3%") {
			t.Errorf("%s has %q", name, rows)
		}
	}
}

func parts(t *testing.T, data []byte) map[string]string {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	try(t, err)
	all := map[string]string{}
	for _, f := range archive.File {
		r, err := f.Open()
		try(t, err)
		content, err := io.ReadAll(r)
		try(t, err)
		all[f.Name] = string(content)
	}
	return all
}

// The workbook is from release 1.1.0, so it has no row for a wind-up cost.
func TestChangedFiguresGoBackIntoTheUsersOwnWorkbook(t *testing.T) {
	v, before := &visit{T: t}, contents(t, "../testdata/release-1.1.0/takeover.xlsx")
	files := v.drop(before)
	d := &draft{Boxes: v.ask(request{Action: show, Source: &source{Files: files}}).Boxes,
		Pasted: box{"500\n400\n300", "en"},
		Kept:   []keptScenario{{"Bought with debt", moves{Borrowing: 100e6, Rates: -0.01}}}}
	d.with(valuation.InValuationDate, "2026-12-31").with(valuation.InDiscountRate, "4.25").with(valuation.InWindUpCost,
		"1.3bn").
		with(valuation.InDeficitContributions, "").with(valuation.InSupportType,
		"unlimited").with(valuation.InIORPName, "A & B <Scheme>")
	shown := v.ask(request{Action: show, ID: 2, Source: &source{Files: files, Draft: d}})
	saved := v.ask(request{Action: download, ID: 2, Kind: oneWorkbook})
	if len(shown.Told) > 0 || saved.Name != "fund (completed).xlsx" ||
		strings.Contains(shown.HTML, "must make good any") ||
		!strings.Contains(shown.HTML, "Bought with debt 2") {
		t.Fatalf("%q, %s: %s", shown.Told, saved.Name, shown.HTML)
	}
	c := caseIn(t, saved.data)
	if c.Scheme.ValuationDate.Year() != 2026 || *c.Liabilities.DiscountRate != 0.0425 ||
		*c.Liabilities.WindUpCost != 1300 ||
		c.Sponsor.DeficitContributions != nil || len(c.OtherSponsors) != 1 || *c.Support.SecuredDebt != 100 ||
		c.CashFlows[2].Benefits != 300 {
		t.Errorf("%+v", c)
	}
	was, now := parts(t, before), parts(t, saved.data)
	for _, untouched := range []string{"xl/worksheets/sheet1.xml", "xl/worksheets/sheet5.xml", "xl/sharedStrings.xml"} {
		if was[untouched] == "" || was[untouched] != now[untouched] {
			t.Errorf("%s changed", untouched)
		}
	}
	if strings.Count(now["xl/worksheets/sheet2.xml"], "<dataValidation "+
		"") != strings.Count(was["xl/worksheets/sheet2.xml"], "<dataValidation ") ||
		!strings.Contains(now["xl/workbook.xml"], "fullCalcOnLoad") {
		t.Error("Inputs lost its checks, or the user's formulas would keep their old values")
	}
}

func TestSharedFilesAreRecognisedAndApplied(t *testing.T) {
	tables := valuation.BuiltInParameters()
	tables.BaseRate = 0.04
	parameters, err := templates.Parameters(&tables)
	try(t, err)
	blank, err := templates.Template(new(valuation.NewCase()))
	try(t, err)
	release := excelize.NewFile()
	try(t, release.SetSheetName("Sheet1", "RFR_spot_no_VA"))
	try(t, release.SetCellStr("RFR_spot_no_VA", "C2", "Euro"))
	for year := 1; year <= 150; year++ {
		try(t, release.SetSheetRow("RFR_spot_no_VA", fmt.Sprint("B", 10+year), &[]float64{float64(year), 0.01}))
	}
	curve, err := release.WriteToBuffer()
	try(t, err)

	v := &visit{T: t}
	shared := slices.Concat(v.drop(parameters), v.drop(curve.Bytes()),
		v.drop(contents(t, "../../samples/sector/scenarios.xlsx")))
	fund := v.drop(contents(t, "../../samples/workbooks/cash-flows.xlsx"))
	others := slices.Concat(fund, v.drop(blank), v.drop(contents(t, "../../samples/workbooks/takeover.xlsx")),
		v.drop(contents(t, "../../samples/sector/register.xlsx")))
	if got := v.ask(request{Action: sortFiles, Source: &source{Files: slices.Concat(shared,
		others)}}).Roles; !slices.Equal(got, []role{parametersFile, curveFile, scenariosFile, "", "", "", ""}) {
		t.Errorf("%q", got)
	}
	v.ask(request{Action: show, Source: &source{Files: fund, Shared: shared}})
	r := v.shown.fund
	if math.Abs(r.Result.Position.DiscountRate-0.01) > 1e-9 || len(r.Scenarios) != 4 ||
		r.Return.Case.Parameters.BaseRate != 0.04 {
		t.Errorf("%g, and %d scenarios", r.Result.Position.DiscountRate, len(r.Scenarios))
	}
}

func TestAFaultyFormLeavesNothingToDownload(t *testing.T) {
	v := &visit{T: t}
	v.ask(request{Action: show, Source: &source{Draft: example()}})
	if got := v.ask(request{Action: show, Source: &source{Draft: example().with(valuation.InEBITDA,
		"much")}}); got.State != faulty {
		t.Errorf("%+v", got)
	}
	if got := v.ask(request{Action: download, Kind: oneWorkbook}); got.State != forgotten || got.data != nil {
		t.Error("the earlier workbook can still be downloaded")
	}
	if got := v.ask(request{Action: readBoxes}); got.State != failed ||
		!strings.Contains(got.HTML, "fault of its own") {
		t.Errorf("a request with no source gives %+v", got)
	}
}

func TestAnAnswerThatWouldNotCountSaysSo(t *testing.T) {
	for _, in := range []*valuation.Input{valuation.InSupportLimit, valuation.InFreeCashFlow} {
		a := readDraft(say.English, (*original)(nil).base(""), example().with(in, "30"))
		if e := a.echoes[form.Position(in.Label)]; !strings.Contains(e.Text, "is not used") || len(a.doubts) != 1 {
			t.Errorf("%s: %+v", in.Label, e)
		}
	}
}

func TestNextYearsDateAsksForNextYearsPensions(t *testing.T) {
	v := &visit{T: t}
	files := v.drop(contents(t, "../../samples/workbooks/cash-flows.xlsx"))
	d := &draft{Boxes: v.ask(request{Action: show, Source: &source{Files: files}}).Boxes}
	const warning = "still those projected from 31 December 2025"
	ask := request{Action: show, Source: &source{Files: files, Draft: d.with(valuation.InValuationDate, "2026-12-31")}}
	if shown := v.ask(ask); !strings.Contains(shown.HTML, warning) {
		t.Error(shown.HTML)
	}
	// Fewer years than before still go into the user's own workbook.
	d.Pasted.Text = strings.Repeat("20\n", 30)
	shown := v.ask(ask)
	saved := caseIn(t, v.ask(request{Action: download, Kind: oneWorkbook}).data)
	if strings.Contains(shown.HTML, warning) || len(shown.Told) > 0 || len(saved.CashFlows) != 30 {
		t.Errorf("%d years: %q", len(saved.CashFlows), shown.Told)
	}
}

func TestOnlyOneFundAtTwoDatesCanBeCompared(t *testing.T) {
	for name, test := range map[string]struct {
		second *draft
		want   bool
	}{
		"a year on": {example().with(valuation.InValuationDate, "2026-12-31"), true},
		"another fund": {example().with(valuation.InValuationDate, "2026-12-31").
			with(valuation.InIORPName, "Other fund"), false},
	} {
		v := &visit{T: t}
		var files []file
		for _, d := range []*draft{example(), test.second} {
			v.ask(request{Action: show, Source: &source{Draft: d}})
			files = append(files, v.drop(v.ask(request{Action: download, Kind: oneWorkbook}).data)...)
		}
		files[1].Name = "second.xlsx"
		if got := v.ask(request{Action: show, Source: &source{Files: files}}); got.CanCompare != test.want {
			t.Errorf("%s: CanCompare is %v", name, got.CanCompare)
		}
	}
}

func TestProgressIsAShareOfAllTheFiles(t *testing.T) {
	var got float64
	s := &shown{files: make([]file, 4)}
	s.options(&request{progress: func(share float64) { got = share }}, 2).Progress(1, 2)
	if got != 0.625 {
		t.Errorf("halfway through the third of four files is %v", got)
	}
}

func TestABoxThatAnotherNeedsIsNotAskedForAsIfStarred(t *testing.T) {
	d := example().with(valuation.InSupportType, string(valuation.Limited)).with(valuation.InNetAssets, "")
	a := readDraft(say.English, (*original)(nil).base(""), d)
	for in, want := range map[*valuation.Input]*say.Wording{valuation.InNetAssets: pleaseAnswer,
		valuation.InSupportLimit: neededByAnother} {
		if got := a.echoes[form.Position(in.Label)].Text; got != say.English.Words(want) {
			t.Errorf("%s: %q", in.Label, got)
		}
	}
}
