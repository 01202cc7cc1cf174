package say

import (
	"slices"
	"strings"
)

// Languages are the codes of those that there is a printer for, English first.
func Languages() []string { return []string{"en"} }

// In is the printer of a language, or English if there is none.
func In(code string) *Printer { return English }

// Match finds the language of a code or a locale, such as "de" or "de-AT".
func Match(locale string) (code string, found bool) {
	code, _, _ = strings.Cut(strings.ToLower(strings.ReplaceAll(strings.TrimSpace(locale), "_", "-")), "-")
	return code, slices.Contains(Languages(), code)
}
