package workbook_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

const exportHeader = "IORP name,Identifier,Valuation date,Financial assets,Technical provisions,Discount rate," +
	"EBITDA,Net assets,Interest paid,Lease rentals\n"

var exportLines = []string{
	"Alder,00412,2025-12-31,412.5,530,0.028,88,460,6,2.5\n",
	"Birch,00977,2025-07-01,150,171.25,0.031,31,140,0,\n",
	"Cedar,01350,2025-06-30,1260,1490,0.03,240,1150,14,6\n",
}

var export = exportHeader + strings.Join(exportLines, "")

// funds is what was read of each fund in a file, with all the findings.
func funds(t *testing.T, path string) (read []string, findings []workbook.Finding) {
	t.Helper()
	opened, err := workbook.Open([]byte(content(t, path)))
	try(t, err)
	for k := range opened.Len() {
		c, found := opened.Case(k)
		read, findings = append(read, must(jsonOf(c))), append(findings, found...)
	}
	return read, findings
}

func TestExportsWithOneMeaningAreRead(t *testing.T) {
	with := func(oldAndNew ...string) string { return strings.NewReplacer(oldAndNew...).Replace(export) }
	forms := map[string]string{
		"grand total":   export + "Grand Total,,,1822.5,2191.25,,359,1750,20,8.5\n",
		"unnamed total": export + "Sector,,,1822.5,2191.25,,359,1750,20,8.5\n",
		"rounded total": export + ",,,1823,2191,,359,1750,20,9\n",
		"mean":          export + "Typical,,,607.5,730.42,,119.67,583.33,6.67,2.83\n",
		"total on top":  with("Alder", "All,,,1822.5,2191.25,,359,1750,20,8.5\nAlder"),
		"subtotals": with("Cedar", "North,,,562.5,701.25,,119,600,6,2.5\nCedar") +
			"South total,,,1260,1490,,240,1150,14,6\n",
		"totals by group": export + "North,,,1672.5,2020,,328,1610,20,8.5\nSouth,,,150,171.25,,31,140,0,\n",
		"links past data": export + "0,0,00/01/1900,0,0,0%,0,0,0,0\n",
		"joined files":    with("Cedar", "\ufeff"+exportHeader+"Cedar"),
		"another order": exportHeader + exportLines[0] +
			strings.Replace(exportHeader, "EBITDA,Net assets", "Net assets,EBITDA", 1) +
			strings.Replace(exportLines[1], "31,140", "140,31", 1) + exportHeader + exportLines[2],
		"month first":     with("2025-12-31", "12/31/2025", "2025-07-01", "7/1/2025"),
		"day first":       with("2025-06-30", "30/06/2025", "2025-07-01", "01/07/2025"),
		"wrapped":         with("00412", `="00412"`, "00977", "'00977"),
		"accounting zero": with("140,0,", "140, € -   ,"),
		"closing commas":  exportHeader + strings.ReplaceAll(strings.Join(exportLines, ""), "\n", ",\n"),
		"index":           with("IORP", ",IORP", "Alder", "0,Alder", "Birch", "1,Birch", "Cedar", "2,Cedar"),
		"a line about itself": `"EXTF",700,21,"List",13,20260115093000000,,"RE",1001,456,20250101,4,20251231,"EUR"` +
			"\n" + export,
		"year in heading": with("EBITDA", "EBITDA FY25", "Net assets", "Net assets (2025)"),
	}
	for _, blank := range []string{"NULL", "NA", "NaN", ".", `\N`, ":", "None", "<NA>", "(null)", "#NULL!"} {
		forms[blank] = with("140,0,", "140,0,"+blank)
	}
	want, _ := funds(t, saveText(t, "clean.csv", export))
	for name, text := range forms {
		if got, findings := funds(t, saveText(t, "funds.csv", text)); !slices.Equal(got, want) ||
			alarms(findings) != nil {
			t.Errorf("%s: %d funds, %+v", name, len(got), findings)
		}
	}
}

func TestExportsInDoubtSayWhy(t *testing.T) {
	with := func(oldAndNew ...string) string { return strings.NewReplacer(oldAndNew...).Replace(export) }
	for _, test := range []struct{ text, code, cell string }{
		{with("88,460", "460"), "too-few-fields", "I2"},
		{with("31,140", "31,1,140"), "too-many-fields", "K3"},
		{with("00412", "5.493E+11"), "identifier-damaged", "B2"},
		{with("00412", "#N/A"), "identifier-damaged", "B2"},
		{with("2025-07-01", "7/1/2025"), "two-readings", "C3"},
		{with("2025-07-01", "7/1/2025", "2025-12-31", "12/31/2025", "2025-06-30", "30/6/2025"), "two-readings", "C3"},
		{export + "Everyone,9,2025-12-31,1822.5,2191.25,0.03,359,1750,20,8.5\n", "line-passed-over", "A5"},
		{export + "Total,,,1,2,,3,4,5,6\n", "line-passed-over", "A5"},
		{export + "Total,9,2025-12-31,1900,2300,0.03,370,1800,20,8\n", "doubtful-total", "A5"},
		{with("Cedar", "North,N,,562.5,701.25,0.03,119,600,6,2.5\nCedar"), "line-passed-over", "A4"},
		{with("Financial assets", "Kapitalanlagen (T€)"), "other-scale", "D1"},
		{with("Interest paid", "Interest paid (per maand)"), "qualifier-ignored", "I1"},
		{with("Interest paid", "Gezahlte Zinsen (mtl.)"), "qualifier-ignored", "I1"},
		{with("EBITDA", "EBITDA 2025 (budget)"), "qualifier-ignored", "G1"},
		{with("0.028", "0.25"), "rate-unit", "F2"},
		{with("IORP name", "Client name"), "missing-column", "A1"},
		{"IORP name,A,B\nFinancial assets,1,2\nNet assets,3,4\n", "other-layout", "A1"},
		{with("Lease rentals", "Units", "6,2.5", "6,millions", "14,6", "14,"), "units-blank", "J3"},
		{with("412.5", "410.000", "171.25", "171", "2.5", "2"), "two-readings", "D2"},
		{exportHeader + strings.Repeat(",", 16_384), "too-large", "XFD2"},
		{strings.Repeat(",", 20_000), "too-large", "XFD1"},
		{with("Birch", strings.Repeat("é", 32_768)), "too-large", "A3"},
	} {
		_, findings := funds(t, saveText(t, "funds.csv", test.text))
		if !slices.ContainsFunc(findings, func(f workbook.Finding) bool {
			return f.Code == test.code && f.Cell == test.cell && f.Severity != valuation.Note
		}) {
			t.Errorf("want %s at %s, got %+v", test.code, test.cell, findings)
		}
	}
}

func TestAFundIsNoTotalByItsNameOrByChance(t *testing.T) {
	text := export + "Total Oil Pension Fund,7,2025-12-31,50,60,0.03,9,40,1,1\n" +
		"Dunlin,8,2025-12-31,1310,1550,0.03,249,1190,15,7\n" // the sum of the two above it
	if got, findings := funds(t, saveText(t, "funds.csv", text)); len(got) != 5 || len(findings) > 0 {
		t.Errorf("%d funds, %+v", len(got), findings)
	}
}

func TestALineOfCommasIsRefusedWithoutCopyingIt(t *testing.T) {
	data := []byte(exportHeader + strings.Repeat(",", 20<<20))
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	opened, err := workbook.Open(data)
	runtime.ReadMemStats(&after)
	try(t, err)
	if _, findings := opened.Case(0); findings[0].Code != "too-large" || after.TotalAlloc-before.TotalAlloc > 80<<20 {
		t.Errorf("%+v, with %d MB", findings, (after.TotalAlloc-before.TotalAlloc)>>20)
	}
}

func TestOldCodePagesAreToldApart(t *testing.T) {
	for name, page := range map[string]*charmap.Charmap{
		"Fundusz Łódź Włókno": charmap.Windows1250, "Müller Söhne Générale": charmap.Macintosh,
		"Bäckerei Köln Süd": charmap.CodePage850, "Ταμείο Ασφάλισης": charmap.Windows1253,
		"Caisse d'Ardèche": charmap.Windows1252,
	} {
		text := must(page.NewEncoder().String(strings.Replace(export, "Alder", name, 1)))
		finds(t, check(t, saveText(t, "funds.csv", text)), "warning Register!A2", name)
	}
}

func TestAPoundSignSettlesAComma(t *testing.T) {
	b := fund().with("Currency=GBP").set("Net assets", text("£4,100"))
	if o := valued(t, check(t, b.save(t))); o.Result.Simplified.Pool.Accounts.NetAssets != 4100 || o.Status != "ok" {
		t.Errorf("%+v", o.Findings)
	}
	finds(t, check(t, fund().set("Net assets", text("€4,100")).save(t)), "error Inputs!B7", "could be")
}

func TestRegistersInOtherShapes(t *testing.T) {
	plain := func() *book {
		return register(fundRow("A", "2025-12-31", "800"), fundRow("B", "2025-12-31", "700"))
	}
	named := func(name string) *book {
		b := plain()
		b.tabs[0].name = name
		return b
	}
	want, _ := funds(t, plain().save(t))
	dittos := plain()
	dittos.tabs[0].rows[2][2] = text(`"`)
	for _, b := range []*book{named("Sheet1"), named("Register - Table 1"), dittos} {
		if got, findings := funds(t, b.save(t)); !slices.Equal(got, want) || len(findings) > 0 {
			t.Errorf("%s: %+v", b.tabs[0].name, findings)
		}
	}

	years := new(book).add("Register",
		row("IORP name", "Valuation date", "Financial assets", "Technical provisions", "Discount rate", "EBITDA", "",
			"",
			"Net assets", "", "Interest paid"),
		row("", "", "", "", "", "2023", "2024", "2025", "2024", "2025"),
		row("A", "2025-12-31", "800", "1000", "0.03", "10", "20", "90", "1", "400", "5"))
	if a := valued(t, check(t, years.save(t))).Result.Simplified.Pool.Accounts; a.Income != 40 || a.NetAssets != 400 {
		t.Errorf("%+v", a)
	}
}

func TestEachFundFindsItsBenefits(t *testing.T) {
	with := func(rows ...[]cell) *book {
		b := register(fundRow("A", "2025-12-31", "800"), fundRow("B", "2025-12-31", "700"))
		b.formats = []string{"00000"}
		b.tabs[0].rows[1][1], b.tabs[0].rows[2][1] = styled(firstFormat, 412), text("00008")
		return b.add("Cash flows", rows...)
	}
	want, _ := funds(t, with([]cell{text("Year"), text("00412"), text("00008")}, row("1", "500", "400"),
		row("2", "550", "650")).save(t))
	for name, b := range map[string]*book{
		"without zeros": with(row("Year", "412", "8"), row("1", "500", "400"), row("2", "550", "650")),
		"funds down":    with(row("Identifier", "2026", "2027"), row("412", "500", "550"), row("8", "400", "650")),
		"long": with(row("Identifier", "Year", "Benefits"), row("412", "1", "500"), row("8", "1", "400"),
			row("", "2", "650"), row("412", "2", "550")),
	} {
		if got, findings := funds(t, b.save(t)); !slices.Equal(got, want) || len(findings) > 0 ||
			!strings.Contains(got[0], `"Identifier":"00412"`) || !strings.Contains(got[1], `"Benefits":650`) {
			t.Errorf("%s: %+v", name, findings)
		}
	}
	finds(t, check(t, with(row("Year", "412", "9"), row("1", "500", "400")).save(t)), "warning Cash flows!C1",
		"not the Identifier")
}

func TestScenariosInOtherWords(t *testing.T) {
	lines := func(b *book) (all string) {
		o := valued(t, check(t, b.save(t)))
		for _, s := range o.Scenarios {
			for _, l := range s.Lines {
				all += fmt.Sprintf("%s: %s %s %g\n", s.Name, l.Label(), l.Change, l.Value.Number)
			}
		}
		return all + strings.Join(alarms(o.Findings), " ")
	}
	want := lines(fund().scenarios(row("A", "Market rates", "add", "-0.01"), row("", "Net assets", "change by", "-0.3"),
		row("", "Net assets", "add", "-50")))
	for _, b := range []*book{
		fund().scenarios(row("A", "Market rates", "add", "-1pp"), row(`"`, "Net assets", "multiply by", "0.7"),
			row("ditto", `"`, "subtract", "50")),
		fund().scenarios(row("A", "Market rates", "decrease by", "1 percentage point"),
			row("", "Net assets", "reduce by", "30%"), row("", "Net assets", "reduce by", "0.05bn")),
		fund().add("Scenarios - Table 1", row("Scenario name", "Variable", "Operation", "Amount"),
			row("A", "Market rates", "+", "-100 bp"), row("", "Net assets", "change by", "-30%"),
			row("", "Net assets", "add", "-50")),
	} {
		if got := lines(b); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
	for _, line := range [][]cell{
		row("A", "Discount rate", "change by", "-1%"), row("A", "Net assets", "add", "-20%"),
		{text("A"), text("Net assets"), text("add"), styled(2, -0.2)}, row("A", "Net assets", "reduce by", "-5"),
	} {
		if o := check(t, fund().scenarios(line).save(t)); !slices.Contains(alarms(o.Findings), "change-doubtful") {
			t.Errorf("%v: %+v", line, o.Findings)
		}
	}
}

func TestAScenarioStartsFromTheFigureInForce(t *testing.T) {
	b := fund().with("Interest paid=", "Net debt=1000", "Interest rate on debt=0.06").scenarios(
		row("Interest", "Interest paid", "add", "10"), row("Provisions", "Technical provisions", "change by", "0.1"),
		row("Maximum", "Maximum sponsor support", "add", "-1"), row("SCR", "Gross SCR", "add", "1"))
	o := valued(t, check(t, b.save(t)))
	base, tried := o.Result, o.Scenarios
	if !same(*tried[0].Case.Sponsor.Interest, 70) ||
		!same(tried[1].Result.Position.TechnicalProvisions, 1.1*base.Position.TechnicalProvisions) ||
		!same(*tried[2].Case.Support.Maximum, base.Members.Maximum.Total-1) ||
		!same(*tried[3].Case.Support.GrossSCR, base.Capital.GrossSCR+1) {
		t.Errorf("%+v", o.Findings)
	}
}
