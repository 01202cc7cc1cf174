// Package batch finds files, works on them in parallel and replaces them safely.
// It knows nothing of what is in them.
package batch

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"unicode"
)

// File is a workbook to work on.
type File struct {
	Path string
	// Relative is its path below the folder or pattern that found it.
	Relative string
	// Err is why it cannot be read, if that is already known.
	Err error
}

// workbookTypes includes those that are refused, so that no return goes unnoticed.
var workbookTypes = []string{".xlsx", ".xlsm", ".xltx", ".xltm", ".xls", ".xlsb", ".ods"}

type finder struct {
	files          []File
	seen, excluded identities
}

// Find lists the workbooks under each path, a file, a folder or a pattern, once
// each and in order. A search passes over the excluded files and folders. empty
// lists the folders and patterns that held nothing.
func Find(paths, excluded []string) (files []File, empty []string) {
	f := &finder{seen: identities{}, excluded: identities{}}
	for _, path := range excluded {
		if info, err := os.Stat(path); err == nil {
			f.excluded.add(path, info)
		}
	}
	for _, path := range paths {
		info, err := os.Stat(path)
		switch {
		case err == nil && info.IsDir():
			if !f.folder(path, "", info) {
				empty = append(empty, path)
			}
		case err == nil:
			f.file(path, filepath.Base(path), info)
		case strings.ContainsAny(path, "*?["):
			if !f.pattern(path) {
				empty = append(empty, path)
			}
		default:
			f.files = append(f.files, File{Path: path, Err: Explain("read", err)})
		}
	}
	return f.files, empty
}

func (f *finder) file(path, relative string, info fs.FileInfo) {
	if !info.Mode().IsRegular() {
		f.files = append(f.files, File{Path: path, Err: Failure("This is a device or a pipe, not a file. Save the workbook to a disk.")})
	} else if f.seen.add(path, info) {
		f.files = append(f.files, File{Path: path, Relative: relative})
	}
}

// folder reports whether anything was found in it, now or before.
func (f *finder) folder(path, relative string, info fs.FileInfo) (found bool) {
	if !f.seen.add(path, info) {
		return true
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		f.files = append(f.files, File{Path: path, Err: Explain("read", err)})
		return true
	}
	for _, entry := range entries {
		found = f.candidate(filepath.Join(path, entry.Name()), filepath.Join(relative, entry.Name())) || found
	}
	return found
}

// candidate is something that a search came upon.
func (f *finder) candidate(path, relative string) (found bool) {
	name := filepath.Base(path)
	if strings.HasPrefix(name, "~$") || strings.HasPrefix(name, "._") {
		return false // Excel's lock files and macOS's resource forks
	}
	wanted := slices.Contains(workbookTypes, strings.ToLower(filepath.Ext(name)))
	info, err := os.Stat(path)
	switch {
	case err != nil && wanted:
		f.files = append(f.files, File{Path: path, Err: Explain("read", err)})
	case err != nil || f.excluded.has(path, info):
		return false
	case info.IsDir():
		return f.folder(path, relative, info)
	case wanted:
		f.file(path, relative, info)
	}
	return wanted
}

func (f *finder) pattern(pattern string) (found bool) {
	pattern = filepath.Clean(pattern)
	root := pattern
	for strings.ContainsAny(root, "*?[") && root != filepath.Dir(root) {
		root = filepath.Dir(root)
	}
	if runtime.GOOS == "windows" {
		pattern = anyCase(pattern)
	}
	matches, err := filepath.Glob(pattern)
	if errors.Is(err, filepath.ErrBadPattern) {
		f.files = append(f.files, File{Path: pattern, Err: Failure("There is no such file, and the name is not a sound pattern. Check it.")})
		return true
	}
	for _, match := range matches {
		relative, err := filepath.Rel(root, match)
		if err != nil {
			relative = filepath.Base(match)
		}
		found = f.candidate(match, relative) || found
	}
	return found
}

// anyCase makes a pattern's last part match either case, as Windows users expect
// and filepath.Glob does not.
func anyCase(pattern string) string {
	folder, name := filepath.Split(pattern)
	if strings.Contains(name, "[") {
		return pattern
	}
	var out strings.Builder
	for _, r := range name {
		if lower, upper := unicode.ToLower(r), unicode.ToUpper(r); lower != upper {
			out.WriteString("[" + string(lower) + string(upper) + "]")
		} else {
			out.WriteRune(r)
		}
	}
	return folder + out.String()
}
