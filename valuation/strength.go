package valuation

// Accounts are the figures that stage 1 takes from one sponsor, or from several
// added together.
type Accounts struct {
	// Income is mean EBITDA. Service is interest, leases and contributions.
	Income, Interest, Service float64
	NetAssets, Provision      float64
	OtherShortfalls           float64
	DeficitContributions      float64
	NetDebt, Wages            float64
	// PrudentIncome is the lesser of the latest and the mean EBITDA, since a mean hides a collapse.
	PrudentIncome, Intangibles float64
}

func (s *Sponsor) accounts() Accounts {
	income, years := s.EBITDA, 1.0
	for _, earlier := range []*float64{s.EBITDAPrevious, s.EBITDATwoYears} {
		if earlier != nil {
			income, years = income+*earlier, years+1
		}
	}
	interest := max(0, orZero(s.NetDebt)) * orZero(s.InterestRate)
	if s.Interest != nil {
		interest = *s.Interest
	}
	return Accounts{
		Income: income / years, Interest: interest,
		Service:   interest + orZero(s.Leases) + orZero(s.DeficitContributions) + s.OtherContributions,
		NetAssets: s.NetAssets, Provision: s.Provision, OtherShortfalls: s.OtherShortfalls,
		DeficitContributions: orZero(s.DeficitContributions), NetDebt: orZero(s.NetDebt), Wages: s.Wages,
		PrudentIncome: min(s.EBITDA, income/years), Intangibles: s.Intangibles,
	}
}

func (a *Accounts) add(b *Accounts) {
	a.Income += b.Income
	a.Interest += b.Interest
	a.Service += b.Service
	a.NetAssets += b.NetAssets
	a.Provision += b.Provision
	a.OtherShortfalls += b.OtherShortfalls
	a.DeficitContributions += b.DeficitContributions
	a.NetDebt += b.NetDebt
	a.Wages += b.Wages
	a.PrudentIncome += b.PrudentIncome
	a.Intangibles += b.Intangibles
}

// Cover is a credit ratio and its band in the strength matrix.
type Cover struct {
	Resources, Claims float64
	// Band counts the edges reached, so the lowest is 0.
	Band int
}

// Ratio is resources over claims. With no claims there is none.
func (c Cover) Ratio() (ratio float64, defined bool) {
	if c.Claims == 0 {
		return 0, false
	}
	return c.Resources / c.Claims, true
}

func newCover(resources, claims float64, edges []float64) Cover {
	c := Cover{Resources: resources, Claims: claims}
	if ratio, defined := c.Ratio(); defined {
		c.Band = band(ratio, edges)
	} else if resources > 0 {
		c.Band = len(edges) // ours
	}
	return c
}

func band(ratio float64, edges []float64) int {
	rounded, reached := round9(ratio), 0
	for reached < len(edges) && rounded >= edges[reached] {
		reached++
	}
	return reached
}

// rate is stage 1 (EIOPA 57-61). Other IORPs' shortfalls count against the same
// net assets, which is option 4 of paragraph 103.
func (p *Parameters) rate(a *Accounts, shortfall float64) (income, assets Cover, s Strength) {
	income = newCover(a.Income, a.Service, p.IncomeEdges[:])
	assets = newCover(a.NetAssets+a.Provision, shortfall+a.OtherShortfalls, p.AssetEdges[:])
	return income, assets, p.Matrix[assets.Band][income.Band]
}
