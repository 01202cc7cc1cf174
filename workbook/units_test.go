package workbook_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sponsorbook/workbook"
)

// sameFund is one fund in millions, thousands and ones.
func sameFund() *book {
	b := new(book).add("Register", row("IORP name", "Identifier", "Units", "Financial assets", "Technical provisions",
		"EBITDA", "Net assets", "Interest paid"))
	for k, units := range []string{"millions", "thousands", "ones"} {
		line := row(units, units, units)
		for _, x := range []float64{800, 1000, 120, 580, 15} {
			line = append(line, num(x*math.Pow(1000, float64(k))))
		}
		b.tabs[0].rows = append(b.tabs[0].rows, line)
	}
	return b.add("Inputs", row("Valuation date", "2025-12-31"), row("Units", "millions"), row("Discount rate", "0.03"),
		row("Duration", "16"), row("Lease rentals", "7"))
}

var mixedLines = [][]cell{
	row("Hit", "Financial assets", "add", "-100"), row("", "Net assets", "change by", "-0.5"),
	row("", "Recovery rate", "add", "-0.1"),
}

func TestTheSameFundInOtherUnitsGivesTheSameAnswer(t *testing.T) {
	shared := new(book).add("Inputs", row("Units", "billions")).scenarios(row("Deal", "Net assets", "add", "-0.2"),
		row("", "EBITDA", "change by", "-0.3"), row("", "Hedge ratio", "set to", "0.5"),
		row("", "Other assets", "set to", "5m")).save(t)
	b := workbook.Batch{Paths: []string{sameFund().scenarios(mixedLines...).save(t)}, Scenarios: shared,
		Settings: []string{"Contingent assets=20m"}}
	for _, all := range [][]*workbook.Outcome{checkAll(t, b), runAll(t, b, t.TempDir())} {
		for k, o := range all {
			size := math.Pow(1000, float64(k))
			hit, deal := valued(t, o).Scenarios[0], o.Scenarios[1]
			if !same(o.Result.Position.Assets, 820*size) || !same(o.Result.Simplified.Pool.Accounts.Service, 22*size) ||
				!same(hit.Result.Position.Assets, 720*size) || !same(hit.Case.Sponsor.NetAssets, 290*size) ||
				!same(hit.Case.Credit.Recovery, 0.25) || !same(deal.Case.Sponsor.NetAssets, 380*size) ||
				!same(deal.Case.Sponsor.EBITDA, 84*size) || *deal.Case.Risk.HedgeRatio != 0.5 ||
				!same(deal.Case.Assets.Other, 5*size) || !same(*hit.Mitigation/size, *all[0].Scenarios[0].Mitigation) {
				t.Errorf("row %d: %s", o.Row, o.JSON())
			}
		}
	}

	out := filepath.Join(t.TempDir(), "all.xlsx")
	collect(t, b, out)
	rows, err := open(t, out).GetRows("Stressed funds")
	try(t, err)
	hits := slices.DeleteFunc(rows, func(r []string) bool { return len(r) == 0 || r[0] != "Hit" })
	for _, hit := range hits {
		for column := 5; column < 10; column++ { // from the shortfall to the cash that puts it right
			if len(hits) != 3 || !same(must(strconv.ParseFloat(hit[column], 64)),
				must(strconv.ParseFloat(hits[0][column], 64))) {
				t.Errorf("%q, want %q", hit, hits[0])
			}
		}
	}
}

func TestCompareKnowsUnitsAndDoubtsAThousandfold(t *testing.T) {
	in := func(units string, size float64) string {
		b := fund().with("Units="+units, "Duration=10")
		b.tabs = b.tabs[:1]
		for label, x := range map[string]float64{"Financial assets": 800, "Technical provisions": 1000,
			"EBITDA latest year": 120, "Net assets": 580, "Interest paid": 15} {
			b.set(label, num(x*size))
		}
		return b.save(t)
	}
	c := must(workbook.Compare(t.Context(), in("millions", 1), in("thousands", 1000), "", false))
	if len(c.Findings) > 0 || !same(c.Change.Before.NetAssets, c.Change.After.NetAssets) {
		t.Errorf("%+v, %+v", c.Findings, c.Change)
	}
	c = must(workbook.Compare(t.Context(), in("millions", 1), in("millions", 1000), "", false))
	if !slices.Contains(alarms(c.Findings), "sizes-apart") {
		t.Errorf("%+v", c.Findings)
	}
}

func TestAnAmountOfUnknownUnitsOrAnotherCurrencyIsAWarning(t *testing.T) {
	deal := row("Deal", "Net assets", "add", "-100")
	pounds := new(book).add("Inputs", row("Units", "millions"), row("Currency", "GBP")).scenarios(deal).save(t)
	finds(t, checkAll(t, workbook.Batch{Paths: []string{fund().save(t)}, Scenarios: pounds})[0], "warning", "GBP")

	bare := workbook.Batch{Paths: []string{sameFund().save(t)}, Scenarios: new(book).scenarios(deal).save(t)}
	finds(t, checkAll(t, bare)[1], "warning Register!C3", "in its own")

	unshared := sameFund().scenarios(deal)
	unshared.tabs[1].rows[1] = nil
	finds(t, check(t, unshared.save(t)), "warning Scenarios!B2", "different units")
}

func TestTwoRegistersScenariosAreOneOnlyIfTheyDoTheSame(t *testing.T) {
	folder := t.TempDir()
	for k, file := range []struct{ currency, units, fall string }{
		{"EUR", "millions", "-100"}, {"EUR", "thousands", "-100000"}, {"GBP", "millions", "-300"},
	} {
		b := register(fundRow(fmt.Sprint(k), "2025-12-31", "800000")).add("Inputs", row("Units", file.units),
			row("Currency", file.currency)).scenarios(row("Crash", "Financial assets", "add", file.fall))
		pack(t, filepath.Join(folder, fmt.Sprint(k, ".xlsx")), b.parts())
	}
	out := filepath.Join(t.TempDir(), "all")
	collect(t, workbook.Batch{Paths: []string{folder}}, out+".xlsx")
	f := open(t, out+".xlsx")
	// No sponsor is rated weaker, nor stronger.
	if crash, _ := lineOf(t, f, "Stress test", "Crash"); crash[1] != "2" || crash[9] != "0" || crash[10] != "0" {
		t.Errorf("%q", crash)
	}
	rows, err := f.GetRows("Summary")
	try(t, err)
	if text := fmt.Sprint(rows); !strings.Contains(text, "in EUR is “Crash”") ||
		!strings.Contains(text, "in GBP is “Crash (2.xlsx)”") {
		t.Error(text)
	}

	collect(t, workbook.Batch{Paths: []string{folder}}, out+".csv")
	table, err := csv.NewReader(strings.NewReader(content(t, out+".csv"))).ReadAll()
	try(t, err)
	first := slices.Index(table[0], "scenarios.Crash.position.shortfall")
	second := slices.Index(table[0], "scenarios.Crash (2.xlsx).position.shortfall")
	if first < 0 || second < 0 || table[1][first] != "0" || table[1][second] != "" || table[3][first] != "" ||
		table[3][second] != "0" {
		t.Errorf("%q", table)
	}
}

func TestAmountsThatCannotBeRightAreNamed(t *testing.T) {
	for words, settings := range map[string][]string{
		"Secured debt (900,000)":           {"Sponsor total assets=9000", "Secured debt=900000"},
		"Sponsor total assets (9,000,000)": {"Sponsor total assets=9000000"},
		"far above the EBITDA":             {"Reliability period=5", "Free cash flow=9000"},
	} {
		if o := check(t, fund().with(settings...).save(t)); !strings.Contains(fmt.Sprint(o.Findings), words) {
			t.Errorf("%s: %+v", words, o.Findings)
		}
	}
}
