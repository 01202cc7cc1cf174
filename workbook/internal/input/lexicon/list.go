// Package lexicon holds the words that people type around their figures, by meaning. The English words stand
// here, and each other language's in its catalogue. A word matches whole, whatever its case and accents.
package lexicon

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"sponsorbook/internal/say"
)

// List is the words and phrases for one meaning, in every language.
type List struct {
	wording *say.Wording
	// index is built on first use, since most runs need few of the lists.
	index func() *index
}

// key is a word as [Words] gives it, or several run together.
type key string

type index struct {
	all           []Phrase
	byFirst       map[key][]Phrase
	joined, spelt map[key]bool
}

// Phrase is one entry of a list.
type Phrase struct {
	// Language is empty for one that has no catalogue.
	Language, Text string
	// IsVariant is true of the entry before it, spelt without umlauts.
	IsVariant bool
	words     []string
}

// WithoutUmlauts spells German as it is typed without its own letters.
var WithoutUmlauts = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue", "ß", "ss")

func list(meaning, english string) *List {
	l := &List{wording: say.Typed(meaning, english)}
	l.index = sync.OnceValue(func() *index {
		x := &index{byFirst: map[key][]Phrase{}, joined: map[key]bool{}, spelt: map[key]bool{}}
		l.wording.Phrases(func(language, text string) {
			for k, spelling := range slices.Compact([]string{text, WithoutUmlauts.Replace(text)}) {
				p := Phrase{language, spelling, k > 0, Words(spelling)}
				x.all = append(x.all, p)
				x.spelt[spellingOf(spelling)] = true
				if len(p.words) > 0 {
					x.byFirst[key(p.words[0])] = append(x.byFirst[key(p.words[0])], p)
					x.joined[key(strings.Join(p.words, ""))] = true
				}
			}
		})
		return x
	})
	return l
}

// Phrases are all its entries. They must not be changed.
func (l *List) Phrases() []Phrase { return l.index().all }

// At is the number of words in the longest of its phrases that starts the given words, or 0.
func (l *List) At(words []string) (length int) {
	if len(words) == 0 {
		return 0
	}
	for _, p := range l.index().byFirst[key(words[0])] {
		if n := len(p.words); n > length && n <= len(words) && slices.Equal(p.words, words[:n]) {
			length = n
		}
	}
	return length
}

// Has reports whether a word is an entry on its own.
func (l *List) Has(word string) bool { return l.At([]string{word}) == 1 }

// HasIn is Has for one language.
func (l *List) HasIn(language, word string) bool {
	return slices.ContainsFunc(l.index().byFirst[key(word)], func(p Phrase) bool {
		return p.Language == language && len(p.words) == 1
	})
}

// In reports whether one of its phrases stands anywhere among the words.
func (l *List) In(words []string) bool {
	for k := range words {
		if l.At(words[k:]) > 0 {
			return true
		}
	}
	return false
}

// Is reports whether a whole text is one of its phrases, whatever the spacing and punctuation.
func (l *List) Is(text string) bool {
	const longest = 80
	return len(text) <= longest && l.index().joined[key(strings.Join(Words(text), ""))]
}

// IsSpelt is Is for abbreviations, whose dots and slashes tell them from names.
func (l *List) IsSpelt(text string) bool {
	const longest = 40
	if len(text) > longest {
		return false
	}
	return l.index().spelt[spellingOf(text)]
}

func spellingOf(text string) key { return key(strings.ReplaceAll(folded(text), " ", "")) }

// Without gives the words that are left when the lists' phrases are taken out.
func Without(words []string, lists ...*List) (rest []string) {
	for len(words) > 0 {
		length := 0
		for _, l := range lists {
			length = max(length, l.At(words))
		}
		if length == 0 {
			rest = append(rest, words[0])
		}
		words = words[max(1, length):]
	}
	return rest
}

// Words splits a text into runs of letters, runs of digits and single signs, in lower case and without accents.
func Words(text string) []string {
	var words []string
	text = folded(text)
	start, current := 0, rune(0)
	for n, r := range text + " " {
		if next := classOf(r); next != current {
			if current != 0 {
				words = append(words, text[start:n])
			}
			start, current = n, next
		}
	}
	return words
}

// classOf is the same for two characters that belong in one word, and 0 for one that belongs in none.
func classOf(r rune) rune {
	switch {
	case unicode.IsLetter(r):
		return 'a'
	case unicode.IsDigit(r):
		return '0'
	case unicode.Is(unicode.Sc, r) || strings.ContainsRune("%％‰§", r):
		return r
	}
	return 0
}

func folded(text string) string {
	text = strings.ToLower(text)
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return text
	}
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(strings.ReplaceAll(text, "ß", "ss")))
}
