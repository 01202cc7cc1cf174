package main

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sponsorbook/cmd/internal/tool"
)

func TestTheOpenXMLValidatorPassesEveryKindOfWorkbook(t *testing.T) {
	validator := tool.Need(t, "ooxml-validator")
	t.Parallel()
	folder := t.TempDir()
	for _, command := range []string{
		"template OUT/blank.xlsx", "template OUT/example.xlsx --example", "parameters OUT/tables.xlsx",
		"compare SAMPLES/compare/2024.xlsx SAMPLES/compare/2025.xlsx --out OUT/change.xlsx",
		"template OUT/rows.xlsx --register --example", "run SAMPLES/sector/register.xlsx --out OUT --scenarios " +
			"SAMPLES/sector/scenarios.xlsx",
		"collect SAMPLES/sector/register.xlsx --out OUT/stress.xlsx --scenarios SAMPLES/sector/scenarios.xlsx",
		"run SAMPLES/workbooks --out OUT", "collect SAMPLES/exercise --out OUT/collected.xlsx",
	} {
		args := strings.Fields("sponsorbook " + command)
		for k := range args {
			args[k] = strings.NewReplacer("OUT", folder, "SAMPLES", "../../samples").Replace(args[k])
		}
		var output strings.Builder
		if execute(t.Context(), args, &output, &output) == exitUsage {
			t.Fatal(output.String())
		}
	}
	written, err := filepath.Glob(filepath.Join(folder, "*.xlsx"))
	if err != nil || len(written) < 10 {
		t.Fatal(written, err)
	}
	for _, path := range written {
		if report, err := exec.CommandContext(t.Context(), validator, path).CombinedOutput(); err != nil ||
			!strings.Contains(string(report), `"ok": true`) {
			t.Errorf("%s: %v\n%.2000s", filepath.Base(path), err, report)
		}
	}
}
