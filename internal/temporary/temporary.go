// Package temporary keeps track of the files that are half written, so that a program that must stop at once can
// remove them.
package temporary

import (
	"io/fs"
	"os"
	"sync"
)

var (
	mutex sync.Mutex
	open  = map[*os.File]bool{}
)

// Create makes a new file. Call [Forget] once it has been renamed or removed.
func Create(name string, mode fs.FileMode) (*os.File, error) {
	mutex.Lock()
	defer mutex.Unlock()
	f, err := os.OpenFile(name, os.O_RDWR|os.O_CREATE|os.O_EXCL, mode)
	if err == nil {
		open[f] = true
	}
	return f, err
}

// Forget stops tracking a file.
func Forget(f *os.File) {
	mutex.Lock()
	defer mutex.Unlock()
	delete(open, f)
}

// Abandon removes every such file, and blocks any further one. The program must end next.
func Abandon() {
	mutex.Lock()
	for f := range open {
		_, _ = f.Close(), os.Remove(f.Name()) // if it stays, the next run clears it
	}
}
