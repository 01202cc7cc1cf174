package main

import (
	"errors"
	"fmt"
	"os"
	"strconv"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
)

// growth tries the searches on their worst inputs, at ten times the size, and the memory of a large register.
func (b *bench) growth() error {
	if err := b.registerMemory(); err != nil {
		return err
	}
	for _, test := range []struct {
		work, name string
		size       int
		write      func(size int) ([]byte, error)
	}{
		{"equal assets and no identifiers", "equal.csv", b.most, equalAssets},
		{"running totals", "running.csv", b.most / 2, runningTotals},
		{"one scenario", "scenario.xlsx", b.most / 5, longScenario},
	} {
		var tasks []func() (timing, error)
		for _, size := range []int{test.size, 10 * test.size} {
			data, err := test.write(size)
			path := b.path(strconv.Itoa(size) + test.name)
			if err = errors.Join(err, os.WriteFile(path, data, 0o600)); err != nil {
				return err
			}
			tasks = append(tasks, func() (timing, error) {
				return measure(0, b.program, "check", path)
			})
		}
		t, err := medians(3, tasks...)
		if err != nil {
			return err
		}
		report(fmt.Sprintf("%s, %d lines against %d", test.work, 10*test.size, test.size),
			fmt.Sprintf("%.1fx the time (%.1f s against %.2f s)", t[1].seconds/t[0].seconds, t[1].seconds,
				t[0].seconds),
			"12x or less")
	}
	return nil
}

func (b *bench) registerMemory() error {
	rows := 5 * b.most
	if err := b.generateRegister(rows); err != nil {
		return err
	}
	t, err := b.ours(0, "run", strconv.Itoa(rows)+"/register.xlsx", "out")()
	if err == nil {
		report(fmt.Sprintf("run on a register of %d funds", rows),
			fmt.Sprintf("%.0f MB; %.1f s", t.megabytes, t.seconds),
			"400 MB for 50,000")
	}
	return err
}

const registerHeader = "IORP name,Valuation date,Financial assets,Technical provisions,Discount rate,EBITDA," +
	"Net assets,Interest paid\n"

// equalAssets makes every row look like the mean of those above it.
func equalAssets(rows int) ([]byte, error) {
	text := []byte(registerHeader)
	for k := range rows {
		text = fmt.Appendf(text, "%c%x,2025-12-31,800,%d,0.03,%d,%d,14\n", 'g'+k%20, k, 900+k%97, 90+k%89, 500+k%83)
	}
	return text, nil
}

// runningTotals follows each fund with the sum so far.
func runningTotals(rows int) ([]byte, error) {
	text, sum := []byte(registerHeader), 0
	for k := range rows / 2 {
		size := 10 + k%7
		sum += size
		text = fmt.Appendf(text, "Fund %d,2025-12-31,%d,%d,0.03,%d,%d,%d\n", k, 80*size, 100*size, 9*size, 50*size,
			size)
		text = fmt.Appendf(text, "Total,,%d,%d,,%d,%d,%d\n", 80*sum, 100*sum, 9*sum, 50*sum, sum)
	}
	return text, nil
}

func longScenario(lines int) ([]byte, error) {
	s := whatif.Scenario{Name: "Many lines"}
	inputs := []*valuation.Input{valuation.InNetAssets, valuation.InEBITDA, valuation.InNetDebt}
	for k := range lines {
		line := whatif.Line{Input: inputs[k%3], Change: whatif.Add, Value: valuation.Entry{Number: -1e-4}}
		if k%4 == 3 {
			line = whatif.Line{Market: whatif.Inflation, Change: whatif.Add, Value: valuation.Entry{Number: 1e-7}}
		}
		s.Lines = append(s.Lines, line)
	}
	return templates.WithScenarios(new(templates.Example()), []whatif.Scenario{s})
}
