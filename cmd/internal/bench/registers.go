package main

import (
	"fmt"
	"os"
	"strconv"
)

// registers sets a row against the same fund as a workbook, and ten times the rows against the time.
func (b *bench) registers() error {
	const returns = 1000 // as the generator writes beside each register
	small, large := b.most, 10*b.most
	for _, rows := range []int{small, large} {
		if err := b.generateRegister(rows); err != nil {
			return err
		}
	}
	collect := func(cores, rows int, name string) func() (timing, error) {
		return b.ours(cores, "collect", strconv.Itoa(rows)+"/"+name, "out.csv")
	}
	t, err := medians(3, collect(1, small, "register.xlsx"), collect(1, small, "returns"))
	if err != nil {
		return err
	}
	row, file := 1000*t[0].seconds/float64(small), 1000*t[1].seconds/float64(min(small, returns))
	report("collect to CSV, a row against a workbook", fmt.Sprintf("%.1fx (%.2f ms against %.2f ms)", file/row,
		row, file), "4x or more")
	for _, name := range []string{"register.xlsx", "register.csv"} {
		if t, err = medians(1, collect(0, small, name), collect(0, large, name)); err != nil {
			return err
		}
		report(fmt.Sprintf("%s, %d rows against %d", name, large, small),
			fmt.Sprintf("%.1fx the time (%.1f s against %.1f s); %.0f MB against %.0f MB",
				t[1].seconds/t[0].seconds, t[1].seconds, t[0].seconds, t[1].megabytes, t[0].megabytes),
			"about 10x, and under 300 MB")
	}
	return nil
}

// history collects a sector at three dates, into each kind of file.
func (b *bench) history() error {
	small, large := b.most, 10*b.most
	for _, funds := range []int{small, large} {
		if _, err := measure(0, "go", "run", "./samples/generate", "-history", strconv.Itoa(funds),
			b.path("history"+strconv.Itoa(funds))); err != nil {
			return err
		}
	}
	for _, out := range []string{"out.xlsx", "out.csv"} {
		collect := func(funds int) func() (timing, error) {
			return b.ours(2, "collect", "history"+strconv.Itoa(funds)+"/history.csv", out)
		}
		t, err := medians(1, collect(small), collect(large))
		if err != nil {
			return err
		}
		report(fmt.Sprintf("%d funds at three dates, into %s", large, out),
			fmt.Sprintf("%.1fx the time of %d (%.1f s against %.1f s); %.0f MB", t[1].seconds/t[0].seconds, small,
				t[1].seconds, t[0].seconds, t[1].megabytes), "12x or less; a minute and 500 MB for 100,000")
	}
	return nil
}

func (b *bench) generateRegister(rows int) error {
	folder := b.path(strconv.Itoa(rows))
	if _, err := os.Stat(folder); err == nil {
		return nil
	}
	_, err := measure(0, "go", "run", "./samples/generate", "-rows", strconv.Itoa(rows), folder)
	return err
}
