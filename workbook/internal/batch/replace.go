package batch

import (
	"crypto/rand"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"sponsorbook/internal/say"
	"sponsorbook/internal/temporary"
	"sponsorbook/workbook/internal/fault"
)

// temporaryName is strict, because files that match it are removed.
var temporaryName = regexp.MustCompile(`^\.sponsorbook-[A-Z2-7]{16}\.tmp$`)

// Replace writes the new content beside the file, syncs it, makes sure that the
// file is still as it was read, and renames. Whenever the process stops, the
// file is its old self or its new self.
func (o *Original) Replace(write func(io.Writer) error) error { return o.ReplaceWithCopy(nil, write) }

// ReplaceWithCopy is Replace with content that comes from another file.
func (o *Original) ReplaceWithCopy(source *Original, write func(io.Writer) error) error {
	if err := o.CheckReplaceable(); err != nil {
		return err
	}
	// Only the owner may read it until it has the old file's group and access list.
	return writeBeside(o.path, 0o600, write, func(f *os.File) error {
		keepOwner(f, o.info)
		o.passOnAccess(f, o.info.Mode().Perm())
		if source != nil {
			keepQuarantine(f, source.path)
		}
		keepOrigin(f, source)
		return o.checkUnchanged()
	})
}

// passOnAccess gives a new file this one's attributes, and a mode. The group bits of a file with an access list
// are only its mask, so without the list they would let the group in.
func (o *Original) passOnAccess(f *os.File, mode fs.FileMode) {
	if !keepAttributes(f, o.path) {
		mode &^= 0o070
	}
	_ = f.Chmod(mode) // some file systems have no permissions
}

// Create writes a new file in the same way, making its folder if need be. It
// is no more widely readable than the source, if there is one.
func Create(path string, source *Original, write func(io.Writer) error) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return explain(writing, err)
	}
	mode := fs.FileMode(0o666)
	if source != nil {
		mode &= source.info.Mode().Perm() | 0o600
	}
	listed, atFirst := source != nil && hasAccessList(source.path), mode
	if listed {
		atFirst = 0o600
	}
	return writeBeside(path, atFirst, write, func(f *os.File) error {
		if listed {
			source.passOnAccess(f, mode)
		} else if source != nil {
			keepQuarantine(f, source.path)
		}
		keepOrigin(f, source)
		if _, err := os.Lstat(path); err == nil {
			return fault.New(appeared, say.Text("path", path))
		}
		return nil
	})
}

func temporaryBeside(path string) string {
	return filepath.Join(filepath.Dir(path), ".sponsorbook-"+rand.Text()[:16]+".tmp")
}

func writeBeside(path string, mode fs.FileMode, write func(io.Writer) error, ready func(*os.File) error) (err error) {
	name := temporaryBeside(path)
	f, err := temporary.Create(name, mode)
	if err != nil {
		return explain(writing, err)
	}
	defer temporary.Forget(f)
	done := false
	defer func() {
		if !done {
			_, _ = f.Close(), os.Remove(name) // the first error is the one to report
		}
	}()
	hold(f)
	for _, step := range []func() error{
		func() error { return write(f) }, f.Sync,
		func() error { return ready(f) },
		func() error { return commit(f, path) },
	} {
		if err := step(); err != nil {
			return explain(writing, err)
		}
	}
	done = true
	return nil
}

// ClearStrays removes the temporary files that killed runs left beside these files.
func ClearStrays(paths []string) {
	folders := make([]string, len(paths))
	for k, path := range paths {
		if info, err := os.Lstat(path); err == nil && info.Mode()&fs.ModeSymlink != 0 {
			path = resolved(path)
		}
		folders[k] = filepath.Dir(path)
	}
	slices.Sort(folders)
	for _, folder := range slices.Compact(folders) {
		entries, _ := os.ReadDir(folder) // a folder that cannot be listed is reported when it is written to
		for _, entry := range entries {
			if holdsData(entry.Type()) && temporaryName.MatchString(entry.Name()) {
				removeAbandoned(filepath.Join(folder, entry.Name()))
			}
		}
	}
}
