package batch

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// setOfCharacters is a bracket that can only be meant as a set, as in
// return-0[1-4].xlsx. In "Returns [2025]" and "fund[1].xlsx" it is part of a name.
var setOfCharacters = regexp.MustCompile(`[^ ]\[(\^?[^\]]{2,})\]`)

func hasSet(part string) bool {
	found := setOfCharacters.FindStringSubmatch("_" + part)
	if found == nil {
		return false
	}
	members := []rune(strings.ReplaceAll(found[1], "-", ""))
	slices.Sort(members)
	return len(slices.Compact(slices.Clone(members))) == len(members)
}

func isPattern(path string) bool {
	return strings.ContainsAny(path, "*?") || (runtime.GOOS != "windows" && hasSet(path))
}

// expand lists what a pattern matches, and gives the folder above its first
// wildcard. As in cmd, Windows takes brackets literally and ignores case.
func expand(pattern string, windows bool) (root string, matches []string) {
	if _, err := os.Lstat(pattern); err == nil || pattern == filepath.Dir(pattern) {
		return pattern, []string{pattern}
	}
	root, folders := expand(filepath.Dir(pattern), windows)
	part := filepath.Base(pattern)
	for _, folder := range folders {
		entries, _ := os.ReadDir(folder) // what cannot be listed matches nothing
		found := matching(entries, literalBrackets(part), windows)
		if len(found) == 0 && !windows && hasSet(part) {
			found = matching(entries, part, false)
		}
		for _, name := range found {
			matches = append(matches, filepath.Join(folder, name))
		}
	}
	return root, matches
}

func literalBrackets(part string) string { return strings.ReplaceAll(part, "[", "[[]") }

func matching(entries []os.DirEntry, part string, anyCase bool) (names []string) {
	for _, entry := range entries {
		name := entry.Name()
		if anyCase {
			name, part = strings.ToLower(name), strings.ToLower(part)
		}
		if matched, _ := filepath.Match(part, name); matched { // an unsound pattern matches nothing
			names = append(names, entry.Name())
		}
	}
	return names
}
