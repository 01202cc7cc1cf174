package batch

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/fault"
)

var inUse = fault.New(openElsewhere)

// access is what was being done to a file.
type access int

const (
	reading access = iota
	writing
)

// explain words the system's error.
func explain(a access, err error) error {
	switch {
	case err == nil || fault.Explained(err):
		return err
	case errors.Is(err, fs.ErrNotExist) && a == reading:
		return fault.New(notFound).From(err)
	case isFull(err):
		return fault.New(diskFull).From(err)
	case isInUse(err):
		return inUse.From(err)
	case errors.Is(err, fs.ErrPermission) && a == reading:
		return fault.New(noPermission).From(err)
	case errors.Is(err, fs.ErrPermission) || isReadOnlyDisk(err):
		return fault.New(folderReadOnly).From(err)
	}
	// The paths in these would be those of a temporary file.
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	} else if link, ok := errors.AsType[*os.LinkError](err); ok {
		err = link.Err
	}
	wording := notWritten
	if a == reading {
		wording = notRead
	}
	return fault.New(wording, say.Text("cause", fmt.Sprint(err))).From(err)
}
