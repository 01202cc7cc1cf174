package valuation

import "sponsorbook/internal/meta"

// Cliff is the nearest point at which one figure in the accounts changes the
// strength. It is the pool's, or under separate liability the principal sponsor's.
type Cliff struct {
	// Figure is "mean EBITDA" or "net assets".
	Figure string
	// Rise is true if the figure must reach the point, false if it must fall below it.
	Rise bool
	// Change is the move from today's figure to the point.
	Change   float64
	Strength Strength
	Value    float64

	// moved is the input behind Figure.
	moved //nolint:unused // package meta reads it
}

type moved = meta.Field[*Input] //nolint:unused // as its field

func (c *Case) cliffs(who *sponsors, s scenario, lead *Assessment) []Cliff {
	if c.Support.StrengthOverride != 0 {
		return nil
	}
	tables := &c.Parameters
	var all []Cliff
	search := func(in *Input, figure string, cover Cover, edges []float64, strengthIn func(band int) Strength) {
		for _, step := range []int{1, -1} {
			for b := cover.Band + step; b >= 0 && b <= len(edges); b += step {
				// With no claims, only the top and bottom bands can be reached.
				if (cover.Claims == 0 && b%len(edges) != 0) || strengthIn(b) == lead.Strength {
					continue
				}
				s.leadStrength = strengthIn(b)
				edge := edges[min(b, b-step)]
				all = append(all, Cliff{Figure: figure, Rise: step > 0, Change: edge*cover.Claims - cover.Resources,
					Strength: s.leadStrength, Value: c.stages(who, s).Value})
				meta.Set(&all[len(all)-1], in)
				break
			}
		}
	}
	search(InEBITDA, "mean EBITDA", lead.IncomeCover, tables.IncomeEdges[:], func(b int) Strength {
		return tables.Matrix[lead.AssetCover.Band][b]
	})
	search(InNetAssets, "net assets", lead.AssetCover, tables.AssetEdges[:], func(b int) Strength {
		return tables.Matrix[b][lead.IncomeCover.Band]
	})
	return all
}

// CrossChecks test the pool's strength against other evidence.
type CrossChecks struct {
	// Leverage is debt / EBITDA and Gearing is debt / (debt + net assets). Each
	// is nil without net debt or with a denominator that is not positive.
	Leverage, Gearing *float64
	// The medians are those of EIOPA's Table 3 for MedianRating.
	MedianRating                  Rating
	MedianLeverage, MedianGearing float64
	// StrengthIfPaying has stage 3's contribution as the deficit contribution (EIOPA 58).
	StrengthIfPaying Strength
}

func (c *Case) crossChecks(r *Stages) CrossChecks {
	// Table 3 runs from AA to B.
	rating := min(B, r.Pool.Strength.rating())
	checks := CrossChecks{
		MedianRating:   rating,
		MedianLeverage: [...]float64{1.0, 1.6, 2.4, 3.4, 5.6}[rating-AA],
		MedianGearing:  [...]float64{0.263, 0.319, 0.414, 0.515, 0.757}[rating-AA],
	}
	a := r.Pool.Accounts
	if a.NetDebt > 0 && a.Income > 0 {
		checks.Leverage = new(a.NetDebt / a.Income)
	}
	if a.NetDebt > 0 && a.NetDebt+a.NetAssets > 0 {
		checks.Gearing = new(a.NetDebt / (a.NetDebt + a.NetAssets))
	}
	a.Service = a.Service - a.DeficitContributions + r.Contribution
	_, _, checks.StrengthIfPaying = c.Parameters.rate(&a, r.Pool.Shortfall)
	return checks
}

// Affordability is one of the tests in EIOPA's Table 1.
type Affordability struct {
	// Figure is set against Share of Measure, which comes to Limit.
	Figure, Measure      string
	Amount, Share, Limit float64
	Within               bool
}

// affordability lets net assets stand in for the sponsor's worth (ours).
func affordability(a *Accounts, value, contribution float64) []Affordability {
	var all []Affordability
	test := func(figure string, amount float64, measure string, size float64, shares ...float64) {
		for _, share := range shares {
			limit := share * max(0, size)
			all = append(all, Affordability{figure, measure, amount, share, limit, amount <= limit})
		}
	}
	test("Support", value, "net assets", a.NetAssets, 0.2, 0.5)
	test("Contribution", contribution, "EBITDA", a.Income, 0.2, 0.5)
	if a.Wages > 0 {
		test("Contribution", contribution, "wages", a.Wages, 0.1, 0.25)
	}
	return all
}
