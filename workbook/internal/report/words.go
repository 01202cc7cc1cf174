package report

import (
	"math"
	"strconv"
	"strings"

	"sponsorbook/valuation"
)

func unitName(s *valuation.Scheme) string {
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

// Money writes an amount for a sentence, such as "EUR 125.9 million", in
// whichever scale reads best.
func Money(amount float64, s *valuation.Scheme) string {
	x, scale := amount*s.Units.Size(), ""
	switch size := math.Abs(x); {
	case size >= 1e9:
		x, scale = x/1e9, " billion"
	case size >= 1e6:
		x, scale = x/1e6, " million"
	}
	decimals := 0
	if scale != "" || (math.Abs(x) < 1000 && x != 0) {
		if decimals = 1; math.Abs(x) < 10 {
			decimals = 2
		}
	}
	return s.Currency + " " + grouped(x, decimals) + scale
}

func grouped(x float64, decimals int) string {
	text := strconv.FormatFloat(x, 'f', decimals, 64)
	whole, _, _ := strings.Cut(text, ".")
	for at := len(whole) - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

func (b *builder) say(amount float64) string { return Money(amount, &b.c.Scheme) }

func percentage(x float64) string { return grouped(100*x, 1) + "%" }

func capitalised[T ~string](text T) string {
	return strings.ToUpper(string(text[:1])) + string(text[1:])
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// sponsorName names the sponsor at a position, as valuation.Assessment counts them.
func (b *builder) sponsorName(position int) string {
	switch {
	case position == 0 && b.c.Sponsor.Name != "":
		return b.c.Sponsor.Name
	case position == 0:
		return "Principal sponsor"
	case b.c.OtherSponsors[position-1].Name != "":
		return b.c.OtherSponsors[position-1].Name
	}
	return "Other sponsor " + strconv.Itoa(position)
}

func (b *builder) supportLabel() string {
	switch b.c.Support.Type {
	case valuation.Conditional:
		return "Sponsor support (conditional)"
	case valuation.Limited:
		return "Sponsor support (limited)"
	default:
		return "Sponsor support"
	}
}

// basesWords must stand beside figures from several methods.
func (b *builder) basesWords() string {
	if b.Result.ClosedForm == nil || b.c.Credit.Basis.Historical() {
		return "Default probabilities are historical, not market-consistent: market prices imply much larger losses."
	}
	return "The simplified method uses historical default rates. For the others: " + b.basisWords()
}

// basisWords must stand beside every figure that uses the default basis.
func (b *builder) basisWords() string {
	switch basis := b.c.Credit.Basis; {
	case basis.Historical():
		return "Default probabilities are historical (the " + string(basis) + " basis), not market-consistent: market prices imply much larger losses."
	case basis == valuation.SpreadBasis:
		return "Default probabilities are implied by the credit spread, so they are market-consistent."
	}
	return "Default probabilities are the IORP's own estimate."
}
