package batch

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"time"

	"golang.org/x/sys/windows"
)

func identify(path string, _ fs.FileInfo) identity {
	if f, err := os.Open(path); err == nil {
		defer func() { _ = f.Close() }() // only read from
		var info windows.ByHandleFileInformation
		err := windows.GetFileInformationByHandle(windows.Handle(f.Fd()), &info)
		// Some network and virtual drives give every file the same number.
		if index := uint64(info.FileIndexHigh)<<32 | uint64(info.FileIndexLow); err == nil && index != 0 && index != ^uint64(0) {
			return identity{device: uint64(info.VolumeSerialNumber), index: index}
		}
	}
	return identity{path: strings.ToLower(resolved(path))}
}

// hold has nothing to do: Go opens files without FILE_SHARE_DELETE, so nobody can remove an open one.
func hold(*os.File) bool { return true }

// removeAbandoned fails, as it should, while a live process has the file open.
func removeAbandoned(path string) { _ = os.Remove(path) }

// keepOwner has nothing to do: the new file inherits its folder's access list.
func keepOwner(*os.File, fs.FileInfo) {}

// commit closes first, since an open file cannot be renamed. Virus scanners and
// the indexer hold new files for a moment, so it tries for about a second.
func commit(f *os.File, path string) error {
	if err := f.Close(); err != nil {
		return err
	}
	for wait := 2 * time.Millisecond; ; wait *= 2 {
		err := os.Rename(f.Name(), path)
		if wait > time.Second || (!isInUse(err) && !errors.Is(err, fs.ErrPermission)) {
			return err
		}
		time.Sleep(wait)
	}
}

func isFull(err error) bool {
	return errors.Is(err, windows.ERROR_DISK_FULL) || errors.Is(err, windows.ERROR_HANDLE_DISK_FULL)
}

func isReadOnlyDisk(err error) bool { return errors.Is(err, windows.ERROR_WRITE_PROTECT) }

func isInUse(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}
