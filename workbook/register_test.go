package workbook_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"sponsorbook/workbook"
)

var registerHeader = row("IORP name", "Identifier", "Valuation date", "Financial assets", "Technical provisions",
	"Discount rate", "EBITDA", "Net assets", "Interest paid")

func register(rows ...[]cell) *book {
	return new(book).add("Register", append([][]cell{registerHeader}, rows...)...)
}

func fundRow(id, date, assets string) []cell {
	return row("Fund "+id, id, date, assets, "1000.5", "0.03", "90", "400", "20")
}

func checkPath(t *testing.T, path string) []*workbook.Outcome {
	return checkAll(t, workbook.Batch{Paths: []string{path}})
}

func TestARowIsValuedAsTheSameFundInAWorkbook(t *testing.T) {
	plain := fund()
	b := register(row("Own", "007", "", "10100.25", "", "0.028", "1150", "6260", "310.5"),
		row("Shared", "B", "", "5", "9", "", "1", "1", "1"))
	b.tabs[0].rows[1][1] = text("007")
	b.add("Inputs", row("Valuation date", "2025-12-31"), row("Units", "millions"), row("Discount rate", "0.05"))
	b.add("Cash flows", append([][]cell{{text("Year"), text("007")}}, plain.tabs[1].rows[1:]...)...)
	all, want := checkPath(t, b.save(t)), valued(t, check(t, plain.save(t))).Result
	if len(all) != 2 || all[0].Row != 2 || all[0].Status != "ok" ||
		valued(t, all[0]).Result.Capital.SCR != want.Capital.SCR {
		t.Errorf("%+v", all[0])
	}
	if p := valued(t, all[1]).Result.Position; p.DiscountRate != 0.05 || p.Years != nil {
		t.Errorf("the second fund has %+v", p)
	}
}

func TestABadRowNamesItsCellAndTheOthersGoOn(t *testing.T) {
	path := register(fundRow("A", "2025-12-31", "800"), nil, fundRow("B", "2025-12-31", "lots"),
		fundRow("C", "2025-12-31", ""),
		fundRow("D", "2025-12-31", "900"), row("Total", "", "", "1700")).add("Inputs", row("Units", "millions")).save(t)
	before := unpack(t, path)
	all := runAll(t, workbook.Batch{Paths: []string{path}}, "")
	finds(t, valued(t, all[0]), "note Register!A7", "passed over")
	finds(t, all[1], "error Register!D4", "not a number")
	finds(t, all[2], "error Register!D5", "required")
	f, first := open(t, path), content(t, path)
	if line, _ := lineOf(t, f, "Register summary", "Total"); len(all) != 4 ||
		strings.Join(line[1:4], " ") != "2 2001 301" || line[6] != "n/a" {
		t.Errorf("%d outcomes, and totals of %q", len(all), line)
	}
	runAll(t, workbook.Batch{Paths: []string{path}}, "")
	if content(t, path) != first || !slices.Contains(unpack(t, path), before[len(before)-2]) {
		t.Error("a second run changed the file, or the register's own sheet changed")
	}
}

func TestWhatIsNoRegister(t *testing.T) {
	if o := check(t, fund().add("Register", row("Member", "IORP name"), row("x", "y")).save(
		t)); o.Status != "ok" || o.Row != 0 {
		t.Errorf("a sheet of the user's gives %+v", o)
	}
	pasted := register(fundRow("A", "2025-12-31", "800"))
	pasted.tabs[0].name = "Inputs"
	if o := check(t, pasted.save(t)); len(o.Findings) != 1 || o.Findings[0].Code != "table-on-inputs" {
		t.Errorf("%+v", o.Findings)
	}
	blank := filepath.Join(t.TempDir(), "blank.xlsx")
	try(t, workbook.WriteRegister(blank, nil, false))
	finds(t, check(t, blank), "error Register!A3", "no funds")
}

func saveText(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	try(t, os.WriteFile(path, []byte(text), 0o666))
	return path
}

const plainCSV = "IORP name,Valuation date,Financial assets,Technical provisions,Discount rate,EBITDA,Net assets," +
	"Interest paid\n" +
	"Café €,2025-12-31,800.5,1000,0.03,90,400,20\n"

func TestCSVAsPeopleSaveIt(t *testing.T) {
	german := strings.NewReplacer(",", ";", ".", ",", "\n", "\r\n").Replace(plainCSV)
	for k, text := range []string{
		plainCSV, "\ufeff" + german, "sep=;\n" + german, "Funds, 2025\n\n" + german + ";;;\n\n",
		strings.ReplaceAll(plainCSV, "\n", "\r"), "Pr\xe9par\x00\n" + plainCSV,
		must(charmap.Windows1252.NewEncoder().String(german)),
		must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(plainCSV,
			",", "\t"))),
		must(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(plainCSV)),
		strings.NewReplacer("800.5", `"800,5"`, "0.03", "3 %").Replace(plainCSV),
	} {
		all := checkPath(t, saveText(t, "funds.csv", text))
		if len(all) != 1 || valued(t, all[0]).Result.Position.Shortfall != 199.5 ||
			!strings.Contains(string(all[0].JSON()), `"name":"Café €"`) {
			t.Errorf("form %d: %s", k, all[0].JSON())
		}
	}
}

func TestACSVThatCannotBeTrustedSaysWhy(t *testing.T) {
	for _, test := range [][3]string{
		{strings.Replace(plainCSV, "800.5", "800,5", 1), "error Register!I2", "more fields"},
		{strings.Replace(plainCSV, "Café", `"Café`, 1) + "B,2025-12-31,1,2,0.03,9,4,2\n", "error Register!A2",
			"never closed"},
		{"a,b\n1,2\n", "error", "no register"},
		{plainCSV + strings.Repeat("x,y\n", 330_200), "error Register", "over 300,000"},
	} {
		finds(t, check(t, saveText(t, "funds.csv", test[0])), test[1], test[2])
	}
	path := saveText(t, "funds.csv", plainCSV)
	finds(t, run(t, path), "warning", "collect")
	try(t, os.WriteFile(filepath.Join(filepath.Dir(path), "other.csv"), []byte("a,b"), 0o666))
	for pattern, want := range map[string]int{"": 0, "/*": 1, "/*.csv": 2} {
		if got := len(checkPath(t, filepath.Dir(path)+pattern)); got != want || content(t, path) != plainCSV {
			t.Errorf("%q finds %d, want %d", pattern, got, want)
		}
	}
	if _, err := (&workbook.Batch{Paths: []string{fund().save(t)}}).Collect(t.Context(),
		workbook.Collection{Path: path, Force: true}); err == nil {
		t.Error("a collection replaces a register")
	}
}

func TestOnlyAFundsLatestDateCounts(t *testing.T) {
	path := register(fundRow("A", "2024-12-31", "100"), fundRow("A", "2025-12-31", "900.5"),
		fundRow("a", "2023-12-31", "200")).add("Inputs", row("Units", "millions")).save(t)
	out := filepath.Join(t.TempDir(), "all")
	collect(t, workbook.Batch{Paths: []string{path}}, out+".xlsx")
	if line, _ := lineOf(t, open(t, out+".xlsx"), "Summary", "Total"); strings.Join(line[1:4], " ") != "1 1000.5 100" {
		t.Errorf("%q", line)
	}
	collect(t, workbook.Batch{Paths: []string{path}}, out+".csv")
	for k, line := range strings.Split(content(t, out+".csv"), "\n")[1:4] {
		if strings.Contains(line, "superseded") != (k != 1) || strings.Contains(line, ",warning,") != (k != 1) {
			t.Errorf("row %d: %.60s", k+2, line)
		}
	}
}

func TestAStressTestKeepsItsBaseToTheSameFunds(t *testing.T) {
	b := register(append(fundRow("A", "2025-12-31", "800.5"), num(15)), fundRow("B", "2025-12-31", "500.5")).add(
		"Inputs", row("Units", "millions"))
	b.tabs[0].rows[0] = append(slices.Clone(registerHeader), text("Duration"))
	scenarios := new(book).scenarios(row("Crash", "Risky assets", "change by", "-0.4"),
		row("Loss", "EBITDA", "set to", "1")).save(t)
	out := filepath.Join(t.TempDir(), "all")
	batch := workbook.Batch{Paths: []string{b.save(t)}, Scenarios: scenarios}
	collect(t, batch, out+".xlsx")
	f := open(t, out+".xlsx")
	crash, _ := lineOf(t, f, "Stress test", "Crash")
	loss, _ := lineOf(t, f, "Stress test", "Loss")
	if !same(must(strconv.ParseFloat(crash[4], 64)), 360.1) || strings.Join(crash[1:4], " ") != "1 1 200" ||
		strings.Join(loss[1:5], " ") != "2 0 700 700" || loss[9] != "2" {
		t.Errorf("%q\n%q", crash, loss)
	}
	lineOf(t, f, "Stress test", "Fund B")
	if _, first := lineOf(t, f, "Summary", "Fund B"); must(f.GetCellValue("Summary",
		fmt.Sprint("A", first+1))) != "Fund A" {
		t.Error("the fund with most uncovered is not first")
	}
	collect(t, batch, out+".csv")
	if text := content(t, out+".csv"); !strings.Contains(text, "scenarios.Crash.position.shortfall") ||
		!strings.Contains(text, ",360.1") {
		t.Error(text)
	}
}

func TestARegistersBarTurnsRedWhenItChanges(t *testing.T) {
	resave := resaver(t)
	t.Parallel()
	folder, want := t.TempDir(), []string{"OK", "OUT OF DATE"}
	var paths []string
	for k, assets := range []string{"800", "801"} {
		path := pack(t, filepath.Join(t.TempDir(), fmt.Sprint(k, ".xlsx")),
			register(fundRow("A", "2025-12-31", "800")).parts())
		valued(t, run(t, path))
		rewrite(t, path, "<v>800</v>", "<v>"+assets+"</v>")
		paths = append(paths, bare(t, path, folder))
	}
	resave(paths...)
	for k, path := range paths {
		if got := must(open(t, path).GetCellValue("Register summary", "A4")); !strings.HasPrefix(got, want[k]) {
			t.Errorf("%q, want %s", got, want[k])
		}
	}
}

func TestALargeRegistersSheetsAreWholeAndWrittenOnce(t *testing.T) {
	const size = 1500 // enough for its rows to be deflated as they are made
	rows := [][]cell{row("IORP name", "Valuation date", "Financial assets", "Technical provisions", "Discount rate",
		"EBITDA", "Net assets", "Interest paid")}
	for k := range size {
		rows = append(rows, row("Fund "+strconv.Itoa(k), "2025-12-31", strconv.Itoa(5000+k), "9000", "0.03", "900",
			"4000", "20"))
	}
	path := (&book{}).add("Register", rows...).save(t)
	runAll(t, workbook.Batch{Paths: []string{path}}, "")
	first := must(os.Stat(path))
	runAll(t, workbook.Batch{Paths: []string{path}}, "")
	if !os.SameFile(first, must(os.Stat(path))) {
		t.Error("it was written again, although nothing changed")
	}
	if line, _ := lineOf(t, open(t, path), "Register results", "row 1501"); line[1] != "Fund 1499" {
		t.Error(line)
	}
}
