package workbook_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sponsorbook/workbook"
)

// sheetText is all that a sheet shows.
func sheetText(t *testing.T, f *excelize.File, name string) string {
	t.Helper()
	rows, err := f.GetRows(name)
	try(t, err)
	return fmt.Sprint(rows)
}

func TestAWarningAboutAScenarioIsShownWithItAndNotOnTheSummary(t *testing.T) {
	path := fund().scenarios(row("Odd", "Dividend", "add", "-5"), row("Void", "Borrowing", "add", "5")).save(t)
	o := valued(t, run(t, path))
	f := open(t, path)
	summary, scenarios := sheetText(t, f, "Trustee summary"), sheetText(t, f, "Scenario results")
	for _, words := range []string{"a negative Dividend", "Void is left out"} {
		if strings.Contains(summary, words) || strings.Contains(summary, "further warning") ||
			!strings.Contains(scenarios, words) || !strings.Contains(string(o.JSON()), words) {
			t.Errorf("%q is misplaced:\n%s\n%s", words, summary, scenarios)
		}
	}
	if k := slices.IndexFunc(o.Findings, func(f workbook.Finding) bool { return f.Scenario == "Odd" }); k < 0 ||
		o.Status != "warning" {
		t.Errorf("%s: %+v", o.Status, o.Findings)
	}
}

func TestTheCollectionCountsTheWarningsThatTheTerminalDoes(t *testing.T) {
	out := filepath.Join(t.TempDir(), "all.xlsx")
	batch := workbook.Batch{Paths: []string{"../samples/sector/register.xlsx"},
		Scenarios: fund().scenarios(row("More debt", "Net debt", "add", "5")).save(t)}
	totals, err := batch.Collect(t.Context(), workbook.Collection{Path: out})
	try(t, err)
	f := open(t, out)
	warned := strconv.Itoa(totals.Warned)
	if line, _ := lineOf(t, f, "Summary", "With warnings"); totals.Warned < 100 || line[1] != warned ||
		!strings.Contains(sheetText(t, f, "Summary"), warned+" under Warning") ||
		!strings.Contains(sheetText(t, f, "Data quality"), "Returns with warnings: "+warned+".") {
		t.Errorf("the terminal counts %s, and the summary %q", warned, line)
	}
}
