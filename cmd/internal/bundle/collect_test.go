package bundle

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/xuri/excelize/v2"

	"sponsorbook/workbook"
)

// copyWith saves a copy of a workbook with one cell changed.
func (v *visit) copyWith(from, to string, change func(*excelize.File) error) {
	v.Helper()
	f, err := excelize.OpenFile(from)
	v.try(err)
	v.try(errors.Join(change(f), f.SaveAs(to)))
}

// untidyExercise has a duplicate, an odd date, a lock file, more failures than fit on a screen, a register with a
// misspelt heading, and a return whose stored results are not its own.
func (v *visit) untidyExercise() string {
	folder := filepath.Join(v.TempDir(), "returns")
	v.try(os.CopyFS(folder, os.DirFS(samples+"exercise")))
	for _, name := range []string{"~$return-01.xlsx", "notes.txt"} {
		v.try(os.WriteFile(filepath.Join(folder, name), []byte("not a workbook"), 0o666))
	}
	for k := range 25 {
		v.try(os.WriteFile(filepath.Join(folder, fmt.Sprintf("broken-%02d.xlsx", k)), []byte("broken"), 0o666))
	}
	v.copyWith(samples+"sector/register.xlsx", filepath.Join(folder, "register.xlsx"), func(f *excelize.File) error {
		cells, err := f.SearchSheet("Register", "Deficit contributions")
		if len(cells) == 0 {
			return errors.Join(err, errors.New("the register has no such heading"))
		}
		return f.SetCellStr("Register", cells[0], "Deficit contibs")
	})
	stale := filepath.Join(folder, "stale.xlsx")
	v.try(os.WriteFile(stale, []byte(v.read(takeover)), 0o666))
	_, err := (&workbook.Batch{Paths: []string{stale}}).Run(v.Context(), "")
	v.try(err)
	v.copyWith(stale, stale, func(f *excelize.File) error { return f.SetCellInt("Inputs", "B12", 800) })
	return folder
}

// findingsOf gives a line for each record of some JSON: its file, its row and its findings.
func (v *visit) findingsOf(lines string) (all []string) {
	for line := range strings.Lines(lines) {
		var record struct {
			File, Status string
			Row          int
			Findings     []workbook.Finding
		}
		v.try(json.Unmarshal([]byte(line), &record))
		all = append(all, fmt.Sprint(record))
	}
	return all
}

func TestAFolderGivesWhatCollectGives(t *testing.T) {
	v := opened(t)
	folder := v.untidyExercise()
	v.drop(folder)
	v.sees("#brief .cautions", "Returns that failed: 26.")
	v.review("exercise")
	shown := v.text("#result")
	got, gotBook := v.findingsOf(v.read(v.download("[data-download=json]"))), v.download(save)

	t.Chdir(filepath.Dir(folder)) // so that the files have the names that the page gives them
	var lines string
	batch := &workbook.Batch{Paths: []string{"returns"}, Each: func(o *workbook.Outcome) {
		lines += string(o.JSON()) + "\n"
	}}
	_, err := batch.Collect(t.Context(), workbook.Collection{Path: "collected.xlsx"})
	v.try(err)
	want := v.findingsOf(lines)
	if len(got) != len(want) {
		t.Fatalf("%d records, want %d", len(got), len(want))
	}
	for k := range want {
		if got[k] != want[k] {
			t.Fatalf("the page gives %s, and collect %s", got[k], want[k])
		}
	}
	for _, words := range []string{"broken-24.xlsx", "return-13-duplicate.xlsx", "return-10-early-date.xlsx",
		"Deficit contibs", "stale.xlsx"} {
		if !strings.Contains(shown, words) {
			t.Errorf("the page says nothing of %s", words)
		}
	}
	for _, sheet := range []string{"Summary", "Data quality", "Watch list"} {
		if got, want := v.rows(gotBook, sheet), v.rows("collected.xlsx", sheet); !slices.Equal(got, want) {
			t.Errorf("the page's %s is\n%s\nand collect's\n%s", sheet, strings.Join(got, "\n"),
				strings.Join(want, "\n"))
		}
	}
}

func (v *visit) rows(path, sheet string) (lines []string) {
	f, err := excelize.OpenFile(path)
	v.try(err)
	rows, err := f.GetRows(sheet)
	v.try(err)
	for _, row := range rows {
		lines = append(lines, strings.Join(row, "|"))
	}
	return lines
}

func TestStoredResultsThatDifferAreSaidOfOneWorkbookToo(t *testing.T) {
	v := opened(t)
	stale := filepath.Join(v.untidyExercise(), "stale.xlsx")
	v.choose(stale)
	v.sees("#brief .answer", "could pay")
	findings := v.check(stale).Findings
	k := slices.IndexFunc(findings, func(f workbook.Finding) bool { return strings.HasPrefix(f.Code, "stored") })
	if k < 0 || !strings.Contains(v.text("#brief .summary"), findings[k].Message) {
		t.Errorf("check gives %+v, and the page %s", findings, v.text("#brief .summary"))
	}
}

func TestACancelledJobLeavesNoAnswerThatIsOutOfDate(t *testing.T) {
	v := opened(t)
	v.choose(samples + "sector/register.xlsx")
	v.sees("#brief", "300 returns")
	// It is cancelled as soon as the scenarios are listed, while the register is being valued with them.
	v.eval(`new MutationObserver(() => document.querySelector("#cancel").click())
		.observe(document.querySelector("#shared"), {childList: true}), ""`)
	v.choose(samples + "sector/scenarios.xlsx")
	v.sees("#abandoned", "not finished")
	v.do(chromedp.WaitNotVisible("#result", chromedp.ByQuery))
	v.eval(`history.back(), ""`)
	v.sees("#brief", "The worst scenario")
	v.holds(`document.querySelector("#abandoned").hidden`)
}
