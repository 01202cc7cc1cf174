package say

import (
	"strings"
	"testing"

	"golang.org/x/text/language"
)

var (
	greeting = &Wording{Text: "{b} before {a}, and {b} again."}
	funds    = &Wording{Text: "{count} fund", Plural: "{count} funds"}
)

func TestHolesAreFilledByNameAndOnlyOnce(t *testing.T) {
	if got := English.Words(greeting, Text("a", "{b}"), Number("b", 0.1+0.2)); got != "0.3 before {b}, and 0.3 again." {
		t.Error(got)
	}
}

func TestMessagesThatSayTheSameAreEqual(t *testing.T) {
	build := func(n int) Message {
		return Join(greeting.With(Named("a", funds.With(Count("count", n))), Choices("b", []string{"x", "y"})),
			funds.With())
	}
	if same, other := build(2), build(3); build(2) != same || same == other || same.Wording() != greeting {
		t.Error(same, other)
	}
}

func TestNumbersAndPluralsFollowTheLanguage(t *testing.T) {
	for tag, want := range map[language.Tag]string{
		language.English: "-1,234,567.89 0 funds", language.German: "-1.234.567,89 0 funds",
		language.French: "-1\u00a0234\u00a0567,89 0 fund",
	} {
		p := newPrinter(tag, nil)
		got := p.Value(Fixed("", -1234567.891, 2)) + " " + p.Words(funds, Count("count", 0))
		if strings.ReplaceAll(got, "\u202f", "\u00a0") != want {
			t.Errorf("%s: %q", tag, got)
		}
	}
	if got := Capitalised("élevé"); got != "Élevé" {
		t.Error(got)
	}
}
