package main

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// ownsWindow reports whether this is the only process on its console. Started from
// a shell or a script, it is not.
func ownsWindow() bool {
	list := windows.NewLazySystemDLL("kernel32.dll").NewProc("GetConsoleProcessList")
	if list.Find() != nil {
		return false
	}
	var ids [2]uint32
	count, _, _ := list.Call(uintptr(unsafe.Pointer(&ids[0])), uintptr(len(ids)))
	return count == 1
}
