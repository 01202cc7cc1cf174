package batch

import (
	"bytes"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"

	"sponsorbook/internal/say"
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
func Read(path string, limit int64) (*Original, error) { return read(path, limit, limit) }

// ReadStart reads only the first bytes of a file that is to be replaced, which may be of any size.
func ReadStart(path string, length int64) (*Original, error) {
	return read(path, length, math.MaxInt64)
}

func read(path string, length, limit int64) (*Original, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, explain(reading, err)
	}
	defer func() { _ = f.Close() }() // only read from
	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, explain(reading, err)
	case info.IsDir():
		return nil, fault.New(isAFolder)
	case info.Size() > limit:
		return nil, TooLarge(limit)
	}
	o := &Original{Data: make([]byte, min(length, info.Size())), path: resolved(path), named: path, info: info}
	if _, err := io.ReadFull(f, o.Data); err != nil {
		return nil, explain(reading, err)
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
				return fault.New(openInExcel, say.Text("lock", lock))
			}
		}
	}
	// A rename would get past the file's own permissions, so they are tested here.
	if o.info.Mode().Perm()&0o222 == 0 {
		return fault.New(readOnly)
	}
	f, err := os.OpenFile(o.path, os.O_WRONLY, 0)
	if err != nil {
		return explain(writing, err)
	}
	return explain(writing, f.Close())
}

var changedMeanwhile = fault.New(changedWhileValued)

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
	return fault.New(overLimit, say.Count("limit", int(limit>>20)))
}
