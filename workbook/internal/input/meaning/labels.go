package meaning

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/input/lexicon"
)

// Key is a label without its case, spacing, punctuation and accents.
type Key string

// KeyOf is the form in which two spellings of a label are equal.
func KeyOf(text string) Key {
	var room [64]byte
	out := room[:0]
	if !IsASCII(text) {
		text = norm.NFKD.String(WithoutRaised(text))
	}
	for _, r := range text {
		if r >= 'A' && r <= 'Z' || r >= 'a' && r <= 'z' {
			out = append(out, byte(r|0x20))
		} else if r < utf8.RuneSelf {
			if r >= '0' && r <= '9' {
				out = append(out, byte(r))
			}
		} else if unicode.IsLetter(r) || unicode.IsDigit(r) {
			out = append(out, string(unicode.ToLower(r))...)
		}
	}
	return Key(out)
}

// IsASCII holds for a text with no accents or signs beyond ASCII.
func IsASCII(text string) bool {
	for k := range len(text) {
		if text[k] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// WithoutRaised drops footnote marks typed as raised digits.
func WithoutRaised(text string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾", r) {
			return -1
		}
		return r
	}, text)
}

// Labels gives each known label's position in a list of inputs.
type Labels map[Key]int

// LabelsOf knows each input by its label and its aliases.
func LabelsOf(inputs []*valuation.Input) Labels {
	known := Labels{}
	for k, in := range inputs {
		for _, alias := range lexicon.Labels {
			if alias.Term == in.Label {
				known.AddAll(k, alias.List)
			}
		}
		known.Add(k, in.Label).Add(k, in.Aliases...)
	}
	return known
}

// AddAll gives a position every name in a list.
func (known Labels) AddAll(position int, names *lexicon.List) Labels {
	for _, p := range names.Phrases() {
		known[KeyOf(p.Text)] = position
	}
	return known
}

// Add gives a position further names, each in every language that has it.
func (known Labels) Add(position int, names ...string) Labels {
	for _, name := range names {
		for _, spelling := range say.Spellings(say.OfLabel, name) {
			for _, key := range keysOf(spelling) {
				known[key] = position
			}
		}
	}
	return known
}

// Has holds for a text that is one of the labels.
func (known Labels) Has(text string) bool {
	_, _, found := known.Find(text)
	return found
}

// Of is the position of an input that the list has.
func (known Labels) Of(in *valuation.Input) int { return known[KeyOf(in.Label)] }

// The longest label, on its own and with a remark in brackets.
const (
	LongestBareLabel = 60
	LongestLabel     = 160
)

// Find matches a text to a label, with the unit that it states in brackets or at its end.
func (known Labels) Find(text string) (position int, stated Unit, found bool) {
	if len(text) > LongestLabel {
		return 0, Unit{}, false
	}
	outside, brackets := SplitBrackets(text)
	position, found = known[KeyOf(text)]
	if found && len(brackets) == 0 { // as most are
		return position, UnitOf(symbols(text)), true
	}
	// A bracket may be part of the label, as in "EBITDA (previous year) (£m)".
	for kept := len(brackets); kept >= 0; kept-- {
		label := outside + " " + strings.Join(brackets[:kept], " ")
		position, found = known[KeyOf(label)]
		if found {
			return position, unitInBrackets(brackets[kept:]).Or(UnitOf(symbols(label))), true
		}
	}
	const mostUnitWords = 6
	words := strings.Fields(outside)
	for n := len(words) - 1; n > 0 && n >= len(words)-mostUnitWords; n-- {
		position, found = known[KeyOf(strings.Join(words[:n], ""))]
		if found && IsUnitWord(strings.Join(words[n:], " ")) {
			return position, UnitOf(strings.Join(words[n:], " ")).Or(unitInBrackets(brackets)), true
		}
	}
	return 0, Unit{}, false
}

// unitInBrackets takes every part of a bracket that is all unit. In a remark, such as "(per M. Smith)" or
// "(at 3%)", it wants as much evidence as in a title.
func unitInBrackets(brackets []string) (stated Unit) {
	for _, bracket := range brackets {
		for _, part := range clause.Split(bracket, -1) {
			u, whole := ParseUnit(part)
			if !whole {
				remarked, _ := StatedIn(part)
				u.Scale, u.OtherScale = remarked.Scale, remarked.OtherScale
			}
			if !whole && someRate.MatchString(part) {
				u.Per, u.Points = 0, false
			}
			stated = stated.Or(u)
		}
	}
	return stated
}

var (
	clause   = regexp.MustCompile(`[,;] `)
	someRate = regexp.MustCompile(`[0-9] ?%`)
)

// SplitBrackets parts a text into what stands outside its brackets and what stands in each.
func SplitBrackets(text string) (outside string, brackets []string) {
	for {
		open := strings.IndexAny(text, "([")
		if open < 0 {
			return outside + text, brackets
		}
		length := strings.IndexAny(text[open:], ")]")
		if length < 0 {
			return outside + text[:open], append(brackets, text[open+1:])
		}
		outside, brackets, text = outside+text[:open]+" ", append(brackets, text[open+1:open+length]), text[open+
			length+1:]
	}
}

// symbols keeps the signs that a key drops but that state a unit.
func symbols(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '%' || unicode.Is(unicode.Sc, r) {
			return r
		}
		return -1
	}, text)
}

// Nearest is the label most like the text, and whether it is near enough to be a slip.
func Nearest(text string, inputs []*valuation.Input) (label string, slip bool) {
	outside, _ := SplitBrackets(text)
	got, best := string(KeyOf(outside)), -1
	got = got[:min(len(got), LongestLabel)]
	for k := range inputs {
		for _, name := range slices.Concat(say.Spellings(say.OfLabel, inputs[k].Label), inputs[k].Aliases) {
			want := string(KeyOf(name))
			d := Distance(got, want)
			if len(got) > 3 && (strings.Contains(want, got) || strings.Contains(got, want)) {
				d = min(d, 3+d/8)
			}
			lacks := func(word string) bool { return !strings.Contains(got, string(KeyOf(word))) }
			if words := strings.Fields(name); len(words) > 1 && !slices.ContainsFunc(words, lacks) {
				d = min(d, 4) // the same words in another order
			}
			if best < 0 || d < best {
				best, label = d, inputs[k].Label
			}
		}
	}
	return label, best <= 2 && len(got) > 5
}

// Distance is Levenshtein's.
func Distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

// Match reads a heading of two lines as one label, else by its lower line, else by its upper.
func (known Labels) Match(above, text string) (position int, stated Unit, found bool) {
	if above == "" {
		return known.Find(text)
	}
	position, stated, found = known.Find(above + " " + text)
	if found {
		return position, stated, true
	}
	position, stated, found = known.Find(text)
	if found && IsUnitWord(above) {
		stated = stated.Or(UnitOf(above))
	}
	return position, stated, found
}
