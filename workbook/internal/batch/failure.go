package batch

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"sponsorbook/workbook/internal/fault"
)

var inUse = fault.New("in-use", "The workbook is open in another program. Close it and try again.")

// Explain words the system's error for a file that could not be "read" or "written".
func Explain(verb string, err error) error {

	switch {
	case err == nil || fault.Explained(err):
		return err
	case errors.Is(err, fs.ErrNotExist) && verb == "read":
		return fault.New("not-found", "There is no such file or folder. Check the name.").From(err)
	case isFull(err):
		return fault.New("disk-full", "There is no room on the disk, so nothing was changed. Free some space, or "+
			"use --out with another disk.").From(err)
	case isInUse(err):
		return inUse.From(err)
	case errors.Is(err, fs.ErrPermission) && verb == "read":
		return fault.New("no-permission", "You have no permission to read this. Ask for it, or work "+
			"on a copy.").From(err)
	case errors.Is(err, fs.ErrPermission) || isReadOnlyDisk(err):
		return fault.New("read-only", "The file or its folder is read-only, so nothing was changed. Use --out with "+
			"a folder that you can write to.").From(err)
	}
	// The paths in these would be those of a temporary file.
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	} else if link, ok := errors.AsType[*os.LinkError](err); ok {
		err = link.Err
	}
	return fault.New("file-failed", fmt.Sprintf("The file could not be %s (%v), and nothing was changed. "+
		"Check the path and try again.", verb, err)).From(err)
}
