package workbook_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"sponsorbook/workbook"
)

func TestTheSimulationSaysWhichWayTheSimpleMethodErrs(t *testing.T) {
	path := sample(t, "simulation")
	valued(t, run(t, path, "Simulation paths=500"))
	written := fmt.Sprint(unpack(t, path))
	if !strings.Contains(written, "it understates the support") ||
		!strings.Contains(written, `<c:majorUnit val="500"/>`) {
		t.Error("the verdict, or the step of the first chart's axis, is wrong")
	}
}

func TestAZeroIsNoGapAndAYearEndNeedsNoNote(t *testing.T) {
	b := fund()
	together(flow(3, 1, num(0)), years(func(year int) cell { return num(float64(2025 + year)) }))(b)
	if o := check(t, b.save(t)); len(o.Findings) > 0 {
		t.Errorf("%+v", o.Findings)
	}
	if o := check(t, fund().with("Valuation date=2025-06-30").save(t)); len(o.Findings) > 0 {
		t.Errorf("years 1, 2, 3 from mid-year give %+v", o.Findings)
	}
	finds(t, check(t, b.with("Valuation date=2025-06-30").save(t)), "note Cash flows!A1", "twelve months to 30 June")
}

func TestNotesStayOffDataQuality(t *testing.T) {
	out := filepath.Join(t.TempDir(), "all.xlsx")
	finds(t, collect(t, workbook.Batch{Paths: []string{fund().with("Duration=9").save(t)}}, out)[0], "note", "not used")
	lineOf(t, open(t, out), "Data quality", "Nothing was found.")
}

func TestALargeTableOfStringsIsReadNoFurtherThanNeeded(t *testing.T) {
	b := fund().set("Country", `t="s"><v>0</v>`)
	b.extra = []part{{"xl/strings.xml", "<sst><si><t>NL</t></si>" + strings.Repeat("<si/>", 1<<20) + "<damaged"}}
	path := b.save(t)
	rewrite(t, path, `<Relationship Id="y"`, `<Relationship Id="z" Type="`+linkNS+
		`/sharedStrings" Target="strings.xml"/><Relationship Id="y"`)
	valued(t, check(t, path))
}

func TestAGuaranteesLimitIsNotBlamedOnTheGuarantor(t *testing.T) {
	o := check(t, fund().with("EBITDA latest year=400").add("Other sponsors",
		row("Name", "Role", "EBITDA", "Net assets", "Interest paid", "Guarantee limit"),
		row("Parent", "guarantor", "90000", "500000", "0", "20")).save(t))
	finds(t, o, "warning Other sponsors!F2", "to its limit of")
}
