package main

import (
	"archive/zip"
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

const sample = "../../samples/workbooks/cash-flows.xlsx"

func try(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	try(t, err)
	return data
}

func program(t *testing.T, args ...string) *exec.Cmd {
	self, err := os.Executable()
	try(t, err)
	command := exec.CommandContext(t.Context(), self, args...)
	command.Env = append(os.Environ(), asProgram+"=1")
	return command
}

// returns makes a folder of copies of the sample, and gives the bytes of one before and after a run.
func returns(t *testing.T, count int) (folder string, old, finished []byte) {
	folder, out, old := t.TempDir(), t.TempDir(), read(t, sample)
	for n := range count {
		try(t, os.WriteFile(filepath.Join(folder, fmt.Sprintf("%03d.xlsx", n)), old, 0o666))
	}
	try(t, os.WriteFile(filepath.Join(out, filepath.Base(sample)), old, 0o666))
	try(t, program(t, "run", out).Run())
	return folder, old, read(t, filepath.Join(out, filepath.Base(sample)))
}

// survey wants each workbook to be its old or its finished self.
func survey(t *testing.T, folder string, old, finished []byte) (done, strays int) {
	t.Helper()
	entries, err := os.ReadDir(folder)
	try(t, err)
	for _, entry := range entries {
		switch data := read(t, filepath.Join(folder, entry.Name())); {
		case filepath.Ext(entry.Name()) != ".xlsx":
			strays++
		case bytes.Equal(data, finished):
			done++
		case !bytes.Equal(data, old):
			t.Errorf("%s is neither old nor finished", entry.Name())
		}
	}
	return done, strays
}

// signalAfter sends a signal a moment after the first line of output.
func signalAfter(t *testing.T, command *exec.Cmd, delay time.Duration, signal syscall.Signal) (status int) {
	output, err := command.StdoutPipe()
	try(t, errors.Join(err, command.Start()))
	_, err = bufio.NewReader(output).ReadString('\n')
	try(t, err)
	time.Sleep(delay)
	try(t, command.Process.Signal(signal))
	_, _ = io.Copy(io.Discard, output) // until the process ends
	_ = command.Wait()                 // the status is what matters
	return command.ProcessState.ExitCode()
}

func TestAKillLeavesEachFileOldOrFinished(t *testing.T) {
	folder, old, finished := returns(t, 200)
	for round := range 12 {
		signalAfter(t, program(t, "run", folder), time.Duration(round)*3*time.Millisecond, syscall.SIGKILL)
		survey(t, folder, old, finished)
	}
	try(t, os.WriteFile(filepath.Join(folder, ".sponsorbook-AAAAAAAAAAAAAAAA.tmp"), old[:100], 0o666))
	try(t, program(t, "run", folder).Run())
	if done, strays := survey(t, folder, old, finished); done != 200 || strays != 0 {
		t.Errorf("after a full run: %d finished, %d temporary files", done, strays)
	}
}

func TestCtrlCStopsASimulationCleanly(t *testing.T) {
	folder, old, finished := returns(t, 3)
	status := signalAfter(t, program(t, "run", "gone.xlsx", folder, "--simulate", "--set",
		"Simulation paths=10000000"), 50*time.Millisecond, syscall.SIGINT)
	if done, strays := survey(t, folder, old, finished); status != 130 || done+strays != 0 {
		t.Errorf("status %d, %d finished, %d temporary files", status, done, strays)
	}
}

func wantRefusal(t *testing.T, command *exec.Cmd, words, folder string, old []byte) {
	t.Helper()
	output, _ := command.CombinedOutput() // the status is checked below
	if _, strays := survey(t, folder, old, old); command.ProcessState.ExitCode() != 1 ||
		!bytes.Contains(output, []byte(words)) || strays != 0 {
		t.Errorf("status %d, %d temporary files, output %s", command.ProcessState.ExitCode(), strays, output)
	}
}

func TestAFullDisk(t *testing.T) {
	folder, old, _ := returns(t, 2)
	// A limit on file size fails a write part-way, as a full disk does.
	command := program(t, "run", folder)
	command.Args = append([]string{"sh", "-c", `ulimit -f 40 && exec "$@"`, "sh"}, command.Args...)
	command.Path = "/bin/sh"
	wantRefusal(t, command, "no room on the disk", folder, old)
}

func TestAReadOnlyFolder(t *testing.T) {
	folder, old, _ := returns(t, 1)
	command := program(t, "run", folder)
	if os.Getuid() == 0 { // who may write anywhere
		const nobody = 65534
		copied := filepath.Join(filepath.Dir(folder), "sponsorbook")
		try(t, errors.Join(os.WriteFile(copied, read(t, command.Path), 0o755), os.Chmod(filepath.Dir(folder),
			0o755), os.Chown(folder+"/000.xlsx", nobody, nobody)))
		command.Path, command.Dir, command.SysProcAttr = copied, "/",
			&syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
	}
	try(t, os.Chmod(folder, 0o555))
	defer func() { try(t, os.Chmod(folder, 0o755)) }()
	wantRefusal(t, command, "read-only", folder, old)
}

// inflated is the sample with rows added to the end of one part.
func inflated(t *testing.T, part, before string, first, last int, row func(n int) string) string {
	source, err := zip.OpenReader(sample)
	try(t, err)
	path := filepath.Join(t.TempDir(), "large.xlsx")
	file, err := os.Create(path)
	try(t, err)
	archive := zip.NewWriter(file)
	for _, f := range source.File {
		if f.Name != part {
			try(t, archive.Copy(f))
			continue
		}
		r, err := f.Open()
		try(t, err)
		content, err := io.ReadAll(r)
		try(t, err)
		w, err := archive.CreateHeader(&zip.FileHeader{Name: part, Method: zip.Store})
		try(t, err)
		head, tail, _ := strings.Cut(string(content), before)
		out := bufio.NewWriter(w)
		for n, text := first, head; n <= last+1; n, text = n+1, row(n) {
			_, _ = out.WriteString(text) // Flush reports any failure
		}
		_, _ = out.WriteString(before + tail)
		try(t, out.Flush())
	}
	try(t, errors.Join(archive.Close(), file.Close(), source.Close()))
	return path
}

func TestLargeSheetsTakeLittleMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector takes memory of its own")
	}
	for _, path := range []string{
		inflated(t, "xl/worksheets/sheet2.xml", "</sheetData>", 100, 1<<20, func(n int) string {
			return fmt.Sprintf(`<row r="%d"><c r="B%[1]d" s="1"/></row>`, n)
		}),
		inflated(t, "xl/worksheets/sheet1.xml", "</sheetData>", 100, 1<<20, func(n int) string {
			return fmt.Sprintf(`<row r="%d"><c r="A%[1]d"><v>%[1]d.5</v></c></row>`, n)
		}),
		inflated(t, "xl/sharedStrings.xml", "</sst>", 0, 1<<20, func(n int) string {
			return fmt.Sprintf(`<si><t>Member number %020d</t></si>`, n)
		}),
	} {
		for _, setting := range []string{"Wages=1", "Wages=2"} { // the second run searches the user's sheets too
			command := program(t, "run", path, "--set", setting)
			if output, err := command.CombinedOutput(); err != nil {
				t.Fatalf("%v: %s", err, output)
			}
			if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); !ok || usage.Maxrss > 200<<10 {
				t.Errorf("peak memory: %+v", usage)
			}
		}
	}
}

func TestAHostileListIsRefusedInLittleMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector takes memory of its own")
	}
	command := program(t, "check", inflated(t, "xl/styles.xml", "</cellXfs>", 0, 4_000_000, func(int) string {
		return "<xf/>"
	}))
	output, _ := command.CombinedOutput()
	if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); !ok || usage.Maxrss > 200<<10 ||
		!strings.Contains(string(output), "more entries") {
		t.Errorf("%s: %+v", output, usage)
	}
}

func TestCollectFinishesWhenItsReaderHasGone(t *testing.T) {
	folder, _, _ := returns(t, 3)
	reader, writer, err := os.Pipe()
	try(t, err)
	try(t, reader.Close())
	command := program(t, "collect", folder, "--json", "--out", filepath.Join(folder, "all.csv"))
	command.Stdout = writer
	try(t, command.Run())
	if entries, _ := os.ReadDir(folder); len(entries) != 4 || len(read(t, filepath.Join(folder, "all.csv"))) == 0 {
		t.Errorf("the folder holds %v", entries)
	}
}

// Nothing reads the output, so the program is stuck in a step that cannot notice the interrupt.
func TestCtrlCEndsAStepThatDoesNotListen(t *testing.T) {
	folder := t.TempDir()
	reader, writer, err := os.Pipe()
	try(t, err)
	command := program(t, "collect", "../../samples/sector/register.xlsx", "--json", "--out", folder+"/all.csv")
	command.Stdout = writer
	try(t, command.Start())
	_, err = reader.Read(make([]byte, 1))
	try(t, err)
	time.Sleep(300 * time.Millisecond) // for the pipe to fill
	try(t, command.Process.Signal(os.Interrupt))
	_ = command.Wait() // its status is tested
	if entries, _ := os.ReadDir(folder); command.ProcessState.ExitCode() != exitInterrupted || len(entries) > 0 {
		t.Errorf("%v, and the folder holds %v", command.ProcessState, entries)
	}
	try(t, reader.Close())
}
