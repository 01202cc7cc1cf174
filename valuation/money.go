package valuation

import "sponsorbook/internal/say"

// Say writes amounts for one sentence, such as "EUR 125.9 million". They share the
// scale that suits the largest, and a precision at which the smallest still shows.
func (s *Scheme) Say(amounts ...float64) []string {
	said := make([]string, len(amounts))
	for k, m := range s.money(amounts...) {
		said[k] = m.String()
	}
	return said
}

func (s *Scheme) money(amounts ...float64) []say.Message {
	return say.Money(s.Currency, s.Units.Size(), amounts...)
}

// Grouped writes a figure with commas between its thousands.
func Grouped(x float64, decimals int) string { return say.English.Value(say.Fixed("", x, decimals)) }
