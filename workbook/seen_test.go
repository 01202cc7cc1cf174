package workbook_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// These workbooks store one thing and show another.

func strike(c cell) cell { return cell(fmt.Sprintf(`s="%d" `, struck)) + c }

func rich(before, property, marked, after string) cell {
	return cell(`t="inlineStr"><is><r><t>` + before + `</t></r><r><rPr>` + property + `</rPr><t>` + marked +
		`</t></r><r><t>` + after + `</t></r></is>`)
}

const raised = `<vertAlign val="superscript"/>`

func merge(t *tab, blocks ...string) {
	t.after = `<mergeCells><mergeCell ref="` + strings.Join(blocks, `"/><mergeCell ref="`) + `"/></mergeCells>`
}

// accounts puts these rows in place of the sponsor's figures, from row 6.
func accounts(rows ...[]cell) func(*book) {
	return func(b *book) { b.tabs[0].rows = append(b.tabs[0].rows[:5], rows...) }
}

// splitBenefits gives the flows these headers, and each year a quarter, the rest and so much of the total.
func splitBenefits(total float64, headers ...[]cell) func(*book) {
	return func(b *book) {
		b.tabs[1].rows = headers
		for year := 1.0; year <= 12; year++ {
			all := 1000.5 + 50*year
			line := []cell{num(year), num(all / 4), num(all * 3 / 4)}
			if total != 0 {
				line = append(line, num(total*all))
			}
			b.tabs[1].rows = append(b.tabs[1].rows, line)
		}
	}
}

func formatted(label, code string, x float64) func(*book) {
	return func(b *book) {
		b.formats = append(b.formats, code)
		b.set(label, styled(firstFormat+len(b.formats)-1, x))
	}
}

func TestWhatAPersonSeesIsWhatCounts(t *testing.T) {
	parent := row("Name", "Role", "EBITDA", "Net assets", "Interest paid")
	tests := []struct {
		name   string
		change func(*book)
		// warning is where the only warning is, if there should be one.
		warning string
	}{
		{"kinds of member", splitBenefits(0, row("Year", "Pensioners", "Deferred members")), ""},
		{"kinds in brackets", splitBenefits(0, row("Year", "Benefits (actives)", "Benefits (pensioners)")), ""},
		{"kinds and a total", splitBenefits(1, row("Year", "Actives", "Pensioners", "Total")), ""},
		{"a merged heading", together(splitBenefits(1, row("Year", "Benefits"), row("", "Plan A", "Plan B", "Total")),
			func(b *book) { merge(b.tabs[1], "A1:A2", "B1:D1") }), ""},
		{"a merged heading and no total", together(splitBenefits(0, row("Year", "Benefits"), row("", "Men", "Women")),
			func(b *book) { merge(b.tabs[1], "B1:C1") }), ""},
		{"kinds across", together(splitBenefits(0, row("Year", "Actives", "Pensioners")), yearsAcross), ""},
		{"two rows of header", func(b *book) {
			b.tabs[1].rows = slices.Concat([][]cell{row("Year", "Projected"), row("", "Benefits")}, b.tabs[1].rows[1:])
		}, ""},
		{"a curve alongside, lower down", func(b *book) {
			b.with("Discount rate=")
			b.tabs[1].rows[2] = append(b.tabs[1].rows[2], row("", "Term", "Spot rate")...)
			b.tabs[1].rows[3] = append(b.tabs[1].rows[3], row("", "20", "0.028")...)
		}, ""},
		{"accounts, oldest first", accounts(row("", "2024", "2025"), row("EBITDA", "1100", "1200"),
			row("Net assets", "1", "6260"), row("Interest paid", "9", "310.5")), ""},
		{"accounts with notes", accounts(row("", "Note", "FY25 €m", "FY24 €m", "FY23 €m"),
			row("EBITDA", "4", "1250", "1150", "1050"),
			row("Net assets", "", "6260", "1", "2"), row("Interest paid", "7", "310.5", "9", "9")), ""},
		{"accounts under dates", accounts(row("", "31.12.2024", "31.12.2025"), row("EBITDA", "", "1150"),
			row("Net assets", "1", "6260"), row("Interest paid", "9", "310.5")), ""},
		{"several figures", func(b *book) { b.tabs[0].rows[6] = row("Net assets", "6260", "5100") }, "Inputs!B7"},
		{"a raised mark on a label", func(b *book) { b.tabs[0].rows[6][0] = rich("Net assets", raised, "2", "") }, ""},
		{"a typed raised mark", func(b *book) { b.tabs[0].rows[6][0] = text("Net assets²") }, ""},
		{"a raised mark on a figure", setting("Interest paid", rich("310.5", raised, "1", "")), "Inputs!B8"},
		{"a struck figure in the cell", setting("Interest paid", rich("", "<strike/>", "9", "310.5")), "Inputs!B8"},
		{"a strike that is off", setting("Interest paid", rich("", `<strike val="0"/>`, "3", "10.5")), ""},
		{"a struck figure beside", func(b *book) {
			b.tabs[0].rows[6] = []cell{text("Net assets"), strike(num(9)), num(6260)}
		}, "Inputs!B7"},
		{"a struck input", setting("Contingent assets", strike(num(900))), "Inputs!B9"},
		{"a struck guarantor", func(b *book) {
			b.add("Other sponsors", parent, append([]cell{strike(text("Parent"))}, row("guarantor", "9000",
				"90000", "1")...))
		}, "Other sponsors!A2"},
		{"a hidden year", func(b *book) { b.tabs[1].hiddenRows = []int{4, 5} }, "Cash flows!A4"},
		{"a hidden input", func(b *book) { b.tabs[0].hiddenRows = []int{7} }, "Inputs!B7"},
		{"a hidden old input", func(b *book) {
			b.tabs[0].rows, b.tabs[0].hiddenRows = append(b.tabs[0].rows, row("Net assets", "5")), []int{9}
		}, "Inputs!B9"},
		{"a hidden column", func(b *book) {
			b.tabs[0].before = `<cols><col min="2" max="2" hidden="1"/></cols>`
			for k, r := range b.tabs[0].rows {
				b.tabs[0].rows[k] = []cell{r[0], num(7), r[1]}
			}
		}, "Inputs!B1"},
		{"a hidden sheet", func(b *book) { b.tabs[1].hidden = true }, "Cash flows!"},
		{"a figure under a merge", func(b *book) {
			b.tabs[0].rows[6] = row("Net assets", "6260", "5")
			merge(b.tabs[0], "B7:C7")
		}, ""},
		{"a format in millions", formatted("Net assets", "#,##0.0,,", 6260e6), "Inputs!B7"},
		{"a format that restates", formatted("Net assets", `0.0,"bn"`, 6260), ""},
		{"a format in thousands", formatted("Net assets", "#,##0,", 6260), "Inputs!B7"},
		{"a format with the currency", formatted("Net assets", `_-[$€-407]\ * #,##0_-;(#,##0)`, 6260), ""},
		{"a format with another currency", formatted("Net assets", `#,##0 "SEK"`, 6260), "Inputs!B7"},
		{"a format in basis points", formatted("Discount rate", `0" bp"`, 280), ""},
		{"a unit beside", func(b *book) { b.tabs[0].rows[4] = row("Discount rate", "2.8", "%") }, ""},
		{"a unit between", func(b *book) { b.tabs[0].rows[6] = row("Net assets", "EUR m", "6260") }, ""},
		{"a stale formula", func(b *book) {
			b.set("Net assets", `><f>1+1</f><v>6260</v>`).calculation = `<calcPr calcId="191029" fullCalcOnLoad="1"/>`
		}, "Inputs!B7"},
		{"a fresh formula", setting("Net assets", `><f>1+1</f><v>6260</v>`), ""},
		{"years never calculated", appendFlows([]cell{`><f>A13+1</f><v>0</v>`, `><f>B13</f><v>0</v>`}),
			"Cash flows!A14"},
	}
	want := valued(t, check(t, fund().save(t))).Result
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			b := fund()
			test.change(b)
			o := valued(t, check(t, b.save(t)))
			if got := o.Result; !same(got.Simplified.WithGroup(), want.Simplified.WithGroup()) ||
				!same(got.CashFlow.Maximum.Total, want.CashFlow.Maximum.Total) {
				t.Errorf("the support is %g, want %g; %+v", got.Simplified.WithGroup(),
					want.Simplified.WithGroup(), o.Findings)
			}
			if got := warningPlaces(o); got != test.warning {
				t.Errorf("warnings at %q, want %q: %+v", got, test.warning, o.Findings)
			}
		})
	}
}

func warningPlaces(o *workbook.Outcome) string {
	var places []string
	for _, f := range o.Findings {
		if f.Severity == valuation.Warning {
			places = append(places, f.Sheet+"!"+f.Cell)
		}
	}
	return strings.Join(places, " ")
}

func TestWhatCannotBeReadAsSeenIsFlagged(t *testing.T) {
	for _, test := range []struct {
		change       func(*book)
		start, words string
	}{
		{splitBenefits(1.2, row("Year", "Actives", "Pensioners", "Total")), "warning Cash flows!D2", "add up to"},
		{formatted("Net assets", `#,##0"k"`, 6260), "error Inputs!B7", "stated in thousands"},
		{func(b *book) { b.tabs[0].rows[4] = row("Discount rate", "0.2", "%") }, "warning Inputs!B5", "read as 0.2%"},
		{accounts(row("", "2025", "2026"), row("EBITDA", "1", "1150"), row("Net assets", "1", "6260"),
			row("Interest paid", "9", "3")), "warning Inputs!C6", "budget"},
		{func(b *book) { merge(b.with("Lease rentals=").tabs[0], "B8:B9") }, "warning Inputs!B8", "merged down"},
		{func(b *book) { merge(b.tabs[1], "B2:B3") }, "warning Cash flows!B2", "in each"},
		{func(b *book) { b.add("Inputs 2025", row("x")).tabs[0].hidden = true }, "warning Inputs!:", "Inputs 2025"},
		{setting("Net assets", `><f>1+1</f>`), "error Inputs!B7", "Ctrl+Shift+F9"},
	} {
		b := fund()
		test.change(b)
		finds(t, check(t, b.save(t)), test.start, test.words)
	}
}

func TestSplitRatings(t *testing.T) {
	for typed, want := range map[string]valuation.Rating{
		"BBB+/Baa1": valuation.BBB, "A- / Baa1": valuation.BBB, "AA, A1, BBB": valuation.A,
		"BB/Stable": valuation.BB, "NR/A2": valuation.A, "A/A-1": valuation.A,
	} {
		if got := valued(t,
			check(t, fund().with("Credit rating="+typed).save(t))).Result.Capital.WorkingRating; got != want {
			t.Errorf("%s is read as %s, want %s", typed, got, want)
		}
	}
}

func TestMergedRolesAndACompanyCalledTotal(t *testing.T) {
	b := fund().add("Other sponsors", row("Name", "Role", "Share", "EBITDA", "Net assets", "Interest"),
		row("", "", "", "latest year", "", "paid"),
		row("North", "guarantor", "0.5", "90", "300", "1"), row("South", "", "0.5", "70", "300", "1"),
		row("Total Wicks", "", "0.1", "55", "300", "1"), row("Total", "", "", "215", "900", "3"))
	merge(b.tabs[2], "B3:B4")
	if s := valued(t, check(t, b.save(t))).Result.Simplified; len(s.Guarantors) != 2 || len(s.Employers) != 2 {
		t.Errorf("%d guarantors and %d employers", len(s.Guarantors), len(s.Employers))
	}
}

func TestADateStoredSecondsEarly(t *testing.T) {
	for serial, want := range map[float64]string{46021.99949: "2025-12-31", 46022.99999: "2025-12-31",
		46021.9: "2025-12-30"} {
		if got := string(
			check(t, fund().set("Valuation date", styled(1, serial)).save(t)).JSON()); !strings.Contains(got, want) {
			t.Errorf("%g is not read as %s", serial, want)
		}
	}
}
