package workbook_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

func (b *book) scenarios(rows ...[]cell) *book {
	return b.add("Scenarios", append([][]cell{row("Scenario", "Input", "Change", "Value", "Applies to")}, rows...)...)
}

func TestScenariosAreReadAsTypedCellsAre(t *testing.T) {
	o := valued(t, check(t, fund().scenarios(
		row("Deal", "shareholder funds", "Add", "(1.260,5)"), row("", "Recovery rate (%)", "set to", "5"),
		row("Crash", "Risky assets", "change by", "-30%"),
		[]cell{strike(text("Dropped")), text("Wages"), text("add"), num(1)}, row("", "Net assets", "set to", "0"),
		row("deal", "Credit rating", "set to", "Baa1"),
	).save(t)))
	if c := o.Scenarios[0].Case; len(o.Scenarios) != 2 || c.Sponsor.NetAssets != 4999.5 ||
		c.Credit.Recovery != 0.05 || c.Sponsor.Rating != valuation.BBB ||
		len(o.Scenarios[1].Lines) != 1 || !same(o.Scenarios[1].Result.Position.Assets, 0.85*10100.25) {
		t.Errorf("%+v", o.Scenarios)
	}
}

func TestAMistakeInAScenarioNamesItsCell(t *testing.T) {
	for _, test := range []struct {
		line         []cell
		start, words string
	}{
		{row("", "Wages", "add", "1"), "error Scenarios!A2", "no Scenario"},
		{row("A", "Net asets", "add", "1"), "error Scenarios!B2", `"Net assets"`},
		{row("A", "Share", "set to", "1"), "error Scenarios!B2", "Applies to"},
		{row("A", "Units", "set to", "ones"), "error Scenarios!B2", "cannot be changed"},
		{row("A", "Market rates", "change by", "0.01"), "error Scenarios!C2", `"add"`},
		{row("A", "Support type", "add", "1"), "error Scenarios!C2", `"set to"`},
		{row("A", "Wages", "", "1"), "error Scenarios!C2", "blank"},
		{row("A", "Wages", "add"), "error Scenarios!D2", "blank"},
		{row("A", "Risky assets", "change by", "-30"), "error Scenarios!D2", "-30%"},
		{row("A", "Market rates", "add", "-1"), "error Scenarios!D2", "-1%"},
		{row("A", "Wages", "change by", "5"), "warning Scenarios!D2", "500%"},
		{row("A", "Interest paid", "add", "-999"), "warning Scenarios!B2", "left out"},
		{row("A", "Discount rate", "add", "0.01"), "warning Scenarios!B2", "Market rates"},
	} {
		finds(t, check(t, fund().with("Technical provisions=13000").scenarios(test.line).save(t)), test.start,
			test.words)
	}
	var many [][]cell
	for k := range 205 {
		many = append(many, row(fmt.Sprint("S", k), "Wages", "add", "1"))
	}
	finds(t, check(t, fund().scenarios(many...).save(t)), "error Scenarios!A202", "more than 200")
}

func TestAnAdvisersOwnScenariosSheetIsLeftAlone(t *testing.T) {
	own := fund().add("Scenarios", row("Scenario", "Growth", "Value"), row("High", "0.05", "9")).add(
		"Scenarios (old)", row("x", "1"))
	path := own.save(t)
	if o := valued(t, run(t, path)); len(o.Findings)+len(o.Scenarios) > 0 ||
		slices.Contains(open(t, path).GetSheetList(), "Scenario results") {
		t.Errorf("%+v", o.Findings)
	}
}

func TestABatchsScenariosFollowEachFundsOwnInItsUnits(t *testing.T) {
	shared := fund().with("Units=billions").scenarios(row("Deal", "Net assets", "add", "-1")).save(t)
	path := fund().scenarios(row("Deal", "Wages", "add", "1")).save(t)
	o := valued(t, runAll(t, workbook.Batch{Paths: []string{path}, Scenarios: shared}, "")[0])
	if len(o.Scenarios) != 2 || o.Scenarios[0].Name != "Deal (the fund's own)" ||
		o.Scenarios[1].Case.Sponsor.NetAssets != 5260 {
		t.Errorf("%+v", o.Scenarios)
	}
	line, _ := lineOf(t, open(t, path), "Scenario results", "Deal")
	if !same(must(strconv.ParseFloat(line[len(line)-1], 64)), *o.Scenarios[1].Mitigation) ||
		*o.Scenarios[1].Mitigation <= 0 {
		t.Errorf("the sheet has %q", line)
	}
	usage(t, workbook.Batch{Paths: []string{path}, Scenarios: fund().save(t)}, "no Scenarios sheet")
}

func TestDealsAreReadInTheFundsUnits(t *testing.T) {
	shared := fund().with("Units=billions").scenarios(row("Deal", "Dividends", "add", "1"),
		row("", "Earnings", "reduce by", "20%")).save(t)
	c := valued(t, checkAll(t, workbook.Batch{Paths: []string{fund().save(t)}, Scenarios: shared})[0]).Scenarios[0].Case
	if c.Sponsor.NetAssets != 5260 || !same(c.Sponsor.EBITDA, 920) {
		t.Errorf("%+v", c.Sponsor)
	}
	finds(t, check(t, fund().scenarios(row("A", "Dividend", "change by", "0.1")).save(t)), "error Scenarios!C2",
		`"add"`)
	finds(t, check(t, fund().scenarios(row("A", "Dividend", "add", "5", "Parent")).save(t)), "error Scenarios!B2",
		"Leave Applies to blank")
	finds(t, check(t, fund().scenarios(row("A", "Borrowing", "add", "5")).save(t)), "warning Scenarios!B2",
		"Interest rate on debt")
}
