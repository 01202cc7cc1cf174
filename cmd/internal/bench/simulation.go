package main

import (
	"encoding/json"
	"fmt"
	"math"
	"strconv"
)

const (
	simulatedCase = "samples/workbooks/simulation.xlsx"
	paths         = 100_000
	// peerRuns covers what one run of ours values: the base, six stresses (the sample has no
	// inflation-linked benefits), default independent of markets, and the forecast.
	peerRuns = 9
)

type estimate struct {
	Value         float64 `json:"value"`
	StandardError float64 `json:"standard_error"`
}

type simulated struct {
	WhenExhausted  estimate `json:"when_exhausted"`
	ShareOfDeficit estimate `json:"share_of_deficit"`
	Seconds        float64  `json:"seconds"`
}

// simulation compares seconds x standard error squared, which is the time that
// each would need for the same error.
func (b *bench) simulation() error {
	const work = "simulation, one core, against NumPy"
	python := pythonWith("numpy, scipy")
	if python == "" {
		skip(work, "NumPy or SciPy")
		return nil
	}
	var ours struct {
		Simulation simulated `json:"simulation"`
	}
	var theirs simulated
	t, err := medians(3, func() (timing, error) {
		t, err := measure(1, b.program, "run", simulatedCase, "--out", b.path("simulated"), "--json", "--set",
			"Simulation paths="+strconv.Itoa(paths))
		if err == nil {
			err = json.Unmarshal(t.output, &ours)
		}
		return t, err
	}, func() (timing, error) {
		t, err := measure(1, python, "cmd/internal/bench/numpy_peer.py", strconv.Itoa(paths))
		if err == nil {
			err = json.Unmarshal(t.output, &theirs)
		}
		t.seconds = theirs.Seconds
		return t, err
	})
	if err != nil {
		return err
	}
	var ratios []float64
	for _, pair := range [][2]estimate{{ours.Simulation.ShareOfDeficit, theirs.ShareOfDeficit},
		{ours.Simulation.WhenExhausted, theirs.WhenExhausted}} {
		if math.Abs(pair[0].Value-pair[1].Value) > 4*math.Hypot(pair[0].StandardError, pair[1].StandardError) {
			return fmt.Errorf("the peer values something else: %+v against our %+v", pair[1], pair[0])
		}
		errors := pair[1].StandardError / pair[0].StandardError
		ratios = append(ratios, peerRuns*t[1].seconds/t[0].seconds*errors*errors)
	}
	report(work, fmt.Sprintf("%.0fx for share of deficit, %.0fx for when exhausted (%.2f s against %d x %.2f s)",
		ratios[0], ratios[1], t[0].seconds, peerRuns, t[1].seconds),
		"100x or more for share of deficit, at equal standard error")
	return nil
}
