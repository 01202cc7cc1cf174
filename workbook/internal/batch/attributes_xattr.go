//go:build linux || darwin

package batch

import (
	"os"
	"strings"

	"golang.org/x/sys/unix"
)

// accessList is the extended attribute in which Linux keeps a file's access list.
const accessList = "system.posix_acl_access"

// keepAttributes gives a new file the extended attributes of the one at a path, since a rename would drop them.
// They hold the access list on Linux, and the quarantine mark on macOS. It is false if an access list was lost.
func keepAttributes(f *os.File, path string) (accessKept bool) {
	_ = unix.Fremovexattr(int(f.Fd()), accessList) // one inherited from the folder might let others in
	names, _ := readAll(func(into []byte) (int, error) { return unix.Listxattr(path, into) })
	accessKept = true
	for name := range strings.SplitSeq(strings.TrimSuffix(string(names), "\x00"), "\x00") {
		// These vouch for the old content, or store it.
		if name == "" || name == "security.ima" || name == "security.evm" || name == "com.apple.decmpfs" {
			continue
		}
		value, err := readAll(func(into []byte) (int, error) { return unix.Getxattr(path, name, into) })
		if err == nil {
			err = unix.Fsetxattr(int(f.Fd()), name, value, 0)
		}
		accessKept = accessKept && (err == nil || name != accessList)
	}
	return accessKept
}

// readAll asks for the size first, as these calls need.
func readAll(read func(into []byte) (int, error)) ([]byte, error) {
	size, err := read(nil)
	if err != nil || size == 0 {
		return nil, err
	}
	data := make([]byte, size)
	if size, err = read(data); err != nil {
		return nil, err
	}
	return data[:size], nil
}

// hasAccessList reports whether a file's group bits are only the mask of its access list.
func hasAccessList(path string) bool {
	size, err := unix.Getxattr(path, accessList, nil)
	return err == nil && size > 0
}

// keepQuarantine passes on the mark by which macOS guards a downloaded file.
func keepQuarantine(f *os.File, path string) {
	const mark = "com.apple.quarantine"
	if value, err := readAll(func(into []byte) (int, error) { return unix.Getxattr(path, mark, into) }); err == nil {
		_ = unix.Fsetxattr(int(f.Fd()), mark, value, 0) // some disks have no attributes
	}
}
