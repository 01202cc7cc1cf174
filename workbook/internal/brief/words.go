package brief

import (
	"cmp"
	"strconv"
	"strings"

	"sponsorbook/valuation"
)

// UnitName names the unit of the amounts briefly, as in "EUR m".
func UnitName(s *valuation.Scheme) string {
	switch s.Units {
	case valuation.Thousands:
		return s.Currency + " k"
	case valuation.Millions:
		return s.Currency + " m"
	case valuation.Billions:
		return s.Currency + " bn"
	default:
		return s.Currency
	}
}

// Money writes one amount for a sentence.
func Money(amount float64, s *valuation.Scheme) string { return s.Say(amount)[0] }

// Percentage writes a fraction to one decimal. It never rounds up to 100%.
func Percentage(x float64) string {
	if x > 0.9995 && x < 1-1e-12 {
		return "over 99.9%"
	}
	return valuation.Grouped(100*x, 1) + "%"
}

// SponsorName names the sponsor at a position, as valuation.Assessment counts them.
func SponsorName(c *valuation.Case, position int) string {
	if position == 0 {
		return cmp.Or(c.Sponsor.Name, "Principal sponsor")
	}
	return cmp.Or(c.OtherSponsors[position-1].Name, "Other sponsor "+strconv.Itoa(position))
}

// Capitalised starts a text with a capital.
func Capitalised[T ~string](text T) string {
	return strings.ToUpper(string(text[:1])) + string(text[1:])
}

// Plural counts a noun.
func Plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
