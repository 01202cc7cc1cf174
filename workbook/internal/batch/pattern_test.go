package batch

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPatternsMatchOnlyWhatWasMeant(t *testing.T) {
	root := t.TempDir()
	for _, name := range []string{"Returns [2025]/a.xlsx", "Returns 2/a.xlsx", "Old 2/a.xlsx", "Été/R1.XLSX",
		"f1.xlsx", "f2.xlsx", "f3.xlsx"} {
		path := filepath.Join(root, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, nil, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	for _, test := range []struct {
		pattern string
		windows bool
		want    string
	}{
		{"Returns [2025]/*.xlsx", false, "Returns [2025]/a.xlsx"},
		{"Returns [2025]/*.xlsx", true, "Returns [2025]/a.xlsx"},
		{"* [2025]/a.xlsx", false, "Returns [2025]/a.xlsx"},
		{"Old [2025]/*.xlsx", false, ""},
		{"f[1].xlsx", false, ""},
		{"f[12].xlsx", false, "f1.xlsx,f2.xlsx"},
		{"f[12].xls?", true, ""},
		{"é*/r?.xlsx", true, "Été/R1.XLSX"},
		{"é*/r?.xlsx", false, ""},
	} {
		_, matches := expand(filepath.Join(root, test.pattern), test.windows)
		if got := filepath.ToSlash(strings.ReplaceAll(strings.Join(matches, ","), root+string(filepath.Separator),
			"")); got != test.want {
			t.Errorf("%s (Windows: %v) matches %q, want %q", test.pattern, test.windows, got, test.want)
		}
	}
}

func TestOneDrivesFilesAreFiles(t *testing.T) {
	if !holdsData(fs.ModeIrregular|0o644) || holdsData(fs.ModeNamedPipe) || holdsData(fs.ModeDevice|fs.ModeIrregular) {
		t.Error("an irregular file holds data; a pipe or a device does not")
	}
}
