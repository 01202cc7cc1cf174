package workbook_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"testing"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// busyFund has something on every input sheet, with figures that are all different.
func busyFund() *book {
	b := fund().with("Identifier=T-1", "Currency=GBP", "Technical provisions=13000", "Lease rentals=45.5",
		"Credit rating=BBB", "Payment period=long", "Recovery rate=0.2", "Sponsor total assets=20000")
	flows := b.tabs[1]
	flows.rows[0] = row("Year", "Benefits", "Agreed contributions")
	for k := 1; k < len(flows.rows); k++ {
		flows.rows[k] = append(flows.rows[k], num(200.25+float64(k)))
	}
	return b.add("Other sponsors",
		row("Name", "Role", "Share", "EBITDA", "Net assets", "Interest paid", "Credit rating", "Willingness"),
		row("Sister", "employer", "0.2", "301", "1702", "31", "A"),
		row("Parent", "wider group", "0.6", "2003", "9004", "205", "AA", "0.25"),
	).scenarios(row("Deal", "Net assets", "add", "-601"), row("Sale", "Net assets", "add", "-302", "Sister"),
		row("Crash", "Risky assets", "change by", "-0.3"))
}

func busyRegister() *book {
	b := register(fundRow("A", "2025-12-31", "800.5"), fundRow("B", "2025-12-31", "710.5"),
		fundRow("C", "2025-12-31", "920.5"))
	for k, extra := range [][]cell{row("Units", "Lease rentals"), row("millions", "3"), row("millions", "4"),
		row("millions", "5")} {
		b.tabs[0].rows[k] = slices.Concat(b.tabs[0].rows[k], extra)
	}
	return b
}

// understood is all that was read from a book, and the findings on it.
func understood(t *testing.T, b *book) (cases string, findings []workbook.Finding) {
	t.Helper()
	opened, err := workbook.Open([]byte(content(t, b.save(t))))
	try(t, err)
	try(t, opened.Value(t.Context(), valuation.Options{}, func(o *workbook.Outcome) {
		findings = append(findings, o.Findings...)
		for _, s := range o.Scenarios {
			for _, l := range s.Lines {
				cases += fmt.Sprintln(s.Name, l.Label(), l.Change, l.Value, l.AppliesTo)
			}
		}
	}))
	for k := range opened.Len() {
		c, _ := opened.Case(k)
		cases += must(jsonOf(c))
	}
	return cases, findings
}

func jsonOf(c *valuation.Case) (string, error) {
	text, err := json.Marshal(c)
	return string(text), err
}

func alarms(findings []workbook.Finding) (codes []string) {
	for _, f := range findings {
		if f.Severity != valuation.Note {
			codes = append(codes, f.Code)
		}
	}
	return codes
}

// put writes a cell, counted from 0, and makes room for it.
func (s *tab) put(r, k int, c cell) {
	for len(s.rows) <= r {
		s.rows = append(s.rows, nil)
	}
	s.rows[r] = append(slices.Clone(s.rows[r]), make([]cell, max(0, k+1-len(s.rows[r])))...)
	s.rows[r][k] = c
}

// slip moves some of a sheet's cells, as a careless paste would.
func slip(random *rand.Rand, s *tab) string {
	r := random.IntN(len(s.rows))
	k, by := random.IntN(len(s.rows[r])), 1+random.IntN(5)
	shift := func(r, k, by int) {
		if k <= len(s.rows[r]) {
			s.rows[r] = slices.Insert(slices.Clone(s.rows[r]), k, make([]cell, by)...)
		}
	}
	kind := random.IntN(6)
	switch moved := s.rows[r][k]; kind {
	case 0:
		shift(r, k, by)
	case 1, 2: // onto a new row below or above
		s.put(r, k, "")
		s.rows = slices.Insert(s.rows, r+2-kind, nil)
		s.put(r+2-kind, k, moved)
	case 3:
		for below := 1; below < len(s.rows); below++ {
			shift(below, k, by)
		}
	case 4:
		for below := r; below < len(s.rows); below++ {
			shift(below, 0, by)
		}
	default:
		if s.name != "Inputs" {
			s.put(0, k, "")
		}
	}
	return fmt.Sprintf("slip %d by %d at %s row %d, column %d", kind, by, s.name, r+1, k+1)
}

func TestNoSlipChangesTheAnswerInSilence(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 1))
	for _, build := range []func() *book{busyFund, busyRegister} {
		want, clean := understood(t, build())
		for range 500 {
			b := build()
			what := slip(random, b.tabs[random.IntN(len(b.tabs))])
			got, findings := understood(t, b)
			if got != want && !slices.ContainsFunc(alarms(findings), func(code string) bool {
				return !slices.Contains(alarms(clean), code)
			}) {
				t.Errorf("%s: %+v", what, findings)
			}
		}
	}
}

func TestAFigureAnywhereIsUsedOrNamed(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 2))
	for _, build := range []func() *book{busyFund, busyRegister} {
		want, clean := understood(t, build())
		for range 300 {
			b := build()
			s := b.tabs[random.IntN(len(b.tabs))]
			r, k := random.IntN(len(s.rows)+4), random.IntN(len(s.rows[0])+6)
			s.put(r, k, num(777.7))
			if got, findings := understood(t, b); got == want && !slices.ContainsFunc(findings,
				func(f workbook.Finding) bool { return f.Sheet == s.name && !slices.Contains(clean, f) }) {
				t.Errorf("%s row %d, column %d is dropped in silence", s.name, r+1, k+1)
			}
		}
	}
}

func TestABlockOfStraysGetsOneFinding(t *testing.T) {
	b := fund().with("Technical provisions=13000")
	for k := 1; k < len(b.tabs[1].rows); k++ {
		b.tabs[1].rows[k] = slices.Insert(b.tabs[1].rows[k], 1, "")
	}
	o := check(t, b.save(t))
	finds(t, o, "warning Cash flows!C2", "C2:C13")
	if len(alarms(o.Findings)) != 1 {
		t.Errorf("%+v", o.Findings)
	}
}

func TestDecorationIsPassedOverInSilence(t *testing.T) {
	b := fund().with("Lease rentals=", "Sponsor name=", "Contingent assets=10", "Other assets=5")
	inputs, flows := b.tabs[0], b.tabs[1]
	for k := range inputs.rows {
		inputs.rows[k] = slices.Concat([]cell{num(float64(k + 1))}, inputs.rows[k], row("", "See the report"))
	}
	inputs.rows = append(inputs.rows, row("", "", "15"))
	for k := range flows.rows {
		flows.rows[k] = slices.Concat([]cell{num(float64(k))}, flows.rows[k], row("checked"))
	}
	flows.rows[0] = row("", "Year", "Benefits")
	flows.rows = append(flows.rows, row("", "Total", "15906"), row("", "Source: the actuary"))
	if o := valued(t, check(t, b.save(t))); len(o.Findings) > 0 {
		t.Errorf("%+v", o.Findings)
	}
}

func TestTheTemplatesOwnColumnsCatchAValue(t *testing.T) {
	heading := row("Input", "Value", "Needed", "Unit", "If blank", "Help")
	for _, line := range [][]cell{
		row("Recovery rate", "", "", "%", "5%"), row("Recovery rate", "", "", "0.05", "35%"),
		row("Payment period", "", "long", "", "medium"), row("Identifier", "", "NL-7"),
	} {
		b := fund()
		b.tabs[0].rows = slices.Concat([][]cell{heading, line}, b.tabs[0].rows)
		finds(t, check(t, b.save(t)), "warning Inputs!B2", "is not read")
	}
}

func TestASheetOfInputsThatIsNotReadIsNamed(t *testing.T) {
	for _, test := range []struct {
		b           *book
		start, says string
	}{
		{fund().add("Assumptions", row("Recovery rate", "0.05")), "warning Assumptions!A1", "given nowhere else"},
		{fund().add("Accounts", row("Sales", "9"), row("Net assets", "6260")), "note Accounts!A2", "not read"},
		{fund().add("Sheet2", row("Scenario", "Input", "Change", "Value"), row("A", "Wages", "add", "1")),
			"warning Sheet2!", "Scenarios"},
		{fund().add("Scenarios", row("Input", "Crash"), row("Market rates", "-0.01")), "warning Scenarios!",
			"not read"},
		{fund().add("Group", row("Name", "Role", "EBITDA", "Net assets"), row("P", "guarantor", "9", "9")),
			"warning Group!", "Other sponsors"},
	} {
		finds(t, valued(t, check(t, test.b.save(t))), test.start, test.says)
	}
}

func TestAValueInItsLabelsCellIsNamed(t *testing.T) {
	for text, lost := range map[string]bool{
		"Wind-up cost: 700": true, "Wind-up cost = €700m": true, "Contingent assets 100": true,
		"Support type: none": true, "Valuation date: 31 December 2025": false, "Support type: unlimited": false,
		"Wind-up cost: to follow": false, "Wind-up cost (700)": true, "Currency: GBP": true,
		"Wind-up cost (2025)":    false,
		"Wind-up cost (€ 1,000)": false,
	} {
		b := fund()
		b.tabs[0].rows = append(b.tabs[0].rows, row(text))
		named := slices.ContainsFunc(check(t, b.save(t)).Findings,
			func(f workbook.Finding) bool { return f.Code == "value-displaced" })
		if named != lost {
			t.Errorf("%s: named is %t", text, named)
		}
	}
}

// The template has markers and help beside each value, which a plain list of labels lacks.
func TestAMistypedLabelInTheTemplateIsNamed(t *testing.T) {
	for _, code := range []string{"en", "de"} {
		c := templates.Example()
		c.Scheme.Language = code
		f, path := open(t, written(t, &c)), filepath.Join(t.TempDir(), "typed.xlsx")
		for _, sheet := range []string{f.GetSheetName(1), f.GetSheetName(3)} {
			rows, err := f.GetRows(sheet)
			try(t, err)
			for r := 4; r < min(len(rows), 30); r++ {
				if len(rows[r]) < 6 || rows[r][5] == "" {
					continue
				}
				label := fmt.Sprint("A", r+1)
				try(t, f.SetSheetRow(sheet, label, &[]string{"Something else", "1180"}))
				try(t, f.SaveAs(path))
				finds(t, check(t, path), "warning "+sheet+"!"+label, "Something else")
				// The value is typed over its label.
				try(t, f.SetSheetRow(sheet, label, &[]string{"1180", ""}))
				try(t, f.SaveAs(path))
				finds(t, check(t, path), "warning "+sheet+"!"+label, "")
				try(t, f.SetSheetRow(sheet, label, &rows[r]))
			}
		}
	}
}
