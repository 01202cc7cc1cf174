package workbook_test

import (
	"encoding/csv"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sponsorbook/workbook"
)

const release12 = "testdata/release-1.2.0/"

func TestWorkbooksCompletedByRelease12StillOpenWhole(t *testing.T) {
	for _, name := range []string{"british-surplus.xlsx", "german.xlsx", "register.xlsx"} {
		path := pack(t, filepath.Join(t.TempDir(), name), unpack(t, release12+name))
		before, sheets := unpack(t, path), open(t, path).GetSheetList()
		names := open(t, path).GetDefinedName()
		for _, o := range runAll(t, workbook.Batch{Paths: []string{path}}, "") {
			valued(t, o)
		}
		after, f := unpack(t, path), open(t, path)
		for _, p := range before {
			if strings.HasPrefix(p.name, "xl/worksheets/sheet") && !slices.Contains(after, p) {
				t.Errorf("%s: %s changed", name, p.name)
			}
		}
		kept := slices.DeleteFunc(f.GetSheetList(), func(s string) bool { return !slices.Contains(sheets, s) })
		if !slices.Equal(kept, sheets) {
			t.Errorf("%s: the sheets were %q, and are %q", name, sheets, f.GetSheetList())
		}
		for _, was := range names {
			if strings.HasPrefix(was.RefersTo, "'Results'!") && !slices.Contains(f.GetDefinedName(), was) {
				t.Errorf("%s: %s no longer points at %s", name, was.Name, was.RefersTo)
			}
		}
	}
}

func csvRows(t *testing.T, path string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(content(t, path))).ReadAll()
	try(t, err)
	return rows
}

// The file has the scenarios of a batch, and those of a register that is met only in its second row.
func TestEveryColumnOfRelease12KeepsItsPlace(t *testing.T) {
	out := filepath.Join(t.TempDir(), "all.csv")
	batch := workbook.Batch{Paths: []string{release12 + "german.xlsx", release12 + "register.xlsx"},
		Scenarios: release12 + "scenarios.xlsx"}
	_, err := batch.Collect(t.Context(), workbook.Collection{Path: out})
	try(t, err)
	released, now := csvRows(t, release12+"collected.csv"), csvRows(t, out)
	if len(now) != len(released) || !slices.Equal(now[0][:len(released[0])], released[0]) {
		t.Fatalf("%d rows, headed %q", len(now), now[0])
	}
	for column, heading := range released[0] {
		// EIOPA's figures have not been corrected since.
		if !strings.Contains(heading, "position.") && !strings.Contains(heading, "simplified.") {
			continue
		}
		for row := range released {
			if now[row][column] != released[row][column] {
				t.Errorf("row %d of %s was %q, and is %q", row, heading, released[row][column], now[row][column])
			}
		}
	}
}
