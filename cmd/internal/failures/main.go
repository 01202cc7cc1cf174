// Command failures tests the default probabilities against companies that went bankrupt.
//
//	go run ./cmd/internal/failures FILE.csv...
//
// Each row is one company in one year. Its columns are failed (1 if it went bankrupt within the next year),
// then ebitda, interest and net_assets as shares of its total assets, and altman, its Z double-prime score.
// With firm, year and total_assets too, each year is also paired with the one before, to test the watch list.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"text/tabwriter"

	"sponsorbook/valuation"
)

func main() {
	if len(os.Args) < 2 {
		fmt.Fprintln(os.Stderr, "usage: failures FILE.csv...")
		os.Exit(2)
	}
	for _, path := range os.Args[1:] {
		if err := report(os.Stdout, path); err != nil {
			fmt.Fprintf(os.Stderr, "failures: %s: %v\n", path, err)
			os.Exit(1)
		}
	}
}

func report(to io.Writer, path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	all, err := readCompanies(data)
	if err != nil {
		return err
	}
	matrix := func(c *company) float64 { return c.matrix }
	adjusted := func(c *company) float64 { return c.adjusted }
	calibrated := func(c *company) float64 { return c.calibrated }
	text := fmt.Sprintf("%s\nCompany-years\t%d\nFailures\t%d\n", path, len(all), failures(all))
	for _, ranking := range []struct {
		name string
		by   score
	}{
		{"EIOPA's matrix", matrix}, {"calibrated, with Sponsor total assets", calibrated},
		{"calibrated, without", func(c *company) float64 { return c.withoutTotal }},
		{"Altman's Z''", func(c *company) float64 { return -c.altman }},
	} {
		text += fmt.Sprintf("AUC: %s\t%.3f\n", ranking.name, auc(all, ranking.by))
	}
	text += fmt.Sprintf("Slope: adjusted\t%.2f\nSlope: calibrated\t%.2f\n\n", slope(all, adjusted),
		slope(all, calibrated))
	text += "Adjusted strength\tCompany-years\tFailed\tAdjusted\tCalibrated\n"
	for s := valuation.VeryStrong; s <= valuation.VeryWeak; s++ {
		some := slices.DeleteFunc(slices.Clone(all), func(c company) bool { return c.strength != s })
		if len(some) > 0 {
			text += fmt.Sprintf("%s\t%d\t%.2f%%\t%.2f%%\t%.2f%%\n", s, len(some),
				100*float64(failures(some))/float64(len(some)),
				100*mean(some, adjusted), 100*mean(some, calibrated))
		}
	}
	pairs, err := pairYears(all)
	if err != nil {
		return err
	}
	const laterFrom = 2009
	text += pairReport("With the year before", pairs) + pairReport(fmt.Sprint("The same from ", laterFrom),
		slices.DeleteFunc(slices.Clone(pairs), func(p pair) bool { return p.year < laterFrom }))
	table := tabwriter.NewWriter(to, 0, 0, 2, ' ', 0)
	_, err = io.WriteString(table, text+"\n")
	return errors.Join(err, table.Flush())
}
