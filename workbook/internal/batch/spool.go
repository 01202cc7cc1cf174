package batch

import (
	"io"
	"os"

	"sponsorbook/internal/temporary"
)

// Spool lends a temporary file beside a path, which is gone afterwards.
func Spool(beside string, use func(io.ReadWriteSeeker) error) error {
	f, err := temporary.Create(temporaryBeside(beside), 0o600)
	if err != nil {
		return err
	}
	defer temporary.Forget(f)
	hold(f)
	defer func() { _, _ = f.Close(), os.Remove(f.Name()) }() // if it stays, the next run clears it
	return use(f)
}
