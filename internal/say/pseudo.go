package say

import (
	"cmp"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/language"
)

// PseudoLanguage writes every declared wording in full-width letters. Any plain letter that is left is a user's
// own text, or English that no catalogue could reach.
const PseudoLanguage = "qaa"

var pseudo = sync.OnceValue(func() *Printer {
	widen := func(text string) string {
		inHole := false
		return strings.Map(func(r rune) rune {
			if inHole = r == '{' || (inHole && r != '}'); !inHole && r < unicode.MaxASCII && unicode.IsLetter(r) {
				return r - 'A' + 'Ａ'
			}
			return r
		}, text)
	}
	var entries []Translation
	for _, w := range declared {
		forms := []string{widen(w.Text), widen(cmp.Or(w.Plural, w.Text))}
		entries = append(entries, Translation{w.Context, w.Text, forms})
	}
	p := newPrinter(language.English, entries)
	p.code = PseudoLanguage
	return p
})
