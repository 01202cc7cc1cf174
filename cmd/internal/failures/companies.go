package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"sponsorbook/valuation"
)

// company is one row, and the yearly chances of default that we give it.
type company struct {
	failed bool
	altman float64
	// strength is the adjusted one.
	strength                     valuation.Strength
	matrix, adjusted, calibrated float64
	// withoutTotal is the calibrated one if the total assets are not given.
	withoutTotal float64

	// accounts are shares of the total assets.
	accounts
	// firm, year and totalAssets are 0 unless the file has them.
	firm, year, totalAssets float64
}

type accounts struct{ ebitda, interest, netAssets float64 }

// columns end with the three that only a file whose years can be paired needs.
var columns = []string{"failed", "ebitda", "interest", "net_assets", "altman", "firm", "year", "total_assets"}

const neededColumns = 5

func readCompanies(data []byte) ([]company, error) {
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil || len(rows) == 0 {
		return nil, cmp.Or(err, errors.New("it is empty"))
	}
	var places []int
	for k, name := range columns {
		places = append(places, slices.Index(rows[0], name))
		if places[k] < 0 && k < neededColumns {
			return nil, fmt.Errorf("no column is headed %s", name)
		}
	}
	if slices.Contains(places, -1) {
		places = places[:neededColumns]
	}
	all, figures := make([]company, len(rows)-1), make([]float64, len(columns))
	for n, row := range rows[1:] {
		for k, place := range places {
			if figures[k], err = strconv.ParseFloat(row[place], 64); err != nil || math.IsNaN(figures[k]) {
				return nil, fmt.Errorf("line %d: %s is %q, which is no number", n+2, columns[k], row[place])
			}
		}
		if figures[0] != 0 && figures[0] != 1 {
			return nil, fmt.Errorf("line %d: failed must be 0 or 1", n+2)
		}
		if all[n], err = assess(figures[1], figures[2], figures[3]); err != nil {
			return nil, fmt.Errorf("line %d: %w", n+2, err)
		}
		all[n].failed, all[n].altman = figures[0] == 1, figures[4]
		all[n].accounts = accounts{figures[1], figures[2], figures[3]}
		all[n].firm, all[n].year, all[n].totalAssets = figures[5], figures[6], figures[7]
	}
	if failed := failures(all); failed == 0 || failed == len(all) {
		return nil, errors.New("it needs both companies that failed and companies that did not")
	}
	return all, nil
}

// fundSize is the median among real plans, as a share of the sponsor's total assets.
const fundSize = 0.06

// sponsoring has a company sponsor a fully funded fund, at 3%.
func sponsoring(fund, ebitda, interest, netAssets, totalAssets float64) *valuation.Case {
	c := valuation.NewCase()
	c.Scheme.Name, c.Scheme.ValuationDate = "Test", time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)
	c.Assets.Financial, c.Liabilities.TechnicalProvisions, c.Liabilities.DiscountRate = fund, new(fund), new(0.03)
	c.Sponsor = valuation.Sponsor{EBITDA: ebitda, Interest: &interest, NetAssets: netAssets}
	c.Support.TotalAssets = new(max(totalAssets, netAssets)) // a few rows have more net assets than assets
	return &c
}

// assess takes shares of the total assets.
func assess(ebitda, interest, netAssets float64) (company, error) {
	c := sponsoring(fundSize, ebitda, interest, netAssets, 1)
	r, err := valuation.Value(context.Background(), c, valuation.Options{})
	if err != nil {
		return company{}, err
	}
	c.Support.TotalAssets = nil
	without, err := valuation.Value(context.Background(), c, valuation.Options{})
	if err != nil {
		return company{}, err
	}
	m := &r.Members
	return company{strength: m.Adjusted.Strength, matrix: r.Simplified.Pool.DefaultProbability,
			adjusted: m.Adjusted.DefaultProbability, calibrated: m.Calibrated,
			withoutTotal: without.Members.Calibrated},
		nil
}
