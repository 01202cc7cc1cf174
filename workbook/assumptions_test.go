package workbook_test

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// parameters writes the tables with one figure changed, so many rows below its column's header.
func parameters(t *testing.T, table, column string, below int, value float64) (path, address string) {
	path = filepath.Join(t.TempDir(), "tables.xlsx")
	try(t, workbook.WriteParameters(path, false))
	edit(t, path, func(f *excelize.File) error {
		_, top := lineOf(t, f, "Parameters", table)
		rows, err := f.GetRows("Parameters")
		address = must(excelize.CoordinatesToCellName(1+slices.Index(rows[top+1], column), top+2+below))
		return errors.Join(err, f.SetCellFloat("Parameters", address, value, -1, 64))
	})
	return path, address
}

// withParameters gives a workbook a Parameters sheet of its own.
func withParameters(t *testing.T, path, table, column string, below int, value float64) {
	tables, _ := parameters(t, table, column, below, value)
	rows, err := open(t, tables).GetRows("Parameters")
	try(t, err)
	b := fund().add("Parameters")
	for _, r := range rows {
		b.tabs[2].rows = append(b.tabs[2].rows, row(r...))
	}
	pack(t, path, b.parts())
}

func usage(t *testing.T, b workbook.Batch, words string) {
	t.Helper()
	_, err := b.Check(t.Context())
	if _, is := errors.AsType[workbook.UsageError](err); !is || !strings.Contains(err.Error(), words) {
		t.Errorf("want a usage error with %q, got %v", words, err)
	}
}

func TestTheParametersWorkbookReadsBackAsBuiltIn(t *testing.T) {
	tables, path := filepath.Join(t.TempDir(), "tables.xlsx"), fund().save(t)
	try(t, workbook.WriteParameters(tables, false))
	want := string(run(t, path).JSON())
	fingerprint, _ := lineOf(t, open(t, path), "Audit inputs", "Fingerprint of the inputs")
	got := runAll(t, workbook.Batch{Paths: []string{path}, Parameters: tables}, "")[0]
	if now, _ := lineOf(t, open(t, path), "Audit inputs", fingerprint[0]); string(got.JSON()) != want ||
		now[1] != fingerprint[1] {
		t.Errorf("the figures or the fingerprint changed: %s", got.JSON())
	}
}

func TestTheFlagBeatsTheSheetAndTheSheetTheBuiltInTables(t *testing.T) {
	path := fund().save(t)
	withParameters(t, path, "Payment periods", "medium", 4, 7.5)
	if got := valued(t, run(t, path)).Result.Simplified.Period; got != 7.5 {
		t.Errorf("from the sheet: %g", got)
	}
	lineOf(t, open(t, path), "Audit parameters", "Payment periods, medium, medium: 7.5 (built in: 10)")
	tables, _ := parameters(t, "Payment periods", "medium", 4, 12)
	if got := valued(t,
		checkAll(t, workbook.Batch{Paths: []string{path}, Parameters: tables})[0]).Result.Simplified.Period; got != 12 {
		t.Errorf("from the flag: %g", got)
	}
}

func TestTheRateShocksCanBeReplacedWhole(t *testing.T) {
	b := fund().add("Parameters", row("Rate shocks"), row("Down", "Maturity", "Up (%)"), row("0", "1", "0"),
		row("0", "50", "0"))
	r := valued(t, check(t, b.save(t))).Result.Capital
	if down := r.BalanceSheets[valuation.RatesDown]; !same(down.TechnicalProvisions,
		r.BalanceSheets[valuation.Unstressed].TechnicalProvisions) {
		t.Errorf("a shock of zero moved the provisions to %g", down.TechnicalProvisions)
	}
}

func TestEveryParameterTableNamesItsBadCell(t *testing.T) {
	for _, table := range schema.Tables(new(valuation.BuiltInParameters())) {
		tables, address := parameters(t, table.Name, table.Columns[len(table.Columns)-1], min(2, len(table.Rows)), -7)
		usage(t, workbook.Batch{Parameters: tables}, "Parameters!"+address+":")
	}
	usage(t, workbook.Batch{Parameters: fund().save(t)}, "no Parameters sheet")
	finds(t, check(t, fund().add("Parameters", row("Spread shocks"), row("Rating", "Spread rise"),
		row("AAA", "0.01")).save(t)), "error Parameters!A1", `no row "AA"`)
}

// Package valuation takes a zero for a table that an older program never set, so a typed one would be ignored.
func TestATypedZeroIsNotTakenForTheBuiltInFigure(t *testing.T) {
	for _, at := range [][2]string{{"Calibrated basis", "Base rate"}, {"Mature fund", "Years"}} {
		tables, address := parameters(t, at[0], at[1], 1, 0)
		usage(t, workbook.Batch{Parameters: tables}, "Parameters!"+address+":")
	}
}

func TestTablesThatAnOlderProgramLeftUnsetAreWrittenAsBuiltIn(t *testing.T) {
	older := valuation.BuiltInParameters()
	older.Credibility, older.BaseRate, older.MatureDuration = 0, 0, 0
	path := filepath.Join(t.TempDir(), "tables.xlsx")
	data, err := templates.Parameters(&older)
	try(t, errors.Join(err, os.WriteFile(path, data, 0o666)))
	got := valued(t, checkAll(t, workbook.Batch{Paths: []string{fund().save(t)}, Parameters: path})[0])
	if want := check(t, fund().save(t)).Result.Members.Calibrated; got.Result.Members.Calibrated != want {
		t.Errorf("calibrated = %g, want %g", got.Result.Members.Calibrated, want)
	}
}

func TestASettingOverridesTheCellAndLeavesItAsTyped(t *testing.T) {
	path := fund().with("Recovery rate=see note").save(t)
	want := check(t, fund().with("Recovery rate=0.055", "Net assets=900").save(t)).Result.CashFlow.Value
	if got := valued(t, run(t, path, "recovery rate (%) = 5,5", "Net assets=900")).Result.CashFlow.Value; got != want {
		t.Errorf("value = %g, want %g", got, want)
	}
	f := open(t, path)
	if line, _ := lineOf(t, f, "Audit inputs", "Net assets"); line[1] != "900" || line[3] != "--set" ||
		line[4] != "Inputs!B7 has 6260" || figure(t, f, "Inputs", "B7") != 6260 {
		t.Errorf("the audit has %q", line)
	}
	finds(t, check(t, fund().save(t), "Units=ones"), "warning Inputs!B3", "without converting")
	usage(t, workbook.Batch{Settings: []string{"Recovry rate=5%"}}, `nearest label is "Recovery rate"`)
	usage(t, workbook.Batch{Settings: []string{"Recovery rate=5"}}, "If you mean 5%")
	usage(t, workbook.Batch{Settings: []string{"Hedge ratio=120%"}}, "is 120%, but must be from 0% to 100%. Correct it")
	usage(t, workbook.Batch{Settings: []string{"Net assets=1,260"}}, "1.26 or 1260")
	usage(t, workbook.Batch{Settings: []string{"Wages=1", "Wages=2"}}, "set twice")
}

// release is laid out as EIOPA's, with flat curves.
func release(t *testing.T, date string) string {
	spots := [][]cell{nil, row("", "Main menu", "Sweden", "Euro", "Russia"), nil, nil, nil, nil, nil, nil, nil, nil}
	for year := 1; year <= 150; year++ {
		spots = append(spots, row("", fmt.Sprint(year), "0.04", "0.01"))
	}
	return new(book).add("Main_Menu", row(date)).add("RFR_spot_with_VA", spots[:20]...).add("RFR_spot_no_VA",
		spots...).save(t)
}

func TestAPublishedCurveIsChosenByCurrency(t *testing.T) {
	onCurve := func(date string, settings ...string) *workbook.Outcome {
		return checkAll(t, workbook.Batch{Paths: []string{fund().with("Discount rate=").with(settings...).save(t)},
			Curve: release(t, date)})[0]
	}
	for _, test := range []struct {
		date, currency string
		rate           float64
	}{{"31-12-2025", "EUR", 0.01}, {"2025-12-31", "sek", 0.04}} {
		if o := valued(t, onCurve(test.date, "Currency="+test.currency)); math.Abs(o.Result.Position.DiscountRate-
			test.rate) > 1e-12 || strings.Contains(fmt.Sprint(o.Findings), "curve") {
			t.Errorf("%+v: %g, %+v", test, o.Result.Position.DiscountRate, o.Findings)
		}
	}
	finds(t, onCurve("30-11-2025"), "warning Inputs!B2", "dated 2025-11-30")
	finds(t, onCurve("31-12-2025", "Currency=RUB"), "error Inputs!B9", "Choose from: EUR, SEK.")
	usage(t, workbook.Batch{Curve: fund().save(t)}, "no sheet RFR_spot_no_VA")
}

func TestTheBlankTemplateAsksOnlyForTheEssentials(t *testing.T) {
	path := filepath.Join(t.TempDir(), "blank.xlsx")
	try(t, workbook.WriteTemplate(path, valuation.NewCase(), []string{"Valuation date=31.12.2025",
		"Recovery rate=35%"}, false))
	var asked []string
	for _, f := range check(t, path).Findings {
		label := must(open(t, path).GetCellValue(f.Sheet, "A"+f.Cell[1:]))
		asked = append(asked, label)
	}
	if got := strings.Join(asked, ", "); got != "IORP name, Financial assets, Technical provisions, Discount rate, "+
		"EBITDA latest year, Net assets, Interest paid" {
		t.Errorf("it asks for %s", got)
	}
	if line, _ := lineOf(t, open(t, path), "Options", "Recovery rate"); line[1] != "0.35" {
		t.Errorf("a setting equal to the default is not shown: %q", line)
	}
}
