package workbook_test

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"sponsorbook/workbook"
)

// keeps completes a file twice, and wants each of the user's parts back as it was.
func keeps(t *testing.T, path string) {
	t.Helper()
	before := unpack(t, path)
	valued(t, run(t, path))
	first, after := content(t, path), unpack(t, path)
	spliced := regexp.MustCompile(`(?i)content_types|workbook.xml|styles.xml|calcChain`)
	for _, p := range before {
		if !spliced.MatchString(p.name) && !slices.Contains(after, p) {
			t.Errorf("%s was changed or dropped", p.name)
		}
	}
	for _, p := range after {
		if slices.Contains(before, p) {
			continue
		}
		if strings.HasSuffix(p.name, ".rels") && !slices.ContainsFunc(after, func(types part) bool {
			return strings.Contains(types.content, `Extension="rels"`)
		}) {
			t.Errorf("%s has no content type", p.name)
		}
		for decoder := xml.NewDecoder(strings.NewReader(p.content)); ; {
			if _, err := decoder.Token(); errors.Is(err, io.EOF) {
				break
			} else if err != nil {
				t.Fatalf("%s: %v", p.name, err)
			}
		}
	}
	if o := valued(t, run(t, path)); content(t, path) != first || !strings.Contains(string(o.JSON()),
		`"written":false`) {
		t.Error("a second run changed the file")
	}
}

// edit changes a workbook through excelize, which stands in for the user's program.
func edit(t *testing.T, path string, change func(*excelize.File) error) {
	t.Helper()
	f := open(t, path)
	try(t, change(f))
	try(t, f.Save())
}

func TestAnAdvisersWorkbookComesBackWhole(t *testing.T) {
	path := sample(t, "cash-flows")
	edit(t, path, func(f *excelize.File) error {
		must(f.NewSheet("Model"))
		return errors.Join(
			f.SetSheetRow("Model", "A1", &[]string{"Year", "Cost"}), f.SetSheetRow("Model", "A2", &[]int{1, 2}),
			f.SetCellFormula("Model", "C2", "A2+B2"),
			f.AddChart("Model", "E1", &excelize.Chart{Type: excelize.Line,
				Series: []excelize.ChartSeries{{Values: "Model!$B$2:$B$2"}}}),
			f.AddComment("Inputs", excelize.Comment{Cell: "B5", Text: "From the deed"}),
			f.AddPivotTable(&excelize.PivotTableOptions{DataRange: "Model!A1:B2", PivotTableRange: "Model!A20:C25",
				Rows: []excelize.PivotTableField{{Data: "Year"}}, Data: []excelize.PivotTableField{{Data: "Cost"}}}),
			f.SetDefinedName(&excelize.DefinedName{Name: "sponsorbook_notes", RefersTo: "Model!$A$1"}),
			f.ProtectSheet("Model", &excelize.SheetProtectionOptions{Password: "x"}),
			f.ProtectWorkbook(&excelize.WorkbookProtectionOptions{Password: "x", LockStructure: true}),
		)
	})
	pack(t, path, append(unpack(t, path), part{"xl/vbaProject.bin", "\x00\x01 macros"}, part{"customXml/", ""}))
	keeps(t, path)
	f := open(t, path)
	if !slices.ContainsFunc(f.GetDefinedName(), func(n excelize.DefinedName) bool {
		return n.Name == "sponsorbook_notes"
	}) {
		t.Error("the user's defined name is gone")
	}
	if f.UnprotectWorkbook("wrong") == nil || f.UnprotectWorkbook("x") != nil {
		t.Error("the structure is no longer locked")
	}
}

func TestAwkwardPackagesComeBackWhole(t *testing.T) {
	inParts := func(match string, change func(string) string) func([]part) []part {
		return func(parts []part) []part {
			for k, p := range parts {
				if strings.Contains(p.name, match) {
					parts[k].content = change(p.content)
				}
			}
			return parts
		}
	}
	replace := func(match, old, with string) func([]part) []part {
		return inParts(match, func(s string) string { return strings.ReplaceAll(s, old, with) })
	}
	for _, test := range []struct {
		name   string
		change func([]part) []part
	}{
		{"prefixed elements", inParts("xl/", func(s string) string {
			if !strings.Contains(s, mainNS) {
				return s
			}
			return strings.Replace(regexp.MustCompile(`<(/?)`).ReplaceAllString(s, "<${1}x:"), "xmlns=", "xmlns:x=", 1)
		})},
		{"UTF-16", inParts("", func(s string) string {
			return must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(
				`<?xml version="1.0" encoding="UTF-16"?>` + s))
		})},
		{"a byte-order mark, comments and indents", inParts("", func(s string) string {
			return "\ufeff<!-- <sheets> & -->\r\n" + strings.ReplaceAll(s, "/><", "/>\r\n  <")
		})},
		{"no styles", func(parts []part) []part {
			return slices.DeleteFunc(parts, func(p part) bool { return p.name == "xl/styles.xml" })
		}},
		{"empty styles", inParts("styles", func(string) string { return `<styleSheet xmlns="` + mainNS + `"/>` })},
		{"empty sections", replace("styles", "</cellXfs>", `</cellXfs><dxfs count='0' />`)},
		{"empty names and views", replace("workbook.xml", "</sheets>", "</sheets><definedNames/>")},
		{"relationships typed by name", replace("Content_Types", `<Default Extension="rels"`,
			`<Override PartName="/_rels/.rels"`)},
		{"absolute targets", replace("workbook.xml.rels", `Target="`, `Target="/xl/`)},
		{"no cell addresses", inParts("worksheets", func(s string) string {
			return regexp.MustCompile(` r="\w+"`).ReplaceAllString(s, "")
		})},
		{"backslashes and capitals", func(parts []part) []part {
			for k := range parts {
				parts[k].name = strings.ReplaceAll(strings.Replace(parts[k].name, "sheet1", "Sheet1", 1), "/", `\`)
			}
			return parts
		}},
		{"our part names taken", func(parts []part) []part {
			return append(parts, part{"xl/charts/SPONSORBOOK1.xml", "<theirs/>"})
		}},
	} {
		t.Run(test.name, func(t *testing.T) {
			keeps(t, pack(t, filepath.Join(t.TempDir(), "a.xlsx"), test.change(fund().parts())))
		})
	}
}

func TestAStaleCalculationChainIsDropped(t *testing.T) {
	b := fund()
	b.extra = []part{{"xl/calcChain.xml", `<calcChain xmlns="` + mainNS + `"/>`}}
	path := b.save(t)
	rewrite(t, path, `<Relationship Id="y"`, `<Relationship Id="c" Type="`+linkNS+
		`/calcChain" Target="calcChain.xml"/><Relationship Id="y"`,
		"</Types>", `<Override PartName="/xl/calcChain.xml" ContentType="x"/></Types>`)
	keeps(t, path)
	if slices.ContainsFunc(unpack(t, path), func(p part) bool {
		return strings.Contains(p.name+p.content, "calcChain")
	}) {
		t.Error("the chain is still there or still referred to")
	}
}

func TestTheSameInputsGiveTheSameBytes(t *testing.T) {
	a, b := sample(t, "simulation"), sample(t, "simulation")
	valued(t, runAll(t, workbook.Batch{Paths: []string{a}, Jobs: 1}, "")[0])
	valued(t, runAll(t, workbook.Batch{Paths: []string{b}, Jobs: 7}, "")[0])
	if content(t, a) != content(t, b) {
		t.Error("two copies differ")
	}
}

func TestTheUsersSheetsOfOurNamesAreSpared(t *testing.T) {
	path := fund().add("results", row("Our own")).add("Checks 2", row("Ours too")).add("Checks",
		row("And this")).save(t)
	keeps(t, path)
	if sheets := open(t, path).GetSheetList(); !slices.Contains(sheets, "Results 2") ||
		!slices.Contains(sheets, "Checks 3") {
		t.Errorf("sheets: %q", sheets)
	}
}

func TestARenamedOrCopiedSheetIsTheUsers(t *testing.T) {
	path := fund().save(t)
	old := valued(t, run(t, path)).Result.Headline.SponsorSupport
	edit(t, path, func(f *excelize.File) error {
		return errors.Join(f.CopySheet(must(f.GetSheetIndex("Checks")), must(f.NewSheet("Checks 2"))),
			f.SetSheetName("Results", "Results 2024"))
	})
	charts := countCharts(t, path)
	now := valued(t, run(t, path, "Financial assets=9000")).Result.Headline.SponsorSupport
	f := open(t, path)
	if !same(figure(t, f, "Results 2024", "B9"), old) || !same(figure(t, f, "Results", "B9"), now) ||
		must(f.GetSheetIndex("Checks 2")) < 0 {
		t.Errorf("sheets: %q", f.GetSheetList())
	}
	if got := countCharts(t, path); got != 2*charts-2 { // the summary's and the plan's are not kept twice
		t.Errorf("%d charts, want %d", got, 2*charts-2)
	}
}

func TestNoStaleSheetStays(t *testing.T) {
	path := fund().save(t)
	valued(t, run(t, path, "Run simulation=yes"))
	// A name local to a sheet after ours must follow that sheet when ours go.
	edit(t, path, func(f *excelize.File) error {
		f.SetActiveSheet(must(f.NewSheet("Notes")))
		return f.SetDefinedName(&excelize.DefinedName{Name: "mine", Scope: "Notes", RefersTo: "Notes!$A$1"})
	})
	valued(t, run(t, path))
	if sheets := open(t, path).GetSheetList(); slices.Contains(sheets, "Audit simulation") ||
		!slices.Contains(sheets, "Audit years") {
		t.Errorf("with the simulation off: %q", sheets)
	}
	edit(t, path, func(f *excelize.File) error { return f.SetSheetName("Cash flows", "Old figures") })
	valued(t, run(t, path, "Technical provisions=12000"))
	f := open(t, path)
	if got := strings.Join(f.GetSheetList(), ","); got != "Inputs,Old figures,Trustee summary,Recovery plan,"+
		"Results,Checks,Audit inputs,Audit parameters,Audit position,Audit simplified,Audit members,Audit plan,"+
		"Audit balance sheet,Audit changes,Notes" {
		t.Errorf("with no cash flows: %s", got)
	}
	names := f.GetDefinedName()
	if k := slices.IndexFunc(names, func(n excelize.DefinedName) bool {
		return n.Name == "mine"
	}); names[k].Scope != "Notes" || f.GetSheetName(f.GetActiveSheetIndex()) != "Notes" {
		t.Errorf("the name is on %s, and %s is active", names[k].Scope, f.GetSheetName(f.GetActiveSheetIndex()))
	}
	if slices.ContainsFunc(names, func(n excelize.DefinedName) bool { return n.Name == "sponsorbook_scr" }) ||
		countCharts(t, path) != 4 {
		t.Error("a name or a chart is left over")
	}
}

func TestTheUsersFormulasKeepWorking(t *testing.T) {
	path := fund().add("Report", []cell{`><f>Results!B9</f><v>0</v>`, `><f>'Audit simulation'!B9</f><v>0</v>`,
		`><f>sponsorbook_support</f><v>0</v>`}).save(t)
	valued(t, run(t, path, "Run simulation=yes"))
	o := valued(t, run(t, path, "Financial assets=9000"))
	finds(t, o, "warning Audit simulation!", "#N/A")
	f := open(t, path)
	if !same(figure(t, f, "Results", "B9"), o.Result.Headline.SponsorSupport) ||
		must(f.GetCellValue("Audit simulation", "B9")) != "#N/A" {
		t.Error("the cells pointed at do not hold the new figure and #N/A")
	}
	if !slices.Contains(f.GetDefinedName(), excelize.DefinedName{Name: "sponsorbook_support",
		RefersTo: "'Results'!$B$9", Scope: "Workbook"}) {
		t.Errorf("names: %+v", f.GetDefinedName())
	}
	if recalculate := must(f.GetCalcProps()).FullCalcOnLoad; recalculate == nil || !*recalculate {
		t.Error("the user's formulas would keep their old values")
	}
	if first := content(t, path); run(t, path, "Financial assets=9000").Result == nil || content(t, path) != first {
		t.Error("a further run changed the file")
	}
}

func TestTwoTabsAreNeverSelected(t *testing.T) {
	path := fund().save(t)
	rewrite(t, path, "<sheetData>", `<sheetViews><sheetView tabSelected="1" workbookViewId="0"/></sheetViews>`+
		`<sheetData>`)
	for _, test := range []struct{ path, active string }{{path, "Inputs"},
		{sample(t, "small-fund"), "Trustee summary"}} {
		valued(t, run(t, test.path))
		selected := slices.DeleteFunc(unpack(t, test.path), func(p part) bool {
			return !strings.Contains(p.content, "tabSelected")
		})
		if f := open(t, test.path); len(selected) != 1 || f.GetSheetName(f.GetActiveSheetIndex()) != test.active {
			t.Errorf("%d selected, and %s active", len(selected), f.GetSheetName(f.GetActiveSheetIndex()))
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const name = "=cmd|' /C calc'!A0 \x1b[2J <&> _x0041_"
	b := fund().set("IORP name", text(strings.NewReplacer("\x1b", "_x001B_", "_x0041_", "_x005F_x0041_").Replace(name)))
	b.tabs[0].name = "'Inputs' (it's ours)"[1:]
	path := b.save(t)
	keeps(t, path)
	f := open(t, path)
	if got := must(f.GetCellValue("Results", "A2")); got != name || must(f.GetCellFormula("Results", "A2")) != "" {
		t.Errorf("the title is %q", got)
	}
	if formula := must(f.GetCellFormula("Audit changes", "B6")); !strings.Contains(formula,
		"'Inputs'' (it''s ours)'!") {
		t.Errorf("the sheet's name is not quoted in %s", formula)
	}
}

func TestRefusalsLeaveTheFileAlone(t *testing.T) {
	raw := func(data string) func(*testing.T) string {
		return func(t *testing.T) string {
			path := filepath.Join(t.TempDir(), "a.xlsx")
			try(t, os.WriteFile(path, []byte(data), 0o666))
			return path
		}
	}
	changed := func(change func(t *testing.T, path string)) func(*testing.T) string {
		return func(t *testing.T) string {
			path := fund().save(t)
			change(t, path)
			return path
		}
	}
	beside := func(name string) func(*testing.T) string {
		return changed(func(t *testing.T, path string) {
			try(t, os.WriteFile(filepath.Join(filepath.Dir(path), name), nil, 0o666))
		})
	}
	for _, test := range []struct {
		words  string
		asCopy bool
		make   func(*testing.T) string
	}{
		{"is empty", false, raw("")},
		{"not an Excel workbook", false, raw("Year,Benefits")},
		{"old-style .xls", false, raw("\xd0\xcf\x11\xe0 and so on")},
		{"encrypted", false, changed(func(t *testing.T, path string) {
			try(t, open(t, path).Save(excelize.Options{Password: "x"}))
		})},
		{"OpenDocument", false, changed(func(t *testing.T, path string) {
			pack(t, path, []part{{"mimetype", "ods"}, {"content.xml", ""}})
		})},
		{".xlsb", false, changed(func(t *testing.T, path string) {
			rewrite(t, path, `Target="xl/workbook.xml"`, `Target="xl/workbook.bin"`)
		})},
		{"damaged", false, changed(func(t *testing.T, path string) { rewrite(t, path, "</sheetData>", "") })},
		{"Strict", false, changed(func(t *testing.T, path string) {
			rewrite(t, path, mainNS, "http://purl.oclc.org/ooxml/spreadsheetml/main")
		})},
		{"a comment, picture", false, changed(func(t *testing.T, path string) {
			run(t, path, "Wages=5")
			edit(t, path, func(f *excelize.File) error {
				return f.AddComment("Results", excelize.Comment{Cell: "B9", Text: "Agreed"})
			})
		})},
		{"shape", false, changed(func(t *testing.T, path string) {
			run(t, path, "Wages=5")
			rewrite(t, path, "</xdr:wsDr>", "<xdr:twoCellAnchor><xdr:sp/></xdr:twoCellAnchor></xdr:wsDr>")
		})},
		{"digitally signed", true, changed(func(t *testing.T, path string) {
			pack(t, path, append(unpack(t, path), part{"_xmlsignatures/sig1.xml", "<a/>"}))
		})},
		{"read-only", true, changed(func(t *testing.T, path string) { try(t, os.Chmod(path, 0o444)) })},
		{"open in Excel", true, beside("~$fund.xlsx")},
		{"open in Excel or LibreOffice", true, beside(".~lock.fund.xlsx#")},
	} {
		t.Run(test.words, func(t *testing.T) {
			path := test.make(t)
			before := content(t, path)
			finds(t, run(t, path), "error", test.words)
			copied := runAll(t, workbook.Batch{Paths: []string{path}}, t.TempDir())[0]
			if content(t, path) != before || (copied.Result != nil) != test.asCopy {
				t.Errorf("the file changed, or its copy gave %+v", copied.Findings)
			}
		})
	}
}
