package workbook_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"sponsorbook/workbook"

	"github.com/xuri/excelize/v2"
)

func TestTheFirstPageOfResultsKeepsItsAddresses(t *testing.T) {
	wordy := fund().with("IORP name=The Amalgamated Inland Waterways and Harbour Carriers Pension and Life "+
		"Assurance Scheme",
		"Headline method=cash flow", "Protection scheme coverage=1", "Support type=conditional",
		"Discretion factor=0.9", "Sponsor type=financial", "Net assets=-5")
	for _, path := range []string{sample(t, "small-fund"), sample(t, "group"), wordy.save(t)} {
		r := valued(t, run(t, path)).Result
		f, pool := open(t, path), &r.Simplified.Pool
		cover, _ := pool.AssetCover.Ratio()
		for address, want := range map[string]float64{
			"B9": r.Headline.SponsorSupport, "B10": r.Position.Shortfall, "B11": r.Position.FundingRatio,
			"B12": r.Headline.NetAssets,
			"B14": pool.DefaultProbability, "B15": r.Simplified.Contribution, "B19": r.Position.Assets,
			"B20": r.Simplified.Value,
			"B24": r.Position.TechnicalProvisions, "B25": r.BalanceSheets[0].NetAssets,
			"B30": r.Members.Insolvency.Today, "B41": cover,
		} {
			if !same(figure(t, f, "Results", address), want) {
				t.Errorf("%s: %s is not %g", filepath.Base(path), address, want)
			}
		}
		bold := func(address string) bool {
			return must(f.GetStyle(must(f.GetCellStyle("Results", address)))).Font.Bold
		}
		if _, last := lineOf(t, f, "Results", "under 1x"); last != 48 || bold("B24") || !bold("B25") {
			t.Errorf("%s: the matrix ends at row %d, or the wrong line is bold", filepath.Base(path), last)
		}
	}
}

func TestTheBarIsGreenOnlyWithNoWarning(t *testing.T) {
	for setting, green := range map[string]bool{"Sponsor type=company": true, "Sponsor type=financial": false} {
		path := fund().with(setting).save(t)
		valued(t, run(t, path))
		f := open(t, path)
		fill, caution := must(f.GetStyle(must(f.GetCellStyle("Results", "A4")))).Font.Color,
			must(f.GetCellValue("Results", "A5"))
		if (fill == "1E6B34") != green || strings.Contains(caution, "cost of sales") == green {
			t.Errorf("%s: the bar is %s, and the caution %q", setting, fill, caution)
		}
	}
}

func TestResultsCorrectedSinceAreOutOfDateAndNotEdited(t *testing.T) {
	path := pack(t, filepath.Join(t.TempDir(), "old.xlsx"), unpack(t, "testdata/format-1/completed.xlsx"))
	if o := check(t, path); o.Status != "ok" {
		t.Errorf("results that still hold give %+v", o.Findings)
	}
	o := check(t, "testdata/format-1/corrected.xlsx")
	finds(t, o, "warning Results!B12", "out of date: sponsorbook 1.0.0")
	if strings.Contains(fmt.Sprint(o.Findings), "by hand") {
		t.Error(o.Findings)
	}
}

func TestSettingTheRateWarnsThatTheProvisionsStay(t *testing.T) {
	finds(t, check(t, sample(t, "small-fund"), "Discount rate=2%"), "warning Inputs", "Market rates")
}

// These files were written by the first release, and stand for every user's.
func TestWorkbooksOfFormat1StillOpenWhole(t *testing.T) {
	for _, name := range []string{"filled-in.xlsx", "completed.xlsx"} {
		path := pack(t, filepath.Join(t.TempDir(), name), unpack(t, "testdata/format-1/"+name))
		before := unpack(t, path)
		o := valued(t, run(t, path, "Wages=170"))
		if s := o.Result.Simplified; o.Status != "ok" || fmt.Sprintf("%.4f %.4f %.4f", s.Value, s.Guarantee,
			o.Result.CashFlow.Value) != "114.9948 4.3834 114.1786" {
			t.Errorf("%s: %.4f %.4f %.4f, %+v", name, s.Value, s.Guarantee, o.Result.CashFlow.Value, o.Findings)
		}
		after, f := unpack(t, path), open(t, path)
		for _, p := range before {
			if strings.HasPrefix(p.name, "xl/worksheets/sheet") && !slices.Contains(after, p) {
				t.Errorf("%s: %s changed", name, p.name)
			}
		}
		if slices.Contains(f.GetSheetList(), "Results 2") || !same(figure(t, f, "Results", "B9"),
			o.Result.Headline.SponsorSupport) {
			t.Errorf("%s: the earlier results were not replaced where they stood: %q", name, f.GetSheetList())
		}
	}
}

// This file was completed by release 1.1.0, and a sheet of the user's follows ours.
func TestTheSummaryComesFirstInAWorkbookCompletedWithoutOne(t *testing.T) {
	path := pack(t, filepath.Join(t.TempDir(), "old.xlsx"), unpack(t, "testdata/release-1.1.0/takeover.xlsx"))
	finds(t, check(t, path), "warning Results", "out of date: sponsorbook 1.1.0")
	edit(t, path, func(f *excelize.File) error {
		f.SetActiveSheet(must(f.NewSheet("Notes")))
		return f.SetDefinedName(&excelize.DefinedName{Name: "mine", Scope: "Notes", RefersTo: "Notes!$A$1"})
	})
	o := valued(t, run(t, path, "Reliability period=5", "Free cash flow=90"))
	f := open(t, path)
	if sheets := strings.Join(f.GetSheetList(), ","); len(o.Scenarios) != 4 || o.Status != "ok" ||
		!strings.Contains(sheets, "Scenarios,Trustee summary,Recovery plan,Covenant tests,Results,Scenario results,") {
		t.Errorf("%s, %+v", sheets, o.Findings)
	}
	if !slices.Contains(f.GetDefinedName(), excelize.DefinedName{Name: "mine", Scope: "Notes",
		RefersTo: "Notes!$A$1"}) ||
		f.GetSheetName(f.GetActiveSheetIndex()) != "Notes" {
		t.Errorf("%s is active, and the names are %+v", f.GetSheetName(f.GetActiveSheetIndex()), f.GetDefinedName())
	}
}

func TestARegisterCompletedByRelease11StillOpensWhole(t *testing.T) {
	path := pack(t, filepath.Join(t.TempDir(), "old.xlsx"), unpack(t, "testdata/release-1.1.0/register.xlsx"))
	before, sheets := unpack(t, path), open(t, path).GetSheetList()
	all := runAll(t, workbook.Batch{Paths: []string{path}}, "")
	if len(all) != 2 || all[0].Status != "ok" || fmt.Sprintf("%.4f",
		valued(t, all[1]).Result.Simplified.Value) != "7.9787" {
		t.Errorf("%+v", all)
	}
	own := before[slices.IndexFunc(before, func(p part) bool { return p.name == "xl/worksheets/sheet1.xml" })]
	sheets = slices.Insert(sheets, 2, "Register watch list", "Register queries")
	if !slices.Contains(unpack(t, path), own) || !slices.Equal(sheets, open(t, path).GetSheetList()) {
		t.Errorf("the register changed, or the sheets are now %q", open(t, path).GetSheetList())
	}
}

func TestASummaryEditedByHandIsNoticed(t *testing.T) {
	path := fund().save(t)
	valued(t, run(t, path))
	rewrite(t, path, "could pay at most", "could pay")
	finds(t, check(t, path), "warning Trustee summary!", "by hand")
}

func TestADateInTheFutureIsToldButNeverWritten(t *testing.T) {
	year := strconv.Itoa(time.Now().Year() + 2)
	path, collected := fund().with("Valuation date="+year+"-12-31").save(t), filepath.Join(t.TempDir(), "all.xlsx")
	finds(t, run(t, path), "warning Inputs!", "more than a year from now")
	finds(t, collect(t, workbook.Batch{Paths: []string{path}}, collected)[0], "warning Inputs!", "more than a year")
	for _, p := range append(unpack(t, path), unpack(t, collected)...) {
		if strings.Contains(p.content, "more than a year") || strings.Contains(p.content, "1 warning") {
			t.Errorf("%s tells of it", p.name)
		}
	}
}
