package batch

import "io/fs"

// identity is the same for a file however it is reached: by another spelling, a
// symbolic link or a hard link.
type identity struct {
	device, index uint64
	// path stands in where the file system numbers no files.
	path string
}

type identities map[identity]bool

// add reports whether the file is new to the set.
func (set identities) add(path string, info fs.FileInfo) bool {
	id := identify(path, info)
	known := set[id]
	set[id] = true
	return !known
}

func (set identities) has(path string, info fs.FileInfo) bool {
	return len(set) > 0 && set[identify(path, info)]
}
