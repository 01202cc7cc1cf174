package valuation

import (
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
)

// published collects the table in docs/validation.md while it checks each figure.
type published struct {
	*testing.T
	table strings.Builder
}

// row compares figures at the precision to which they are printed. A printed
// "a>b" is an erratum: the paper has a, and b is right.
func (p *published) row(source, what, printed string, ours ...float64) {
	p.Helper()
	figures := strings.Fields(printed)
	if len(figures) != len(ours) {
		p.Fatalf("%s, %s: %d figures for %d", source, what, len(ours), len(figures))
	}
	shown := make([]string, len(ours))
	for k, figure := range figures {
		paper, right, erratum := strings.Cut(figure, ">")
		if !erratum {
			right = paper
		}
		digits, percent := strings.CutSuffix(right, "%")
		_, decimals, _ := strings.Cut(digits, ".")
		shown[k] = strconv.FormatFloat(ours[k], 'f', len(decimals), 64)
		if percent {
			shown[k] = strconv.FormatFloat(100*ours[k], 'f', len(decimals), 64) + "%"
		}
		if shown[k] != right {
			p.Errorf("%s, %s: figure %d is %s (%g), want %s", source, what, k+1, shown[k], ours[k], right)
		}
		figures[k] = paper
		if erratum {
			shown[k] = "**" + shown[k] + "**"
		}
	}
	p.line(source, what, strings.Join(figures, " "), strings.Join(shown, " "))
}

// line gives our figures only where they differ from the paper's.
func (p *published) line(source, what, printed, ours string) {
	if ours == printed {
		ours = "same"
	}
	fmt.Fprintf(&p.table, "| %s | %s | %s | %s |\n", source, what, printed, ours)
}

func (p *published) words(source, what, printed string, ours ...string) {
	p.Helper()
	if got := strings.Join(ours, " "); got != printed {
		p.Errorf("%s, %s: %s, want %s", source, what, got, printed)
	}
	p.line(source, what, printed, strings.Join(ours, " "))
}

func TestPublishedFigures(t *testing.T) {
	p := &published{T: t}
	p.eiopaStrength()
	p.eiopaValues()
	p.kemp()
	p.nematrian()
	p.turnbull()
	page, err := os.ReadFile("../docs/validation.md")
	if err != nil || !strings.Contains(string(page), "|---|\n"+p.table.String()+"\n") {
		t.Errorf("docs/validation.md (%v) should hold these rows:\n%s", err, p.table.String())
	}
}

func (p *published) eiopaStrength() {
	c := stated(200, 10, 100, 1)
	c.Sponsor.Wages = 20
	var limits []float64
	for _, test := range value(p, c).Affordability {
		limits = append(limits, test.Limit)
	}
	p.row("EIOPA Table 1", "20% and 50% of worth and income; 10% and 25% of wages", "20 50 2 5 2 4>5", limits...)

	covers := []float64{0.5, 1, 3, 5, 7, 9}
	for band, printed := range []string{"VW VW W M M+ S", "VW W M M+ M+ S", "W M M+ M+ S S", "M M+ M+ S S VS",
		"M+ M+ S S VS VS", "S S S VS VS VS"} {
		var ours []string
		for _, income := range covers {
			ours = append(ours, value(p, stated(100, 10*income, 100*covers[band], 10)).Simplified.Pool.Strength.Code())
		}
		p.words("EIOPA Table 4", fmt.Sprintf("Asset cover %g, rising income cover", covers[band]), printed, ours...)
	}

	var income, assets []float64
	var strengths []string
	for _, c := range []Case{stated(200, 300, 1000, 60), stated(300, 300, 1000, 60), stated(1000, 300, 1000, 300)} {
		pool := value(p, c).Simplified.Pool
		i, _ := pool.IncomeCover.Ratio()
		a, _ := pool.AssetCover.Ratio()
		income, assets, strengths = append(income, i), append(assets, a), append(strengths, pool.Strength.Code())
	}
	p.row("EIOPA Table 5", "Income cover", "5 5 1", income...)
	p.row("EIOPA Table 5", "Asset cover", "5 3.3 1", assets...)
	p.words("EIOPA Table 5", "Strength", "S M+ W", strengths...)
}

func (p *published) eiopaValues() {
	byStrength := func(period Period, of func(*Assessment) float64) (all []float64) {
		for s := VeryStrong; s <= VeryWeak; s++ {
			c := stated(1, 300, 1000, 60)
			c.Support.StrengthOverride, c.Support.OverrideReason, c.Support.Period = s, "the table's row", period
			all = append(all, of(&value(p, c).Simplified.Pool))
		}
		return all
	}
	table := func(source, what string, of func(*Assessment) float64, printed ...string) {
		for k, period := range []Period{ShortPeriod, MediumPeriod, LongPeriod} {
			p.row(source, what+", "+string(period)+" period, VS to VW", printed[k], byStrength(period, of)...)
		}
	}
	table("EIOPA Table 6", "Years", func(a *Assessment) float64 { return a.Period }, "1 1 3 5 10 20",
		"3 3 5 10 20 30", "5 5 10 20 30 50")
	table("EIOPA Table 8", "Contribution", func(a *Assessment) float64 { return a.Contribution },
		"101.5% 101.5% 34.8% 21.5% 11.6% 6.6%", "34.8% 34.8% 21.5% 11.6% 6.6% 5.0%", "21.5% 21.5% 11.6% 6.6% 5.0% 3.8%")
	p.row("EIOPA Table 9", "Net discount rate, VS to VW", "3.1% 3.2% 3.5% 4.6% 7.8% 40.8%>40.75%",
		byStrength(MediumPeriod, func(a *Assessment) float64 { return a.NetRate })...)
	table("EIOPA Table 10", "Value", func(a *Assessment) float64 { return a.Value },
		"100.0% 99.9% 99.3% 96.3% 81.1% 19.4%", "99.9% 99.7% 98.8% 92.9% 68.4% 14.7%",
		"99.8% 99.6% 97.7% 87.1% 59.7% 11.2%")
}

func (p *published) kemp() {
	// His λ is an intensity, so the yearly probability is 1 - exp(-λ).
	form := func(duration, intensity, surplusShare float64) *ClosedForm {
		c := stated(362, 30, 100, 5)
		c.Liabilities.Duration, c.Risk.SurplusShare = &duration, surplusShare
		c.Credit.Basis, c.Credit.OwnProbability = OwnBasis, new(-math.Expm1(-intensity))
		return value(p, c).ClosedForm
	}
	base := form(20, 0.02, 0)
	standalone := stated(2000*(1-base.StandaloneFunding), 30, 100, 5)
	standalone.Liabilities.Duration = new(20.0)
	put := value(p, standalone).ClosedForm.RiskFreeValue / 2000
	p.row("Kemp", "Standalone funding, its put, chance of default, put needed", "129.4% 8.8% 0.3297 0.2671>0.2670",
		base.StandaloneFunding, put, base.DefaultProbability, put/base.DefaultProbability)
	for k, printed := range []string{"56.4% 81.3% 99.7%", "52.5% 81.9% 104.3%", "53.6% 85.5% 109.6%"} {
		d := float64(10 * (k + 1))
		p.row("Kemp", fmt.Sprintf("Equivalent funding, %g years, λ 1%%, 2%%, 4%%", d), printed,
			form(d, 0.01, 0).EquivalentFunding, form(d, 0.02, 0).EquivalentFunding, form(d, 0.04, 0).EquivalentFunding)
	}
	var shared []float64
	for share := 0.0; share <= 1; share += 0.25 {
		shared = append(shared, form(20, 0.02, share).EquivalentFunding)
	}
	p.row("Kemp", "Equivalent funding, surplus share 0 to 100%", "81.9% 107.7% 116.5% 120.3% 122.4%", shared...)
	p.row("Kemp", "Sponsor covenant", "47.5", 100*base.Covenant)
}

func (p *published) nematrian() {
	var factors []float64
	for rating := AAA; rating <= B; rating++ {
		factors = append(factors, value(p, projected(), func(c *Case) {
			c.Sponsor.Rating = rating
		}).Capital.ConcentrationFactor)
	}
	p.row("Nematrian 6", "Concentration charge, AAA to B", "1.3% 3.0% 6.7% 14.7% 54.4% 100.0%", factors...)
}

func (p *published) turnbull() {
	r := value(p, oneYear())
	form := r.ClosedForm
	p.row("Turnbull 2.5", "Risk-free sponsor: safe assets, risky assets, net assets", "8.04 10.53 2.49",
		r.Position.Shortfall, form.RiskFreeValue, form.RiskFreeValue-r.Position.Shortfall)
	p.row("Turnbull 2.5", "Risky sponsor: safe assets, risky assets", "7.80 10.21", r.CashFlow.Value,
		form.IndependentValue)
	p.row("Turnbull Table 5", "With correlation 0.5", "9.98>9.880", form.WrongWayValue)

	stressed := func(rating Rating) *Capital {
		return value(p, projected(), func(c *Case) {
			c.Sponsor.Rating, c.Liabilities.DiscountRate = rating, new(0.002)
		}).Capital
	}
	p.row("Turnbull 4.2", "Fall in risky assets, at a rate of 0.2%", "37.7%", stressed(A).RiskyFall)
	p.words("Turnbull 4.2", "Stressed rating from A and from BB", "BB default",
		stressed(A).StressedRating.String(), stressed(BB).StressedRating.String())
	defaulted := value(p, projected(), func(c *Case) {
		c.Sponsor.Rating, c.Assets.Financial, c.Liabilities.TechnicalProvisions = BB, 800, new(1000.0)
	})
	p.row("Turnbull 4.2", "Support on default, shortfall 200", "70",
		defaulted.Capital.BalanceSheets[SponsorDowngraded].SponsorSupport)
	tables := BuiltInParameters()
	p.row("Turnbull 4.2", "SCR from Table 19's charges, A and BB", "122 175>175.7",
		tables.aggregate([4]float64{31, 43, 52, 35}), tables.aggregate([4]float64{53, 60, 85, 39}))
}
