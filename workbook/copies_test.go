package workbook_test

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sponsorbook/workbook"
)

func TestACopyGivesWayToItsOriginal(t *testing.T) {
	for _, name := range []string{"fund (1)", "fund - Kopie", "Copy of fund", "fund-DESKTOP-4F2K9", "fund 2",
		"fund (Ann's conflicted copy 2026-01-05)", "fund.sync-conflict-20260105", "alt/fund", "fund_copie"} {
		for _, identifier := range []string{"A1", ""} {
			root := t.TempDir()
			try(t, os.Mkdir(filepath.Join(root, "alt"), 0o750))
			original := pack(t, filepath.Join(root, "fund.xlsx"), statedFund(identifier, "millions", "EUR", 1).parts())
			pack(t, filepath.Join(root, name+".xlsx"), statedFund(identifier, "millions", "EUR", 2).parts())
			out := filepath.Join(t.TempDir(), "all.csv")
			collect(t, workbook.Batch{Paths: []string{root}}, out)
			rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(content(t, out), "\ufeff"))).ReadAll()
			try(t, err)
			column := slices.Index(rows[0], "duplicate_of")
			for _, line := range rows[1:] {
				if isCopy := line[0] != original; isCopy != (line[column] == original) ||
					isCopy != strings.Contains(strings.Join(line, ","), "This is the same fund and date as "+original) {
					t.Errorf("%s, identifier %q: %s is a duplicate of %q", name, identifier, line[0], line[column])
				}
			}
		}
	}
}

func TestASearchPassesOverBinsAndCaches(t *testing.T) {
	root := t.TempDir()
	for _, folder := range []string{"$RECYCLE.BIN/S-1-5", ".dropbox.cache", ".Trash-1000", "returns"} {
		try(t, os.MkdirAll(filepath.Join(root, folder), 0o750))
		pack(t, filepath.Join(root, folder, "fund.xlsx"), fund().parts())
	}
	for _, path := range []string{root, filepath.Join(root, "*", "*.xlsx"), filepath.Join(root, ".dropbox.cache")} {
		if all := checkAll(t, workbook.Batch{Paths: []string{path}}); len(all) != 1 {
			t.Errorf("%s has %d returns", path, len(all))
		}
	}
}

func TestRowsOfOneNameCountInOneRegisterButNotInItsCopy(t *testing.T) {
	twins := plainCSV + strings.SplitAfter(plainCSV, "\n")[1]
	paths := []string{saveText(t, "funds.csv", twins), saveText(t, "funds (1).csv", twins)}
	out := filepath.Join(t.TempDir(), "all.xlsx")
	collect(t, workbook.Batch{Paths: paths}, out)
	if line, _ := lineOf(t, open(t, out), "Summary", "Counted"); line[1] != "2" {
		t.Errorf("%s are counted", line[1])
	}
}
