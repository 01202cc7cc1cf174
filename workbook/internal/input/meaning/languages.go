package meaning

import (
	"cmp"
	"strings"

	"sponsorbook/internal/say"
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

var withoutUmlauts = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue", "ß", "ss")

// keysOf also allows for German as it is typed without its own letters.
func keysOf(text string) []Key {
	if IsASCII(text) {
		return []Key{KeyOf(text)}
	}
	return []Key{KeyOf(text), KeyOf(withoutUmlauts.Replace(text))}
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
