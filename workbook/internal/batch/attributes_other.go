//go:build !linux && !darwin

package batch

import "os"

// On Windows, the replacing of a file keeps its access list.

func keepAttributes(*os.File, string) (accessKept bool) { return true }
func hasAccessList(string) bool                         { return false }
func keepQuarantine(*os.File, string)                   {}
