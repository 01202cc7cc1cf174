package meaning

import (
	"math/bits"
	"slices"
	"sync"

	"sponsorbook/internal/country"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/workbook/internal/input/lexicon"
)

// Locale is what the language of a file's labels, and its Country, say of how it was typed. It settles what the
// file's own cells leave open. English labels say nothing, since people of every country use them.
type Locale struct {
	// labels counts the labels that are in each of [say.Languages].
	labels [mostLanguages]int
	// countries are ISO codes. A register has one writer, so all its funds' countries must agree.
	countries []string
}

// ObserveCountry takes a cell under or beside Country.
func (l *Locale) ObserveCountry(typed string) {
	if code := country.Code(typed); code != "" && !slices.Contains(l.countries, code) {
		l.countries = append(l.countries, code)
	}
}

const mostLanguages = 32

// languageSet has a bit for each of [say.Languages].
type languageSet uint32

// labelLanguages gives the languages in which each label is spelt so.
var labelLanguages = sync.OnceValue(func() map[Key]languageSet {
	all, codes := map[Key]languageSet{}, say.Languages()
	add := func(language, text string) {
		for _, key := range keysOf(text) {
			all[key] |= 1 << max(0, slices.Index(codes, language))
		}
	}
	for _, in := range schema.Inputs {
		for _, code := range codes {
			add(code, say.In(code).Term(say.OfLabel, in.Label))
		}
	}
	for _, alias := range lexicon.Labels {
		for _, p := range alias.Phrases() {
			add(p.Language, p.Text)
		}
	}
	return all
})

var languagesOfLabels Memo[languageSet]

// ObserveLabel counts an input's label, or a column's heading.
func (l *Locale) ObserveLabel(text string) {
	languages := languagesOfLabels.Of(text, func(text string) languageSet {
		outside, _ := SplitBrackets(text)
		return labelLanguages()[KeyOf(outside)]
	})
	for ; languages != 0; languages &= languages - 1 {
		l.labels[bits.TrailingZeros32(uint32(languages))]++
	}
}

// language is that of most labels, or nil for English.
func (l *Locale) language() *say.Printer {
	if most := slices.Index(l.labels[:], slices.Max(l.labels[:])); most > 0 {
		return say.In(say.Languages()[most])
	}
	return nil
}

// markFor is the decimal mark to read a text such as 1,260 with, given the one mark that it holds. It is 0 if
// neither the language nor the country uses that mark, or if they disagree. Amounts in Swiss francs stand for a
// blank country, since the Swiss write a decimal point in every language.
func (l *Locale) markFor(written DecimalMarks, currency string) (mark DecimalMarks) {
	consult := func(decimal, group string) {
		switch written.String() {
		case decimal:
			mark |= written
		case group:
			mark |= (Point | comma) &^ written
		}
	}
	if p := l.language(); p != nil {
		consult(p.Marks())
	}
	if len(l.countries) == 0 && currency == "CHF" && mark != 0 {
		consult(country.Marks("CH"))
	}
	for _, code := range l.countries {
		consult(country.Marks(code))
	}
	if mark == Point|comma {
		return 0
	}
	return mark
}

// dateOrder has both orders if the language and the country disagree.
func (l *Locale) dateOrder() (order dateOrder) {
	add := func(monthFirst bool) {
		if monthFirst {
			order |= MonthFirst
		} else {
			order |= DayFirst
		}
	}
	if p := l.language(); p != nil {
		add(p.MonthFirst())
	}
	for _, code := range l.countries {
		add(country.MonthFirst(code))
	}
	return order
}

// IsOtherScale holds if a unit's scale is none of the choices of Units, in the language of the labels.
func (l *Locale) IsOtherScale(u Unit) bool {
	if u.OtherScale == "" || u.Scale == "" {
		return u.OtherScale != ""
	}
	p := l.language()
	return p != nil && lexicon.OtherScales.HasIn(p.Language(), u.OtherScale)
}
