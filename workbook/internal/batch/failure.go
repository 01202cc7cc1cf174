package batch

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// Failure is an error that is already a full message with a remedy.
type Failure string

func (f Failure) Error() string { return string(f) }

const inUse = Failure("The workbook is open in another program. Close it and try again.")

// Explain words the system's error for a file that could not be "read" or "written".
func Explain(verb string, err error) error {
	var explained Failure
	switch {
	case err == nil || errors.As(err, &explained):
		return err
	case errors.Is(err, fs.ErrNotExist) && verb == "read":
		return Failure("There is no such file or folder. Check the name.")
	case isFull(err):
		return Failure("There is no room on the disk, so nothing was changed. Free some space, or use --out with another disk.")
	case isInUse(err):
		return inUse
	case errors.Is(err, fs.ErrPermission) && verb == "read":
		return Failure("You have no permission to read this. Ask for it, or work on a copy.")
	case errors.Is(err, fs.ErrPermission) || isReadOnlyDisk(err):
		return Failure("The file or its folder is read-only, so nothing was changed. Use --out with a folder that you can write to.")
	}
	// The paths in these would be those of a temporary file.
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	} else if link, ok := errors.AsType[*os.LinkError](err); ok {
		err = link.Err
	}
	return Failure(fmt.Sprintf("The file could not be %s (%v), and nothing was changed. Check the path and try again.", verb, err))
}
