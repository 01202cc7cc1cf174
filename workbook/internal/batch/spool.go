package batch

import (
	"io"
	"os"
)

// Spool lends a temporary file beside a path, which is gone afterwards.
func Spool(beside string, use func(io.ReadWriteSeeker) error) error {
	f, err := os.OpenFile(temporaryBeside(beside), os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	hold(f)
	defer func() { _, _ = f.Close(), os.Remove(f.Name()) }() // if it stays, the next run clears it
	return use(f)
}
