package report

import (
	"slices"
	"testing"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/record"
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
	result, err := valuation.Value(t.Context(), &read.Case, valuation.Options{})
	host, other := Survey(book)
	if err != nil || other != nil {
		t.Fatal(err, other)
	}
	r, err := Build(About(host, &record.Record{Return: read, Result: result}, ""))
	if err != nil {
		t.Fatal(err)
	}
	return r, result
}

func TestTheDefinedNamesHoldTheirFigures(t *testing.T) {
	r, result := example(t)
	for name, want := range map[string]float64{
		supportName: result.Headline.SponsorSupport, shortfallName: result.Position.Shortfall,
		netAssetsName: result.Headline.NetAssets,
		fundingName:   result.Position.FundingRatio, assetsName: result.Position.Assets,
		provisionsName: result.Position.TechnicalProvisions,
		simplifiedName: result.Simplified.Value, cashFlowName: result.CashFlow.Value, scrName: result.Capital.SCR,
	} {
		k := slices.IndexFunc(r.Names, func(n sheet.Name) bool { return n.Name == name })
		if k < 0 || r.Names[k].Cell.Cell().Number != want || r.Names[k].Cell.Cell().Formula == "" {
			t.Errorf("%s is missing, is no formula, or is not %g", name, want)
		}
	}
}
