package input

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"sponsorbook/valuation"
)

// key is a label without its case, spacing, punctuation and accents.
type key string

func keyOf(text string) key {
	var room [64]byte
	out := room[:0]
	if !isASCII(text) {
		text = norm.NFKD.String(withoutRaised(text))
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
	return key(out)
}

func isASCII(text string) bool {
	for k := range len(text) {
		if text[k] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// withoutRaised drops footnote marks typed as raised digits.
func withoutRaised(text string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾", r) {
			return -1
		}
		return r
	}, text)
}

// labels gives each known label's position in a list of inputs.
type labels map[key]int

func labelsOf(inputs []*valuation.Input) labels {
	known := labels{}
	for k := range inputs {
		known.add(k, inputs[k].Label).add(k, inputs[k].Aliases...)
	}
	return known
}

func (known labels) add(position int, names ...string) labels {
	for _, name := range names {
		known[keyOf(name)] = position
	}
	return known
}

// of is the position of an input that the list has.
func (known labels) of(in *valuation.Input) int { return known[keyOf(in.Label)] }

// The longest label, on its own and with a remark in brackets.
const (
	longestBareLabel = 40
	longestLabel     = 160
)

// find matches a text to a label, with the unit that it states in brackets or at its end.
func (known labels) find(text string) (position int, stated unit, found bool) {
	if len(text) > longestLabel {
		return 0, unit{}, false
	}
	outside, brackets := splitBrackets(text)
	position, found = known[keyOf(text)]
	if found && len(brackets) == 0 { // as most are
		return position, unitOf(symbols(text)), true
	}
	// A bracket may be part of the label, as in "EBITDA (previous year) (£m)".
	for kept := len(brackets); kept >= 0; kept-- {
		label, rest := outside+" "+strings.Join(brackets[:kept], " "), strings.Join(brackets[kept:], " ")
		position, found = known[keyOf(label)]
		if found {
			return position, unitOf(rest + " " + symbols(label)), true
		}
	}
	words := strings.Fields(outside)
	for n := len(words) - 1; n > 0 && isUnitWord(words[n]); n-- {
		position, found = known[keyOf(strings.Join(words[:n], ""))]
		if found {
			return position, unitOf(strings.Join(append(words[n:], brackets...), " ")), true
		}
	}
	return 0, unit{}, false
}

func splitBrackets(text string) (outside string, brackets []string) {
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

// nearest is the label most like the text, and whether it is near enough to be a slip.
func nearest(text string, inputs []*valuation.Input) (label string, slip bool) {
	outside, _ := splitBrackets(text)
	got, best := string(keyOf(outside)), -1
	got = got[:min(len(got), longestLabel)]
	for k := range inputs {
		for _, name := range slices.Concat([]string{inputs[k].Label}, inputs[k].Aliases) {
			want := string(keyOf(name))
			d := distance(got, want)
			if len(got) > 3 && (strings.Contains(want, got) || strings.Contains(got, want)) {
				d = min(d, 3+d/8)
			}
			if best < 0 || d < best {
				best, label = d, inputs[k].Label
			}
		}
	}
	return label, best <= 2 && len(got) > 5
}

// distance is Levenshtein's.
func distance(a, b string) int {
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
