package workbook_test

import (
	"encoding/csv"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sponsorbook/workbook"
)

const historyHeader = "Identifier,IORP name,Valuation date,Financial assets,Net assets,Units,Language," +
	"Technical provisions,Discount rate,EBITDA,Interest paid\n"

// returns makes a register of lines that go as far as the net assets, in millions and in English unless they say.
func returns(t *testing.T, lines ...string) string {
	text := historyHeader
	for k, line := range lines {
		size := 1
		if strings.Count(line, ",") == 4 {
			line += ",millions,"
		} else if strings.Contains(line, "thousands") {
			size = 1000
		}
		text += fmt.Sprintf("%s,%d,0.03,%d,%d\n", line, 1000*size, (120+k)*size, 15*size)
	}
	return saveText(t, "returns.csv", text)
}

// collected gives some columns of the CSV, a line for each return.
func collected(t *testing.T, b workbook.Batch, columns ...string) (lines []string) {
	out := filepath.Join(t.TempDir(), "all.csv")
	collect(t, b, out)
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(content(t, out), "\ufeff"))).ReadAll()
	try(t, err)
	for _, row := range rows[1:] {
		var cells []string
		for _, column := range columns {
			cells = append(cells, filepath.Base("/"+row[slices.Index(rows[0], column)]))
		}
		lines = append(lines, strings.ReplaceAll(strings.Join(cells, "|"), string(filepath.Separator), ""))
	}
	return lines
}

func collectedSheets(t *testing.T, paths ...string) *excelize.File {
	out := filepath.Join(t.TempDir(), "all.xlsx")
	collect(t, workbook.Batch{Paths: paths}, out)
	return open(t, out)
}

func equalLines(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestAnEarlierReturnIsHistoryAndNoFault(t *testing.T) {
	path := returns(t, "A,Ash,2025-06-30,900,310", "a,Ash (old name),2024-12-31,900000,580000,thousands,",
		"A,Ash,2025-12-31,900,310", "A,Ash,2024-12-31,1,1", "B,Birch,2025-12-31,600,580", "B,Birch,2025-09-30,700,580")
	equalLines(t, collected(t, workbook.Batch{Paths: []string{path}}, "status", "duplicate_of", "watch.rank",
		"watch.previous_date", "watch.triggers"),
		"ok|returns.csv, row 4|||", "ok|returns.csv, row 4|||", "ok||2|2024-12-31|net-assets-fell",
		"warning|returns.csv, row 3|||", "warning||1|2025-09-30|funding-fell weak-employer",
		"warning|returns.csv, row 6|||")
	f := collectedSheets(t, path)
	if sheets := f.GetSheetList(); !slices.Equal(sheets[:4], []string{"Summary", "Watch list", "History", "Queries"}) {
		t.Error(sheets)
	}
	for label, want := range map[string]string{"Duplicates": "1", "Earlier returns": "3", "Counted": "2",
		"Birch": "B"} {
		if line, _ := lineOf(t, f, "Summary", label); line[1] != want {
			t.Errorf("%q", line)
		}
	}
	if line, _ := lineOf(t, f, "Watch list", "2"); !strings.Contains(fmt.Sprint(line),
		"net assets fell from EUR 580 million to EUR 310 million") {
		t.Errorf("%q", line)
	}
}

func TestNamesMatchUnlessARegisterSharesThem(t *testing.T) {
	path := returns(t, ",Ash  Fund,2024-12-31,900,580", ",ash fund,2025-12-31,900,580", ",Staff,2024-12-31,900,580",
		",Staff,2025-12-31,800,580", ",Staff,2025-12-31,700,580")
	equalLines(t, collected(t, workbook.Batch{Paths: []string{path}}, "status", "codes", "watch.previous_date")[:3],
		"ok|superseded|", "warning|supersedes matched-by-name|2024-12-31", "ok||")
	if line, _ := lineOf(t, collectedSheets(t, path), "Summary", "Counted"); line[1] != "4" {
		t.Errorf("%q", line)
	}
}

func TestOnlyAYearlySectorHasLateFunds(t *testing.T) {
	for first, want := range map[string]string{"2024": "late", "2022": ""} {
		path := returns(t, "A,Ash,2024-12-31,900,580", "B,Birch,"+first+"-12-31,900,580", "B,Birch,2025-12-31,900,580",
			"C,Cedar,2025-12-31,900,580")
		if got := collected(t, workbook.Batch{Paths: []string{path}}, "watch.queries", "codes"); got[0] != want+"|" ||
			got[3] != "|new-or-renamed" {
			t.Errorf("%q", got)
		}
	}
}

func TestAFundWhoseNewReturnFailedHasNotStopped(t *testing.T) {
	f := collectedSheets(t, returns(t, "A,Ash,2024-12-31,900,580", "A,Ash,2025-12-31,900,?",
		"B,Birch,2024-12-31,900,580", "B,Birch,2025-12-31,9000,580", "C,Cedar,2025-12-31,900,580",
		"B,Birch,2023-12-31,900,?"))
	all := ""
	for _, name := range []string{"Queries", "Watch list", "History"} {
		rows, err := f.GetRows(name)
		try(t, err)
		all += fmt.Sprint(rows)
	}
	for words, want := range map[string]int{"row 3 could not be valued": 1, "a newer return failed": 1,
		"includes 1 fund whose figures jumped": 1, "send a newer one": 0, "renamed": 0} {
		if strings.Count(all, words) != want {
			t.Errorf("%q should be there %d times, in %s", words, want, all)
		}
	}
}

func TestAStoppedFundThatReturnsByNameSucceedsNoOther(t *testing.T) {
	path := returns(t, "A,Ash,2024-12-31,900,580", ",Ash,2025-12-31,900,580", "C,Cedar,2025-12-31,900,580")
	equalLines(t, collected(t, workbook.Batch{Paths: []string{path}}, "codes"), "", "new-or-renamed", "")
}

func TestTheTotalsCountWarningsOfTheDayAndOfTheCollection(t *testing.T) {
	b := workbook.Batch{Paths: []string{returns(t, "A,Ash,2085-12-31,900,580", ",Birch,2024-12-31,900,580",
		",Birch,2025-12-31,900,580")}}
	totals, err := b.Collect(t.Context(), workbook.Collection{Path: filepath.Join(t.TempDir(), "all.xlsx")})
	if err != nil || totals.Warned != 2 {
		t.Errorf("%+v, %v", totals, err)
	}
}

func TestASectorWithNoWindUpCostsCountsOnAShareAtMost(t *testing.T) {
	path := returns(t, "A,Ash,2025-12-31,900,580", "B,Birch,2025-12-31,700,580")
	rows, err := collectedSheets(t, path).GetRows("Summary")
	if err != nil || !strings.Contains(fmt.Sprint(rows), "could count on at most 80.0%") {
		t.Errorf("%q, %v", rows, err)
	}
}

func TestTheTrendLeavesOutJoinersAndLeavers(t *testing.T) {
	f := collectedSheets(t, returns(t, "A,Ash,2024-12-31,900,580", "A,Ash,2025-12-31,950,580",
		"B,Birch,2024-12-31,100,580", "C,Cedar,2025-12-31,2000,580"))
	for date, want := range map[string]string{"2024-12-31": "900 1000 0.9 100", "2025-12-31": "950 1000 0.95 50"} {
		if line, _ := lineOf(t, f, "History", date); strings.Join(line[1:5], " ") != want {
			t.Errorf("%q", line)
		}
	}
	f = collectedSheets(t, returns(t, "A,Ash,2024-03-31,900,580", "A,Ash,2025-03-31,950,580",
		"B,Birch,2024-12-31,800,580", "B,Birch,2025-12-31,850,580"))
	if line, _ := lineOf(t, f, "History", "2025"); line[1] != "1800" {
		t.Errorf("with different year ends: %q", line)
	}
}

func TestEachFundGetsOneLetterInItsOwnLanguage(t *testing.T) {
	rows, err := collectedSheets(t, returns(t, "A,=Ash,2024-12-31,900,580", "A,=Ash,2025-12-31,500,310,millions,de",
		"A,=Ash,2023-12-31,900,?", "B,Birch,2024-12-31,900,580", "B,Birch,2025-12-31,900,310")).GetRows("Queries")
	try(t, err)
	if len(rows) != 2 || strings.Join(rows[0][1:], " ") != "Identifier Name File Language Text" ||
		strings.Join(rows[1][1:5], "|") != "A|=Ash|returns.csv, row 3|de" {
		t.Fatalf("%q", rows)
	}
	for _, want := range []string{"Register!D3: Der Bedeckungsgrad beträgt 50,0", "90,0", "row 4 konnte nicht",
		"E4: "} {
		if text := rows[1][5]; !strings.Contains(text, want) || strings.Contains(text, "sank") {
			t.Errorf("%q is not in, or a trigger is: %s", want, text)
		}
	}
}

func TestTheThresholdsAreTheSupervisors(t *testing.T) {
	root, tables := t.TempDir(), filepath.Join(t.TempDir(), "tables.xlsx")
	withParameters(t, tables, "Watch list thresholds", "At least", 1, 0.5)
	pack(t, root+"/old.xlsx", statedFund("A", "millions", "EUR", 1).with("Valuation date=2020-12-31").parts())
	pack(t, root+"/new.xlsx", statedFund("A", "millions", "EUR", 1).with("Net assets=40").parts())
	for parameters, want := range map[string]bool{"": true, tables: false} {
		got := collected(t, workbook.Batch{Paths: []string{root}, Parameters: parameters}, "watch.triggers")
		if strings.Contains(got[0], "net-assets-fell") != want {
			t.Errorf("with %q: %q", parameters, got)
		}
	}
	c := must(workbook.Compare(t.Context(), root+"/old.xlsx", root+"/new.xlsx", "", false))
	line, err := c.JSON()
	if try(t, err); !strings.Contains(string(line), `"triggers":["net-assets-fell"`) ||
		!strings.Contains(fmt.Sprint(c.Summary()), "from EUR 60 million to EUR 40 million") {
		t.Errorf("%q", c.Summary())
	}
}

func TestAnExerciseMayGrowAfterItIsShown(t *testing.T) {
	var x workbook.Exercise
	all := checkAll(t, workbook.Batch{Paths: []string{returns(t, "A,Ash,2024-12-31,900,580", "A,Ash,2025-12-31,900,580",
		"B,Birch,2025-09-30,900,580", "C,Cedar,2025-12-31,900,580")}})
	for _, o := range all {
		x.Add(o)
		x.HTML()
	}
	if page := x.HTML(); !strings.Contains(page, "4 returns, of which 3 counted") ||
		!strings.Contains(page, "Odd valuation date (1)") {
		t.Error(page)
	}
}

func TestTheSummaryCountsStepsAndPlans(t *testing.T) {
	f := collectedSheets(t, "../samples/workbooks/recovery-plan.xlsx", "../samples/workbooks/british-surplus.xlsx")
	for label, want := range map[string]string{"Ask for more": "1", "Get the plan": "0", "Over 20 years": "1",
		"No deficit": "1"} {
		if line, _ := lineOf(t, f, "Summary", label); line[1] != want {
			t.Errorf("%q", line)
		}
	}
	if line, _ := lineOf(t, f, "Returns", "recovery-plan.xlsx"); line[11] != "ask for more; question the dividends" {
		t.Errorf("%q", line)
	}
}
