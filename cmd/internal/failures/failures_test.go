package main

import (
	"math"
	"strings"
	"testing"

	"sponsorbook/internal/watch"
	"sponsorbook/valuation"
)

func TestTheAUCCountsPairsAndHalvesTies(t *testing.T) {
	// Of the six pairs, the failed company scores higher in four, and ties in one.
	all := []company{{failed: true, matrix: 3}, {failed: true, matrix: 2}, {matrix: 1}, {matrix: 2}, {matrix: 2.5}}
	if got := auc(all, func(c *company) float64 { return c.matrix }); math.Abs(got-4.5/6) > 1e-12 {
		t.Error(got)
	}
}

func TestTheSlopeIsHalfWhenTheOddsSpreadTwiceTooWidely(t *testing.T) {
	// The odds of failing are 1 to 9 and 1 to 3, and are predicted as 1 to 81 and 1 to 9.
	var all []company
	for k := range 20 {
		all = append(all, company{failed: k < 2, adjusted: 1.0 / 82}, company{failed: k < 5, adjusted: 0.1})
	}
	if got := slope(all, func(c *company) float64 { return c.adjusted }); math.Abs(got-0.5) > 1e-3 {
		t.Error(got)
	}
}

func TestARowIsValuedAndABadOneIsNamed(t *testing.T) {
	const header = "altman,failed,ebitda,interest,net_assets\n"
	all, err := readCompanies([]byte(header + "-2,1,-0.1,0.05,-0.2\n6,0,0.3,0,0.8\n"))
	if err != nil || all[0].strength != valuation.VeryWeak ||
		math.Abs(all[0].calibrated-math.Sqrt(0.2682*0.01)) > 1e-12 ||
		all[1].strength != valuation.VeryStrong || all[1].altman != 6 {
		t.Errorf("%+v, %v", all, err)
	}
	if _, err := readCompanies([]byte(header + "1,0,x,0,0\n")); err == nil ||
		!strings.Contains(err.Error(), "line 2: ebitda") {
		t.Error(err)
	}
}

func TestYearsArePairedUnlessTheUnitsChanged(t *testing.T) {
	all, err := readCompanies([]byte("failed,ebitda,interest,net_assets,altman,firm,year,total_assets\n" +
		"0,0.1,0,0.4,1,7,2001,100\n1,0.1,0,0.4,1,7,2002,70\n0,0.1,0,0.4,1,8,2001,1\n0,0.1,0,0.4,1,8,2002,100\n"))
	if err != nil {
		t.Fatal(err)
	}
	pairs, err := pairYears(all)
	if err != nil || len(pairs) != 1 || !pairs[0].failed || !pairs[0].verdict.Has(watch.NetAssetsFell) {
		t.Errorf("%+v, %v", pairs, err)
	}
}

func TestTiesAtTheEdgeOfTheTopTenthCountInProportion(t *testing.T) {
	all := make([]company, 20)
	copy(all, []company{{failed: true, matrix: 3}, {failed: true, matrix: 2}, {matrix: 2}, {failed: true}})
	if got := inTopTenth(all, func(c *company) float64 { return c.matrix }); got != 1.5/3 {
		t.Error(got)
	}
}
