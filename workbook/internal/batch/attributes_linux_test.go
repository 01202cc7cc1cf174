package batch

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/unix"
)

// oneReader lets the owner write and user 1234 read, and keeps the group out although the mask allows it.
var oneReader = []byte{2, 0, 0, 0,
	0x01, 0, 6, 0, 255, 255, 255, 255,
	0x02, 0, 4, 0, 0xd2, 4, 0, 0,
	0x04, 0, 0, 0, 255, 255, 255, 255,
	0x10, 0, 4, 0, 255, 255, 255, 255,
	0x20, 0, 0, 0, 255, 255, 255, 255}

func TestASaveKeepsTheAccessListAndAttributes(t *testing.T) {
	path := filepath.Join(t.TempDir(), "fund.xlsx")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	attributes := map[string][]byte{accessList: oneReader, "user.client": []byte("Alder")}
	for name, value := range attributes {
		if err := unix.Setxattr(path, name, value, 0); err != nil {
			t.Skipf("this disk cannot hold %s: %v", name, err)
		}
	}
	write := func(w io.Writer) error { _, err := io.WriteString(w, "new"); return err }
	original, err := Read(path, 100)
	if err != nil {
		t.Fatal(err)
	}
	if err := Create(path+".copy", original, write); err != nil {
		t.Fatal(err)
	}
	if err := original.Replace(write); err != nil {
		t.Fatal(err)
	}
	for _, saved := range []string{path, path + ".copy"} {
		for name, want := range attributes {
			got, err := readAll(func(into []byte) (int, error) { return unix.Getxattr(saved, name, into) })
			if !bytes.Equal(got, want) {
				t.Errorf("%s of %s is %v, %v", name, saved, got, err)
			}
		}
	}
}
