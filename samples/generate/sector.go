package main

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"sponsorbook/internal/schema"
	"sponsorbook/templates"
	v "sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// sector is a register of 300 funds, and the scenarios of its stress test.
func sector() []sample {
	return []sample{
		{path: "sector/register.xlsx", content: func() ([]byte, error) { return templates.Register(sectorFunds(300)) }},
		{path: "sector/scenarios.xlsx", content: func() ([]byte, error) { return templates.Scenarios(stresses()) }},
	}
}

func stresses() []whatif.Scenario {
	earnings := whatif.Line{Input: v.InEBITDA, Change: whatif.ChangeBy, Value: v.Entry{Number: -0.3}}
	worth := whatif.Line{Input: v.InNetAssets, Change: whatif.ChangeBy, Value: v.Entry{Number: -0.2}}
	rates, crash := move(whatif.MarketRates, -0.01), move(whatif.RiskyAssets, -0.3)
	return []whatif.Scenario{
		{Name: "Rates fall a point", Lines: []whatif.Line{rates}},
		{Name: "Markets crash", Lines: []whatif.Line{crash}},
		{Name: "Recession", Lines: []whatif.Line{earnings, worth}},
		{Name: "All three at once", Lines: []whatif.Line{rates, crash, earnings, worth}},
	}
}

// sectorFunds are in euros, and all but one in fifty give a duration.
func sectorFunds(count int) []v.Case {
	schemes := []string{"Pension Fund", "Staff Scheme", "Retirement Plan", "Works Fund"}
	funds := make([]v.Case, count)
	for n := range funds {
		random := rand.New(rand.NewPCG(2026, uint64(n)))
		between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
		name := places[n%len(places)] + " " + trades[n%len(trades)] + " " +
			schemes[n/(len(places)*len(trades))%len(schemes)]
		c := newFund(name, fmt.Sprintf("S-%05d", n+1),
			[]string{"NL", "DE", "IE", "BE", "DE", "NL", "PT"}[random.IntN(7)], "EUR", v.Millions)
		size := math.Exp(between(3, 6.5))
		part := func(low, high float64) float64 { return rounded(size*between(low, high), 2) }
		c.Assets.Financial, c.Liabilities.TechnicalProvisions = part(0.72, 1.18), new(rounded(size, 2))
		c.Liabilities.DiscountRate = new(rounded(between(0.026, 0.038), 4))
		if n%50 != 49 {
			c.Liabilities.Duration = new(rounded(between(11, 22), 1))
		}
		c.Sponsor = v.Sponsor{EBITDA: part(0.03, 0.22), NetAssets: part(0.15, 1.3), Interest: new(part(0.004, 0.04)),
			DeficitContributions: new(part(0, 0.012))}
		funds[n] = c
	}
	return funds
}

// yearBefore is a fund as it was, by a chance that is the same for the same number. One employer in eight has since
// lost a good part of its earnings or its net assets.
func yearBefore(now v.Case, n int) v.Case {
	random := rand.New(rand.NewPCG(uint64(now.Scheme.ValuationDate.Year()), uint64(n)))
	was := func(x, low, high float64) float64 { return rounded(x*(low+(high-low)*random.Float64()), 2) }
	c := *now.Clone()
	c.Scheme.ValuationDate = c.Scheme.ValuationDate.AddDate(-1, 0, 0)
	c.Assets.Financial = was(c.Assets.Financial, 0.93, 1.04)
	c.Sponsor.EBITDA, c.Sponsor.NetAssets = was(c.Sponsor.EBITDA, 0.85, 1.15), was(c.Sponsor.NetAssets, 0.85, 1.1)
	switch n % 16 {
	case 1:
		c.Sponsor.NetAssets = was(c.Sponsor.NetAssets, 1.7, 2.4)
	case 4:
		c.Sponsor.EBITDA = was(c.Sponsor.EBITDA, 1.7, 2.4)
	}
	return c
}

// history is for the benchmark: a CSV with each fund at three dates.
func history(count int) []sample {
	return []sample{{path: "history.csv", content: func() ([]byte, error) {
		funds := sectorFunds(count)
		for n := range 2 * count {
			funds = append(funds, yearBefore(funds[n], n))
		}
		return asCSV(funds)
	}}}
}

// registers are for the benchmark: the same funds as a workbook, as a CSV, and the first of them as returns, with five
// stresses.
func registers(rows int) []sample {
	funds := sectorFunds(rows)
	all := []sample{
		{path: "register.xlsx", content: func() ([]byte, error) { return templates.Register(funds) }},
		{path: "register.csv", content: func() ([]byte, error) { return asCSV(funds) }},
		{path: "scenarios.xlsx", content: func() ([]byte, error) {
			return templates.Scenarios(append(stresses(),
				whatif.Scenario{Name: "Longer lives", Lines: []whatif.Line{move(whatif.Longevity, 0.07)}}))
		}},
	}
	for n := range min(rows, 1000) {
		all = append(all, filledIn(fmt.Sprintf("returns/%05d.xlsx", n+1), func() v.Case { return funds[n] }))
	}
	return all
}

func asCSV(funds []v.Case) ([]byte, error) {
	columns := slices.DeleteFunc(v.Inputs(), func(in *v.Input) bool {
		return !slices.ContainsFunc(funds, func(c v.Case) bool { return schema.DiffersFromDefault(in, c.Holder()) })
	})
	lines := make([][]string, 1+len(funds))
	for _, in := range columns {
		lines[0] = append(lines[0], in.Label)
		for n := range funds {
			value, given := in.Get(funds[n].Holder())
			switch {
			case in.Kind == v.DateKind:
				value.Text = value.Date.Format(time.DateOnly)
			case in.Kind.Numeric() && given:
				value.Text = strconv.FormatFloat(value.Number, 'f', -1, 64)
			}
			lines[n+1] = append(lines[n+1], value.Text)
		}
	}
	var out bytes.Buffer
	err := csv.NewWriter(&out).WriteAll(lines)
	return out.Bytes(), err
}
