// Package tool finds the outside programs that some tests drive.
package tool

import (
	"os"
	"os/exec"
	"testing"
)

// Need gives the path of the first of these programs that is installed. With none,
// the test skips, unless SPONSORBOOK_NEED_TOOLS is set, as it is in CI.
func Need(t testing.TB, names ...string) string {
	t.Helper()
	if testing.Short() {
		t.Skip("it drives another program")
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, names[0])
	return ""
}

// Missing skips or fails the test for want of something.
func Missing(t testing.TB, name string) {
	t.Helper()
	if os.Getenv("SPONSORBOOK_NEED_TOOLS") != "" {
		t.Fatal(name + " is required, and is not installed")
	}
	t.Skip(name + " is not installed")
}
