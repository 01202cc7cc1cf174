package say

import (
	_ "embed" // for the words of other languages
	"strings"
	"sync"
)

// OfTyped is the context of a list of what people type. Its entry in a catalogue is no translation: it lists that
// language's own words for the meaning, with commas between them, or a dash if there are none.
const OfTyped Context = "typed"

// Typed declares a meaning, and lists the English words for it.
func Typed(meaning, english string) *Wording {
	return declare(Wording{Context: OfTyped, Text: meaning, EnglishWords: english})
}

//go:embed other_languages.po
var otherLanguages string

// OtherLanguages are lists of words from the languages that have no catalogue.
var OtherLanguages = sync.OnceValue(func() []Translation {
	entries, _ := ParseCatalogue(otherLanguages) // it is built in, and a test reads it
	return entries
})

// Phrases goes through the words of a [Typed] meaning, each with the code of its language. The code is empty for
// a language that has no catalogue.
func (w *Wording) Phrases(each func(language, phrase string)) {
	list := func(language, text string) {
		for phrase := range strings.SplitSeq(text, ",") {
			if phrase = strings.TrimSpace(phrase); phrase != "" && phrase != "-" {
				each(language, phrase)
			}
		}
	}
	list(English.code, w.EnglishWords)
	for _, p := range printers[1:] {
		if forms := p.catalogue[entryKey{OfTyped, w.Text}]; forms != nil {
			list(p.code, forms[0])
		}
	}
	for _, e := range OtherLanguages() {
		if e.English == w.Text {
			list("", e.Forms[0])
		}
	}
}
