package collection

import (
	"path/filepath"
	"regexp"
	"strings"

	"sponsorbook/workbook/internal/input/lexicon"
)

// numbered ends the name of "fund (1)", and "fund[1]" is how a mail program names a second attachment.
var numbered = regexp.MustCompile(`(?:\([0-9]{1,2}\)|\[[0-9]{1,2}\])$`)

// syncSuffix is what Finder adds to a copy, and OneDrive to a conflict: a number, or the computer's name.
var syncSuffix = regexp.MustCompile(`^(?: [0-9]{1,2}|-[A-Z][A-Z0-9-]{3,}|-[\pL'’ ]+(?:MacBook|iMac|PC).*)$`)

// copyMarks counts what in a path says that it is a copy. The folders that two files share count for both.
func copyMarks(path string) (marks int) {
	path = strings.TrimSuffix(path, filepath.Ext(path))
	for name := range strings.SplitSeq(filepath.ToSlash(path), "/") {
		words := lexicon.Words(name)
		marks += len(words) - len(lexicon.Without(words, lexicon.Copy))
		if numbered.MatchString(name) {
			marks++
		}
	}
	return marks
}

// looksLikeCopy reports whether a file's name says that it is a copy of the other.
func looksLikeCopy(file, other string) bool {
	if marks, otherMarks := copyMarks(file), copyMarks(other); marks != otherMarks {
		return marks > otherMarks
	}
	added, extends := strings.CutPrefix(strings.TrimSuffix(file, filepath.Ext(file)),
		strings.TrimSuffix(other, filepath.Ext(other)))
	return extends && syncSuffix.MatchString(added)
}
