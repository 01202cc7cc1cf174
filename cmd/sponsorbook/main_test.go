package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// asProgram makes the test binary behave as sponsorbook, for tests that need a process.
const asProgram = "SPONSORBOOK_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	testscript.Main(m, map[string]func(){"sponsorbook": main})
}

func TestScripts(t *testing.T) {
	samples, err := filepath.Abs("../../samples")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(e *testscript.Env) error {
			e.Setenv("SAMPLES", samples)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// status N ARGS... runs sponsorbook and wants that exit status.
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				got := "0"
				if err := ts.Exec("sponsorbook", args[1:]...); err != nil {
					got = strings.TrimPrefix(err.Error(), "exit status ")
				}
				if got != args[0] {
					ts.Fatalf("exit status %s, want %s", got, args[0])
				}
			},
		},
	})
}

func TestAnInterruptedRunExitsWith130(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	var stdout, stderr strings.Builder
	if status := execute(ctx, []string{"sponsorbook", "check", "../../samples/workbooks"}, &stdout,
		&stderr); status != 130 || !strings.Contains(stdout.String(), "0 valued") {
		t.Errorf("status %d, output %q", status, stdout.String())
	}
}

func TestControlCharactersAreSpeltOut(t *testing.T) {
	if got := printable("é\x1b[2J\r\n\u009b\u202e"); got != `é\x1b[2J\r\n\u009b\u202e` {
		t.Errorf("got %s", strconv.Quote(got))
	}
}

func TestTheWindowWaitsForEnter(t *testing.T) {
	var shown strings.Builder
	typed := strings.NewReader("\n")
	waitForEnter(typed, &shown)
	if typed.Len() != 0 || !strings.Contains(shown.String(), "Press Enter") {
		t.Errorf("shown %q", shown.String())
	}
}

func TestTheManualNamesEveryFlag(t *testing.T) {
	manual, err := os.ReadFile("../../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, command := range newApp(nil, nil).Commands {
		for _, flag := range command.Flags {
			if name := fmt.Sprintf("`--%s", flag.Names()[0]); !strings.Contains(string(manual), name) {
				t.Errorf("docs/commands.md lacks %s", name)
			}
		}
	}
}
