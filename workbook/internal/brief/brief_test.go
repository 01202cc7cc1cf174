package brief

import (
	"math"
	"slices"
	"strings"
	"testing"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

func valued(t *testing.T, change func(*valuation.Case), lines ...whatif.Line) *result.Record {
	t.Helper()
	read := &input.Return{Case: templates.Example()}
	change(&read.Case)
	r, err := valuation.Value(t.Context(), &read.Case, valuation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	all := &result.Record{Return: read, Result: r}
	for _, f := range r.Findings {
		all.Findings = append(all.Findings, finding.Of(meta.Get(f), finding.Location{}))
	}
	if len(lines) > 0 {
		o, err := whatif.Run(t.Context(), &read.Case, r, whatif.Scenario{Lines: lines}, valuation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		all.Scenarios = append(all.Scenarios, o)
	}
	return all
}

func told(t *testing.T, change func(*valuation.Case)) *Brief {
	t.Helper()
	return New(say.English, valued(t, change))
}

func TestTheFirstPageTellsTheTruth(t *testing.T) {
	for _, test := range []struct {
		change func(*valuation.Case)
		want   []string
	}{
		{func(*valuation.Case) {}, []string{"of the fund's shortfall of EUR 135.", "could pay at most 75%",
			"Harbour Ropeworks has mean EBITDA of EUR 42.0 million"}},
		{func(c *valuation.Case) {
			c.OtherSponsors = []valuation.Sponsor{{Name: "Shell", Role: valuation.Guarantor, EBITDA: 1,
				NetAssets: 1, Interest: new(0.0)}}
		}, []string{"The guarantee from Shell is cut", "A guarantee adds EUR 4.7 million", "flatters a parent"}},
		{func(c *valuation.Case) {
			c.Sponsor = valuation.Sponsor{EBITDA: 10, NetAssets: -20, Interest: new(1.0)}
		}, []string{"rates the employer strong", "it is very weak", "more than the sponsor could afford"}},
		{func(c *valuation.Case) {
			c.Assets.Financial, c.Sponsor = 546.5, valuation.Sponsor{EBITDA: -50, NetAssets: 20, Interest: new(1.0)}
		}, []string{"The fund has no shortfall", "it is very weak", "which is not known"}},
		{func(c *valuation.Case) { c.Support.SponsorType = valuation.Financial }, []string{"cost of sales"}},
		{func(c *valuation.Case) { c.Protection.Coverage = 0.9 }, []string{"count on about 90%"}},
	} {
		b := told(t, test.change)
		page := strings.Join(append(b.Cautions, b.Answer, b.ForMembers, b.RestsOn), " ")
		for _, want := range test.want {
			if !strings.Contains(page, want) {
				t.Errorf("%q is not in: %s", want, page)
			}
		}
	}
}

func TestACliffIsNamedBesideItsCover(t *testing.T) {
	b := told(t, func(*valuation.Case) {})
	if got := b.Covers[0].Explanation; !strings.Contains(got, "A fall of EUR 4.50 million would make it weak") {
		t.Error(got)
	}
}

func TestAShareNeverRoundsUpToTheWhole(t *testing.T) {
	if got := Percentage(say.English, 0.9999) + " " + Percentage(say.English, 1); got != "over 99.9% 100.0%" {
		t.Error(got)
	}
}

func TestTheOutlookIsAForecastInPlainWords(t *testing.T) {
	if told(t, func(*valuation.Case) {}).Outlook != nil {
		t.Error("an outlook with no simulation")
	}
	simulate := func(c *valuation.Case) { c.Simulation.Run, c.Simulation.Paths = true, 1000 }
	runsOn := told(t, simulate).Outlook
	if strings.Contains(runsOn.Summary+runsOn.Assumed, "buy-out") || strings.Contains(runsOn.Assumed, "flatters") ||
		len(runsOn.Fates.Series) != 2 || slices.Max(runsOn.Fan.Series[4].Values) != 2 ||
		!strings.Contains(runsOn.FanNote, "stops at 200%. Surplus builds up") {
		t.Errorf("%+v", runsOn)
	}
	o := told(t, func(c *valuation.Case) {
		simulate(c)
		c.Simulation.BuyOutLevel, c.Support.Type, c.Support.Limit = new(1.0), valuation.Limited, new(50.0)
	}).Outlook
	if !strings.Contains(o.Summary, "more likely than not within") ||
		!strings.Contains(o.Summary, "as if support were unlimited") || !strings.Contains(o.Assumed, "flatters") ||
		len(o.Figures) != 3 || len(o.Fates.Categories) > 26 {
		t.Errorf("%+v", o)
	}
	for k, year := range o.Fates.Categories {
		if s := o.Fates.Series; math.Abs(s[0].Values[k]+s[1].Values[k]+s[2].Values[k]-1) > 1e-9 {
			t.Errorf("the fates of year %s do not add up", year)
		}
	}
}

func TestAdviceSeesAChangeInHowTheFundIsRun(t *testing.T) {
	c := templates.Example()
	c.Assets.Financial, c.Simulation.Run, c.Simulation.Paths, c.Simulation.BuyOutLevel = 600, true, 1000, new(1.05)
	base, err := valuation.Value(t.Context(), &c, valuation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	o, err := whatif.Run(t.Context(), &c, base, whatif.Scenario{Lines: []whatif.Line{
		{Input: valuation.InBuyOutLevel, Change: whatif.Add, Value: valuation.Entry{Number: 0.5}},
	}}, valuation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	b := New(say.English, &result.Record{Return: &input.Return{Case: c}, Result: base, Scenarios: []*whatif.Outcome{o}})
	for _, want := range []string{"could buy out today", "the chance of a loss rises", "chance of a buy-out falls"} {
		if got := b.Outlook.Summary + b.Scenarios[1].Advice; !strings.Contains(got, want) {
			t.Errorf("%q is not in: %s", want, got)
		}
	}
}
