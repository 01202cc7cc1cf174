package valuation

import (
	"math"
	"strings"
)

// Say writes amounts for one sentence, such as "EUR 125.9 million". They share the
// scale that suits the largest, and a precision at which the smallest still shows.
func (s *Scheme) Say(amounts ...float64) []string {
	largest, smallest := 0.0, math.Inf(1)
	for _, amount := range amounts {
		largest = max(largest, math.Abs(amount)*s.Units.Size())
	}
	for _, amount := range amounts {
		if x := math.Abs(amount) * s.Units.Size(); x > 1e-9*largest {
			smallest = min(smallest, x)
		}
	}
	size, scale := 1.0, ""
	switch {
	case largest >= 1e10 && smallest >= 1e9:
		size, scale = 1e9, " billion"
	case largest >= 1e6:
		size, scale = 1e6, " million"
	}
	smallest /= size
	decimals := 1
	switch {
	case largest == 0 || (scale == "" && largest >= 1000) || (largest/size >= 2000 && smallest >= 100):
		decimals = 0
	case smallest < 0.005:
		decimals = 3
	case largest/size < 10 || smallest < 0.1:
		decimals = 2
	}
	said := make([]string, len(amounts))
	for k, amount := range amounts {
		said[k] = s.Currency + " " + Grouped(amount*s.Units.Size()/size, decimals) + scale
	}
	return said
}

// Grouped writes a figure with commas between its thousands.
func Grouped(x float64, decimals int) string {
	text := fixed(x, decimals)
	if strings.Trim(text, "-0.") == "" {
		text = strings.TrimPrefix(text, "-")
	}
	whole, _, _ := strings.Cut(text, ".")
	for at := len(whole) - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}
