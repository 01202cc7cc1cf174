package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sponsorbook/cmd/internal/tool"
)

// windows is the Windows program under Wine, in a folder of its own.
type windows struct {
	*testing.T
	wine, folder string
	environment  []string
}

func (w *windows) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Dir, command.Env = w.folder, w.environment
	return command
}

func startWindows(t *testing.T) *windows {
	w := &windows{T: t, wine: tool.Need(t, "wine"), folder: t.TempDir()}
	linker, prefix := tool.Need(t, "x86_64-w64-mingw32-ld"), filepath.Join(t.TempDir(), "prefix")
	w.environment = append(os.Environ(), "WINEPREFIX="+prefix, "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree,mshtml=")
	// it may have stopped by itself
	t.Cleanup(func() { _, _ = w.command("wineserver", "-k").Run(), w.command("wineserver", "-w").Run() })
	// Wine 8 lacks the library from which Go takes its random numbers.
	const exports = "LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"
	try(t, os.WriteFile(filepath.Join(w.folder, "random.def"), []byte(exports), 0o666))
	build := exec.Command("go", "build", "-o", w.folder+"/", ".", "./testdata/holder")
	build.Env = append(os.Environ(), "GOOS=windows", "GOARCH=amd64", "CGO_ENABLED=0")
	try(t, build.Run())
	try(t, w.command(w.wine, "wineboot", "--init").Run())
	try(t, w.command(linker, "--shared", "-e", "0", "random.def", "-o",
		filepath.Join(prefix, "drive_c/windows/system32/bcryptprimitives.dll")).Run())
	return w
}

// want runs the program, and checks its exit status and some of its words.
func (w *windows) want(status int, words string, args ...string) {
	w.Helper()
	// Into a file, since Wine's background programs would hold a pipe open.
	output, err := os.Create(filepath.Join(w.folder, "output.txt"))
	try(w.T, err)
	command := w.command(w.wine, append([]string{"sponsorbook.exe"}, args...)...)
	command.Stdout, command.Stderr = output, output
	_ = command.Run() // the status is checked below
	try(w.T, output.Close())
	if got := string(read(w.T, output.Name())); command.ProcessState.ExitCode() != status ||
		!strings.Contains(got, words) {
		w.Errorf("%q: %v, want %d and %q:\n%s", args, command.ProcessState, status, words, got)
	}
}

func TestTheWindowsProgramUnderWine(t *testing.T) {
	w := startWindows(t)
	file := func(name string) string { return string(read(t, filepath.Join(w.folder, name))) }
	for _, name := range []string{`Returns [2025]\a.xlsx`, `Returns 2\a.xlsx`} {
		w.want(0, "Wrote", "template", name, "--example")
	}
	blank := file("Returns 2/a.xlsx")
	w.want(0, "Exit status", "/?")
	w.want(2, "--out", "run", `Returns 2\a.xlsx`, "/out", "x")
	w.want(0, "1 valued", "run", `RETURNS [2025]\*.XLSX`)
	w.want(0, "already up to date", `returns [*]\a.xlsx`)
	w.want(1, "is in the way", "run", `Returns 2\a.xlsx`, "--out", "Returns [2025]")
	w.want(0, "1 valued", "run", `Returns 2"`, "--out", "copies")
	w.want(0, "results written", "run", "Returns 2", "--out", "copies", "--set", "Wages=5")
	w.want(0, "Collected", "collect", "copies", "--out", "all.xlsx")

	holder := w.command(w.wine, "holder.exe", `Returns 2\a.xlsx`)
	release, err := holder.StdinPipe()
	try(t, err)
	ready, err := holder.StdoutPipe()
	try(t, errors.Join(err, holder.Start()))
	_, err = ready.Read(make([]byte, 1))
	try(t, err)
	w.want(1, "open in another program", `Returns 2\a.xlsx`)
	try(t, errors.Join(release.Close(), holder.Wait()))

	if file("Returns 2/a.xlsx") != blank || file("Returns [2025]/a.xlsx") == blank {
		t.Error("the wrong workbook was completed")
	}
	for _, folder := range []string{"Returns 2", "Returns [2025]", "copies"} {
		if entries, err := os.ReadDir(filepath.Join(w.folder, folder)); err != nil || len(entries) != 1 {
			t.Errorf("%s holds %v (%v)", folder, entries, err)
		}
	}
}
