package country

import (
	"strings"
	"testing"
)

func TestACountryIsKnownHoweverItIsSpelt(t *testing.T) {
	for want, spellings := range map[string]string{
		"GB": "uk|U.K.|The United Kingdom|Northern Ireland|Großbritannien|royaume uni|UK (England)|GB - Scotland",
		"IE": "Eire|Republic of Ireland|Ireland (IE)",
		"NL": "Netherlands (the)|les Pays-Bas| nl ",
		"AT": "O\u0308sterreich",
		"":   "|Ireland/UK|Atlantis|Germany (East)|()",
	} {
		for text := range strings.SplitSeq(spellings, "|") {
			if got := Code(text); got != want {
				t.Errorf("%q is %q, want %q", text, got, want)
			}
		}
	}
}

func TestNoNameMeansTwoCountries(t *testing.T) {
	for line := range strings.SplitSeq(names, "\n") {
		for name := range strings.SplitSeq(line, ",") {
			if got := Code(name); got != line[:2] {
				t.Errorf("%s is %s, want %s", name, got, line[:2])
			}
		}
	}
}
