package meaning

import (
	"slices"
	"strings"

	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// exportedBlanks are what databases and statistics packages write for nothing.
var exportedBlanks = []string{"null", "(null)", "[null]", "<null>", "#null!", `\n`, "<na>", ".", "..", "...", "…", ":"}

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
		lexicon.Blank.IsSpelt(text) || slices.ContainsFunc(exportedBlanks, func(blank string) bool {
		return len(blank) == len(text) && strings.EqualFold(blank, text)
	})
}

// IsDitto holds for the marks that mean "as above".
func IsDitto(c *xlsx.Cell) bool {
	return c.Kind == xlsx.Text && len(c.Text) <= 8 && !IsPlain(c.Text) && (lexicon.Ditto.IsSpelt(c.Text) ||
		slices.Contains([]string{`"`, `""`, "''", "”", "“", "„", "″", "〃", ",,", `-"-`}, strings.TrimSpace(c.Text)))
}
