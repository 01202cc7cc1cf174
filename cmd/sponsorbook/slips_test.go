package main

import (
	"io"
	"strings"
	"testing"
)

func TestASlipIsNeverTakenForAPath(t *testing.T) {
	app := newApp(io.Discard, io.Discard)
	for _, line := range []string{"run a.xlsx /out x", "a.xlsx /OUT:x", "run a.xlsx –out x", "run a.xlsx —json",
		"run a.xlsx out x", "a.xlsx check"} {
		if args, err := arrange(app, strings.Fields("sponsorbook "+line)); err == nil {
			t.Errorf("%s becomes %q", line, args)
		}
	}
	for line, want := range map[string]string{`/?`: "--help", `run|a b"`: `run|a b\`, `run|a" --out x`: "",
		`run|/s`: "", `run|/a/b.xlsx|--out|json`: "run|/a/b.xlsx|--out|json"} {
		args, _ := withoutSlips(app, strings.Split("x|"+line, "|"), true)
		if got := strings.TrimPrefix(strings.Join(args, "|"), "x|"); got != want {
			t.Errorf("on Windows %s becomes %q, want %q", line, got, want)
		}
	}
}
