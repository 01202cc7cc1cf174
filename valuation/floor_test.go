package valuation

import (
	"cmp"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func valued(t *rapid.T, c *Case) *Result {
	r, err := Value(t.Context(), c, Options{MainFigures: true})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func in(country string) func(*Case) { return func(c *Case) { c.Scheme.Country = country } }

func hasFinding(r *Result, code string) bool {
	return slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Code == code })
}

func TestTheFloorFollowsTheCountry(t *testing.T) {
	const notValued, alone = -1, 512.0 / 1280
	protected := func(x float64) func(*Case) { return func(c *Case) { c.Protection.Liabilities = &x } }
	coverage := func(x float64) func(*Case) {
		return func(c *Case) { InCoverage.Set(c.Holder(), Entry{Number: x}) }
	}
	for _, test := range []struct {
		country, rules string
		change         func(*Case)
		net            float64
	}{
		{"", "general", nil, 0}, {"France", "general", coverage(0.7), 0.7}, {"the Netherlands", "NL", nil, 0},
		{"Scotland", "GB", nil, notValued}, {"U.K.", "GB", protected(960), 0.75},
		{"GB", "GB", coverage(0.9), notValued},
		{"GB", "GB", protected(1280), notValued}, {"Éire", "IE", nil, 0.5}, {"Deutschland", "DE", nil, 1},
		{"DE", "DE", coverage(0), 0}, {"DE", "DE", func(c *Case) { c.Support.SponsorType = PublicSector }, notValued},
	} {
		c := thousand(512)
		if c.Scheme.Country = test.country; test.change != nil {
			test.change(&c)
		}
		f := value(t, c).Members.Floor
		if f.Rules != test.rules || *cmp.Or(f.SafetyNet, new(float64(notValued))) != test.net || f.FundAlone != alone ||
			f.Share != max(alone, test.net) {
			t.Errorf("%s: %+v", test.country, f)
		}
	}
}

func TestACountrysOwnCoverageEntersNoOtherFigure(t *testing.T) {
	general, german := value(t, thousand(512)).Members, value(t, thousand(512), in("DE")).Members
	near(t, "security", german.Security.Ratio, general.Security.Ratio, 0)
	near(t, "with protection", german.Insolvency.WithProtection, general.Insolvency.Today, 0)
}

func TestIrishPensionersRankAfterEveryonesHalf(t *testing.T) {
	// Pensioners have 40% of the cost. With 60% of it, the 10% beyond half gives them a further quarter.
	for funded, want := range map[float64][2]float64{0.3: {0.5, 0.5}, 0.6: {0.75, 0.5}, 0.85: {1, 0.75}, 1.2: {1, 1}} {
		f := value(t, thousand(1280*funded), in("IE"), func(c *Case) { c.Protection.PensionersShare = new(0.4) }).
			Members.Floor
		near(t, "pensioners", *f.Pensioners, want[0], 1e-12)
		near(t, "others", *f.Others, want[1], 1e-12)
	}
}

func TestPledgedAssetsAndADoubtfulCostGiveNoComfort(t *testing.T) {
	pledged := value(t, thousand(800), func(c *Case) { c.Assets.Contingent = 500 }).Members
	if pledged.Floor.Share != 800.0/1280 || !pledged.Floor.Exposed || pledged.Insolvency.Today != 1 {
		t.Errorf("%+v", pledged.Floor)
	}
	for cost, doubtful := range map[float64]bool{480: true, 800: false, 3000: false, 3001: true} {
		r := value(t, thousand(3100), func(c *Case) { c.Liabilities.WindUpCost = &cost })
		if hasFinding(r, "wind-up-doubtful") != doubtful || r.Members.Floor.Exposed != doubtful {
			t.Errorf("a cost of %g: %+v", cost, r.Findings)
		}
	}
}

func TestAProvisionForOtherPensionsIsQueried(t *testing.T) {
	for provision, doubtful := range map[float64]bool{580: false, 581: true} { // the wind-up shortfall is 480
		r := value(t, thousand(800), func(c *Case) { c.Sponsor.Provision = provision })
		if hasFinding(r, "provision-doubtful") != doubtful {
			t.Errorf("a provision of %g: %+v", provision, r.Findings)
		}
	}
}

func TestTheExposureShrinksWithASurplus(t *testing.T) {
	for assets, want := range map[float64]float64{800: 200, 950: 100, 1030: 70, 3000: 20} {
		near(t, "exposure", value(t, thousand(assets)).Members.Adjusted.Exposure, want, 1e-9)
	}
	r := value(t, thousand(3000), func(c *Case) { c.Support.TotalAssets = new(10_000.0) })
	near(t, "asset cover", r.Members.Adjusted.AssetCover, 580/(0.05*10_000), 1e-12)
}

func TestMoreAssetsNeverLowerTheFloor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := anyCase(t)
		c.Scheme.Country = rapid.SampledFrom([]string{"", "GB", "IE", "DE", "NL"}).Draw(t, "country")
		c.Protection.PensionersShare = new(rapid.Float64Range(0, 1).Draw(t, "pensioners"))
		before := valued(t, &c).Members.Floor
		c.Assets.Financial += rapid.Float64Range(0, 500).Draw(t, "more")
		after := valued(t, &c).Members.Floor
		if after.Share < before.Share || orZero(after.Pensioners) < orZero(before.Pensioners) ||
			orZero(after.Others) < orZero(before.Others) || after.Share > 1 {
			t.Errorf("from %+v to %+v", before, after)
		}
	})
}
