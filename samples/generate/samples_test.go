package main

import (
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	v "sponsorbook/valuation"
	"sponsorbook/workbook"
)

func value(t *testing.T, c v.Case) *v.Result {
	t.Helper()
	r, err := v.Value(t.Context(), &c, v.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// A case written as a template and read back must be valued as it was.
func readBack(t *testing.T, folder string, all []sample) {
	for _, s := range all {
		if s.fund == nil {
			continue
		}
		b := workbook.Batch{Paths: []string{folder + "/" + s.path}, Each: func(o *workbook.Outcome) {
			if strings.Contains(s.path, "faulty") != (o.Result == nil) {
				t.Fatalf("%s: %+v", s.path, o.Findings)
			}
			if o.Result == nil {
				return
			}
			want := value(t, s.fund())
			for k, got := range o.Result.BalanceSheets {
				if math.Abs(got.NetAssets-want.BalanceSheets[k].NetAssets) > 1e-9*got.TechnicalProvisions {
					t.Errorf("%s: %+v, want %+v; is make samples due?", s.path, got, want.BalanceSheets[k])
				}
			}
		}}
		if totals, err := b.Check(t.Context()); err != nil || totals.Found != 1 {
			t.Fatal(totals, err)
		}
	}
}

func TestTheSamplesAreThoseOfThisProgram(t *testing.T) {
	readBack(t, "..", allSamples())
}

func TestVariedReturnsAreSound(t *testing.T) {
	folder, all := t.TempDir(), variedReturns(30)
	if err := write(folder, all); err != nil {
		t.Fatal(err)
	}
	readBack(t, folder, all)
}

// The manual reports these as they come out; nothing is tuned to the paper.
func TestTheManualReportsTheReconstructionOfTurnbull(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes many paths")
	}
	simulate := func(riskFree bool, riskyShare float64) *v.Simulation {
		c := turnbull()
		c.Simulation.Paths, c.Risk.RiskyShare = 100_000, riskyShare
		if riskFree {
			c.Credit.Basis, c.Credit.OwnProbability = v.OwnBasis, new(0.0)
		}
		return value(t, c).Simulation
	}
	bonds, mixed, rated := simulate(true, 0), simulate(true, 0.5), simulate(false, 0.5)
	if r := value(t, turnbull()); math.Abs(r.Position.TechnicalProvisions-1000) > 1e-3 ||
		math.Abs(r.Position.Duration-16.3) > 1e-3 {
		t.Errorf("the reconstruction is worth %g at a duration of %g", r.Position.TechnicalProvisions,
			r.Position.Duration)
	}
	shown := func(e v.Estimate) string { return fmt.Sprintf("%.1f | %.2f", e.Value, e.StandardError) }
	want := fmt.Sprintf(`| Risk-free sponsor, all bonds, when exhausted | 200 | %s |
| Risk-free sponsor, all bonds, share of deficit | 209 | %s |
| Risk-free sponsor, half risky, share of deficit | 345 | %s |
| A-rated sponsor, half risky, share of deficit | 207 | %s |
| Its SCR | 122 | %.1f | |
`, shown(bonds.WhenExhausted), shown(bonds.ShareOfDeficit), shown(mixed.ShareOfDeficit),
		shown(rated.ShareOfDeficit), rated.Capital.SCR)
	if page, err := os.ReadFile("../../docs/validation.md"); err != nil || !strings.Contains(string(page), want) {
		t.Errorf("docs/validation.md (%v) should hold:\n%s", err, want)
	}
}
