package meaning

import (
	"cmp"
	"sync"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/workbook/internal/input/lexicon"
)

// Labels, choices and sheets' names are read in every language at once, whatever a workbook's Language says.

type term struct {
	context say.Context
	key     Key
}

// inEnglish gives the key of each translated term's English.
var inEnglish = func() map[term]Key {
	all := map[term]Key{}
	for _, context := range []say.Context{say.OfLabel, say.OfChoice, say.OfSheet, say.OfMarker} {
		say.Translations(context, func(english, translated string) {
			all[term{context, KeyOf(english)}] = KeyOf(english)
			for _, k := range keysOf(translated) {
				all[term{context, k}] = KeyOf(english)
			}
		})
	}
	return all
}()

// keysOf also allows for German as it is typed without its own letters.
func keysOf(text string) []Key {
	if IsASCII(text) {
		return []Key{KeyOf(text)}
	}
	return []Key{KeyOf(text), KeyOf(lexicon.WithoutUmlauts.Replace(text))}
}

// EnglishKey is the key of a term's English, in whatever language it is typed. Other text keeps its own key.
func EnglishKey(context say.Context, text string) Key {
	key := KeyOf(text)
	return cmp.Or(inEnglish[term{context, key}], key)
}

// IsTerm holds for one of our terms of that kind, in any language.
func IsTerm(context say.Context, text string) bool {
	return inEnglish[term{context, KeyOf(text)}] != ""
}

// everyday are the names that give way to an input's proper label.
var everyday = sync.OnceValue(func() Labels {
	names := Labels{}
	for _, alias := range lexicon.Labels {
		names.AddAll(0, alias.List)
	}
	for _, in := range schema.Inputs {
		for _, proper := range say.Spellings(say.OfLabel, in.Label) {
			for _, key := range keysOf(proper) {
				delete(names, key) // Dutch Nettovermogen is the German label too
			}
		}
	}
	return names
})

var everydayNames Memo[bool]

// IsEveryday holds for a label that is only an everyday name for its input.
func IsEveryday(label string) bool { return everydayNames.Of(label, everyday().Has) }
