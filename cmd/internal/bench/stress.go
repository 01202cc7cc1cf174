package main

import (
	"fmt"
	"os"
	"strconv"
)

// earlierRelease is the commit of 1.1.0.
const earlierRelease = "9fc549b"

// stress sets a stress test against the earlier release's, and then times a large one alone.
func (b *bench) stress() error {
	small, large := 2*b.most, 10*b.most
	for _, rows := range []int{small, large} {
		if err := b.generateRegister(rows); err != nil {
			return err
		}
	}
	four := "samples/sector/scenarios.xlsx"
	task := func(program string, rows int, scenarios string) func() (timing, error) {
		return func() (timing, error) {
			if err := os.RemoveAll(b.path("out.csv")); err != nil {
				return timing{}, err
			}
			return measure(0, program, "collect", b.path(strconv.Itoa(rows)+"/register.csv"), "--scenarios", scenarios,
				"--out", b.path("out.csv"))
		}
	}
	work := fmt.Sprintf("%d funds, four stresses, against 1.1.0", small)
	if earlier, err := b.buildEarlier(); err != nil {
		skip(work, "git, with the project's history,")
	} else if t, err := medians(3, task(b.program, small, four), task(earlier, small, four)); err != nil {
		return err
	} else {
		report(work, fmt.Sprintf("%.2fx (%.1f s against %.1f s); %.0f MB", t[1].seconds/t[0].seconds, t[0].seconds,
			t[1].seconds, t[0].megabytes),
			"2.5x or more, under 300 MB")
	}
	t, err := task(b.program, large, b.path(strconv.Itoa(large)+"/scenarios.xlsx"))()
	if err == nil {
		report(fmt.Sprintf("%d funds, five stresses", large), fmt.Sprintf("%.1f s; %.0f MB", t.seconds, t.megabytes),
			"a minute for 100,000, under 300 MB")
	}
	return err
}

func (b *bench) buildEarlier() (string, error) {
	source, program := b.path("earlier"), b.path("earlier.exe")
	for _, command := range [][]string{
		{"git", "clone", "--quiet", ".", source}, {"git", "-C", source, "checkout", "--quiet", earlierRelease},
		{"go", "build", "-C", source, "-o", program, "./cmd/sponsorbook"},
	} {
		if _, err := measure(0, command...); err != nil {
			return "", err
		}
	}
	return program, nil
}
