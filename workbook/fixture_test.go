package workbook_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"html"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sponsorbook/workbook"
)

// The fixtures are written as raw XML and read back with excelize and the
// standard library, so that the tests share no code with what they test.

// cell is a cell's XML from its attributes on. Style 1 is a date and 2 a percentage.
type cell string

func text(s string) cell {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(s)) // a Builder does not fail
	return cell(`t="inlineStr"><is><t xml:space="preserve">` + escaped.String() + `</t></is>`)
}

func num(x float64) cell { return cell(`><v>` + strconv.FormatFloat(x, 'g', -1, 64) + `</v>`) }

func styled(style int, x float64) cell { return cell(fmt.Sprintf(`s="%d"`, style)) + num(x) }

// row reads each field as a number if it is one, and as text otherwise.
func row(fields ...string) (cells []cell) {
	for _, field := range fields {
		if x, err := strconv.ParseFloat(field, 64); err == nil {
			cells = append(cells, num(x))
		} else if field == "" {
			cells = append(cells, "")
		} else {
			cells = append(cells, text(field))
		}
	}
	return cells
}

type tab struct {
	name string
	rows [][]cell
	// before and after stand around the rows, as hidden columns and merged cells do.
	before, after string
	hidden        bool
	hiddenRows    []int
}

type book struct {
	tabs []*tab
	// settings goes before the list of sheets, and calculation after it.
	settings, calculation string
	// formats are number formats, whose styles count from firstFormat.
	formats []string
	extra   []part
}

type part struct{ name, content string }

const (
	mainNS = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	linkNS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

// fund is a plain return with twelve years of benefits.
func fund() *book {
	flows := &tab{name: "Cash flows", rows: [][]cell{row("Year", "Benefits")}}
	for year := 1.0; year <= 12; year++ {
		flows.rows = append(flows.rows, []cell{num(year), num(1000.5 + 50*year)})
	}
	return &book{tabs: []*tab{{name: "Inputs", rows: [][]cell{
		row("IORP name", "Test fund"), row("Valuation date", "2025-12-31"), row("Units", "millions"),
		row("Financial assets", "10100.25"),
		row("Discount rate", "0.028"), row("EBITDA latest year", "1150"), row("Net assets", "6260"),
		row("Interest paid", "310.5"),
	}}, flows}}
}

// set gives an input a value, adding its label if need be.
func (b *book) set(label string, value cell) *book {
	inputs := b.tabs[0]
	k := slices.IndexFunc(inputs.rows, func(r []cell) bool { return len(r) > 0 && r[0] == text(label) })
	if k < 0 {
		k, inputs.rows = len(inputs.rows), append(inputs.rows, nil)
	}
	inputs.rows[k] = []cell{text(label), value}
	return b
}

// with is set for "Label=value" texts.
func (b *book) with(settings ...string) *book {
	for _, s := range settings {
		label, value, _ := strings.Cut(s, "=")
		b.set(label, row(value)[0])
	}
	return b
}

func (b *book) add(name string, rows ...[]cell) *book {
	b.tabs = append(b.tabs, &tab{name: name, rows: rows})
	return b
}

func (b *book) eachCell(change func(cell) cell) {
	for _, t := range b.tabs {
		for _, r := range t.rows {
			for k := range r {
				r[k] = change(r[k])
			}
		}
	}
}

func (b *book) parts() []part {
	const kind = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	var sheets, links, types string
	var parts []part
	for k, t := range b.tabs {
		var data strings.Builder
		for r, cells := range t.rows {
			fmt.Fprintf(&data, `<row r="%d" hidden="%t">`, r+1, slices.Contains(t.hiddenRows, r+1))
			for c, content := range cells {
				if name, _ := excelize.CoordinatesToCellName(c+1, r+1); content != "" {
					fmt.Fprintf(&data, `<c r="%s" %s</c>`, name, content)
				}
			}
			data.WriteString("</row>")
		}
		parts = append(parts, part{fmt.Sprintf("xl/worksheets/sheet%d.xml", k+1), `<worksheet xmlns="` + mainNS +
			`">` + t.before + `<sheetData>` + data.String() + `</sheetData>` + t.after + `</worksheet>`})
		state := map[bool]string{true: ` state="hidden"`}[t.hidden]
		sheets += fmt.Sprintf(`<sheet name="%s" sheetId="%d"%s r:id="s%[2]d"/>`, t.name, k+1, state)
		links += fmt.Sprintf(`<Relationship Id="s%d" Type="%s/worksheet" Target="worksheets/sheet%[1]d.xml"/>`,
			k+1, linkNS)
		types += fmt.Sprintf(`<Override PartName="/xl/worksheets/sheet%d.xml" ContentType="%sworksheet+xml"/>`,
			k+1, kind)
	}
	const relationships = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	return slices.Concat([]part{
		{"[Content_Types].xml", `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + kind +
			`sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="` + kind + `styles+xml"/>` + types +
			`</Types>`},
		{"_rels/.rels", relationships + `<Relationship Id="r" Type="` + linkNS +
			`/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
		{"xl/workbook.xml", `<workbook xmlns="` + mainNS + `" xmlns:r="` + linkNS + `">` + b.settings +
			`<sheets>` + sheets + `</sheets>` + b.calculation + `</workbook>`},
		{"xl/_rels/workbook.xml.rels", relationships + links + `<Relationship Id="y" Type="` + linkNS +
			`/styles" Target="styles.xml"/></Relationships>`},
		{"xl/styles.xml", b.styles()},
	}, parts, b.extra)
}

// struck is the style that strikes a cell through.
const struck, firstFormat = 3, 4

func (b *book) styles() string {
	var formats, styles string
	for k, code := range b.formats {
		formats += fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, 164+k, html.EscapeString(code))
		styles += fmt.Sprintf(`<xf numFmtId="%d"/>`, 164+k)
	}
	if formats != "" {
		formats = "<numFmts>" + formats + "</numFmts>"
	}
	return `<styleSheet xmlns="` + mainNS + `">` + formats + `<fonts count="2"><font><sz val="11"/><name ` +
		`val="Calibri"/></font><font><strike/></font></fonts>` +
		fmt.Sprintf(`<cellXfs count="%d">`, firstFormat+len(b.formats)) +
		`<xf/><xf numFmtId="14"/><xf numFmtId="10"/><xf fontId="1"/>` + styles + `</cellXfs></styleSheet>`
}

func must[T comparable](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func try(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func pack(t testing.TB, path string, parts []part) string {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, p := range parts {
		must(io.WriteString(must(archive.Create(p.name)), p.content))
	}
	try(t, archive.Close())
	try(t, os.MkdirAll(filepath.Dir(path), 0o777))
	try(t, os.WriteFile(path, data.Bytes(), 0o666))
	return path
}

func unpack(t testing.TB, path string) (parts []part) {
	t.Helper()
	data := content(t, path)
	for _, f := range must(zip.NewReader(strings.NewReader(data), int64(len(data)))).File {
		var unpacked strings.Builder
		must(io.Copy(&unpacked, must(f.Open())))
		parts = append(parts, part{f.Name, unpacked.String()})
	}
	return parts
}

// rewrite replaces text in the parts of a file, as an edit by hand would.
func rewrite(t testing.TB, path string, oldAndNew ...string) {
	t.Helper()
	parts := unpack(t, path)
	for k := 0; k < len(oldAndNew); k += 2 {
		n := slices.IndexFunc(parts, func(p part) bool { return strings.Contains(p.content, oldAndNew[k]) })
		if n < 0 {
			t.Fatalf("%s does not hold %s", path, oldAndNew[k])
		}
		parts[n].content = strings.Replace(parts[n].content, oldAndNew[k], oldAndNew[k+1], 1)
	}
	pack(t, path, parts)
}

func (b *book) save(t testing.TB) string {
	return pack(t, filepath.Join(t.TempDir(), "fund.xlsx"), b.parts())
}

func content(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	try(t, err)
	return string(data)
}

// sample copies one of the samples to where it may be changed.
func sample(t testing.TB, name string) string {
	return pack(t, filepath.Join(t.TempDir(), name+".xlsx"), unpack(t, "../samples/workbooks/"+name+".xlsx"))
}

// outcomes gathers what a batch reports.
func outcomes(t testing.TB, b *workbook.Batch, work func() (workbook.Totals, error)) (all []*workbook.Outcome) {
	t.Helper()
	b.Each = func(o *workbook.Outcome) {
		all = append(all, o)
		for _, f := range o.Findings {
			if hole.MatchString(f.Message) {
				t.Errorf("a hole is left in: %s", f.Message)
			}
		}
	}
	_, err := work()
	try(t, err)
	return all
}

func checkAll(t testing.TB, b workbook.Batch) []*workbook.Outcome {
	t.Helper()
	return outcomes(t, &b, func() (workbook.Totals, error) { return b.Check(t.Context()) })
}

func runAll(t testing.TB, b workbook.Batch, out string) []*workbook.Outcome {
	t.Helper()
	return outcomes(t, &b, func() (workbook.Totals, error) { return b.Run(t.Context(), out) })
}

func check(t testing.TB, path string, settings ...string) *workbook.Outcome {
	t.Helper()
	return checkAll(t, workbook.Batch{Paths: []string{path}, Settings: settings})[0]
}

func run(t testing.TB, path string, settings ...string) *workbook.Outcome {
	t.Helper()
	return runAll(t, workbook.Batch{Paths: []string{path}, Settings: settings}, "")[0]
}

func valued(t testing.TB, o *workbook.Outcome) *workbook.Outcome {
	t.Helper()
	if o.Result == nil {
		t.Fatalf("%s was refused: %+v", o.File, o.Findings)
	}
	return o
}

// finds wants a finding whose "severity Sheet!Cell: message" starts and goes on as given.
func finds(t testing.TB, o *workbook.Outcome, start, words string) {
	t.Helper()
	if !slices.ContainsFunc(o.Findings, func(f workbook.Finding) bool {
		return strings.HasPrefix(fmt.Sprintf("%s %s!%s: ", f.Severity, f.Sheet, f.Cell), start) &&
			strings.Contains(f.Message, words)
	}) {
		t.Errorf("want %s ...%s..., got %+v", start, words, o.Findings)
	}
}

func same(a, b float64) bool { return math.Abs(a-b) <= 1e-7*max(1, math.Abs(a)) }

func open(t testing.TB, path string) *excelize.File {
	t.Helper()
	f, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	try(t, err)
	t.Cleanup(func() { try(t, f.Close()) })
	return f
}

func figure(t testing.TB, f *excelize.File, sheet, address string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(must(f.GetCellValue(sheet, address)), 64)
	try(t, err)
	return x
}

// lineOf is the first row of a sheet that starts with the label.
func lineOf(t testing.TB, f *excelize.File, sheet, label string) (cells []string, number int) {
	t.Helper()
	rows, err := f.GetRows(sheet)
	try(t, err)
	k := slices.IndexFunc(rows, func(r []string) bool { return len(r) > 0 && r[0] == label })
	if k < 0 {
		t.Fatalf("%s has no line %q", sheet, label)
	}
	return rows[k], k + 1
}
