package workbook_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

func numbersAsText(tag language.Tag) func(*book) {
	return func(b *book) {
		for _, t := range b.tabs {
			for _, r := range t.rows {
				if digits, found := strings.CutPrefix(string(r[len(r)-1]), "><v>"); found {
					r[len(r)-1] = text(message.NewPrinter(tag).Sprintf("%.4f",
						must(strconv.ParseFloat(strings.TrimSuffix(digits, "</v>"), 64))))
				}
			}
		}
	}
}

func years(spell func(year int) cell) func(*book) {
	return func(b *book) {
		for year, r := range b.tabs[1].rows[1:] {
			r[0] = spell(year + 1)
		}
	}
}

func relabel(oldAndNew ...string) func(*book) {
	return func(b *book) {
		b.eachCell(func(c cell) cell {
			if k := slices.IndexFunc(oldAndNew, func(s string) bool { return text(s) == c }); k%2 == 0 {
				return text(oldAndNew[k+1])
			}
			return c
		})
	}
}

func eachTab(change func([][]cell) [][]cell) func(*book) {
	return func(b *book) {
		for _, t := range b.tabs {
			t.rows = change(t.rows)
		}
	}
}

func appendFlows(rows ...[]cell) func(*book) {
	return func(b *book) { b.tabs[1].rows = append(b.tabs[1].rows, rows...) }
}

func yearsAcross(b *book) {
	across := make([][]cell, len(b.tabs[1].rows[0]))
	for _, r := range b.tabs[1].rows {
		r = append(r, make([]cell, len(across))...)
		for k := range across {
			across[k] = append(across[k], r[k])
		}
	}
	b.tabs[1].rows = across
}

func outflows(b *book) {
	for _, r := range b.tabs[1].rows[1:] {
		r[1] = cell(strings.Replace(string(r[1]), "<v>", "<v>-", 1))
	}
}

var (
	calendarYears = years(func(y int) cell { return num(float64(2025 + y)) })
	margins       = eachTab(func(rows [][]cell) [][]cell {
		moved := [][]cell{row("Return for 2025"), nil}
		for _, r := range rows {
			moved = append(moved, append([]cell{"", ""}, r...), nil)
		}
		return moved
	})
)

func setting(label string, value cell) func(*book) { return func(b *book) { b.set(label, value) } }

func together(changes ...func(*book)) func(*book) {
	return func(b *book) {
		for _, change := range changes {
			change(b)
		}
	}
}

func TestWhatPeopleTypeGivesTheSameValue(t *testing.T) {
	want := valued(t, check(t, fund().save(t))).Result.CashFlow.Value
	for _, test := range []struct {
		name, warning string
		change        func(*book)
	}{
		{"German numbers", "", numbersAsText(language.German)},
		{"French numbers", "", numbersAsText(language.French)},
		{"Swiss numbers", "", numbersAsText(language.MustParse("de-CH"))},
		{"English numbers", "", numbersAsText(language.English)},
		{"thousands shown by another figure", "", together(setting("Net assets", text("6.260")),
			setting("Interest paid", text("310,5")))},
		{"decimals shown by another figure", "", together(setting("Interest paid", text("310,500")),
			setting("Discount rate", text("2,8 %")))},
		{"only one reading in range", "", setting("Discount rate", text("2,800%"))},
		{"currency and scale", "", setting("Net assets", text("€6 260m"))},
		{"per cent in the label", "", together(setting("Discount rate", num(2.8)), relabel("Discount rate",
			"Discount rate (% p.a.)"))},
		{"per cent in label and format", "", together(setting("Discount rate", styled(2, 0.028)),
			relabel("Discount rate", "Discount rate %"))},
		{"per cent in label and text", "", together(setting("Discount rate", text("2.8%")),
			relabel("Discount rate", "Discount rate (%)"))},
		{"basis points", "", together(setting("Discount rate", num(280)), relabel("Discount rate",
			"Discount rate [bp]"))},
		{"dashes", "", together(setting("Other assets", text(" – ")), setting("Credit rating", text("N/A")),
			setting("Wages", `t="str"><f>""</f><v></v>`))},
		{"a formula with its value", "", setting("Net assets", "><f>6000+260</f><v>6260</v>")},
		{"rich text", "", setting("Net assets", `t="inlineStr"><is><r><t>62</t></r><r><t>60</t></r><rPh><t>9</t>`+
			`</rPh></is>`)},
		{"TRUE for yes", "", setting("Apply maximum support", `t="b"><v>1</v>`)},
		{"the same value twice", "", func(b *book) {
			b.add("Options", row("Net assets", "6260"), row("Units", "EUR m"))
		}},
		{"a merged label", "", func(b *book) {
			b.tabs[0].rows[6], b.tabs[0].after = row("Net assets", "", "6260"),
				`<mergeCells><mergeCell ref="A7:B7"/></mergeCells>`
		}},
		{"two blocks side by side", "", func(b *book) {
			b.tabs[0].rows[0], b.tabs[0].rows[6] = row("IORP name", "Wages", "", "Net assets", "6260"),
				row("Input", "Value", "Units", "Notes")
		}},
		{"a charity's words", "", relabel("Net assets", "Total reserves", "EBITDA latest year",
			"Operating surplus (latest year) (€m)")},
		{"real headers", "", relabel("Year", "Year to", "Benefits", "Benefits\n(EUR millions)", "Financial assets",
			"FINANCIAL  ASSETS, €m:")},
		{"sheet names", "", func(b *book) { b.tabs[0].name, b.tabs[1].name = "INPUTS ", "cash-flows (€m)" }},
		{"calendar years", "", calendarYears},
		{"from 1 January", "", together(calendarYears, setting("Valuation date", text("1 Jan 2026")))},
		{"financial years", "", together(setting("Valuation date", text("31/03/2025")), years(func(y int) cell {
			return text(fmt.Sprintf("%d/%d", 2024+y, 25+y))
		}))},
		{"dates in words", "", years(func(y int) cell { return text(fmt.Sprintf("31. Dezember %d", 2025+y)) })},
		{"dates from 1904", "", func(b *book) {
			b.settings = `<workbookPr date1904="1"/>`
			b.set("Valuation date", styled(1, 46022-1462))
			years(func(y int) cell { return text(fmt.Sprintf("%d-12-31", 2025+y)) })(b)
		}},
		{"dates as serials", "", years(func(y int) cell { return styled(1, float64(46022+y*1461/4)) })},
		{"years in reverse", "", func(b *book) { slices.Reverse(b.tabs[1].rows[1:]) }},
		{"totals, footnotes and spare years", "", appendFlows(row("0", "0"), row("13"), row("Year", "Benefits"),
			row("Total", "15906"), row("Source: the actuary"))},
		{"a total with no label", "", appendFlows(row("", "15906"))},
		{"a line of units", "", func(b *book) { b.tabs[1].rows = slices.Insert(b.tabs[1].rows, 1, row("", "€m")) }},
		{"all at once", "all negative", together(outflows, numbersAsText(language.German), calendarYears,
			appendFlows(row("Summe", "-15906")), yearsAcross, margins)},
		{"nil and other blanks", "", together(setting("Wages", text("nil")), setting("Other assets",
			text("n.v.t.")), setting("Units", text("x 1.000.000")))},
		{"two-digit financial years", "", years(func(y int) cell { return text(fmt.Sprintf("FY%d", 25+y)) })},
		{"forecast years", "", years(func(y int) cell { return text(fmt.Sprintf("%dE", 2025+y)) })},
		{"a client's own Inputs sheet", "", func(b *book) {
			b.add("Inputs", row("Net assets", "1")).tabs[0].name = "Inputs (sponsorbook)"
		}},
		{"a currency in Units", "stated in GBP", setting("Units", text("£m"))},
		{"a title in other units", "speaks of thousands", func(b *book) {
			b.tabs[1].rows = slices.Insert(b.tabs[1].rows, 0, row("All figures in €000"))
		}},
		{"a column of other units", "speaks of billions", func(b *book) {
			b.tabs[0].rows[6] = row("Net assets", "6260", "EUR bn")
		}},
		{"a qualifier", "is not allowed for", relabel("Interest paid", "Interest paid (monthly)")},
		{"a total that is not one", "list them one by one", appendFlows(row("Total thereafter", "50"))},
		{"another currency", "stated in GBP", relabel("Benefits", "Benefits (£m)")},
		{"an unknown label", `nearest label is "Lease rentals"`, setting("Leese rental", num(3))},
		{"an unknown column", `nearest is "Spot rate"`, func(b *book) {
			b.tabs[1].rows[0], b.tabs[1].rows[1] = row("Year", "Benefits", "Spot"), row("1", "1050.5", "0.1")
		}},
		{"a value one cell too far", "move it next to the label", func(b *book) {
			b.tabs[0].rows = append(b.tabs[0].rows, row("Lease rentals", "", "3"))
		}},
		{"a misspelt sheet", "If it is the Other sponsors sheet", func(b *book) { b.add("Other sponsers") }},
		{"a copy of the inputs", "is not read", func(b *book) { b.add("Inputs (2)", row("Net assets", "1")) }},
		{"someone else's parameters", "none of sponsorbook's tables", func(b *book) {
			b.add("Parameters", row("Inflation", "0.02"))
		}},
	} {
		t.Run(test.name, func(t *testing.T) {
			b := fund()
			test.change(b)
			o := valued(t, run(t, b.save(t)))
			if !same(o.Result.CashFlow.Value, want) {
				t.Errorf("value = %g, want %g", o.Result.CashFlow.Value, want)
			}
			if test.warning != "" {
				finds(t, o, "warning", test.warning)
			} else if o.Status != "ok" {
				t.Errorf("findings: %+v", o.Findings)
			}
		})
	}
}

func sponsors(rows ...[]cell) func(*book) {
	return func(b *book) {
		b.add("Other sponsors", append([][]cell{row("Name", "Role", "Share (%)", "Operating income latest year",
			"Net assets", "Interest paid")}, rows...)...)
	}
}

func flow(year, column int, value cell) func(*book) {
	return func(b *book) { b.tabs[1].rows[year][column] = value }
}

func TestAMistakeIsOneErrorAtItsCell(t *testing.T) {
	for _, test := range []struct {
		at, words string
		change    func(*book)
	}{
		{"Inputs!B5", "If you mean 2.8%", setting("Discount rate", num(2.8))},
		{"Inputs!B7", "is required", setting("Net assets", "")},
		{"Inputs!A9", `no label "Net assets"`, func(b *book) { b.tabs[0].rows[6] = nil }},
		{"Inputs!B7", "not a number", setting("Net assets", text("see accounts"))},
		{"Inputs!B7", "1.26 or 1260", setting("Net assets", text("1,260"))},
		{"Inputs!B7", "1.26 or 1260", together(setting("Net assets", text("1,260")), setting("Wages", text("1.5")),
			setting("Other assets", text("0,0")))},
		{"Inputs!B7", "#DIV/0!", setting("Net assets", `t="e"><f>1/0</f><v>#DIV/0!</v>`)},
		{"Inputs!B8", "never stored", setting("Interest paid", "><f>1+1</f><v/>")},
		{"Inputs!B7", "TRUE", setting("Net assets", `t="b"><v>1</v>`)},
		{"Inputs!B8", "formatted as a date", setting("Interest paid", styled(1, 45779))},
		{"Inputs!B7", "stated in billions", setting("Net assets", text("6.26bn"))},
		{"Inputs!B7", "not a percentage", setting("Net assets", text("5%"))},
		{"Inputs!B9", "a whole number", setting("Bond term", num(2.5))},
		{"Inputs!B9", "medium, short, long", setting("Payment period", text("fortnightly"))},
		{"Inputs!B9", "in default", setting("Credit rating", text("SD"))},
		{"Inputs!B2", "not a day", together(calendarYears, setting("Valuation date", text("31.02.2025")))},
		{"Inputs!B2", "1 February 2025 or 2 January 2025", setting("Valuation date", text("01/02/2025"))},
		{"Inputs!B2", "not a date", setting("Valuation date", num(2025))},
		{"Options!B1", "in Inputs!B7", func(b *book) { b.add("Options", row("Shareholder funds", "999")) }},
		{"Inputs!B9", "newer sponsorbook", setting("Template format", num(2))},
		{"Cash flows!B1", "stated in billions, but Units is millions", relabel("Benefits", "Benefits (€bn)")},
		{"Inputs!A4", "stated in thousands", relabel("Financial assets", "Financial assets (€'000)")},
		{"Inputs!A2", "stated in thousands", func(b *book) {
			b.tabs[0].rows = append([][]cell{row("Input", "Value (€000)"), row("Wages", "1"),
				row("Input", "Value")}, b.tabs[0].rows...)
		}},
		{"Inputs!B8", "without its minus sign", setting("Interest paid", num(-6))},
		{"Cash flows!A6", "same year as in A5", flow(5, 0, num(4))},
		{"Cash flows!A6", "no year", flow(5, 0, "")},
		{"Cash flows!A6", "not a year", flow(5, 0, num(4.5))},
		{"Cash flows!A2", "not after the valuation date", flow(1, 0, num(2025))},
		{"Cash flows!A6", "not a whole number of years", flow(5, 0, text("30 June 2030"))},
		{"Cash flows!A14", "limit of 150 years", appendFlows(row("151", "1"), row("152", "1"))},
		{"Cash flows!B9", "same sign", flow(8, 1, num(-3))},
		{"Cash flows!B9", "same sign", together(outflows, flow(8, 1, num(3)))},
		{"Cash flows!B9", "not a number", flow(8, 1, text("tbc"))},
		{"Cash flows!I2", "not a number", together(flow(8, 1, text("tbc")), yearsAcross)},
		{"Cash flows!B1", "no table headed", relabel("Year", "When")},
		{"Cash flows!C1", "second column", func(b *book) {
			b.tabs[1].rows[0] = row("Year", "Benefits", "Benefits (deferred)")
		}},
		{"Other sponsors!C2", "Share is blank", sponsors(row("North", "employer", "", "9", "30", "8"))},
		{"Other sponsors!E2", "required", sponsors(row("North", "employer", "20", "9", "", "8"))},
		{"Other sponsors!B2", "not one of its choices", sponsors(row("North", "parent", "20", "9", "30", "8"))},
		{"Other sponsors!A10002", "the limit is 10000", sponsors(slices.Repeat([][]cell{row("N", "guarantor")},
			10_001)...)},
		{"!", "no sheet named Inputs", func(b *book) { b.tabs[0].name = "Imputs" }},
	} {
		t.Run(test.at+" "+test.words, func(t *testing.T) {
			b := fund()
			test.change(b)
			path := b.save(t)
			before, o := content(t, path), run(t, path)
			finds(t, o, "error "+test.at+":", test.words)
			if errors := strings.Count(string(o.JSON()), `"severity":"error"`); errors != 1 ||
				content(t, path) != before {
				t.Errorf("the file must be untouched, with one error: %+v", o.Findings)
			}
		})
	}
}

func TestEveryErrorIsReportedAtOnce(t *testing.T) {
	b := fund().with("Net assets=?", "Discount rate=3", "Support type=limited", "Support limit=")
	flow(3, 1, text("x"))(b)
	o := check(t, b.save(t))
	for _, at := range []string{"Inputs!B5", "Inputs!B7", "Inputs!B10", "Cash flows!B4"} {
		finds(t, o, "error "+at, "")
	}
}

func TestCalculationSettingsAreMentioned(t *testing.T) {
	path := fund().with("Wages=0").set("Lease rentals", "><f>1+1</f><v>0</v>").save(t)
	rewrite(t, path, "</sheets>", `</sheets><calcPr calcId="124519" calcMode="manual" fullCalcOnLoad="1" `+
		`fullPrecision="0"/>`)
	o := check(t, path)
	finds(t, o, "note", "Press F9")
	finds(t, o, "warning", "precision as displayed")
	finds(t, o, "warning Inputs!B10", "did not calculate")
}

func TestAMissingYearIsAWarning(t *testing.T) {
	b := fund()
	b.tabs[1].rows = slices.Delete(b.tabs[1].rows, 4, 5)
	finds(t, valued(t, check(t, b.save(t))), "warning Cash flows!A5", "for year 4,")
	b = fund()
	flow(4, 1, "")(b)
	finds(t, valued(t, check(t, b.save(t))), "warning Cash flows!A5", "for year 4,")
}

func TestAFormatThatOnlyAddsAPerCentSignIsReadAsShown(t *testing.T) {
	path := fund().set("Discount rate", styled(2, 0.2)).save(t)
	rewrite(t, path, `<xf numFmtId="10"/>`, `<xf numFmtId="164"/>`, "<fonts",
		`<numFmts><numFmt numFmtId="164" formatCode="0.0\%"/></numFmts><fonts`)
	if got := valued(t, check(t, path)).Result.Position.DiscountRate; got != 0.002 {
		t.Errorf("rate = %g", got)
	}
}

func TestOtherSponsorsPassOverTotalsButNotACompanyCalledTotal(t *testing.T) {
	b := fund()
	sponsors(row("Total", "Employer", "20", "90", "300", "8"), nil, row("Parent", "Guarantor", "-", "4000",
		"90000", "70"), row("Total", "", "", "4090"))(b)
	s := valued(t, check(t, b.save(t))).Result.Simplified
	if len(s.Employers) != 2 || s.Employers[1].Share != 0.2 || len(s.Guarantors) != 1 || s.Guarantors[0].Share != 1 {
		t.Errorf("employers %+v, guarantors %+v", s.Employers, s.Guarantors)
	}
}
