package batch

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
	"unsafe"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/fault"

	"golang.org/x/sys/windows"
)

func identify(path string, _ fs.FileInfo) identity {
	if f, err := os.Open(path); err == nil {
		defer func() { _ = f.Close() }() // only read from
		var info windows.ByHandleFileInformation
		err := windows.GetFileInformationByHandle(windows.Handle(f.Fd()), &info)
		// Some network and virtual drives give every file the same number.
		if index := uint64(info.FileIndexHigh)<<32 | uint64(info.FileIndexLow); err == nil && index != 0 &&
			index != ^uint64(0) {
			return identity{device: uint64(info.VolumeSerialNumber), index: index}
		}
	}
	return identity{path: strings.ToLower(resolved(path))}
}

// hold has nothing to do: Go opens files without FILE_SHARE_DELETE, so nobody can remove an open one.
func hold(*os.File) bool { return true }

// removeAbandoned fails, as it should, while a live process has the file open.
func removeAbandoned(path string) { _ = os.Remove(path) }

// keepOwner has nothing to do: ReplaceFile keeps the access list.
func keepOwner(*os.File, fs.FileInfo) {}

// keepOrigin passes on the mark by which Excel blocks the macros of a mailed file.
func keepOrigin(f *os.File, source *Original) {
	const stream = ":Zone.Identifier"
	if source == nil {
		return
	}
	if mark, err := os.ReadFile(source.path + stream); err == nil {
		_ = os.WriteFile(f.Name()+stream, mark, 0o666) // some disks have no streams
	}
}

// commit closes first, since an open file cannot be renamed. Virus scanners and
// the indexer hold new files for a moment, so it tries for about a second.
func commit(f *os.File, path string) error {
	if err := f.Close(); err != nil {
		return err
	}
	for wait := 2 * time.Millisecond; ; wait *= 2 {
		err := replaceFile(f.Name(), path)
		// The file and its folder are known to be writable, so a denial means that a reader holds it.
		if !isInUse(err) && !errors.Is(err, fs.ErrPermission) &&
			!errors.Is(err, windows.ERROR_UNABLE_TO_REMOVE_REPLACED) {
			return err
		}
		if wait > time.Second {
			return inUse
		}
		time.Sleep(wait)
	}
}

var replaceFileW = windows.NewLazySystemDLL("kernel32.dll").NewProc("ReplaceFileW")

// replaceFile keeps the old file's access list and streams, which a rename drops.
// It takes two steps, so the old file has a backup's name until the new one is in place.
func replaceFile(from, to string) error {
	if _, err := os.Lstat(to); err != nil {
		return os.Rename(from, to)
	}
	backup := to + "." + rand.Text()[:4] + ".bak"
	var names [3]*uint16
	for k, name := range []string{to, from, backup} {
		var err error
		if names[k], err = windows.UTF16PtrFromString(longPath(name)); err != nil {
			return err
		}
	}
	const ignoreMergeErrors = 2
	done, _, err := replaceFileW.Call(uintptr(unsafe.Pointer(names[0])), uintptr(unsafe.Pointer(names[1])),
		uintptr(unsafe.Pointer(names[2])), ignoreMergeErrors, 0, 0)
	if done != 0 {
		_ = os.Remove(backup) // if it stays, nothing is lost
		return nil
	}
	if _, missing := os.Lstat(to); missing != nil && os.Rename(backup, to) != nil {
		return fault.New(ReplaceFailed, say.Text("backup", backup))
	}
	return err
}

// longPath lifts the limit of 260 characters, as package os does for its own calls.
func longPath(path string) string {
	if len(path) < 248 || !filepath.IsAbs(path) || strings.HasPrefix(path, `\\?\`) {
		return path
	}
	if share, found := strings.CutPrefix(path, `\\`); found {
		return `\\?\UNC\` + share
	}
	return `\\?\` + path
}

func isFull(err error) bool {
	return errors.Is(err, windows.ERROR_DISK_FULL) || errors.Is(err, windows.ERROR_HANDLE_DISK_FULL)
}

func isReadOnlyDisk(err error) bool { return errors.Is(err, windows.ERROR_WRITE_PROTECT) }

func isInUse(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}
