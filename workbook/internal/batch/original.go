package batch

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"sponsorbook/workbook/internal/fault"
)

// Original is a file's content at the moment it was read.
type Original struct {
	Data []byte
	// path has its links followed, so that replacing the file keeps them.
	path, named string
	info        fs.FileInfo
}

func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return path
}

// Read reads a whole file, unless it is larger than the limit in bytes.
func Read(path string, limit int64) (*Original, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, Explain("read", err)
	}
	defer func() { _ = f.Close() }() // only read from
	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, Explain("read", err)
	case info.IsDir():
		return nil, fault.New("not-a-file", "This is a folder, not a file. Give a file's name.")
	case info.Size() > limit:
		return nil, TooLarge(limit)
	}
	o := &Original{Data: make([]byte, info.Size()), path: resolved(path), named: path, info: info}
	if _, err := io.ReadFull(f, o.Data); err != nil {
		return nil, Explain("read", err)
	}
	return o, nil
}

// Path is the file's absolute path, with its links followed.
func (o *Original) Path() string { return o.path }

// CheckReplaceable returns why the file must not be replaced, if there is a reason.
func (o *Original) CheckReplaceable() error {
	for _, path := range []string{o.path, o.named} {
		folder, name := filepath.Split(path)
		for _, lock := range []string{"~$" + name, ".~lock." + name + "#"} {
			if _, err := os.Lstat(folder + lock); err == nil {
				return fault.New("in-use", "The workbook is open in Excel or LibreOffice. Close it and try again. "+
					"If it is not open, delete the lock file "+lock+" beside it.")
			}
		}
	}
	// A rename would get past the file's own permissions, so they are tested here.
	if o.info.Mode().Perm()&0o222 == 0 {
		return fault.New("read-only", "The file is read-only. Allow writing to it, or use --out to complete a copy "+
			"elsewhere.")
	}
	f, err := os.OpenFile(o.path, os.O_WRONLY, 0)
	if err != nil {
		return Explain("written", err)
	}
	return Explain("written", f.Close())
}

var changedMeanwhile = fault.New("changed-meanwhile", "The file changed while it was being valued, so it was left "+
	"as it now is. Run again.")

// checkUnchanged compares the content too, since a clock may be too coarse to show a change.
func (o *Original) checkUnchanged() error {
	f, err := os.Open(o.path)
	if isInUse(err) {
		return inUse
	} else if err != nil {
		return changedMeanwhile
	}
	defer func() { _ = f.Close() }() // only read from
	if info, err := f.Stat(); err != nil || info.Size() != o.info.Size() || !info.ModTime().Equal(o.info.ModTime()) {
		return changedMeanwhile
	}
	chunk := make([]byte, min(len(o.Data), 64<<10))
	for left := o.Data; len(left) > 0; {
		n, err := io.ReadFull(f, chunk[:min(len(chunk), len(left))])
		if err != nil || !bytes.Equal(chunk[:n], left[:n]) {
			return changedMeanwhile
		}
		left = left[n:]
	}
	return nil
}

// TooLarge is the error for a file over the limit in bytes.
func TooLarge(limit int64) *fault.Error {
	return fault.New("too-large", fmt.Sprintf("The file is over the limit of %d MB. Copy the input sheets "+
		"into a workbook of their own.", limit>>20))
}
