package meaning

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/lexicon"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// isOtherWord holds for a further way to type a choice.
func isOtherWord(text, choice string) bool {
	return slices.ContainsFunc(lexicon.Choices, func(a lexicon.Alias) bool { return a.Term == choice && a.Is(text) })
}

func parseChoice(in *valuation.Input, text string) (string, Problem) {
	if code, known := say.Match(text); known && in == valuation.InLanguage {
		return code, Problem{}
	}
	typed, english := KeyOf(text), EnglishKey(say.OfChoice, text)
	for _, choice := range in.Choices {
		if k := KeyOf(choice); k == typed || k == english {
			return choice, Problem{}
		}
	}
	if k := slices.IndexFunc(in.Choices, func(choice string) bool { return isOtherWord(text, choice) }); k >= 0 {
		return in.Choices[k], Problem{}
	}
	// Units as accounts head them: "EUR m", "£'000", or a currency with no scale.
	stated, whole := ParseUnit(text)
	if stated.Currency != "" && stated.OtherScale == "" {
		stated.Scale = cmp.Or(stated.Scale, valuation.Ones)
	}
	if whole && slices.Contains(in.Choices, string(stated.Scale)) {
		return string(stated.Scale), Problem{}
	}
	return "", notAChoice.With(say.Choices("choices", in.Choices))
}

// parseStrength takes a code, a name, or both as in "S = Strong".
func parseStrength(in *valuation.Input, text string) (string, Problem) {
	spell := func(text string) Key { return KeyOf(strings.ReplaceAll(text, "+", "plus")) }
	for s := valuation.VeryStrong; s <= valuation.VeryWeak; s++ {
		if code, name := spell(s.Code()), spell(s.String()); slices.Contains([]Key{code, name, code + name,
			name + code}, spell(text)) || name == EnglishKey(say.OfChoice, text) {
			return in.Choices[s-1], Problem{}
		}
	}
	return "", notAStrength.With()
}

var ratingParts = regexp.MustCompile(`^([A-Z]+) ?(?:[123+-]|HIGH|LOW)?$`)

// splitRating reads ratings from several agencies, such as BBB+/Baa1. Where they
// differ it takes the second best, as Regulation 2015/35 does in Article 4.
func splitRating(text string, scale []string) (rating string, differ bool, fault Problem) {
	if whole, fault := parseRating(text); fault.IsZero() {
		return whole, false, Problem{}
	}
	var ranks []int
	outside, _ := SplitBrackets(text)
	for _, part := range strings.FieldsFunc(outside, func(r rune) bool { return strings.ContainsRune("/,;|", r) }) {
		part = strings.TrimSpace(part)
		if lexicon.Outlook.Is(part) || shortTerm.MatchString(part) {
			continue
		}
		grade, fault := parseRating(part)
		if !fault.IsZero() {
			return "", false, fault
		}
		if grade != "" {
			ranks = append(ranks, slices.Index(scale, grade))
		}
	}
	if len(ranks) == 0 {
		rating, fault = parseRating(text)
		return rating, false, fault
	}
	slices.Sort(ranks)
	return scale[ranks[min(1, len(ranks)-1)]], ranks[0] != ranks[len(ranks)-1], Problem{}
}

var shortTerm = regexp.MustCompile(`^(?i:[AP]-[123]\+?|F[123]\+?)$`)

// parseRating drops modifiers, and reads Moody's scale too. It gives "" for no rating.
func parseRating(text string) (string, Problem) {
	if words := lexicon.Words(text); lexicon.Unrated.Is(text) ||
		(len(words) <= 4 && lexicon.Lacking.At(words) > 0 && lexicon.Rating.In(words)) {
		return "", Problem{}
	}
	outside, _ := SplitBrackets(text)
	grade := ""
	if parts := ratingParts.FindStringSubmatch(strings.ToUpper(strings.TrimSpace(outside))); parts != nil {
		grade = parts[1]
	}
	switch grade {
	case "AAA", "AA", "A", "BBB", "BB", "B", "CCC":
		return grade, Problem{}
	case "BAA":
		return "BBB", Problem{}
	case "BA":
		return "BB", Problem{}
	case "CAA", "CA", "CC", "C":
		return "CCC", Problem{}
	case "D", "SD", "RD", "DEFAULT":
		return "", inDefault.With()
	}
	return "", notARating.With()
}

// ChoiceIn reads a cell of Units or Currency. It is empty if the cell cannot be read.
func ChoiceIn(in *valuation.Input, c *xlsx.Cell) (choice string) {
	if in.Kind == valuation.CurrencyKind {
		choice, _ = parseCurrency(Tidy(Shown(c)))
	} else {
		choice, _ = parseChoice(in, Shown(c))
	}
	return choice
}
