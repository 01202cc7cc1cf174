//go:build !unix && !windows

package batch

import (
	"errors"
	"io/fs"
	"os"
)

// A browser has no files. These only let the package build there.

func identify(path string, _ fs.FileInfo) identity { return identity{path: resolved(path)} }
func hold(*os.File) bool                           { return true }
func removeAbandoned(string)                       {}
func keepOwner(*os.File, fs.FileInfo)              {}
func keepOrigin(*os.File, *Original)               {}
func commit(*os.File, string) error                { return errors.ErrUnsupported }
func isFull(error) bool                            { return false }
func isReadOnlyDisk(error) bool                    { return false }
func isInUse(error) bool                           { return false }
