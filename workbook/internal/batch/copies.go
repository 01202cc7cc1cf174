package batch

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/fault"
)

// Copy is where a file's completed copy goes.
type Copy struct {
	Path string
	// Renamed is true if an earlier file took the natural name.
	Renamed bool
	Err     error
}

// foldedPath is a path in lower case: Windows and macOS take two such names for one.
type foldedPath string

// PlanCopies gives each file a place of its own under the folder, keeping
// subfolders. No copy may land on an input.
func PlanCopies(files []File, folder string) []Copy {
	inputs, natural, taken := identities{}, map[foldedPath]bool{}, map[foldedPath]bool{}
	fold := func(path string) foldedPath { return foldedPath(strings.ToLower(path)) }
	for _, f := range files {
		if info, err := os.Stat(f.Path); err == nil {
			inputs.add(f.Path, info)
			natural[fold(f.Relative)] = true
		}
	}
	// next saves counting from 2 for each of many files with one name.
	copies, next := make([]Copy, len(files)), map[foldedPath]int{}
	for k, f := range files {
		if f.Err != nil {
			continue
		}
		name, extension := f.Relative, filepath.Ext(f.Relative)
		for taken[fold(name)] || (name != f.Relative && natural[fold(name)]) {
			next[fold(f.Relative)]++
			name = fmt.Sprintf("%s (%d)%s", strings.TrimSuffix(f.Relative, extension), 1+next[fold(f.Relative)],
				extension)
		}
		taken[fold(name)] = true
		copies[k] = Copy{Path: filepath.Join(folder, name), Renamed: name != f.Relative}
		if info, err := os.Stat(copies[k].Path); err == nil && inputs.has(copies[k].Path, info) {
			copies[k].Err = fault.New(replacesInput, say.Text("path", copies[k].Path))
		}
	}
	return copies
}
