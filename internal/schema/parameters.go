package schema

import (
	"slices"
	"strconv"

	"sponsorbook/internal/meta"
	"sponsorbook/valuation"
)

// Tables lists every parameter table, bound to p.
func Tables(p *valuation.Parameters) []Table {
	byStrength, byRating := valuation.InStrengthOverride.Choices, valuation.InCreditRating.Choices
	risks := []string{"Yield curve", "Risky assets", "Sponsor rating", "Credit spread"}
	return []Table{
		table(valuation.CoverEdgesTable, "EIOPA (2013), Table 4. The cover at which each band starts; band 1 is "+
			"anything lower.",
			"Ratio", []string{"Income cover", "Asset cover"}, numbered("Band ", 2, 6), func(row, column int) Cell {
				return cell(number, &[]*[5]float64{&p.IncomeEdges, &p.AssetEdges}[row][column])
			}),
		table(valuation.StrengthMatrixTable, "EIOPA (2013), Table 4. Band 1 is the lowest cover.",
			"Asset cover", numbered("Asset band ", 1, 6), numbered("Income band ", 1, 6), func(row, column int) Cell {
				return Cell{Input: strengthEntry, strength: &p.Matrix[row][column]}
			}),
		table(valuation.PaymentPeriodsTable, "EIOPA (2013), Table 6, in years.",
			"Strength", byStrength, []string{"short", "medium", "long"}, func(row, column int) Cell {
				return cell(number, &p.Periods[row][column])
			}),
		table(valuation.DefaultProbabilityByStrengthTable, "EIOPA (2013), Annex 2. Table 7 prints them rounded.",
			"Strength", byStrength, []string{"A year"}, func(row, _ int) Cell {
				return cell(percentage, &p.StrengthProbability[row])
			}),
		table(valuation.DefaultProbabilityByRatingTable, "The draft QIS specifications, as tabulated by Nematrian "+
			"(2012), section 6.",
			"Rating", slices.Concat(byRating, []string{"unrated"}), []string{"A year"}, func(row, _ int) Cell {
				if row == len(byRating) {
					return cell(percentage, &p.UnratedProbability)
				}
				return cell(percentage, &p.RatingProbability[row])
			}),
		table(valuation.CumulativeDefaultRatesTable, "S&P, 1981-2011, as printed by EIOPA (2013), Chart 5.",
			"Horizon", numbered("Year ", 1, 15), byRating, func(row, column int) Cell {
				return cell(percentage, &p.CumulativeDefaults[column][row])
			}),
		table(valuation.RatingTransitionsTable, "S&P's average one-year corporate transitions, 1981-2016. "+
			"NR is dropped and each row scaled to 100%.",
			"From", byRating, slices.Concat(byRating, []string{"D", "NR"}), func(row, column int) Cell {
				return cell(percentage, &p.Transitions[row][column])
			}),
		rateShocks(p),
		table(valuation.SpreadShocksTable, "Delegated Regulation (EU) 2015/35, Article 176: the factor for each "+
			"year of duration up to five.",
			"Rating", byRating, []string{"Spread rise"}, func(row, _ int) Cell {
				return cell(percentage, &p.SpreadShocks[row])
			}),
		table(valuation.CapitalCorrelationsTable, "Turnbull (2013), Table 20.",
			"Risk", risks, risks, func(row, column int) Cell { return cell(number, &p.Correlations[row][column]) }),
		table(valuation.MaximumSupportWeightsTable, "EIOPA (2013), paragraph 17.",
			"Item", []string{"Net assets", "IORP provision", "Sponsor cash flow"}, []string{"Weight"},
			func(row, _ int) Cell {
				return cell(percentage, []*float64{&p.NetAssetsWeight, &p.ProvisionWeight, &p.CashFlowWeight}[row])
			}),
		table(valuation.FundingEdgesTable, "Our own. The funding ratio at which each band of the discretion "+
			"factors starts.",
			"Ratio", []string{"Funding ratio"}, numbered("Band ", 2, 4), func(_, column int) Cell {
				return cell(percentage, &p.FundingEdges[column])
			}),
		table(valuation.DiscretionFactorsTable, "EIOPA (2013), paragraphs 37-44, for conditional support with no "+
			"factor of its own. The QIS took 0.",
			"Strength", byStrength, numbered("Funding band ", 1, 4), func(row, column int) Cell {
				return cell(percentage, &p.DiscretionFactors[row][column])
			}),
		table(valuation.AdjustedBasisTable, "Our own. The least exposure as a share of the provisions, and the "+
			"years over which it is repaid.",
			"Item", []string{"Exposure"}, []string{"At least", "Years"}, func(_, column int) Cell {
				return []Cell{cell(percentage, &p.LeastExposure), cell(number, &p.RepaymentYears)}[column]
			}),
		table(meta.LeastExposuresTable, "Our own, for the adjusted basis. The least exposure to a fund in surplus, "+
			"as a share of the provisions, and the least claim on net assets, as a share of total assets.",
			"Item", []string{"At least"}, []string{"In surplus", "Of total assets"}, func(_, column int) Cell {
				return []Cell{cell(aboveZero, &p.ExposureInSurplus), cell(percentage, &p.LeastClaim)}[column]
			}),
		table(meta.CalibratedBasisTable, "Our own. The weight of the adjusted basis, and the yearly rate that it is "+
			"blended with where there is no credit rating.",
			"Item", []string{"Blend"}, []string{"Credibility", "Base rate"}, func(_, column int) Cell {
				return []Cell{cell(percentage, &p.Credibility), cell(aboveZero, &p.BaseRate)}[column]
			}),
		table(meta.MaturityTable, "Our own, for the covenant tests. The duration at which a fund counts as mature.",
			"Item", []string{"Duration"}, []string{"Years"}, func(_, _ int) Cell {
				return cell(matureDuration, &p.MatureDuration)
			}),
		table(valuation.FullSCRCorrelationsTable, "Our own. Inflation is added to the SCR first, and then longevity.",
			"Item", []string{"Correlation"}, []string{"Inflation", "Longevity"}, func(_, column int) Cell {
				return cell(number, []*float64{&p.InflationCorrelation, &p.LongevityCorrelation}[column])
			}),
		table(meta.WatchSharesTable, "Our own, for collect and compare. Each is the least change that counts, but for "+
			"the yearly chance of failure of a weak employer.",
			"Test", []string{"Net assets fell", "Earnings fell", "Funding fell", "Funding jumped", "Secured debt rose",
				"Weak employer"}, []string{"At least"}, func(row, _ int) Cell {
				w := &p.Watch
				return cell(aboveZero, []*float64{&w.NetAssetsFall, &w.EarningsFall, &w.FundingFall, &w.FundingJump,
					&w.SecuredDebtRise, &w.WeakEmployer}[row])
			}),
		table(meta.WatchMultiplesTable, "Our own, for collect and compare. Two multiples of the previous figure; the "+
			"fewest days that count as a year; and the most between yearly returns.",
			"Test", []string{"Failure doubled", "Size jumped", "A year apart", "Yearly returns"}, []string{"Threshold"},
			func(row, _ int) Cell {
				w := &p.Watch
				return cell(aboveOne,
					[]*float64{&w.FailureMultiple, &w.SizeMultiple, &w.YearApart, &w.YearlyWithin}[row])
			}),
	}
}

func rateShocks(p *valuation.Parameters) Table {
	t := table(valuation.RateShocksTable, "Delegated Regulation (EU) 2015/35, Articles 166 and 167, before its "+
		"amendment from 30 January 2027. Any number of rows.",
		"", make([]string, len(p.RateShocks)), []string{"Maturity", "Up", "Down"}, func(row, column int) Cell {
			shock := &p.RateShocks[row]
			if column == 0 {
				return cell(number, &shock.Maturity)
			}
			return cell(percentage, []*float64{&shock.Up, &shock.Down}[column-1])
		})
	t.Resize = func(rows int) Table {
		p.RateShocks = make([]valuation.RateShock, rows)
		return rateShocks(p)
	}
	return t
}

func cell(kind *valuation.Input, field *float64) Cell { return Cell{Input: kind, figure: field} }

func table(name, source, corner string, rows, columns []string, at func(row, column int) Cell) Table {
	t := Table{Name: name, Source: source, Corner: corner, Columns: columns}
	for r, label := range rows {
		row := Row{Label: label, Cells: make([]Cell, len(columns))}
		for c := range columns {
			row.Cells[c] = at(r, c)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func numbered(prefix string, first, last int) []string {
	var labels []string
	for n := first; n <= last; n++ {
		labels = append(labels, prefix+strconv.Itoa(n))
	}
	return labels
}
