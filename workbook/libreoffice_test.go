package workbook_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/language"

	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// resaver returns a function that has LibreOffice open each file and save it in place.
func resaver(t *testing.T) func(paths ...string) {
	t.Helper()
	if testing.Short() {
		t.Skip("it drives another program")
	}
	program, err := exec.LookPath("soffice")
	if err != nil && os.Getenv("SPONSORBOOK_NEED_TOOLS") != "" {
		t.Fatal("LibreOffice is required, and soffice is not on the PATH")
	} else if err != nil {
		t.Skip("LibreOffice is not installed, so the formulas are not recomputed")
	}
	profile, saved := "file:///"+strings.TrimPrefix(filepath.ToSlash(t.TempDir()), "/"), t.TempDir()
	return func(paths ...string) {
		t.Helper()
		args := append([]string{"-env:UserInstallation=" + profile, "--headless", "--convert-to", "xlsx",
			"--outdir", saved}, paths...)
		if output, err := exec.CommandContext(t.Context(), program, args...).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		for _, path := range paths {
			try(t, os.Rename(filepath.Join(saved, filepath.Base(path)), path))
		}
	}
}

var storedValue = regexp.MustCompile(`</f><v>[^<]*</v>`)

// bare copies a workbook without its formulas' values, so that they must be computed afresh.
func bare(t *testing.T, path, folder string) string {
	parts := unpack(t, path)
	for k := range parts {
		parts[k].content = storedValue.ReplaceAllString(parts[k].content, "</f>")
	}
	return pack(t, filepath.Join(folder, filepath.Base(path)), parts)
}

// variedBooks between them reach every formula that the audit can hold.
func variedBooks() (all []*book) {
	for k, path := range valuation.DeficitPaths() {
		b := fund().with("Deficit path="+string(path), "Default basis="+string(valuation.Bases()[k]),
			"Credit spread=0.03", "Own default probability=0.02",
			"Certain contribution years=2", "Protection scheme coverage=0.9", "Expected return=0.05",
			"Headline method=cash flow",
			"Cash flow timing="+[]string{"mid-year", "end of year"}[k%2])
		b.tabs[1].rows[0] = row("Year", "Benefits", "Agreed contributions")
		for year := 1; year <= 5; year++ {
			b.tabs[1].rows[year] = append(b.tabs[1].rows[year], num(400))
		}
		all = append(all, b.with("Wind-up cost=15000"))
	}
	others := sponsors(row("North", "employer", "30", "90", "300", "80"), row("Parent", "guarantor", "60", "9000",
		"90000", "0"))
	separate, across, noFlows, huge := fund().with("Minimum annual contribution=900", "Strength override=W",
		"Override reason=A test"), fund(), fund(), fund()
	others(separate)
	together(numbersAsText(language.German), yearsAcross, margins)(across)
	noFlows.tabs = noFlows.with("Technical provisions=12000", "Duration=14.5", "Interest paid=", "Net debt=900",
		"Interest rate on debt=0.05").tabs[:1]
	huge.with("Units=ones", "Financial assets=8e11", "Technical provisions=1.1e12", "Default basis=own",
		"Own default probability=0", "Apply maximum support=no")
	displayOnSheet := fund().set("Interest paid", rich("310.5", raised, "1", "")).set("Wages", strike(num(5)))
	merge(displayOnSheet.tabs[1], "B2:B3")
	modelled := fund().with("Technical provisions=12000", "Duration=14.5", "Revalue provisions=yes",
		"Risk-free rate=0.01", "Risk margin=90",
		"Sponsor total assets=20000", "Secured debt=3000", "Protection scheme coverage=0.95")
	modelled.tabs = modelled.tabs[:1]
	others(modelled.with("Employer liability=joint"))
	tested := fund().with("Reliability period=14", "Free cash flow=90", "Liquid assets=200", "Wind-up cost=16000",
		"Intangible assets=900",
		"Sponsor total assets=20000", "Support type=limited", "Support limit=4000", "Credit rating=B",
		"Downside chance=1 in 20", "Covenant longevity=20")
	tested.tabs[1].rows[0], tested.tabs[1].rows[3] = row("Year", "Benefits", "Free cash flow"),
		append(tested.tabs[1].rows[3], num(700))
	tested.add("Other sponsors", row("Name", "Role", "Guarantee limit", "EBITDA", "Net assets", "Interest paid"),
		row("Parent", "guarantor", "300", "9000", "90000", "0"))
	irish, british := fund().with("Country=IE", "Pensioners' share=0.4", "Wind-up cost=13000",
		"Deficit contributions=300",
		"Recovery plan years=4", "Dividends paid=900"), fund().with("Country=GB", "Protected liabilities=12000",
		"Wind-up cost=15000", "Deficit contributions=1")
	noFlows.with("Deficit contributions=300", "Recovery plan years=9")
	return append(all, irish, british, tested, modelled, displayOnSheet, separate, across, noFlows, huge,
		fund().with("Discount rate=0", "Maximum annual contribution=100", "Support type=limited", "Support limit=500"),
		fund().with("Discount rate=-0.01", "Maximum annual contribution=1", "Support type=conditional",
			"Default basis=rating", "Credit rating=Baa2"),
		fund().with("Run simulation=yes", "Hedge ratio=0.8", "Inflation-linked share=0.5", "Buy-out level=1.05",
			"Valuation cycle=3", "Final risky share=0", "De-risking years=2"),
		fund().with("Financial assets=20000", "Interest paid=0", "Support type=none"),
		fund().with("Financial assets=0", "EBITDA latest year=-5", "Interest paid=0", "Net assets=-1",
			"Maximum annual contribution=2"),
		fund().set("IORP name", text("=1+1 _x0001__x001B_[31m <&\"'> \n")).set("Run simulation",
			`t="b"><v>1</v>`).set("Valuation date", styled(1, 46022)),
	)
}

func TestLibreOfficeRecomputesEveryFormula(t *testing.T) {
	resave := resaver(t)
	t.Parallel()
	in, out, scratch := t.TempDir(), t.TempDir(), t.TempDir()
	for k, b := range variedBooks() {
		pack(t, filepath.Join(in, fmt.Sprintf("varied-%d.xlsx", k)), b.parts())
	}
	tables := fund().save(t)
	withParameters(t, tables, "Payment periods", "medium", 4, 7.5)
	for _, o := range runAll(t, workbook.Batch{Paths: []string{in, "../samples/workbooks", tables}}, out) {
		valued(t, o)
	}
	collect(t, workbook.Batch{Paths: []string{"../samples/exercise"}}, filepath.Join(out, "collected.xlsx"))

	must(workbook.Compare(t.Context(), "../samples/compare/2024.xlsx", "../samples/compare/2025.xlsx",
		filepath.Join(out, "change.xlsx"), false))
	completed, err := filepath.Glob(filepath.Join(out, "*.xlsx"))
	try(t, err)
	var stripped []string
	for _, path := range completed {
		stripped = append(stripped, bare(t, path, scratch))
	}
	resave(stripped...)
	for k, path := range completed {
		if formulas := compareFormulas(t, open(t, path), open(t, stripped[k])); formulas < 90 {
			t.Errorf("%s has only %d formulas", path, formulas)
		}
	}
}

func compareFormulas(t *testing.T, ours, theirs *excelize.File) (formulas int) {
	for _, sheet := range ours.GetSheetList() {
		stored, err := ours.GetRows(sheet)
		try(t, err)
		computed, err := theirs.GetRows(sheet)
		try(t, err)
		for r := range stored {
			for c, want := range stored[r] {
				address := must(excelize.CoordinatesToCellName(c+1, r+1))
				if want == "" || must(ours.GetCellFormula(sheet, address)) == "" {
					continue
				}
				formulas++
				got := computed[r][c]
				x, notNumber := strconv.ParseFloat(want, 64)
				if y, err := strconv.ParseFloat(got, 64); got != want && (notNumber != nil || err != nil ||
					!same(x, y)) {
					t.Errorf("%s, %s!%s stores %s, but its formula gives %s", filepath.Base(ours.Path), sheet,
						address, want, got)
				}
			}
		}
	}
	return formulas
}

func TestTheCheckTurnsRedWhenSomethingChanges(t *testing.T) {
	resave := resaver(t)
	t.Parallel()
	tests, folder := []struct{ old, new, want string }{
		{"<v>6260</v>", "<v>6260</v>", "OK"},
		{"<v>6260</v>", "<v>6260.001</v>", "OUT OF DATE"},
		{"<v>1200.5</v>", "<v>1201</v>", "OUT OF DATE"},
		{"<v>77</v>", "<v>78</v>", "OUT OF DATE"},
		{">millions<", ">billions<", "OUT OF DATE"},
		{`Wages</t></is></c>`, `Wages</t></is></c><c r="B9"><v>0</v></c>`, "OUT OF DATE"},
		{"</row></sheetData>", `</row><row r="12"><c r="A12" t="inlineStr"><is><t>Lease rentals</t></is></c></row>` +
			`</sheetData>`, "OUT OF DATE"},
		{"Fingerprint of this run's inputs</t></is></c><c r=\"B", "x</t></is></c><c r=\"C",
			"OUT OF DATE: this sheet is from an earlier run"},
		{"<f>'Audit balance sheet'!$B$9</f>", "<f>999</f>", "CHECK: a key figure"},
		{"<v>0.0049</v></c></row>", "<v>0.01</v></c></row>", "CHECK"}, // a parameter in the audit
	}, t.TempDir()
	var paths []string
	for k, test := range tests {
		path := pack(t, filepath.Join(t.TempDir(), strconv.Itoa(k)+".xlsx"),
			fund().with("Wages=", "Net assets=6260", "Financial assets=12000").scenarios(row("Deal", "Wages",
				"add", "77")).parts())
		valued(t, run(t, path))
		rewrite(t, path, test.old, test.new)
		paths = append(paths, bare(t, path, folder))
	}
	resave(paths...)
	for k, test := range tests {
		if got := must(open(t, paths[k]).GetCellValue("Results", "A4")); !strings.HasPrefix(got, test.want) {
			t.Errorf("after %s the check reads %q, want %s", test.new, got, test.want)
		}
	}
}

func TestTenRoundsThroughLibreOffice(t *testing.T) {
	resave := resaver(t)
	t.Parallel()
	path := sample(t, "cash-flows")
	valued(t, run(t, path))
	sheets, charts := open(t, path).GetSheetList(), countCharts(t, path)
	var sizes []int
	for round := range 10 {
		resave(path)
		if o := check(t, path); o.Status != "ok" {
			t.Errorf("round %d: saving alone gave %+v", round, o.Findings)
		}
		parts := unpack(t, path)
		inputs := &parts[slices.IndexFunc(parts, func(p part) bool {
			return p.name == "xl/worksheets/sheet2.xml"
		})].content
		*inputs = strings.Replace(*inputs, fmt.Sprintf("<v>%d</v>", 410+round), fmt.Sprintf("<v>%d</v>", 411+round), 1)
		pack(t, path, parts)
		o := valued(t, run(t, path))
		f := open(t, path)
		if o.Result.Position.Assets != float64(411+round) || !same(figure(t, f, "Results", "B9"),
			o.Result.Headline.SponsorSupport) {
			t.Errorf("round %d: Results does not hold the new figure", round)
		}
		if got := countCharts(t, path); !slices.Equal(f.GetSheetList(), sheets) || got != charts {
			t.Errorf("round %d: sheets %q and %d charts", round, f.GetSheetList(), got)
		}
		sizes = append(sizes, len(content(t, path)))
	}
	if sizes[9] > sizes[1]+sizes[1]/100 {
		t.Errorf("the file grows: %v", sizes)
	}
}

func countCharts(t *testing.T, path string) int {
	return len(slices.DeleteFunc(unpack(t, path), func(p part) bool {
		return !strings.HasPrefix(p.name, "xl/charts/")
	}))
}
