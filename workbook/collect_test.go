package workbook_test

import (
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sponsorbook/workbook"
)

func collect(t *testing.T, b workbook.Batch, out string) []*workbook.Outcome {
	t.Helper()
	return outcomes(t, &b, func() (workbook.Totals, error) {
		return b.Collect(t.Context(), workbook.Collection{Path: out})
	})
}

func statedFund(identifier, units, currency string, scale float64) *book {
	b := fund().with("Identifier="+identifier, "Units="+units, "Currency="+currency, "Country=NL")
	b.tabs = b.tabs[:1]
	return b.set("Financial assets", num(80*scale)).set("Technical provisions", num(100*scale)).
		set("Net assets", num(60*scale)).set("EBITDA latest year", num(10*scale)).set("Interest paid", num(2*scale))
}

func TestTotalsAreInOneScaleAndNeverMixCurrencies(t *testing.T) {
	root := t.TempDir()
	for k, b := range []*book{
		statedFund("A1", "millions", "EUR", 1), statedFund("A2", "thousands", "EUR", 2000).with("Country=nl"),
		statedFund("a 1", "millions", "EUR", 50),
		statedFund("A3", "billions", "GBP", 0.007), statedFund("A4", "millions", "EUR", 1).with("Net assets=?"),
	} {
		pack(t, filepath.Join(root, fmt.Sprintf("é #%d.xlsx", k)), b.parts())
	}
	before, out := content(t, root+"/é #0.xlsx"), filepath.Join(root, "all.xlsx")
	collect(t, workbook.Batch{Paths: []string{root}}, out)
	if all := collect(t, workbook.Batch{Paths: []string{root}}, out); len(all) != 5 ||
		content(t, root+"/é #0.xlsx") != before {
		t.Fatalf("%d outcomes the second time, or a return was changed", len(all))
	}
	f := open(t, out)
	for _, want := range []struct {
		label, figures string
	}{{"Returns found", "5"}, {"Failed", "1"}, {"Duplicates", "1"}, {"Counted", "3"}, {"Total", "2 300 60"},
		{"NL", "2 300 60"}} {
		if line, _ := lineOf(t, f, "Summary", want.label); !strings.HasPrefix(strings.Join(line[1:], " ")+" ",
			want.figures+" ") {
			t.Errorf("%s: %q, want %s", want.label, line, want.figures)
		}
	}
	if _, pounds := lineOf(t, f, "Summary", "GBP"); !same(figure(t, f, "Summary", "C"+strconv.Itoa(pounds+1)), 700) {
		t.Error("the provisions in pounds are not 700 million")
	}
	if _, link, err := f.GetCellHyperLink("Returns", "A5"); err != nil || link != "%C3%A9%20%230.xlsx" {
		t.Errorf("link %q, %v", link, err)
	}
}

func TestAPlaceholderIdentifierMakesNoDuplicate(t *testing.T) {
	root := t.TempDir()
	pack(t, root+"/a.xlsx", statedFund("none", "millions", "EUR", 1).parts())
	pack(t, root+"/b.xlsx", statedFund("None", "millions", "EUR", 2).with("IORP name=Another").parts())
	if all := collect(t, workbook.Batch{Paths: []string{root}}, root+"/all.xlsx"); all[1].Status != "ok" {
		t.Errorf("%+v", all[1].Findings)
	}
	finds(t, check(t, root+"/all.xlsx"), "error", "not a return")
}

func TestDataQualityListsEachKind(t *testing.T) {
	root := t.TempDir()
	try(t, os.CopyFS(root, os.DirFS("../samples/exercise")))
	withParameters(t, filepath.Join(root, "tables.xlsx"), "Spread shocks", "Spread rise", 1, 0.02)
	pack(t, filepath.Join(root, "outlier.xlsx"),
		statedFund("X", "millions", "EUR", 1).with("Financial assets=450").parts())
	run(t, filepath.Join(root, "return-01.xlsx"), "Financial assets=1")
	out := filepath.Join(t.TempDir(), "all.xlsx")
	collect(t, workbook.Batch{Paths: []string{root}}, out)
	f := open(t, out)
	for _, want := range [][2]string{
		{"Failed", "return-12-faulty.xlsx"}, {"Duplicate", "return-13-duplicate.xlsx"}, {"Stored results differ",
			"return-01.xlsx"},
		{"Odd valuation date", "return-10-early-date.xlsx"}, {"Outlier", "outlier.xlsx"},
		{"Override", "return-11-override.xlsx"}, {"Non-standard parameter", "tables.xlsx"},
	} {
		if line, _ := lineOf(t, f, "Data quality", want[0]); line[1] != want[1] {
			t.Errorf("%s: %q", want[0], line)
		}
	}
}

func TestCheckReportsStoredResultsThatDiffer(t *testing.T) {
	completed := func() (path string, support float64) {
		path = fund().save(t)
		return path, valued(t, run(t, path)).Result.Headline.SponsorSupport
	}
	path, support := completed()
	for _, settings := range [][]string{nil, {"Recovery rate=5%", "Run simulation=yes"}} {
		if o := check(t, path, settings...); o.Status != "ok" {
			t.Errorf("untouched, with %q: %+v", settings, o.Findings)
		}
	}
	rewrite(t, path, "<v>"+strconv.FormatFloat(support, 'G', -1, 64)+"</v>", "<v>3000</v>")
	finds(t, check(t, path), "warning Results!B9", "edited by hand")
	finds(t, check(t, path, "Recovery rate=5%"), "warning Results!B9", "edited by hand")

	path, _ = completed()
	rewrite(t, path, "support is worth EUR", "support is worth USD")
	finds(t, check(t, path), "warning Results!A6", "edited by hand")

	run(t, path, "Run simulation=yes")
	if check(t, path).Status != "ok" {
		t.Error("a run with the simulation on is called stale")
	}
	run(t, path, "Financial assets=9000")
	finds(t, check(t, path), "warning Results!B9", "made with --set")

	path, _ = completed()
	rewrite(t, path, "Test fund", "Renamed fund")
	finds(t, check(t, path), "warning Audit inputs!", "stale")

	path, _ = completed()
	rewrite(t, path, "<v>10100.25</v>", "<v>10000</v>")
	finds(t, check(t, path), "warning Results!B9", "stale")
	if run(t, path).Status != "ok" || check(t, path).Status != "ok" {
		t.Error("a new run does not clear the warning")
	}
}

func TestTheCSV(t *testing.T) {
	root, out := t.TempDir(), filepath.Join(t.TempDir(), "all.csv")
	pack(t, root+"/a.xlsx", fund().with("IORP name= =HYPERLINK(\"x\");@Société", "Identifier=+x1").parts())
	pack(t, root+"/b.xlsx", fund().with("Net assets=?").parts())
	all := collect(t, workbook.Batch{Paths: []string{root}}, out)
	data, marked := strings.CutPrefix(content(t, out), "\ufeff")
	rows, err := csv.NewReader(strings.NewReader(data)).ReadAll()
	if err != nil || !marked || len(rows) != 3 {
		t.Fatalf("%d rows, mark %v, error %v", len(rows), marked, err)
	}
	at := func(row int, key string) string { return rows[row][slices.Index(rows[0], key)] }
	if got := at(1, "scheme.name") + at(1, "scheme.identifier"); got != `'=HYPERLINK("x");'@Société'+x1` {
		t.Errorf("text: %s", got)
	}
	if must(strconv.ParseFloat(at(1, "balance_sheet.net_assets"), 64)) != all[0].Result.Headline.NetAssets ||
		at(2, "status") != "error" || at(2, "simplified.value") != "" {
		t.Errorf("rows: %q", rows[1:])
	}
	b := workbook.Batch{Paths: []string{root}}
	if _, err := b.Collect(t.Context(), workbook.Collection{Path: out, Semicolons: true}); err != nil ||
		!strings.Contains(content(t, out), ";10100,25;") {
		t.Errorf("with semicolons: %v", err)
	}
}

func TestCollectReplacesNoReturnAndNoStranger(t *testing.T) {
	root, stranger := folder(t, "a.xlsx", "b.xlsx"), new(book).add("Budget").save(t)
	b := workbook.Batch{Paths: []string{root}}
	for _, to := range []workbook.Collection{{Path: root + "/b.xlsx", Force: true}, {Path: stranger}} {
		before := content(t, to.Path)
		_, err := b.Collect(t.Context(), to)
		if _, is := errors.AsType[workbook.UsageError](err); !is || content(t, to.Path) != before {
			t.Errorf("%s: %v", to.Path, err)
		}
	}
}

func TestAnEarlierCSVOfAnySizeIsReplaced(t *testing.T) {
	b, out := workbook.Batch{Paths: []string{fund().save(t)}}, filepath.Join(t.TempDir(), "all.csv")
	collect(t, b, out)
	first := content(t, out)
	try(t, os.Truncate(out, workbook.MaxSize+1))
	collect(t, b, out)
	if content(t, out) != first {
		t.Error("it was not written afresh")
	}
}

func TestMainFiguresGiveTheSameCollection(t *testing.T) {
	b := workbook.Batch{Paths: []string{"../samples/sector/register.xlsx"},
		Scenarios: "../samples/sector/scenarios.xlsx"}
	full, main := filepath.Join(t.TempDir(), "full.csv"), filepath.Join(t.TempDir(), "main.csv")
	collect(t, b, full)
	b.MainFigures = true
	collect(t, b, main)
	if content(t, full) != content(t, main) || !strings.Contains(content(t, main), "scenarios.Recession.mitigation") {
		t.Error("the two differ, or have no scenarios")
	}
}

func TestAStressThatManyFundsDoNotSeeIsListedOnce(t *testing.T) {
	out := filepath.Join(t.TempDir(), "all.xlsx")
	collect(t, workbook.Batch{Paths: []string{"../samples/sector/register.xlsx"},
		Scenarios: "../samples/sector/scenarios.xlsx"}, out)
	rows, err := open(t, out).GetRows("Data quality")
	try(t, err)
	text := fmt.Sprint(rows)
	if lines := strings.Count(text, "moves neither"); lines == 0 || lines > 10 ||
		!strings.Contains(text, "Other funds with this warning: 118.") {
		t.Errorf("%d lines: %s", lines, text)
	}
}

func TestReturnsAreNamedFromTheFolderThatHoldsThemAll(t *testing.T) {
	root := t.TempDir()
	for _, folder := range []string{"north", "south"} {
		try(t, os.Mkdir(filepath.Join(root, folder), 0o750))
		pack(t, filepath.Join(root, folder, "fund.xlsx"), statedFund(folder, "millions", "EUR", 1).parts())
	}
	out := filepath.Join(root, "all.xlsx")
	collect(t, workbook.Batch{Paths: []string{root}}, out)
	if name, err := open(t, out).GetCellValue("Returns", "A6"); err != nil ||
		name != filepath.Join("south", "fund.xlsx") {
		t.Errorf("%q, %v", name, err)
	}
}

func TestTheSummaryCountsFundsThatABadYearWouldHurt(t *testing.T) {
	root := t.TempDir()
	for name, b := range map[string]*book{
		"rich":  fund().with("IORP name=Rich").set("Financial assets", num(60000)),
		"alone": fund().with("IORP name=Alone", "Support type=none").set("Financial assets", num(13000)),
		"safe":  fund().with("IORP name=Safe").set("Financial assets", num(90000)),
	} {
		pack(t, filepath.Join(root, name+".xlsx"), b.parts())
	}
	out := filepath.Join(root, "all.xlsx")
	collect(t, workbook.Batch{Paths: []string{root}}, out)
	if text := sheetText(t, open(t, out), "Summary"); !strings.Contains(text, "and after a bad year in 1.") {
		t.Error(text)
	}
}
