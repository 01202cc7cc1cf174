package brief

import (
	"cmp"

	"sponsorbook/internal/say"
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
func Money(p *say.Printer, amount float64, s *valuation.Scheme) string {
	return p.Say(moneyOf(s, amount)[0])
}

func moneyOf(s *valuation.Scheme, amounts ...float64) []say.Message {
	return say.Money(s.Currency, s.Units.Size(), amounts...)
}

// Percentage writes a fraction to one decimal. It never rounds up to 100%.
func Percentage(p *say.Printer, x float64) string { return p.Value(say.Share("", x)) }

// SponsorName names the sponsor at a position, as valuation.Assessment counts them.
func SponsorName(p *say.Printer, c *valuation.Case, position int) string {
	if position == 0 {
		return cmp.Or(c.Sponsor.Name, p.Words(principalSponsor))
	}
	return cmp.Or(c.OtherSponsors[position-1].Name, p.Words(otherSponsor, say.Count("number", position)))
}

// StrengthName names one of the six steps.
func StrengthName(p *say.Printer, s valuation.Strength) string {
	return p.Term(say.OfChoice, s.String())
}
