package workbook_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"sponsorbook/workbook"
)

func TestACopyNeverReplacesAnotherClientsWorkbook(t *testing.T) {
	a, b, out := fund().save(t), fund().with("IORP name=Other").save(t), t.TempDir()
	copyTo := func(source, folder string) *workbook.Outcome {
		return runAll(t, workbook.Batch{Paths: []string{source}}, folder)[0]
	}
	refused := func(source, folder string) {
		t.Helper()
		before := content(t, filepath.Join(folder, "fund.xlsx"))
		finds(t, copyTo(source, folder), "error", "is in the way")
		if content(t, filepath.Join(folder, "fund.xlsx")) != before {
			t.Error("it was replaced")
		}
	}
	valued(t, run(t, a))
	refused(b, filepath.Dir(a))
	valued(t, copyTo(a, out))
	refused(b, out)
	rewrite(t, a, "<v>6260</v>", "<v>6300</v>")
	valued(t, copyTo(a, out))

	// A script that keeps the archive's comment still breaks the seal.
	copied := filepath.Join(out, "fund.xlsx")
	sealed := content(t, copied)
	seal := sealed[strings.LastIndex(sealed, "sponsorbook copy"):]
	rewrite(t, copied, "<v>6300</v>", "<v>1</v>")
	edited := content(t, copied)
	try(t, os.WriteFile(copied, []byte(edited[:len(edited)-2]+string([]byte{byte(len(seal)), 0})+seal), 0o666))
	refused(a, out)
}

func TestACopyByTheFirstReleaseIsReplacedOnlyIfItAddsNothing(t *testing.T) {
	source, out := pack(t, filepath.Join(t.TempDir(), "a.xlsx"), unpack(t, "testdata/format-1/filled-in.xlsx")),
		t.TempDir()
	old := pack(t, filepath.Join(out, "a.xlsx"), unpack(t, "testdata/format-1/completed.xlsx"))
	rewrite(t, old, "Kestrel Valves<", "Kestrel Pumps<")
	finds(t, runAll(t, workbook.Batch{Paths: []string{source}}, out)[0], "error", "is in the way")
	pack(t, old, unpack(t, "testdata/format-1/completed.xlsx"))
	valued(t, runAll(t, workbook.Batch{Paths: []string{source}}, out)[0])
}

func TestAHostKeepsWithinExcelsNumberFormats(t *testing.T) {
	b := fund()
	for k := range 204 {
		b.formats = append(b.formats, fmt.Sprintf(`0"x%d"`, k))
	}
	path := b.save(t)
	valued(t, run(t, path))
	first, count := content(t, path), 0
	for _, p := range unpack(t, path) {
		count += strings.Count(p.content, "<numFmt ")
	}
	valued(t, run(t, path))
	if count != 206 || content(t, path) != first {
		t.Errorf("%d number formats, or a second run changed the file", count)
	}
}

func TestLongListsAreRefused(t *testing.T) {
	for _, list := range [][2]string{{"<xf/>", "<xf/>"}, {"</sheets>", `<sheet name="x"/>`},
		{"</Relationships>", "<Relationship/>"}} {
		path := fund().save(t)
		rewrite(t, path, list[0], strings.Repeat(list[1], 400_000)+list[0])
		finds(t, check(t, path), "error", "more entries than Excel allows")
	}
	path := fund().save(t)
	rewrite(t, path, "<xf/>", strings.Repeat("<xf/>", 65_420))
	finds(t, run(t, path), "error", "as many cell formats")
}

func TestCheckReportsADamagedResultsSheet(t *testing.T) {
	path := fund().save(t)
	valued(t, run(t, path))
	rewrite(t, path, "Holistic balance sheet</t>", "<")
	finds(t, check(t, path), "warning Results!", "damaged")
}

func TestOurCheckOnAnInputSheetIsNoCircularReference(t *testing.T) {
	b := fund()
	b.tabs[0].rows = append(b.tabs[0].rows, []cell{`t="str"><f>sponsorbook_check</f><v>OK</v>`},
		[]cell{text("Status"), `t="str"><f>sponsorbook_check</f><v></v>`})
	path := b.save(t)
	valued(t, run(t, path))
	blocks := regexp.MustCompile(`'Inputs'!\$([A-Z]+)\$(\d+):\$([A-Z]+)\$(\d+)`).FindAllStringSubmatch(
		fmt.Sprint(unpack(t, path)), -1)
	for _, block := range blocks {
		if block[1] != "A" || block[3] != "A" || (must(strconv.Atoi(block[2])) <= 9 &&
			must(strconv.Atoi(block[4])) >= 9) {
			t.Errorf("%s covers a formula of the user's", block[0])
		}
	}
	if len(blocks) == 0 {
		t.Error("no label is watched")
	}
}

func TestOurOwnRecalculationDoesNotLookStale(t *testing.T) {
	path := fund().set("Net assets", `><f>1+1</f><v>6260</v>`).add("Mine",
		[]cell{`><f>sponsorbook_support</f><v>1</v>`}).save(t)
	valued(t, run(t, path))
	valued(t, run(t, path, "Wages=5"))
	if o := run(t, path); o.Status != "ok" || !strings.Contains(fmt.Sprint(unpack(t, path)), "fullCalcOnLoad") {
		t.Errorf("%+v", o.Findings)
	}
}

func TestEveryKindOfInputIsInTheFingerprint(t *testing.T) {
	seen := map[string]bool{}
	for k, change := range []func(*book){
		func(*book) {}, flow(3, 1, num(1)), setting("Wages", num(5)),
		sponsors(row("Parent", "guarantor", "60", "9000", "90000", "0")),
	} {
		b := fund()
		change(b)
		path := b.save(t)
		valued(t, run(t, path))
		line, _ := lineOf(t, open(t, path), "Audit inputs", "Fingerprint of the inputs")
		if seen[line[1]] {
			t.Errorf("change %d leaves the fingerprint as it was", k)
		}
		seen[line[1]] = true
	}
}

func TestResultsSaysWhatIsLeftOver(t *testing.T) {
	for _, test := range [][]string{
		{"uncovered."}, {"covers the provisions exactly", "Headline method=cash flow", "Default basis=own",
			"Own default probability=0", "Apply maximum support=no"},
		{"leaves the fund net assets of", "Headline method=simulation", "Simulation paths=500",
			"Default basis=own", "Own default probability=0", "Apply maximum support=no"},
	} {
		path := fund().with(test[1:]...).save(t)
		valued(t, run(t, path))
		if got := must(open(t, path).GetCellValue("Results", "A6")); !strings.Contains(got, test[0]) {
			t.Errorf("%q lacks %q", got, test[0])
		}
	}
}

func TestOurCellsGetTheirOwnStyles(t *testing.T) {
	path := fund().save(t)
	valued(t, run(t, path))
	f := open(t, path)
	title, ratio := must(f.GetStyle(must(f.GetCellStyle("Results", "A2")))),
		must(f.GetStyle(must(f.GetCellStyle("Results", "B11"))))
	if title.Font.Size != 16 || !title.Font.Bold || ratio.CustomNumFmt == nil || *ratio.CustomNumFmt != "0.0%" {
		t.Errorf("the title has %+v, and the funding ratio %+v", title.Font, ratio)
	}
}

func TestDiversificationLowersTheSumOfTheCharges(t *testing.T) {
	path := fund().save(t)
	capital := valued(t, run(t, path)).Result.Capital
	f := open(t, path)
	_, row := lineOf(t, f, "Audit capital", "Diversification")
	if got := figure(t, f, "Audit capital", fmt.Sprint("B", row)); got >= 0 || !same(got, -capital.Diversification) {
		t.Errorf("the audit shows %g", got)
	}
}

func TestACountryIsOneWhateverItIsCalled(t *testing.T) {
	out := filepath.Join(t.TempDir(), "all.xlsx")
	collect(t, workbook.Batch{Paths: []string{fund().with("Country=nl").save(t),
		fund().with("Country=The Netherlands", "IORP name=Another").save(t)}}, out)
	if line, _ := lineOf(t, open(t, out), "Summary", "NL"); line[1] != "2" {
		t.Errorf("NL has %s returns", line[1])
	}
}

func TestTooManySheetsAreALimitAndNoDamage(t *testing.T) {
	path := fund().save(t)
	rewrite(t, path, "</sheets>", strings.Repeat(`<sheet name="x" sheetId="9"/>`, 10_000)+"</sheets>")
	finds(t, check(t, path), "error", "over 10,000 sheets")
}
