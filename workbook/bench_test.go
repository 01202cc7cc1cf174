package workbook_test

import (
	"os"
	"path/filepath"
	"testing"

	"sponsorbook/workbook"
)

// The benchmarks here are for profiling. "make bench" measures against peers.

func BenchmarkRun(b *testing.B) {
	out := b.TempDir()
	batch := workbook.Batch{Paths: []string{"../samples/workbooks/cash-flows.xlsx"}, Jobs: 1}
	b.ReportAllocs()
	for b.Loop() {
		if totals, err := batch.Run(b.Context(), out); err != nil || totals.Valued != 1 {
			b.Fatal(totals, err)
		}
		if err := os.Remove(filepath.Join(out, "cash-flows.xlsx")); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkSimulation(b *testing.B) {
	batch := workbook.Batch{Paths: []string{"../samples/workbooks/simulation.xlsx"},
		Settings: []string{"Simulation paths=100000"}, Jobs: 1}
	for b.Loop() {
		if totals, err := batch.Check(b.Context()); err != nil || totals.Valued != 1 {
			b.Fatal(totals, err)
		}
	}
}

func BenchmarkRegister(b *testing.B) {
	batch := workbook.Batch{Paths: []string{"../samples/sector/register.xlsx"}, Jobs: 1}
	out := filepath.Join(b.TempDir(), "all.csv")
	for b.Loop() {
		if totals, err := batch.Collect(b.Context(), workbook.Collection{Path: out}); err != nil ||
			totals.Valued != 300 {
			b.Fatal(totals, err)
		}
	}
}

func BenchmarkStressTest(b *testing.B) {
	batch := workbook.Batch{Paths: []string{"../samples/sector/register.xlsx"}, Jobs: 1, MainFigures: true,
		Scenarios: "../samples/sector/scenarios.xlsx"}
	out := filepath.Join(b.TempDir(), "all.csv")
	for b.Loop() {
		if totals, err := batch.Collect(b.Context(), workbook.Collection{Path: out}); err != nil ||
			totals.Valued != 300 {
			b.Fatal(totals, err)
		}
	}
}
