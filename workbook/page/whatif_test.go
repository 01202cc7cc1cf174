package page

import (
	"testing"

	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

func TestTheSlidersReachTheSizeOfTheEmployerAndShowOnlyWhatCanMove(t *testing.T) {
	for _, test := range []struct {
		name   string
		change func(*valuation.Case)
		want   sliders
	}{
		{"net assets", func(c *valuation.Case) { c.Sponsor.NetAssets = -640 }, sliders{Reach: 600, Markets: true}},
		{"earnings", func(c *valuation.Case) { c.Sponsor.EBITDA = -70 }, sliders{Reach: 70, Markets: true}},
		{"a tiny employer", func(*valuation.Case) {}, sliders{Reach: 20, Markets: true}},
		{"linked benefits", func(c *valuation.Case) { c.Risk.InflationLinked = 0.5 },
			sliders{Reach: 20, Markets: true, Inflation: true}},
		{"no duration", func(c *valuation.Case) { c.Risk.InflationLinked, c.Liabilities.Duration = 0.5, nil },
			sliders{Reach: 20}},
	} {
		c := valuation.NewCase()
		c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate = new(2000.0), new(0.03)
		c.Liabilities.Duration = new(15.0)
		c.Sponsor = valuation.Sponsor{EBITDA: 1, NetAssets: 2, Interest: new(0.0)}
		test.change(&c)
		valued, err := valuation.Value(t.Context(), &c, valuation.Options{})
		try(t, err)
		test.want.MostPaid = 1000 // half as much again as would clear the deficit in three years
		if got := slidersFor(&result.Record{Return: &input.Return{Case: c}, Result: valued}); *got != test.want {
			t.Errorf("%s: %+v", test.name, got)
		}
	}
}
