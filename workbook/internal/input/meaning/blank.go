package meaning

import (
	"slices"
	"strings"

	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// typedBlanks are what people write for nothing, and what databases and statistics packages do.
var typedBlanks = []string{
	"n/a", "n.a.", "n.a", "n. a.", "n / a", "not applicable", "k.a.", "k. a.", "entfällt", "n.v.t.", "nvt", "s.o.",
	"n.d.", "n/d", "null", "(null)", "[null]", "<null>", "#null!", `\n`, "<na>", ".", "..", "...", "…", ":",
	"(blank)", "(empty)", "(leer)", "(leeg)", "(vide)", "missing", "undefined",
}

// IsBlank also holds for a dash, n/a, NULL and the like.
func IsBlank(c *xlsx.Cell) bool {
	if c.Kind != xlsx.Text || len(c.Text) > 40 || (c.Text != "" && IsDigits(c.Text[len(c.Text)-1:])) {
		return c.Kind == xlsx.Blank
	}
	text := Tidy(c.Text)
	switch text {
	case "NA", "na", "NaN", "nan", "NAN", "NaT": // in other cases they may be names
		return true
	}
	// An accounting format shows zero as "€ -".
	return strings.Trim(text, "- ") == "" || (strings.Contains(text, "-") && strings.Trim(text, "- €£$") == "") ||
		slices.ContainsFunc(typedBlanks, func(blank string) bool {
			return len(blank) == len(text) && strings.EqualFold(blank, text)
		})
}

// IsDitto holds for the marks that mean "as above".
func IsDitto(c *xlsx.Cell) bool {
	return c.Kind == xlsx.Text && len(c.Text) <= 8 &&
		slices.Contains([]string{`"`, `""`, "''", "”", "“", "„", "″", "〃", ",,",
			`-"-`, "ditto", "dito", "do.", "-do-", "idem"}, strings.ToLower(strings.TrimSpace(c.Text)))
}
