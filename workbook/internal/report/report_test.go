package report

import (
	"slices"
	"testing"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/result"
)

func example(t *testing.T) (*Report, *valuation.Result) {
	t.Helper()
	data, err := templates.Template(new(templates.Example()))
	if err != nil {
		t.Fatal(err)
	}
	book, err := xlsx.Open(data)
	if err != nil {
		t.Fatal(err)
	}
	read := input.Read(book, &input.Assumptions{})
	valued, err := valuation.Value(t.Context(), &read.Case, valuation.Options{})
	host, other := Survey(book)
	if err != nil || other != nil {
		t.Fatal(err, other)
	}
	r, err := Build(About(host, &result.Record{Return: read, Result: valued}, ""))
	if err != nil {
		t.Fatal(err)
	}
	return r, valued
}

func TestTheDefinedNamesHoldTheirFigures(t *testing.T) {
	r, valued := example(t)
	for name, want := range map[string]float64{
		supportName: valued.Headline.SponsorSupport, shortfallName: valued.Position.Shortfall,
		netAssetsName: valued.Headline.NetAssets,
		fundingName:   valued.Position.FundingRatio, assetsName: valued.Position.Assets,
		provisionsName: valued.Position.TechnicalProvisions,
		simplifiedName: valued.Simplified.Value, cashFlowName: valued.CashFlow.Value, scrName: valued.Capital.SCR,
	} {
		k := slices.IndexFunc(r.Names, func(n sheet.Name) bool { return n.Name == name })
		if k < 0 || r.Names[k].Cell.Cell().Number != want || r.Names[k].Cell.Cell().Formula == "" {
			t.Errorf("%s is missing, is no formula, or is not %g", name, want)
		}
	}
}
