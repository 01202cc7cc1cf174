package batch

import (
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestAStrayIsClearedButNotOneInUse(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a.xlsx")
	for _, name := range []string{"a.xlsx", ".sponsorbook-AAAAAAAAAAAAAAAA.tmp", ".sponsorbook-notes.tmp"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("old"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	original, err := Read(path, 10)
	if err != nil {
		t.Fatal(err)
	}
	err = original.Replace(func(w io.Writer) error {
		ClearStrays([]string{path}) // as another run would
		_, err := io.WriteString(w, "new")
		return err
	})
	data, _ := os.ReadFile(path)
	if left, _ := os.ReadDir(folder); err != nil || string(data) != "new" || len(left) != 2 ||
		left[0].Name() != ".sponsorbook-notes.tmp" {
		t.Errorf("error %v, content %q, files %v", err, data, left)
	}
}

func TestAChangeThatKeepsTheSizeAndTimeIsSeen(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.xlsx")
	if err := os.WriteFile(path, []byte("old"), 0o666); err != nil {
		t.Fatal(err)
	}
	original, err := Read(path, 10)
	if err != nil {
		t.Fatal(err)
	}
	err = original.Replace(func(io.Writer) error {
		if err := os.WriteFile(path, []byte("OLD"), 0o666); err != nil {
			return err
		}
		return os.Chtimes(path, original.info.ModTime(), original.info.ModTime())
	})
	if data, _ := os.ReadFile(path); err != changedMeanwhile || string(data) != "OLD" {
		t.Errorf("error %v, content %q", err, data)
	}
}
