// Command generate writes the sample workbooks, or varied returns for benchmarks.
// Every name in them is invented.
//
//	go run ./samples/generate samples
//	go run ./samples/generate -returns 1000 FOLDER
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// sample is a workbook to write. Its content is made when it is needed.
type sample struct {
	path    string
	content func() ([]byte, error)
	// fund is nil unless the workbook is one return.
	fund func() valuation.Case
}

func filledIn(path string, fund func() valuation.Case, scenarios ...whatif.Scenario) sample {
	return sample{path, func() ([]byte, error) { return templates.WithScenarios(new(fund()), scenarios) }, fund}
}

func main() {
	returns := flag.Int("returns", 0, "write this many varied returns instead of the samples")
	rows := flag.Int("rows", 0, "write one register of this many funds instead, as a workbook and a CSV")
	funds := flag.Int("history", 0, "write a CSV of this many funds at three dates instead")
	flag.Parse()
	if flag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: generate [-returns N | -rows N | -history N] FOLDER")
		os.Exit(2)
	}
	all := allSamples()
	if *returns > 0 {
		all = variedReturns(*returns)
	}
	if *rows > 0 {
		all = registers(*rows)
	}
	if *funds > 0 {
		all = history(*funds)
	}
	if err := write(flag.Arg(0), all); err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

func allSamples() []sample { return slices.Concat(funds(), decisions(), exercise(), sector()) }

func write(folder string, all []sample) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, s := range all {
		group.Go(func() error {
			content, err := s.content()
			if err != nil {
				return err
			}
			path := filepath.Join(folder, filepath.FromSlash(s.path))
			if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
				return err
			}
			return os.WriteFile(path, content, 0o666)
		})
	}
	return group.Wait()
}
