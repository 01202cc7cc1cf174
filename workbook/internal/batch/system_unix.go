//go:build unix

package batch

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

func identify(path string, info fs.FileInfo) identity {
	if stat, ok := info.Sys().(*syscall.Stat_t); ok && stat.Ino != 0 {
		return identity{device: uint64(stat.Dev), index: stat.Ino} //nolint:unconvert // Dev is narrower on macOS
	}
	return identity{path: resolved(path)}
}

// hold marks a temporary file as in use until it is closed or its process dies.
func hold(f *os.File) bool {
	return !errors.Is(syscall.Flock(int(f.Fd()), syscall.LOCK_EX|syscall.LOCK_NB), syscall.EWOULDBLOCK)
}

// removeAbandoned removes a temporary file unless a live process holds it.
func removeAbandoned(path string) {
	f, err := os.Open(path)
	if err != nil {
		return
	}
	if hold(f) {
		_ = os.Remove(path) // if it stays, the next run tries again
	}
	_ = f.Close()
}

// keepOwner is as much as the process is allowed: the owner, else the group, else neither.
func keepOwner(f *os.File, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok && f.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = f.Chown(-1, int(stat.Gid))
	}
}

// keepOrigin has nothing to do: only Windows keeps a stream that says where a file came from.
func keepOrigin(*os.File, *Original) {}

// commit renames while the file is still held, so that no other run clears it first.
func commit(f *os.File, path string) error {
	if err := os.Rename(f.Name(), path); err != nil {
		return err
	}
	_ = f.Close() // it is synced, so nothing can be lost
	return nil
}

func isFull(err error) bool {
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) || errors.Is(err, syscall.EFBIG)
}

func isReadOnlyDisk(err error) bool { return errors.Is(err, syscall.EROFS) }

func isInUse(err error) bool { return errors.Is(err, syscall.EBUSY) }
