// Package batch finds files, works on them in parallel and replaces them safely.
// It knows nothing of what is in them.
package batch

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"sponsorbook/workbook/internal/fault"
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
	wantsCSV       func(start []byte) bool
}

// Find lists the workbooks under each path, a file, a folder or a pattern, once
// each and in order. A search passes over the excluded files and folders. empty
// lists the folders and patterns that held nothing. A pattern finds a CSV too, if it asks
// for CSVs or wantsCSV approves of its first bytes.
func Find(paths, excluded []string, wantsCSV func(start []byte) bool) (files []File, empty []string) {
	f := &finder{seen: identities{}, excluded: identities{}, wantsCSV: wantsCSV}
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
		case isPattern(path):
			if !f.pattern(path) {
				empty = append(empty, path)
			}
		default:
			f.files = append(f.files, File{Path: path, Err: explain(reading, err)})
		}
	}
	return f.files, empty
}

func (f *finder) file(path, relative string, info fs.FileInfo) {
	if !holdsData(info.Mode()) {
		f.files = append(f.files, File{Path: path, Err: fault.New(notAFile)})
	} else if f.seen.add(path, info) {
		f.files = append(f.files, File{Path: path, Relative: relative})
	}
}

// holdsData is wider than IsRegular: Go calls OneDrive's files irregular.
func holdsData(mode fs.FileMode) bool { return mode.Type()&^fs.ModeIrregular == 0 }

// folder reports whether anything was found in it, now or before.
func (f *finder) folder(path, relative string, info fs.FileInfo) (found bool) {
	if !f.seen.add(path, info) {
		return true
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		f.files = append(f.files, File{Path: path, Err: explain(reading, err)})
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
	if IsDebris(name) {
		return false
	}
	wanted := IsWorkbook(name)
	info, err := os.Stat(path)
	switch {
	case err != nil && wanted:
		f.files = append(f.files, File{Path: path, Err: explain(reading, err)})
	case err != nil || f.excluded.has(path, info):
		return false
	case info.IsDir():
		return f.folder(path, relative, info)
	case wanted:
		f.file(path, relative, info)
	}
	return wanted
}

// IsWorkbook goes by the name. A search of a folder takes no other file.
func IsWorkbook(name string) bool {
	return slices.Contains(workbookTypes, strings.ToLower(filepath.Ext(name)))
}

// IsDebris holds for the name of what a search passes over: Excel's lock files, macOS's resource forks, bins and
// caches.
func IsDebris(name string) bool {
	return strings.HasPrefix(name, "~$") || strings.HasPrefix(name, "._") || isBinOrCache(name)
}

// binsAndCaches are the folders in which systems and syncing programs keep deleted files and earlier versions.
var binsAndCaches = []string{"$recycle.bin", "recycler", "system volume information", ".trash", ".trashes",
	"#recycle", "@recycle", ".recycle", "@eadir", "#snapshot", "~snapshot", ".snapshot", ".snapshots", "__macosx",
	".dropbox.cache", ".stversions", ".sync", ".syncarchive", ".tmp.drivedownload", ".tmp.driveupload",
	".temporaryitems", ".documentrevisions-v100", ".git", ".svn"}

// isBinOrCache goes by a folder's name. A search passes over such a folder, unless it starts there.
func isBinOrCache(name string) bool {
	name = strings.ToLower(name)
	return slices.Contains(binsAndCaches, name) || strings.HasPrefix(name, ".trash-")
}

func (f *finder) pattern(pattern string) (found bool) {
	root, matches := expand(filepath.Clean(pattern), runtime.GOOS == "windows")
	for _, match := range matches {
		relative, err := filepath.Rel(root, match)
		if err != nil {
			relative = filepath.Base(match)
		}
		if slices.ContainsFunc(strings.Split(filepath.ToSlash(relative), "/"), isBinOrCache) {
			continue
		}
		if info, err := os.Stat(match); err == nil && !f.excluded.has(match, info) &&
			f.isWantedCSV(pattern, match, info) {
			f.file(match, relative, info)
			found = true
		}
		found = f.candidate(match, relative) || found
	}
	return found
}

// IsCSV goes by the name.
func IsCSV(path string) bool {
	return slices.Contains([]string{".csv", ".tsv"}, strings.ToLower(filepath.Ext(path)))
}

func (f *finder) isWantedCSV(pattern, path string, info fs.FileInfo) bool {
	if !IsCSV(path) || !holdsData(info.Mode()) || IsCSV(pattern) {
		return IsCSV(path) && holdsData(info.Mode())
	}
	file, err := os.Open(path)
	if err != nil {
		return true // so that it is reported
	}
	defer func() { _ = file.Close() }() // only read from
	start, _ := io.ReadAll(io.LimitReader(file, 64<<10))
	return f.wantsCSV(start)
}
