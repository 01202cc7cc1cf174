package workbook_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestTheFirstPageOfResultsIsAlwaysLaidOutAlike(t *testing.T) {
	wordy := fund().with("IORP name=The Amalgamated Inland Waterways and Harbour Carriers Pension and Life "+
		"Assurance Scheme", "Headline method=cash flow",
		"Protection scheme coverage=1", "Support type=conditional", "Discretion factor=0.9", "Run simulation=yes",
		"Default basis=spread", "Credit spread=0.02")
	for _, path := range []string{sample(t, "small-fund"), sample(t, "group"), wordy.save(t)} {
		valued(t, run(t, path))
		_, last := lineOf(t, open(t, path), "Results", "under 1x")
		parts := unpack(t, path)
		results := parts[slices.IndexFunc(parts, func(p part) bool {
			return strings.HasSuffix(p.name, "worksheets/sponsorbook1.xml")
		})].content
		_, breaks, _ := strings.Cut(results, "<brk ")
		if last != 48 || !strings.HasPrefix(breaks, fmt.Sprintf(`id="%d"`, last+1)) {
			t.Errorf("%s: the matrix ends at row %d, and the first break is %.8s", filepath.Base(path), last, breaks)
		}
	}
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
