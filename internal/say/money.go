package say

import "math"

var (
	inOnes     = Words("{currency} {amount}")
	inMillions = Counted("{currency} {amount} million", "{currency} {amount} million")
	inBillions = Counted("{currency} {amount} billion", "{currency} {amount} billion")
)

// Money writes amounts for one sentence, such as "EUR 125.9 million". They are in units of the given
// size, such as 1,000. They share the scale that suits the largest, and a precision at which the smallest
// still shows.
func Money(currency string, unitSize float64, amounts ...float64) []Message {
	largest, smallest := 0.0, math.Inf(1)
	for _, amount := range amounts {
		largest = max(largest, math.Abs(amount)*unitSize)
	}
	for _, amount := range amounts {
		if x := math.Abs(amount) * unitSize; x > 1e-9*largest {
			smallest = min(smallest, x)
		}
	}
	size, wording := 1.0, inOnes
	switch {
	case largest >= 1e10 && smallest >= 1e9:
		size, wording = 1e9, inBillions
	case largest >= 1e6:
		size, wording = 1e6, inMillions
	}
	smallest /= size
	decimals := 1
	switch {
	case largest == 0 || (size == 1 && largest >= 1000) || (largest/size >= 2000 && smallest >= 100):
		decimals = 0
	case smallest < 0.005:
		decimals = 3
	case largest/size < 10 || smallest < 0.1:
		decimals = 2
	}
	said := make([]Message, len(amounts))
	for k, amount := range amounts {
		said[k] = wording.With(Text("currency", currency), Fixed("amount", amount*unitSize/size, decimals),
			scaleForm(amount*unitSize/size, decimals > 0))
	}
	return said
}

// RoundMoney writes an amount in ones that is already rounded, with no more decimals than it has.
func RoundMoney(currency string, amount float64) Message {
	size, wording := 1.0, inOnes
	switch {
	case math.Abs(amount) >= 1e9:
		size, wording = 1e9, inBillions
	case math.Abs(amount) >= 1e6:
		size, wording = 1e6, inMillions
	}
	x := amount / size
	return wording.With(Text("currency", currency), Arg{"amount", figure{x: x, decimals: -1, grouped: true}},
		scaleForm(x, x != math.Trunc(x)))
}

// scaled picks the form of a scale word: French says 1,5 million, but German 1,5 Millionen.
type scaled struct {
	whole       int
	hasDecimals bool
}

func (scaled) text(*Printer) string { return "" }

func scaleForm(x float64, hasDecimals bool) Arg {
	return Arg{"count", scaled{int(min(math.Abs(x), 1e6)), hasDecimals}}
}
