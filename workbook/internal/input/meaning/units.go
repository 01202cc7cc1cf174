package meaning

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/lexicon"
)

// Unit is what a label or a typed number says about its figure. Each field is
// zero when nothing is said.
type Unit struct {
	Scale valuation.Units
	// OtherScale is a word for a scale that Units has no choice for. Scale is set too if the word is a false
	// friend, as "billion" is: then the language decides.
	OtherScale string
	// Currency is a code, or a sign such as "$" that several currencies share.
	Currency string
	// Per is 100 for percentage points and 10,000 for basis points.
	Per float64
	// Points is true of percentage points and basis points, which are added and never multiply.
	Points bool
}

// Or fills what the unit leaves unsaid from another.
func (u Unit) Or(other Unit) Unit {
	if u.Scale == "" && u.OtherScale == "" {
		u.Scale, u.OtherScale = other.Scale, other.OtherScale
	}
	u.Currency = cmp.Or(u.Currency, other.Currency)
	u.Per = cmp.Or(u.Per, other.Per)
	u.Points = u.Points || other.Points
	return u
}

// OfMoney is the part of the unit that bears on an amount.
func (u Unit) OfMoney() Unit {
	return Unit{Scale: u.Scale, OtherScale: u.OtherScale, Currency: u.Currency}
}

// UnitOf picks the unit out of a text and ignores its other words.
func UnitOf(text string) Unit {
	u, _ := ParseUnit(text)
	return u
}

// IsUnitWord holds if every word of the text is part of a unit.
func IsUnitWord(word string) bool {
	_, whole := ParseUnit(word)
	return whole
}

// ParseUnit also reports whether every word was understood.
func ParseUnit(text string) (u Unit, whole bool) {
	p := unitText{text, lexicon.Words(text)}
	whole = true
	for k := 0; k < len(p.words); {
		part, length := p.at(k)
		if part.Scale == valuation.Thousands && p.words[k] == "000" && u.Scale == valuation.Thousands {
			u.Scale = valuation.Millions // as in 000,000
		}
		if part.Points && part.Per == 0 { // "points" alone does not say of what
			part.Points = u.Per != 0
		}
		u, whole = u.Or(part), whole && length > 0
		k += max(1, length)
	}
	return u, whole
}

// unitText is a text that may state a unit, and its words.
type unitText struct {
	text  string
	words []string
}

// rates are tried in this order, so that "% points" is not taken for "%".
var rates = []struct {
	*lexicon.List
	unit Unit
}{
	{lexicon.PercentagePoints, Unit{Per: 100, Points: true}},
	{lexicon.BasisPoints, Unit{Per: 10_000, Points: true}},
	{lexicon.Percent, Unit{Per: 100}},
	{lexicon.PerMille, Unit{Per: 1000}},
	{lexicon.Points, Unit{Points: true}},
}

// at reads the part of a unit that starts at a word. The length counts its words, and is 0 if there is none.
func (p unitText) at(k int) (part Unit, length int) {
	rest, word := p.words[k:], p.words[k]
	switch {
	case lexicon.PartYear.At(rest) > 0 || (k > 0 && lexicon.PartYear.At(p.words[k-1:]) > 1):
		return Unit{}, 0 // the m of p.m. is no million
	case lexicon.Yearly.At(rest) > 0:
		return Unit{}, lexicon.Yearly.At(rest)
	}
	for _, rate := range rates {
		if length = rate.At(rest); length > 0 {
			return rate.unit, length
		}
	}
	if code, length := p.currencyAt(k); length > 0 {
		return Unit{Currency: code}, length
	}
	switch part = p.scaleAt(k); {
	case part != Unit{}:
		return part, 1
	case word == "%" || word == "％":
		return Unit{Per: 100}, 1
	case word == "‰":
		return Unit{Per: 1000}, 1
	case word == "1" && slices.Contains(rest, "000"), // as in x 1.000
		word == "s" && k > 0 && (p.words[k-1] == "000" || p.isCurrency(k-1)), // as in 000s
		lexicon.Joiners.Has(word), lexicon.Years.Has(word):
		return Unit{}, 1
	}
	if part = p.fused(word); part != (Unit{}) {
		return part, 1
	}
	return Unit{}, 0
}

// scaleAt knows that some letters are a scale only beside a currency: T€ and £b, but not the footnote (b).
func (p unitText) scaleAt(k int) Unit {
	switch word := p.words[k]; {
	case word == "t" && p.isCurrency(k+1):
		return Unit{Scale: valuation.Thousands}
	case word == "b" && !p.isCurrency(k-1):
		return Unit{}
	case lexicon.OtherScales.Has(word):
		return Unit{Scale: scaleOf(word), OtherScale: word}
	default:
		return Unit{Scale: scaleOf(word)}
	}
}

// fused reads a scale and a currency written as one word, such as TEUR, TEuro or EURm.
func (p unitText) fused(word string) Unit {
	const longestScale = 3
	for n := 1; n <= longestScale && n+3 <= len(word); n++ {
		for k, parts := range [][2]string{{word[:n], word[n:]}, {word[len(word)-n:], word[:len(word)-n]}} {
			scale := scaleOf(parts[0])
			if parts[0] == "t" && k == 0 {
				scale = valuation.Thousands
			}
			if code, _ := (unitText{p.text, parts[1:]}).currencyAt(0); code != "" && scale != "" {
				return Unit{Scale: scale, Currency: code}
			}
		}
	}
	return Unit{}
}

func scaleOf(word string) valuation.Units {
	switch {
	case lexicon.Ones.Has(word):
		return valuation.Ones
	case word == "000" || word == "1000" || lexicon.Thousands.Has(word):
		return valuation.Thousands
	case word == "1000000" || lexicon.Millions.Has(word):
		return valuation.Millions
	case lexicon.Billions.Has(word):
		return valuation.Billions
	}
	return ""
}

// StatedIn picks a scale and a currency out of a sentence, such as a title. It wants more evidence than
// [UnitOf], since a letter or a name may pass for either. outright is true if the sentence says that figures are
// in that unit, and false if it only mentions an amount.
func StatedIn(sentence string) (u Unit, outright bool) {
	p := unitText{sentence, lexicon.Words(sentence)}
	isNumber := func(k int) bool {
		return k >= 0 && k < len(p.words) && IsDigits(p.words[k]) && p.words[k] != "1" && p.words[k] != "000"
	}
	onlyUnit := IsUnitWord(sentence)
	for k, word := range p.words {
		part, length := p.at(k)
		led := onlyUnit || (k > 0 && lexicon.Joiners.Has(p.words[k-1]))
		paired := p.isCurrency(k-1) || p.isCurrency(k+1) || part.Currency != ""
		switch isAmount := isNumber(k-1) || (k > 1 && p.words[k-1] == "1" && word != "000"); {
		case part.Scale == valuation.Ones || (word == "000" && isAmount):
		case part.Scale != "" || part.OtherScale != "":
			if paired || (len(word) > 2 && (led || (!lexicon.AlsoWords.Has(word) && !startsAName(sentence, word)))) {
				u = u.Or(Unit{Scale: part.Scale, OtherScale: part.OtherScale})
				outright = outright || ((led || paired) && !isAmount)
			}
			if word == "000" {
				u.Scale = UnitOf(sentence).Scale
			}
			if paired && !isAmount {
				near := strings.Join(p.words[max(0, k-1):min(k+2, len(p.words))], " ")
				u.Currency = cmp.Or(u.Currency, UnitOf(near).Currency)
			}
		case part.Currency != "" && led && !isNumber(k+length) && (length > 1 || !lexicon.AlsoWords.Has(word)):
			u.Currency, outright = cmp.Or(u.Currency, part.Currency), true
		}
	}
	return u, outright
}

// startsAName holds for the Thousand of "Thousand Oaks Ltd": a capitalised word with another after it.
func startsAName(sentence, word string) bool {
	_, after, found := strings.Cut(sentence, say.Capitalised(word)+" ")
	next, _ := utf8.DecodeRuneInString(after)
	return found && unicode.IsUpper(next)
}
