package workbook_test

import (
	"slices"
	"testing"

	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// withCash gives the fund covenant tests, and a column of free cash flow.
func withCash(cash ...string) *book {
	b := fund().with("Reliability period=3")
	flows := b.tabs[1]
	flows.rows[0] = row("Year", "Benefits", "Free cash flow")
	for k, figure := range cash {
		flows.rows[k+1] = append(flows.rows[k+1], row(figure)...)
	}
	return b
}

// withUnit lays Inputs out as the template does, with something typed beside the interest.
func withUnit(needed, unit string) *book {
	b := fund()
	s := b.tabs[0]
	s.rows = slices.Insert(s.rows, 0, row("Input", "Value", "Needed", "Unit"))
	last := len(s.rows) - 1
	s.rows[last] = append(s.rows[last], row(needed, unit)...)
	return b
}

func withParent(share, willingness string) *book {
	return fund().add("Other sponsors",
		row("Name", "Role", "Share", "Willingness", "EBITDA", "Net assets", "Interest paid"),
		row("Kestrel Europe", "guarantor", share, willingness, "9000", "50000", "0"))
}

func TestSlipsThatStillParseAreNamed(t *testing.T) {
	for _, test := range []struct {
		book        *book
		cell, words string
	}{
		{withCash("300", "280", "200", "100", "880"), "Cash flows!C6", "sum of the years before"},
		{withCash("300", "280000"), "Cash flows!C3", "far above the EBITDA"},
		{withCash("300", "-", "200"), "Cash flows!C3", "A dash"},
		{fund().with("Lease rentals (6 months)=20"), "Inputs!A9", "in brackets"},
		{fund().with("Lease rentals (YTD)=20"), "Inputs!A9", "in brackets"},
		{withCash("300").with("Covenant longevity (months)=18"), "Inputs!A10", "in brackets"},
		{fund().with("Hedge ratio (%)=0.6"), "Inputs!B9", "If you mean 60%"},
		{fund().with("Other IORP shortfalls=900000"), "Inputs!B9", "times apart"},
		{withUnit("usually", "USD"), "Inputs!A9", "USD"},
		{withUnit("usually", "GBP m"), "Inputs!D9", "GBP"},
		{withUnit("k", "amount"), "Inputs!C9", "thousands"},
		{withUnit("usually", "per month"), "Inputs!D9", "whole years"},
		{withParent("", "0.6"), "Other sponsors!D2", "guarantees 100%"},
		{withParent("", "").scenarios(row("A", "Net assets (Kestrel)", "add", "-5")), "Scenarios!B2", "Applies to"},
		{fund().scenarios(row("A", "Net assets", "add", "-50000000")), "Scenarios!B2", "over 100 times"},
		{fund().scenarios(row("A", "Dividend", "add", "-50")), "Scenarios!B2", "negative Dividend"},
	} {
		finds(t, check(t, test.book.save(t)), "warning "+test.cell, test.words)
	}
}

func TestTheirHarmlessTwinsAreNot(t *testing.T) {
	for k, b := range []*book{
		withCash("300", "280", "580"), withCash("0", "-", "200"), withUnit("usually", "amount"), withUnit("", "EUR m"),
		fund().with("Lease rentals (12 months)=20", "Other assets (Q4)=5", "Hedge ratio (%)=60"), withParent("0.6", ""),
	} {
		if found := alarms(check(t, b.save(t)).Findings); found != nil {
			t.Errorf("book %d: %q", k, found)
		}
	}
	_, findings := funds(t, saveText(t, "funds.csv", export+"Source: the register\n(3 rows affected)\n"))
	if len(findings) != 2 || slices.ContainsFunc(findings,
		func(f workbook.Finding) bool { return f.Severity != valuation.Note }) {
		t.Errorf("%+v", findings)
	}
}
